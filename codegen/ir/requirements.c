/* Which extension a capability belongs to, and which capabilities a global needs by its form. */
#include "codegen/ir/requirements.h"

enum { NEVER_CORE = 99 };

typedef struct CapabilityExtension {
    uint16_t first, last; /* a range of capabilities */
    uint8_t core_version;
    char extension[43];
} CapabilityExtension;

#define ONE(capability) SpvCapability##capability, SpvCapability##capability
#define RANGE(first, last) SpvCapability##first, SpvCapability##last

/* clang-format off */
static const CapabilityExtension capability_extensions[] = {
    {ONE(FragmentShadingRateKHR), NEVER_CORE, "SPV_KHR_fragment_shading_rate"},
    {ONE(DrawParameters), 13, "SPV_KHR_shader_draw_parameters"},
    {RANGE(StorageBuffer16BitAccess, StorageInputOutput16), 13, "SPV_KHR_16bit_storage"},
    {ONE(DeviceGroup), 13, "SPV_KHR_device_group"},
    {ONE(MultiView), 13, "SPV_KHR_multiview"},
    {ONE(SampleMaskPostDepthCoverage), NEVER_CORE, "SPV_KHR_post_depth_coverage"},
    {RANGE(DenormPreserve, RoundingModeRTZ), 14, "SPV_KHR_float_controls"},
    {ONE(RayQueryKHR), NEVER_CORE, "SPV_KHR_ray_query"},
    {ONE(RayTracingKHR), NEVER_CORE, "SPV_KHR_ray_tracing"},
    {ONE(StencilExportEXT), NEVER_CORE, "SPV_EXT_shader_stencil_export"},
    {ONE(Int64ImageEXT), NEVER_CORE, "SPV_EXT_shader_image_int64"},
    {ONE(ShaderClockKHR), NEVER_CORE, "SPV_KHR_shader_clock"},
    {ONE(QuadControlKHR), NEVER_CORE, "SPV_KHR_quad_control"},
    {ONE(DescriptorHeapEXT), NEVER_CORE, "SPV_EXT_descriptor_heap"},
    {ONE(RayTracingOpacityMicromapEXT), NEVER_CORE, "SPV_EXT_opacity_micromap"},
    {ONE(ShaderViewportIndexLayerEXT), NEVER_CORE, "SPV_EXT_shader_viewport_index_layer"},
    {ONE(FragmentFullyCoveredEXT), NEVER_CORE, "SPV_EXT_fragment_fully_covered"},
    {ONE(MeshShadingEXT), NEVER_CORE, "SPV_EXT_mesh_shader"},
    {ONE(FragmentBarycentricKHR), NEVER_CORE, "SPV_KHR_fragment_shader_barycentric"},
    {ONE(FragmentDensityEXT), NEVER_CORE, "SPV_EXT_fragment_invocation_density"},
    {ONE(GroupNonUniformPartitionedNV), NEVER_CORE, "SPV_NV_shader_subgroup_partitioned"},
    {RANGE(ShaderNonUniform, StorageTexelBufferArrayNonUniformIndexing), 15, "SPV_EXT_descriptor_indexing"},
    {RANGE(VulkanMemoryModel, VulkanMemoryModelDeviceScope), 15, "SPV_KHR_vulkan_memory_model"},
    {ONE(PhysicalStorageBufferAddresses), 15, "SPV_KHR_physical_storage_buffer"},
    {ONE(FragmentShaderSampleInterlockEXT), NEVER_CORE, "SPV_EXT_fragment_shader_interlock"},
    {ONE(FragmentShaderShadingRateInterlockEXT), NEVER_CORE, "SPV_EXT_fragment_shader_interlock"},
    {ONE(FragmentShaderPixelInterlockEXT), NEVER_CORE, "SPV_EXT_fragment_shader_interlock"},
    {ONE(DemoteToHelperInvocation), 16, "SPV_EXT_demote_to_helper_invocation"},
    {RANGE(DotProductInputAll, DotProduct), 16, "SPV_KHR_integer_dot_product"},
    {ONE(LongVectorEXT), NEVER_CORE, "SPV_EXT_long_vector"},
    {ONE(ReplicatedCompositesEXT), NEVER_CORE, "SPV_EXT_replicated_composites"},
    {RANGE(AtomicFloat32MinMaxEXT, AtomicFloat64MinMaxEXT), NEVER_CORE, "SPV_EXT_shader_atomic_float_min_max"},
    {ONE(AtomicFloat16MinMaxEXT), NEVER_CORE, "SPV_EXT_shader_atomic_float_min_max"},
    {ONE(AtomicFloat16AddEXT), NEVER_CORE, "SPV_EXT_shader_atomic_float16_add"},
    {RANGE(AtomicFloat32AddEXT, AtomicFloat64AddEXT), NEVER_CORE, "SPV_EXT_shader_atomic_float_add"},
};
/* clang-format on */

