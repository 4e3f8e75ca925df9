/* Chooses the unit that a document is checked in: its own, or that of an includer. */
#include "tools/lsp/server.h"

enum {
    MOST_UNITS_TRIED = 32,
    MOST_INCLUDERS_COMPARED = 4,
    MOST_QUESTIONS = 100, /* to one analysis, which keeps every answer */
};

typedef struct IncluderSearch {
    Server *server;
    Document *document;
    int tries_left;
} IncluderSearch;

/* Takes the variant in view, or else the first after it that includes the document. */
static Unit *try_includer(IncluderSearch *search, const char *includer)
{
    Server *server = search->server;
    Settings settings = shader_settings(server, includer, server->header_cache);
    size_t count = json_array_size(settings.variants), first = variant_in_view(server, &settings);
    Unit *unit = NULL;
    for (size_t i = 0; !unit && i < count && search->tries_left > 0; i++) {
        search->tries_left--;
        unit = unit_new(server, &settings, (first + i) % count, server->header_cache);
        if (!unit_spelling(unit, search->document->path)) {
            unit_free(unit);
            unit = NULL;
        }
    }
    settings_free(&settings);
    return unit;
}

/* Takes `settings` over. */
static Unit *check_variant_in_view(Server *server, Settings settings)
{
    Unit *unit =
        unit_new(server, &settings, variant_in_view(server, &settings), server->header_cache);
    settings_free(&settings);
    return unit;
}

Unit *check_alone(Server *server, const char *path)
{
    return check_variant_in_view(server, shader_settings(server, path, server->header_cache));
}

static Unit *check_through_named(IncluderSearch *search, const char *includer)
{
    Server *server = search->server;
    Unit *unit = try_includer(search, includer);
    if (unit)
        return unit;
    Settings settings = shader_settings(server, includer, server->header_cache);
    settings.appended = copy_string(search->document->path);
    return check_variant_in_view(server, settings);
}

/* Some includers of a header are broken themselves, or lack a define. */
static Unit *best_of_includers(IncluderSearch *search, const json_t *candidates, size_t first)
{
    Unit *best = NULL;
    size_t fewest_errors = SIZE_MAX;
    int compared = 0;
    for (size_t i = first; i < json_array_size(candidates) && search->tries_left > 0 &&
                           fewest_errors && compared < MOST_INCLUDERS_COMPARED;
         i++) {
        Unit *unit = try_includer(search, string_at(candidates, i));
        size_t errors = unit ? unit_count_errors_in(unit, search->document->path) : SIZE_MAX;
        compared += unit != NULL;
        unit_free(errors < fewest_errors ? best : unit);
        if (errors < fewest_errors) {
            best = unit;
            fewest_errors = errors;
        }
    }
    return best;
}

/* A file with a shader's name is one if it has an entry point. Only if it also lacks declarations,
 * which an includer gives it, is it a header after all. */
static Unit *shader_or_header(IncluderSearch *search, const json_t *candidates, size_t first)
{
    Unit *own = check_alone(search->server, search->document->path);
    bool is_shader = unit_has_profile(own) && !unit_count_errors(own, "bad-entry-point");
    if (is_shader && !unit_count_errors(own, "undeclared"))
        return own;
    Unit *through = best_of_includers(search, candidates, first);
    bool is_header = through && (!is_shader || !unit_count_errors(through, NULL));
    unit_free(is_header ? own : through);
    return is_header ? through : own;
}

/* Open shaders come first, as they are the ones being worked on. */
static Unit *seek_unit(IncluderSearch *search)
{
    Server *server = search->server;
    const char *path = search->document->path;
    json_t *candidates = find_likely_includers(server, path);
    Unit *unit = NULL;
    size_t i = 0;
    for (; !unit && document_at(server, string_at(candidates, i)); i++) {
        unit = try_includer(search, string_at(candidates, i));
        /* That one may be a header too, which needs an includer of its own. */
        if (unit && !unit_has_profile(unit) && unit_count_errors(unit, "undeclared") &&
            listed_by_name(server->listing.includers, unit->settings.path)) {
            unit_free(unit);
            unit = NULL;
        }
    }
    if (!unit)
        unit = is_header_path(path) ? best_of_includers(search, candidates, i)
                                    : shader_or_header(search, candidates, i);
    json_decref(candidates);
    return unit;
}

/* Returns NULL for a document that stands alone. */
static Unit *check_through_includer(Server *server, Document *document, const Settings *settings)
{
    IncluderSearch search = {server, document, MOST_UNITS_TRIED};
    if (settings->includer && strcmp(settings->includer, document->path) != 0)
        return check_through_named(&search, settings->includer);
    if (settings->is_command || (document->has_sought_includer && !document->includer))
        return NULL;
    Unit *unit = document->has_sought_includer ? try_includer(&search, document->includer) : NULL;
    if (unit)
        return unit;
    unit = seek_unit(&search);
    free(document->includer);
    bool has_includer = unit && strcmp(unit->settings.path, document->path) != 0;
    document->includer = has_includer ? copy_string(unit->settings.path) : NULL;
    document->has_sought_includer = true;
    return unit;
}

Unit *document_unit(Server *server, Document *document)
{
    if (document->unit && document->unit->question_count < MOST_QUESTIONS)
        return document->unit;
    unit_free(document->unit);
    Settings settings = stated_settings(server, document->path);
    document->unit = check_through_includer(server, document, &settings);
    if (!document->unit) {
        add_guesses(server, &settings, server->header_cache);
        document->unit = check_variant_in_view(server, settings);
    } else {
        settings_free(&settings);
    }
    return document->unit;
}

const hlslc_item *const *call_ask(const Call *call, hlslc_question question)
{
    return unit_ask(document_unit(call->server, call->document), question, call->document->path,
                    call->offset);
}
