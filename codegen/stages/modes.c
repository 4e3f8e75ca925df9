/* An entry point's execution model and modes. */
#include "codegen/stages/state.h"

static const struct {
    uint16_t model, capability;
} execution_models[] = {
    [STAGE_VERTEX] = {SpvExecutionModelVertex, SpvCapabilityShader},
    [STAGE_HULL] = {SpvExecutionModelTessellationControl, SpvCapabilityTessellation},
    [STAGE_DOMAIN] = {SpvExecutionModelTessellationEvaluation, SpvCapabilityTessellation},
    [STAGE_GEOMETRY] = {SpvExecutionModelGeometry, SpvCapabilityGeometry},
    [STAGE_PIXEL] = {SpvExecutionModelFragment, SpvCapabilityShader},
    [STAGE_COMPUTE] = {SpvExecutionModelGLCompute, SpvCapabilityShader},
    [STAGE_AMPLIFICATION] = {SpvExecutionModelTaskEXT, SpvCapabilityMeshShadingEXT},
    [STAGE_MESH] = {SpvExecutionModelMeshEXT, SpvCapabilityMeshShadingEXT},
    [STAGE_RAY_GENERATION] = {SpvExecutionModelRayGenerationKHR, SpvCapabilityRayTracingKHR},
    [STAGE_INTERSECTION] = {SpvExecutionModelIntersectionKHR, SpvCapabilityRayTracingKHR},
    [STAGE_ANY_HIT] = {SpvExecutionModelAnyHitKHR, SpvCapabilityRayTracingKHR},
    [STAGE_CLOSEST_HIT] = {SpvExecutionModelClosestHitKHR, SpvCapabilityRayTracingKHR},
    [STAGE_MISS] = {SpvExecutionModelMissKHR, SpvCapabilityRayTracingKHR},
    [STAGE_CALLABLE] = {SpvExecutionModelCallableKHR, SpvCapabilityRayTracingKHR},
};

#define TESSELLATION_STAGES (STAGE_BIT(STAGE_HULL) | STAGE_BIT(STAGE_DOMAIN))
#define HULL_STAGE STAGE_BIT(STAGE_HULL)
#define PIXEL_STAGE STAGE_BIT(STAGE_PIXEL)

/* clang-format off */
static const struct {
    uint16_t stages, attribute, mode;
    char argument[16];
} modes_by_attribute[] = {
    {PIXEL_STAGE, ATTRIBUTE_EARLY_DEPTH_STENCIL, SpvExecutionModeEarlyFragmentTests, ""},
    {PIXEL_STAGE, ATTRIBUTE_POST_DEPTH_COVERAGE, SpvExecutionModePostDepthCoverage, ""},
    {PIXEL_STAGE, ATTRIBUTE_EARLY_AND_LATE_TESTS, SpvExecutionModeEarlyAndLateFragmentTestsAMD, ""},
    {PIXEL_STAGE, ATTRIBUTE_DEPTH_UNCHANGED, SpvExecutionModeDepthUnchanged, ""},
    {PIXEL_STAGE, ATTRIBUTE_STENCIL_SAME_FRONT, SpvExecutionModeStencilRefUnchangedFrontAMD, ""},
    {PIXEL_STAGE, ATTRIBUTE_STENCIL_GREATER_FRONT, SpvExecutionModeStencilRefGreaterFrontAMD, ""},
    {PIXEL_STAGE, ATTRIBUTE_STENCIL_LESS_FRONT, SpvExecutionModeStencilRefLessFrontAMD, ""},
    {PIXEL_STAGE, ATTRIBUTE_STENCIL_SAME_BACK, SpvExecutionModeStencilRefUnchangedBackAMD, ""},
    {PIXEL_STAGE, ATTRIBUTE_STENCIL_GREATER_BACK, SpvExecutionModeStencilRefGreaterBackAMD, ""},
    {PIXEL_STAGE, ATTRIBUTE_STENCIL_LESS_BACK, SpvExecutionModeStencilRefLessBackAMD, ""},
    {TESSELLATION_STAGES, ATTRIBUTE_DOMAIN, SpvExecutionModeTriangles, "tri"},
    {TESSELLATION_STAGES, ATTRIBUTE_DOMAIN, SpvExecutionModeQuads, "quad"},
    {TESSELLATION_STAGES, ATTRIBUTE_DOMAIN, SpvExecutionModeIsolines, "isoline"},
    {HULL_STAGE, ATTRIBUTE_PARTITIONING, SpvExecutionModeSpacingEqual, "integer"},
    {HULL_STAGE, ATTRIBUTE_PARTITIONING, SpvExecutionModeSpacingFractionalEven, "fractional_even"},
    {HULL_STAGE, ATTRIBUTE_PARTITIONING, SpvExecutionModeSpacingFractionalOdd, "fractional_odd"},
    {HULL_STAGE, ATTRIBUTE_OUTPUT_TOPOLOGY, SpvExecutionModePointMode, "point"},
    {HULL_STAGE, ATTRIBUTE_OUTPUT_TOPOLOGY, SpvExecutionModeVertexOrderCw, "triangle_cw"},
    {HULL_STAGE, ATTRIBUTE_OUTPUT_TOPOLOGY, SpvExecutionModeVertexOrderCcw, "triangle_ccw"},
};

