/* Evaluates expressions at compile time. */
#include "sema/constexpr/evaluator.h"
#include "sema/intrinsics/intrinsic.h"

static NORETURN void refuse_operation(Evaluator *e, Span span)
{
    evaluation_fail(e, span, "this cannot be done at compile time", NULL);
}

static void enter_expr(Evaluator *e, const Expr *expr)
{
    context_check_stack(e->checker->ctx, expr->span);
    evaluation_count_steps(e, 1, expr->span);
    if (expr_is_error(expr)) {
        e->met_error = true;
        refuse_operation(e, expr->span);
    }
}

/* Conversions */

/* Converts the leaves of `from` for those at the cursor, up to `count` of them. */
static void convert_leaves(Evaluator *e, const Bits *value, const Type *from, LeafCursor *target,
                           Bits *result, uint32_t count)
{
    LeafCursor source;
    leaves_start(e->checker, &source, from);
    for (uint32_t i = 0; i < count; i++) {
        Bits leaf = value[from->scalar_count == 1 ? 0 : i];
        result[i] = leaves_convert_next(target, source.run.type->scalar, leaf);
        leaves_advance(&source, 1);
    }
}

static void require_numbers(Evaluator *e, const Type *type, Span span)
{
    if (!type_can_be_constant(e->checker, type))
        refuse_operation(e, span);
}

Bits *evaluate_conversion(Evaluator *e, const Bits *value, const Type *from, const Type *to,
                          Span span)
{
    Bits *result = evaluation_take(e, to->scalar_count, span);
    if (from == to)
        return memcpy(result, value, to->scalar_count * sizeof(Bits));
    if (!to->scalar_count)
        return result;
    require_numbers(e, from, span);
    require_numbers(e, to, span);
    /* A cast takes neighbouring bit-fields as one integer, which flattened values cannot show. */
    bool is_zero = from->scalar_count == 1 && !*value;
    if ((from->scalar_count != 1 && from->scalar_count < to->scalar_count) ||
        (!is_zero &&
         (type_has_bit_fields(e->checker, from) || type_has_bit_fields(e->checker, to))))
        refuse_operation(e, span);

    LeafCursor target;
    leaves_start(e->checker, &target, to);
    bool keeps_corner = from->kind == TYPE_MATRIX && to->kind == TYPE_MATRIX &&
                        from->rows >= to->rows && from->columns >= to->columns;
    uint32_t rows = keeps_corner ? to->rows : 1;
    for (size_t row = 0; row < rows; row++)
        convert_leaves(e, value + row * from->columns, from, &target, result + row * to->columns,
                       to->scalar_count / rows);
    return result;
}

static const Bits *evaluate_construction(Evaluator *e, const Expr *expr)
{
    require_numbers(e, expr->type, expr->span);
    Bits *result = evaluation_take(e, expr->type->scalar_count, expr->span);
    Bits *next = result;
    LeafCursor target;
    leaves_start(e->checker, &target, expr->type);
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        const Type *type = expr->arguments[i]->type;
        require_numbers(e, type, expr->span);
        convert_leaves(e, evaluate_expr(e, expr->arguments[i]), type, &target, next,
                       type->scalar_count);
        next += type->scalar_count;
    }
    return result;
}

/* Operators */

/* Both operands have `type`. */
static Bits *apply_operator(Evaluator *e, Operator op, const Type *type, const Bits *left,
                            const Bits *right, Span span)
{
    Bits *result = evaluation_take(e, type->scalar_count, span);
    for (uint32_t i = 0; i < type->scalar_count; i++) {
        if (!fold_binary(op, type->scalar, left[i], right[i], &result[i]))
            evaluation_fail(e, span, "this divides an integer by zero", NULL);
    }
    return result;
}

static bool is_chain_link(const Expr *expr)
{
    return expr->kind >= EXPR_BINARY && expr->kind <= EXPR_COMMA;
}

static const Bits *evaluate_chain(Evaluator *e, const Expr *expr)
{
    uint32_t count = 0;
    for (const Expr *link = expr; is_chain_link(link); link = link->left)
        count++;
    const Expr **links = (const Expr **)evaluation_take(e, count, expr->span);
    for (uint32_t i = 0; i < count; i++, expr = expr->left)
        links[i] = expr;

    const Bits *value = evaluate_expr(e, expr);
    while (count--) {
        const Expr *link = links[count];
        if (link->kind == EXPR_SHORT_CIRCUIT && *value == (link->op == OP_OR))
            continue;
        const Bits *right = evaluate_expr(e, link->right);
        value = link->kind == EXPR_BINARY
                    ? apply_operator(e, link->op, link->left->type, value, right, link->span)
                    : right;
    }
    return value;
}

