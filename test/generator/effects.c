/* Makes up expressions with side effects: assignments, stores, atomics and calls. */
#include "test/generator/generator.h"

/* Declares a variable if none suits. */
Expr *writable_place(Generator *g, const Type *type, int depth)
{
    Expr *place = find_place(g, type, true, depth - 1);
    return as_target(place ? place
                           : make_name(g, add_variable(g, type, LOCAL, random_input(g, type))));
}

static Expr *random_atomic(Generator *g, Expr *place, int depth)
{
    static const struct {
        Operator op;
        const char *name;
    } atomics[] = {{ADD, "Add"},     {MIN, "Min"},   {MAX, "Max"},    {NO_OPERATOR, "Exchange"},
                   {BIT_AND, "And"}, {BIT_OR, "Or"}, {BIT_XOR, "Xor"}};
    enum { FLOAT_ATOMICS = 4 };
    unsigned choice =
        below(g, place->type->scalars[0] == FLOAT ? FLOAT_ATOMICS : COUNT_OF(atomics));
    Expr *expr = make(g, ATOMIC, void_type(), place, random_expr(g, place->type, depth));
    Expr *original = writable_place(g, place->type, depth);
    APPEND(expr->operands, original);
    expr->op = atomics[choice].op;
    return named(expr, format("Interlocked%s", atomics[choice].name));
}

Expr *random_update(Generator *g, int depth)
{
    if (g->program->bytes && sees_globals(g) && chance(g, 20)) {
        Expr *place = random_bytes(g, depth);
        return make(g, STORE, void_type(), place, random_expr(g, place->type, depth));
    }
    Expr *shared = chance(g, 40) ? find_atomic_place(g) : NULL;
    if (shared)
        return random_atomic(g, shared, depth);
    Expr *target = random_place(g, true, depth);
    const Type *type = target->type;
    if (!is_numeric(type) || chance(g, 40))
        return make_update(g, ASSIGN, NO_OPERATOR, target, random_expr(g, type, depth));
    if (type->scalars[0] == BOOL) {
        Operator op = (Operator)(BIT_AND + below(g, BIT_XOR - BIT_AND + 1));
        return make_update(g, ASSIGN, op, target, random_expr(g, type, depth));
    }
    if (chance(g, 25)) {
        ExprKind kind = chance(g, 50) ? PREFIX : POSTFIX;
        return make_update(g, kind, chance(g, 50) ? ADD : SUBTRACT, target, NULL);
    }
    Operator op = random_arithmetic(g, type->scalars[0]);
    return make_update(g, ASSIGN, op, target, random_right_operand(g, op, type, depth + 1));
}

/* The arguments that follow will often read, change or pass this place again. */
static Expr *passed_place(Generator *g, const Type *type, int depth)
{
    Expr *place = writable_place(g, type, depth);
    if (g->program->family->favours_calls && (!g->focus || chance(g, 30)))
        g->focus = place;
    return place;
}

static Expr *random_argument(Generator *g, const Function *function, size_t index, int depth)
{
    const Variable *parameter = function->parameters.items[index];
    const Type *type = parameter->type;
    if (index == 0 && function->takes_hash)
        return as_target(make_name(g, g->hash));
    if (parameter == function->input)
        return make_name(g, visible_input(g));
    if (parameter->storage == IN) {
        Expr *copy = find_copy(g, type);
        if (copy)
            return copy;
        bool meddles = g->focus && depth > 0 && chance(g, 50);
        return meddles ? random_effect(g, type, depth) : random_expr(g, type, depth - 1);
    }
    if (is_numeric(type) && !type->is_divided && chance(g, 15))
        type = with_scalar(type, random_scalar(g));
    return passed_place(g, type, depth);
}

Expr *random_call(Generator *g, Function *function, int depth)
{
    Expr *expr = make(g, CALL, function->result, NULL, NULL);
    expr->function = function;
    g->budget--;
    Expr *outer_focus = g->focus;
    Expr *object = function->owner ? passed_place(g, function->owner, depth) : NULL;
    for (size_t i = 0; i < function->parameters.count; i++) {
        Expr *argument = random_argument(g, function, i, depth);
        APPEND(expr->operands, argument);
    }
    if (object)
        APPEND(expr->operands, object);
    g->focus = outer_focus;
    return expr;
}

Expr *random_effect(Generator *g, const Type *type, int depth)
{
    if (!g->function)
        return NULL;
    Expr *effect = g->functions.count && g->budget > 0 && chance(g, 55)
                       ? random_call(g, ONE_IN(g, g->functions), depth)
                       : random_update(g, depth - 1);
    if (same_type(effect->type, type))
        return effect;
    if (effect->type->shape == VOID || type->is_opaque || chance(g, 10))
        return make(g, COMMA, type, effect, random_expr(g, type, depth - 1));
    return random_conversion(g, effect, type);
}
