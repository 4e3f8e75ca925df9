/* Makes, interns and describes types. */
#include "sema/type.h"

#include "base/context.h"
#include "sema/spirv_type.h"

/* clang-format off */
#define BUILTIN_SHAPE(of_kind, of_scalar, index, row_count, column_count) \
    {.kind = (of_kind), .scalar = (of_scalar), .rows = (row_count), .columns = (column_count), \
     .id = (of_scalar) * SHAPES_PER_SCALAR + (index), .scalar_count = (row_count) * (column_count)}
#define BUILTIN_SHAPE_ROW(kind, scalar, first, rows) \
    BUILTIN_SHAPE(kind, scalar, (first), rows, 1), BUILTIN_SHAPE(kind, scalar, (first) + 1, rows, 2), \
    BUILTIN_SHAPE(kind, scalar, (first) + 2, rows, 3), BUILTIN_SHAPE(kind, scalar, (first) + 3, rows, 4)
#define BUILTIN_SHAPES(scalar) \
    BUILTIN_SHAPE(TYPE_SCALAR, scalar, 0, 1, 1), BUILTIN_SHAPE_ROW(TYPE_VECTOR, scalar, 1, 1), \
    BUILTIN_SHAPE_ROW(TYPE_MATRIX, scalar, 5, 1), BUILTIN_SHAPE_ROW(TYPE_MATRIX, scalar, 9, 2), \
    BUILTIN_SHAPE_ROW(TYPE_MATRIX, scalar, 13, 3), BUILTIN_SHAPE_ROW(TYPE_MATRIX, scalar, 17, 4)
#define BUILTIN_SHAPELESS(of_kind, index) \
    {.kind = (of_kind), .id = SCALAR_COUNT * SHAPES_PER_SCALAR + (index)}

#define SCALAR_SPELLINGS(X) \
    X(BOOL, "bool") X(LITERAL_INT, "literal int") X(MIN12INT, "min12int") X(MIN16INT, "min16int") \
    X(INT16, "int16_t") X(INT, "int") X(INT64, "int64_t") X(MIN16UINT, "min16uint") \
    X(UINT16, "uint16_t") X(UINT, "uint") X(UINT64, "uint64_t") X(INT8X4, "int8_t4_packed") \
    X(UINT8X4, "uint8_t4_packed") X(LITERAL_FLOAT, "literal float") X(MIN10FLOAT, "min10float") \
    X(MIN16FLOAT, "min16float") X(FLOAT16, "half") X(HALF, "half") X(FLOAT, "float") \
    X(DOUBLE, "double")

const Type builtin_types[BUILTIN_TYPE_COUNT] = {
#define X(name, spelling) [SCALAR_##name * SHAPES_PER_SCALAR] = BUILTIN_SHAPES(SCALAR_##name),
    SCALAR_SPELLINGS(X)
#undef X
    [SCALAR_COUNT * SHAPES_PER_SCALAR] = BUILTIN_SHAPELESS(TYPE_ERROR, 0),
    BUILTIN_SHAPELESS(TYPE_VOID, 1),
    BUILTIN_SHAPELESS(TYPE_STRING, 2),
    BUILTIN_SHAPELESS(TYPE_HEAP, 3),
};

const char *scalar_spelling(Scalar scalar)
{
    static const char spellings[SCALAR_COUNT][16] = {
#define X(name, spelling) [SCALAR_##name] = {spelling},
        SCALAR_SPELLINGS(X)
#undef X
    };
    return spellings[scalar];
}

const ObjectInfo *object_info(ObjectKind kind)
{
    enum {
        TEMPLATE = 1, IN_VK = 2, ARRAYED = 4, MULTISAMPLED = 8,
        WRITABLE = 16, ORDERED = 32, COMBINED = 64, COUNTER = 128
    };
    static const ObjectInfo objects[OBJECT_KIND_COUNT] = {
#define OBJECT(kind, spelling, object_class, shape, register_class, flags) \
        {spelling, CLASS_##object_class, SHAPE_##shape, register_class, \
         ((flags) & TEMPLATE) != 0, ((flags) & IN_VK) != 0, ((flags) & ARRAYED) != 0, \
         ((flags) & MULTISAMPLED) != 0, ((flags) & WRITABLE) != 0, ((flags) & ORDERED) != 0, \
         ((flags) & COMBINED) != 0, ((flags) & COUNTER) != 0},
#include "parser/objects.def"
#undef OBJECT
    };
    return &objects[kind];
}
/* clang-format on */

/* Construction */

static uint32_t next_type_id(TypeTable *table)
{
    table->count = max_u32(table->count, BUILTIN_TYPE_COUNT);
    return table->count++;
}

Type *type_new(Context *ctx, TypeTable *table, TypeKind kind)
{
    Type *type = NEW(ctx, Type);
    type->kind = (uint8_t)kind;
    type->id = next_type_id(table);
    return type;
}

