/* What the files of codegen/stages share. */
#ifndef HLSLC_CODEGEN_STAGES_STATE_H
#define HLSLC_CODEGEN_STAGES_STATE_H

#include "codegen/stages/stages.h"
#include "layout/stage_interface.h"

typedef struct BuiltinVariable {
    SpvBuiltIn builtin;
    SpvStorageClass storage;
    Value variable;
} BuiltinVariable;

/* A `nointerpolation` input, and the array that replaces it if its vertices are read one by one. */
typedef struct FlatInput {
    StageVariable *input;
    Value load;
    Value vertices, first_vertex;
} FlatInput;

/* Of the entry point being lowered, or of all exported functions. */
typedef struct StageState {
    StageInterface *interface; /* NULL for exports */
    ARRAY(BuiltinVariable) builtins;
    ARRAY(FlatInput) flat_inputs;
    Map ray_variables; /* by Type and storage class */
    Value hit_attributes, task_payload;
    bool has_invariant_position;
    bool calls_shaders; /* after which its invocations may be regrouped */
} StageState;

StageState *stage_state(Lowering *l);

/* builtins.c */

/* The entry point's one variable for this built-in, whose type is `type` only if it is new. */
Value builtin_variable(Lowering *l, SpvBuiltIn builtin, SpvStorageClass storage, Value type);
SpvBuiltIn builtin_of(const StageVariable *variable);
/* Adds the capability that the built-in needs in this stage. */
void require_for_builtin(Lowering *l, Value variable, SpvBuiltIn builtin);
/* Whether it may change while an invocation runs. */
bool builtin_is_volatile(const Lowering *l, SpvBuiltIn builtin);

/* variables.c */

void declare_stage_variables(Lowering *l, const StageVariables *list);
/* Gives a variable that is not a built-in the name and location of `variable`. */
void describe_stage_variable(Lowering *l, const StageVariable *variable, Value target);

/* A variable for a payload, or for other data that shaders pass whole. */
Value payload_variable(Lowering *l, SpvStorageClass storage, const Type *type);

void decorate_interpolation(Lowering *l, const StageVariable *variable, Value target);

/* transfer.c. A `vertex` is an index where variables are arrays over vertices, otherwise 0. */

Value stage_load(Lowering *l, const StageTree *tree, Value vertex);
void stage_store(Lowering *l, const StageTree *tree, Value vertex, Value value);
/* The array or patch of type `type`, each of whose elements is `tree` at one vertex. */
const Place *stage_vertices_place(Lowering *l, const StageTree *tree, const Type *type,
                                  bool is_input);

/* interpolation.c */

/* Loads a pixel shader's `nointerpolation` input, in a way that GetAttributeAtVertex can change. */
Value load_flat_input(Lowering *l, StageVariable *input);

/* pixels.c */

/* Whether the built-in HelperInvocation stays true to `discard`. If not, an instruction tells. */
bool has_helper_builtin(const Lowering *l);
Value load_is_helper(Lowering *l);
/* Makes the shader run for each sample if an input asks for that, even one that is never read. */
void keep_sample_rate(Lowering *l);

/* modes.c */

/* Makes l->ir_entry, as yet without its function, with what the stage, its attributes and the flags
 * ask for. */
void declare_entry_point(Lowering *l);
/* Adds the modes that depend on what the entry point's code turned out to hold. */
void finish_entry_point(Lowering *l);

/* group_size.c. Sets StageInterface.ir_group_size if any size is specialized. */
void lower_group_size(Lowering *l);
/* The size of the entry point's group, as a uint3. */
COLD Value group_size_value(Lowering *l);

/* meshes.c and rays.c: parameters that are not stage variables. */

const Place *mesh_indices_place(Lowering *l, const Variable *parameter);
const Place *mesh_payload_place(Lowering *l, const Variable *parameter);
const Place *ray_parameter_place(Lowering *l, const Variable *parameter, uint32_t index);

/* Ends an amplification shader that has come to its end without DispatchMesh. */
void dispatch_no_meshes(Lowering *l);
/* Gives a vertex of a mesh of points the size 1, unless the shader has an output for that. */
void store_default_point_size(Lowering *l, Value vertex);

/* Fills in the origin, least distance, direction and greatest distance of a RayDesc. */
void unpack_ray(Lowering *l, const Argument *ray, Value operands[4]);
/* Adds the capability that skipping triangles or boxes needs, if `flags` may ask for that. */
void require_ray_flags(Lowering *l, Value user, Value flags, Span span);
/* The device's transform is a float4x3, which a call that gives a float3x4 transposes. */
Value transform_as_called(Lowering *l, const Call *call, Value transform);

#endif
