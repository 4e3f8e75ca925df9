/* Builds the operands that instructions on images share. */
#include "codegen/resources/images.h"

#include "codegen/stages/stages.h"
#include "layout/image_format.h"

/* Instructions */

static SpvOp sparse_form(SpvOp op)
{
    switch (op) {
    case SpvOpImageSampleImplicitLod: return SpvOpImageSparseSampleImplicitLod;
    case SpvOpImageSampleExplicitLod: return SpvOpImageSparseSampleExplicitLod;
    case SpvOpImageSampleDrefImplicitLod: return SpvOpImageSparseSampleDrefImplicitLod;
    case SpvOpImageSampleDrefExplicitLod: return SpvOpImageSparseSampleDrefExplicitLod;
    case SpvOpImageFetch: return SpvOpImageSparseFetch;
    case SpvOpImageGather: return SpvOpImageSparseGather;
    case SpvOpImageDrefGather: return SpvOpImageSparseDrefGather;
    default: return SpvOpImageSparseRead;
    }
}

enum { MAX_IMAGE_OPERANDS = 13 };

static uint32_t list_image_operands(const ImageAccess *access, Value *operands)
{
    const struct {
        uint32_t mask;
        Value value;
    } optional[] = {
        {SpvImageOperandsBiasMask, access->bias},
        {SpvImageOperandsLodMask, access->level},
        {SpvImageOperandsGradMask, access->gradients[0]},
        {SpvImageOperandsGradMask, access->gradients[1]},
        {SpvImageOperandsConstOffsetMask, access->constant_offset},
        {SpvImageOperandsOffsetMask, access->offset},
        {SpvImageOperandsConstOffsetsMask, access->constant_offsets},
        {SpvImageOperandsSampleMask, access->sample},
        {SpvImageOperandsMinLodMask, access->least_level},
    };
    operands[0] = access->image;
    operands[1] = access->coordinate;
    operands[2] = access->third;
    uint32_t mask_index = access->third ? 3 : 2, count = mask_index + 1, mask = 0;
    for (size_t i = 0; i < COUNT_OF(optional); i++) {
        if (optional[i].value) {
            mask |= optional[i].mask;
            operands[count++] = optional[i].value;
        }
    }
    operands[mask_index] = IR_LITERAL(mask);
    return mask ? count : mask_index;
}

static void require_for_access(Lowering *l, const Resource *image, const ImageAccess *access,
                               Value user)
{
    const Descriptor *descriptor = descriptor_of(image);
    if (access->offset || access->constant_offsets)
        ir_require(l->ir, user, SpvCapabilityImageGatherExtended);
    if (access->least_level)
        ir_require(l->ir, user, SpvCapabilityMinLod);
    if (access->status)
        ir_require(l->ir, user, SpvCapabilitySparseResidency);
    if (!descriptor->is_read_only && descriptor->format == IMAGE_FORMAT_UNKNOWN)
        ir_require(l->ir, user,
                   access->op == SpvOpImageWrite ? SpvCapabilityStorageImageWriteWithoutFormat
                                                 : SpvCapabilityStorageImageReadWithoutFormat);
    if (access->op == SpvOpImageSampleImplicitLod)
        stage_require_derivatives(l, "; use 'SampleLevel'");
    if (access->op == SpvOpImageSampleDrefImplicitLod)
        stage_require_derivatives(l, "; use 'SampleCmpLevelZero'");
}

Value image_access(Lowering *l, const Resource *image, const ImageAccess *access, const Type *type)
{
    Ir *ir = l->ir;
    Value operands[MAX_IMAGE_OPERANDS];
    uint32_t count = list_image_operands(access, operands);
    Value result;
    interlock_before_access(l, image);
    if (access->op == SpvOpImageWrite) {
        result = ir_effect(ir, access->op, 0, operands, count);
    } else if (access->status) {
        Value code = ir_numeric_type(ir, SCALAR_UINT, 1);
        Value pair = IR_TYPE(ir, SpvOpTypeStruct, code, lower_type(l, type));
        result = ir_read(ir, sparse_form(access->op), pair, operands, count);
    } else if (access->op == SpvOpImageFetch) {
        result = ir_pure(ir, access->op, lower_type(l, type), operands, count);
    } else {
        result = ir_read(ir, access->op, lower_type(l, type), operands, count);
    }
    if (type && !access->status)
        with_precision_of(l, image->source.type, result);
    require_for_access(l, image, access, result);
    if (access->varying_offset)
        ir_refuse_if_used(ir, result, access->varying_offset->span, DIAG_NOT_CONSTANT,
                          "a texel offset must be known when compiling; add it to the location "
                          "instead, or mark the loop that it depends on [unroll]");
    if (!access->status)
        return result;
    place_store_as(l, access->status, ir_extract(ir, result, 0), type_scalar(SCALAR_UINT));
    return ir_extract(ir, result, 1);
}

/* Operands */

Value image_object(Lowering *l, const Resource *image)
{
    Value object = resource_object(l, image);
    if (descriptor_of(image)->kind != DESCRIPTOR_COMBINED_IMAGE_SAMPLER)
        return object;
    Value type = ir_node(l->ir, ir_type_of(l->ir, object))->operands[0];
    return IR_READ(l->ir, SpvOpImage, type, object);
}

/* Whether vk::combinedImageSampler has made the two one descriptor. */
static bool are_combined(const Resource *image, const Resource *sampler)
{
    const Descriptor *a = descriptor_of(image), *b = descriptor_of(sampler);
    return a->kind == DESCRIPTOR_COMBINED_IMAGE_SAMPLER && a->set == b->set &&
           a->binding == b->binding;
}

