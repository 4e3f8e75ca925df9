/* The requests that follow a name: definition, references, highlights and rename. */
#include <ctype.h>

#include "tools/lsp/index.h"
#include "tools/lsp/lexing.h"

/* References in every shader that sees the declaration */

static bool has_inactive_mention(Unit *unit, const hlslc_item *item)
{
    const char *path = unit_path(unit, item->range->file);
    const char *text = unit_text(unit, path).bytes;
    for (const hlslc_item *const *region = unit_ask(unit, HLSLC_ASK_INACTIVE, path, 0); *region;
         region++) {
        for (Lexeme at = lexeme_at(text + (*region)->range->offset);
             at.length && at.text < text + (*region)->range->end_offset; at = lexeme_after(at)) {
            if (lexeme_is(at, item->name))
                return true;
        }
    }
    return false;
}

/* One unit has all the uses of a local name, unless #if hides some. */
static bool needs_index(Unit *unit, const hlslc_item *const *items)
{
    if (!*items || items[0]->flags & HLSLC_ITEM_IS_BUILT_IN)
        return false;
    return !(items[0]->flags & HLSLC_ITEM_IS_LOCAL) || has_inactive_mention(unit, items[0]);
}

typedef struct Gathering {
    json_t *ranges; /* by path, then by offset */
    Buffer found;   /* the FoundUses of the index */
    UnseenUses unseen;
    bool takes_declarations;
    bool has_unspelt; /* a reference that no edit can reach */
} Gathering;

/* Returns the object to add a reference to, or NULL if it is not wanted or is there. `path` is NULL
 * for the command line. */
static json_t *slot_for(Gathering *gathering, const char *path, uint32_t offset, uint32_t flags)
{
    gathering->has_unspelt |= !path || flags & HLSLC_ITEM_IS_PASTED;
    if (!path || (flags & HLSLC_ITEM_IS_DECLARATION && !gathering->takes_declarations))
        return NULL;
    json_t *ranges = object_member(gathering->ranges, path);
    return json_object_getn(ranges, (const char *)&offset, sizeof offset) ? NULL : ranges;
}

static void gather_indexed(Gathering *gathering, const Server *server, const IndexedFile *file,
                           const Use *use)
{
    json_t *ranges = slot_for(gathering, file->index ? file->path : NULL, use->offset, use->flags);
    if (ranges)
        json_object_setn_new_nocheck(ranges, (const char *)&use->offset, sizeof use->offset,
                                     indexed_range(server, file, use->offset, use->end_offset));
}

static void gather_from_index(Gathering *gathering, const Unit *unit,
                              const hlslc_item *const *items)
{
    const Server *server = unit->server;
    Buffer places = {0};
    for (const hlslc_item *const *item = items; *item; item++) {
        const IndexedFile *file =
            indexed_file_at(server->index, unit_path(unit, (*item)->range->file));
        if (file)
            buffer_append(&places, &(Place){file->index, (*item)->range->offset}, sizeof(Place));
    }
    gathering->found = find_related_uses(server->index, items[0]->name, &places);
    buffer_free(&places);
    for (size_t i = 0; i < ITEM_COUNT(gathering->found, FoundUse); i++) {
        const IndexedFile *file = ITEMS(gathering->found, FoundUse)[i].file;
        const Use *use = ITEMS(gathering->found, FoundUse)[i].use;
        if (!use->caller.file)
            gather_indexed(gathering, server, file, use);
    }
    gathering->unseen = find_unseen_uses(server, items[0]->name, &gathering->found);
    for (size_t i = 0; i < ITEM_COUNT(gathering->unseen.tests, Place); i++) {
        Place test = ITEMS(gathering->unseen.tests, Place)[i];
        Use use = {.offset = test.offset,
                   .end_offset = test.offset + (uint32_t)strlen(items[0]->name)};
        gather_indexed(gathering, server, indexed_file(server->index, test.file), &use);
    }
}

static Gathering gather_everywhere(const Call *call, const hlslc_item *const *items,
                                   bool takes_declarations)
{
    const Unit *unit = call->document->unit;
    Gathering gathering = {.ranges = json_object(), .takes_declarations = takes_declarations};
    for (const hlslc_item *const *item = items; *item; item++) {
        const hlslc_range *range = (*item)->range;
        json_t *ranges =
            slot_for(&gathering, unit_path(unit, range->file), range->offset, (*item)->flags);
        if (ranges)
            json_object_setn_new_nocheck(ranges, (const char *)&range->offset, sizeof range->offset,
                                         unit_range(unit, range));
    }
    if (call->has_waited && *items)
        gather_from_index(&gathering, unit, items);
    return gathering;
}

