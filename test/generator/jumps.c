/* Makes up loops that hold little but jumps, and so are small enough for a compiler to unroll. */
#include "test/generator/generator.h"

static void add_jump(Generator *g)
{
    unsigned roll = below(g, 100);
    if (roll < 25 && g->function != g->program->entry)
        add_return(g);
    else
        add_stmt(g, roll < 60 ? BREAK : CONTINUE, NULL);
}

/* It differs from round to round, and a compiler seldom knows it. */
static Expr *random_turn(Generator *g, int64_t mask)
{
    Expr *number = make_name(g, g->counter);
    if (chance(g, 85))
        number = make_operation(g, ADD, number, random_input(g, number->type));
    return make_with_number(g, BIT_AND, number, mask);
}

static void add_fork(Generator *g, int depth);

static Stmt *random_arm(Generator *g, bool jumps, int depth)
{
    Generator outer = *g;
    Stmt *block = g->block = make_stmt(g, BLOCK, NULL);
    if (depth > 0 && chance(g, 50))
        add_fork(g, depth - 1);
    if (!jumps || chance(g, 30))
        observe_scalar(g, make_name(g, g->counter));
    if (jumps)
        add_jump(g);
    g->scope.count = outer.scope.count;
    g->block = outer.block;
    return block;
}

static void add_fork(Generator *g, int depth)
{
    if (chance(g, 25)) {
        Stmt *stmt = add_stmt(g, SWITCH, random_turn(g, 1));
        Stmt *arm = make_stmt(g, CASE, as_target(make_number(g, stmt->expr->type, 1)));
        arm->body = random_arm(g, true, depth);
        APPEND(stmt->children, arm);
        return;
    }
    Stmt *stmt = add_stmt(g, IF, make_cast(g, scalar_type(BOOL), random_turn(g, 1 + below(g, 2))));
    bool first_jumps = chance(g, 60);
    stmt->body = random_arm(g, first_jumps, depth);
    if (!first_jumps || chance(g, 20))
        stmt->otherwise = random_arm(g, true, 0);
}

/* Indexing an array by the counter earns a loop a larger budget, which its bound then exceeds. */
static void add_early_return(Generator *g, Variable *array)
{
    Expr *counter = make_name(g, g->counter);
    observe_scalar(g, make(g, INDEX, array->type->element, make_name(g, array), counter));
    Stmt *test = add_stmt(g, IF, make_with_number(g, EQUAL, counter, array->type->length - 1));
    observe_scalar(g, counter);
    g->block = test->body = make_stmt(g, BLOCK, NULL);
    add_return(g);
}

void add_jumping_loop(Generator *g)
{
    const Type *type = scalar_type(INT), *pair = array_type(type, 2);
    bool is_far = g->function != g->program->entry && chance(g, 20);
    Variable *array = is_far ? add_variable(g, pair, LOCAL, random_initializer(g, pair, 0)) : NULL;
    Generator outer = *g;
    Stmt *start = make_stmt(g, DECLARE, make_number(g, type, 0));
    g->counter = start->variable = new_variable(g, type, LOCAL);
    g->counter->is_read_only = true;
    int64_t bound = is_far ? 4000 : chance(g, 70) ? 2 : 3;
    Stmt *loop = add_stmt(g, FOR, make_with_number(g, LESS, make_name(g, g->counter), bound));
    loop->attribute = "[unroll] ";
    loop->start = start;
    loop->step = make_update(g, POSTFIX, ADD, make_name(g, g->counter), NULL);
    g->block = loop->body = make_stmt(g, BLOCK, NULL);
    if (is_far) {
        add_early_return(g, array);
    } else {
        add_fork(g, 1);
        observe_scalar(g, make_name(g, g->counter));
    }
    g->scope.count = outer.scope.count;
    g->block = outer.block;
    g->counter = outer.counter;
}
