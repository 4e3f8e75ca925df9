/* The built-in constants, all of type uint. */
#include "sema/expr/expr.h"
#include "sema/intrinsics/intrinsic.h"

typedef struct BuiltinConstant {
    char name[69];
    bool is_in_vk;
    int16_t value; /* extended to 32 bits */
} BuiltinConstant;

static const BuiltinConstant builtin_constants[] = {
    {"RAY_FLAG_NONE", false, 0},
    {"RAY_FLAG_FORCE_OPAQUE", false, 0x1},
    {"RAY_FLAG_FORCE_NON_OPAQUE", false, 0x2},
    {"RAY_FLAG_ACCEPT_FIRST_HIT_AND_END_SEARCH", false, 0x4},
    {"RAY_FLAG_SKIP_CLOSEST_HIT_SHADER", false, 0x8},
    {"RAY_FLAG_CULL_BACK_FACING_TRIANGLES", false, 0x10},
    {"RAY_FLAG_CULL_FRONT_FACING_TRIANGLES", false, 0x20},
    {"RAY_FLAG_CULL_OPAQUE", false, 0x40},
    {"RAY_FLAG_CULL_NON_OPAQUE", false, 0x80},
    {"RAY_FLAG_SKIP_TRIANGLES", false, 0x100},
    {"RAY_FLAG_SKIP_PROCEDURAL_PRIMITIVES", false, 0x200},
    {"RAY_FLAG_FORCE_OMM_2_STATE", false, RAY_FLAG_FORCE_MICROMAP_STATES},
    {"RAYQUERY_FLAG_NONE", false, 0},
    {"RAYQUERY_FLAG_ALLOW_OPACITY_MICROMAPS", false, 0x1},
    {"CLUSTER_ID_INVALID", false, -1},
    {"COMMITTED_NOTHING", false, 0},
    {"COMMITTED_TRIANGLE_HIT", false, 1},
    {"COMMITTED_PROCEDURAL_PRIMITIVE_HIT", false, 2},
    {"CANDIDATE_NON_OPAQUE_TRIANGLE", false, 0},
    {"CANDIDATE_PROCEDURAL_PRIMITIVE", false, 1},
    {"HIT_KIND_NONE", false, 0},
    {"HIT_KIND_TRIANGLE_FRONT_FACE", false, 0xFE},
    {"HIT_KIND_TRIANGLE_BACK_FACE", false, 0xFF},

    /* "DEFINITONS" is how Direct3D spells it. */
    {"STATE_OBJECT_FLAG_ALLOW_LOCAL_DEPENDENCIES_ON_EXTERNAL_DEFINITONS", false, 0x1},
    {"STATE_OBJECT_FLAGS_ALLOW_LOCAL_DEPENDENCIES_ON_EXTERNAL_DEFINITONS", false, 0x1},
    {"STATE_OBJECT_FLAG_ALLOW_EXTERNAL_DEPENDENCIES_ON_LOCAL_DEFINITIONS", false, 0x2},
    {"STATE_OBJECT_FLAGS_ALLOW_EXTERNAL_DEPENDENCIES_ON_LOCAL_DEFINITIONS", false, 0x2},
    {"STATE_OBJECT_FLAG_ALLOW_STATE_OBJECT_ADDITIONS", false, 0x4},
    {"RAYTRACING_PIPELINE_FLAG_NONE", false, 0},
    {"RAYTRACING_PIPELINE_FLAG_SKIP_TRIANGLES", false, 0x100},
    {"RAYTRACING_PIPELINE_FLAG_SKIP_PROCEDURAL_PRIMITIVES", false, 0x200},
    {"RAYTRACING_PIPELINE_FLAG_ALLOW_OPACITY_MICROMAPS", false, 0x400},
    {"SAMPLER_FEEDBACK_MIN_MIP", false, 0},
    {"SAMPLER_FEEDBACK_MIP_REGION_USED", false, 1},

    {"UAV_MEMORY", false, BARRIER_UAV_MEMORY},
    {"GROUP_SHARED_MEMORY", false, BARRIER_GROUP_SHARED_MEMORY},
    {"NODE_INPUT_MEMORY", false, BARRIER_NODE_INPUT_MEMORY},
    {"NODE_OUTPUT_MEMORY", false, BARRIER_NODE_OUTPUT_MEMORY},
    {"ALL_MEMORY", false, BARRIER_ALL_MEMORY},
    {"GROUP_SYNC", false, BARRIER_GROUP_SYNC},
    {"GROUP_SCOPE", false, BARRIER_GROUP_SCOPE},
    {"DEVICE_SCOPE", false, BARRIER_DEVICE_SCOPE},

    {"CrossDeviceScope", true, 0},
    {"DeviceScope", true, 1},
    {"WorkgroupScope", true, 2},
    {"SubgroupScope", true, 3},
    {"InvocationScope", true, 4},
    {"QueueFamilyScope", true, 5},
};

Expr *intrinsic_constant(Checker *checker, const AstName *name)
{
    bool is_in_vk = name->qualifier && name_is(name->qualifier->name, "vk");
    if (name->qualifier && !is_in_vk)
        return NULL;
    for (size_t i = 0; i < COUNT_OF(builtin_constants); i++) {
        const BuiltinConstant *constant = &builtin_constants[i];
        if (constant->name[0] == name->name->text[0] && constant->is_in_vk == is_in_vk &&
            name_is(name->name, constant->name))
            return expr_constant(checker, type_scalar(SCALAR_UINT), (uint32_t)constant->value,
                                 name->span);
    }
    return NULL;
}

const char *intrinsic_constant_at(size_t index, bool *is_in_vk, uint32_t *value)
{
    if (index >= COUNT_OF(builtin_constants))
        return NULL;
    *is_in_vk = builtin_constants[index].is_in_vk;
    *value = (uint32_t)builtin_constants[index].value;
    return builtin_constants[index].name;
}
