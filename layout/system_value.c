/* Looks semantics up in the table of system values. */
#include "layout/system_value.h"

static const SystemValueInfo system_value_rows[] = {
#define SYSTEM_VALUE(kind, spelling, ports, model, scalar, lanes, length, ...)                     \
    {spelling, ports, sizeof(spelling) - 1, model, SCALAR_##scalar, lanes, length},
#include "layout/system_value.def"
#undef SYSTEM_VALUE
};

const SystemValueInfo *system_value_info(SystemValue value)
{
    return &system_value_rows[value];
}

/* Right for the characters of identifiers. */
static bool same_letters(const char *a, const char *b, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if ((a[i] ^ b[i]) & ~('a' ^ 'A'))
            return false;
    }
    return true;
}

SystemValue system_value_of_semantic(const char *name, size_t length)
{
    if (length < 3 || name[2] != '_')
        return SYSTEM_NONE;
    for (uint32_t i = 1; i < FIRST_VULKAN_BUILTIN; i++) {
        const SystemValueInfo *row = &system_value_rows[i];
        if (row->spelling_length == length && same_letters(row->spelling, name, length))
            return (SystemValue)i;
    }
    return SYSTEM_NONE;
}

SystemValue system_value_of_builtin(const char *name)
{
    for (uint32_t i = FIRST_VULKAN_BUILTIN; i < SYSTEM_VALUE_COUNT; i++) {
        if (strcmp(system_value_rows[i].spelling, name) == 0)
            return (SystemValue)i;
    }
    return SYSTEM_NONE;
}

const char *port_description(StagePort port)
{
    switch (port) {
    case PORT_VERTEX_IN: return "a vertex shader's input";
    case PORT_VERTEX_OUT: return "a vertex shader's output";
    case PORT_PATCH_FUNCTION_IN: return "a patch constant function's input outside its patches";
    case PORT_HULL_IN: return "a hull shader's input outside its patch";
    case PORT_HULL_POINTS_IN: return "a hull shader's input control point";
    case PORT_HULL_POINTS_OUT: return "a hull shader's output control point";
    case PORT_PATCH_FUNCTION_OUT: return "a patch constant function's output";
    case PORT_DOMAIN_IN: return "a domain shader's input outside its patch";
    case PORT_DOMAIN_POINTS_IN: return "a domain shader's input control point";
    case PORT_DOMAIN_OUT: return "a domain shader's output";
    case PORT_GEOMETRY_VERTICES_IN: return "a geometry shader's input vertex";
    case PORT_GEOMETRY_IN: return "a geometry shader's input outside its primitive";
    case PORT_GEOMETRY_OUT: return "a geometry shader's output";
    case PORT_PIXEL_IN: return "a pixel shader's input";
    case PORT_PIXEL_OUT: return "a pixel shader's output";
    case PORT_COMPUTE_IN: return "a compute shader's input";
    case PORT_MESH_IN: return "a mesh shader's input";
    case PORT_MESH_VERTICES_OUT: return "a mesh shader's output vertex";
    case PORT_MESH_PRIMITIVES_OUT: return "a mesh shader's output primitive";
    default: return "an amplification shader's input";
    }
}
