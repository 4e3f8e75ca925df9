/* Descriptors as variables and types of the module. For codegen/resources alone. */
#ifndef HLSLC_CODEGEN_RESOURCES_DESCRIPTORS_H
#define HLSLC_CODEGEN_RESOURCES_DESCRIPTORS_H

#include "codegen/resources/resources.h"
#include "layout/interface.h"

/* A further variable for a byte address buffer, through which atomics reach other scalars. */
typedef struct BufferView {
    Descriptor *descriptor;
    Scalar element;
    Value variable;
} BufferView;

/* An export's `out` parameter or static that holds resources, and where it is stored at the end. */
typedef struct ExportedOutput {
    const Place *place;
    Value pointer;
    Span span;
} ExportedOutput;

typedef struct ResourceState {
    Map cache;
    ARRAY(BufferView) views;
    ARRAY(ExportedOutput) exported_outputs; /* of the export being lowered */
    struct Interlock *interlock;            /* of the pixel shader being lowered, otherwise NULL */
} ResourceState;

/* What a slot of the cache holds, and in the comment, its key. */
typedef enum CachedKind {
    CACHED_LAYOUT_TYPE,      /* Layout */
    CACHED_POINTER_TYPE,     /* Type of the pointee */
    CACHED_HEAP_SOURCE,      /* Descriptor */
    CACHED_SAMPLE_POSITIONS, /* the ResourceState */
    CACHED_BLOCK_TYPE,       /* Layout; add the DescriptorKind */
} CachedKind;

/* A slot that starts as 0 and never moves. */
Value *resource_cache_slot(Lowering *l, const void *key, uint32_t kind);

static inline Descriptor *descriptor_of(const Resource *resource)
{
    return resource->source.data;
}

SpvStorageClass descriptor_storage(const Lowering *l, const Descriptor *descriptor);

/* The type of one element of the descriptor. */
Value descriptor_ir_type(Lowering *l, const Descriptor *descriptor);

/* A byte address buffer seen as an array of other scalars than uints. */
Value view_ir_type(Lowering *l, const Descriptor *descriptor, Scalar element);

/* The components that an image's instructions take and give. */
Scalar image_device_scalar(const Lowering *l, const Type *image);

/* A pointer to one element of the descriptor. `index` is ignored outside arrays. */
Value descriptor_pointer(Lowering *l, Descriptor *descriptor, Value index);

/* The same, into another variable at the same binding, of view_ir_type. */
Value descriptor_view_pointer(Lowering *l, Descriptor *descriptor, Value index, Scalar element);

/* Comes before each access to contents. For a rasterizer-ordered view, it puts what follows inside
 * the entry point's critical section. */
void interlock_before_access(Lowering *l, const Resource *resource);

#endif
