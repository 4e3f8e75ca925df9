/* Runs a program by the rules of the language, and notices where they leave the result open. */
#include <assert.h>
#include <setjmp.h>
#include <string.h>

#include "test/generator/program.h"

enum { MAX_STEPS = 3000, MAX_OPERANDS = MAX_CELLS };

/* Sets of variables. */
typedef struct Effects {
    uint64_t reads, writes;
} Effects;

typedef struct Place {
    const Type *type;
    Cell *cells[MAX_CELLS];
    BitField field;
    uint64_t variable;
    bool is_shared; /* it lies in memory that other threads can see */
} Place;

/* The sets of threads that have used a cell of shared memory. */
typedef struct Access {
    const Cell *cell;
    unsigned readers, writers;
} Access;

/* A shared place of which a running call has a copy. When the copy's changes reach the place is not
 * modelled, so nothing else may use it meanwhile, and the copy may not be passed on. */
typedef struct Loan {
    const Place *place;
    const Variable *copy;
    Expr *call;
    const struct Loan *outer;
} Loan;

static const uint64_t GLOBALS = (1U << FIRST_LOCAL_BIT) - 1 - (1U << THIS_BIT);

typedef enum Flow { GO_ON, BROKE, CONTINUED, RETURNED } Flow;

typedef struct Machine {
    Program *program;
    Effects effects;
    Place object;
    Value returned;
    unsigned steps, thread;
    LIST(Access) accesses;
    const Loan *loans;
    Expr **culprit;
    jmp_buf undefined;
} Machine;

static Value evaluate(Machine *m, Expr *expr);
static Flow execute(Machine *m, const Stmt *stmt);

static void require(Machine *m, bool is_defined, Expr *culprit)
{
    if (is_defined)
        return;
    *m->culprit = culprit;
    longjmp(m->undefined, 1);
}

/* Operands may be evaluated in any order, so none may write what another touches. */
typedef struct Operands {
    Expr *parent;
    Effects before, so_far;
} Operands;

static Operands begin_operands(Machine *m, Expr *parent)
{
    Operands operands = {.parent = parent, .before = m->effects};
    m->effects = (Effects){0};
    return operands;
}

static void add_effects(Effects *sum, Effects more)
{
    sum->reads |= more.reads;
    sum->writes |= more.writes;
}

static void end_operand(Machine *m, Operands *operands)
{
    Effects a = operands->so_far, b = m->effects;
    require(m, !(a.writes & (b.reads | b.writes)) && !(a.reads & b.writes), operands->parent);
    add_effects(&operands->so_far, b);
    m->effects = (Effects){0};
}

static void end_operands(Machine *m, const Operands *operands)
{
    m->effects = operands->before;
    add_effects(&m->effects, operands->so_far);
}

/* Places */

static Place place_of(const Type *type, Value *value, uint64_t variable, bool is_shared)
{
    Place place = {.type = type, .variable = variable, .is_shared = is_shared};
    for (unsigned i = 0; i < type->count; i++)
        place.cells[i] = &value->cells[i];
    return place;
}

/* Programs have no barriers, so no thread may touch what another writes. */
static void check_for_races(Machine *m, const Place *place, bool writes)
{
    if (!place->is_shared || m->program->family->threads == 1)
        return;
    unsigned self = 1U << m->thread;
    for (unsigned i = 0; i < place->type->count; i++) {
        size_t index = 0;
        while (index < m->accesses.count && m->accesses.items[index].cell != place->cells[i])
            index++;
        if (index == m->accesses.count)
            APPEND(m->accesses, (Access){.cell = place->cells[i]});
        Access *access = &m->accesses.items[index];
        *(writes ? &access->writers : &access->readers) |= self;
        require(m, !access->writers || (access->readers | access->writers) == self, NULL);
    }
}

static void check_for_loans(Machine *m, const Place *place)
{
    for (const Loan *loan = m->loans; loan; loan = loan->outer) {
        for (unsigned i = 0; i < place->type->count; i++) {
            for (unsigned j = 0; j < loan->place->type->count; j++)
                require(m, place->cells[i] != loan->place->cells[j], loan->call);
        }
    }
}

static Value load(Machine *m, const Place *place)
{
    check_for_loans(m, place);
    check_for_races(m, place, false);
    Value value = {0};
    for (unsigned i = 0; i < place->type->count; i++)
        value.cells[i] = read_bit_field(place->type->scalars[i], *place->cells[i], place->field);
    m->effects.reads |= place->variable;
    return value;
}

