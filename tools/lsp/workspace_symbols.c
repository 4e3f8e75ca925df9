/* The requests that the index alone answers: workspace symbols and incoming calls. */
#include <ctype.h>

#include "tools/lsp/index.h"

enum { MOST_SYMBOLS = 256 };

/* Symbols */

/* Better ones come first. Letter case does not count. */
typedef enum Match { MATCH_WHOLE, MATCH_START, MATCH_PART, MATCH_LETTERS, MATCH_NONE } Match;

static Match match_name(const char *name, const char *wanted)
{
    size_t length = strlen(wanted);
    if (starts_with_any_case(name, wanted, length))
        return name[length] ? MATCH_START : MATCH_WHOLE;
    const char *unmatched = wanted;
    for (; *name; name++) {
        if (starts_with_any_case(name, wanted, length))
            return MATCH_PART;
        unmatched += tolower((unsigned char)*name) == tolower((unsigned char)*unmatched);
    }
    return *unmatched ? MATCH_NONE : MATCH_LETTERS;
}

static json_t *symbol_to_json(const Server *server, FoundUse found)
{
    const Use *use = found.use;
    return json_pack("{so si s{soso} so*}", "name", text_to_json(use->name), "kind",
                     symbol_kind_of(use->kind), "location", "uri",
                     uri_of_path(server, found.file->path), "range",
                     indexed_range(server, found.file, use->offset, use->end_offset),
                     "containerName", use->owner ? text_to_json(use->owner) : NULL);
}

json_t *workspace_symbol(Call *call)
{
    const char *wanted = string_member(call->params, "query");
    if (!wanted)
        return call_fail(call, ERROR_INVALID_PARAMS, "expected a query");
    if (call_must_wait_for_index(call))
        return NULL;
    const WorkspaceIndex *index = call->server->index;
    Buffer found[MATCH_NONE] = {{0}};
    for (uint32_t i = 1; i < indexed_file_count(index); i++) {
        const IndexedFile *file = indexed_file(index, i);
        for (size_t k = 0; k < ITEM_COUNT(file->uses, Use); k++) {
            const Use *use = &ITEMS(file->uses, Use)[k];
            Match match =
                use->kind && use->holder_count ? match_name(use->name, wanted) : MATCH_NONE;
            if (match != MATCH_NONE && (use->flags & HLSLC_ITEM_IS_PASTED ||
                                        use == declaration_at(index, (Place){i, use->offset})))
                buffer_append(&found[match], &(FoundUse){file, use}, sizeof(FoundUse));
        }
    }
    json_t *list = json_array();
    for (Match match = 0; match < MATCH_NONE; match++) {
        for (size_t i = 0;
             i < ITEM_COUNT(found[match], FoundUse) && json_array_size(list) < MOST_SYMBOLS; i++)
            json_array_append_new(list,
                                  symbol_to_json(call->server, ITEMS(found[match], FoundUse)[i]));
        buffer_free(&found[match]);
    }
    return list;
}

/* Incoming calls */

/* The item's "origin" is a shader in which the calls that the function makes can be found. */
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
                                     nested_value(item, "selectionRange.start."), &offset))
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
