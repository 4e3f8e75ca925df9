/* Selection and operators over whole matrices, long vectors and aggregates. */
#include "codegen/ir/uniformity.h"
#include "codegen/lower/value.h"

Value value_select(Lowering *l, Value condition, const Type *condition_type, Value if_true,
                   Value if_false, const Type *type)
{
    Ir *ir = l->ir;
    if (if_true == if_false || ir_node(ir, if_true)->lanes || type->kind == TYPE_POINTER ||
        (ir_is_constant(ir, condition) && !type_computes_by_parts(l, condition_type))) {
        precision_begin(l, type);
        return precision_end(l, ir_select(ir, condition, if_true, if_false));
    }
    context_check_stack(l->ctx, l->ctx->progress);
    if (type_is_long_array(type) || type->kind == TYPE_SPIRV) {
        const Place *chosen = place_temporary(l, type, if_false);
        Branch *branch = branch_begin(l, condition, SpvSelectionControlDontFlattenMask);
        if (branch_then(l, branch))
            place_store(l, chosen, if_true);
        branch_end(l, branch);
        return place_load(l, chosen);
    }
    bool is_handle = type_is_handle(type);
    uint32_t count = is_handle ? 2 : part_count(type);
    Value *parts = parts_new(l, count);
    for (uint32_t i = 0; i < count; i++) {
        Value part_condition =
            type_computes_by_parts(l, condition_type) ? ir_extract(ir, condition, i) : condition;
        Value true_part = value_part(l, if_true, type, i);
        Value false_part = value_part(l, if_false, type, i);
        parts[i] = value_select(l, part_condition, type_scalar(SCALAR_BOOL), true_part, false_part,
                                is_handle ? type_scalar(SCALAR_UINT) : part_type(type, i));
    }
    if (is_handle)
        ir_note_chosen_index(ir, parts[1]);
    return ir_construct(ir, lower_type(l, type), parts, count);
}

static NOINLINE Value unary_by_parts(Lowering *l, Operator op, Value operand, const Type *type)
{
    Value local[SMALL_ARRAY];
    uint32_t count = part_count(type);
    Value *parts = parts_buffer(l, local, count);
    for (uint32_t i = 0; i < count; i++)
        parts[i] = ir_unary(l->ir, op, ir_extract(l->ir, operand, i));
    return value_compose(l, type, parts);
}

Value value_unary(Lowering *l, Operator op, Value operand, const Type *type)
{
    precision_begin(l, type);
    return precision_end(l, type_computes_by_parts(l, type) ? unary_by_parts(l, op, operand, type)
                                                            : ir_unary(l->ir, op, operand));
}

/* The scalar that fills a matrix, if that is how it was built, or 0. */
static Value matrix_splatted(const Ir *ir, Value matrix)
{
    Value row = ir_splatted(ir, matrix);
    return row ? ir_splatted(ir, row) : 0;
}

static NOINLINE Value binary_by_parts(Lowering *l, Operator op, Value left, Value right,
                                      const Type *type)
{
    Ir *ir = l->ir;
    if (op == OP_MULTIPLY && type->kind == TYPE_MATRIX && scalar_is_float(type->scalar) &&
        !(ir_is_constant(ir, left) && ir_is_constant(ir, right))) {
        Value lowered = ir_type_of(ir, left);
        if (matrix_splatted(ir, right))
            return IR_PURE(ir, SpvOpMatrixTimesScalar, lowered, left, matrix_splatted(ir, right));
        if (matrix_splatted(ir, left))
            return IR_PURE(ir, SpvOpMatrixTimesScalar, lowered, right, matrix_splatted(ir, left));
    }
    Value local[SMALL_ARRAY];
    uint32_t count = part_count(type);
    Value *parts = parts_buffer(l, local, count);
    for (uint32_t i = 0; i < count; i++) {
        Value left_part = ir_extract(ir, left, i);
        parts[i] = ir_binary(ir, op, left_part, ir_extract(ir, right, i));
    }
    return value_compose(l, op >= OP_LESS ? type_with_scalar(type, SCALAR_BOOL) : type, parts);
}

Value value_binary(Lowering *l, Operator op, Value left, Value right, const Type *type)
{
    precision_begin(l, type);
    return precision_end(l, type_computes_by_parts(l, type)
                                ? binary_by_parts(l, op, left, right, type)
                                : ir_binary(l->ir, op, left, right));
}
