/* The call hierarchy. Each item carries as its "origin" the URI of a document or shader in whose
 * unit its calls are found, since its own file need not be open. */
#include "tools/lsp/index.h"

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

/* Outgoing calls, from one unit */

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
    if (position_to_offset(unit_text(unit, search.path), nested_value(item, "selectionRange.start"),
                           &search.offset)) {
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

/* Incoming calls, from the index */

static json_t *caller_to_json(const Server *server, FoundUse call)
{
    const IndexedFile *file = indexed_file(server->index, call.use->caller.file);
    const Use *caller = declaration_at(server->index, call.use->caller);
    if (!caller)
        caller = next_use_at(file, call.use->caller.offset, NULL);
    if (!caller)
        return NULL;
    json_t *name = indexed_range(server, file, caller->offset, caller->end_offset);
    json_t *whole =
        caller->kind ? indexed_range(server, file, caller->whole_offset, caller->whole_end_offset)
                     : json_incref(name);
    return json_pack("{so si so so so s{so}}", "name", text_to_json(caller->name), "kind",
                     symbol_kind_of(caller->kind ? caller->kind : HLSLC_ITEM_FUNCTION), "uri",
                     uri_of_path(server, file->path), "range", whole, "selectionRange", name,
                     "data", "origin",
                     uri_of_path(server, first_holder(server->index, call)->path));
}

static int compare_calls(const void *a, const void *b)
{
    const Use *first = ((const FoundUse *)a)->use, *second = ((const FoundUse *)b)->use;
    if (first->caller.file != second->caller.file)
        return first->caller.file < second->caller.file ? -1 : 1;
    if (first->caller.offset != second->caller.offset)
        return first->caller.offset < second->caller.offset ? -1 : 1;
    return (first->offset > second->offset) - (first->offset < second->offset);
}

/* The calls are in the order of compare_calls. Ranges count in the caller's file. */
static json_t *list_callers(const Server *server, const FoundUse *calls, size_t count)
{
    json_t *list = json_array(), *ranges = NULL;
    for (size_t i = 0; i < count; i++) {
        const Use *use = calls[i].use;
        if (!use->caller.file || (i && compare_calls(&calls[i - 1], &calls[i]) == 0))
            continue;
        if (!i || !is_same_place(use->caller, calls[i - 1].use->caller)) {
            json_t *entry =
                json_pack("{so s[]}", "from", caller_to_json(server, calls[i]), "fromRanges");
            ranges = json_object_get(entry, "fromRanges");
            json_array_append_new(list, entry);
        }
        if (calls[i].file->index == use->caller.file)
            json_array_append_new(
                ranges, indexed_range(server, calls[i].file, use->offset, use->end_offset));
    }
    return list;
}

json_t *incoming_calls(Call *call)
{
    const json_t *item = json_object_get(call->params, "item");
    const char *uri = string_member(item, "uri"), *name = string_member(item, "name");
    if (!uri || !name)
        return call_fail(call, ERROR_INVALID_PARAMS, "expected an item of a call hierarchy");
    if (call_must_wait_for_index(call))
        return NULL;
    const Server *server = call->server;
    char *path = path_from_uri(uri);
    const IndexedFile *file = indexed_file_at(server->index, path);
    free(path);
    size_t offset;
    if (!file || !position_to_offset(indexed_text(server, file),
                                     nested_value(item, "selectionRange.start"), &offset))
        return json_array();
    Buffer places = {0};
    buffer_append(&places, &(Place){file->index, (uint32_t)offset}, sizeof(Place));
    Buffer found = find_related_uses(server->index, name, &places);
    if (found.size)
        qsort(found.bytes, ITEM_COUNT(found, FoundUse), sizeof(FoundUse), compare_calls);
    json_t *list = list_callers(server, ITEMS(found, FoundUse), ITEM_COUNT(found, FoundUse));
    buffer_free(&found);
    buffer_free(&places);
    return list;
}