static const Bits *evaluate_select(Evaluator *e, const Expr *expr)
{
    const Bits *condition = evaluate_expr(e, expr->left);
    const Bits *if_true = evaluate_expr(e, expr->right);
    const Bits *if_false = evaluate_expr(e, expr->extra);
    Bits *result = evaluation_take(e, expr->type->scalar_count, expr->span);
    for (uint32_t i = 0; i < expr->type->scalar_count; i++)
        result[i] =
            condition[expr->left->type->scalar_count == 1 ? 0 : i] ? if_true[i] : if_false[i];
    return result;
}

/* An intrinsic with two results. The last one or both go to its `out` arguments. */
static COLD const Bits *evaluate_pair(Evaluator *e, const Expr *call)
{
    const Type *type = call->arguments[0]->type;
    const Bits *operand = evaluate_expr(e, call->arguments[0]);
    Bits *first = evaluation_take(e, type->scalar_count, call->span);
    Bits *second = evaluation_take(e, type->scalar_count, call->span);
    if (!intrinsic_evaluate_pair(call, operand, first, second))
        refuse_operation(e, call->span);
    Location outputs[MAX_FOLDED_ARGUMENTS];
    for (uint32_t i = 1; i < call->argument_count; i++)
        outputs[i] = evaluate_location(e, call->arguments[i]);
    for (uint32_t i = 1; i < call->argument_count; i++) {
        const Type *wanted = call->arguments[i]->type;
        const Bits *value = i + 1 < call->argument_count ? first : second;
        location_store(outputs[i], wanted, evaluate_conversion(e, value, type, wanted, call->span));
    }
    return first;
}

static const Bits *evaluate_intrinsic(Evaluator *e, const Expr *call)
{
    if (intrinsic_evaluation(call->intrinsic) >= EVALUATE_MODF)
        return evaluate_pair(e, call);
    const Bits *arguments[MAX_FOLDED_ARGUMENTS];
    if (!intrinsic_call_may_fold(call))
        refuse_operation(e, call->span);
    for (uint32_t i = 0; i < call->argument_count; i++)
        arguments[i] = evaluate_expr(e, call->arguments[i]);
    Bits *result = evaluation_take(e, call->type->scalar_count, call->span);
    if (!intrinsic_evaluate(call, arguments, result))
        refuse_operation(e, call->span);
    return result;
}

/* Locations */

static Bits *location_cell(Location location, uint32_t index)
{
    return &location.cells[location.positions ? location.positions[index] : index];
}

Bits *location_load(Evaluator *e, Location location, const Expr *expr)
{
    Bits *value = evaluation_take(e, expr->type->scalar_count, expr->span);
    for (uint32_t i = 0; i < expr->type->scalar_count; i++)
        value[i] = *location_cell(location, i);
    return value;
}

void location_store(Location location, const Type *type, const Bits *value)
{
    assert(!location.is_constant || !type->scalar_count);
    for (uint32_t i = 0; i < type->scalar_count; i++)
        *location_cell(location, i) = wrap_bit_field(type->scalar, location.bit_width, value[i]);
}

static Location variable_location(Evaluator *e, const Expr *expr)
{
    const Bits *known = constant_value(expr);
    if (known)
        return (Location){.cells = (Bits *)known, .is_constant = true};
    for (const LocalBinding *local = e->top.locals; local; local = local->older) {
        if (local->variable == expr->variable)
            return (Location){.cells = local->cells};
        evaluation_count_steps(e, 1, expr->span);
    }
    if (expr->type->kind != TYPE_STRUCT || expr->type->scalar_count)
        evaluation_fail(e, expr->span, "%N is not a constant", expr->variable->name);
    return (Location){.cells = evaluation_take(e, 0, expr->span)};
}

static Location element_location(Evaluator *e, const Expr *expr)
{
    const Type *whole = expr->left->type;
    Location location = evaluate_location(e, expr->left);
    Bits index = *evaluate_expr(e, expr->right);
    if (whole->kind == TYPE_OBJECT)
        refuse_operation(e, expr->span);
    uint32_t stride = expr->type->scalar_count;
    if (stride && index >= whole->scalar_count / stride)
        evaluation_fail(e, expr->right->span, "this index is out of bounds", NULL);
    location.cells = location_cell(location, (uint32_t)index * stride);
    location.positions = NULL;
    return location;
}

