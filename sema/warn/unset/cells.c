/* Numbers the cells of a type in the order of declaration. */
#include "sema/warn/unset/cells.h"

#include "sema/expr/internal.h"

enum { MAX_COMPONENT_CELLS = 16, MAX_ARRAY_CELLS = 32, MAX_TYPE_DEPTH = 16 };

void cell_put(CellSet *set, uint32_t cell, bool is_in)
{
    assert(cell < MAX_CELLS);
    uint64_t *word = &set->words[cell / 64];
    *word = (*word & ~((uint64_t)1 << cell % 64)) | (uint64_t)is_in << cell % 64;
}

void cells_add_all(CellSet *set, const CellSet *others)
{
    for (uint32_t i = 0; i < CELL_WORDS; i++)
        set->words[i] |= others->words[i];
}

uint32_t cells_count_in(const CellSet *set, uint32_t first, uint32_t count)
{
    uint32_t found = 0;
    for (uint32_t i = 0; i < count; i++)
        found += cell_is_in(set, first + i);
    return found;
}

static uint32_t count_cells(const Type *type, uint32_t depth)
{
    /* An object without a descriptor, such as a ray query, needs no assignment. */
    if (type->kind == TYPE_OBJECT)
        return object_info(type->object)->register_class != 0;
    if (!type->scalar_count || type->kind == TYPE_STRING)
        return 0;
    if (depth > MAX_TYPE_DEPTH)
        return MAX_CELLS + 1;
    if (type->kind == TYPE_ARRAY) {
        uint32_t each = count_cells(type->element, depth + 1);
        bool is_shared = type_without_arrays(type)->kind == TYPE_STRUCT ||
                         (uint64_t)each * type->length > MAX_ARRAY_CELLS;
        return is_shared ? each : each * type->length;
    }
    if (type->kind != TYPE_STRUCT)
        return type->scalar_count > MAX_COMPONENT_CELLS ? 1 : type->scalar_count;
    uint32_t count = 0;
    for (uint32_t i = 0; i < type->record->fields.count && count <= MAX_CELLS; i++) {
        const Field *field = type->record->fields.items[i];
        count += field_leaf_count(field) ? count_cells(field->type, depth + 1) : 0;
    }
    return count;
}

uint32_t type_cell_count(const Type *type)
{
    return count_cells(type, 0);
}

uint32_t field_cell_count(const Field *field)
{
    return field_leaf_count(field) ? type_cell_count(field->type) : 0;
}

uint32_t field_first_cell(const Type *record, const Field *field)
{
    uint32_t first = 0;
    for (Field *const *before = record->record->fields.items; *before != field; before++)
        first += field_cell_count(*before);
    return first;
}

const char *cell_spelling(Context *ctx, const char *name, const Type *type, uint32_t first,
                          uint32_t cell, const CellSet *others)
{
    assert(!cell_is_in(others, cell));
    Text text = {0};
    text_append_string(ctx, &text, name);
    for (uint32_t count; cells_count_in(others, first, count = type_cell_count(type));) {
        if (type->kind == TYPE_STRUCT) {
            Field *const *field = type->record->fields.items;
            while (first + field_cell_count(*field) <= cell)
                first += field_cell_count(*field++);
            if ((*field)->name && (*field)->name->text[0])
                text_format(ctx, &text, ".%s", (*field)->name->text);
            type = (*field)->type;
        } else if (type->kind == TYPE_ARRAY) {
            type = type->element;
            uint32_t each = type_cell_count(type), index = (cell - first) / max_u32(each, 1);
            text_format(ctx, &text, each == count ? "[]" : "[%u]", index);
            first += index * each;
        } else {
            cell -= first;
            if (type->kind == TYPE_MATRIX)
                text_format(ctx, &text, "._m%u%u", cell / type->columns, cell % type->columns);
            else if (count <= 4)
                text_format(ctx, &text, ".%c", "xyzw"[cell]);
            else
                text_format(ctx, &text, "[%u]", cell);
            break;
        }
    }
    return text_finish(ctx, &text);
}
