/* Looks names up in the index. */
#include "tools/lsp/index.h"

/* An object serves as a set of places, by their bytes. */
static bool has_place(const json_t *set, Place place)
{
    return json_object_getn(set, (const char *)&place, sizeof place) != NULL;
}

static void add_place(json_t *set, Place place)
{
    json_object_setn_nocheck(set, (const char *)&place, sizeof place, json_true());
}

Buffer find_uses_of_name(const WorkspaceIndex *index, const char *name)
{
    Buffer found = {0};
    name = json_object_iter_key(json_object_iter_at(index->names, name));
    for (size_t i = 0; name && i < indexed_file_count(index); i++) {
        const IndexedFile *file = indexed_file(index, i);
        for (size_t k = 0; k < ITEM_COUNT(file->uses, Use); k++) {
            const Use *use = &ITEMS(file->uses, Use)[k];
            if (use->name == name && use->holder_count && !(use->flags & HLSLC_ITEM_IS_BUILT_IN))
                buffer_append(&found, &(FoundUse){file, use}, sizeof(FoundUse));
        }
    }
    return found;
}

Buffer find_related_uses(const WorkspaceIndex *index, const char *name, const Buffer *places)
{
    json_t *reached = json_object(), *definitions = json_object();
    for (size_t i = 0; i < ITEM_COUNT(*places, Place); i++)
        add_place(reached, ITEMS(*places, Place)[i]);

    /* The related ones move to the front, until a round adds none. */
    Buffer found = find_uses_of_name(index, name);
    FoundUse *items = ITEMS(found, FoundUse);
    size_t related = 0, before;
    do {
        before = related;
        for (size_t i = related; i < ITEM_COUNT(found, FoundUse); i++) {
            FoundUse item = items[i];
            Place place = {item.file->index, item.use->offset};
            /* A call that a macro makes shows at the macro's name, where others may show too. */
            bool is_spelt = !item.use->caller.file && !(item.use->flags & HLSLC_ITEM_IS_PASTED);
            if (!has_place(definitions, item.use->definition) &&
                !(is_spelt && has_place(reached, place)))
                continue;
            add_place(definitions, item.use->definition);
            if (is_spelt)
                add_place(reached, place);
            items[i] = items[related];
            items[related++] = item;
        }
    } while (related > before);
    found.size = related * sizeof(FoundUse);
    json_decref(definitions);
    json_decref(reached);
    return found;
}

const Use *declaration_at(const WorkspaceIndex *index, Place place)
{
    const Use *use = NULL;
    while ((use = next_use_at(indexed_file(index, place.file), place.offset, use)) && !use->kind)
        continue;
    return use;
}

uint32_t end_of_declaration_around(const IndexedFile *file, uint32_t offset)
{
    uint32_t end = (uint32_t)file->text.size;
    for (size_t i = 0; i < ITEM_COUNT(file->uses, Use); i++) {
        const Use *use = &ITEMS(file->uses, Use)[i];
        if (use->holder_count && use->whole_offset <= offset && offset < use->whole_end_offset &&
            use->whole_end_offset < end)
            end = use->whole_end_offset;
    }
    return end;
}

bool *mark_files_in_reach(const WorkspaceIndex *index, const Buffer *found)
{
    bool *declares = allocate_or_exit(indexed_file_count(index), sizeof(bool));
    bool *is_in_reach = allocate_or_exit(indexed_file_count(index), sizeof(bool));
    for (size_t i = 0; i < ITEM_COUNT(*found, FoundUse); i++)
        declares[ITEMS(*found, FoundUse)[i].use->definition.file] = true;
    for (size_t i = 0; i < indexed_shader_count(index); i++) {
        const Buffer holdings = indexed_shader(index, i)->holdings;
        bool sees_declaration = false;
        for (size_t k = 0; k < ITEM_COUNT(holdings, Holding); k++)
            sees_declaration |= declares[ITEMS(holdings, Holding)[k].file->index];
        for (size_t k = 0; sees_declaration && k < ITEM_COUNT(holdings, Holding); k++)
            is_in_reach[ITEMS(holdings, Holding)[k].file->index] = true;
    }
    free(declares);
    return is_in_reach;
}

TextView indexed_text(const Server *server, const IndexedFile *file)
{
    return (TextView){file->text.bytes, file->text.size, server->counts_bytes};
}

static json_t *indexed_position(const Server *server, const IndexedFile *file, uint32_t offset)
{
    const uint32_t *starts = ITEMS(file->line_starts, uint32_t);
    size_t line = 0;
    for (size_t end = ITEM_COUNT(file->line_starts, uint32_t); line + 1 < end;) {
        size_t middle = (line + end) / 2;
        if (starts[middle] <= offset)
            line = middle;
        else
            end = middle;
    }
    return position_in_line(indexed_text(server, file), &(ColumnMark){0}, offset, line + 1,
                            offset - starts[line] + 1);
}

json_t *indexed_range(const Server *server, const IndexedFile *file, uint32_t offset,
                      uint32_t end_offset)
{
    return json_pack("{soso}", "start", indexed_position(server, file, offset), "end",
                     indexed_position(server, file, end_offset));
}
