/* Which conversions are allowed, and the nodes that make them. */
#include "sema/expr/internal.h"
#include "sema/warn/warn.h"

/* A larger aggregate that is filled from one constant stays a conversion, which is smaller. */
enum { MAX_FOLDED_SPLAT = 1024 };

static bool is_one_line(const Type *type)
{
    return type->rows == 1 || type->columns == 1;
}

bool can_convert_shape(const Type *from, const Type *to)
{
    if (from->scalar_count == 1 || to->scalar_count == 1)
        return true;
    if (from->kind == to->kind)
        return to->rows <= from->rows && to->columns <= from->columns;
    return to->scalar_count == from->scalar_count ||
           (to->scalar_count < from->scalar_count && is_one_line(from) && is_one_line(to));
}

/* Compares as many leaves as `to` has. Those of `from` repeat if it has fewer. */
static bool leaves_pair_up(Checker *checker, const Type *from, const Type *to, bool may_convert)
{
    LeafCursor source;
    LeafCursor target;
    leaves_start(checker, &source, from);
    leaves_start(checker, &target, to);
    for (uint32_t left = to->scalar_count; left;) {
        if (source.run.type != target.run.type &&
            !(may_convert && type_holds_numbers(source.run.type) &&
              type_holds_numbers(target.run.type)))
            return false;
        uint32_t step = min_u32(left, min_u32(source.remaining, target.remaining));
        leaves_advance(&source, step);
        leaves_advance(&target, step);
        left -= step;
    }
    return true;
}

bool conversion_needs_cast_since_2021(const Type *from, const Type *to)
{
    /* No cast can name an anonymous struct, so the old, looser rule stays for it. */
    bool is_anonymous = from->kind == TYPE_STRUCT && to->kind == TYPE_STRUCT && !to->record->name;
    return (from->kind == TYPE_STRUCT || to->kind == TYPE_STRUCT) && !is_anonymous;
}

static bool can_convert_aggregate(Checker *checker, const Type *from, const Type *to,
                                  bool is_explicit)
{
    if (type_derives_from(checker, from, to))
        return true;
    if (type_is_unbounded(to))
        return !is_explicit && from->kind == TYPE_ARRAY && from->element == to->element;
    if (is_explicit) {
        bool is_splat = type_holds_numbers(from) && from->scalar_count == 1;
        /* As in DXC, `(S)0` leaves the resources in S unassigned. */
        if (is_splat && to->has_object && type_without_arrays(to)->kind == TYPE_STRUCT)
            return true;
        return (is_splat || from->scalar_count >= to->scalar_count) &&
               leaves_pair_up(checker, from, to, true);
    }
    if (!type_is_compound(from) || !type_is_compound(to))
        return false;
    if (checker->ctx->options.hlsl_version >= 2021 && conversion_needs_cast_since_2021(from, to) &&
        !is_listing_for_fix(checker->ctx))
        return false;
    return from->scalar_count == to->scalar_count && leaves_pair_up(checker, from, to, false);
}

static bool heap_can_hold(const Type *type)
{
    return type->kind == TYPE_OBJECT && object_info(type->object)->register_class;
}

static bool reads_block(const Type *from, const Type *to)
{
    return type_is_object_of(from, CLASS_BLOCK) && from->element == to;
}

bool can_convert(Checker *checker, const Type *from, const Type *to, bool is_explicit)
{
    if (type_is_arithmetic(from) && type_is_numeric(to))
        return can_convert_shape(from, to);
    if (from == to || reads_block(from, to))
        return true;
    if (to->kind == TYPE_ENUM || (type_is_scoped_enum(from) && to->kind != TYPE_VOID))
        return is_explicit && type_is_one_number(from) && type_is_one_number(to);
    if (to->kind == TYPE_VOID)
        return is_explicit;
    switch (from->kind) {
    case TYPE_ERROR:
    case TYPE_VOID:
    case TYPE_STRING: return false;
    case TYPE_HEAP: return heap_can_hold(to);
    case TYPE_POINTER:
        return to == type_scalar(SCALAR_UINT64) || (is_explicit && to == type_scalar(SCALAR_BOOL));
    default: break;
    }
    if (type_is_compound(from) || type_is_compound(to))
        return can_convert_aggregate(checker, from, to, is_explicit);
    if (to->kind == TYPE_POINTER)
        return is_explicit && from->kind == TYPE_SCALAR && scalar_is_integer(from->scalar);
    /* Modifiers on an element do not make another type. */
    return from->kind == TYPE_OBJECT && to->kind == TYPE_OBJECT && from->object == to->object &&
           from->element == to->element && from->length == to->length;
}

