/* Makes up functions and methods. */
#include "test/generator/generator.h"

enum { NESTING = 4 };

static Function *begin_function(Generator *g, Declaration *declaration, const Type *result)
{
    Function *function = allocate(sizeof *function);
    *function = (Function){
        .name = format("p%u_f%u", g->program->seed, g->name_count++),
        .attribute = "",
        .result = result,
        .may_be_constexpr = has_const_inputs(g->program),
        .body = make_stmt(g, BLOCK, NULL),
    };
    function->body->is_essential = true;
    APPEND(declaration->functions, function);
    g->function = function;
    g->block = function->body;
    g->local_count = 0;
    return function;
}

static void add_local_hash(Generator *g)
{
    g->hash = add_variable(g, scalar_type(UINT), LOCAL, make_number(g, scalar_type(UINT), 1));
}

/* Each thread sets its own part of a divided place. */
static void give_first_value(Generator *g, Expr *place)
{
    const Type *type = place->type;
    if (!type->is_divided) {
        Expr *assignment = make_update(g, ASSIGN, NO_OPERATOR, place, random_input(g, type));
        assignment->is_target = true;
        add_stmt(g, EVALUATE, assignment)->is_essential = true;
    } else if (type->shape != STRUCT) {
        give_first_value(g, random_element(g, place, -1));
    } else {
        for (unsigned i = 0, first = 0; i < type->members.count; i++) {
            const Type *member = type->members.items[i].type;
            give_first_value(g, make_pick(g, place, member, first, format(".m%u", i)));
            first += member->count;
        }
    }
}

static Variable *add_parameter(Generator *g, const Type *type, Storage storage)
{
    Variable *parameter = new_variable(g, type, storage);
    APPEND(g->function->parameters, parameter);
    /* Elsewhere, the body may or may not happen to set it. */
    if (storage == OUT && (!g->program->family->favours_calls || chance(g, 30)))
        give_first_value(g, make_name(g, parameter));
    return parameter;
}

static void add_input_parameter(Generator *g)
{
    g->function->input = add_parameter(g, g->program->input->type, IN);
    g->function->input->is_read_only = true;
}

/* A method's signature stands in its struct, where later structs are unknown. That struct is still
 * incomplete there, so there can be no array of it. */
static bool suits_signature(const Type *type, const Type *owner)
{
    if (!owner || !type->declaration)
        return true;
    if (type->declaration == owner->declaration)
        return type->shape == STRUCT;
    return type->declaration->position < owner->declaration->position;
}

static const Type *signature_type(Generator *g, const Type *owner, bool is_result)
{
    for (;;) {
        bool is_divided = !is_result && g->divided_types.count && chance(g, 50);
        const Type *type = is_divided ? ONE_IN(g, g->divided_types) : random_type(g);
        if (suits_signature(type, owner) && !(is_result && type->shape == ARRAY))
            return type;
    }
}

static void add_parameters(Generator *g)
{
    static const Storage directions[] = {IN, IN, IN, INOUT, INOUT, OUT};
    const Type *owner = g->function->owner, *type = signature_type(g, owner, false);
    unsigned count = g->program->family->favours_calls ? 1 + below(g, 3) : below(g, 4);
    for (; count; count--) {
        Storage direction = ONE_OF(g, directions);
        add_parameter(g, type, type->is_divided && direction == IN ? INOUT : direction);
        /* Parameters of one type invite arguments that alias. */
        if (chance(g, 55))
            type = signature_type(g, owner, false);
    }
}

static void change_and_observe(Generator *g, Expr *place)
{
    if (place->type->is_opaque)
        return;
    Expr *part = scalar_at(g, place, below(g, place->type->count));
    Operator op = part->type->scalars[0] == BOOL ? BIT_XOR : ADD;
    if (chance(g, 70))
        add_stmt(g, EVALUATE, make_update(g, ASSIGN, op, part, random_input(g, part->type)));
    if (chance(g, 50))
        observe_scalar(g, part);
}

