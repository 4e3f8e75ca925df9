/* Static variables: where they live, and when their initialisers run. */
#include "codegen/lower/frame.h"

static Value lower_initializer(Lowering *l, const Variable *variable)
{
    return variable->initializer ? lower_expr(l, variable->initializer) : 0;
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

/* Exports have no common start at which code could run, and what one assigns the next must see. */
static const Place *shared_static(Lowering *l, const Variable *variable, bool is_guard)
{
    Map *shared = &l->statics->shared;
    Place *place = map_get(shared, variable, is_guard);
    if (place)
        return place;
    const Type *type = is_guard ? type_scalar(SCALAR_BOOL) : variable->type;
    Value value = needs_guard(variable) ? 0 : lower_initializer(l, variable);
    value = value ? value : value_zero(l, type);
    if (type->has_object || !(ir_node(l->ir, value)->flags & IR_GLOBAL))
        diag_fatal(l->ctx, variable->span, DIAG_NOT_SUPPORTED,
                   "in a library with exports, a static that is assigned and has no constant "
                   "initial value is not supported");
    place = place_in_memory(
        l, type, ir_variable(l->ir, SpvStorageClassPrivate, lower_type(l, type), value), NULL);
    map_put(l->ctx, shared, variable, is_guard, place);
    return place;
}

static const Place *private_static(Lowering *l, const Variable *variable, Value value)
{
    bool is_constant = ir_node(l->ir, value)->flags & IR_GLOBAL;
    const Place *place =
        variable_in_memory(l, variable, SpvStorageClassPrivate, is_constant ? value : 0);
    if (!is_constant)
        place_store(l, place, value);
    return place;
}

static void initialize_static(Lowering *l, const Variable *variable)
{
    uint32_t usage = l->analysis->usage[variable->id];
    bool is_shared = !l->entry && (usage & USE_ASSIGNED);
    bool is_private = (usage & USE_IN_CALL) && !variable->type->has_object;
    l->ctx->progress = variable->span;
    if (is_shared) {
        variable_bind(l, variable, shared_static(l, variable, false));
    } else {
        BlockMark mark = block_enter(l);
        Value value = needs_guard(variable) ? 0 : lower_initializer(l, variable);
        block_leave(l, mark);
        value = value ? value : value_declared(l, variable->type);
        is_private &= (usage & USE_ASSIGNED) || !(ir_node(l->ir, value)->flags & IR_GLOBAL);
        variable_bind(l, variable,
                      is_private ? private_static(l, variable, value)
                                 : variable_storage(l, variable, value));
    }
    if (!needs_guard(variable))
        return;
    const Type *flag = type_scalar(SCALAR_BOOL);
    const Place *guard =
        is_shared    ? shared_static(l, variable, true)
        : is_private ? place_variable(l, flag, SpvStorageClassPrivate, ir_bool(l->ir, false))
                     : place_temporary(l, flag, 0);
    map_put(l->ctx, &l->statics->guards, variable, 0, (void *)guard);
}

void initialize_statics(Lowering *l)
{
    /* Those that run no code now come first, as the others may call functions that use them. */
    for (int pass = 0; pass < 2; pass++) {
        for (uint32_t i = 0; i < l->analysis->statics.count; i++) {
            const Variable *variable = l->analysis->statics.items[i];
            bool runs_code = variable->storage == STORAGE_STATIC && !starts_as_constant(variable);
            if (runs_code != pass)
                continue;
            initialize_static(l, variable);
            l->statics->slot_count = l->flow->slots.count;
        }
    }
}

void initialize_static_local(Lowering *l, const Variable *variable)
{
    if (!needs_guard(variable))
        return;
    const Place *guard = map_get(&l->statics->guards, variable, 0);
    Value is_first = ir_unary(l->ir, OP_NOT, place_load(l, guard));
    Branch *branch = branch_begin(l, is_first, SpvSelectionControlMaskNone);
    if (branch_then(l, branch)) {
        Value value = lower_initializer(l, variable);
        place_store(l, variable_place(l, variable), value);
        place_store(l, guard, ir_bool(l->ir, true));
    }
    branch_end(l, branch);
}