static Expr *fold_numeric_conversion(Checker *checker, const Expr *expr, const Type *to)
{
    const Type *from = expr->type;
    const Bits *source = constant_value(expr);
    bool keeps_corner = from->kind == TYPE_MATRIX && to->kind == TYPE_MATRIX;
    Bits *values;
    Expr *result = expr_new_constant(checker, to, expr->span, &values);
    for (uint32_t i = 0; i < to->scalar_count; i++) {
        uint32_t at = from->scalar_count == 1 ? 0
                      : keeps_corner          ? i / to->columns * from->columns + i % to->columns
                                              : i;
        values[i] = fold_convert(from->scalar, to->scalar, source[at]);
    }
    return result;
}

static Expr *expr_conversion(Checker *checker, Expr *expr, const Type *type)
{
    return expr_with_operands(checker, EXPR_CONVERT, type, expr, NULL, expr->span);
}

static Expr *fold_aggregate_conversion(Checker *checker, Expr *expr, const Type *to)
{
    const Bits *source = constant_value(expr);
    uint32_t stride = expr->type->scalar_count != 1;
    LeafCursor from_leaves;
    LeafCursor to_leaves;
    leaves_start(checker, &from_leaves, expr->type);
    leaves_start(checker, &to_leaves, to);
    /* A cast takes neighbouring bit-fields as one integer, which a flattened constant does not. */
    bool is_zero = !stride && !*source;
    if (!is_zero && (type_has_bit_fields(checker, expr->type) || type_has_bit_fields(checker, to)))
        return expr_conversion(checker, expr_settle(checker, expr), to);
    Bits *values;
    Expr *result = expr_new_constant(checker, to, expr->span, &values);
    for (uint32_t i = 0; i < to->scalar_count; i++, source += stride) {
        values[i] = leaves_convert_next(&to_leaves, from_leaves.run.type->scalar, *source);
        leaves_advance(&from_leaves, 1);
    }
    return result;
}

static Expr *convert_numbers(Checker *checker, Expr *expr, const Type *type)
{
    if (constant_value(expr))
        return fold_numeric_conversion(checker, expr, type);
    if (type_is_literal(expr->type) && !type_is_literal(type))
        expr = retype_literal(checker, expr, type->scalar);
    return expr->type == type ? expr : expr_conversion(checker, expr, type);
}

static Expr *convert_heap_element(Checker *checker, const Expr *expr, const Type *type)
{
    context_check_stack(checker->ctx, expr->span);
    Expr *result = expr_copy(checker, expr);
    result->type = type;
    if (expr->kind != EXPR_HEAP) {
        result->right = convert_heap_element(checker, expr->right, type);
        if (expr->kind != EXPR_COMMA)
            result->extra = convert_heap_element(checker, expr->extra, type);
        return result;
    }
    if (!expr->left)
        return EXPR_FAILURE(checker, expr->span, DIAG_BAD_CONVERSION,
                            "cannot convert a whole descriptor heap to %T; index it first", type);
    return result;
}

static Expr *convert_compound(Checker *checker, Expr *expr, const Type *type)
{
    const Type *from = expr->type;
    if (from->kind == TYPE_HEAP && type->kind == TYPE_OBJECT)
        return convert_heap_element(checker, expr, type);
    if (reads_block(from, type))
        return expr_dereference(checker, expr, expr->span);
    if (type_derives_from(checker, from, type))
        return expr_as_base(checker, expr, type);
    if (type->kind == TYPE_POINTER || (from->kind == TYPE_POINTER && type_is_numeric(type))) {
        const Type *address = type_scalar(SCALAR_UINT64);
        if (from->kind == TYPE_POINTER)
            return convert_unchecked(checker, expr_conversion(checker, expr, address), type);
        return expr_conversion(checker, convert_unchecked(checker, expr, address), type);
    }
    if (constant_value(expr) && type->scalar_count &&
        type->scalar_count <= max_u32(from->scalar_count, MAX_FOLDED_SPLAT) &&
        type_can_be_constant(checker, type))
        return fold_aggregate_conversion(checker, expr, type);
    return expr_conversion(checker, expr_settle(checker, expr), type);
}

Expr *convert_unchecked(Checker *checker, Expr *expr, const Type *type)
{
    if (expr->type == type)
        return expr;
    if (type_holds_numbers(expr->type) && type_holds_numbers(type))
        return convert_numbers(checker, expr, type);
    return convert_compound(checker, expr, type);
}