/* How an argument was passed shows only if the callee writes it, or reads it after a write. */
static void use_references(Generator *g)
{
    const Function *function = g->function;
    if (function->owner)
        change_and_observe(g, make(g, THIS, function->owner, NULL, NULL));
    for (size_t i = 0; i < function->parameters.count; i++) {
        Variable *parameter = function->parameters.items[i];
        if (parameter->storage != IN && parameter != g->hash && chance(g, 70))
            change_and_observe(g, make_name(g, parameter));
    }
}

/* Only its own variables are in the scope of what follows. */
static void clear_scope(Generator *g)
{
    g->scope.items = NULL;
    g->scope.count = 0;
}

void add_function(Generator *g, Declaration *declaration, const Type *owner)
{
    const Type *result = chance(g, 20) ? void_type() : signature_type(g, owner, true);
    Generator outer = *g;
    Function *function = begin_function(g, declaration, result);
    function->owner = owner;
    if (owner && owner->declaration != declaration)
        APPEND(owner->declaration->prototypes, function);
    /* A function that sees no globals is the kind that a compiler folds or leaves as a call. */
    bool is_pure = chance(g, 25);
    clear_scope(g);
    for (size_t i = 0; !is_pure && i < outer.scope.count; i++)
        APPEND(g->scope, outer.scope.items[i]);
    if (chance(g, 20))
        function->attribute = "[noinline] ";
    function->takes_hash = !is_numeric(result) || result->scalars[0] == BOOL || chance(g, 25);
    if (function->takes_hash)
        g->hash = add_parameter(g, scalar_type(UINT), INOUT);
    else
        add_local_hash(g);
    if (is_pure)
        add_input_parameter(g);
    add_parameters(g);
    bool takes_copy = g->favours_copies && function->parameters.count < MAX_PARAMETERS &&
                      suits_signature(g->program->record, owner) && chance(g, 50);
    if (takes_copy)
        add_parameter(g, g->program->record, IN);
    g->budget = 1 + (int)below(g, 4);
    visit_busy_scalar(g);
    if (takes_copy)
        use_copy(g);
    add_statements(g, 2, NESTING);
    if (g->program->family->favours_calls)
        use_references(g);
    visit_busy_scalar(g);
    add_return(g);
    g->block->children.items[g->block->children.count - 1]->is_essential = true;
    g->scope = outer.scope;
    g->function = NULL;
    APPEND(g->functions, function);
}

/* No cast gives an opaque struct, so each has a static method that makes one from the input. */
void add_maker(Generator *g, Type *record)
{
    Generator outer = *g;
    Function *function = begin_function(g, record->declaration, record);
    function->is_static = true;
    clear_scope(g);
    add_input_parameter(g);
    Variable *result = add_variable(g, record, LOCAL, as_target(random_opaque_list(g, record, -1)));
    add_stmt(g, RETURN, as_target(make_name(g, result)))->is_essential = true;
    g->scope = outer.scope;
    g->function = NULL;
    record->simplest = as_target(make(g, CALL, record, make_name(g, g->program->input), NULL));
    record->simplest->function = function;
}

void add_entry(Generator *g)
{
    Program *program = g->program;
    program->entry = begin_function(g, add_declaration(g), scalar_type(UINT));
    for (size_t i = 0; i < g->scope.count; i++) {
        if (g->scope.items[i]->storage == GROUPSHARED)
            give_first_value(g, make_name(g, g->scope.items[i]));
    }
    add_local_hash(g);
    g->budget = 4;
    for (unsigned count = program->family->favours_resources ? 2 : 1; count; count--)
        add_random_variable(g);
    if (g->favours_copies) {
        use_copy(g);
        add_copy(g);
        use_copy(g);
    }
    if (g->ticket)
        add_resource_statement(g);
    visit_busy_scalar(g);
    add_statements(g, 1, NESTING);
    if (g->functions.count)
        add_call(g, g->functions.items[g->functions.count - 1]);
    /* A compiler is the more likely to keep a function apart, the more often it is called. */
    if (program->family->favours_calls) {
        Function *function = ONE_IN(g, g->functions);
        for (unsigned count = 1 + below(g, 3); count; count--) {
            g->budget = 2;
            add_call(g, function);
        }
    }
    add_statements(g, 2, NESTING);
    if (g->busy)
        observe_scalar(g, g->busy);
    observe_variables(g, 0);
    add_stmt(g, RETURN, make_name(g, g->hash))->is_essential = true;
}
