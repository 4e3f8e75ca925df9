/* Makes up a whole program: structs, resources and globals, and then its functions. */
#include "test/generator/generator.h"
#include "test/generator/layout.h"

enum { MAX_REPAIRS = 30, MAX_RECORD_CELLS = 16 };

static Variable *add_global(Generator *g, const Type *type, Storage storage)
{
    bool has_initializer = storage == STATIC && (type->is_opaque || chance(g, 80));
    Stmt *stmt = make_stmt(g, DECLARE, has_initializer ? random_initializer(g, type, 0) : NULL);
    stmt->is_essential = true;
    stmt->variable = new_variable(g, type, storage);
    stmt->variable->declaration = add_declaration(g);
    stmt->variable->declaration->global = stmt;
    return stmt->variable;
}

/* Structs */

static Type *new_record(Generator *g)
{
    return struct_type(format("p%u_S%u", g->program->seed, g->name_count++));
}

static void declare_record(Generator *g, Type *record)
{
    record->declaration = add_declaration(g);
    record->declaration->record = record;
}

static void add_methods(Generator *g, const Type *record)
{
    unsigned percent = g->program->family->favours_calls ? 55 : 35;
    for (unsigned i = 0; i < 2 && chance(g, percent); i++)
        add_function(g, record->declaration, record);
}

/* It starts with `array`, unless that is NULL. */
static const Type *add_record(Generator *g, bool is_divided, const Type *array)
{
    Type *record = new_record(g);
    if (array)
        add_member(record, (Member){.type = array});
    for (unsigned count = 1 + below(g, is_divided ? 2 : 4); count || !record->count;
         count -= count > 0) {
        Member member = is_divided ? (Member){.type = random_divided_type(g)} : random_member(g);
        bool is_long = record->count > MAX_RECORD_CELLS || member.type->count > MAX_RECORD_CELLS;
        if (record->count + member.type->count > (is_long ? MAX_CELLS : MAX_RECORD_CELLS))
            continue;
        Type longer = *record;
        add_member(&longer, member);
        if (suits_every_layout(&longer))
            *record = longer;
    }
    declare_record(g, record);
    if (is_divided)
        APPEND(g->divided_types, record);
    else
        APPEND(g->records, record);
    add_methods(g, record);
    return record;
}

static void add_opaque_record(Generator *g)
{
    Type *record = new_record(g);
    for (unsigned count = 1 + below(g, 3); count || !record->is_opaque; count -= count > 0) {
        const Type *type =
            count && chance(g, 40) ? scalar_type(random_scalar(g)) : ONE_IN(g, g->opaque_types);
        if (type->count == 1 && chance(g, 25))
            type = array_type(type, 2 + below(g, 2));
        add_member(record, (Member){.type = type});
    }
    declare_record(g, record);
    add_maker(g, record);
    APPEND(g->opaque_types, record);
    add_methods(g, record);
}

/* Globals */

static void add_buffers(Generator *g, const Type *record)
{
    Program *program = g->program;
    program->record = record;
    program->source_kind = (SourceKind)(record->has_long_vector ? 1 + below(g, 2) : below(g, 3));
    program->source = add_external(g, record, "source");
    program->source->value = random_value(g, record);
    add_resources(g, WRITABLE_RECORDS, record);
    if (chance(g, program->family->favours_resources ? 10 : 50)) {
        program->bytes = add_external(g, record, "bytes");
        program->initial_bytes = random_value(g, record);
        g->scope.count--; /* only Load and Store reach it */
    }
}

static void add_read_only_resources(Generator *g)
{
    unsigned roll = below(g, 100);
    if (roll < 55)
        g->record_buffer = add_resources(g, RECORDS, ONE_IN(g, g->records));
    if (roll >= 90)
        add_resources(g, TEXEL_BUFFER, scalar_type(INT));
    else if (roll >= 45)
        add_resources(g, TEXTURE, scalar_type(FLOAT));
    add_ticket_type(g);
    if (chance(g, 50))
        add_opaque_record(g);
}