Value image_with_sampler(Lowering *l, const Call *call, uint32_t *next)
{
    const Resource *image = &call->arguments[0].resource;
    *next = resource_info(image)->is_combined ? 1 : 2;
    if (*next == 1 || are_combined(image, &call->arguments[1].resource))
        return resource_object(l, image);
    Value object = image_object(l, image);
    Value sampler = resource_object(l, &call->arguments[1].resource);
    Value type = IR_TYPE(l->ir, SpvOpTypeSampledImage, ir_type_of(l->ir, object));
    return IR_READ(l->ir, SpvOpSampledImage, type, object, sampler);
}

void image_set_constant_offset(Lowering *l, ImageAccess *access, const Call *call, uint32_t index)
{
    Value offset = call->arguments[index].value;
    if (offset == ir_zero(l->ir, ir_type_of(l->ir, offset)))
        return;
    access->constant_offset = ir_is_constant(l->ir, offset) ? offset : ir_specialize(l->ir, offset);
    if (access->constant_offset)
        return;
    access->constant_offset = offset;
    access->varying_offset = call->expr->arguments[index];
}

/* Texels */

/* `extra` is the sample of a multisampled image, or the level of one that has levels. */
static ImageAccess texel_access(Lowering *l, const Resource *image, Value coordinate, Value extra)
{
    const ObjectInfo *info = resource_info(image);
    bool is_fetched = !info->is_writable && info->shape != SHAPE_SUBPASS;
    ImageAccess access = {.op = is_fetched ? SpvOpImageFetch : SpvOpImageRead,
                          .image = image_object(l, image),
                          .coordinate = coordinate};
    if (info->is_multisampled)
        access.sample = extra ? extra : ir_uint(l->ir, 0);
    else if (is_fetched && info->shape != SHAPE_BUFFER)
        access.level = extra ? extra : ir_uint(l->ir, 0);
    return access;
}

static Value read_element(Lowering *l, const Resource *image, const ImageAccess *access)
{
    const Type *texel = image_device_texel(l, image);
    return value_convert(l, image_access(l, image, access, texel), texel,
                         image->source.type->element);
}

Value texel_load(Lowering *l, const Resource *image, Value coordinate, Value extra)
{
    ImageAccess access = texel_access(l, image, coordinate, extra);
    return read_element(l, image, &access);
}

void texel_store(Lowering *l, const Resource *image, Value coordinate, Value extra, Value texel)
{
    const Type *type = image->source.type;
    ImageAccess access = texel_access(l, image, coordinate, extra);
    access.op = SpvOpImageWrite;
    access.third =
        value_convert(l, texel, type->element,
                      type_with_scalar(image_texel_type(type), image_device_scalar(l, type)));
    /* Vulkan wants a component for each channel of the image, which may have up to four. */
    const IrNode *given = ir_node(l->ir, access.third);
    if (given->lanes < 4 && given->lanes != image_formats[descriptor_of(image)->format].channels) {
        Value zero = ir_constant(l->ir, given->scalar, 0);
        const Value parts[] = {access.third, zero, zero, zero};
        access.third =
            ir_construct(l->ir, ir_numeric_type(l->ir, given->scalar, 4), parts, 5U - given->lanes);
    }
    image_access(l, image, &access, NULL);
}

Value texel_pointer(Lowering *l, const Resource *image, Value coordinate, Value extra)
{
    Ir *ir = l->ir;
    Descriptor *descriptor = descriptor_of(image);
    const Type *element = descriptor->type->element;
    const ImageFormat *format = &image_formats[descriptor->format];
    if (element->scalar_count != 1)
        diag_error(l->ctx, l->ctx->progress, DIAG_BAD_ARGUMENT,
                   "an atomic operation needs an image of scalars, but '%s' holds %T",
                   descriptor->name, element);
    else if (format->channels != 1 || format->width < 32)
        diag_error(l->ctx, l->ctx->progress, DIAG_BAD_ARGUMENT,
                   "an atomic operation needs an image format of one 32- or 64-bit channel, but "
                   "that of '%s' is '%s'",
                   descriptor->name, format->name);
    interlock_before_access(l, image);
    Value scalar = ir_numeric_type(ir, image_device_scalar(l, descriptor->type), 1);
    Value type = ir_pointer_type(ir, SpvStorageClassImage, scalar);
    Value pointer = descriptor_pointer(l, descriptor, image->index);
    return IR_READ(ir, SpvOpImageTexelPointer, type, pointer, coordinate,
                   extra ? extra : ir_uint(ir, 0));
}

Value lower_image_load(Lowering *l, const Call *call)
{
    const Resource *image = &call->arguments[0].resource;
    const ObjectInfo *info = resource_info(image);
    Value coordinate = call->arguments[1].value, extra = 0;
    uint32_t next = 2;
    if (info->is_multisampled) {
        extra = call->arguments[next++].value;
    } else if (!info->is_writable && info->shape != SHAPE_BUFFER) {
        uint32_t lanes = call->arguments[1].type->scalar_count - 1;
        extra = ir_extract(l->ir, coordinate, lanes);
        coordinate = ir_slice(l->ir, coordinate, 0, lanes);
    }
    ImageAccess access = texel_access(l, image, coordinate, extra);
    access.status = call_status(call);
    if (next + (access.status != NULL) < call->count)
        image_set_constant_offset(l, &access, call, next);
    return read_element(l, image, &access);
}

Value lower_subpass_load(Lowering *l, const Call *call)
{
    /* Vulkan takes no replicated zero here. */
    Value here =
        ir_global(l->ir, SpvOpConstantNull, ir_numeric_type(l->ir, SCALAR_INT, 2), NULL, 0);
    return texel_load(l, &call->arguments[0].resource, here,
                      call->count > 1 ? call->arguments[1].value : 0);
}
