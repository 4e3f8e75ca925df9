/* Rename, and the reasons to refuse one. */
#include <ctype.h>

#include "tools/lsp/references.h"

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

static json_t *edit_renaming(const Server *server, const References *all, const char *name)
{
    json_t *changes = json_object(), *ranges;
    const char *path;
    json_object_foreach(all->ranges, path, ranges)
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

/* Fails the call and returns true if the rename would do harm. */
static bool refuse_rename(Call *call, const Renaming *renaming)
{
    if (renaming->references.has_unspelt) {
        call_fail(call, ERROR_REQUEST_FAILED,
                  "the name cannot be renamed, as '##' or a flag makes it in one place");
        return true;
    }
    if (strcmp(renaming->origin->name, renaming->new_name) == 0)
        return false;
    if (clashes_in_unit(renaming)) {
        call_fail(call, ERROR_REQUEST_FAILED, "the new name already means something there");
        return true;
    }
    const char *path = find_clash_elsewhere(renaming);
    if (path) {
        call_fail(call, ERROR_REQUEST_FAILED, "the new name already means something in ");
        buffer_append_string(&call->error_message, path_base_name(path));
    }
    return path != NULL;
}

json_t *rename_symbol(Call *call)
{
    const char *name = string_member(call->params, "newName");
    if (!name || !is_identifier(name))
        return call_fail(call, ERROR_INVALID_PARAMS, "expected an identifier as the new name");
    const hlslc_item *const *items = call_ask(call, HLSLC_ASK_REFERENCES);
    const hlslc_item *origin = find_renamable(call, items);
    Unit *unit = call->document->unit;
    if (!origin || (needs_index(unit, items, name) && call_must_wait_for_index(call)))
        return NULL;

    Renaming renaming = {unit, items, origin, gather_references(call, items, true), name};
    json_t *edit = NULL;
    if (!refuse_rename(call, &renaming)) {
        edit = edit_renaming(call->server, &renaming.references, name);
        report_unseen_uses(call->server, &renaming.references.unseen);
    }
    references_free(&renaming.references);
    return edit;
}