static Location swizzle_location(Evaluator *e, const Expr *expr)
{
    Location location = evaluate_location(e, expr->left);
    Bits *positions = evaluation_take(e, expr->type->scalar_count, expr->span);
    for (uint32_t i = 0; i < expr->type->scalar_count; i++)
        positions[i] = (Bits)(location_cell(location, expr->components[i]) - location.cells);
    location.positions = positions;
    return location;
}

/* Runs an EXPR_ASSIGN or EXPR_INCREMENT. Returns its operand, or for `x++` and `x--` a temporary
 * with the old value. */
static Location modify_location(Evaluator *e, const Expr *expr)
{
    static const Bits one = 1;
    const Type *type = expr->left->type;
    bool is_step = expr->kind == EXPR_INCREMENT;
    const Type *common = is_step ? type : expr->right->type;
    const Bits *value =
        is_step ? evaluate_conversion(e, &one, type_scalar(SCALAR_INT), type, expr->span)
                : evaluate_expr(e, expr->right);
    Location location = evaluate_location(e, expr->left);
    Bits *old = NULL;
    if (expr->op != OP_NONE) {
        bool adds = expr->op == OP_PRE_INCREMENT || expr->op == OP_POST_INCREMENT;
        Operator op = !is_step ? expr->op : adds ? OP_ADD : OP_SUBTRACT;
        old = location_load(e, location, expr->left);
        const Bits *left = evaluate_conversion(e, old, type, common, expr->span);
        value = apply_operator(e, op, common, left, value, expr->span);
        value = evaluate_conversion(e, value, common, type, expr->span);
    }
    location_store(location, type, value);
    return expr->op >= OP_POST_INCREMENT ? (Location){.cells = old} : location;
}

Location evaluate_location(Evaluator *e, const Expr *expr)
{
    enter_expr(e, expr);
    switch (expr->kind) {
    case EXPR_CONSTANT:
    case EXPR_VARIABLE: return variable_location(e, expr);
    case EXPR_INDEX: return element_location(e, expr);
    case EXPR_SWIZZLE: return swizzle_location(e, expr);
    case EXPR_FIELD: {
        Location location = evaluate_location(e, expr->left);
        const Record *record = expr->left->type->record;
        evaluation_count_steps(e, expr->field->member, expr->span);
        location.cells += leaves_before_field(record, expr->field);
        location.bit_width = expr->field->bit_width;
        return location;
    }
    case EXPR_ASSIGN:
    case EXPR_INCREMENT: return modify_location(e, expr);
    default: return (Location){.cells = (Bits *)evaluate_expr(e, expr), .is_constant = true};
    }
}

const Bits *evaluate_expr(Evaluator *e, const Expr *expr)
{
    enter_expr(e, expr);
    switch (expr->kind) {
    case EXPR_CONSTANT: return expr->constant;
    case EXPR_VARIABLE:
    case EXPR_FIELD:
    case EXPR_INDEX:
    case EXPR_SWIZZLE:
    case EXPR_ASSIGN:
    case EXPR_INCREMENT: return location_load(e, evaluate_location(e, expr), expr);
    case EXPR_UNARY: {
        const Bits *operand = evaluate_expr(e, expr->left);
        Bits *result = evaluation_take(e, expr->type->scalar_count, expr->span);
        for (uint32_t i = 0; i < expr->type->scalar_count; i++)
            result[i] = fold_unary(expr->op, expr->type->scalar, operand[i]);
        return result;
    }
    case EXPR_BINARY:
    case EXPR_SHORT_CIRCUIT:
    case EXPR_COMMA: return evaluate_chain(e, expr);
    case EXPR_CONDITIONAL:
        return evaluate_expr(e, *evaluate_expr(e, expr->left) ? expr->right : expr->extra);
    case EXPR_SELECT: return evaluate_select(e, expr);
    case EXPR_CONVERT:
        return evaluate_conversion(e, evaluate_expr(e, expr->left), expr->left->type, expr->type,
                                   expr->span);
    case EXPR_CONSTRUCT: return evaluate_construction(e, expr);
    case EXPR_CALL: return evaluate_call(e, expr);
    case EXPR_INTRINSIC: return evaluate_intrinsic(e, expr);
    default: refuse_operation(e, expr->span);
    }
}
