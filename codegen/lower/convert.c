/* Conversions, constructors and constants: all that flattens a value or builds one from scalars. */
#include "codegen/lower/value.h"

/* Anything but a scalar, short vector, enum, handle or pointer. */
static inline bool type_has_parts(const Type *type)
{
    return type_is_aggregate(type) || type_has_rows(type) || type_is_long_vector(type);
}

static bool field_is_flattened(const Field *field)
{
    return field->name || field->is_base;
}

/* Sets one field among a struct's members, which start out as 0. */
static void set_field(Lowering *l, Value *members, const Type *record, const Field *field,
                      Value value)
{
    Value *member = &members[field->member];
    if (!field->bit_width && field_is_flattened(field)) {
        *member = value;
        return;
    }
    if (!*member)
        *member = value_zero(l, part_type(record, field->member));
    if (field_is_flattened(field))
        *member = bit_field_write(l, *member, field, value);
}

/* Builds a struct from a value for each flattened field, in order. */
static Value compose_fields(Lowering *l, const Type *type,
                            Value (*next)(Lowering *, const Type *, void *), void *state)
{
    const Record *record = type->record;
    Value *members = parts_new(l, record->members.count);
    for (uint32_t i = 0; i < record->fields.count; i++) {
        const Field *field = record->fields.items[i];
        if (field_is_flattened(field))
            set_field(l, members, type, field, next(l, field->type, state));
        else if (field->bit_width)
            set_field(l, members, type, field, 0);
    }
    return value_compose(l, type, members);
}

static Value compose_each(Lowering *l, const Type *type,
                          Value (*next)(Lowering *, const Type *, void *), void *state)
{
    Value local[SMALL_ARRAY];
    uint32_t count = part_count(type);
    Value *parts = parts_buffer(l, local, count);
    for (uint32_t i = 0; i < count; i++)
        parts[i] = next(l, part_type(type, i), state);
    return value_compose(l, type, parts);
}

static Value next_constant(Lowering *l, const Type *type, void *state)
{
    const Bits **scalars = state;
    if (type->kind == TYPE_SCALAR || type->kind == TYPE_ENUM)
        return ir_constant(l->ir, type->scalar, *(*scalars)++);
    context_check_stack(l->ctx, l->ctx->progress);
    return type->kind == TYPE_STRUCT ? compose_fields(l, type, next_constant, state)
                                     : compose_each(l, type, next_constant, state);
}

Value value_from_constant(Lowering *l, const Bits *scalars, const Type *type)
{
    return next_constant(l, type, (void *)&scalars);
}

bool value_to_constant(Lowering *l, Value value, const Type *type, Bits *scalars)
{
    if (!ir_is_constant(l->ir, value) || type->kind > TYPE_ENUM)
        return false;
    for (uint32_t i = 0; i < type->scalar_count; i++) {
        if (type_has_rows(type))
            scalars[i] =
                ir_bits(l->ir, ir_extract(l->ir, value, i / type->columns), i % type->columns);
        else if (type_is_long_vector(type))
            scalars[i] = ir_bits(l->ir, ir_extract(l->ir, value, i), 0);
        else
            scalars[i] = ir_bits(l->ir, value, i);
    }
    return true;
}

/* The values still to be taken, the next one last. They are taken apart only as far as needed. */
typedef struct Flattening {
    ARRAY(Piece) pieces;
    bool by_fields; /* a list counts each bit-field, and a cast each unit that holds them */
} Flattening;

static void split_next_piece(Lowering *l, Flattening *flat)
{
    Piece whole = flat->pieces.items[--flat->pieces.count];
    if (whole.type->kind == TYPE_ARRAY && whole.type->length_expr)
        diag_fatal(
            l->ctx, l->ctx->progress, DIAG_NOT_SUPPORTED,
            "flattening an array whose length is a specialization constant is not supported");
    if (whole.type->kind == TYPE_STRUCT && flat->by_fields) {
        for (uint32_t i = whole.type->record->fields.count; i--;) {
            const Field *field = whole.type->record->fields.items[i];
            if (field_is_flattened(field))
                ARRAY_PUSH(l->ctx, &flat->pieces,
                           (Piece){value_field(l, whole.value, whole.type, field), field->type});
        }
        return;
    }
    for (uint32_t i = part_count(whole.type); i--;)
        ARRAY_PUSH(l->ctx, &flat->pieces,
                   (Piece){value_part(l, whole.value, whole.type, i), part_type(whole.type, i)});
}

/* Splits until the next piece has no parts, or could be part of a `wanted`. */
static Piece *next_piece(Lowering *l, Flattening *flat, const Type *wanted)
{
    for (;;) {
        if (!flat->pieces.count)
            diag_fatal(l->ctx, l->ctx->progress, DIAG_BAD_CONVERSION,
                       "too few values are left to make %T; bit-fields that share an integer count "
                       "as one in a cast",
                       wanted);
        Piece *piece = &ARRAY_LAST(&flat->pieces);
        if (piece->type == wanted || !type_has_parts(piece->type) ||
            (type_has_parts(wanted) && piece->type->scalar_count <= wanted->scalar_count))
            return piece;
        split_next_piece(l, flat);
    }
}