/* Old drivers have few descriptors, so in most families only one seed in four has buffers. */
static void add_records_and_resources(Generator *g)
{
    const Family *family = g->program->family;
    bool has_buffers = family->favours_resources || g->program->seed % 4 == 0;
    bool is_shared = family->threads > 1;
    if (!has_buffers && !family->favours_calls)
        return;
    if (chance(g, 50) || (is_shared && family->favours_resources))
        add_record(g, false, NULL);
    bool favours_copies =
        has_buffers && !is_shared && chance(g, family->favours_resources ? 20 : 60);
    const Type *record = add_record(g, is_shared, favours_copies ? random_scalar_array(g) : NULL);
    if (has_buffers)
        add_buffers(g, record);
    g->favours_copies = favours_copies;
    if (family->favours_resources)
        add_read_only_resources(g);
}

static void add_groupshared(Generator *g)
{
    const Family *family = g->program->family;
    if (family->threads == 1) {
        if (chance(g, family->favours_calls ? 50 : g->mix.globals / 3))
            add_global(g, random_member(g).type, GROUPSHARED);
    } else if (family->favours_calls) {
        add_global(g, g->divided_types.items[0], GROUPSHARED);
        if (chance(g, 40))
            APPEND(g->divided_types, add_global(g, random_divided_type(g), GROUPSHARED)->type);
    }
}

static bool holds_writable_scalars(const Variable *variable)
{
    const Type *type = variable->type;
    return is_writable_resource(type) || (!variable->is_read_only && !type->is_opaque);
}

static void choose_busy_scalar(Generator *g)
{
    Variable *global = ONE_IN(g, g->scope);
    if (!holds_writable_scalars(global))
        global = g->scope.items[g->scope.count - 1];
    if (holds_writable_scalars(global))
        g->busy = as_target(scalar_at(g, make_name(g, global), below(g, global->type->count)));
}

/* A method that is defined after a global of its struct can reach its object under two names. */
static void add_late_method(Generator *g)
{
    const Type *type =
        g->scope.items[g->scope.count - 1 - below(g, g->scope.count > 1 ? 2 : 1)]->type;
    if (type->shape == STRUCT)
        add_function(g, add_declaration(g), type);
}

/* Lavapipe crashes on some texel fetches whose coordinate or result it can narrow to 16 bits. */
static Scalar palette_scalar(Generator *g)
{
    static const Scalar scalars[] = {BOOL,  INT16,  UINT16, INT,   INT,   UINT,  UINT,
                                     INT64, UINT64, HALF,   FLOAT, FLOAT, FLOAT, DOUBLE};
    Scalar scalar;
    do
        scalar = ONE_OF(g, scalars);
    while (g->program->family->favours_resources && width_of(scalar) == 16);
    return scalar;
}

static void add_everything(Generator *g)
{
    bool favours_calls = g->program->family->favours_calls;
    g->mix = random_mix(g);
    for (size_t i = 0; i < COUNT_OF(g->palette); i++)
        g->palette[i] = i && chance(g, g->mix.alike) ? g->palette[0] : palette_scalar(g);
    Variable *input = g->program->input = add_external(g, vector_type(INT, 4), "in");
    for (unsigned i = 0; i < 4; i++)
        input->value.cells[i] = i < 2 ? cell_of(INT, (int)below(g, 11) - 3) : random_cell(g, INT);

    add_records_and_resources(g);
    while (chance(g, g->mix.globals))
        add_global(g, random_type(g), STATIC);
    if (favours_calls && g->records.count && chance(g, 60))
        add_global(g, ONE_IN(g, g->records), STATIC);
    if (g->favours_copies && chance(g, 40))
        add_global(g, g->program->record, STATIC);
    /* This comes last, since it has no value while the statics get theirs. */
    add_groupshared(g);
    choose_busy_scalar(g);
    if (favours_calls)
        add_late_method(g);
    while (!favours_calls && g->records.count < 2 && chance(g, 40))
        add_record(g, false, NULL);
    for (unsigned count = favours_calls ? 1 : below(g, 3) + g->mix.calls / 20; count; count--)
        add_function(g, add_declaration(g), NULL);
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

Program *generate_program(uint32_t seed, const Family *family)
{
    for (uint64_t attempt = 0;; attempt++) {
        Generator g = {.program = allocate(sizeof(Program)), .random = attempt << 32 | seed};
        g.program->seed = seed;
        g.program->family = family;
        add_everything(&g);
        if (make_well_defined(g.program))
            return g.program;
    }
}
