/* What descriptors and buffers offer to the rest of lowering. */
#ifndef HLSLC_CODEGEN_RESOURCES_RESOURCES_H
#define HLSLC_CODEGEN_RESOURCES_RESOURCES_H

#include "codegen/lower/lower.h"

/* Sets l->interface and l->resources, and reports bad layouts and bindings. */
void resources_begin(Lowering *l);

/* Runs after the last function is lowered and before emission. */
void resources_end(Lowering *l);

/* Runs after emission. Sets Descriptor.is_used. */
void resources_mark_used(Lowering *l);

/* These stand first and last in an entry point's function, outside any branch. */
void resources_enter(Lowering *l);
void resources_leave(Lowering *l);

/* Stands before each OpKill, so that the invocation leaves the critical section. */
void interlock_before_kill(Lowering *l);

/* Runs after an entry point and all that it calls are lowered. */
void interlock_finish(Lowering *l);

/* push_constants.c */

/* An element of an array of push constants, if Vulkan does not let `index` choose it directly.
 * Returns NULL for any other array or index. */
const Place *push_constant_element(Lowering *l, const Place *array, Value index);

/* For finished code. Returns whether an index that was taken to be uniform is not. The program must
 * then be lowered again, with the same Lowering.pushed_indices. */
bool push_constants_find_divergent_indices(Lowering *l);

/* Runs after emission. Sets StageInterface.push_constants, and reports a second block. */
void push_constants_assign(Lowering *l);

/* The place of a STORAGE_RESOURCE, PUSH_CONSTANT, SHADER_RECORD or BUFFER_MEMBER variable. An
 * object loads as a handle. The first call for a variable adds all its sources. */
const Place *resource_variable(Lowering *l, const Variable *variable);

/* The source for objects of this type in a descriptor heap. */
uint32_t resource_heap_source(Lowering *l, const Expr *element);

/* The loaded image, sampler or acceleration structure. */
Value resource_object(Lowering *l, const Resource *resource);

/* The resource as an operand of inline SPIR-V. A buffer or a RayQuery is always a pointer. */
Value resource_operand(Lowering *l, const Resource *resource, bool as_pointer);

/* The type of an object in SPIR-V, where lowering has a handle. */
Value resource_ir_type(Lowering *l, const Type *object);

/* Makes the source's descriptor globally coherent, if it is writable. */
void resource_mark_coherent(const Source *source);

/* Comes before the gap for a use of some resource of this type, which is not known yet. */
void resource_before_choice(Lowering *l, const Type *object);

/* Takes here the derivatives that a sample would take itself, into call->gradients. Returns false
 * for a call that has no form with gradients. */
bool sampling_take_gradients(Lowering *l, Call *call);

/* An element of a structured buffer, or with an `index` of 0, what a ConstantBuffer holds. */
const Place *resource_contents(Lowering *l, const Resource *buffer, Value index);

/* `image[coordinate]`. `extra` is a level or sample, or 0. */
Value texel_load(Lowering *l, const Resource *image, Value coordinate, Value extra);
void texel_store(Lowering *l, const Resource *image, Value coordinate, Value extra, Value texel);
Value texel_pointer(Lowering *l, const Resource *image, Value coordinate, Value extra);

/* How a type lies behind a buffer pointer. */
const Layout *pointee_layout(Lowering *l, const Type *type);

/* The decorated type of memory with this layout. */
Value layout_ir_type(Lowering *l, const Layout *layout);

/* The IR type of a TYPE_POINTER, with the ArrayStride that OpPtrAccessChain needs. */
Value buffer_pointer_type(Lowering *l, const Type *pointee);

/* The variants of the rows that sample and gather. Arguments come in the order of these bits. */
typedef enum SampleVariant {
    SAMPLE_COMPONENT_MASK = 3, /* which one a gather takes */
    SAMPLE_COMPARE = 1 << 2,
    SAMPLE_BIAS = 1 << 3,
    SAMPLE_LEVEL = 1 << 4,
    SAMPLE_GRADIENTS = 1 << 5,
    SAMPLE_LEVEL_ZERO = 1 << 6,
    SAMPLE_LEVEL_QUERY = 1 << 7, /* the component is 0 for the clamped level, 1 for the unclamped */
} SampleVariant;

/* What an export takes and returns, which may hold resources: its type in the module, and a value
 * as that type. */
COLD Value exported_type(Lowering *l, const Type *type, Span span);
COLD Value exported_value(Lowering *l, const Type *type, Value value, Span span);
/* The place of a parameter or static that the export finds behind `pointer`. Resources that are
 * assigned to it get there only with store_exported_outputs, as the export returns. */
COLD const Place *exported_place(Lowering *l, const Variable *variable, Value pointer);
COLD void store_exported_outputs(Lowering *l);

#endif