static void store(Machine *m, const Place *place, Value value)
{
    check_for_loans(m, place);
    check_for_races(m, place, true);
    for (unsigned i = 0; i < place->type->count; i++)
        *place->cells[i] = write_bit_field(place->type->scalars[i], *place->cells[i], place->field,
                                           value.cells[i]);
    m->effects.writes |= place->variable;
}

static Place locate(Machine *m, Expr *expr, Value *temporary);

static Place locate_element(Machine *m, Expr *expr, Value *temporary)
{
    Expr *base = expr->operands.items[0], *subscript = expr->operands.items[1];
    Operands operands = begin_operands(m, expr);
    Place whole = locate(m, base, temporary);
    uint64_t descriptor = whole.cells[0]->bits;
    m->effects.reads |= whole.variable;
    end_operand(m, &operands);
    uint64_t index = evaluate(m, subscript).cells[0].bits;
    end_operand(m, &operands);
    end_operands(m, &operands);
    require(m, index < base->type->length, subscript);
    if (base->type->shape == RESOURCE) {
        bool is_writable = is_writable_resource(base->type);
        Value *element = &m->program->descriptors.items[descriptor]->final[index];
        return place_of(expr->type, element, is_writable ? 1U << BUFFERS_BIT : 0, is_writable);
    }
    Place part = whole;
    part.type = expr->type;
    for (unsigned i = 0; i < expr->type->count; i++)
        part.cells[i] = whole.cells[index * expr->type->count + i];
    return part;
}

static Place locate_variable(const Machine *m, Variable *variable)
{
    if (variable->referent)
        return *variable->referent;
    return place_of(variable->type, &variable->value, (uint64_t)1 << variable->bit,
                    variable->storage == GROUPSHARED || variable == m->program->bytes);
}

/* What is no l-value is put in the temporary. */
static Place locate(Machine *m, Expr *expr, Value *temporary)
{
    switch (expr->kind) {
    case VARIABLE: return locate_variable(m, expr->variable);
    case THIS: return m->object;
    case INDEX: return locate_element(m, expr, temporary);
    case PICK: {
        Place whole = locate(m, expr->operands.items[0], temporary);
        Place part = whole;
        part.type = expr->type;
        part.field = expr->field.width ? expr->field : whole.field;
        for (unsigned i = 0; i < expr->type->count; i++)
            part.cells[i] = whole.cells[expr->picks[i]];
        return part;
    }
    default: *temporary = evaluate(m, expr); return place_of(expr->type, temporary, 0, false);
    }
}

/* Operations on values */

static Value cast(Machine *m, Expr *culprit, const Type *from, const Type *to, Value value)
{
    Value result = {0};
    for (unsigned i = 0; i < to->count; i++) {
        unsigned source = from->count == 1 ? 0 : i;
        if (from->count > 1 && from->shape == MATRIX && to->shape == MATRIX)
            source = i / to->columns * from->columns + i % to->columns;
        require(m,
                convert_cell(from->scalars[source], to->scalars[i], value.cells[source],
                             &result.cells[i]),
                culprit);
    }
    return result;
}

static Cell operate(Machine *m, Expr *expr, Operator op, Cell a, Cell b)
{
    Cell result;
    require(m, apply_operator(op, expr->operands.items[0]->type->scalars[0], a, b, &result), expr);
    return result;
}

static Value flatten(Machine *m, Expr *expr, const Value *parts)
{
    Value result = {0};
    unsigned used = 0;
    for (size_t i = 0; i < expr->operands.count; i++) {
        const Type *type = expr->operands.items[i]->type;
        for (unsigned j = 0; j < type->count; j++, used++) {
            require(m,
                    convert_cell(type->scalars[j], expr->type->scalars[used], parts[i].cells[j],
                                 &result.cells[used]),
                    expr);
        }
    }
    return result;
}

/* A vector is a row on the left and a column on the right. */
static Cell product_cell(Machine *m, Expr *expr, const Value *values, unsigned cell)
{
    const Type *left = expr->operands.items[0]->type, *right = expr->operands.items[1]->type;
    unsigned inner = left->columns, columns = right->count / inner;
    Cell sum = cell_of(left->scalars[0], 0);
    for (unsigned i = 0; i < inner; i++) {
        Cell term = operate(m, expr, MULTIPLY, values[0].cells[cell / columns * inner + i],
                            values[1].cells[i * columns + cell % columns]);
        sum = operate(m, expr, ADD, sum, term);
    }
    return sum;
}

