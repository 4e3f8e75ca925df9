/* What an entry point takes from the stage before it and gives to the stage after it. */
#ifndef HLSLC_LAYOUT_STAGE_INTERFACE_H
#define HLSLC_LAYOUT_STAGE_INTERFACE_H

#include "layout/interface.h"
#include "layout/system_value.h"

/* A parameter, result or field that is not a struct. */
typedef struct StageVariable {
    const Name *semantic; /* with the index that it has after inheritance */
    Span span;            /* of the semantic */
    const Type *type;     /* for one vertex */
    Modifiers modifiers;  /* its own, and `precise` from what is around it */
    StagePort port;
    SystemValue system;
    uint32_t semantic_index;
    uint32_t vertex_count; /* where it is an array over vertices or primitives, otherwise 0 */
    /* A clip or cull distance has its place in the built-in array here. */
    uint32_t location;
    uint32_t component; /* the first that it takes of its locations */
    const Attribute *given_location, *blend_index;
    const Attribute *attributes;
    /* The vk::ext_decorate that makes it a built-in or gives it a location, or NULL. */
    const Attribute *placement;
    uint32_t stream;
    bool is_builtin;
    /* It is an array of structs whose members one variable cannot hold or interpolate. */
    bool has_unlike_members;
    bool is_part;           /* an element, row or member that was made a variable */
    bool is_uninterpolated; /* it or something around it is `nointerpolation` */
    uint32_t ir_variable;   /* codegen's own */
} StageVariable;

/* Whether the module states its interpolation modifiers. */
static inline bool stage_variable_is_interpolated(const StageVariable *variable)
{
    return variable->port == PORT_PIXEL_IN || variable->port == PORT_VERTEX_OUT ||
           variable->port == PORT_MESH_VERTICES_OUT;
}

/* A mesh shader writes its outputs in place, at indices that it computes, so they stay whole. */
static inline bool port_is_mesh_output(StagePort port)
{
    return port == PORT_MESH_VERTICES_OUT || port == PORT_MESH_PRIMITIVES_OUT;
}

/* Whether such a variable is flat because of its type. */
bool stage_variable_is_always_flat(const StageVariable *variable);

typedef ARRAY(StageVariable *) StageVariables;

/* A value as stage variables: one, or a tree for each of its parts. Void has neither. */
typedef struct StageTree {
    const Type *type;
    StageVariable *variable;
    struct StageTree *members;
} StageTree;

/* A tree has no type where the parameter does not go that way, or is a payload or indices. */
typedef struct StageParameter {
    StageTree input, output;
} StageParameter;

typedef struct StageFunction {
    StageParameter *parameters;
    StageTree result;
} StageFunction;

typedef enum Topology {
    TOPOLOGY_NONE,
    TOPOLOGY_POINTS,
    TOPOLOGY_LINES,
    TOPOLOGY_TRIANGLES,
    TOPOLOGY_LINES_ADJACENCY,
    TOPOLOGY_TRIANGLES_ADJACENCY,
} Topology;

typedef struct StageInterface {
    const EntryPoint *entry;
    const char *name;                      /* as in the module */
    uint32_t group_size[3];                /* with the defaults of specialization constants */
    const Expr *specialized_group_size[3]; /* NULL where the size is fixed */
    StageVariables inputs, outputs;
    StageFunction main, patch;
    Topology input_topology, output_topology; /* of a geometry or mesh shader */
    uint32_t output_vertices, output_primitives, stream_count;
    uint32_t distance_counts[2][2];   /* by whether they are outputs, then whether they cull */
    const Descriptor *push_constants; /* the block that it uses, or NULL; set after emission */
    uint32_t ir_function, ir_group_size[3]; /* codegen's own */
} StageInterface;

/* Adds the entry point to interface->stages. Returns NULL if it reported an error. */
StageInterface *interface_add_stage(Interface *interface, const EntryPoint *entry);

/* The steps of that, each of which reports what is wrong. */
void stage_check_entry(Context *ctx, StageInterface *stage);
/* `span` and `attributes` are those of the declaration. */
void stage_classify_variable(Context *ctx, StageVariable *variable, Span span,
                             const Attribute *attributes);
void stage_assign_locations(Context *ctx, StageInterface *stage);

/* stage_packing.c */

/* For -pack-optimized: gives each of the variables the first place where it fits beside those
 * before it. */
void stage_pack_locations(Context *ctx, StageVariable *const *variables, uint32_t count);
/* Makes a variable of each unlike member, and under -pack-optimized of each element of an array and
 * each row of a matrix. They keep the locations that they had in the whole. */
void stage_split_variables(Context *ctx, StageInterface *stage);

uint32_t stage_location_count(Context *ctx, const Type *type);

static inline bool stage_has_groups(Stage stage)
{
    return stage == STAGE_COMPUTE || stage == STAGE_AMPLIFICATION || stage == STAGE_MESH;
}

static inline bool stage_traces_rays(Stage stage)
{
    return stage >= STAGE_RAY_GENERATION && stage <= STAGE_CALLABLE;
}

#define INTERPOLATION_MODIFIERS                                                                    \
    (MODIFIER(NO_INTERPOLATION) | MODIFIER(NO_PERSPECTIVE) | MODIFIER(CENTROID) | MODIFIER(SAMPLE))

#define GEOMETRY_INPUT_MODIFIERS                                                                   \
    (MODIFIER(POINT) | MODIFIER(LINE) | MODIFIER(TRIANGLE) | MODIFIER(LINE_ADJACENCY) |            \
     MODIFIER(TRIANGLE_ADJACENCY))

#endif
