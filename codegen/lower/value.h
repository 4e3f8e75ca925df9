/* What the files of lowering share about values and places. */
#ifndef HLSLC_CODEGEN_LOWER_VALUE_H
#define HLSLC_CODEGEN_LOWER_VALUE_H

#include "codegen/lower/long_vector.h"

enum {
    /* A longer array is an array of chunks, so that its constants fit in instructions. */
    ARRAY_CHUNK = 1 << 15,
    /* The most elements that are copied, merged or chosen among one by one. */
    SMALL_ARRAY = 32,
    /* The most scalars in a value that is rebuilt at each assignment to a part. */
    SMALL_AGGREGATE = 1024,
    SMALL_VECTOR = 128, /* the same for a vector, all of whose scalars are its own parts */
};

static inline bool type_is_aggregate(const Type *type)
{
    return type->kind == TYPE_STRUCT || type->kind == TYPE_ARRAY ||
           (type->kind == TYPE_OBJECT && !type->has_object);
}

static inline bool type_is_chunked(const Type *type)
{
    return type->kind == TYPE_ARRAY && type->length > IR_MAX_PARTS && !type->length_expr;
}

/* An array that is handled whole, or by a loop. */
static inline bool type_is_long_array(const Type *type)
{
    return type->kind == TYPE_ARRAY &&
           (type->length_expr || (type->length > SMALL_ARRAY && !type->has_object));
}

/* A struct without members, or an array of them. Mesa's drivers cannot pass one to a function. */
static inline bool type_is_empty(const Type *type)
{
    return type_is_aggregate(type) && !type->scalar_count && !type->has_object;
}

/* Whether it is large, or holds a long array. */
bool type_is_bulky(Context *ctx, const Type *type);

/* Room for one Value for each part: `local`, of SMALL_ARRAY items, if that is enough. */
static inline Value *parts_buffer(Lowering *l, Value *local, uint32_t count)
{
    return count <= SMALL_ARRAY ? local : parts_new(l, count);
}

Value lower_array_length(Lowering *l, const Type *array);
Value value_zero(Lowering *l, const Type *type);
Value value_fill_array(Lowering *l, const Type *array, Value element);
Value value_with_part(Lowering *l, Value whole, const Type *type, uint32_t index, Value part);
Value value_field(Lowering *l, Value record, const Type *type, const Field *field);

/* The same for an index that need not be constant. One that is out of range does no harm. */
Value value_at(Lowering *l, Value whole, const Type *type, Value index);
Value value_with_part_at(Lowering *l, Value whole, const Type *type, Value index, Value part);

/* The place that a deferred value stands for, or NULL. */
const Place *value_deferred_place(const Lowering *l, Value value);

/* A place in memory that holds the value, for indexing. */
const Place *value_spill(Lowering *l, Value value, const Type *type);

Value value_unary(Lowering *l, Operator op, Value operand, const Type *type);

Value bit_field_read(Lowering *l, Value unit, const Field *field);
Value bit_field_write(Lowering *l, Value unit, const Field *field, Value value);

static inline uint32_t qualifiers_of(Modifiers modifiers)
{
    return (modifiers & MODIFIER(PRECISE) ? QUALIFIER_PRECISE : 0) |
           (modifiers & MODIFIER(GLOBALLY_COHERENT) ? QUALIFIER_COHERENT : 0);
}

void value_qualify(Lowering *l, Value value, const Type *type, uint32_t qualifiers);
/* The same place under a name that has these qualifiers too. */
const Place *place_qualified(Lowering *l, const Place *place, uint32_t qualifiers);

/* A typed value on its way into a constructor. */
typedef struct Piece {
    Value value;
    const Type *type;
} Piece;

/* As EXPR_CONSTRUCT does. */
Value value_construct(Lowering *l, const Type *type, const Piece *pieces, uint32_t count);

/* A new variable in memory. */
Place *place_variable(Lowering *l, const Type *type, SpvStorageClass storage, Value initializer);
const Place *place_swizzle(Lowering *l, const Place *whole, const Expr *swizzle);
/* Component `number` of a scalar, vector or matrix, counted by rows. */
const Place *place_component(Lowering *l, const Place *whole, uint32_t number);
/* Whether it is a row of a matrix that memory holds by columns. */
bool place_is_scattered_row(const Place *place);
const Place *place_root(const Place *place);
/* Whether it is a variable of the current SPIR-V function, or a temporary. */
bool place_is_local(const Lowering *l, const Place *place);
/* Whether another invocation, or another shader, can see what is stored there. */
bool place_is_shared(const Lowering *l, const Place *place);
bool place_is_write_only(const Lowering *l, const Place *place);

/* Whether it is a bit-field or a swizzle of one, and so keeps only part of what is stored. */
static inline bool place_is_in_bit_field(const Place *place)
{
    while (place && place->kind != PLACE_BITS)
        place = place->parent;
    return place != NULL;
}

/* Whether another function could use it, given its indices. */
static inline bool place_is_portable(const Place *place)
{
    return place->kind != PLACE_CUSTOM || !place->custom.data;
}

/* A variable of `type` that starts as `value`, and whose stores also go to `shared`. */
const Place *place_write_through(Lowering *l, const Place *shared, const Type *type, Value value);
Value place_load_parts(Lowering *l, const Place *place);
void place_store_parts(Lowering *l, const Place *place, Value value);

/* PLACE_MEMORY */
const Place *memory_part(Lowering *l, const Place *whole, Value index);
const Place *memory_matrix_element(Lowering *l, const Place *matrix, Value row, Value column);
/* The place's pointer, in a form that any instruction may take. */
Value memory_operand_pointer(Lowering *l, const Place *place);
Value memory_load(Lowering *l, const Place *place);
void memory_store(Lowering *l, const Place *place, Value value);

/* Handles */

Value handle_type(Lowering *l);

/* Returns false if the source is not known until run time. */
bool handle_resolve(Lowering *l, Value handle, Resource *resource);

/* A RayQuery is a source of its own, in a variable or a parameter. */
Value handle_of_ray_query(Lowering *l, const Type *type, Value variable);

/* A texel, an element of a structured buffer, or for an `index` of 0 a ConstantBuffer's contents.
 */
const Place *place_in_resource(Lowering *l, const Type *type, const Type *object, Value handle,
                               Value index, Value extra);

/* The PLACE_CHOICE or PLACE_TEXEL under a place if its handle does not resolve, or NULL. */
const Place *place_unresolved_root(Lowering *l, const Place *place);

/* The same place in the resource that `handle` names. */
const Place *place_rebase(Lowering *l, const Place *place, Value handle);

#endif