#undef ONE
#undef RANGE

bool ir_lists_extension(const Ir *ir, const char *extension)
{
    const StringList *listed = &ir->ctx->options.extensions;
    for (uint32_t i = 0; i < listed->count; i++) {
        if (strcmp(listed->items[i], extension) == 0 ||
            (text_equal_ignoring_case(listed->items[i], "KHR") &&
             strncmp(extension, "SPV_KHR_", strlen("SPV_KHR_")) == 0))
            return true;
    }
    return false;
}

bool ir_allows_extension(const Ir *ir, const char *extension)
{
    return !ir->ctx->options.extensions.count || ir_lists_extension(ir, extension);
}

void add_extension(Ir *ir, Requirements *needs, const char *extension)
{
    for (uint32_t i = 0; i < needs->extensions.count; i++) {
        if (strcmp(needs->extensions.items[i], extension) == 0)
            return;
    }
    ARRAY_PUSH(ir->ctx, &needs->extensions, extension);
}

void require_extension(Ir *ir, Requirements *needs, const char *extension, Span span)
{
    if (!ir_allows_extension(ir, extension))
        diag_error(ir->ctx, span, DIAG_WRONG_TARGET,
                   "this needs the extension %s, which the -fspv-extension= flags leave out",
                   extension);
    add_extension(ir, needs, extension);
}

bool requirements_include(const Requirements *needs, SpvCapability capability)
{
    for (uint32_t i = 0; i < needs->capabilities.count; i++) {
        if (needs->capabilities.items[i] == (uint32_t)capability)
            return true;
    }
    return false;
}

void requirements_finish(Ir *ir, Requirements *needs)
{
    /* Both ray-tracing pipelines and ray queries bring the type of an acceleration structure. */
    if (needs->has_acceleration_structure &&
        !requirements_include(needs, SpvCapabilityRayTracingKHR)) {
        bool only_pipelines = !ir_allows_extension(ir, "SPV_KHR_ray_query") &&
                              ir_allows_extension(ir, "SPV_KHR_ray_tracing") &&
                              ir->ctx->options.spirv_version >= 14;
        require_capability(ir, needs,
                           only_pipelines ? SpvCapabilityRayTracingKHR : SpvCapabilityRayQueryKHR,
                           ir->ctx->progress);
    }
    /* A stage's own capability implies Shader, which was asked for first. */
    if (requirements_include(needs, SpvCapabilityGeometry) ||
        requirements_include(needs, SpvCapabilityTessellation) ||
        requirements_include(needs, SpvCapabilityMeshShadingEXT) ||
        requirements_include(needs, SpvCapabilityRayTracingKHR))
        needs->capabilities.items[0] = needs->capabilities.items[--needs->capabilities.count];
}