static void gathering_free(Gathering *gathering)
{
    json_decref(gathering->ranges);
    buffer_free(&gathering->found);
    buffer_free(&gathering->unseen.tests);
    buffer_free(&gathering->unseen.list);
}

json_t *references(Call *call)
{
    const hlslc_item *const *items = call_ask(call, HLSLC_ASK_REFERENCES);
    if (needs_index(call->document->unit, items) && call_must_wait_for_index(call))
        return NULL;
    Gathering gathering = gather_everywhere(
        call, items, json_is_true(nested_value(call->params, "context.includeDeclaration")));
    json_t *list = json_array(), *ranges;
    const char *path;
    json_object_foreach(gathering.ranges, path, ranges)
    {
        json_t *uri = uri_of_path(call->server, path);
        for (void *at = json_object_iter(ranges); at; at = json_object_iter_next(ranges, at))
            json_array_append_new(
                list, json_pack("{sOsO}", "uri", uri, "range", json_object_iter_value(at)));
        json_decref(uri);
    }
    gathering_free(&gathering);
    return list;
}

/* Rename */

/* Returns the reference at the cursor, or NULL after failing the call. */
static const hlslc_item *find_renamable(Call *call, const hlslc_item *const *items)
{
    for (; *items; items++) {
        const hlslc_range *range = (*items)->range;
        if (!((*items)->flags & HLSLC_ITEM_IS_BUILT_IN) &&
            unit_range_is_in(call->document->unit, range, call->document->path) &&
            range->offset <= call->offset && call->offset <= range->end_offset)
            return *items;
    }
    call_fail(call, ERROR_REQUEST_FAILED, "only a name that the source declares can be renamed");
    return NULL;
}

json_t *prepare_rename(Call *call)
{
    const hlslc_item *item = find_renamable(call, call_ask(call, HLSLC_ASK_REFERENCES));
    return item ? unit_range(call->document->unit, item->range) : NULL;
}

static bool is_identifier(const char *name)
{
    size_t length = 0;
    while (isalnum((unsigned char)name[length]) || name[length] == '_')
        length++;
    return length && !name[length] && !isdigit((unsigned char)name[0]);
}

static json_t *edit_renaming(const Server *server, const Gathering *gathering, const char *name)
{
    json_t *changes = json_object(), *ranges;
    const char *path;
    json_object_foreach(gathering->ranges, path, ranges)
    {
        json_t *uri = uri_of_path(server, path);
        for (void *at = json_object_iter(ranges); at; at = json_object_iter_next(ranges, at))
            json_array_append_new(
                array_member(changes, json_string_value(uri)),
                json_pack("{sOss}", "range", json_object_iter_value(at), "newText", name));
        json_decref(uri);
    }
    return json_pack("{so}", "changes", changes);
}

json_t *rename_symbol(Call *call)
{
    const char *name = string_member(call->params, "newName");
    if (!name || !is_identifier(name))
        return call_fail(call, ERROR_INVALID_PARAMS, "expected an identifier as the new name");
    const hlslc_item *const *items = call_ask(call, HLSLC_ASK_REFERENCES);
    const hlslc_item *origin = find_renamable(call, items);
    if (!origin)
        return NULL;
    bool is_new = strcmp(origin->name, name) != 0;
    if (is_new && !call->has_waited && clashes_in_unit(call->document->unit, items, name))
        return call_fail(call, ERROR_REQUEST_FAILED, "the new name already means something there");
    if (needs_index(call->document->unit, items) && call_must_wait_for_index(call))
        return NULL;

    Gathering gathering = gather_everywhere(call, items, true);
    json_t *edit = NULL;
    const char *clash =
        is_new ? find_clash_elsewhere(call->document->unit, &gathering.found, name) : NULL;
    if (clash) {
        call_fail(call, ERROR_REQUEST_FAILED, "the new name already means something in ");
        buffer_append_string(&call->error_message, path_base_name(clash));
    } else if (gathering.has_unspelt) {
        call_fail(call, ERROR_REQUEST_FAILED,
                  "the name cannot be renamed, as '##' or a flag makes it in one place");
    } else {
        edit = edit_renaming(call->server, &gathering, name);
        report_unseen_uses(call->server, &gathering.unseen);
    }
    gathering_free(&gathering);
    return edit;
}
