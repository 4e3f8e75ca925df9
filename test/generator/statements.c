/* Makes up statements. Each function keeps a hash of the values it saw and the paths it took. */
#include "test/generator/generator.h"

enum { OBSERVED_SCALARS = 3, LONG_CHAIN = 18 };

static int random_depth(Generator *g)
{
    return chance(g, g->mix.deep) ? 2 : 1;
}

static void add_to_hash(Generator *g, Expr *number)
{
    Expr *scaled = make_with_number(g, MULTIPLY, make_name(g, g->hash), 31);
    Expr *sum = make_operation(g, ADD, scaled, number);
    add_stmt(g, EVALUATE, make_update(g, ASSIGN, NO_OPERATOR, make_name(g, g->hash), sum));
}

void observe_scalar(Generator *g, Expr *expr)
{
    Scalar scalar = expr->type->scalars[0];
    if (is_float(scalar)) {
        expr = make_cast(g, scalar_type(scalar == HALF ? FLOAT : scalar), expr);
        expr = make_cast(g, scalar_type(INT), make_with_number(g, MULTIPLY, expr, 16));
    } else if (scalar_traits[scalar].bytes == 8 && chance(g, 50)) {
        expr = make_with_number(g, SHIFT_RIGHT, expr, 32);
    }
    add_to_hash(g, make_cast(g, scalar_type(UINT), expr));
}

void observe_variables(Generator *g, size_t first_in_scope)
{
    for (size_t i = first_in_scope; i < g->scope.count; i++) {
        Variable *variable = g->scope.items[i];
        if ((variable->is_read_only && variable->storage != CONST) || variable == g->hash)
            continue;
        unsigned count = variable->type->count, first = below(g, count);
        for (unsigned j = 0; j < OBSERVED_SCALARS && j < count; j++) {
            if (j && chance(g, g->mix.ignored))
                continue;
            observe_scalar(g, scalar_at(g, make_name(g, variable), (first + j) % count));
        }
    }
}

/* A value that is kept too long, or a store that is lost, shows only where one place is used again.
 */
void visit_busy_scalar(Generator *g)
{
    if (!g->busy || !sees_globals(g) || chance(g, 60))
        return;
    const Type *type = g->busy->type;
    Operator op = type->scalars[0] == BOOL ? BIT_XOR : ADD;
    if (chance(g, 30))
        observe_scalar(g, g->busy);
    else
        add_stmt(g, EVALUATE, make_update(g, ASSIGN, op, g->busy, make_number(g, type, 1)));
}

void add_random_variable(Generator *g)
{
    const Type *type = random_type(g);
    if (type->is_opaque && type->count <= 2 && chance(g, 25)) {
        type = array_type(type, 2);
        add_variable(g, type, LOCAL, random_opaque_list(g, type, 0));
        return;
    }
    Storage storage = type->is_opaque || chance(g, 82) ? LOCAL : chance(g, 40) ? STATIC : CONST;
    Expr *initializer = random_initializer(g, type, random_depth(g));
    add_variable(g, type, storage, initializer)->is_read_only = storage == CONST;
}

/* The result goes in a variable, so that it is observed. */
void add_call(Generator *g, Function *function)
{
    Expr *call = random_call(g, function, 1);
    if (call->type->shape == VOID)
        add_stmt(g, EVALUATE, call);
    else
        add_variable(g, call->type, LOCAL, call);
}

/* A hash that is local to the function leaves with the result. */
void add_return(Generator *g)
{
    const Type *type = g->function->result;
    Expr *value = type->shape == VOID ? NULL : random_expr(g, type, 1);
    if (value && g->hash->storage == LOCAL) {
        Expr *hash = make_name(g, g->hash);
        if (is_float(type->scalars[0]))
            hash = make_with_number(g, REMAINDER, hash, 13);
        value = make_operation(g, ADD, value, make_cast(g, type, hash));
    }
    add_stmt(g, RETURN, value);
}

static void add_exit(Generator *g)
{
    if (g->may_continue && chance(g, 40))
        add_stmt(g, CONTINUE, NULL);
    else if (g->may_break && chance(g, 65))
        add_stmt(g, BREAK, NULL);
    else if (g->function != g->program->entry)
        add_return(g);
}

