/* Makes up a whole program: structs, buffers, globals and functions. */
#include "test/generator/generator.h"
#include "test/generator/layout.h"

enum { MAX_REPAIRS = 30, MAX_RECORD_CELLS = 16, NESTING = 4 };

static Declaration *add_declaration(Generator *g)
{
    Declaration *declaration = allocate(sizeof *declaration);
    APPEND(g->program->declarations, declaration);
    return declaration;
}

static Variable *add_global(Generator *g, const Type *type, Storage storage)
{
    bool has_initializer = storage == STATIC && (type->shape == BUFFER || chance(g, 80));
    Stmt *stmt = make_stmt(g, DECLARE, has_initializer ? random_initializer(g, type, 0) : NULL);
    stmt->is_essential = true;
    stmt->variable = new_variable(g, type, storage);
    stmt->variable->declaration = add_declaration(g);
    stmt->variable->declaration->global = stmt;
    return stmt->variable;
}

static Variable *add_external(Generator *g, const Type *type, const char *name)
{
    Variable *variable = new_variable(g, type, EXTERNAL);
    variable->name = format("p%u_%s", g->program->seed, name);
    variable->is_read_only = true;
    return variable;
}

/* Functions */

static Function *begin_function(Generator *g, Declaration *declaration, const Type *result)
{
    Function *function = allocate(sizeof *function);
    *function = (Function){
        .name = format("p%u_f%u", g->program->seed, g->name_count++),
        .attribute = "",
        .result = result,
        .owner = declaration->record,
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

static void give_first_value(Generator *g, Variable *variable)
{
    Expr *value = random_input(g, variable->type);
    Expr *assignment = make_update(g, ASSIGN, NO_OPERATOR, make_name(g, variable), value);
    assignment->is_target = true;
    add_stmt(g, EVALUATE, assignment)->is_essential = true;
}

static void add_parameter(Generator *g, const Type *type, Storage storage)
{
    /* A struct is incomplete in its methods' parameters, so they take no array of it. */
    while (type->shape == ARRAY && g->function->owner &&
           type->declaration == g->function->owner->declaration)
        type = type->element;
    Variable *parameter = new_variable(g, type, storage);
    APPEND(g->function->parameters, parameter);
    if (storage == OUT)
        give_first_value(g, parameter);
}

static void add_function(Generator *g, Declaration *declaration)
{
    static const Storage directions[] = {IN, IN, IN, INOUT, INOUT, OUT};
    const Type *result = chance(g, 20) ? void_type() : random_type(g);
    while (result->shape == ARRAY)
        result = result->element;
    Generator outer = *g;
    Function *function = begin_function(g, declaration, result);
    /* A function that sees no globals is the kind that a compiler folds or leaves as a call. */
    bool is_pure = chance(g, 25);
    g->scope.items = NULL;
    g->scope.count = 0;
    for (size_t i = 0; !is_pure && i < outer.scope.count; i++)
        APPEND(g->scope, outer.scope.items[i]);
    if (chance(g, 20))
        function->attribute = "[noinline] ";
    function->takes_hash = !is_numeric(result) || result->scalars[0] == BOOL || chance(g, 25);
    if (function->takes_hash) {
        add_parameter(g, scalar_type(UINT), INOUT);
        g->hash = function->parameters.items[0];
    } else {
        add_local_hash(g);
    }
    if (is_pure) {
        add_parameter(g, g->program->input->type, IN);
        function->input = g->scope.items[g->scope.count - 1];
        function->input->is_read_only = true;
    }
    /* Parameters of one type invite arguments that alias. */
    const Type *type = random_type(g);
    for (unsigned count = below(g, 4); count; count--) {
        add_parameter(g, type, ONE_OF(g, directions));
        if (chance(g, 55))
            type = random_type(g);
    }
    g->budget = 1 + (int)below(g, 4);
    visit_busy_scalar(g);
    add_statements(g, 2, NESTING);
    visit_busy_scalar(g);
    add_return(g);
    g->block->children.items[g->block->children.count - 1]->is_essential = true;
    g->scope = outer.scope;
    g->function = NULL;
    APPEND(g->functions, function);
}

static void add_entry(Generator *g)
{
    Program *program = g->program;
    program->entry = begin_function(g, add_declaration(g), scalar_type(UINT));
    for (size_t i = 0; i < g->scope.count; i++) {
        if (g->scope.items[i]->storage == GROUPSHARED)
            give_first_value(g, g->scope.items[i]);
    }
    add_local_hash(g);
    g->budget = 4;
    add_random_variable(g);
    visit_busy_scalar(g);
    add_statements(g, 1, NESTING);
    if (g->functions.count) {
        Expr *call = random_call(g, g->functions.items[g->functions.count - 1], 1);
        if (call->type->shape == VOID)
            add_stmt(g, EVALUATE, call);
        else
            add_variable(g, call->type, LOCAL, call);
    }
    add_statements(g, 2, NESTING);
    if (g->busy)
        observe_scalar(g, g->busy);
    observe_variables(g, 0);
    add_stmt(g, RETURN, make_name(g, g->hash))->is_essential = true;
}

/* Structs and buffers */

static const Type *add_record(Generator *g)
{
    Type *record = struct_type(format("p%u_S%u", g->program->seed, g->name_count++));
    for (unsigned count = 1 + below(g, 4); count || !record->count; count -= count > 0) {
        Member member = random_member(g);
        unsigned limit = member.type->count > MAX_RECORD_CELLS ? MAX_CELLS : MAX_RECORD_CELLS;
        if (record->count + member.type->count > limit)
            continue;
        Type longer = *record;
        add_member(&longer, member);
        if (suits_every_layout(&longer))
            *record = longer;
    }
    record->declaration = add_declaration(g);
    record->declaration->record = record;
    APPEND(g->records, record);
    while (record->declaration->functions.count < 2 && chance(g, 35))
        add_function(g, record->declaration);
    return record;
}

static Value random_value(Generator *g, const Type *type)
{
    Value value = {0};
    for (unsigned i = 0; i < type->count; i++)
        value.cells[i] = random_cell(g, type->scalars[i]);
    return value;
}

static void add_buffers(Generator *g)
{
    Program *program = g->program;
    const Type *record = add_record(g);
    program->source_kind = (SourceKind)below(g, 3);
    program->source = add_external(g, record, "source");
    program->source->value = random_value(g, record);
    for (unsigned i = 0; i < 2; i++) {
        program->buffers[i] = add_external(g, buffer_type(record), i ? "b" : "a");
        program->buffers[i]->value.cells[0].bits = i;
        for (unsigned j = 0; j < BUFFER_LENGTH; j++)
            program->initial[i][j] = random_value(g, record);
    }
    program->record = record;
    if (chance(g, 50)) {
        program->bytes = add_external(g, record, "bytes");
        program->initial_bytes = random_value(g, record);
        g->scope.count--; /* only Load and Store reach it */
    }
}

static void add_everything(Generator *g)
{
    static const Scalar scalars[] = {BOOL,  INT16,  UINT16, INT,   INT,   UINT,  UINT,
                                     INT64, UINT64, HALF,   FLOAT, FLOAT, FLOAT, DOUBLE};
    g->mix = random_mix(g);
    for (size_t i = 0; i < COUNT_OF(g->palette); i++)
        g->palette[i] = i && chance(g, g->mix.alike) ? g->palette[0] : ONE_OF(g, scalars);
    Variable *input = g->program->input = add_external(g, vector_type(INT, 4), "in");
    for (unsigned i = 0; i < 4; i++)
        input->value.cells[i] = i < 2 ? cell_of(INT, (int)below(g, 11) - 3) : random_cell(g, INT);

    if (g->program->seed % 4 == 0) {
        if (chance(g, 50))
            add_record(g);
        add_buffers(g);
    }
    while (chance(g, g->mix.globals))
        add_global(g, random_type(g), STATIC);
    /* This comes last, since it has no value while the statics get theirs. */
    if (chance(g, g->mix.globals / 3))
        add_global(g, random_member(g).type, GROUPSHARED);
    Variable *global = ONE_IN(g, g->scope);
    if (global->is_read_only && global->type->shape != BUFFER)
        global = g->scope.items[g->scope.count - 1];
    if (global != input)
        g->busy = as_target(scalar_at(g, make_name(g, global), below(g, global->type->count)));
    while (g->records.count < 2 && chance(g, 40))
        add_record(g);
    for (unsigned count = below(g, 3) + g->mix.calls / 20; count; count--)
        add_function(g, add_declaration(g));
    add_entry(g);
}

static bool make_well_defined(Program *program)
{
    Expr *culprit;
    for (unsigned repairs = 0; !evaluate_program(program, &culprit); repairs++) {
        if (!culprit || repairs == MAX_REPAIRS || !simplify_expression(program, culprit))
            return false;
    }
    return true;
}

Program *generate_program(uint32_t seed)
{
    for (uint64_t attempt = 0;; attempt++) {
        Generator g = {.program = allocate(sizeof(Program)), .random = attempt << 32 | seed};
        g.program->seed = seed;
        add_everything(&g);
        if (make_well_defined(g.program))
            return g.program;
    }
}
