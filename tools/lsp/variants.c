/* Which variant of a shader is in view, and the ways in which the user chooses another. */
#include "tools/lsp/server.h"

enum { MOST_VARIANTS_OFFERED = 16 };

static const char command_name[] = "hlslc.viewVariant";

const char *variant_name(const Settings *settings, size_t index)
{
    const char *name = string_member(json_array_get(settings->variants, index), "name");
    return name ? name : "";
}

/* A choice is kept by name, so that it outlasts a change in the order of the commands. */
size_t variant_in_view(const Server *server, const Settings *settings)
{
    const char *chosen = string_member(server->chosen_variants, settings->path);
    for (size_t i = 0; chosen && i < json_array_size(settings->variants); i++) {
        if (strcmp(variant_name(settings, i), chosen) == 0)
            return i;
    }
    return 0;
}

json_t *list_variants(Call *call)
{
    const Unit *unit = document_unit(call->server, call->document);
    json_t *list = json_array();
    for (size_t i = 0; i < json_array_size(unit->settings.variants); i++) {
        const json_t *args = json_object_get(json_array_get(unit->settings.variants, i), "args");
        json_t *words = json_array();
        for (size_t k = 0; k < json_array_size(args); k++)
            json_array_append_new(words, text_to_json(string_at(args, k)));
        json_array_append_new(
            list, json_pack("{ssso}", "name", variant_name(&unit->settings, i), "args", words));
    }
    return json_pack("{so so sI}", "shader", uri_of_path(call->server, unit->settings.path),
                     "variants", list, "current", (json_int_t)unit->variant);
}

static json_t *choose_variant(Call *call, const json_t *index)
{
    Server *server = call->server;
    const Settings *settings = &document_unit(server, call->document)->settings;
    const json_t *variant = json_array_get(settings->variants, (size_t)json_integer_value(index));
    if (!json_is_integer(index) || !variant)
        return call_fail(call, ERROR_INVALID_PARAMS, "expected the index of a variant");
    char *path = copy_string(settings->path);
    json_object_set_nocheck(server->chosen_variants, path, json_object_get(variant, "name"));
    recheck_shader(server, path);
    free(path);
    return list_variants(call);
}

json_t *select_variant(Call *call)
{
    return choose_variant(call, json_object_get(call->params, "index"));
}

json_t *execute_command(Call *call)
{
    const char *command = string_member(call->params, "command");
    const json_t *arguments = json_object_get(call->params, "arguments");
    if (!command || strcmp(command, command_name) != 0)
        return call_fail(call, ERROR_INVALID_PARAMS, "expected a command that the server offers");
    if (!call_take_document(call, string_at(arguments, 0)))
        return NULL;
    return choose_variant(call, json_array_get(arguments, 1));
}

/* Code actions */

static void offer_variant(json_t *actions, const Document *document, size_t index, const char *kind)
{
    json_t *title = json_sprintf("View variant %s", variant_name(&document->unit->settings, index));
    json_array_append_new(actions, json_pack("{sO ss s{so ss s[sI]}}", "title", title, "kind", kind,
                                             "command", "title", title, "command", command_name,
                                             "arguments", document->uri, (json_int_t)index));
}

/* Returns a variant out of view that has a diagnostic on the lines, or else the one in view. */
static size_t variant_at_fault(const Document *document, json_int_t first, json_int_t last)
{
    for (size_t i = 0; i < json_array_size(document->published); i++) {
        const json_t *diagnostic = json_array_get(document->published, i);
        const json_t *index = nested_value(diagnostic, "data.variant");
        if (index && (size_t)json_integer_value(index) != document->unit->variant &&
            json_integer_value(nested_value(diagnostic, "range.start.line")) <= last &&
            json_integer_value(nested_value(diagnostic, "range.end.line")) >= first)
            return (size_t)json_integer_value(index);
    }
    return document->unit->variant;
}

/* Editors keep actions of the kind "source" out of the way until the user asks for them. */
void offer_variants(json_t *actions, const Call *call, json_int_t first, json_int_t last)
{
    const Document *document = call->document;
    size_t in_view = document->unit->variant;
    size_t count = json_array_size(document->unit->settings.variants);
    size_t at_fault =
        call_wants_kind(call, "quickfix") ? variant_at_fault(document, first, last) : in_view;
    if (at_fault != in_view)
        offer_variant(actions, document, at_fault, "quickfix");
    for (size_t i = 1; i < count && i <= MOST_VARIANTS_OFFERED; i++) {
        if ((in_view + i) % count != at_fault && call_wants_kind(call, "source.variant"))
            offer_variant(actions, document, (in_view + i) % count, "source.variant");
    }
}
