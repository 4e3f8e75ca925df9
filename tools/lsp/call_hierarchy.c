/* The call hierarchy, but for incoming calls, which the index finds. Each item carries the URI of a
 * document or shader in whose unit its calls are found, since its own file need not be open. */
#include "tools/lsp/server.h"

/* Returns NULL for a function that no file defines. */
static json_t *hierarchy_item(const Unit *unit, const hlslc_item *function, const char *origin)
{
    json_t *range = unit_range(unit, function->definition);
    if (!range)
        return NULL;
    return json_pack("{so si so sO so s{ss}}", "name", text_to_json(function->name), "kind",
                     symbol_kind_of(function->kind), "uri", unit_uri(unit, function->definition),
                     "range", range, "selectionRange", range, "data", "origin", origin);
}

json_t *prepare_calls(Call *call)
{
    json_t *list = json_array();
    for (const hlslc_item *const *item = call_ask(call, HLSLC_ASK_SYMBOL); *item; item++) {
        if ((*item)->kind != HLSLC_ITEM_FUNCTION && (*item)->kind != HLSLC_ITEM_METHOD)
            continue;
        json_t *entry = hierarchy_item(call->document->unit, *item, call->document->uri);
        json_object_set_new(entry, "detail", text_to_json((*item)->detail));
        json_array_append_new(list, entry);
    }
    return list;
}

typedef struct CallSearch {
    Unit *unit;
    const char *origin;
    char *path; /* of the function that is asked about */
    size_t offset;
    json_t *list, *entries; /* the same entries, by the place of their function */
} CallSearch;

static void add_call(CallSearch *search, const hlslc_item *call)
{
    const Unit *unit = search->unit;
    const hlslc_range *caller = call->caller->definition;
    if (caller->offset != search->offset || !unit_range_is_in(unit, caller, search->path))
        return;
    Buffer key = {0};
    buffer_format(&key, "%s:%u", call->definition->file, (unsigned)call->definition->offset);
    json_t *entry = json_object_get(search->entries, key.bytes);
    if (!entry) {
        entry =
            json_pack("{so s[]}", "to", hierarchy_item(unit, call, search->origin), "fromRanges");
        json_array_append(search->list, entry);
        json_object_set_new_nocheck(search->entries, key.bytes, entry);
    }
    /* The ranges count in the caller's file, which is another if a header's macro defines it. */
    json_array_append_new(
        json_object_get(entry, "fromRanges"),
        unit_range(unit, strcmp(caller->file, call->range->file) ? caller : call->range));
    buffer_free(&key);
}

json_t *outgoing_calls(Call *call)
{
    const json_t *item = json_object_get(call->params, "item");
    const char *uri = string_member(item, "uri");
    const char *origin = string_member(json_object_get(item, "data"), "origin");
    if (!uri || !origin)
        return call_fail(call, ERROR_INVALID_PARAMS, "expected an item of a call hierarchy");
    Server *server = call->server;
    char *shader = path_from_uri(origin);
    Document *document = document_at(server, shader);
    Unit *unit = document ? document_unit(server, document) : check_alone(server, shader);
    free(shader);
    CallSearch search = {unit, origin, path_from_uri(uri), 0, json_array(), json_object()};
    if (position_to_offset(unit_text(unit, search.path),
                           nested_value(item, "selectionRange.start."), &search.offset)) {
        for (void *at = json_object_iter(unit->spellings); at;
             at = json_object_iter_next(unit->spellings, at)) {
            for (const hlslc_item *const *found =
                     unit_ask(unit, HLSLC_ASK_CALLS, json_object_iter_key(at), 0);
                 *found; found++)
                add_call(&search, *found);
        }
    }
    if (!document)
        unit_free(unit);
    free(search.path);
    json_decref(search.entries);
    return search.list;
}
