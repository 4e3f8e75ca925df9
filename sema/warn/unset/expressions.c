/* Takes the walk through expressions. */
#include "sema/expr/expr.h"
#include "sema/warn/unset/walk.h"

/* Places */

static Part find_variable_part(Walk *walk, const Expr *expr)
{
    if (walk->is_in_condition)
        note_subject(walk, expr, expr->variable);
    for (uint32_t i = walk->tracked_count; i--;) {
        if (walk->tracked[i].variable == expr->variable) {
            Part part = whole_part(&walk->tracked[i]);
            part.is_too_wide = !walk->summary;
            return part;
        }
    }
    return (Part){0};
}

static COLD Part narrow_to_element(Part part, const Expr *expr)
{
    uint32_t each = type_cell_count(expr->type);
    const Bits *index = constant_value(expr->right);
    if (each == part.count) {
        part.is_any_element = true;
    } else if (index && *index < part.count && (*index + 1) * each <= part.count) {
        part.first += (uint32_t)*index * each;
        part.count = each;
    } else {
        part.is_any_element = part.is_too_wide = true;
    }
    return part;
}

/* `part` is what the left operand of a member, an element or a swizzle names. */
static Part narrow_part(Walk *walk, Part part, const Expr *expr)
{
    const Type *outer = expr->left->type;
    if (outer->kind == TYPE_OBJECT) {
        read_part(walk, part, outer, expr->left->span);
        return (Part){0};
    }
    if (part.is_too_wide || part.lanes) {
        part.is_any_element |= expr->kind == EXPR_INDEX;
        part.is_too_wide = true;
    } else if (expr->kind == EXPR_INDEX) {
        part = narrow_to_element(part, expr);
    } else if (expr->kind == EXPR_FIELD) {
        part.first += field_first_cell(outer, expr->field);
        part.count = type_cell_count(expr->type);
    } else if (part.count == outer->scalar_count) {
        for (uint32_t i = 0; i < expr->type->scalar_count; i++)
            part.lanes |= 1U << expr->components[i];
    } else {
        part.is_any_element = true;
    }
    return part.count ? part : (Part){0};
}

static bool is_part_of_left(const Expr *expr)
{
    return expr->kind >= EXPR_FIELD && expr->kind <= EXPR_SWIZZLE;
}

Part walk_place(Walk *walk, const Expr *expr)
{
    if (expr->kind == EXPR_VARIABLE)
        return find_variable_part(walk, expr);
    if (!is_part_of_left(expr)) {
        walk_value(walk, expr);
        return (Part){0};
    }
    if (!walk_may_go_deeper(walk))
        return (Part){0};
    Part part = walk_place(walk, expr->left);
    if (expr->kind == EXPR_FIELD && walk->is_in_condition)
        note_subject(walk, expr, expr->field);
    if (expr->kind == EXPR_INDEX) {
        walk_value(walk, expr->extra);
        walk_value(walk, expr->right);
    }
    return part.whole ? narrow_part(walk, part, expr) : part;
}

/* Operations */

static NOINLINE void walk_assignment(Walk *walk, const Expr *expr)
{
    const Expr *place = expr->left;
    if (is_tracked_struct(walk, place->type)) {
        copy_struct(walk, place, NULL, expr->right);
        return;
    }
    Time start = walk->clock;
    if (expr->kind == EXPR_ASSIGN)
        walk_value(walk, expr->right);
    Part part = walk_place(walk, place);
    if (expr->op != OP_NONE)
        read_part(walk, part, place->type, place->span);
    if (place->type->scalar_count == 1 &&
        (place->kind == EXPR_VARIABLE || place->kind == EXPR_FIELD))
        note_flag_assignment(walk, expr);
    /* What is computed from its own unset value, as a sum is, stays unset. */
    if (part.whole &&
        (part.whole->unset_read_time <= start || part.whole->unset_read_guard != walk->now.guard))
        write_part(walk, part);
}

/* A conversion that drops the last components of a vector does not read them. */
static NOINLINE void walk_conversion(Walk *walk, const Expr *expr)
{
    const Type *from = expr->left->type;
    Part part = walk_place(walk, expr->left);
    if (!part.whole || expr->type->kind == TYPE_VOID)
        return;
    if (from->scalar_count > expr->type->scalar_count) {
        if (from->kind == TYPE_VECTOR && !part.lanes && !part.is_too_wide)
            part.count = min_u32(part.count, expr->type->scalar_count);
        else
            part.is_too_wide = true;
    }
    read_part(walk, part, from, expr->span);
}

/* Both operands are evaluated, but an unset one matters only where it is chosen. */
static NOINLINE void walk_select(Walk *walk, const Expr *expr)
{
    const Guard *guard = walk->now.guard;
    pass_guard(walk, (TestOutcome){0}, walk_condition(walk, expr->left), false);
    walk_value(walk, expr->right);
    walk_value(walk, expr->extra);
    walk->now.guard = guard;
}

static void walk_operation(Walk *walk, const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_ERROR: walk->has_given_up = true; break;
    case EXPR_ASSIGN:
    case EXPR_INCREMENT: walk_assignment(walk, expr); break;
    case EXPR_CALL:
    case EXPR_INTRINSIC: walk_call(walk, expr); break;
    case EXPR_CONVERT: walk_conversion(walk, expr); break;
    case EXPR_SELECT: walk_select(walk, expr); break;
    case EXPR_CONSTRUCT:
        for (uint32_t i = 0; i < expr->argument_count; i++)
            walk_value(walk, expr->arguments[i]);
        break;
    case EXPR_SHORT_CIRCUIT:
        walk_branch(walk, expr->left, (Arm){.expr = expr->op == OP_AND ? expr->right : NULL},
                    (Arm){.expr = expr->op == OP_AND ? NULL : expr->right}, NULL);
        break;
    case EXPR_CONDITIONAL:
        walk_branch(walk, expr->left, (Arm){.expr = expr->right}, (Arm){.expr = expr->extra}, NULL);
        break;
    case EXPR_BINARY:
    case EXPR_COMMA:
    case EXPR_POINTER_OFFSET:
        walk_value(walk, expr->left);
        walk_value(walk, expr->right);
        break;
    default: walk_value(walk, expr->left); break;
    }
}

void walk_value(Walk *walk, const Expr *expr)
{
    if (!expr || expr->kind == EXPR_CONSTANT || expr->kind == EXPR_STRING)
        return;
    if (expr->kind == EXPR_VARIABLE || is_part_of_left(expr)) {
        Part part = walk_place(walk, expr);
        if (part.whole)
            read_part(walk, part, expr->type, expr->span);
    } else if (walk_may_go_deeper(walk)) {
        walk_operation(walk, expr);
    }
}
