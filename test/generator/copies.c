/* Makes up structs that start as copies from a read-only buffer, and later uses of their members.
 * A compiler may leave in the buffer whatever part of a copy is never assigned. */
#include "test/generator/generator.h"

/* The source or a struct in it, or NULL if none has the type. */
static Expr *find_in_source(Generator *g, const Type *type)
{
    Expr *part = make_name(g, g->program->source);
    while (part->type->shape == STRUCT && !same_type(part->type, type))
        part = random_element(g, part, 0);
    return same_type(part->type, type) ? part : NULL;
}

Expr *find_copy(Generator *g, const Type *type)
{
    if (!g->favours_copies || type->shape != STRUCT || !sees_globals(g) || chance(g, 20))
        return NULL;
    Expr *stored = find_stored_record(g, type, 0);
    return stored ? stored : find_in_source(g, type);
}

/* The list takes its arrays and structs from the original, and its numbers from the input. */
Expr *list_members(Generator *g, Expr *original)
{
    const Type *type = original->type;
    Expr *list = make(g, INITIALIZER_LIST, type, NULL, NULL);
    for (unsigned i = 0, first = 0; i < type->members.count; i++) {
        const Type *member = type->members.items[i].type;
        Expr *part = is_numeric(member) ? random_input(g, member)
                                        : make_pick(g, original, member, first, format(".m%u", i));
        APPEND(list->operands, part);
        first += member->count;
    }
    return list;
}

/* The latest variable that may be a copy, or NULL. */
static Variable *find_copy_in_scope(Generator *g)
{
    for (size_t i = g->scope.count; i--;) {
        Variable *variable = g->scope.items[i];
        if (variable->storage != EXTERNAL && variable->storage != GROUPSHARED &&
            same_type(variable->type, g->program->record) && chance(g, 80))
            return variable;
    }
    return NULL;
}

static Expr *random_scalar_in(Generator *g, Expr *whole)
{
    while (whole->type->shape != SCALAR)
        whole = random_element(g, whole, 0);
    return whole;
}

static void assign_member(Generator *g, Expr *copy)
{
    const Type *type = copy->type;
    unsigned index = below(g, (unsigned)type->members.count), first = 0;
    for (unsigned i = 0; i < index; i++)
        first += type->members.items[i].type->count;
    Expr *member = pick_member(g, copy, index, first);
    if (chance(g, 60))
        member = random_scalar_in(g, member);
    Expr *value = random_expr(g, member->type, 0);
    add_stmt(g, EVALUATE, make_update(g, ASSIGN, NO_OPERATOR, member, value));
}

/* Calls some function that has the struct as its object or as a parameter, if there is one. */
static void pass_copy(Generator *g, Expr *copy)
{
    Function *function = ONE_IN(g, g->functions);
    bool takes_it = function->owner && same_type(function->owner, copy->type);
    for (size_t i = 0; i < function->parameters.count; i++)
        takes_it |= same_type(function->parameters.items[i]->type, copy->type);
    if (!takes_it)
        return;
    g->focus = copy;
    add_call(g, function);
    g->focus = NULL;
}

static void move_whole_bytes(Generator *g, Expr *copy)
{
    Expr *bytes = as_target(make_name(g, g->program->bytes));
    if (chance(g, 60))
        add_stmt(g, EVALUATE, make(g, STORE, void_type(), bytes, copy));
    else
        add_variable(g, copy->type, LOCAL, make(g, LOAD, copy->type, bytes, NULL));
}

void add_copy(Generator *g)
{
    const Type *type = g->program->record;
    add_variable(g, type, chance(g, 85) ? LOCAL : STATIC, random_initializer(g, type, 0));
}

void use_copy(Generator *g)
{
    Variable *variable = find_copy_in_scope(g);
    if (!variable)
        return;
    unsigned roll = below(g, 100);
    if (roll < 50 && !variable->is_read_only)
        assign_member(g, make_name(g, variable));
    else if (roll < 80 && !variable->is_read_only && g->functions.count && g->budget > 0)
        pass_copy(g, make_name(g, variable));
    if (g->program->bytes && sees_globals(g) && chance(g, 35))
        move_whole_bytes(g, make_name(g, variable));
    if (sees_globals(g) && chance(g, 25))
        variable = g->program->source;
    observe_scalar(g, random_scalar_in(g, make_name(g, variable)));
}
