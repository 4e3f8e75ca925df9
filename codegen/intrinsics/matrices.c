/* Intrinsics that combine the components of vectors and matrices. SPIR-V's columns are HLSL's
 * rows, so the operands of a product change places. */
#include "codegen/intrinsics/handlers.h"

Value build_dot(Ir *ir, Value a, Value b)
{
    const IrNode *node = ir_node(ir, a);
    if (scalar_is_float(node->scalar) && node->lanes > 1)
        return IR_PURE(ir, SpvOpDot, ir_numeric_type(ir, node->scalar, 1), a, b);
    Value products = ir_binary(ir, OP_MULTIPLY, a, b);
    Value sum = ir_extract(ir, products, 0);
    for (uint32_t i = 1; i < node->lanes; i++)
        sum = ir_binary(ir, OP_ADD, sum, ir_extract(ir, products, i));
    return sum;
}

Value build_vote(Ir *ir, SpvOp op, Value conditions)
{
    if (ir_node(ir, conditions)->lanes == 1)
        return conditions;
    return IR_PURE(ir, op, ir_numeric_type(ir, SCALAR_BOOL, 1), conditions);
}

Value lower_dot(Lowering *l, const Call *call)
{
    const Argument *a = &call->arguments[0], *b = &call->arguments[1];
    Value sum = 0;
    for (uint32_t r = 0; r < row_count(l, a); r++) {
        Value row = row_of(l, a, r);
        Value term = build_dot(l->ir, row, row_of(l, b, r));
        sum = sum ? ir_binary(l->ir, OP_ADD, sum, term) : term;
    }
    return sum;
}

static Value scale_argument(Lowering *l, const Argument *scaled, Value factor)
{
    const Type *type = scaled->type;
    if (!type_has_rows(type))
        return ir_binary(l->ir, OP_MULTIPLY, scaled->value, factor);
    if (scalar_is_float(type->scalar))
        return IR_PURE(l->ir, SpvOpMatrixTimesScalar, lower_type(l, type), scaled->value, factor);
    Value rows[MAX_SHORT_LENGTH];
    for (uint32_t r = 0; r < type->rows; r++)
        rows[r] = ir_binary(l->ir, OP_MULTIPLY, row_of(l, scaled, r), factor);
    return value_compose(l, type, rows);
}

/* A row of integers times a matrix with as many rows. */
static Value weigh_rows(Lowering *l, Value weights, const Argument *matrix)
{
    Ir *ir = l->ir;
    Value sum = 0;
    for (uint32_t r = 0; r < ir_node(ir, weights)->lanes; r++) {
        Value weight = ir_extract(ir, weights, r);
        Value term = ir_binary(ir, OP_MULTIPLY, row_of(l, matrix, r), weight);
        sum = sum ? ir_binary(ir, OP_ADD, sum, term) : term;
    }
    return sum;
}

static Value multiply_integers(Lowering *l, const Type *result, const Argument *left,
                               const Argument *right)
{
    if (left->type->rows == 1)
        return weigh_rows(l, left->value, right);
    Value parts[MAX_SHORT_LENGTH];
    for (uint32_t r = 0; r < left->type->rows; r++) {
        Value row =
            left->type->columns == 1 ? ir_extract(l->ir, left->value, r) : row_of(l, left, r);
        parts[r] =
            type_has_rows(result) ? weigh_rows(l, row, right) : build_dot(l->ir, row, right->value);
    }
    return ir_construct(l->ir, lower_type(l, result), parts, left->type->rows);
}

Value lower_mul(Lowering *l, const Call *call)
{
    const Argument *left = &call->arguments[0], *right = &call->arguments[1];
    const Type *result = call->expr->type;
    if (right->type->scalar_count == 1)
        return scale_argument(l, left, right->value);
    if (left->type->scalar_count == 1)
        return scale_argument(l, right, left->value);
    if (result->scalar_count == 1)
        return build_dot(l->ir, left->value, right->value);
    if (!scalar_is_float(result->scalar))
        return multiply_integers(l, result, left, right);

    SpvOp op = left->type->columns == 1 ? SpvOpOuterProduct
               : type_has_rows(result)  ? SpvOpMatrixTimesMatrix
               : left->type->rows == 1  ? SpvOpMatrixTimesVector
                                        : SpvOpVectorTimesMatrix;
    return IR_PURE(l->ir, op, lower_type(l, result), right->value, left->value);
}

Value lower_transpose(Lowering *l, const Call *call)
{
    const Argument *matrix = &call->arguments[0];
    const Type *result = call->expr->type;
    if (!type_has_rows(result))
        return matrix->value;
    if (scalar_is_float(result->scalar))
        return IR_PURE(l->ir, SpvOpTranspose, lower_type(l, result), matrix->value);
    Value row_type = lower_type(l, part_type(result, 0));
    Value rows[MAX_SHORT_LENGTH], parts[MAX_SHORT_LENGTH];
    for (uint32_t r = 0; r < result->rows; r++) {
        for (uint32_t c = 0; c < result->columns; c++)
            parts[c] = ir_extract(l->ir, row_of(l, matrix, c), r);
        rows[r] = ir_construct(l->ir, row_type, parts, result->columns);
    }
    return value_compose(l, result, rows);
}

Value lower_determinant(Lowering *l, const Call *call)
{
    const Argument *matrix = &call->arguments[0];
    if (!type_has_rows(matrix->type))
        return matrix->value;
    return IR_GLSL(l->ir, GLSLstd450Determinant, lower_type(l, call->expr->type), matrix->value);
}

Value lower_all_or_any(Lowering *l, const Call *call)
{
    Ir *ir = l->ir;
    const Argument *x = &call->arguments[0];
    SpvOp op = (SpvOp)call_variant(call);
    Value conditions = ir_convert(ir, row_of(l, x, 0), SCALAR_BOOL);
    for (uint32_t r = 1; r < row_count(l, x); r++) {
        Value row = ir_convert(ir, row_of(l, x, r), SCALAR_BOOL);
        conditions = ir_binary(ir, op == SpvOpAll ? OP_AND : OP_OR, conditions, row);
    }
    return build_vote(ir, op, conditions);
}