static const struct {
    uint16_t geometry_input, geometry_output, mesh_output;
} modes_by_topology[] = {
    [TOPOLOGY_POINTS] = {SpvExecutionModeInputPoints, SpvExecutionModeOutputPoints, SpvExecutionModeOutputPoints},
    [TOPOLOGY_LINES] = {SpvExecutionModeInputLines, SpvExecutionModeOutputLineStrip, SpvExecutionModeOutputLinesEXT},
    [TOPOLOGY_TRIANGLES] = {SpvExecutionModeTriangles, SpvExecutionModeOutputTriangleStrip, SpvExecutionModeOutputTrianglesEXT},
    [TOPOLOGY_LINES_ADJACENCY] = {SpvExecutionModeInputLinesAdjacency, 0, 0},
    [TOPOLOGY_TRIANGLES_ADJACENCY] = {SpvExecutionModeInputTrianglesAdjacency, 0, 0},
};
/* clang-format on */

static void add_plain_mode(Lowering *l, uint32_t mode)
{
    ir_entry_mode(l->ir, l->ir_entry, (SpvExecutionMode)mode, NULL, 0);
}

static void add_counted_mode(Lowering *l, SpvExecutionMode mode, uint32_t count)
{
    ir_entry_mode(l->ir, l->ir_entry, mode, &count, 1);
}

static void add_maximal_reconvergence(Lowering *l)
{
    add_plain_mode(l, SpvExecutionModeMaximallyReconvergesKHR);
    ir_require_extension(l->ir, 0, "SPV_KHR_maximal_reconvergence");
}

static void add_attribute_modes(Lowering *l, const Attribute *attribute)
{
    for (size_t i = 0; i < COUNT_OF(modes_by_attribute); i++) {
        const char *argument = modes_by_attribute[i].argument;
        uint32_t mode = modes_by_attribute[i].mode;
        if (modes_by_attribute[i].attribute != attribute->kind ||
            !(modes_by_attribute[i].stages & STAGE_BIT(l->entry->stage)) ||
            (*argument && !text_equal_ignoring_case(argument, attribute->arguments[0].string)))
            continue;
        l->ctx->progress = attribute->span;
        add_plain_mode(l, mode);
        if (mode == SpvExecutionModePostDepthCoverage)
            ir_require(l->ir, 0, SpvCapabilitySampleMaskPostDepthCoverage);
        if (mode == SpvExecutionModeEarlyAndLateFragmentTestsAMD ||
            mode >= SpvExecutionModeStencilRefUnchangedFrontAMD)
            ir_require_extension(l->ir, 0, "SPV_AMD_shader_early_and_late_fragment_tests");
        if (mode >= SpvExecutionModeStencilRefUnchangedFrontAMD)
            ir_require(l->ir, 0, SpvCapabilityStencilExportEXT);
    }
}

static void add_pixel_modes(Lowering *l, const StageInterface *stage)
{
    const Attribute *attributes = l->entry->function->attributes;
    const Attribute *unchanged = attribute_find(attributes, ATTRIBUTE_DEPTH_UNCHANGED);
    add_plain_mode(l, SpvExecutionModeOriginUpperLeft);
    /* The coverage after the depth test is known only if that test comes first. */
    if (attribute_find(attributes, ATTRIBUTE_POST_DEPTH_COVERAGE) &&
        !attribute_find(attributes, ATTRIBUTE_EARLY_AND_LATE_TESTS))
        add_plain_mode(l, SpvExecutionModeEarlyFragmentTests);
    for (uint32_t i = 0; i < stage->outputs.count; i++) {
        SystemValue system = stage->outputs.items[i]->system;
        if (system_value_is_depth(system))
            add_plain_mode(l, SpvExecutionModeDepthReplacing);
        if (unchanged && (system == SYSTEM_DEPTH_LESS || system == SYSTEM_DEPTH_GREATER))
            diag_error(l->ctx, unchanged->span, DIAG_BAD_ATTRIBUTE,
                       "'vk::depth_unchanged' contradicts %N", stage->outputs.items[i]->semantic);
        if (system == SYSTEM_DEPTH_LESS)
            add_plain_mode(l, SpvExecutionModeDepthLess);
        if (system == SYSTEM_DEPTH_GREATER)
            add_plain_mode(l, SpvExecutionModeDepthGreater);
        if (system == SYSTEM_STENCIL)
            add_plain_mode(l, SpvExecutionModeStencilRefReplacingEXT);
    }
    if (attribute_find(attributes, ATTRIBUTE_WAVE_OPS_WITH_HELPERS)) {
        add_maximal_reconvergence(l);
        add_plain_mode(l, SpvExecutionModeRequireFullQuadsKHR);
        ir_require(l->ir, 0, SpvCapabilityQuadControlKHR);
    }
}

