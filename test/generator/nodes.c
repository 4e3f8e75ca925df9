/* Builds the nodes of a program, and simplifies them. */
#include "test/generator/generator.h"

Expr *make(Generator *g, ExprKind kind, const Type *type, Expr *first, Expr *second)
{
    Expr *expr = allocate(sizeof *expr);
    *expr = (Expr){.kind = kind, .type = type};
    if (first)
        APPEND(expr->operands, first);
    if (second)
        APPEND(expr->operands, second);
    APPEND(g->program->expressions, expr);
    return expr;
}

Expr *make_literal(Generator *g, Scalar scalar, Cell cell)
{
    Expr *expr = make(g, LITERAL, scalar_type(scalar), NULL, NULL);
    expr->literal = cell;
    expr->is_implicit = is_float(scalar) || (is_integer(scalar) && cell.bits < 100);
    return expr;
}

Expr *make_number(Generator *g, const Type *type, int64_t number)
{
    return make_cast(g, type, make_literal(g, type->scalars[0], cell_of(type->scalars[0], number)));
}

Expr *make_name(Generator *g, Variable *variable)
{
    Expr *expr = make(g, VARIABLE, variable->type, NULL, NULL);
    expr->variable = variable;
    return expr;
}

Expr *make_cast(Generator *g, const Type *type, Expr *operand)
{
    const Type *from = operand->type;
    if (same_type(type, from))
        return operand;
    Expr *expr = make(g, CAST, type, operand, NULL);
    expr->is_implicit =
        is_numeric(type) && chance(g, 50) &&
        (from->shape == SCALAR || (from->shape == type->shape && from->count == type->count));
    return expr;
}

Expr *make_operation(Generator *g, Operator op, Expr *left, Expr *right)
{
    bool compares = op >= EQUAL && op <= GREATER_EQUAL;
    Expr *expr =
        make(g, OPERATION, compares ? with_scalar(left->type, BOOL) : left->type, left, right);
    expr->op = op;
    return expr;
}

Expr *make_with_number(Generator *g, Operator op, Expr *left, int64_t right)
{
    return make_operation(g, op, left, make_number(g, left->type, right));
}

Expr *make_thread(Generator *g)
{
    return make_pick(g, make_name(g, visible_input(g)), scalar_type(INT), THREAD_COMPONENT, ".y");
}

Expr *named(Expr *expr, const char *intrinsic)
{
    expr->text = intrinsic;
    return expr;
}

Expr *as_target(Expr *expr)
{
    expr->is_target = true;
    bool is_part = expr->kind == PICK || expr->kind == INDEX;
    if (is_part && expr->operands.items[0]->type->shape != RESOURCE)
        as_target(expr->operands.items[0]);
    return expr;
}

Expr *make_update(Generator *g, ExprKind kind, Operator op, Expr *target, Expr *value)
{
    Expr *expr = make(g, kind, target->type, as_target(target), value);
    expr->op = op;
    return expr;
}

Expr *make_pick(Generator *g, Expr *whole, const Type *type, unsigned first, const char *text)
{
    Expr *expr = make(g, PICK, type, whole, NULL);
    expr->text = text;
    for (unsigned i = 0; i < type->count; i++)
        expr->picks[i] = (uint8_t)(first + i);
    return expr;
}

Stmt *make_stmt(Generator *g, StmtKind kind, Expr *expr)
{
    Stmt *stmt = allocate(sizeof *stmt);
    *stmt = (Stmt){.kind = kind, .expr = expr, .attribute = ""};
    APPEND(g->program->statements, stmt);
    return stmt;
}

Stmt *add_stmt(Generator *g, StmtKind kind, Expr *expr)
{
    Stmt *stmt = make_stmt(g, kind, expr);
    APPEND(g->block->children, stmt);
    return stmt;
}

Declaration *add_declaration(Generator *g)
{
    Declaration *declaration = allocate(sizeof *declaration);
    declaration->position = g->program->declarations.count;
    APPEND(g->program->declarations, declaration);
    return declaration;
}

/* Variables that share a bit only make more expressions look undefined. */
Variable *new_variable(Generator *g, const Type *type, Storage storage)
{
    Variable *variable = allocate(sizeof *variable);
    *variable = (Variable){.type = type, .storage = storage};
    if (storage >= STATIC) {
        variable->name = format("p%u_g%u", g->program->seed, g->name_count++);
        variable->bit = FIRST_GLOBAL_BIT + g->global_count++ % (FIRST_LOCAL_BIT - FIRST_GLOBAL_BIT);
    } else {
        variable->name = format("v%u", g->name_count++);
        variable->bit = FIRST_LOCAL_BIT + g->local_count++ % (BIT_COUNT - FIRST_LOCAL_BIT);
    }
    APPEND(g->scope, variable);
    return variable;
}

Variable *add_external(Generator *g, const Type *type, const char *name)
{
    Variable *variable = new_variable(g, type, EXTERNAL);
    variable->name = format("p%u_%s", g->program->seed, name);
    variable->is_read_only = true;
    return variable;
}

Variable *add_variable(Generator *g, const Type *type, Storage storage, Expr *initializer)
{
    Stmt *stmt = add_stmt(g, DECLARE, initializer);
    return stmt->variable = new_variable(g, type, storage);
}

static bool is_cast_of(const Expr *expr, ExprKind kind)
{
    return (expr->kind == CAST ? expr->operands.items[0] : expr)->kind == kind;
}

/* An operand, or else the input, or else zero. */
static Expr *simpler_than(Generator *g, const Expr *expr)
{
    const Program *program = g->program;
    for (size_t i = 0; expr->kind != LOAD && i < expr->operands.count; i++) {
        if (same_type(expr->operands.items[i]->type, expr->type))
            return expr->operands.items[i];
    }
    if (expr->type->is_opaque)
        return expr->type->simplest;
    if (expr->type->shape == VOID)
        return make_number(g, scalar_type(INT), 0);
    const Expr *inner = expr->kind == CAST ? expr->operands.items[0] : expr;
    if (inner->variable == program->input ||
        (inner->kind == PICK && inner->operands.items[0]->variable == program->input))
        return make_number(g, expr->type, 0);
    Expr *input = make_pick(g, make_name(g, program->input), scalar_type(INT), 0, ".x");
    return make_cast(g, expr->type, input);
}

bool simplify_expression(Program *program, Expr *expr)
{
    if (expr->is_target || is_cast_of(expr, LITERAL) ||
        (expr->type->is_opaque && !expr->type->simplest))
        return false;
    *expr = *simpler_than(&(Generator){.program = program}, expr);
    expr->is_target = false;
    return true;
}
