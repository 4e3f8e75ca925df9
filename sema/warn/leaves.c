/* Numbers the leaves of a type in the order of declaration. */
#include "sema/warn/leaves.h"

enum { MAX_COMPONENT_LEAVES = 16, MAX_ARRAY_LEAVES = 32, MAX_TYPE_DEPTH = 16 };

uint32_t leaves_count_in(const LeafSet *set, uint32_t first, uint32_t count)
{
    uint32_t found = 0;
    for (uint32_t i = 0; i < count; i++)
        found += leaf_is_in(set, first + i);
    return found;
}

/* An unnamed bit-field is padding. */
static bool field_has_leaves(const Field *field)
{
    return field->name || field->is_base;
}

static uint32_t count_leaves(const Type *type, uint32_t depth)
{
    if (!type->scalar_count || type->kind == TYPE_OBJECT || type->kind == TYPE_STRING)
        return 0;
    if (depth > MAX_TYPE_DEPTH)
        return MAX_LEAVES + 1;
    if (type->kind == TYPE_ARRAY) {
        uint32_t each = count_leaves(type->element, depth + 1);
        bool is_shared = type_without_arrays(type)->kind == TYPE_STRUCT ||
                         (uint64_t)each * type->length > MAX_ARRAY_LEAVES;
        return is_shared ? each : each * type->length;
    }
    if (type->kind != TYPE_STRUCT)
        return type->scalar_count > MAX_COMPONENT_LEAVES ? 1 : type->scalar_count;
    uint32_t count = 0;
    for (uint32_t i = 0; i < type->record->fields.count && count <= MAX_LEAVES; i++) {
        const Field *field = type->record->fields.items[i];
        count += field_has_leaves(field) ? count_leaves(field->type, depth + 1) : 0;
    }
    return count;
}

uint32_t type_leaf_count(const Type *type)
{
    return count_leaves(type, 0);
}

static uint32_t leaves_of_field(const Field *field)
{
    return field_has_leaves(field) ? type_leaf_count(field->type) : 0;
}

uint32_t field_first_leaf(const Type *record, const Field *field)
{
    uint32_t first = 0;
    for (Field *const *before = record->record->fields.items; *before != field; before++)
        first += leaves_of_field(*before);
    return first;
}

const char *leaf_spelling(Context *ctx, const char *name, const Type *type, uint32_t first,
                          uint32_t leaf, const LeafSet *others)
{
    Text text = {0};
    text_append_string(ctx, &text, name);
    for (uint32_t count; leaves_count_in(others, first, count = type_leaf_count(type));) {
        if (type->kind == TYPE_STRUCT) {
            Field *const *field = type->record->fields.items;
            while (first + leaves_of_field(*field) <= leaf)
                first += leaves_of_field(*field++);
            if ((*field)->name && (*field)->name->text[0])
                text_format(ctx, &text, ".%s", (*field)->name->text);
            type = (*field)->type;
        } else if (type->kind == TYPE_ARRAY) {
            type = type->element;
            uint32_t each = type_leaf_count(type), index = (leaf - first) / max_u32(each, 1);
            text_format(ctx, &text, each == count ? "[]" : "[%u]", index);
            first += index * each;
        } else {
            leaf -= first;
            if (type->kind == TYPE_MATRIX)
                text_format(ctx, &text, "._m%u%u", leaf / type->columns, leaf % type->columns);
            else if (count <= 4)
                text_format(ctx, &text, ".%c", "xyzw"[leaf]);
            else
                text_format(ctx, &text, "[%u]", leaf);
            break;
        }
    }
    return text_finish(ctx, &text);
}

/* `wanted` is in lower case. The semantic may have an index. */
static bool semantic_is(Semantic semantic, const char *wanted)
{
    if (!semantic.name)
        return false;
    const char *text = semantic.name->text;
    for (; *wanted && text_fold_letter(*text) == *wanted; wanted++)
        text++;
    return !*wanted && !text[strspn(text, "0123456789")];
}

void visit_outputs(const Type *type, uint32_t first, OutputVisitor *visit, void *state)
{
    type = type_without_arrays(type);
    for (uint32_t i = 0; type->kind == TYPE_STRUCT && i < type->record->fields.count; i++) {
        const Field *field = type->record->fields.items[i];
        uint32_t count = leaves_of_field(field);
        bool is_position = semantic_is(field->semantic, "sv_position");
        if (count && (is_position || semantic_is(field->semantic, "sv_target")))
            visit(state, field, first, is_position);
        else if (count)
            visit_outputs(field->type, first, visit, state);
        first += count;
    }
}