/* Returns the one type that looks like `wanted`. */
static const Type *type_intern(Context *ctx, TypeTable *table, Type wanted)
{
    const Type *key = wanted.element ? wanted.element : type_void();
    uint64_t subkey = wanted.length | (uint64_t)wanted.element_modifiers << 32 |
                      (uint64_t)wanted.object << 52 | (uint64_t)wanted.kind << 60;
    Type *type = map_get(&table->interned, key, subkey);
    if (!type) {
        type = type_new(ctx, table, wanted.kind);
        wanted.id = type->id;
        *type = wanted;
        map_put(ctx, &table->interned, key, subkey, type);
    }
    return type;
}

/* The long vectors of one length are made together, in the order of Scalar, so that
 * type_with_scalar can step from one to another. */
const Type *type_any_vector(Context *ctx, TypeTable *table, Scalar scalar, uint32_t count)
{
    if (count <= MAX_SHORT_LENGTH)
        return type_vector(scalar, count);
    assert(count <= LIMIT_VECTOR_LENGTH);
    uint64_t subkey = count | (uint64_t)TYPE_VECTOR << 60;
    Type *family = map_get(&table->interned, type_void(), subkey);
    if (!family) {
        family = NEW_ARRAY(ctx, Type, SCALAR_COUNT);
        for (Scalar each = 0; each < SCALAR_COUNT; each++) {
            family[each] = *type_vector(each, 1);
            family[each].columns = (uint16_t)count;
            family[each].scalar_count = count;
            family[each].id = next_type_id(table);
        }
        map_put(ctx, &table->interned, type_void(), subkey, family);
    }
    return &family[scalar];
}

static uint32_t saturate_u32(uint64_t value)
{
    return value > UINT32_MAX ? UINT32_MAX : (uint32_t)value;
}

const Type *type_array(Context *ctx, TypeTable *table, const Type *element, uint32_t length)
{
    if (element->kind == TYPE_ERROR)
        return element;
    Type array = {.kind = TYPE_ARRAY, .element = element, .length = length};
    array.has_object = element->has_object;
    array.has_spirv = element->has_spirv;
    array.has_length_expr = element->has_length_expr;
    array.scalar_count = saturate_u32((uint64_t)element->scalar_count * length);
    return type_intern(ctx, table, array);
}

const Type *type_pointer(Context *ctx, TypeTable *table, const Type *pointee, uint32_t alignment)
{
    Type pointer = {
        .kind = TYPE_POINTER, .element = pointee, .length = alignment, .scalar_count = 1};
    return type_intern(ctx, table, pointer);
}

const Type *type_object(Context *ctx, TypeTable *table, ObjectKind kind, const Type *element,
                        Modifiers element_modifiers, uint32_t length)
{
    const Modifiers kept =
        MODIFIER(ROW_MAJOR) | MODIFIER(COLUMN_MAJOR) | MODIFIER(SNORM) | MODIFIER(UNORM);
    Type object = {.kind = TYPE_OBJECT, .element = element, .length = length, .scalar_count = 1};
    object.object = (uint8_t)kind;
    object.has_object = object_info(kind)->object_class != CLASS_PATCH;
    object.element_modifiers = (uint32_t)(element_modifiers & kept);
    return type_intern(ctx, table, object);
}

/* Sizes */

uint32_t type_natural_alignment(const Type *type)
{
    type = type_without_arrays(type);
    if (type->kind == TYPE_STRUCT)
        return max_u32(type->record->natural_alignment, 1);
    if (type->kind == TYPE_SPIRV)
        return type->spirv->alignment;
    if (type->kind == TYPE_POINTER)
        return 8;
    return scalar_width(type->scalar) / 8;
}

uint32_t type_natural_size(const Type *type)
{
    uint32_t count = 1;
    for (; type->kind == TYPE_ARRAY; type = type->element)
        count *= type->length;
    if (type->kind == TYPE_STRUCT)
        return count * type->record->natural_size;
    if (type->kind == TYPE_SPIRV)
        return count * type->spirv->size;
    return count * type->scalar_count * type_natural_alignment(type);
}

void type_complete_struct(Type *type)
{
    Record *record = type->record;
    uint64_t scalar_count = 0;
    for (uint32_t i = 0; i < record->fields.count; i++) {
        const Field *field = record->fields.items[i];
        type->has_object |= field->type->has_object;
        type->has_spirv |= field->type->has_spirv;
        type->has_length_expr |= field->type->has_length_expr;
        record->has_long_vector |= type_has_long_vector(field->type);
        if (field->name || field->is_base)
            scalar_count += field->type->scalar_count;
    }
    type->scalar_count = saturate_u32(scalar_count);

    uint32_t size = 0;
    uint32_t alignment = 1;
    for (uint32_t i = 0; i < record->members.count; i++) {
        const Type *member = record->members.items[i].type;
        uint32_t member_alignment = type_natural_alignment(member);
        size = round_up(size, member_alignment) + type_natural_size(member);
        alignment = max_u32(alignment, member_alignment);
    }
    record->natural_size = round_up(size, alignment);
    record->natural_alignment = alignment;
    record->is_complete = true;
}