/* The low bits go in the first components. */
static Cell repacked_cell(Machine *m, Expr *expr, const Value *value, unsigned cell)
{
    Scalar from = expr->operands.items[0]->type->scalars[0], to = expr->type->scalars[0];
    uint64_t bits = 0;
    for (unsigned i = 0; i < width_of(to); i++) {
        unsigned bit = cell * width_of(to) + i;
        Cell source = value->cells[bit / width_of(from)];
        require(m, has_known_bits(from, source), expr);
        bits |= (encode_cell(from, source) >> bit % width_of(from) & 1) << i;
    }
    return decode_cell(to, bits);
}

static Cell compute_cell(Machine *m, Expr *expr, const Value *values, unsigned i)
{
    const Type *first = expr->operands.items[0]->type;
    Cell cell = values[0].cells[i];
    switch (expr->kind) {
    case SELECT: return values[values[0].cells[i % first->count].bits ? 1 : 2].cells[i];
    case PRODUCT: return product_cell(m, expr, values, i);
    case TRANSPOSE: return values[0].cells[i % first->rows * first->columns + i / first->rows];
    case REDUCTION:
        for (unsigned j = 1; j < first->count; j++)
            cell = operate(m, expr, expr->op, cell, values[0].cells[j]);
        return cell;
    case BIT_CAST:
        if (expr->operands.count == 2)
            cell.bits |= values[1].cells[i].bits << 32;
        require(m, reinterpret_cell(first->scalars[0], expr->type->scalars[0], cell, &cell), expr);
        return cell;
    case REPACK: return repacked_cell(m, expr, &values[0], i);
    default:
        if (expr->operands.count == 3) {
            require(m,
                    apply_to_three(expr->op, first->scalars[0], cell, values[1].cells[i],
                                   values[2].cells[i], &cell),
                    expr);
            return cell;
        }
        return operate(m, expr, expr->op, cell, values[expr->operands.count - 1].cells[i]);
    }
}

static Value evaluate_strictly(Machine *m, Expr *expr)
{
    Value values[MAX_OPERANDS], result = {0};
    values[0] = result;
    Operands operands = begin_operands(m, expr);
    for (size_t i = 0; i < expr->operands.count; i++) {
        values[i] = evaluate(m, expr->operands.items[i]);
        end_operand(m, &operands);
    }
    end_operands(m, &operands);
    if (expr->kind == CAST)
        return cast(m, expr, expr->operands.items[0]->type, expr->type, values[0]);
    if (expr->kind == CONSTRUCT || expr->kind == INITIALIZER_LIST)
        return flatten(m, expr, values);
    for (unsigned i = 0; i < expr->type->count; i++)
        result.cells[i] = compute_cell(m, expr, values, i);
    return result;
}

/* Side effects */

static Value assign(Machine *m, Expr *expr)
{
    Value temporary, old = {0}, value = {0};
    Place original = {0};
    Operands operands = begin_operands(m, expr);
    Place place = locate(m, expr->operands.items[0], &temporary);
    if (expr->op || expr->kind == ATOMIC)
        old = load(m, &place);
    end_operand(m, &operands);
    bool has_value = expr->operands.count > 1;
    if (has_value)
        value = evaluate(m, expr->operands.items[1]);
    end_operand(m, &operands);
    if (expr->kind == ATOMIC)
        original = locate(m, expr->operands.items[2], &temporary);
    end_operand(m, &operands);
    end_operands(m, &operands);
    for (unsigned i = 0; expr->op && i < place.type->count; i++) {
        Cell right = has_value ? value.cells[i] : cell_of(place.type->scalars[0], 1);
        value.cells[i] = operate(m, expr, expr->op, old.cells[i], right);
    }
    store(m, &place, value);
    if (original.type)
        store(m, &original, old);
    /* A bit-field may not have kept all of the value. */
    return expr->kind == POSTFIX ? old : load(m, &place);
}

/* Of the callee's effects, those on globals and on its object concern the caller. */
static Value run_function(Machine *m, const Function *function, const Place *object)
{
    Effects effects = m->effects;
    Place outer_object = m->object;
    m->effects = (Effects){0};
    if (object) {
        m->object = *object;
        m->object.variable = 1U << THIS_BIT | (object->variable & GLOBALS);
    }
    execute(m, function->body);
    add_effects(&effects, (Effects){m->effects.reads & GLOBALS, m->effects.writes & GLOBALS});
    if (object) {
        effects.reads |= object->variable;
        effects.writes |= m->effects.writes >> THIS_BIT & 1 ? object->variable : 0;
    }
    m->effects = effects;
    m->object = outer_object;
    return m->returned;
}

