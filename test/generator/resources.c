/* Makes up resources and tickets, and the ways in which they travel through a program. */
#include <assert.h>

#include "test/generator/generator.h"

/* Declaring them */

static Variable *add_resource(Generator *g, const Type *type, const Type *element)
{
    Program *program = g->program;
    Variable *variable = add_external(g, type, format("r%zu", program->resources.count));
    variable->declaration = allocate(sizeof(Declaration));
    for (unsigned i = 0; i < type->count; i++) {
        Descriptor *descriptor = allocate(sizeof *descriptor);
        for (unsigned j = 0; j < RESOURCE_LENGTH; j++)
            descriptor->initial[j] = random_value(g, element);
        variable->value.cells[i].bits = program->descriptors.count;
        APPEND(program->descriptors, descriptor);
    }
    APPEND(program->resources, variable);
    return variable;
}

/* There are at least two globals of the type, so that a choice is one between descriptors. */
const Type *add_resources(Generator *g, View view, const Type *element)
{
    Type *type = resource_type(view, element);
    type->simplest = as_target(make_name(g, add_resource(g, type, element)));
    bool has_arrays = g->program->family->favours_resources;
    add_resource(g, has_arrays ? descriptor_array_type(type) : type, element);
    if (has_arrays && view != WRITABLE_RECORDS && chance(g, 50))
        add_resource(g, descriptor_array_type(type), element);
    APPEND(g->opaque_types, type);
    return type;
}

void add_ticket_type(Generator *g)
{
    Type *type = ticket_type();
    type->simplest = make(g, LITERAL, type, NULL, NULL);
    g->ticket = type;
    APPEND(g->opaque_types, type);
}

/* Expressions */

static Expr *random_ticket(Generator *g, int depth)
{
    if (chance(g, 20))
        return make(g, LITERAL, g->ticket, NULL, NULL);
    const Type *type = scalar_type(UINT);
    Expr *number = depth > 0 ? random_expr(g, type, 0) : random_input(g, type);
    if (chance(g, 60))
        number = make_operation(g, ADD, number, make_cast(g, type, make_thread(g)));
    Expr *ticket = make(g, NON_UNIFORM, g->ticket, number, NULL);
    ticket->spelling = chance(g, 25) ? MARKED_FIRST : PLAINLY;
    return ticket;
}

/* The threads that are in one round of a loop agree on its counter. */
static Expr *uniform_index(Generator *g)
{
    Expr *number = g->counter
                       ? make_name(g, g->counter)
                       : make_pick(g, make_name(g, visible_input(g)), scalar_type(INT), 0, ".x");
    return make_with_number(g, REMAINDER, make_cast(g, scalar_type(UINT), number),
                            DESCRIPTOR_ARRAY_LENGTH);
}

Expr *random_descriptor(Generator *g, Expr *array, int depth)
{
    unsigned roll = below(g, 100);
    Expr *index = roll < 35   ? make_number(g, scalar_type(UINT), below(g, DESCRIPTOR_ARRAY_LENGTH))
                  : roll < 55 ? uniform_index(g)
                  : depth < 0 ? random_ticket(g, depth)
                              : random_expr(g, g->ticket, depth > 0 ? depth - 1 : -1);
    return make(g, INDEX, array->type->element, array, index);
}

Expr *redeem_ticket(Generator *g, Expr *ticket)
{
    Variable *array;
    do
        array = ONE_IN(g, g->program->resources);
    while (!array->type->is_descriptor_array);
    return make(g, INDEX, array->type->element, make_name(g, array), ticket);
}

/* A texture has one level, so a sample gives the same whatever its derivatives are. To take them
 * needs four threads. */
Expr *index_resource(Generator *g, Expr *resource, Expr *index)
{
    Expr *expr = make(g, INDEX, resource->type->element, resource, index);
    Spelling last = g->program->family->threads == 4 ? BY_SAMPLE : BY_SAMPLE_LEVEL;
    if (resource->type->view == TEXTURE)
        expr->spelling = (Spelling)below(g, last + 1);
    return expr;
}

static Expr *random_resource(Generator *g, const Type *type, int depth)
{
    for (;;) {
        Variable *variable = ONE_IN(g, g->program->resources);
        if (same_type(variable->type, type))
            return make_name(g, variable);
        if (variable->type->is_descriptor_array && same_type(variable->type->element, type))
            return random_descriptor(g, make_name(g, variable), depth);
    }
}