static void add_geometry_modes(Lowering *l, const StageInterface *stage)
{
    const Attribute *instance = attribute_find(l->entry->function->attributes, ATTRIBUTE_INSTANCE);
    add_counted_mode(l, SpvExecutionModeInvocations, instance ? instance->arguments[0].integer : 1);
    add_plain_mode(l, modes_by_topology[stage->input_topology].geometry_input);
    add_plain_mode(l, modes_by_topology[stage->output_topology].geometry_output);
    if (stage->stream_count > 1)
        ir_require(l->ir, 0, SpvCapabilityGeometryStreams);
}

void finish_entry_point(Lowering *l)
{
    if (l->ctx->options.ieee_strict) {
        add_counted_mode(l, SpvExecutionModeSignedZeroInfNanPreserve, 32);
        ir_require(l->ir, 0, SpvCapabilitySignedZeroInfNanPreserve);
    }
    if (l->ctx->options.denormals == DENORMALS_PRESERVED) {
        add_counted_mode(l, SpvExecutionModeDenormPreserve, 32);
        ir_require(l->ir, 0, SpvCapabilityDenormPreserve);
    } else if (l->ctx->options.denormals == DENORMALS_FLUSHED) {
        add_counted_mode(l, SpvExecutionModeDenormFlushToZero, 32);
        ir_require(l->ir, 0, SpvCapabilityDenormFlushToZero);
    }
    /* Vulkan cannot promise reconvergence across a call of another shader. */
    if (l->ctx->options.maximal_reconvergence && !l->stage->calls_shaders)
        add_maximal_reconvergence(l);
}

void declare_entry_point(Lowering *l)
{
    const StageInterface *stage = l->stage->interface;
    const Function *function = l->entry->function;
    Stage kind = l->entry->stage;
    l->ir_entry =
        ir_entry_point(l->ir, (SpvExecutionModel)execution_models[kind].model, 0, stage->name);
    if (kind >= STAGE_AMPLIFICATION && l->ctx->options.spirv_version < 14)
        diag_error(l->ctx, function->span, DIAG_WRONG_TARGET,
                   "a shader of this stage needs -fspv-target-env=vulkan1.1spirv1.4 or later");
    if (execution_models[kind].capability != SpvCapabilityShader)
        ir_require(l->ir, 0, (SpvCapability)execution_models[kind].capability);

    if (stage->group_size[0])
        ir_entry_mode(l->ir, l->ir_entry, SpvExecutionModeLocalSize, stage->group_size, 3);
    if (stage->output_vertices)
        add_counted_mode(l, SpvExecutionModeOutputVertices, stage->output_vertices);
    if (kind == STAGE_PIXEL) {
        add_pixel_modes(l, stage);
    } else if (kind == STAGE_GEOMETRY) {
        add_geometry_modes(l, stage);
    } else if (kind == STAGE_MESH) {
        add_counted_mode(l, SpvExecutionModeOutputPrimitivesEXT, stage->output_primitives);
        add_plain_mode(l, modes_by_topology[stage->output_topology].mesh_output);
    }
    for (const Attribute *attribute = function->attributes; attribute; attribute = attribute->next)
        add_attribute_modes(l, attribute);
}

void stage_require_derivatives(Lowering *l, const char *advice)
{
    if (!l->entry || l->entry->stage == STAGE_PIXEL)
        return;
    const uint32_t *size = l->stage->interface->group_size;
    if (!size[0]) {
        diag_error(l->ctx, l->ctx->progress, DIAG_WRONG_STAGE,
                   "this takes derivatives, which only pixel, compute, amplification and mesh "
                   "shaders have%s",
                   advice);
    } else if (size[0] % 4 == 0 && size[1] == 1 && size[2] == 1) {
        add_plain_mode(l, SpvExecutionModeDerivativeGroupLinearKHR);
        ir_require(l->ir, 0, SpvCapabilityComputeDerivativeGroupLinearKHR);
    } else if (size[0] % 2 == 0 && size[1] % 2 == 0) {
        add_plain_mode(l, SpvExecutionModeDerivativeGroupQuadsKHR);
        ir_require(l->ir, 0, SpvCapabilityComputeDerivativeGroupQuadsKHR);
    } else {
        diag_error(l->ctx, l->ctx->progress, DIAG_WRONG_STAGE,
                   "derivatives need 'numthreads' of (4n, 1, 1) or (2n, 2m, z), not (%u, %u, %u)%s",
                   size[0], size[1], size[2], advice);
    }
}