typedef struct Argument {
    Place place;
    Value value; /* what the parameter starts as */
    Value temporary;
    Loan loan;
} Argument;

/* An `out` or `inout` argument is a reference if it is shared and needs no conversion, as a
 * bit-field does. Otherwise it is copied in. */
static void bind_place(Machine *m, Expr *call, Variable *parameter, Argument *argument)
{
    Place *place = &argument->place;
    for (const Loan *loan = m->loans; loan; loan = loan->outer) {
        for (unsigned i = 0; i < loan->copy->type->count; i++)
            require(m, place->cells[0] != &loan->copy->value.cells[i], loan->call);
    }
    if (place->is_shared && same_type(place->type, parameter->type) && !place->field.width) {
        place->variable &= GLOBALS;
        parameter->referent = place;
        return;
    }
    parameter->referent = NULL;
    argument->value = cast(m, call, place->type, parameter->type, load(m, place));
    if (place->is_shared) {
        argument->loan = (Loan){place, parameter, call, m->loans};
        m->loans = &argument->loan;
    }
}

/* What the callee leaves alone of a shared argument or a converted `out` one need not be copied
 * back. So it must make no difference whether it is. */
static void copy_back(Machine *m, Expr *call, const Variable *parameter, const Argument *argument)
{
    const Place *place = &argument->place;
    Value value = cast(m, call, parameter->type, place->type, parameter->value);
    if (place->is_shared ||
        (parameter->storage == OUT && !same_type(place->type, parameter->type))) {
        Value old = load(m, place);
        for (unsigned i = 0; i < place->type->count; i++) {
            bool has_changed = parameter->value.cells[i].bits != argument->value.cells[i].bits;
            require(m, has_changed || value.cells[i].bits == old.cells[i].bits, call);
        }
    }
    store(m, place, value);
}

/* The object is located first, and then the arguments run from left to right. Only then is anything
 * copied in. Copies go back from left to right. */
static Value call(Machine *m, Expr *expr)
{
    const Function *function = expr->function;
    Variable *const *parameters = function->parameters.items;
    size_t count = function->parameters.count;
    assert(count <= MAX_PARAMETERS);
    Argument arguments[MAX_PARAMETERS];
    Place object;
    Value temporary;
    if (function->owner)
        object = locate(m, expr->operands.items[count], &temporary);
    for (size_t i = 0; i < count; i++) {
        if (parameters[i]->storage == IN)
            arguments[i].value = evaluate(m, expr->operands.items[i]);
        else
            arguments[i].place = locate(m, expr->operands.items[i], &arguments[i].temporary);
    }
    const Loan *outer_loans = m->loans;
    for (size_t i = 0; i < count; i++) {
        if (parameters[i]->storage != IN)
            bind_place(m, expr, parameters[i], &arguments[i]);
        if (!parameters[i]->referent)
            parameters[i]->value = arguments[i].value;
    }
    Value result = run_function(m, function, function->owner ? &object : NULL);
    m->loans = outer_loans;
    for (size_t i = 0; i < count; i++) {
        if (parameters[i]->storage != IN && !parameters[i]->referent)
            copy_back(m, expr, parameters[i], &arguments[i]);
    }
    return result;
}

static bool holds(Machine *m, Expr *condition)
{
    return !condition || evaluate(m, condition).cells[0].bits;
}

static Value evaluate(Machine *m, Expr *expr)
{
    Expr **operands = expr->operands.items;
    Value value = {0};
    switch (expr->kind) {
    case LITERAL: value.cells[0] = expr->literal; return value;
    case VARIABLE:
    case THIS:
    case PICK:
    case INDEX: {
        Place place = locate(m, expr, &value);
        return load(m, &place);
    }
    case NON_UNIFORM:
        value = evaluate(m, operands[0]);
        value.cells[0].bits %= DESCRIPTOR_ARRAY_LENGTH;
        return value;
    case SHORT_CIRCUIT:
        value = evaluate(m, operands[0]);
        return value.cells[0].bits == (expr->op == AND) ? evaluate(m, operands[1]) : value;
    case CONDITIONAL: return evaluate(m, operands[holds(m, operands[0]) ? 1 : 2]);
    case COMMA: evaluate(m, operands[0]); return evaluate(m, operands[1]);
    case LOAD: return evaluate(m, operands[0]);
    case STORE:
    case ATOMIC:
    case ASSIGN:
    case PREFIX:
    case POSTFIX: return assign(m, expr);
    case CALL: return call(m, expr);
    default: return evaluate_strictly(m, expr);
    }
}

