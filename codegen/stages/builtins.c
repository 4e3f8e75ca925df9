/* Built-in variables, and what each asks of the device. */
#include "codegen/stages/state.h"

static const uint16_t builtins_by_system_value[SYSTEM_VALUE_COUNT] = {
    [SYSTEM_POSITION] = SpvBuiltInPosition,
    [SYSTEM_DISPATCH_THREAD] = SpvBuiltInGlobalInvocationId,
    [SYSTEM_GROUP] = SpvBuiltInWorkgroupId,
    [SYSTEM_GROUP_THREAD] = SpvBuiltInLocalInvocationId,
    [SYSTEM_GROUP_INDEX] = SpvBuiltInLocalInvocationIndex,
    [SYSTEM_VERTEX] = SpvBuiltInVertexIndex,
    [SYSTEM_INSTANCE] = SpvBuiltInInstanceIndex,
    [SYSTEM_START_VERTEX] = SpvBuiltInBaseVertex,
    [SYSTEM_START_INSTANCE] = SpvBuiltInBaseInstance,
    [SYSTEM_CLIP_DISTANCE] = SpvBuiltInClipDistance,
    [SYSTEM_CULL_DISTANCE] = SpvBuiltInCullDistance,
    [SYSTEM_LAYER] = SpvBuiltInLayer,
    [SYSTEM_VIEWPORT] = SpvBuiltInViewportIndex,
    [SYSTEM_VIEW] = SpvBuiltInViewIndex,
    [SYSTEM_PRIMITIVE] = SpvBuiltInPrimitiveId,
    [SYSTEM_CONTROL_POINT] = SpvBuiltInInvocationId,
    [SYSTEM_TESS_FACTOR] = SpvBuiltInTessLevelOuter,
    [SYSTEM_INSIDE_TESS_FACTOR] = SpvBuiltInTessLevelInner,
    [SYSTEM_DOMAIN_LOCATION] = SpvBuiltInTessCoord,
    [SYSTEM_GEOMETRY_INSTANCE] = SpvBuiltInInvocationId,
    [SYSTEM_FRONT_FACE] = SpvBuiltInFrontFacing,
    [SYSTEM_SAMPLE] = SpvBuiltInSampleId,
    [SYSTEM_COVERAGE] = SpvBuiltInSampleMask,
    [SYSTEM_INNER_COVERAGE] = SpvBuiltInFullyCoveredEXT,
    [SYSTEM_BARYCENTRICS] = SpvBuiltInBaryCoordKHR,
    [SYSTEM_DEPTH] = SpvBuiltInFragDepth,
    [SYSTEM_DEPTH_LESS] = SpvBuiltInFragDepth,
    [SYSTEM_DEPTH_GREATER] = SpvBuiltInFragDepth,
    [SYSTEM_STENCIL] = SpvBuiltInFragStencilRefEXT,
    [SYSTEM_SHADING_RATE] = SpvBuiltInPrimitiveShadingRateKHR,
    [SYSTEM_CULL_PRIMITIVE] = SpvBuiltInCullPrimitiveEXT,
    [SYSTEM_POINT_SIZE] = SpvBuiltInPointSize,
    [SYSTEM_HELPER] = SpvBuiltInHelperInvocation,
    [SYSTEM_BASE_VERTEX] = SpvBuiltInBaseVertex,
    [SYSTEM_BASE_INSTANCE] = SpvBuiltInBaseInstance,
    [SYSTEM_DRAW] = SpvBuiltInDrawIndex,
    [SYSTEM_DEVICE] = SpvBuiltInDeviceIndex,
};

SpvBuiltIn builtin_of(const StageVariable *variable)
{
    if (variable->port == PORT_PIXEL_IN) {
        if (variable->system == SYSTEM_POSITION)
            return SpvBuiltInFragCoord;
        if (variable->system == SYSTEM_SHADING_RATE)
            return SpvBuiltInShadingRateKHR;
        if (variable->system == SYSTEM_BARYCENTRICS &&
            (variable->modifiers & MODIFIER(NO_PERSPECTIVE)))
            return SpvBuiltInBaryCoordNoPerspKHR;
    }
    return (SpvBuiltIn)builtins_by_system_value[variable->system];
}

static SpvCapability layer_capability(const Lowering *l, SpvBuiltIn builtin, Stage stage)
{
    bool is_layer = builtin == SpvBuiltInLayer;
    if (stage == STAGE_MESH)
        return SpvCapabilityShader;
    if (stage == STAGE_PIXEL || stage == STAGE_GEOMETRY)
        return is_layer ? SpvCapabilityGeometry : SpvCapabilityMultiViewport;
    if (l->ctx->options.spirv_version < 15)
        return SpvCapabilityShaderViewportIndexLayerEXT;
    return is_layer ? SpvCapabilityShaderLayer : SpvCapabilityShaderViewportIndex;
}