static Value take_vector(Lowering *l, Flattening *flat, const Type *type)
{
    Ir *ir = l->ir;
    Value parts[MAX_SHORT_LENGTH];
    uint32_t count = 0;
    for (uint32_t missing = type->scalar_count; missing;) {
        Piece *piece = next_piece(l, flat, type);
        if (!ir_node(ir, piece->value)->lanes)
            piece->value = value_convert(l, piece->value, piece->type, type_scalar(SCALAR_UINT64));
        uint32_t lanes = ir_node(ir, piece->value)->lanes;
        uint32_t taken = min_u32(lanes, missing);
        parts[count++] = ir_convert(ir, ir_slice(ir, piece->value, 0, taken), type->scalar);
        missing -= taken;
        if (taken == lanes)
            flat->pieces.count--;
        else
            *piece = (Piece){ir_slice(ir, piece->value, taken, lanes - taken),
                             type_vector(piece->type->scalar, lanes - taken)};
    }
    return ir_construct(ir, lower_type(l, type), parts, count);
}

static Value take_value(Lowering *l, const Type *type, void *state)
{
    Flattening *flat = state;
    if (!type->scalar_count)
        return value_zero(l, type);
    context_check_stack(l->ctx, l->ctx->progress);
    Piece piece = *next_piece(l, flat, type);
    if (piece.type == type || (!type_has_parts(type) && type->kind > TYPE_ENUM)) {
        flat->pieces.count--;
        return value_convert(l, piece.value, piece.type, type);
    }
    if (!type_has_parts(type))
        return take_vector(l, flat, type);
    return type->kind == TYPE_STRUCT && flat->by_fields ? compose_fields(l, type, take_value, state)
                                                        : compose_each(l, type, take_value, state);
}

static Value flatten_into(Lowering *l, const Type *type, const Piece *pieces, uint32_t count,
                          bool by_fields)
{
    Piece local[8];
    Flattening flat = {{local, 0, COUNT_OF(local)}, by_fields};
    while (count)
        ARRAY_PUSH(l->ctx, &flat.pieces, pieces[--count]);
    return take_value(l, type, &flat);
}

Value value_construct(Lowering *l, const Type *type, const Piece *pieces, uint32_t count)
{
    return flatten_into(l, type, pieces, count, true);
}

static Value fill_with_scalar(Lowering *l, const Type *type, void *state)
{
    Value scalar = *(const Value *)state;
    if (type->kind <= TYPE_ENUM && !type_computes_by_parts(l, type))
        return ir_splat(l->ir, ir_convert(l->ir, scalar, type->scalar), type->scalar_count);
    if (type->kind == TYPE_POINTER)
        return value_convert(l, ir_convert(l->ir, scalar, SCALAR_UINT64),
                             type_scalar(SCALAR_UINT64), type);
    if (!type_has_parts(type))
        return value_zero(l, type);
    context_check_stack(l->ctx, l->ctx->progress);
    if (type->kind == TYPE_ARRAY)
        return value_fill_array(l, type, fill_with_scalar(l, type->element, state));
    return compose_each(l, type, fill_with_scalar, state);
}

static Value convert_matrix(Lowering *l, Value value, const Type *from, const Type *to)
{
    Value rows[MAX_SHORT_LENGTH];
    for (uint32_t i = 0; i < to->rows; i++) {
        Value row = ir_slice(l->ir, value_part(l, value, from, i), 0, to->columns);
        rows[i] = ir_convert(l->ir, row, to->scalar);
    }
    return value_compose(l, to, rows);
}

static Value convert_pointer(Lowering *l, Value value, const Type *from, const Type *to)
{
    Ir *ir = l->ir;
    if (to->kind != TYPE_POINTER) {
        Value address = ir_bitcast(ir, ir_numeric_type(ir, SCALAR_UINT64, 1), value);
        return value_convert(l, address, type_scalar(SCALAR_UINT64), to);
    }
    if (from->kind != TYPE_POINTER)
        value = value_convert(l, value, from, type_scalar(SCALAR_UINT64));
    return ir_bitcast(ir, lower_type(l, to), value);
}

Value value_convert(Lowering *l, Value value, const Type *from, const Type *to)
{
    Ir *ir = l->ir;
    if (to->kind == TYPE_VOID)
        return 0;
    if (from == to || (from->kind == TYPE_OBJECT && to->kind == TYPE_OBJECT))
        return value;
    uint32_t lanes = ir_node(ir, value)->lanes;
    if (lanes == 1 && to->kind != TYPE_POINTER)
        return fill_with_scalar(l, to, &value);
    if (from->kind == TYPE_MATRIX && to->kind == TYPE_MATRIX && from->rows >= to->rows &&
        from->columns >= to->columns)
        return convert_matrix(l, value, from, to);
    if (to->kind <= TYPE_ENUM && !type_has_rows(to) &&
        (lanes == to->scalar_count || (lanes > to->scalar_count && lanes <= MAX_SHORT_LENGTH)))
        return ir_convert(ir, ir_slice(ir, value, 0, to->scalar_count), to->scalar);
    if ((from->kind == TYPE_POINTER && !type_has_parts(to)) ||
        (to->kind == TYPE_POINTER && !type_has_parts(from)))
        return convert_pointer(l, value, from, to);
    if (from->kind == TYPE_ARRAY && to->kind == TYPE_ARRAY && from->element == to->element &&
        (!to->length || lower_type(l, from) == lower_type(l, to)))
        return value;
    return flatten_into(l, to, &(Piece){value, from}, 1, false);
}