void require_capability(Ir *ir, Requirements *needs, SpvCapability capability, Span span)
{
    if (requirements_include(needs, capability))
        return;
    ARRAY_PUSH(ir->ctx, &needs->capabilities, capability);
    if (capability < SpvCapabilityFragmentShadingRateKHR)
        return;
    if (capability == SpvCapabilityComputeDerivativeGroupQuadsKHR ||
        capability == SpvCapabilityComputeDerivativeGroupLinearKHR) {
        /* The same numbers serve the vendor extension that came first. */
        const char *khronos = "SPV_KHR_compute_shader_derivatives";
        const char *vendor = "SPV_NV_compute_shader_derivatives";
        bool only_vendor = !ir_allows_extension(ir, khronos) && ir_allows_extension(ir, vendor);
        require_extension(ir, needs, only_vendor ? vendor : khronos, span);
    }
    for (size_t i = 0; i < COUNT_OF(capability_extensions); i++) {
        const CapabilityExtension *row = &capability_extensions[i];
        if (capability < row->first || capability > row->last ||
            ir->ctx->options.spirv_version >= row->core_version)
            continue;
        /* Asking for an extension by its own flag is permission enough. */
        if (capability == SpvCapabilityReplicatedCompositesEXT ||
            (capability == SpvCapabilityVulkanMemoryModel && ir->ctx->options.vulkan_memory_model))
            add_extension(ir, needs, row->extension);
        else
            require_extension(ir, needs, row->extension, span);
    }
}

void add_stated_capability(Ir *ir, Requirements *needs, uint32_t capability)
{
    StringList *allowed = &ir->ctx->options.extensions;
    uint32_t count = allowed->count;
    allowed->count = 0;
    require_capability(ir, needs, (SpvCapability)capability, NO_SPAN);
    allowed->count = count;
}

/* The capability for 16-bit numbers behind this pointer type, or Shader if none is needed. */
static SpvCapability narrow_storage_capability(const Ir *ir, const IrNode *pointer)
{
    const IrNode *pointee = ir_node(ir, pointer->operands[1]);
    if (!(pointee->flags & IR_HAS_16_BITS))
        return SpvCapabilityShader;
    while (pointee->op == SpvOpTypeArray || pointee->op == SpvOpTypeRuntimeArray)
        pointee = ir_node(ir, pointee->operands[0]);
    switch (ir_literal_value(pointer->operands[0])) {
    case SpvStorageClassInput:
    case SpvStorageClassOutput: return SpvCapabilityStorageInputOutput16;
    case SpvStorageClassPushConstant: return SpvCapabilityStoragePushConstant16;
    case SpvStorageClassUniform:
        return pointee->flags & IR_BUFFER_BLOCK ? SpvCapabilityStorageBuffer16BitAccess
                                                : SpvCapabilityUniformAndStorageBuffer16BitAccess;
    case SpvStorageClassStorageBuffer:
    case SpvStorageClassPhysicalStorageBuffer: return SpvCapabilityStorageBuffer16BitAccess;
    default: return SpvCapabilityShader;
    }
}

void require_for_global(Ir *ir, Requirements *needs, const IrNode *node)
{
    Span span = ir->ctx->progress;
    switch (node->op) {
    case SpvOpTypeInt:
    case SpvOpTypeFloat:
        if (scalar_width(node->scalar) == 64)
            require_capability(ir, needs,
                               node->op == SpvOpTypeInt ? SpvCapabilityInt64 : SpvCapabilityFloat64,
                               span);
        needs->depends_on_uses |= scalar_width(node->scalar) == 16;
        break;
    case SpvOpTypeImage:
        needs->depends_on_uses |= is_cube_array(node) || is_storage_image_without_format(node);
        break;
    case SpvOpTypeAccelerationStructureKHR: needs->has_acceleration_structure = true; break;
    case SpvOpVariable:
        require_capability(ir, needs, narrow_storage_capability(ir, ir_node(ir, node->type)), span);
        needs->depends_on_uses |= descriptor_array_element(ir, node) != NULL;
        break;
    case SpvOpTypePointer:
        if (node->flags & IR_HAS_POINTER) {
            require_capability(ir, needs, SpvCapabilityPhysicalStorageBufferAddresses, span);
            require_capability(ir, needs, narrow_storage_capability(ir, node), span);
        }
        break;
    default: break;
    }
}
