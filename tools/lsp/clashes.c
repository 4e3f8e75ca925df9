/* Whether the new name of a rename already means something where the old one is used. */
#include "tools/lsp/references.h"

/* In the unit in view, which is checked once more with the rename made */

static json_t *renamed_text(const Renaming *renaming, const char *path)
{
    const json_t *ranges = json_object_get(renaming->references.ranges, path);
    const char *old_name = renaming->origin->name;
    TextView text = unit_text(renaming->unit, path);
    Buffer renamed = {0};
    size_t copied = 0;
    for (const char *at = text.bytes; (at = strstr(at, old_name)); at++) {
        size_t offset = (size_t)(at - text.bytes);
        if (offset < copied || !value_at_offset(ranges, (uint32_t)offset))
            continue;
        buffer_append(&renamed, text.bytes + copied, offset - copied);
        buffer_append_string(&renamed, renaming->new_name);
        copied = offset + strlen(old_name);
    }
    buffer_append(&renamed, text.bytes + copied, text.size - copied);
    json_t *json = json_stringn_nocheck(renamed.bytes, renamed.size);
    buffer_free(&renamed);
    return json;
}

/* Where a reference begins once those before it are renamed. */
static size_t renamed_offset(const Renaming *renaming, const hlslc_range *range)
{
    json_t *ranges =
        json_object_get(renaming->references.ranges, unit_path(renaming->unit, range->file));
    size_t earlier = 0;
    for (void *at = json_object_iter(ranges); at; at = json_object_iter_next(ranges, at))
        earlier += offset_of_entry(at) < range->offset;
    return range->offset + earlier * strlen(renaming->new_name) -
           earlier * strlen(renaming->origin->name);
}

/* An entry point may be renamed, although the flags still name the old one. */
static size_t count_source_errors(const Unit *unit)
{
    return unit->built ? 0
                       : unit_count_errors(unit, NULL) - unit_count_errors(unit, "bad-entry-point");
}

static bool are_on_same_lines(const hlslc_item *const *a, const hlslc_item *const *b)
{
    for (; *a && *b; a++, b++) {
        if ((*a)->range->line != (*b)->range->line ||
            strcmp((*a)->range->file, (*b)->range->file) != 0)
            return false;
    }
    return !*a && !*b;
}

/* A name that hides another, or is hidden by it, gains or loses references. */
static bool fails_trial(const Renaming *renaming)
{
    const Unit *unit = renaming->unit;
    json_t *texts = json_object(), *files = renaming->references.ranges;
    for (void *at = json_object_iter(files); at; at = json_object_iter_next(files, at)) {
        const char *path = json_object_iter_key(at);
        if (unit_spelling(unit, path))
            json_object_set_new_nocheck(texts, path, renamed_text(renaming, path));
    }
    Unit *trial = unit_with_texts(unit, texts);
    const hlslc_range *origin = renaming->origin->range;
    const hlslc_item *const *items =
        unit_ask(trial, HLSLC_ASK_REFERENCES, unit_path(unit, origin->file),
                 renamed_offset(renaming, origin));
    bool fails = count_source_errors(trial) > count_source_errors(unit) ||
                 !are_on_same_lines(items, renaming->items);
    unit_free(trial);
    json_decref(texts);
    return fails;
}

/* The renamed name's declaration, or NULL for a local one. */
static const Use *find_declaration(const Renaming *renaming)
{
    const Buffer *found = &renaming->references.found;
    return found->size ? declaration_at(renaming->unit->server->index,
                                        ITEMS(*found, FoundUse)->use->definition)
                       : NULL;
}

static bool is_member(const Use *declaration)
{
    return declaration &&
           (declaration->kind == HLSLC_ITEM_FIELD || declaration->kind == HLSLC_ITEM_METHOD);
}

/* The start of a file is offered all of the language's own names. */
static bool is_built_in(Unit *unit, const char *name)
{
    const hlslc_item *const *item = unit_ask(unit, HLSLC_ASK_COMPLETIONS, unit->settings.path, 0);
    while (*item && !((*item)->flags & HLSLC_ITEM_IS_BUILT_IN && strcmp((*item)->name, name) == 0))
        item++;
    return *item != NULL;
}

/* A global must not take a built-in name even if the unit does without it, as others may not. */
bool clashes_in_unit(const Renaming *renaming)
{
    const Use *renamed = find_declaration(renaming);
    return (renamed && !is_member(renamed) && is_built_in(renaming->unit, renaming->new_name)) ||
           fails_trial(renaming);
}

/* In other shaders and variants, of which the index knows only the outlines */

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

static bool is_compiled_in(Unit *unit, FoundUse found)
{
    for (const hlslc_item *const *region = unit_ask(unit, HLSLC_ASK_INACTIVE, found.file->path, 0);
         *region; region++) {
        if ((*region)->range->offset <= found.use->offset &&
            found.use->offset < (*region)->range->end_offset)
            return false;
    }
    return unit_spelling(unit, found.file->path) != NULL;
}

/* What the unit compiles has passed the trial. But a macro or an overload that does no harm there
 * may still do some in another shader. */
static bool may_clash(const Renaming *renaming, const Use *renamed, FoundUse other)
{
    if (other.use->kind == HLSLC_ITEM_MACRO || (renamed && renamed->kind == HLSLC_ITEM_MACRO))
        return true;
    if (is_compiled_in(renaming->unit, other))
        return renamed && other.use->kind == renamed->kind && other.use->owner == renamed->owner;
    if (is_member(renamed) || is_member(other.use))
        return renamed && renamed->owner == other.use->owner;
    return other.use->flags & HLSLC_ITEM_IS_LOCAL ? may_hide(other, &renaming->references.found)
                                                  : renamed != NULL;
}

const char *find_clash_elsewhere(const Renaming *renaming)
{
    const WorkspaceIndex *index = renaming->unit->server->index;
    if (!renaming->references.found.size)
        return NULL;
    const Use *renamed = find_declaration(renaming);
    bool *is_in_reach = mark_files_in_reach(index, &renaming->references.found);
    Buffer others = find_uses_of_name(index, renaming->new_name);
    const char *path = NULL;
    for (size_t i = 0; !path && i < ITEM_COUNT(others, FoundUse); i++) {
        FoundUse other = ITEMS(others, FoundUse)[i];
        if (other.use->flags & HLSLC_ITEM_IS_DECLARATION && other.file->index &&
            is_in_reach[other.file->index] && may_clash(renaming, renamed, other))
            path = other.file->path;
    }
    buffer_free(&others);
    free(is_in_reach);
    return path;
}
