/* Whether the new name of a rename already means something where the old one is used. */
#include "tools/lsp/index.h"

enum { MOST_PLACES_CHECKED = 64 };

/* In the unit in view, where the compiler knows each scope */

static bool is_taken_at(Unit *unit, const hlslc_item *item, const char *name)
{
    const char *path = unit_path(unit, item->range->file);
    for (const hlslc_item *const *other =
             unit_ask(unit, HLSLC_ASK_COMPLETIONS, path, item->range->offset);
         *other; other++) {
        if (strcmp((*other)->name, name) == 0)
            return true;
    }
    return false;
}

static bool is_spelt_in(const Unit *unit, const char *name)
{
    for (void *at = json_object_iter(unit->spellings); at;
         at = json_object_iter_next(unit->spellings, at)) {
        if (strstr(unit_text(unit, json_object_iter_key(at)).bytes, name))
            return true;
    }
    return false;
}

/* A name that no file spells can only be built in, which a few places show as well as many. */
bool clashes_in_unit(Unit *unit, const hlslc_item *const *items, const char *name)
{
    size_t most = is_spelt_in(unit, name) ? MOST_PLACES_CHECKED : 2;
    for (size_t i = 0; items[i] && i < most; i++) {
        if (is_taken_at(unit, items[i], name))
            return true;
    }
    return false;
}

/* In other files, of which the index knows only the outlines */

static bool is_member(const Use *declaration)
{
    return declaration &&
           (declaration->kind == HLSLC_ITEM_FIELD || declaration->kind == HLSLC_ITEM_METHOD);
}

/* Whether one of the `found` follows a local declaration in its function. */
static bool may_hide(FoundUse local, const Buffer *found)
{
    uint32_t end = end_of_declaration_around(local.file, local.use->offset);
    for (size_t i = 0; i < ITEM_COUNT(*found, FoundUse); i++) {
        FoundUse use = ITEMS(*found, FoundUse)[i];
        if (use.file == local.file && local.use->offset < use.use->offset && use.use->offset < end)
            return true;
    }
    return false;
}

static bool clashes_with(const Use *renamed, const Buffer *found, FoundUse other)
{
    if (other.use->kind == HLSLC_ITEM_MACRO || (renamed && renamed->kind == HLSLC_ITEM_MACRO))
        return true;
    if (is_member(renamed) || is_member(other.use))
        return renamed && renamed->owner == other.use->owner;
    return other.use->flags & HLSLC_ITEM_IS_LOCAL ? may_hide(other, found) : renamed != NULL;
}

const char *find_clash_elsewhere(const Unit *unit, const Buffer *found, const char *name)
{
    const WorkspaceIndex *index = unit->server->index;
    if (!found->size)
        return NULL;
    const Use *renamed = declaration_at(index, ITEMS(*found, FoundUse)->use->definition);
    bool *is_in_reach = mark_files_in_reach(index, found);
    Buffer others = find_uses_of_name(index, name);
    const char *path = NULL;
    for (size_t i = 0; !path && i < ITEM_COUNT(others, FoundUse); i++) {
        FoundUse other = ITEMS(others, FoundUse)[i];
        if (other.use->flags & HLSLC_ITEM_IS_DECLARATION && other.file->index &&
            is_in_reach[other.file->index] && !unit_spelling(unit, other.file->path) &&
            clashes_with(renamed, found, other))
            path = other.file->path;
    }
    buffer_free(&others);
    free(is_in_reach);
    return path;
}
