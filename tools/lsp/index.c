/* Stores what the names of each unit mean, and forgets it when a file changes. */
#include "tools/lsp/index.h"

#include <limits.h>

enum { BUCKET_BYTES = 16, MOST_OUTLINE_DEPTH = 16 };

static const char *intern_name(WorkspaceIndex *index, const char *name)
{
    if (!json_object_get(index->names, name))
        json_object_set_nocheck(index->names, name, json_true());
    return json_object_iter_key(json_object_iter_at(index->names, name));
}

/* Files */

static void set_file_text(IndexedFile *file, TextView text)
{
    file->text.size = file->uses.size = file->line_starts.size = 0;
    buffer_append(&file->text, text.bytes, text.size);
    free(file->buckets);
    file->buckets = allocate_or_exit(text.size / BUCKET_BYTES + 1, sizeof *file->buckets);
    for (uint32_t at = 0; at <= text.size; at++) {
        if (!at || ends_line(text, at - 1))
            buffer_append(&file->line_starts, &at, sizeof at);
    }
}

static IndexedFile *find_or_add_file(WorkspaceIndex *index, const char *path)
{
    const json_t *known = json_object_get(index->file_indices, path);
    if (known)
        return indexed_file(index, (size_t)json_integer_value(known));
    IndexedFile *file = allocate_or_exit(1, sizeof *file);
    *file = (IndexedFile){.path = copy_string(path), .index = (uint32_t)indexed_file_count(index)};
    set_file_text(file, (TextView){.bytes = ""});
    buffer_append(&index->files, (const void *)&file, sizeof(IndexedFile *));
    json_object_set_new_nocheck(index->file_indices, path, json_integer(file->index));
    return file;
}

IndexedFile *indexed_file_at(const WorkspaceIndex *index, const char *path)
{
    const json_t *known = json_object_get(index->file_indices, path);
    IndexedFile *file = known ? indexed_file(index, (size_t)json_integer_value(known)) : NULL;
    return file && file->holder_count ? file : NULL;
}

const Use *next_use_at(const IndexedFile *file, uint32_t offset, const Use *previous)
{
    if (offset > file->text.size)
        return NULL;
    const Use *uses = ITEMS(file->uses, Use);
    uint32_t next = previous ? previous->next : file->buckets[offset / BUCKET_BYTES];
    while (next && (uses[next - 1].offset != offset || !uses[next - 1].holder_count))
        next = uses[next - 1].next;
    return next ? &uses[next - 1] : NULL;
}

/* Shaders */

IndexedShader *indexed_shader_at(WorkspaceIndex *index, const char *path)
{
    const json_t *known = json_object_get(index->shader_indices, path);
    if (known)
        return indexed_shader(index, (size_t)json_integer_value(known));
    IndexedShader *shader = allocate_or_exit(1, sizeof *shader);
    shader->path = copy_string(path);
    json_object_set_new_nocheck(index->shader_indices, path,
                                json_integer((json_int_t)indexed_shader_count(index)));
    buffer_append(&index->shaders, (const void *)&shader, sizeof(IndexedShader *));
    return shader;
}

Holding *holding_of(const IndexedShader *shader, const IndexedFile *file)
{
    for (size_t i = 0; i < ITEM_COUNT(shader->holdings, Holding); i++) {
        if (ITEMS(shader->holdings, Holding)[i].file == file)
            return &ITEMS(shader->holdings, Holding)[i];
    }
    return NULL;
}

static bool holds_use(const Holding *holding, size_t number)
{
    return holding && number / CHAR_BIT < holding->bits.size &&
           ITEMS(holding->bits, unsigned char)[number / CHAR_BIT] >> number % CHAR_BIT & 1;
}

const IndexedShader *first_holder(const WorkspaceIndex *index, FoundUse found)
{
    size_t number = (size_t)(found.use - ITEMS(found.file->uses, Use)), i = 0;
    while (!holds_use(holding_of(indexed_shader(index, i), found.file), number))
        i++;
    return indexed_shader(index, i);
}

static void release_holding(Holding *holding)
{
    for (size_t i = 0; i < ITEM_COUNT(holding->file->uses, Use); i++) {
        if (holds_use(holding, i))
            ITEMS(holding->file->uses, Use)[i].holder_count--;
    }
    holding->file->holder_count--;
    buffer_free(&holding->bits);
}

