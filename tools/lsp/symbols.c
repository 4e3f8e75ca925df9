/* The symbols of one document, and those of the workspace. */
#include <ctype.h>

#include "tools/lsp/index.h"

enum { MOST_SYMBOLS = 256 };

/* Of one document */

/* Takes the items of one depth, each with its members, from the front of `*items`. */
static json_t *symbol_tree(const Unit *unit, const hlslc_item *const **items, uint32_t depth)
{
    json_t *list = json_array();
    while (**items && (**items)->depth >= depth) {
        const hlslc_item *item = *(*items)++;
        json_t *symbol =
            json_pack("{so si so so so}", "name", text_to_json(item->name), "kind",
                      symbol_kind_of(item->kind), "range", unit_range(unit, item->definition),
                      "selectionRange", unit_range(unit, item->range), "children",
                      symbol_tree(unit, items, depth + 1));
        set_text_if_any(symbol, "detail", item->detail);
        json_array_append_new(list, symbol);
    }
    return list;
}

json_t *document_symbol(Call *call)
{
    const hlslc_item *const *items = call_ask(call, HLSLC_ASK_OUTLINE);
    const Unit *unit = call->document->unit;
    if (call->server->takes_symbol_tree)
        return symbol_tree(unit, &items, 0);
    json_t *list = json_array();
    for (; *items; items++)
        json_array_append_new(list, json_pack("{so si so}", "name", text_to_json((*items)->name),
                                              "kind", symbol_kind_of((*items)->kind), "location",
                                              unit_location(unit, (*items)->definition)));
    return list;
}

/* Of the workspace */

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
