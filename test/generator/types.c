/* Builds types and compares them. */
#include "test/generator/types.h"

#include <assert.h>

const ScalarTraits scalar_traits[SCALAR_COUNT] = {
    [BOOL] = {"bool", "", "u32", 4, false, 0},
    [INT16] = {"int16_t", "", "i16", 2, true, 0},
    [UINT16] = {"uint16_t", "", "u16", 2, false, 0},
    [INT] = {"int", "", "i32", 4, true, 0},
    [UINT] = {"uint", "u", "u32", 4, false, 0},
    [INT64] = {"int64_t", "ll", "i64", 8, true, 0},
    [UINT64] = {"uint64_t", "ull", "u64", 8, false, 0},
    [HALF] = {"half", "h", "f16", 2, true, 64},
    [FLOAT] = {"float", "f", "f32", 4, true, 0x1p16},
    [DOUBLE] = {"double", "l", "f64", 8, true, 0x1p40},
};

static Type *new_type(Shape shape, const char *name)
{
    Type type = {.shape = shape, .name = name, .dimensions = "", .rows = 1, .columns = 1};
    return duplicate(&type, sizeof type);
}

static void add_cells(Type *type, const Type *part)
{
    for (unsigned i = 0; i < part->count; i++) {
        type->low_bits[type->count] = part->low_bits[i];
        type->scalars[type->count++] = part->scalars[i];
    }
    type->has_bit_fields |= part->has_bit_fields;
    type->has_long_vector |= part->has_long_vector;
    type->is_opaque |= part->is_opaque;
    type->is_divided |= part->is_divided;
}

static Type *repeated_type(Shape shape, const char *name, const Type *element, unsigned length)
{
    Type *type = new_type(shape, name);
    type->element = element;
    type->length = length;
    type->declaration = element->declaration;
    for (unsigned i = 0; i < length; i++)
        add_cells(type, element);
    return type;
}

const Type *void_type(void)
{
    return new_type(VOID, "void");
}

const Type *scalar_type(Scalar scalar)
{
    Type *type = new_type(SCALAR, scalar_traits[scalar].name);
    type->scalars[type->count++] = scalar;
    return type;
}

const Type *vector_type(Scalar scalar, unsigned length)
{
    bool is_long = length > MAX_SHORT_VECTOR;
    const char *name =
        format(is_long ? "vector<%s, %u>" : "%s%u", scalar_traits[scalar].name, length);
    Type *type = repeated_type(VECTOR, name, scalar_type(scalar), length);
    type->columns = length;
    type->has_long_vector = is_long;
    return type;
}

const Type *numbers_type(Scalar scalar, unsigned count)
{
    return count == 1 ? scalar_type(scalar) : vector_type(scalar, count);
}

const Type *matrix_type(Scalar scalar, unsigned rows, unsigned columns)
{
    const char *name = format("%s%ux%u", scalar_traits[scalar].name, rows, columns);
    Type *type = repeated_type(MATRIX, name, vector_type(scalar, columns), rows);
    type->rows = rows;
    type->columns = columns;
    return type;
}

const Type *array_type(const Type *element, unsigned length)
{
    Type *type = repeated_type(ARRAY, element->name, element, length);
    type->dimensions = format("[%u]%s", length, element->dimensions);
    return type;
}

const Type *divided_type(const Type *whole)
{
    assert(whole->length == MAX_THREADS);
    Type *type = duplicate(whole, sizeof *whole);
    type->is_divided = true;
    return type;
}

const Type *descriptor_array_type(const Type *resource)
{
    Type *type = duplicate(array_type(resource, DESCRIPTOR_ARRAY_LENGTH), sizeof *type);
    type->is_descriptor_array = true;
    return type;
}

static Type *opaque_type(Shape shape, const char *name)
{
    Type *type = new_type(shape, name);
    type->scalars[type->count++] = UINT;
    type->is_opaque = true;
    return type;
}

Type *resource_type(View view, const Type *element)
{
    static const char *const names[VIEW_COUNT] = {
        [WRITABLE_RECORDS] = "RWStructuredBuffer",
        [RECORDS] = "StructuredBuffer",
        [TEXEL_BUFFER] = "Buffer",
        [TEXTURE] = "Texture2D",
    };
    Type *type = opaque_type(RESOURCE, format("%s<%s>", names[view], element->name));
    type->view = view;
    type->element = element;
    type->length = RESOURCE_LENGTH;
    type->declaration = element->declaration;
    return type;
}

Type *ticket_type(void)
{
    return opaque_type(TICKET, "Ticket");
}

Type *struct_type(const char *name)
{
    return new_type(STRUCT, name);
}

void add_member(Type *record, Member member)
{
    APPEND(record->members, member);
    add_cells(record, member.type);
    if (member.low_bits) {
        record->low_bits[record->count - 1] = member.low_bits;
        record->has_bit_fields = true;
    }
}

const Type *with_scalar(const Type *type, Scalar scalar)
{
    if (type->shape == MATRIX)
        return matrix_type(scalar, type->rows, type->columns);
    return type->shape == VECTOR ? vector_type(scalar, type->length) : scalar_type(scalar);
}

bool same_type(const Type *a, const Type *b)
{
    return equal(a->name, b->name) && equal(a->dimensions, b->dimensions) &&
           a->is_divided == b->is_divided;
}

BitField bit_field_in(const Type *type, unsigned cell, bool is_second)
{
    unsigned low = type->low_bits[cell];
    return is_second ? (BitField){low, width_of(type->scalars[cell]) - low} : (BitField){0, low};
}

bool promotes_to(Scalar from, Scalar to)
{
    if (from == to)
        return true;
    if (from == BOOL)
        from = INT;
    if (to == BOOL || width_of(from) > width_of(to))
        return false;
    return is_float(to) ||
           (is_integer(from) && (scalar_traits[from].is_signed || !scalar_traits[to].is_signed));
}