void warn_if_bits_are_lost(Context *ctx, Bits value, Scalar to, Span span)
{
    uint32_t width = scalar_width(to);
    if (scalar_is_integer(to) && width < 64 && value >> width && ~value >> width)
        diag_warning(ctx, span, DIAG_CONVERSION, "%lld does not fit in %T, and becomes %lld",
                     (long long)value, type_scalar(to), (long long)fold_wrap(to, value));
}

static void warn_if_truncated(Checker *checker, const Expr *expr, const Type *type)
{
    if (expr->type->scalar_count > type->scalar_count && type_is_numeric(expr->type))
        diag_warning(checker->ctx, expr->span, DIAG_CONVERSION, "implicit truncation from %T to %T",
                     expr->type, type);
    else if (expr->type == type_scalar(SCALAR_LITERAL_INT) && expr->kind == EXPR_CONSTANT)
        warn_if_bits_are_lost(checker->ctx, *expr->constant, type->scalar, expr->span);
    else if (scalar_is_integer(type->scalar) && scalar_is_float(expr->type->scalar) &&
             expr->kind == EXPR_CONSTANT && expr->type->kind == TYPE_SCALAR)
        warn_if_fraction_is_lost(checker->ctx, expr->type->scalar, *expr->constant, type->scalar,
                                 expr->span);
}

COLD static Expr *report_bad_conversion(Checker *checker, const Expr *expr, const Type *type,
                                        Span span, bool is_explicit)
{
    const Type *from = expr->type;
    if (from->kind == TYPE_ERROR || type->kind == TYPE_ERROR)
        return expr_error(checker, span);
    const char *format = "cannot convert %T to %T";
    if (!is_explicit && can_convert(checker, from, type, true))
        format = "cannot convert %T to %T without a cast";
    else if (from->scalar_count < type->scalar_count &&
             (type_is_numeric(from) || (is_explicit && type_is_compound(from))) &&
             from->scalar_count != 1)
        format = "cannot convert %T to %T, which has more components";
    return EXPR_FAILURE(checker, span, DIAG_BAD_CONVERSION, format, from, type);
}

Expr *convert_implicitly(Checker *checker, Expr *expr, const Type *type)
{
    if (expr->type == type)
        return expr;
    if (!can_convert(checker, expr->type, type, false))
        return report_bad_conversion(checker, expr, type, expr->span, false);
    warn_if_truncated(checker, expr, type);
    if (UNLIKELY(type_is_compound(type)) && is_listing_for_fix(checker->ctx))
        list_struct_conversion(checker, expr, type);
    return convert_unchecked(checker, expr, type);
}

Expr *convert_explicitly(Checker *checker, Expr *expr, const Type *type, Span span)
{
    if (expr_is_error(expr) || type->kind == TYPE_ERROR ||
        !can_convert(checker, expr->type, type, true))
        return report_bad_conversion(checker, expr, type, span, true);
    /* As in DXC, a cast that shortens a vector can be written to, and one of a scalar cannot. */
    static const uint8_t in_order[] = {0, 1, 2};
    if (expr->type->kind == TYPE_VECTOR && type->scalar_count < expr->type->scalar_count &&
        expr->type->scalar == type->scalar && !type_is_long_vector(expr->type) &&
        (type->kind == TYPE_SCALAR || (type->kind == TYPE_VECTOR && type->columns > 1)))
        return expr_swizzle(checker, expr, in_order, type->columns, span);
    Expr *result = convert_unchecked(checker, expr, type);
    if (result->flags == EXPR_IS_LVALUE && type->kind == TYPE_SCALAR)
        result = expr_conversion(checker, result, type);
    if (result != expr)
        result->span = span;
    return result;
}

Expr *convert_to_condition(Checker *checker, Expr *expr)
{
    const Type *type = expr->type;
    const Type *boolean = type_scalar(SCALAR_BOOL);
    if (type == boolean || expr_is_error(expr))
        return expr;
    if (type->kind == TYPE_POINTER || (type_is_arithmetic(type) && type->scalar_count == 1))
        return convert_unchecked(checker, expr, boolean);
    return EXPR_FAILURE(checker, expr->span, DIAG_BAD_CONVERSION,
                        type_is_numeric(type)
                            ? "a condition must be a scalar, but has type %T; use 'any' or 'all'"
                            : "a condition must be a bool or a number, but has type %T",
                        type);
}
