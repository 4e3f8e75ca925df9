/* Static variables: where they live, and when their initialisers run. */
#include <stdlib.h>

#include "codegen/lower/frame.h"
#include "codegen/resources/resources.h"

typedef struct Statics {
    /* Those whose initialisers have effects, and so run even if nothing names the variable. */
    ARRAY(const Variable *) always_initialized;
    Map shared;           /* from a static to the place that all exports use for it */
    Map shared_resources; /* from a static that holds resources to the Value of its variable */

    /* Of the entry point or export being lowered. */
    ARRAY(const Variable *) reached; /* in the order of initialisation */
    Map reached_by;                  /* from a static to the last IrFunction that reached it */
    Map guards;                      /* from a static local to the place of its flag */
} Statics;

static Value lower_initializer(Lowering *l, const Variable *variable)
{
    BlockMark mark = block_enter(l);
    l->ctx->progress = variable->span;
    Value value = variable->initializer ? lower_expr(l, variable->initializer) : 0;
    block_leave(l, mark);
    return value;
}

static bool starts_as_constant(const Variable *variable)
{
    const Expr *initializer = variable->initializer;
    while (initializer && initializer->kind == EXPR_CONVERT)
        initializer = initializer->left;
    return !initializer || initializer->kind == EXPR_CONSTANT;
}

/* A static local needs a flag unless it makes no difference when it is initialised. */
static bool needs_guard(const Variable *variable)
{
    return variable->storage == STORAGE_STATIC_LOCAL && !starts_as_constant(variable);
}

static bool static_is_assigned(const Lowering *l, const Variable *variable)
{
    return variable_usage(l->summaries, variable) & USE_ASSIGNED;
}

static bool is_named_in_call(const Lowering *l, const Variable *variable)
{
    return map_get(&l->plan->statics_in_calls, variable, 0) && !variable->type->has_object;
}

/* Exports have no common start at which code could run, and what one assigns the next must see. So
 * a computed initial value waits for the first export that reaches the static, behind a flag. */
static const Place *shared_static(Lowering *l, const Variable *variable, bool is_guard)
{
    Map *shared = &l->statics->shared;
    const Place *place = map_get(shared, variable, is_guard);
    if (place)
        return place;
    const Type *type = is_guard ? type_scalar(SCALAR_BOOL) : variable->type;
    assert(!type->has_object);
    Value value = starts_as_constant(variable) ? lower_initializer(l, variable) : 0;
    value = ir_specialize(l->ir, value ? value : value_zero(l, type));
    if (!value)
        diag_error(l->ctx, variable->span, DIAG_NOT_SUPPORTED,
                   "in a library with exports, assigning to a static %T is not supported", type);
    place = is_guard ? place_variable(l, type, SpvStorageClassPrivate, value)
                     : holder_in_memory(l, holder_of(l, variable), value);
    map_put(l->ctx, shared, variable, is_guard, (void *)place);
    return place;
}

/* The same for one that holds resources. Each export takes it as it would an `inout` parameter. */
static COLD const Place *shared_resource_static(Lowering *l, const Variable *variable)
{
    Value *pointer = map_get(&l->statics->shared_resources, variable, 0);
    if (!pointer) {
        Value type = exported_type(l, variable->type, variable->span);
        pointer = NEW(l->ctx, Value);
        *pointer = ir_variable(l->ir, SpvStorageClassPrivate, type, 0);
        map_put(l->ctx, &l->statics->shared_resources, variable, 0, pointer);
    }
    return exported_place(l, variable, *pointer);
}

/* `value` is 0 if the initialiser is still to run. */
static const Place *static_storage(Lowering *l, const Variable *variable, Value value)
{
    bool is_fixed =
        value && (ir_node(l->ir, value)->flags & IR_GLOBAL) && !static_is_assigned(l, variable);
    if (!value && !type_is_bulky(l->ctx, variable->type) && !variable->type->has_spirv)
        value = value_declared(l, variable->type);
    return is_named_in_call(l, variable) && !is_fixed
               ? holder_in_memory(l, holder_of(l, variable), value)
               : variable_storage(l, variable, value);
}

static void add_guard(Lowering *l, const Variable *variable)
{
    const Type *flag = type_scalar(SCALAR_BOOL);
    const Place *guard =
        !l->entry ? shared_static(l, variable, true)
        : is_named_in_call(l, variable)
            ? place_variable(l, flag, SpvStorageClassPrivate, ir_bool(l->ir, false))
            : place_temporary(l, flag, 0);
    map_put(l->ctx, &l->statics->guards, variable, 0, (void *)guard);
}

/* Gives storage to a static that runs no code now, or that other initialisers may get to before its
 * own has run. Any other is bound to the value of its initialiser. */
static void declare_static(Lowering *l, const Variable *variable)
{
    bool is_assigned = static_is_assigned(l, variable);
    l->ctx->progress = variable->span;
    if (!l->entry && is_assigned) {
        variable_bind(l, variable,
                      variable->type->has_object ? shared_resource_static(l, variable)
                                                 : shared_static(l, variable, false));
    } else if (starts_as_constant(variable)) {
        Value value = lower_initializer(l, variable);
        if (!value && !variable->type->has_spirv)
            value = value_declared(l, variable->type);
        variable_bind(l, variable, static_storage(l, variable, value));
    } else if (is_assigned || is_named_in_call(l, variable)) {
        variable_bind(l, variable, static_storage(l, variable, 0));
    }
    if (needs_guard(variable))
        add_guard(l, variable);
}