/* A new value, rather than one that a variable holds. */
Expr *random_opaque(Generator *g, const Type *type, int depth)
{
    if (type->shape == TICKET)
        return random_ticket(g, depth);
    if (type->shape == RESOURCE)
        return random_resource(g, type, depth);
    assert(type->shape == STRUCT);
    Expr *call = make(g, CALL, type, make_name(g, visible_input(g)), NULL);
    call->function = type->simplest->function;
    return call;
}

static void add_to_list(Generator *g, Expr *list, const Type *type, int depth)
{
    if (type->shape == ARRAY) {
        for (unsigned i = 0; i < type->length; i++)
            add_to_list(g, list, type->element, depth);
    } else {
        Expr *item = random_expr(g, type, depth);
        APPEND(list->operands, item);
    }
}

/* An initializer list for an opaque struct or array. */
Expr *random_opaque_list(Generator *g, const Type *type, int depth)
{
    Expr *list = make(g, INITIALIZER_LIST, type, NULL, NULL);
    if (type->shape == ARRAY)
        add_to_list(g, list, type, depth);
    for (size_t i = 0; i < type->members.count; i++)
        add_to_list(g, list, type->members.items[i].type, depth > 0 ? 0 : depth);
    return list;
}

/* Often reads a whole struct from a buffer of them, which a compiler may put off. */
Expr *find_stored_record(Generator *g, const Type *type, int depth)
{
    if (!g->record_buffer || !same_type(g->record_buffer->element, type) || chance(g, 45))
        return NULL;
    Expr *buffer = random_expr(g, g->record_buffer, depth < 0 ? depth : (int)below(g, 2));
    return random_element(g, buffer, depth - 1);
}

static Expr *either(Generator *g, Expr *first, Expr *second)
{
    Expr *choice = make(g, CONDITIONAL, first->type, random_condition(g, 0), first);
    APPEND(choice->operands, second);
    return choice;
}

/* Statements */

static void add_assignment(Generator *g, Expr *target, Expr *value)
{
    add_stmt(g, EVALUATE, make_update(g, ASSIGN, NO_OPERATOR, target, value));
}

static void add_swap(Generator *g, Expr *first, Expr *second)
{
    Variable *kept = add_variable(g, first->type, LOCAL, first);
    g->scope.count--;
    add_assignment(g, first, second);
    add_assignment(g, second, make_name(g, kept));
}

/* Reads a struct from a buffer that is chosen at run time, and has it meet another at a merge. */
static void add_chosen_record(Generator *g)
{
    const Type *type = g->record_buffer, *record = type->element;
    Expr *first = random_opaque(g, type, 0), *second = random_expr(g, type, 0);
    Variable *buffer = add_variable(g, type, LOCAL, either(g, first, second));
    Expr *value = random_element(g, make_name(g, buffer), 0);
    if (chance(g, 30))
        value = either(g, value, random_expr(g, record, 0));
    Expr *place = make_name(g, add_variable(g, record, LOCAL, value));
    if (chance(g, 50))
        return;
    if (chance(g, 70))
        place = random_element(g, place, 0);
    Expr *update = make_update(g, ASSIGN, NO_OPERATOR, place, random_expr(g, place->type, 0));
    Stmt *stmt = add_stmt(g, IF, random_condition(g, 0));
    stmt->attribute = chance(g, 50) ? "[branch] " : "";
    stmt->body = make_stmt(g, EVALUATE, update);
}

/* Most often changes an opaque variable, perhaps after using what it held. In a loop, that value
 * came over the back edge. */
void add_resource_statement(Generator *g)
{
    if (g->record_buffer && chance(g, 25)) {
        add_chosen_record(g);
        return;
    }
    Expr *target = NULL;
    for (unsigned attempts = 3; !target && attempts; attempts--)
        target = find_place(g, ONE_IN(g, g->opaque_types), true, 0);
    if (!target)
        return;
    const Type *type = as_target(target)->type;
    if (chance(g, g->counter ? 60 : 20))
        observe_scalar(g, scalar_at(g, target, below(g, type->count)));
    if (chance(g, 25))
        add_swap(g, target, writable_place(g, type, 1));
    else
        add_assignment(g, target,
                       chance(g, 50) ? random_opaque(g, type, 1)
                                     : random_expr(g, type, (int)below(g, 2)));
}
