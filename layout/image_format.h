/* The formats of storage images and texel buffers. */
#ifndef HLSLC_LAYOUT_IMAGE_FORMAT_H
#define HLSLC_LAYOUT_IMAGE_FORMAT_H

#include "sema/attribute.h"

typedef struct ImageFormat {
    char name[12];    /* as vk::image_format spells it */
    uint8_t scalar;   /* the Scalar that its texels are read as */
    bool is_extended; /* it needs the feature shaderStorageImageExtendedFormats */
    /* The element type that implies this format, or 0 channels if none does. */
    uint8_t channels, width;
} ImageFormat;

/* An index here is the format's number in SPIR-V. */
extern const ImageFormat image_formats[];

enum { IMAGE_FORMAT_UNKNOWN = 0 };

/* The components of an image's element: a scalar or vector, also for a struct of those. */
const Type *image_texel_type(const Type *image);

/* The type that a device reads such components as. */
Scalar image_format_scalar(Scalar scalar);

/* The format that the attributes name or the type implies. Reports one that does not fit. */
uint32_t image_format_of(Context *ctx, const Type *image, const Attribute *attributes, Span span);

#endif