/* Shader where the stage itself brings all that is needed. */
static SpvCapability builtin_capability(const Lowering *l, SpvBuiltIn builtin, Stage stage)
{
    switch (builtin) {
    case SpvBuiltInClipDistance: return SpvCapabilityClipDistance;
    case SpvBuiltInCullDistance: return SpvCapabilityCullDistance;
    case SpvBuiltInSampleId: return SpvCapabilitySampleRateShading;
    case SpvBuiltInViewIndex: return SpvCapabilityMultiView;
    case SpvBuiltInDeviceIndex: return SpvCapabilityDeviceGroup;
    case SpvBuiltInFragStencilRefEXT: return SpvCapabilityStencilExportEXT;
    case SpvBuiltInFullyCoveredEXT: return SpvCapabilityFragmentFullyCoveredEXT;
    case SpvBuiltInBaseVertex:
    case SpvBuiltInBaseInstance:
    case SpvBuiltInDrawIndex: return SpvCapabilityDrawParameters;
    case SpvBuiltInBaryCoordKHR:
    case SpvBuiltInBaryCoordNoPerspKHR: return SpvCapabilityFragmentBarycentricKHR;
    case SpvBuiltInShadingRateKHR:
    case SpvBuiltInPrimitiveShadingRateKHR: return SpvCapabilityFragmentShadingRateKHR;
    case SpvBuiltInSubgroupSize:
    case SpvBuiltInSubgroupLocalInvocationId:
    case SpvBuiltInSubgroupId:
    case SpvBuiltInNumSubgroups: return SpvCapabilityGroupNonUniform;
    case SpvBuiltInLayer:
    case SpvBuiltInViewportIndex: return layer_capability(l, builtin, stage);
    case SpvBuiltInPrimitiveId:
        return stage == STAGE_PIXEL ? SpvCapabilityGeometry : SpvCapabilityShader;
    default: return SpvCapabilityShader;
    }
}

void require_for_builtin(Lowering *l, Value variable, SpvBuiltIn builtin)
{
    SpvCapability capability =
        builtin_capability(l, builtin, l->entry ? l->entry->stage : STAGE_NONE);
    if (capability != SpvCapabilityShader)
        ir_require(l->ir, variable, capability);
}

bool builtin_is_volatile(const Lowering *l, SpvBuiltIn builtin)
{
    Stage stage = l->entry ? l->entry->stage : STAGE_NONE;
    if (builtin == SpvBuiltInHelperInvocation)
        return l->ctx->options.spirv_version >= 16;
    if (builtin == SpvBuiltInRayTmaxKHR)
        return stage == STAGE_INTERSECTION;
    return stage_traces_rays(stage) && stage != STAGE_ANY_HIT &&
           (builtin == SpvBuiltInSubgroupSize || builtin == SpvBuiltInSubgroupLocalInvocationId ||
            (builtin >= SpvBuiltInSubgroupEqMask && builtin <= SpvBuiltInSubgroupLtMask) ||
            builtin == SpvBuiltInWarpIDNV || builtin == SpvBuiltInSMIDNV);
}

static bool holds_integers(const Ir *ir, Value type)
{
    const IrNode *node = ir_node(ir, type);
    if (node->op == SpvOpTypeArray)
        node = ir_node(ir, node->operands[0]);
    return scalar_is_integer(node->scalar);
}

StageState *stage_state(Lowering *l)
{
    if (!l->stage)
        l->stage = NEW(l->ctx, StageState);
    return l->stage;
}

Value builtin_variable(Lowering *l, SpvBuiltIn builtin, SpvStorageClass storage, Value type)
{
    Ir *ir = l->ir;
    StageState *state = stage_state(l);
    for (uint32_t i = 0; i < state->builtins.count; i++) {
        const BuiltinVariable *known = &state->builtins.items[i];
        if (known->builtin == builtin && known->storage == storage)
            return known->variable;
    }
    Stage stage = l->entry ? l->entry->stage : STAGE_NONE;
    Value variable = ir_variable(ir, storage, type, 0);
    ARRAY_PUSH(l->ctx, &state->builtins, (BuiltinVariable){builtin, storage, variable});
    ir_decorate_with(ir, variable, IR_WHOLE, SpvDecorationBuiltIn, builtin);
    require_for_builtin(l, variable, builtin);
    if (stage == STAGE_PIXEL && storage == SpvStorageClassInput && holds_integers(ir, type))
        ir_decorate(ir, variable, IR_WHOLE, SpvDecorationFlat);
    if (builtin_is_volatile(l, builtin))
        ir_decorate(ir, variable, IR_WHOLE, SpvDecorationVolatile);
    return variable;
}

Value stage_builtin_variable(Lowering *l, SpvBuiltIn builtin, Value type)
{
    return builtin_variable(l, builtin, SpvStorageClassInput, type);
}