void empty_shader(IndexedShader *shader)
{
    for (size_t i = 0; i < ITEM_COUNT(shader->holdings, Holding); i++)
        release_holding(&ITEMS(shader->holdings, Holding)[i]);
    buffer_free(&shader->holdings);
    json_decref(shader->variants);
    *shader = (IndexedShader){.path = shader->path, .last_sweep = shader->last_sweep};
}

void empty_holders(Server *server, const IndexedFile *file)
{
    for (size_t i = 0; file->holder_count && i < indexed_shader_count(server->index); i++) {
        IndexedShader *shader = indexed_shader(server->index, i);
        if (!holding_of(shader, file))
            continue;
        empty_shader(shader);
        if (!document_at(server, shader->path))
            json_object_del(server->guesses, shader->path);
    }
}

/* Uses */

static bool is_same_use(const Use *a, const Use *b)
{
    return a->offset == b->offset && a->end_offset == b->end_offset && a->flags == b->flags &&
           is_same_place(a->definition, b->definition) && is_same_place(a->caller, b->caller) &&
           strcmp(a->name, b->name) == 0;
}

/* Returns the index of an equal use. If there is none, it takes a free slot or a new one. */
static size_t store_use(WorkspaceIndex *index, IndexedFile *file, Use use)
{
    uint32_t *bucket = &file->buckets[use.offset / BUCKET_BYTES], free_slot = 0;
    Use *uses = ITEMS(file->uses, Use);
    for (uint32_t slot = *bucket; slot; slot = uses[slot - 1].next) {
        if (is_same_use(&uses[slot - 1], &use))
            return slot - 1;
        free_slot = uses[slot - 1].holder_count ? free_slot : slot;
    }
    use.name = intern_name(index, use.name);
    if (free_slot) {
        use.next = uses[free_slot - 1].next;
        uses[free_slot - 1] = use;
        return free_slot - 1;
    }
    use.next = *bucket;
    buffer_append(&file->uses, &use, sizeof use);
    *bucket = (uint32_t)ITEM_COUNT(file->uses, Use);
    return *bucket - 1;
}

/* Returns whether no shader had the use before. */
static bool hold_use(Holding *holding, size_t number)
{
    while (holding->bits.size <= number / CHAR_BIT)
        buffer_append(&holding->bits, (const char[64]){0}, 64);
    unsigned char *byte = &ITEMS(holding->bits, unsigned char)[number / CHAR_BIT];
    unsigned bit = 1U << number % CHAR_BIT;
    if (*byte & bit)
        return false;
    *byte |= bit;
    return ++ITEMS(holding->file->uses, Use)[number].holder_count == 1;
}

/* Units */

/* One spelling of a file in the unit that is being indexed. */
typedef struct UnitFile {
    const char *spelling;
    IndexedFile *file;
    Holding *holding;
    bool has_new_declaration;
} UnitFile;

typedef struct UnitFiles {
    UnitFile *items; /* the first stands for the command line */
    size_t count;
} UnitFiles;

/* Nearly all ranges in one file share one string, so the address is tried first. */
static UnitFile *file_of_range(UnitFiles files, const hlslc_range *range, UnitFile *likely)
{
    if (likely->spelling == range->file)
        return likely;
    for (size_t i = 1; i < files.count; i++) {
        if (files.items[i].spelling == range->file)
            return &files.items[i];
    }
    for (size_t i = 1; range->file && i < files.count; i++) {
        if (strcmp(files.items[i].spelling, range->file) == 0) {
            files.items[i].spelling = range->file;
            return &files.items[i];
        }
    }
    return files.items;
}

static Place place_in(const UnitFile *file, const hlslc_range *range)
{
    return (Place){file->file->index, file->file->index ? range->offset : 0};
}

static void add_uses(WorkspaceIndex *index, const Unit *unit, UnitFiles files)
{
    UnitFile *at = files.items;
    for (const hlslc_item *const *items =
             hlslc_ask(unit->analysis, HLSLC_ASK_USES, files.items[1].spelling, 0);
         *items; items++) {
        const hlslc_item *item = *items;
        at = file_of_range(files, item->range, at);
        Use use = {.name = item->name, .flags = item->flags};
        use.definition = place_in(file_of_range(files, item->definition, at), item->definition);
        if (item->caller)
            use.caller =
                place_in(file_of_range(files, item->caller->range, at), item->caller->range);
        if (item->caller && (!use.caller.file || !at->file->index))
            continue;
        if (at->file->index) {
            use.offset = item->range->offset;
            use.end_offset = item->range->end_offset;
        } else {
            use.flags |= HLSLC_ITEM_IS_PASTED;
        }
        if (hold_use(at->holding, store_use(index, at->file, use)) &&
            use.flags & HLSLC_ITEM_IS_DECLARATION && !(use.flags & HLSLC_ITEM_IS_LOCAL))
            at->has_new_declaration = true;
    }
}

