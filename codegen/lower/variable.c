/* Where variables live: in no storage if never assigned, in a slot if they can, else in memory. */
#include "codegen/inline/inline.h"
#include "codegen/lower/frame.h"
#include "codegen/resources/resources.h"
#include "layout/stage_interface.h"
#include "sema/spirv_type.h"

void block_leave(Lowering *l, BlockMark mark)
{
    while (l->locals.count > mark.locals)
        l->bindings[l->locals.items[--l->locals.count]->id] = NULL;
    l->flow->slots.count = mark.slots;
}

void variable_bind(Lowering *l, const Variable *variable, const Place *place)
{
    l->bindings[variable->id] = place;
    ARRAY_PUSH(l->ctx, &l->locals, variable);
    if (UNLIKELY(l->ir->debug))
        debug_bind(l->ir->debug, variable, place);
}

/* A debugger wants a variable for each local, unless its value must be seen to be constant, and for
 * each parameter or static that is assigned. */
static bool is_kept_for_debugging(const Lowering *l, const Variable *variable)
{
    if (l->ctx->options.optimize || !l->follows_source || variable->type->has_spirv)
        return false;
    uint32_t usage = variable_usage(l->summaries, variable);
    if ((usage & USE_COUNTER) || (l->frame && (l->frame->summary->effects & EFFECT_NEEDS_FOLDING)))
        return false;
    return variable->storage == STORAGE_LOCAL || (l->keeps_statements && (usage & USE_ASSIGNED));
}

/* Keeps what a variable lives in although nothing may read it. */
static void keep_for_debugging(Lowering *l, const Type *type, Value value)
{
    if (!type->has_object && !type->has_spirv && !type_is_bulky(l->ctx, type) &&
        !(ir_node(l->ir, value)->flags & IR_UNFINISHED))
        ir_keep_in_function(l->ir, value);
}

Holder holder_of(const Lowering *l, const Variable *variable)
{
    return (Holder){variable, variable->type, variable_usage(l->summaries, variable),
                    qualifiers_of(variable->modifiers)};
}

/* On a parameter it says nothing, as the argument has its own. */
static const Attribute *stated_storage_class(const Variable *variable)
{
    return variable->attributes && variable->storage != STORAGE_PARAMETER
               ? attribute_find(variable->attributes, ATTRIBUTE_EXT_STORAGE_CLASS)
               : NULL;
}

static bool needs_memory(const Lowering *l, Holder holder, Value value)
{
    const Type *type = holder.type;
    uint32_t usage = holder.usage;
    if (type->has_object)
        return false;
    if (UNLIKELY((usage & USE_ADDRESSED) || stated_storage_class(holder.variable)))
        return true;
    /* A copy of a large part of a buffer would cost far more than it shows. */
    bool is_bulky_alias = value && !(usage & USE_ASSIGNED) && value_deferred_place(l, value) &&
                          type_is_bulky(l->ctx, type);
    if (is_kept_for_debugging(l, holder.variable) && !is_bulky_alias)
        return true;
    if (!type_is_aggregate(type) && !type_is_spread(l, type))
        return false;
    if (usage & USE_ASSIGNED)
        return (usage & USE_INDEXED) || type_is_bulky(l->ctx, type);
    bool is_addressable =
        !value || (ir_node(l->ir, value)->flags & IR_GLOBAL) || value_deferred_place(l, value);
    return (usage & USE_INDEXED) && !is_addressable;
}

/* A static is Private, by which a call can tell that its callee may have a second way to it. */
const Place *holder_in_memory(Lowering *l, Holder holder, Value value)
{
    const Variable *variable = holder.variable;
    SpvStorageClass storage = variable->storage == STORAGE_GROUPSHARED ? SpvStorageClassWorkgroup
                              : variable_is_static(variable)           ? SpvStorageClassPrivate
                                                                       : SpvStorageClassFunction;
    const Attribute *stated = stated_storage_class(variable);
    if (stated)
        storage = (SpvStorageClass)stated->arguments[0].integer;
    if (UNLIKELY(holder.type->has_spirv) && !ir_storage_is_private(storage))
        refuse_shared_cooperative_matrix(l->ctx, holder.type, variable->span);
    bool is_initializer =
        storage == SpvStorageClassPrivate && value && (ir_node(l->ir, value)->flags & IR_GLOBAL);
    Place *place = place_variable(l, holder.type, storage, is_initializer ? value : 0);
    if (variable->name && (!l->ctx->options.optimize || storage == SpvStorageClassWorkgroup))
        ir_name(l->ir, place->memory.pointer, IR_WHOLE, variable->name->text);
    if (UNLIKELY(l->keeps_statements) && storage != SpvStorageClassWorkgroup)
        keep_for_debugging(l, holder.type, place->memory.pointer);
    if (UNLIKELY(l->ir->debug) && storage != SpvStorageClassFunction)
        debug_add_global(l->ir->debug, variable, place);
    if (UNLIKELY(variable->attributes))
        apply_inline_attributes(l, place->memory.pointer, IR_WHOLE, variable->attributes);
    place->qualifiers = (uint8_t)holder.qualifiers;
    if (value && !is_initializer)
        place_store(l, place, value);
    return place;
}