/* Statements */

static Flow execute_from(Machine *m, const Stmt *parent, size_t first)
{
    Flow flow = GO_ON;
    for (size_t i = first; flow == GO_ON && i < parent->children.count; i++)
        flow = execute(m, parent->children.items[i]);
    return flow;
}

static Flow execute_switch(Machine *m, const Stmt *stmt)
{
    uint64_t selector = evaluate(m, stmt->expr).cells[0].bits;
    size_t chosen = stmt->children.count;
    for (size_t i = 0; i < stmt->children.count; i++) {
        const Stmt *arm = stmt->children.items[i];
        if (arm->kind == CASE &&
            (arm->expr ? arm->expr->literal.bits == selector : chosen == stmt->children.count))
            chosen = i;
    }
    Flow flow = execute_from(m, stmt, chosen);
    return flow == BROKE ? GO_ON : flow;
}

static Flow execute_loop(Machine *m, const Stmt *stmt)
{
    execute(m, stmt->start);
    for (bool is_due = stmt->kind == DO; is_due || holds(m, stmt->expr); is_due = false) {
        require(m, ++m->steps < MAX_STEPS, NULL);
        Flow flow = execute(m, stmt->body);
        if (flow == BROKE || flow == RETURNED)
            return flow == BROKE ? GO_ON : flow;
        if (stmt->step)
            evaluate(m, stmt->step);
    }
    return GO_ON;
}

static void declare(Machine *m, const Stmt *stmt)
{
    Variable *variable = stmt->variable;
    if (variable->storage == STATIC && variable->is_initialized)
        return;
    variable->value = stmt->expr ? evaluate(m, stmt->expr) : (Value){0};
    variable->is_initialized = true;
    m->effects.writes |= (uint64_t)1 << variable->bit;
}

static Flow execute(Machine *m, const Stmt *stmt)
{
    switch (stmt ? stmt->kind : NOTHING) {
    case NOTHING: return GO_ON;
    case BLOCK: return execute_from(m, stmt, 0);
    case DECLARE: declare(m, stmt); return GO_ON;
    case EVALUATE: evaluate(m, stmt->expr); return GO_ON;
    case IF: return execute(m, holds(m, stmt->expr) ? stmt->body : stmt->otherwise);
    case SWITCH: return execute_switch(m, stmt);
    case CASE: return execute(m, stmt->body);
    case BREAK: return BROKE;
    case CONTINUE: return CONTINUED;
    case RETURN:
        if (stmt->expr)
            m->returned = evaluate(m, stmt->expr);
        return RETURNED;
    default: return execute_loop(m, stmt);
    }
}

static void set_thread(const Program *program, unsigned thread)
{
    if (program->family->threads > 1)
        program->input->value.cells[THREAD_COMPONENT].bits = thread;
}

/* Global statics get their values before the shader learns which thread it is. */
static uint32_t run_thread(Machine *m)
{
    const Program *program = m->program;
    for (size_t i = 0; i < program->statements.count; i++) {
        if (program->statements.items[i]->variable)
            program->statements.items[i]->variable->is_initialized = false;
    }
    set_thread(program, 0);
    for (size_t i = 0; i < program->declarations.count; i++)
        execute(m, program->declarations.items[i]->global);
    set_thread(program, m->thread);
    return (uint32_t)run_function(m, program->entry, NULL).cells[0].bits;
}

/* Without races, threads may as well run one after another. */
bool evaluate_program(Program *program, Expr **culprit)
{
    Machine m = {.program = program, .culprit = culprit};
    for (size_t i = 0; i < program->descriptors.count; i++) {
        Descriptor *descriptor = program->descriptors.items[i];
        memcpy(descriptor->final, descriptor->initial, sizeof descriptor->final);
    }
    if (program->bytes)
        program->bytes->value = program->initial_bytes;
    if (setjmp(m.undefined))
        return false;
    for (; m.thread < program->family->threads; m.thread++)
        program->hashes[m.thread] = run_thread(&m);
    return true;
}