static void add_outline(WorkspaceIndex *index, const Unit *unit, const UnitFile *at)
{
    const char *owners[MOST_OUTLINE_DEPTH] = {NULL};
    for (const hlslc_item *const *items =
             hlslc_ask(unit->analysis, HLSLC_ASK_OUTLINE, at->spelling, 0);
         *items; items++) {
        const hlslc_item *item = *items;
        if (item->depth + 1 >= MOST_OUTLINE_DEPTH)
            continue;
        const char *name = owners[item->depth + 1] = intern_name(index, item->name);
        for (Use *use = NULL; (use = (Use *)next_use_at(at->file, item->range->offset, use));) {
            if (use->name != name || !(use->flags & HLSLC_ITEM_IS_DECLARATION))
                continue;
            use->kind = item->kind;
            use->whole_offset = item->definition->offset;
            use->whole_end_offset = item->definition->end_offset;
            use->owner = owners[item->depth];
        }
    }
}

/* Returns false if shaders held the file with another text. */
static bool take_text(const Unit *unit, IndexedFile *file, const char *spelling)
{
    TextView text = unit_text(unit, file->path);
    if (text.size == file->text.size && memcmp(text.bytes, file->text.bytes, text.size) == 0)
        return true;
    bool was_held = file->holder_count > 0;
    empty_holders(unit->server, file);
    set_file_text(file, text);
    json_decref(file->stamp);
    file->stamp =
        document_at(unit->server, file->path)
            ? NULL
            : json_incref(json_array_get(json_object_get(unit->server->stamps, spelling), 1));
    return !was_held;
}

static void hold_files(IndexedShader *shader, UnitFiles files)
{
    for (size_t i = 0; i < files.count; i++) {
        IndexedFile *file = files.items[i].file;
        if (!holding_of(shader, file)) {
            buffer_append(&shader->holdings, &(Holding){.file = file}, sizeof(Holding));
            file->holder_count++;
        }
    }
    for (size_t i = 0; i < files.count; i++)
        files.items[i].holding = holding_of(shader, files.items[i].file);
}

bool index_unit(WorkspaceIndex *index, IndexedShader *shader, const Unit *unit)
{
    UnitFiles files = {allocate_or_exit(json_object_size(unit->paths) + 1, sizeof(UnitFile)), 1};
    files.items[0].file = indexed_file(index, 0);
    bool is_unchanged = true;
    const char *spelling;
    json_t *path;
    json_object_foreach(unit->paths, spelling, path)
    {
        if (!hlslc_analysis_text(unit->analysis, spelling, NULL))
            continue;
        IndexedFile *file = find_or_add_file(index, json_string_value(path));
        is_unchanged &= take_text(unit, file, spelling);
        files.items[files.count++] = (UnitFile){.spelling = spelling, .file = file};
    }
    if (is_unchanged && files.count > 1) {
        hold_files(shader, files);
        add_uses(index, unit, files);
        for (size_t i = 1; i < files.count; i++) {
            if (files.items[i].has_new_declaration)
                add_outline(index, unit, &files.items[i]);
        }
    }
    free(files.items);
    return is_unchanged;
}

/* The whole */

WorkspaceIndex *workspace_index_new(void)
{
    WorkspaceIndex *index = allocate_or_exit(1, sizeof *index);
    *index = (WorkspaceIndex){
        .file_indices = json_object(), .shader_indices = json_object(), .names = json_object()};
    find_or_add_file(index, "");
    return index;
}

void workspace_index_free(WorkspaceIndex *index)
{
    for (size_t i = 0; i < indexed_shader_count(index); i++) {
        IndexedShader *shader = indexed_shader(index, i);
        empty_shader(shader);
        free(shader->path);
        free(shader);
    }
    for (size_t i = 0; i < indexed_file_count(index); i++) {
        IndexedFile *file = indexed_file(index, i);
        free(file->path);
        buffer_free(&file->text);
        json_decref(file->stamp);
        buffer_free(&file->line_starts);
        buffer_free(&file->uses);
        free(file->buckets);
        free(file);
    }
    buffer_free(&index->shaders);
    buffer_free(&index->files);
    json_decref(index->file_indices);
    json_decref(index->shader_indices);
    json_decref(index->names);
    json_decref(index->queue);
    free(index);
}