static void initialize_once(Lowering *l, const Variable *variable, const Place *guard)
{
    Value is_first = ir_unary(l->ir, OP_NOT, place_load(l, guard));
    Branch *branch = branch_begin(l, is_first, SpvSelectionControlMaskNone);
    if (branch_then(l, branch)) {
        Value value = lower_initializer(l, variable);
        place_store(l, variable_place(l, variable), value);
        place_store(l, guard, ir_bool(l->ir, true));
    }
    branch_end(l, branch);
}

static void run_initializer(Lowering *l, const Variable *variable)
{
    if (needs_guard(variable) || starts_as_constant(variable))
        return;
    if (!l->entry && static_is_assigned(l, variable)) {
        initialize_once(l, variable, shared_static(l, variable, true));
        return;
    }
    Value value = lower_initializer(l, variable);
    if (l->bindings[variable->id])
        place_store(l, l->bindings[variable->id], value);
    else
        variable_bind(l, variable, static_storage(l, variable, value));
}

static void reach_static(Lowering *l, CallSearch *search, const Variable *variable)
{
    Statics *statics = l->statics;
    if (map_get(&statics->reached_by, variable, 0) == l->ir->function)
        return;
    map_put(l->ctx, &statics->reached_by, variable, 0, l->ir->function);
    ARRAY_PUSH(l->ctx, &statics->reached, variable);
    if (variable_runs_initializer(variable))
        call_search_add(search, summary_of_initializer(l->summaries, variable));
}

static int compare_declaration_order(const void *a, const void *b)
{
    uint32_t first = (*(const Variable *const *)a)->id;
    uint32_t second = (*(const Variable *const *)b)->id;
    return (first > second) - (first < second);
}

static void find_reached_statics(Lowering *l, const Function *root)
{
    Statics *statics = l->statics;
    statics->reached.count = 0;
    CallSearch search = call_search_begin(l->summaries);
    call_search_add(&search, summary_of_function(l->summaries, root));
    if (l->entry && l->entry->patch_function)
        call_search_add(&search, summary_of_function(l->summaries, l->entry->patch_function));
    for (uint32_t i = 0; i < statics->always_initialized.count; i++)
        reach_static(l, &search, statics->always_initialized.items[i]);
    for (uint32_t i = 0; i < search.found.count; i++) {
        const Summary *summary = search.found.items[i];
        if (summary->effects & EFFECT_USES_STATICS)
            call_search_add_callees(&search, summary);
        for (uint32_t k = 0; k < summary->statics.count; k++)
            reach_static(l, &search, summary->statics.items[k]);
    }
    if (statics->reached.count > 1)
        qsort((void *)statics->reached.items, statics->reached.count, sizeof(const Variable *),
              compare_declaration_order);
}

static Statics *statics_new(Lowering *l)
{
    Statics *statics = NEW(l->ctx, Statics);
    for (uint32_t i = 0; i < l->program->globals.count; i++) {
        const Variable *variable = l->program->globals.items[i].variable;
        if (variable && variable_runs_initializer(variable) &&
            (summary_of_initializer(l->summaries, variable)->effects & EFFECT_CHANGES))
            ARRAY_PUSH(l->ctx, &statics->always_initialized, variable);
    }
    return statics;
}

void initialize_statics(Lowering *l, const Function *root)
{
    if (!l->statics)
        l->statics = statics_new(l);
    const Statics *statics = l->statics;
    find_reached_statics(l, root);
    for (uint32_t i = 0; i < statics->reached.count; i++)
        declare_static(l, statics->reached.items[i]);
    for (uint32_t i = 0; i < statics->reached.count; i++)
        run_initializer(l, statics->reached.items[i]);
}

const Place *static_guard(const Lowering *l, const Variable *variable)
{
    return needs_guard(variable) ? map_get(&l->statics->guards, variable, 0) : NULL;
}

void initialize_static_local(Lowering *l, const Variable *variable)
{
    const Place *guard = static_guard(l, variable);
    if (guard)
        initialize_once(l, variable, guard);
}

const Value *statics_save(Lowering *l)
{
    const Statics *statics = l->statics;
    Value *saved = NEW_ARRAY(l->ctx, Value, statics->reached.count);
    for (uint32_t i = 0; i < statics->reached.count; i++) {
        const Variable *variable = statics->reached.items[i];
        if (static_is_assigned(l, variable))
            saved[i] = place_load(l, variable_place(l, variable));
    }
    return saved;
}

void statics_restore(Lowering *l, const Value *saved)
{
    const Statics *statics = l->statics;
    for (uint32_t i = 0; i < statics->reached.count; i++) {
        const Variable *variable = statics->reached.items[i];
        if (saved[i])
            place_store(l, variable_place(l, variable), saved[i]);
        if (static_guard(l, variable))
            place_store(l, static_guard(l, variable), ir_bool(l->ir, false));
    }
}
