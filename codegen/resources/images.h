/* What the instructions on images have in common. For codegen/resources alone. */
#ifndef HLSLC_CODEGEN_RESOURCES_IMAGES_H
#define HLSLC_CODEGEN_RESOURCES_IMAGES_H

#include "codegen/intrinsics/handlers.h"
#include "codegen/resources/descriptors.h"

/* An image instruction in the making. An operand that it lacks is 0. */
typedef struct ImageAccess {
    SpvOp op;
    Value image, coordinate;
    Value third; /* the texel to write, the reference to compare with or the component to gather */
    Value bias, level, gradients[2], constant_offset, offset, constant_offsets, sample, least_level;
    const Expr *varying_offset; /* the argument, if `constant_offset` is not constant after all */
    const Place *status;        /* asks for the sparse form */
} ImageAccess;

/* Emits the instruction and returns its result, of `type`, or 0 for a write. */
Value image_access(Lowering *l, const Resource *image, const ImageAccess *access, const Type *type);

/* The image alone, also where the descriptor holds a sampler with it. */
Value image_object(Lowering *l, const Resource *image);

/* The image with the call's sampler, or with its own. Sets `next` to the argument after those. */
Value image_with_sampler(Lowering *l, const Call *call, uint32_t *next);

/* Sets the offset from an argument, which must be constant unless the result goes unused. */
void image_set_constant_offset(Lowering *l, ImageAccess *access, const Call *call, uint32_t index);

static inline const ObjectInfo *resource_info(const Resource *resource)
{
    return object_info(resource->source.type->object);
}

static inline const Type *image_device_texel(const Lowering *l, const Resource *image)
{
    return type_vector(image_device_scalar(l, image->source.type), 4);
}

/* The place of the last argument if it is written, otherwise NULL. */
static inline const Place *call_status(const Call *call)
{
    uint32_t last = call->count - 1;
    return call->expr->out_arguments >> last & 1 ? call->arguments[last].place : NULL;
}

#endif
