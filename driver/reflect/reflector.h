/* What the parts of reflection share. */
#ifndef HLSLC_DRIVER_REFLECT_REFLECTOR_H
#define HLSLC_DRIVER_REFLECT_REFLECTOR_H

#include "base/context.h"
#include "driver/reflect/accesses.h"
#include "driver/reflect/reflect.h"
#include "layout/interface.h"

typedef struct Reflector {
    Context *ctx;
    Interface *interface;
    const struct Ir *ir;
    hlslc_reflection *reflection;
    Map made; /* hlslc_type by Layout or Type, hlslc_descriptor or hlslc_block by Descriptor */
    Accesses *accesses;
    Map uniform_usages; /* hlslc_usage by hlslc_type, and by whether all or none is used */
} Reflector;

const char *reflect_type_name(Context *ctx, const Type *type);

/* A type outside buffers, which has no layout. */
const hlslc_type *reflect_type(Reflector *r, const Type *type);

/* The contents of a buffer or block. */
const hlslc_type *reflect_contents(Reflector *r, const Descriptor *descriptor);

/* Push constants or a shader record. */
const hlslc_block *reflect_block(Reflector *r, const Descriptor *descriptor);

const hlslc_usage *reflect_usage(Reflector *r, const Descriptor *descriptor);

const hlslc_type *reflected_without_arrays(const hlslc_type *type);

/* Takes a descriptor that the module holds, other than push constants or a shader record. */
const hlslc_descriptor *reflect_descriptor(Reflector *r, const Descriptor *descriptor);

/* Fills in the descriptors, push constants and shader records. */
void reflect_resources(Reflector *r);

void reflect_entry_points(Reflector *r);

/* These return 0, which is VK_FORMAT_UNDEFINED, where there is none. */
uint32_t vk_format_of_location(const hlslc_type *type);
uint32_t vk_format_of_image(uint32_t image_format);

const char *spirv_capability_name(uint32_t number);
const char *spirv_builtin_name(uint32_t number);

#endif