Value value_declared(Lowering *l, const Type *type)
{
    Ir *ir = l->ir;
    context_check_stack(l->ctx, l->ctx->progress);
    if (type_is_object_of(type, CLASS_RAY_QUERY)) {
        Value query = ir_global(ir, SpvOpTypeRayQueryKHR, 0, NULL, 0);
        Value variable = ir_variable(ir, SpvStorageClassFunction, query, 0);
        ir_require(ir, variable, SpvCapabilityRayQueryKHR);
        return handle_of_ray_query(l, type, variable);
    }
    if (!type->has_object || !type_is_aggregate(type) || !part_count(type))
        return value_zero(l, type);
    Value *parts = parts_new(l, part_count(type));
    for (uint32_t i = 0; i < part_count(type); i++)
        parts[i] = value_declared(l, part_type(type, i));
    return value_compose(l, type, parts);
}

const Place *holder_storage(Lowering *l, Holder holder, Value value)
{
    /* What would start as zero in a slot does so too where a debugger puts it in memory. */
    if (!value && is_kept_for_debugging(l, holder.variable) && !(holder.usage & USE_INDEXED) &&
        !type_is_bulky(l->ctx, holder.type) && !stated_storage_class(holder.variable))
        value = value_declared(l, holder.type);
    if (!value && (holder.usage & USE_ADDRESSED) && type_is_numeric(holder.type) &&
        !stated_storage_class(holder.variable))
        value = value_declared(l, holder.type);
    if (needs_memory(l, holder, value))
        return holder_in_memory(l, holder, value);
    if (!value)
        value = value_declared(l, holder.type);
    value_qualify(l, value, holder.type, holder.qualifiers);
    if (UNLIKELY(l->keeps_statements))
        keep_for_debugging(l, holder.type, value);
    if (!(holder.usage & USE_ASSIGNED))
        return place_of_value(l, holder.type, value);
    Place *place = place_new(l, PLACE_SLOT, holder.type);
    place->qualifiers = (uint8_t)holder.qualifiers;
    place->slot = slot_new(l, holder.type, value);
    return place;
}

const Place *variable_storage(Lowering *l, const Variable *variable, Value value)
{
    Holder holder = holder_of(l, variable);
    if (variable_splits(l, variable, value) && needs_memory(l, holder, value))
        return variable_split(l, variable, value);
    return holder_storage(l, holder, value);
}

static const Place *spec_constant_place(Lowering *l, const Variable *variable)
{
    uint32_t id = attribute_find(variable->attributes, ATTRIBUTE_CONSTANT_ID)->arguments[0].integer;
    /* NOLINTNEXTLINE(*NullDereference): sema requires a default */
    Value value = ir_spec_constant(l->ir, variable->type->scalar, variable->constant[0], id);
    ir_name(l->ir, value, IR_WHOLE, variable->name->text);
    apply_inline_attributes(l, value, IR_WHOLE, variable->attributes);
    return place_of_value(l, variable->type, value);
}

static const Place *groupshared_place(Lowering *l, const Variable *variable)
{
    const Place **binding = &l->bindings[variable->id];
    if (!l->entry || stage_has_groups(l->entry->stage))
        return *binding ? *binding : (*binding = holder_in_memory(l, holder_of(l, variable), 0));
    const Place *stray = holder_in_memory(l, holder_of(l, variable), 0);
    ir_refuse_if_used(l->ir, stray->memory.pointer, l->ctx->progress, DIAG_WRONG_STAGE,
                      text_printf(l->ctx, "%N is 'groupshared', but %N runs in no thread group",
                                  variable->name, l->entry->function->name));
    return stray;
}

const Place *variable_place(Lowering *l, const Variable *variable)
{
    const Place **binding = &l->bindings[variable->id];
    if (UNLIKELY(l->is_specializing) && variable->storage != STORAGE_SPEC_CONSTANT &&
        variable->initializer)
        return lower_place(l, variable->initializer);
    if (variable->storage == STORAGE_GROUPSHARED)
        return groupshared_place(l, variable);
    if (variable->storage == STORAGE_INLINE)
        return inline_variable_place(l, variable);
    if (*binding)
        return *binding;
    if (variable->storage == STORAGE_SPEC_CONSTANT)
        return *binding = spec_constant_place(l, variable);
    if (variable->constant)
        return *binding = place_of_value(
                   l, variable->type, value_from_constant(l, variable->constant, variable->type));
    if (variable->storage >= STORAGE_RESOURCE)
        return resource_variable(l, variable);
    /* An initialiser reads its own variable, or a static whose turn has not come. */
    return place_of_value(l, variable->type, value_zero(l, variable->type));
}

void lower_declaration(Lowering *l, const Variable *variable)
{
    if (UNLIKELY(variable->attributes))
        declare_inline_needs(l, variable->attributes);
    if (variable->constant || variable->type->kind == TYPE_STRING)
        return;
    if (variable->storage != STORAGE_LOCAL) {
        BlockMark mark = block_enter(l);
        initialize_static_local(l, variable);
        block_leave(l, mark);
        return;
    }
    const uint32_t written_early = USE_IN_INITIALIZER | USE_ASSIGNED;
    if ((variable_usage(l->summaries, variable) & written_early) == written_early &&
        !l->bindings[variable->id])
        variable_bind(l, variable, variable_storage(l, variable, 0));
    /* A switch too has given storage to the variables that it declares. */
    const Place *place = l->bindings[variable->id];
    BlockMark mark = block_enter(l);
    Value value = variable->initializer ? lower_expr(l, variable->initializer) : 0;
    block_leave(l, mark);
    if (!place)
        variable_bind(l, variable, variable_storage(l, variable, value));
    else if (value)
        place_store(l, place, value);
}
