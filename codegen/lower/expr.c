/* Expressions, as values and as places. */
#include "codegen/lower/frame.h"
#include "codegen/resources/resources.h"
#include "codegen/warn/lint.h"

static Value lower_pointer_offset(Lowering *l, Value pointer, Value count)
{
    Ir *ir = l->ir;
    if (ir_node(ir, count)->flags & IR_ZERO)
        return pointer;
    return IR_PURE(ir, SpvOpPtrAccessChain, ir_type_of(ir, pointer), pointer, count);
}

static const Place *lower_index_place(Lowering *l, const Expr *expr)
{
    const Type *whole_type = expr->left->type;
    if (!type_is_handle(whole_type)) {
        const Place *whole = lower_place(l, expr->left);
        return place_part(l, whole, lint_mark(l, MARK_INDEX, expr, lower_expr(l, expr->right)));
    }
    if (type_is_foreign_object(whole_type))
        diag_fatal(l->ctx, expr->span, DIAG_NOT_SUPPORTED,
                   "%T is not supported: it belongs to work graphs", whole_type);
    Value handle = lower_expr(l, expr->left);
    Value extra = expr->extra ? lower_expr(l, expr->extra) : 0;
    Value index = lower_expr(l, expr->right);
    l->ctx->progress = expr->span;
    return place_in_resource(l, expr->type, whole_type, handle, index, extra);
}

static const Place *lower_dereference(Lowering *l, const Expr *expr)
{
    const Type *holder = expr->left->type;
    Value value = lower_expr(l, expr->left);
    l->ctx->progress = expr->span;
    if (holder->kind == TYPE_POINTER)
        return place_at_address(l, expr->type, value, pointer_alignment(l->interface, expr->left));
    return place_in_resource(l, expr->type, holder, value, 0, 0);
}

/* Returns the place, and in `result` what the expression gives. */
static const Place *lower_assignment(Lowering *l, const Expr *expr, Value *result)
{
    Value value = lower_expr(l, expr->right);
    const Place *place = lower_place(l, expr->left);
    const Type *type = expr->left->type;
    const Type *common = expr->right->type;
    l->ctx->progress = expr->span;
    if (expr->op != OP_NONE && type->kind == TYPE_POINTER) {
        value = lower_pointer_offset(l, place_load(l, place), value);
    } else if (expr->op != OP_NONE) {
        Value old = value_convert(l, place_load(l, place), type, common);
        value = value_convert(l, value_binary(l, expr->op, old, value, common), common, type);
    }
    place_store(l, place, value);
    *result = place_is_in_bit_field(place) ? place_load(l, place) : value;
    return place;
}

static const Place *lower_increment(Lowering *l, const Expr *expr, Value *result)
{
    const Place *place = lower_place(l, expr->left);
    const Type *type = expr->left->type;
    bool adds = expr->op == OP_PRE_INCREMENT || expr->op == OP_POST_INCREMENT;
    Value old = place_load(l, place);
    Value step = ir_constant(l->ir, SCALAR_INT, adds || type->kind != TYPE_POINTER ? 1 : (Bits)-1);
    Value value = type->kind == TYPE_POINTER
                      ? lower_pointer_offset(l, old, step)
                      : value_binary(l, adds ? OP_ADD : OP_SUBTRACT, old,
                                     value_convert(l, step, type_scalar(SCALAR_INT), type), type);
    place_store(l, place, value);
    if (expr->op >= OP_POST_INCREMENT)
        *result = old;
    else
        *result = place_is_in_bit_field(place) ? place_load(l, place) : value;
    return place;
}

const Place *lower_place(Lowering *l, const Expr *expr)
{
    if (expr->kind == EXPR_VARIABLE)
        return variable_place(l, expr->variable);
    context_check_stack(l->ctx, expr->span);
    bool is_lvalue = expr->flags & EXPR_IS_LVALUE;
    Value unused;
    switch (expr->kind) {
    case EXPR_FIELD: return place_field(l, lower_place(l, expr->left), expr->field);
    case EXPR_SWIZZLE: return place_swizzle(l, lower_place(l, expr->left), expr);
    case EXPR_INDEX: return lower_index_place(l, expr);
    case EXPR_DEREFERENCE: return lower_dereference(l, expr);
    default: break;
    }
    if (is_lvalue && expr->kind == EXPR_ASSIGN)
        return lower_assignment(l, expr, &unused);
    if (is_lvalue && expr->kind == EXPR_INCREMENT)
        return lower_increment(l, expr, &unused);
    if (is_lvalue && expr->kind == EXPR_COMMA) {
        lower_discarded(l, expr->left);
        return lower_place(l, expr->right);
    }
    return place_of_value(l, expr->type, lower_expr(l, expr));
}

/* Evaluates `if_true` or `if_false`. Where one is NULL, that side gives the condition itself. */
static Value lower_choice(Lowering *l, Value condition, const Expr *if_true, const Expr *if_false,
                          const Type *type)
{
    if (ir_is_constant(l->ir, condition)) {
        const Expr *chosen = ir_bits(l->ir, condition, 0) ? if_true : if_false;
        return chosen ? lower_expr(l, chosen) : condition;
    }
    if (UNLIKELY(l->is_specializing)) {
        /* A type may be wanted where no branch can stand. */
        Value first = if_true ? lower_expr(l, if_true) : condition;
        return ir_select(l->ir, condition, first, if_false ? lower_expr(l, if_false) : condition);
    }
    uint32_t slot_count = l->flow->slots.count;
    uint32_t result = slot_new(l, type, 0);
    Branch *branch = branch_begin(l, condition, SpvSelectionControlMaskNone);
    if (branch_then(l, branch))
        slot_set(l, result, if_true ? lower_expr(l, if_true) : ir_bool(l->ir, true));
    if (branch_else(l, branch))
        slot_set(l, result, if_false ? lower_expr(l, if_false) : ir_bool(l->ir, false));
    branch_end(l, branch);
    Value value = slot_get(l, result);
    l->flow->slots.count = slot_count;
    return value ? value : value_zero(l, type);
}

