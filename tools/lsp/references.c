/* Gathers the references to a name, in every shader that sees its declaration. */
#include "tools/lsp/references.h"

#include "tools/lsp/lexing.h"

static bool is_in_inactive_text(Unit *unit, const char *path, const char *name)
{
    const char *text = unit_text(unit, path).bytes;
    for (const hlslc_item *const *region = unit_ask(unit, HLSLC_ASK_INACTIVE, path, 0); *region;
         region++) {
        for (Lexeme at = lexeme_at(text + (*region)->range->offset);
             at.length && at.text < text + (*region)->range->end_offset; at = lexeme_after(at)) {
            if (lexeme_is(at, name))
                return true;
        }
    }
    return false;
}

/* One unit has all the uses of a local name, unless #if hides some. */
bool needs_index(Unit *unit, const hlslc_item *const *items, const char *new_name)
{
    if (!*items || items[0]->flags & HLSLC_ITEM_IS_BUILT_IN)
        return false;
    const char *path = unit_path(unit, items[0]->range->file);
    return !(items[0]->flags & HLSLC_ITEM_IS_LOCAL) ||
           is_in_inactive_text(unit, path, items[0]->name) ||
           (new_name && is_in_inactive_text(unit, path, new_name));
}

/* Returns the object to add a reference to, or NULL if it is not wanted or is there. `path` is NULL
 * for the command line. */
static json_t *slot_for(References *all, const char *path, uint32_t offset, uint32_t flags)
{
    all->has_unspelt |= !path || flags & HLSLC_ITEM_IS_PASTED;
    if (!path || (flags & HLSLC_ITEM_IS_DECLARATION && !all->takes_declarations))
        return NULL;
    json_t *ranges = object_member(all->ranges, path);
    return value_at_offset(ranges, offset) ? NULL : ranges;
}

static void gather_indexed(References *all, const Server *server, const IndexedFile *file,
                           const Use *use)
{
    json_t *ranges = slot_for(all, file->index ? file->path : NULL, use->offset, use->flags);
    if (ranges)
        set_at_offset(ranges, use->offset,
                      indexed_range(server, file, use->offset, use->end_offset));
}

static void gather_from_index(References *all, const Unit *unit, const hlslc_item *const *items)
{
    const Server *server = unit->server;
    Buffer places = {0};
    for (const hlslc_item *const *item = items; *item; item++) {
        const IndexedFile *file =
            indexed_file_at(server->index, unit_path(unit, (*item)->range->file));
        if (file)
            buffer_append(&places, &(Place){file->index, (*item)->range->offset}, sizeof(Place));
    }
    all->found = find_related_uses(server->index, items[0]->name, &places);
    buffer_free(&places);
    for (size_t i = 0; i < ITEM_COUNT(all->found, FoundUse); i++) {
        const IndexedFile *file = ITEMS(all->found, FoundUse)[i].file;
        const Use *use = ITEMS(all->found, FoundUse)[i].use;
        if (!use->caller.file)
            gather_indexed(all, server, file, use);
    }
    all->unseen = find_unseen_uses(server, items[0]->name, &all->found);
    for (size_t i = 0; i < ITEM_COUNT(all->unseen.tests, Place); i++) {
        Place test = ITEMS(all->unseen.tests, Place)[i];
        Use use = {.offset = test.offset,
                   .end_offset = test.offset + (uint32_t)strlen(items[0]->name)};
        gather_indexed(all, server, indexed_file(server->index, test.file), &use);
    }
}

References gather_references(const Call *call, const hlslc_item *const *items,
                             bool takes_declarations)
{
    const Unit *unit = call->document->unit;
    References all = {.ranges = json_object(), .takes_declarations = takes_declarations};
    for (const hlslc_item *const *item = items; *item; item++) {
        const hlslc_range *range = (*item)->range;
        json_t *ranges =
            slot_for(&all, unit_path(unit, range->file), range->offset, (*item)->flags);
        if (ranges)
            set_at_offset(ranges, range->offset, unit_range(unit, range));
    }
    if (call->has_waited && *items)
        gather_from_index(&all, unit, items);
    return all;
}

void references_free(References *all)
{
    json_decref(all->ranges);
    buffer_free(&all->found);
    buffer_free(&all->unseen.tests);
    buffer_free(&all->unseen.list);
}

json_t *references(Call *call)
{
    const hlslc_item *const *items = call_ask(call, HLSLC_ASK_REFERENCES);
    if (needs_index(call->document->unit, items, NULL) && call_must_wait_for_index(call))
        return NULL;
    References all = gather_references(
        call, items, json_is_true(nested_value(call->params, "context.includeDeclaration")));
    json_t *list = json_array(), *ranges;
    const char *path;
    json_object_foreach(all.ranges, path, ranges)
    {
        json_t *uri = uri_of_path(call->server, path);
        for (void *at = json_object_iter(ranges); at; at = json_object_iter_next(ranges, at))
            json_array_append_new(
                list, json_pack("{sOsO}", "uri", uri, "range", json_object_iter_value(at)));
        json_decref(uri);
    }
    references_free(&all);
    return list;
}
