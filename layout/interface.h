/* What a host binds to a program: its descriptors, push constants and shader records. */
#ifndef HLSLC_LAYOUT_INTERFACE_H
#define HLSLC_LAYOUT_INTERFACE_H

#include "layout/layout.h"

typedef enum DescriptorKind {
    DESCRIPTOR_SAMPLER,
    DESCRIPTOR_COMBINED_IMAGE_SAMPLER,
    DESCRIPTOR_SAMPLED_IMAGE,
    DESCRIPTOR_STORAGE_IMAGE,
    DESCRIPTOR_UNIFORM_TEXEL_BUFFER,
    DESCRIPTOR_STORAGE_TEXEL_BUFFER,
    DESCRIPTOR_INPUT_ATTACHMENT,
    DESCRIPTOR_ACCELERATION_STRUCTURE,
    DESCRIPTOR_UNIFORM_BUFFER, /* this and the following have a layout */
    DESCRIPTOR_STORAGE_BUFFER,
    DESCRIPTOR_COUNTER,       /* a storage buffer of one int, beside a structured buffer */
    DESCRIPTOR_PUSH_CONSTANT, /* this and the following have no set or binding */
    DESCRIPTOR_SHADER_RECORD,
} DescriptorKind;

/* One variable of the module. A struct of resources has one for each field, a flattened array one
 * for each element, and a heap one for each type that is taken from it. */
typedef struct Descriptor {
    const char *name; /* as in the module */
    Span span;
    DescriptorKind kind;
    uint32_t set, binding;
    uint32_t count;   /* of elements, over all dimensions; 0 if unbounded */
    const Type *type; /* without arrays; NULL for a Buffer or counter */
    const Buffer *buffer;
    const Attribute *attributes;
    struct Descriptor *counter; /* once it is known to be needed */
    uint32_t input_attachment;
    uint32_t ir_variable; /* codegen's own */
    uint8_t format;       /* an index into image_formats */
    bool is_array, is_heap, is_coherent, is_read_only;
    bool has_input_attachment;
    bool is_part; /* of a struct or flattened array */
    bool is_used; /* the module holds it; set after emission */
} Descriptor;

/* A variable or Buffer that takes descriptors. */
typedef struct Declared {
    const Variable *variable; /* one of these two */
    const Buffer *buffer;
    Descriptor *descriptors; /* in flattened order */
    uint32_t descriptor_count;
    uint32_t first_source; /* codegen's own */
} Declared;

/* Bindings from `begin` up to `end`, each with its set in the high word. */
typedef struct BindingRange {
    uint64_t begin, end;
} BindingRange;

struct Interface {
    Context *ctx;
    const Program *program;
    ARRAY(Declared *) declared;      /* in source order */
    ARRAY(Descriptor *) descriptors; /* those of `declared`, and counters and heaps as they come */
    ARRAY(struct StageInterface *) stages; /* see layout/stage_interface.h */

    /* The rest is for layout/ alone. */
    Map by_declaration; /* Declared by Variable or Buffer, and a heap's Descriptor by Type and heap
                         */
    Map layouts;
    ARRAY(BindingRange) taken; /* sorted, and apart from one another */
    BindingOption resource_heap, sampler_heap, counter_heap;
    bool has_resource_struct;
    bool has_found_uses;
};

/* Assigns bindings and reports bad ones. Buffers are laid out on demand, except where the source
 * gives offsets, which are checked now. */
Interface *interface_build(Context *ctx, const Program *program);

/* `declaration` is a Variable or a Buffer. Returns NULL if it takes no descriptor. */
Declared *interface_find(const Interface *interface, const void *declaration);

/* Adds the counters and heaps that the code reachable from the entry points mentions. */
void interface_add_implied(Interface *interface);

/* These add the descriptor if it is new. */
Descriptor *interface_counter(Interface *interface, Descriptor *buffer);
Descriptor *interface_heap(Interface *interface, const Expr *element); /* an EXPR_HEAP */

/* Sets `kind`, `format` and `is_read_only` from the type and attributes of an object. */
void descriptor_describe(Context *ctx, Descriptor *descriptor);

/* The contents of a buffer: a struct, or for a structured or byte address buffer an array. */
const Layout *descriptor_layout(Interface *interface, const Descriptor *descriptor);

/* Whether a global of this struct or array type is split into a descriptor for each part. */
bool resource_is_split(const Context *ctx, const Type *type);

/* The number of descriptors that a global of this type has. */
uint32_t resource_descriptor_count(const Context *ctx, const Type *type);

#endif