static Stmt *random_block(Generator *g, unsigned count, unsigned exit_percent, int depth)
{
    Stmt *outer = g->block, *block = make_stmt(g, BLOCK, NULL);
    size_t outer_scope = g->scope.count;
    g->block = block;
    if (chance(g, 40))
        add_to_hash(g, make_number(g, g->hash->type, 1 + below(g, 99)));
    visit_busy_scalar(g);
    if (g->may_continue && g->functions.count && chance(g, g->mix.calls))
        add_stmt(g, EVALUATE, random_call(g, ONE_IN(g, g->functions), 1));
    if (g->ticket && chance(g, 35))
        add_resource_statement(g);
    if (g->favours_copies && chance(g, 50))
        use_copy(g);
    add_statements(g, count, depth - 1);
    observe_variables(g, outer_scope);
    if (chance(g, exit_percent))
        add_exit(g);
    g->scope.count = outer_scope;
    g->block = outer;
    return block;
}

static Stmt *random_if(Generator *g, int depth)
{
    Stmt *stmt = make_stmt(g, IF, random_condition(g, (int)below(g, 3)));
    stmt->body = random_block(g, below(g, 3), 45, depth);
    if (chance(g, 20))
        stmt->otherwise = random_if(g, depth);
    else if (chance(g, 40))
        stmt->otherwise = random_block(g, below(g, 3), 25, depth);
    return stmt;
}

/* A compiler must lay a long `else if` chain flat. Most arms here are empty and never taken. */
static Stmt *lengthen_chain(Generator *g, Stmt *chain)
{
    for (unsigned i = 0; i < LONG_CHAIN; i++) {
        Expr *number = random_input(g, scalar_type(INT));
        Stmt *arm = make_stmt(g, IF, make_with_number(g, EQUAL, number, 7 + i));
        arm->body = make_stmt(g, BLOCK, NULL);
        arm->otherwise = chain;
        chain = arm;
    }
    return chain;
}

static Stmt *random_switch(Generator *g, int depth)
{
    Scalar scalar = random_scalar(g);
    const Type *type = scalar_type(is_integer(scalar) ? scalar : INT);
    Expr *selector = make_with_number(g, BIT_AND, random_expr(g, type, (int)below(g, 2)), 3);
    uint64_t least = chance(g, 30) ? random_cell(g, type->scalars[0]).bits : 0;
    if (least)
        selector = make_with_number(g, ADD, selector, (int64_t)least);
    Stmt *stmt = make_stmt(g, SWITCH, selector);
    unsigned count = 1 + below(g, 4), first = below(g, 4), default_index = below(g, 5);
    bool could_break = g->may_break;
    g->may_break = true;
    for (unsigned i = 0; i < count; i++) {
        int64_t number = (int64_t)(least + (first + i * 3) % 4);
        Expr *label = i == default_index ? NULL : make_number(g, type, number);
        Stmt *arm = make_stmt(g, CASE, label);
        if (label)
            label->is_target = true;
        if (chance(g, 85))
            arm->body = random_block(g, below(g, 2), 55, depth);
        APPEND(stmt->children, arm);
    }
    g->may_break = could_break;
    return stmt;
}

/* The way out of a loop whose own condition does not end it. */
static Stmt *random_way_out(Generator *g)
{
    if (g->function == g->program->entry || chance(g, 60))
        return make_stmt(g, BREAK, NULL);
    Stmt *outer = g->block, *block = g->block = make_stmt(g, BLOCK, NULL);
    size_t outer_scope = g->scope.count;
    add_return(g);
    g->scope.count = outer_scope;
    g->block = outer;
    return block;
}

/* Moves a loop's condition into its body. A `for` with a fixed count may get in its place a bound
 * that it never reaches, on either side of what a compiler will unroll. The last is so far that
 * the loop loses its hint, which lavapipe would be very slow to obey. */
static void test_in_body(Generator *g, Stmt *loop, Expr *fixed_counter)
{
    static const int far_bounds[] = {5, 8, 12, 5000};
    Stmt *test = make_stmt(g, IF, loop->expr);
    test->body = loop->body;
    test->otherwise = random_way_out(g);
    loop->body = test;
    if (loop->kind != FOR)
        loop->expr = make_number(g, test->expr->type, 1);
    else if (fixed_counter && chance(g, 70))
        loop->expr = make_with_number(g, LESS, fixed_counter, ONE_OF(g, far_bounds));
    else
        loop->expr = NULL;
}

