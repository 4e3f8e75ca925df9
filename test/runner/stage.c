/* The table of shader stages. */
#include "test/runner/stage.h"

/* clang-format off */
#define STAGE(name, profile, model, bit, pipeline)                                                 \
    {name, profile, SpvExecutionModel##model, VK_SHADER_STAGE_##bit, VK_PIPELINE_BIND_POINT_##pipeline}
static const Stage stages[] = {
    STAGE("compute",       "cs",  GLCompute,              COMPUTE_BIT,                 COMPUTE),
    STAGE("vertex",        "vs",  Vertex,                 VERTEX_BIT,                  GRAPHICS),
    STAGE("hull",          "hs",  TessellationControl,    TESSELLATION_CONTROL_BIT,    GRAPHICS),
    STAGE("domain",        "ds",  TessellationEvaluation, TESSELLATION_EVALUATION_BIT, GRAPHICS),
    STAGE("geometry",      "gs",  Geometry,               GEOMETRY_BIT,                GRAPHICS),
    STAGE("amplification", "as",  TaskEXT,                TASK_BIT_EXT,                GRAPHICS),
    STAGE("mesh",          "ms",  MeshEXT,                MESH_BIT_EXT,                GRAPHICS),
    STAGE("pixel",         "ps",  Fragment,               FRAGMENT_BIT,                GRAPHICS),
    STAGE("raygeneration", "lib", RayGenerationKHR,       RAYGEN_BIT_KHR,              RAY_TRACING_KHR),
    STAGE("intersection",  "lib", IntersectionKHR,        INTERSECTION_BIT_KHR,        RAY_TRACING_KHR),
    STAGE("anyhit",        "lib", AnyHitKHR,              ANY_HIT_BIT_KHR,             RAY_TRACING_KHR),
    STAGE("closesthit",    "lib", ClosestHitKHR,          CLOSEST_HIT_BIT_KHR,         RAY_TRACING_KHR),
    STAGE("miss",          "lib", MissKHR,                MISS_BIT_KHR,                RAY_TRACING_KHR),
    STAGE("callable",      "lib", CallableKHR,            CALLABLE_BIT_KHR,            RAY_TRACING_KHR),
};
/* clang-format on */

const Stage *stage_of(Instruction entry_point)
{
    for (size_t i = 0; i < COUNT_OF(stages); i++) {
        if (stages[i].model == entry_point[1])
            return &stages[i];
    }
    fail("the runner does not know the execution model %u", entry_point[1]);
}

const Stage *find_graphics_stage(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(stages); i++) {
        if (stages[i].pipeline == VK_PIPELINE_BIND_POINT_GRAPHICS && equal(stages[i].name, name))
            return &stages[i];
    }
    return NULL;
}
