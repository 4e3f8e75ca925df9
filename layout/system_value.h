/* What a semantic means at each place where data enters or leaves a stage. */
#ifndef HLSLC_LAYOUT_SYSTEM_VALUE_H
#define HLSLC_LAYOUT_SYSTEM_VALUE_H

#include "sema/type.h"

/* Each is numbered by its column in system_value.def. */
typedef enum StagePort {
    PORT_VERTEX_IN = 0,
    PORT_VERTEX_OUT = 1,
    PORT_PATCH_FUNCTION_IN = 3,
    PORT_HULL_IN = 4,
    PORT_HULL_POINTS_IN = 5,
    PORT_HULL_POINTS_OUT = 6,
    PORT_PATCH_FUNCTION_OUT = 7,
    PORT_DOMAIN_IN = 9,
    PORT_DOMAIN_POINTS_IN = 10,
    PORT_DOMAIN_OUT = 11,
    PORT_GEOMETRY_VERTICES_IN = 13,
    PORT_GEOMETRY_IN = 14,
    PORT_GEOMETRY_OUT = 15,
    PORT_PIXEL_IN = 17,
    PORT_PIXEL_OUT = 18,
    PORT_COMPUTE_IN = 20,
    PORT_MESH_IN = 22,
    PORT_MESH_VERTICES_OUT = 23,
    PORT_MESH_PRIMITIVES_OUT = 24,
    PORT_AMPLIFICATION_IN = 26,
    PORT_NONE
} StagePort;

static inline bool port_is_output(StagePort port)
{
    const uint32_t outputs = 1U << PORT_VERTEX_OUT | 1U << PORT_HULL_POINTS_OUT |
                             1U << PORT_PATCH_FUNCTION_OUT | 1U << PORT_DOMAIN_OUT |
                             1U << PORT_GEOMETRY_OUT | 1U << PORT_PIXEL_OUT |
                             1U << PORT_MESH_VERTICES_OUT | 1U << PORT_MESH_PRIMITIVES_OUT;
    return outputs >> port & 1;
}

/* As in "a vertex shader's input". */
const char *port_description(StagePort port);

/* clang-format off */
typedef enum SystemValue {
#define SYSTEM_VALUE(kind, ...) SYSTEM_##kind,
#include "layout/system_value.def"
#undef SYSTEM_VALUE
    SYSTEM_VALUE_COUNT
} SystemValue;
/* clang-format on */

enum { FIRST_VULKAN_BUILTIN = SYSTEM_POINT_SIZE };

typedef struct SystemValueInfo {
    char spelling[26];
    char ports[PORT_NONE + 1];
    uint8_t spelling_length, least_model;
    uint8_t scalar, lanes, length;
} SystemValueInfo;

const SystemValueInfo *system_value_info(SystemValue value);

/* `name` is a semantic without its index, in any letter case. */
SystemValue system_value_of_semantic(const char *name, size_t length);

/* `name` is the argument of vk::builtin. */
SystemValue system_value_of_builtin(const char *name);

static inline bool system_value_is_distance(SystemValue value)
{
    return value == SYSTEM_CLIP_DISTANCE || value == SYSTEM_CULL_DISTANCE;
}

static inline bool system_value_is_depth(SystemValue value)
{
    return value >= SYSTEM_DEPTH && value <= SYSTEM_DEPTH_GREATER;
}

#endif
