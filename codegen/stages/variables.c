/* Declaring stage variables with their types, names and decorations. */
#include "codegen/inline/inline.h"
#include "codegen/stages/state.h"

/* As the value's type is, but with uint for bool. A matrix that starts at a later component is an
 * array of rows, as Vulkan demands. */
static Value located_type(Lowering *l, const Type *type, uint32_t component)
{
    context_check_stack(l->ctx, l->ctx->progress);
    if (type->kind == TYPE_ARRAY)
        return ir_array_type(l->ir, located_type(l, type->element, component),
                             ir_uint(l->ir, type->length), 0);
    if (type_is_numeric(type) && type->scalar == SCALAR_BOOL)
        type = type_with_scalar(type, SCALAR_UINT);
    if (component && type_has_rows(type))
        return ir_array_type(l->ir, lower_type(l, part_type(type, 0)), ir_uint(l->ir, type->rows),
                             0);
    return lower_type(l, type);
}

static Value builtin_type_of(Lowering *l, const StageVariable *variable)
{
    const SystemValueInfo *info = system_value_info(variable->system);
    uint32_t length = info->length;
    if (system_value_is_distance(variable->system))
        length = l->stage->interface->distance_counts[port_is_output(variable->port)]
                                                     [variable->system == SYSTEM_CULL_DISTANCE];
    Value type = ir_numeric_type(l->ir, info->scalar, max_u32(info->lanes, 1));
    return length ? ir_array_type(l->ir, type, ir_uint(l->ir, length), 0) : type;
}

static void decorate_semantic(Lowering *l, const StageVariable *variable, Value target)
{
    if (!l->ctx->options.reflect)
        return;
    /* The built-in array may stand for several distances, which differ in their indices. */
    const char *semantic = variable->semantic->text;
    if (variable->is_builtin && system_value_is_distance(variable->system) &&
        variable->type->scalar_count <
            l->stage->interface->distance_counts[port_is_output(variable->port)]
                                                [variable->system == SYSTEM_CULL_DISTANCE])
        semantic = system_value_info(variable->system)->spelling;
    ir_decorate_string(l->ir, target, IR_WHOLE, SpvDecorationUserSemantic, semantic);
}

void describe_stage_variable(Lowering *l, const StageVariable *variable, Value target)
{
    const char *prefix = port_is_output(variable->port) ? "out.var." : "in.var.";
    size_t prefix_length = strlen(prefix), size = variable->semantic->length + 1;
    char *name = arena_take(l->ctx, prefix_length + size);
    memcpy(name, prefix, prefix_length + 1);
    memcpy(name + prefix_length, variable->semantic->text, size);
    ir_name(l->ir, target, IR_WHOLE, name);
    if (!variable->placement)
        ir_decorate_with(l->ir, target, IR_WHOLE, SpvDecorationLocation, variable->location);
    apply_inline_attributes(l, target, IR_WHOLE, variable->attributes);
    /* DXC states a part's component even if it is the first, where Vulkan allows that. */
    if (variable->component ||
        (variable->is_part && stage_location_count(l->ctx, variable->type) == 1))
        ir_decorate_with(l->ir, target, IR_WHOLE, SpvDecorationComponent, variable->component);
    if (variable->blend_index)
        ir_decorate_with(l->ir, target, IR_WHOLE, SpvDecorationIndex,
                         variable->blend_index->arguments[0].integer);
    decorate_semantic(l, variable, target);
}

void decorate_interpolation(Lowering *l, const StageVariable *variable, Value target)
{
    Ir *ir = l->ir;
    Modifiers modifiers = variable->modifiers;
    if (!variable->is_builtin) {
        if ((modifiers & MODIFIER(NO_INTERPOLATION)) || stage_variable_is_always_flat(variable))
            ir_decorate(ir, target, IR_WHOLE, SpvDecorationFlat);
        if (modifiers & MODIFIER(NO_PERSPECTIVE))
            ir_decorate(ir, target, IR_WHOLE, SpvDecorationNoPerspective);
    }
    if (modifiers & MODIFIER(CENTROID))
        ir_decorate(ir, target, IR_WHOLE, SpvDecorationCentroid);
    if (modifiers & MODIFIER(SAMPLE)) {
        ir_decorate(ir, target, IR_WHOLE, SpvDecorationSample);
        ir_require(ir, target, SpvCapabilitySampleRateShading);
    }
}

Value payload_variable(Lowering *l, SpvStorageClass storage, const Type *type)
{
    if (type->has_length_expr)
        diag_warning(l->ctx, l->ctx->progress, DIAG_INVALID_IN_VULKAN,
                     "%T goes from shader to shader, so Vulkan does not let a specialization "
                     "constant size an array in it",
                     type);
    return ir_variable(l->ir, storage, lower_type(l, type), 0);
}

static bool is_patch_constant(const StageVariable *variable)
{
    if (variable->is_builtin)
        return variable->system == SYSTEM_TESS_FACTOR ||
               variable->system == SYSTEM_INSIDE_TESS_FACTOR;
    return variable->port == PORT_PATCH_FUNCTION_OUT || variable->port == PORT_DOMAIN_IN;
}

static void declare_stage_variable(Lowering *l, StageVariable *variable)
{
    Ir *ir = l->ir;
    l->ctx->progress = variable->span;
    SpvStorageClass storage =
        port_is_output(variable->port) ? SpvStorageClassOutput : SpvStorageClassInput;
    Value type = variable->is_builtin ? builtin_type_of(l, variable)
                                      : located_type(l, variable->type, variable->component);
    if (variable->vertex_count)
        type = ir_array_type(ir, type, ir_uint(ir, variable->vertex_count), 0);

    Value target;
    if (variable->is_builtin) {
        uint32_t known = l->stage->builtins.count;
        target = variable->ir_variable = builtin_variable(l, builtin_of(variable), storage, type);
        if (l->stage->builtins.count == known)
            return;
        decorate_semantic(l, variable, target);
        apply_inline_attributes(l, target, IR_WHOLE, variable->attributes);
    } else {
        target = variable->ir_variable =
            with_precision_of(l, variable->type, ir_variable(ir, storage, type, 0));
        describe_stage_variable(l, variable, target);
    }
    if (stage_variable_is_interpolated(variable))
        decorate_interpolation(l, variable, target);
    if (is_patch_constant(variable))
        ir_decorate(ir, target, IR_WHOLE, SpvDecorationPatch);
    if (variable->port == PORT_MESH_PRIMITIVES_OUT)
        ir_decorate(ir, target, IR_WHOLE, SpvDecorationPerPrimitiveEXT);
    if (variable->port == PORT_GEOMETRY_OUT && l->stage->interface->stream_count > 1)
        ir_decorate_with(ir, target, IR_WHOLE, SpvDecorationStream, variable->stream);
}

void declare_stage_variables(Lowering *l, const StageVariables *list)
{
    for (uint32_t i = 0; i < list->count; i++) {
        if (list->items[i]->system != SYSTEM_HELPER || has_helper_builtin(l))
            declare_stage_variable(l, list->items[i]);
    }
}
