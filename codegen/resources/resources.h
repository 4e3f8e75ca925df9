/* What descriptors and buffers offer to the rest of lowering. */
#ifndef HLSLC_CODEGEN_RESOURCES_RESOURCES_H
#define HLSLC_CODEGEN_RESOURCES_RESOURCES_H

#include "codegen/lower/lower.h"

/* Sets l->interface and l->resources, and reports bad layouts and bindings. */
void resources_begin(Lowering *l);

/* Runs after the last function is lowered and before emission. */
void resources_end(Lowering *l);

/* The place of a STORAGE_RESOURCE, PUSH_CONSTANT, SHADER_RECORD or BUFFER_MEMBER variable. An
 * object loads as a handle. The first call for a variable adds all its sources. */
const Place *resource_variable(Lowering *l, const Variable *variable);

/* The source for objects of this type in a descriptor heap. */
uint32_t resource_heap_source(Lowering *l, const Type *object);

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

#endif
