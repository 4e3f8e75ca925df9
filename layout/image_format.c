/* Finds the format of a storage image or texel buffer. */
#include "layout/image_format.h"

#include "base/context.h"
#include "base/suggestion.h"

/* clang-format off */
const ImageFormat image_formats[] = {
    {"unknown",     SCALAR_FLOAT,  false, 0, 0},
    {"rgba32f",     SCALAR_FLOAT,  false, 4, 32},
    {"rgba16f",     SCALAR_FLOAT,  false, 4, 16},
    {"r32f",        SCALAR_FLOAT,  false, 1, 32},
    {"rgba8",       SCALAR_FLOAT,  false, 0, 0},
    {"rgba8snorm",  SCALAR_FLOAT,  false, 0, 0},
    {"rg32f",       SCALAR_FLOAT,  true,  2, 32},
    {"rg16f",       SCALAR_FLOAT,  true,  2, 16},
    {"r11g11b10f",  SCALAR_FLOAT,  true,  0, 0},
    {"r16f",        SCALAR_FLOAT,  true,  1, 16},
    {"rgba16",      SCALAR_FLOAT,  true,  0, 0},
    {"rgb10a2",     SCALAR_FLOAT,  true,  0, 0},
    {"rg16",        SCALAR_FLOAT,  true,  0, 0},
    {"rg8",         SCALAR_FLOAT,  true,  0, 0},
    {"r16",         SCALAR_FLOAT,  true,  0, 0},
    {"r8",          SCALAR_FLOAT,  true,  0, 0},
    {"rgba16snorm", SCALAR_FLOAT,  true,  0, 0},
    {"rg16snorm",   SCALAR_FLOAT,  true,  0, 0},
    {"rg8snorm",    SCALAR_FLOAT,  true,  0, 0},
    {"r16snorm",    SCALAR_FLOAT,  true,  0, 0},
    {"r8snorm",     SCALAR_FLOAT,  true,  0, 0},
    {"rgba32i",     SCALAR_INT,    false, 4, 32},
    {"rgba16i",     SCALAR_INT,    false, 4, 16},
    {"rgba8i",      SCALAR_INT,    false, 0, 0},
    {"r32i",        SCALAR_INT,    false, 1, 32},
    {"rg32i",       SCALAR_INT,    true,  2, 32},
    {"rg16i",       SCALAR_INT,    true,  2, 16},
    {"rg8i",        SCALAR_INT,    true,  0, 0},
    {"r16i",        SCALAR_INT,    true,  1, 16},
    {"r8i",         SCALAR_INT,    true,  0, 0},
    {"rgba32ui",    SCALAR_UINT,   false, 4, 32},
    {"rgba16ui",    SCALAR_UINT,   false, 4, 16},
    {"rgba8ui",     SCALAR_UINT,   false, 0, 0},
    {"r32ui",       SCALAR_UINT,   false, 1, 32},
    {"rgb10a2ui",   SCALAR_UINT,   true,  0, 0},
    {"rg32ui",      SCALAR_UINT,   true,  2, 32},
    {"rg16ui",      SCALAR_UINT,   true,  2, 16},
    {"rg8ui",       SCALAR_UINT,   true,  0, 0},
    {"r16ui",       SCALAR_UINT,   true,  1, 16},
    {"r8ui",        SCALAR_UINT,   true,  0, 0},
    {"r64ui",       SCALAR_UINT64, false, 1, 64},
    {"r64i",        SCALAR_INT64,  false, 1, 64},
};
/* clang-format on */

const Type *image_texel_type(const Type *image)
{
    const Type *part = type_without_arrays(image->element);
    while (part->kind == TYPE_STRUCT && part->record->members.count)
        part = type_without_arrays(part->record->members.items[0].type);
    uint32_t lanes = min_u32(image->element->scalar_count, 4);
    return lanes > 1 ? type_vector(part->scalar, lanes) : type_scalar(part->scalar);
}

Scalar image_format_scalar(Scalar scalar)
{
    if (scalar_width(scalar) == 64)
        return scalar;
    return scalar_is_float(scalar)    ? SCALAR_FLOAT
           : scalar_is_signed(scalar) ? SCALAR_INT
                                      : SCALAR_UINT;
}

/* The width of a channel that such a component implies, or 0. */
static uint32_t implied_channel_width(Scalar scalar)
{
    switch (scalar) {
    case SCALAR_MIN12INT:
    case SCALAR_MIN16INT:
    case SCALAR_MIN16UINT:
    case SCALAR_MIN10FLOAT:
    case SCALAR_MIN16FLOAT:
    case SCALAR_HALF: return 16;
    default: return scalar_width(scalar) == 16 ? 0 : scalar_width(scalar);
    }
}

static uint32_t implied_format(const Type *texel)
{
    uint32_t width = implied_channel_width(texel->scalar);
    Scalar scalar = image_format_scalar(texel->scalar);
    for (uint32_t i = 0; i < COUNT_OF(image_formats); i++) {
        const ImageFormat *format = &image_formats[i];
        if (format->channels == texel->columns && format->width == width &&
            format->scalar == scalar)
            return i;
    }
    return IMAGE_FORMAT_UNKNOWN;
}

static uint32_t named_format(Context *ctx, const Type *image, const Attribute *attribute, Span span)
{
    const char *name = attribute->arguments[0].string;
    Suggestion suggestion = {.wanted = name};
    for (uint32_t i = 0; i < COUNT_OF(image_formats); i++) {
        const ImageFormat *format = &image_formats[i];
        if (strcmp(format->name, name) != 0)
            continue;
        if (i != IMAGE_FORMAT_UNKNOWN &&
            format->scalar != image_format_scalar(image_texel_type(image)->scalar))
            diag_error(ctx, span, DIAG_BAD_BINDING,
                       "the image format '%s' holds %T components, but the element type is %T",
                       name, type_scalar(format->scalar), image->element);
        return i;
    }
    for (uint32_t i = 0; i < COUNT_OF(image_formats); i++)
        suggestion_offer(&suggestion, image_formats[i].name);
    Diag *diag =
        diag_error(ctx, attribute->span, DIAG_BAD_ATTRIBUTE, "unknown image format '%s'", name);
    if (suggestion.best)
        diag_note(ctx, diag, attribute->span, "did you mean '%s'?", suggestion.best);
    return IMAGE_FORMAT_UNKNOWN;
}

uint32_t image_format_of(Context *ctx, const Type *image, const Attribute *attributes, Span span)
{
    const ObjectInfo *info = object_info(image->object);
    if (!info->is_writable && info->shape != SHAPE_BUFFER)
        return IMAGE_FORMAT_UNKNOWN;
    const Attribute *attribute = attribute_find(attributes, ATTRIBUTE_IMAGE_FORMAT);
    if (attribute)
        return named_format(ctx, image, attribute, span);
    return ctx->options.unknown_image_format ? IMAGE_FORMAT_UNKNOWN
                                             : implied_format(image_texel_type(image));
}