/* A counter that the body cannot change ends every loop within three rounds. */
static Stmt *random_loop(Generator *g, int depth)
{
    static const StmtKind kinds[] = {FOR, FOR, FOR, WHILE, DO};
    static const char *const attributes[] = {"", "", "[unroll] ", "[unroll] ", "[loop] "};
    const Type *type = scalar_type(chance(g, 60) ? INT : UINT);
    Expr *bound = chance(g, 60) ? make_number(g, type, chance(g, 80) ? 2 : below(g, 4))
                                : make_with_number(g, BIT_AND, random_expr(g, type, 0), 3);
    Stmt *stmt = make_stmt(g, ONE_OF(g, kinds), NULL);
    stmt->attribute = ONE_OF(g, attributes);
    Stmt *start = make_stmt(g, DECLARE, make_number(g, type, 0));
    Variable *counter = start->variable = new_variable(g, type, LOCAL);
    size_t outer_scope = g->scope.count - 1;
    counter->is_read_only = true;
    Expr *count =
        make_update(g, stmt->kind == DO ? PREFIX : POSTFIX, ADD, make_name(g, counter), NULL);
    if (stmt->kind == FOR) {
        stmt->start = start;
        stmt->step = count;
        if (chance(g, 15))
            stmt->step = make(g, COMMA, type, random_update(g, 0), count);
        count = make_name(g, counter);
    } else {
        APPEND(g->block->children, start);
    }
    Expr *condition = make_operation(g, LESS, count, bound);
    if (chance(g, 15)) {
        condition = make(g, SHORT_CIRCUIT, condition->type, condition, random_condition(g, 1));
        condition->op = AND;
    }

    Generator outer = *g;
    g->may_break = g->may_continue = true;
    g->counter = counter;
    stmt->body = random_block(g, 1 + below(g, 3), 8, depth);
    g->counter = outer.counter;
    g->may_break = outer.may_break;
    g->may_continue = outer.may_continue;
    g->scope.count = outer_scope;

    stmt->expr = stmt->kind == DO && chance(g, 25) ? make_number(g, condition->type, 0) : condition;
    if (stmt->kind != DO && chance(g, 25)) {
        bool is_fixed = bound->kind == LITERAL && condition->kind == OPERATION && stmt->step &&
                        stmt->step->kind == POSTFIX;
        test_in_body(g, stmt, is_fixed ? make_name(g, counter) : NULL);
    }
    return stmt;
}

static void add_control_flow(Generator *g, int depth)
{
    static const char *const attributes[] = {"", "", "", "", "[branch] ", "[flatten] "};
    if (chance(g, 10)) {
        add_jumping_loop(g);
        return;
    }
    unsigned roll = below(g, 100);
    Stmt *stmt;
    if (roll < (g->may_continue ? 60U : 40U)) {
        stmt = random_if(g, depth);
        if (chance(g, 2))
            stmt = lengthen_chain(g, stmt);
        stmt->attribute = ONE_OF(g, attributes);
    } else {
        stmt = roll < 80 ? random_loop(g, depth) : random_switch(g, depth);
    }
    APPEND(g->block->children, stmt);
}

void add_statements(Generator *g, unsigned count, int depth)
{
    for (; count && g->budget > 0; count--) {
        g->budget--;
        if (chance(g, g->mix.weaves) && g->palette[0] != BOOL)
            observe_scalar(g, random_weave(g, g->palette[0], 1, 3));
        else if (g->ticket && chance(g, g->counter ? 50 : 25))
            add_resource_statement(g);
        else if (depth > 0 && chance(g, g->mix.control_flow))
            add_control_flow(g, depth);
        else if (g->functions.count && chance(g, g->mix.calls))
            add_stmt(g, EVALUATE, random_call(g, ONE_IN(g, g->functions), 1));
        else if (chance(g, 80))
            add_stmt(g, EVALUATE, random_update(g, random_depth(g)));
        else
            add_random_variable(g);
    }
}