static Value apply_operator(Lowering *l, const Expr *expr, Value left)
{
    if (expr->kind == EXPR_SHORT_CIRCUIT) {
        left = lint_mark(l, MARK_CONDITION, expr->left, left);
        return expr->op == OP_AND ? lower_choice(l, left, expr->right, NULL, expr->type)
                                  : lower_choice(l, left, NULL, expr->right, expr->type);
    }
    Value right = lower_expr(l, expr->right);
    return expr->kind == EXPR_COMMA
               ? right
               : value_binary(l, expr->op, ir_resolve(l->ir, left), right, expr->left->type);
}

static bool expr_is_chain(const Expr *expr)
{
    return expr->kind >= EXPR_BINARY && expr->kind <= EXPR_COMMA;
}

static Value lower_chain(Lowering *l, const Expr *expr)
{
    const Expr *local[8];
    ARRAY(const Expr *) chain = {local, 0, COUNT_OF(local)};
    for (; expr_is_chain(expr); expr = expr->left)
        ARRAY_PUSH(l->ctx, &chain, expr);
    Value value = lower_expr(l, expr);
    while (chain.count)
        value = apply_operator(l, chain.items[--chain.count], value);
    return value;
}

static NOINLINE Value lower_construct(Lowering *l, const Expr *expr)
{
    Piece local[4];
    uint32_t count = expr->argument_count;
    if (!count)
        return value_declared(l, expr->type);
    Piece *pieces = count <= COUNT_OF(local) ? local : NEW_ARRAY(l->ctx, Piece, count);
    for (uint32_t i = 0; i < count; i++)
        pieces[i] = (Piece){lower_expr(l, expr->arguments[i]), expr->arguments[i]->type};
    l->ctx->progress = expr->span;
    return value_construct(l, expr->type, pieces, count);
}

static Value lower_select(Lowering *l, const Expr *expr)
{
    Value condition = lower_expr(l, expr->left);
    Value if_true = lower_expr(l, expr->right);
    Value if_false = lower_expr(l, expr->extra);
    return value_select(l, condition, expr->left->type, if_true, if_false, expr->type);
}

Value lower_expr(Lowering *l, const Expr *expr)
{
    Context *ctx = l->ctx;
    ctx->progress = expr->span;
    count_lowering_step(l);
    context_check_stack(ctx, expr->span);
    Value value = 0;
    switch ((ExprKind)expr->kind) {
    case EXPR_CONSTANT: return value_from_constant(l, expr->constant, expr->type);
    case EXPR_STRING: return ir_string(l->ir, expr->string);
    case EXPR_VARIABLE:
        if (expr->type->kind == TYPE_STRING && expr->variable->initializer)
            return lower_expr(l, expr->variable->initializer);
        if (expr_is_empty_array(expr))
            diag_fatal(ctx, expr->span, DIAG_BAD_OPERANDS,
                       "%N is an array of no elements, so it can only be subscripted",
                       expr->variable->name);
        return place_load(l, variable_place(l, expr->variable));
    case EXPR_FIELD:
    case EXPR_INDEX:
    case EXPR_SWIZZLE:
    case EXPR_DEREFERENCE: return place_load(l, lower_place(l, expr));
    case EXPR_HEAP:
        value = lint_mark(l, MARK_INDEX, expr, lower_expr(l, expr->left));
        return handle_make(l, resource_heap_source(l, expr), value);
    case EXPR_UNARY: return value_unary(l, expr->op, lower_expr(l, expr->left), expr->type);
    case EXPR_BINARY:
    case EXPR_SHORT_CIRCUIT:
    case EXPR_COMMA: return lower_chain(l, expr);
    case EXPR_CONDITIONAL:
        return lower_choice(l, lower_condition(l, expr->left), expr->right, expr->extra,
                            expr->type);
    case EXPR_SELECT: return lower_select(l, expr);
    case EXPR_POINTER_OFFSET:
        value = lower_expr(l, expr->left);
        return lower_pointer_offset(l, value, lower_expr(l, expr->right));
    case EXPR_ASSIGN: lower_assignment(l, expr, &value); return value;
    case EXPR_INCREMENT: lower_increment(l, expr, &value); return value;
    case EXPR_CONVERT:
        value = lower_expr(l, expr->left);
        return value_convert(l, value, expr->left->type, expr->type);
    case EXPR_CONSTRUCT: return lower_construct(l, expr);
    case EXPR_CALL: return lower_call(l, expr);
    case EXPR_INTRINSIC: return lower_intrinsic_call(l, expr);
    case EXPR_ERROR: break;
    }
    diag_fatal(ctx, expr->span, DIAG_NOT_SUPPORTED, "this expression is not supported");
}

void lower_discarded(Lowering *l, const Expr *expr)
{
    uint32_t slot_count = l->flow->slots.count;
    lower_expr(l, expr);
    l->flow->slots.count = slot_count;
}
