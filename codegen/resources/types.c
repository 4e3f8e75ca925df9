/* The decorated types of buffers, images and buffer pointers. */
#include "codegen/inline/inline.h"
#include "codegen/lower/long_vector.h"
#include "codegen/resources/descriptors.h"
#include "layout/image_format.h"

Value *resource_cache_slot(Lowering *l, const void *key, uint32_t kind)
{
    Value *slot = map_get(&l->resources->cache, key, kind);
    if (!slot) {
        slot = NEW(l->ctx, Value);
        map_put(l->ctx, &l->resources->cache, key, kind, slot);
    }
    return slot;
}

/* Buffers */

/* A row of HLSL's is a column of SPIR-V's. */
static void decorate_matrix_member(Lowering *l, Value whole, uint32_t index, const Layout *matrix)
{
    ir_decorate_with(l->ir, whole, index, SpvDecorationMatrixStride, matrix->stride);
    ir_decorate(l->ir, whole, index,
                matrix->is_row_major ? SpvDecorationColMajor : SpvDecorationRowMajor);
}

static void decorate_member_layout(Lowering *l, Value whole, uint32_t index, uint32_t offset,
                                   const Layout *layout)
{
    ir_decorate_with(l->ir, whole, index, SpvDecorationOffset, offset);
    while (layout->element)
        layout = layout->element;
    if (layout->form == LAYOUT_DIRECT && type_has_rows(layout->type))
        decorate_matrix_member(l, whole, index, layout);
    if (layout->type && type_is_relaxed(layout->type))
        ir_decorate(l->ir, whole, index, SpvDecorationRelaxedPrecision);
}

static Value *member_ir_types(Lowering *l, const Layout *layout)
{
    Value *types = NEW_ARRAY(l->ctx, Value, layout->member_count);
    for (uint32_t i = 0; i < layout->member_count; i++)
        types[i] = layout_ir_type(l, layout->members[i].layout);
    return types;
}

static Value new_laid_out_struct(Lowering *l, const Layout *layout, const Value *member_types)
{
    Value type = ir_unique(l->ir, SpvOpTypeStruct, 0, member_types, layout->member_count);
    for (uint32_t i = 0; i < layout->member_count; i++) {
        const MemberLayout *member = &layout->members[i];
        if (member->name)
            ir_name(l->ir, type, i, member->name->text);
        decorate_member_layout(l, type, i, member->offset, member->layout);
    }
    if (UNLIKELY(l->program->has_inline_attributes) && layout->type)
        apply_member_attributes(l, type, layout->type->record, layout);
    return type;
}

static Value laid_out_struct_type(Lowering *l, const Layout *layout)
{
    Value *slot = resource_cache_slot(l, layout, CACHED_LAYOUT_TYPE);
    const Value *member_types = *slot ? NULL : member_ir_types(l, layout);
    /* A member that points back here has made the type by now. */
    if (*slot)
        return *slot;
    *slot = new_laid_out_struct(l, layout, member_types);
    if (layout->type->record->name)
        ir_name(l->ir, *slot, IR_WHOLE, layout->type->record->name->text);
    return *slot;
}

static Value laid_out_number_type(Lowering *l, const Layout *layout)
{
    const Type *type = layout->type;
    Scalar scalar = type->scalar == SCALAR_BOOL ? SCALAR_UINT : type->scalar;
    /* Reflection of DXC's modules shows every 32-bit enum as an int. */
    if (type->kind == TYPE_ENUM && scalar == SCALAR_UINT)
        scalar = SCALAR_INT;
    if (type_is_spread(l, type))
        return ir_array_type(l->ir, ir_numeric_type(l->ir, scalar, 1),
                             ir_uint(l->ir, type->columns), scalar_width(scalar) / 8);
    if (layout->form == LAYOUT_DIRECT)
        return lower_type(l, type_with_scalar(type, scalar));
    uint32_t vectors = layout->form == LAYOUT_ROWS ? type->rows : type->columns;
    Value vector = ir_numeric_type(l->ir, scalar, type->scalar_count / vectors);
    return ir_array_type(l->ir, vector, ir_uint(l->ir, vectors), layout->stride);
}

Value layout_ir_type(Lowering *l, const Layout *layout)
{
    const Type *type = layout->type;
    context_check_stack(l->ctx, l->ctx->progress);
    if (layout->element) {
        Value element = layout_ir_type(l, layout->element);
        Value length = type->kind == TYPE_ARRAY ? ir_uint(l->ir, max_u32(type->length, 1)) : 0;
        return ir_array_type(l->ir, element, length, layout->stride);
    }
    if (type->kind == TYPE_STRUCT)
        return laid_out_struct_type(l, layout);
    if (type->kind == TYPE_POINTER)
        return buffer_pointer_type(l, type->element);
    if (type_is_numeric(type) || type->kind == TYPE_ENUM)
        return laid_out_number_type(l, layout);
    return lower_type(l, type); /* of inline SPIR-V, or reported when it was laid out */
}

static bool has_storage_buffer_class(const Lowering *l)
{
    return l->ctx->options.spirv_version >= 13;
}

static bool is_storage_block(DescriptorKind kind)
{
    return kind == DESCRIPTOR_STORAGE_BUFFER || kind == DESCRIPTOR_COUNTER;
}

SpvStorageClass descriptor_storage(const Lowering *l, const Descriptor *descriptor)
{
    if (descriptor->kind < DESCRIPTOR_UNIFORM_BUFFER)
        return SpvStorageClassUniformConstant;
    if (descriptor->kind == DESCRIPTOR_PUSH_CONSTANT)
        return SpvStorageClassPushConstant;
    if (descriptor->kind == DESCRIPTOR_SHADER_RECORD)
        return SpvStorageClassShaderRecordBufferKHR;
    return is_storage_block(descriptor->kind) && has_storage_buffer_class(l)
               ? SpvStorageClassStorageBuffer
               : SpvStorageClassUniform;
}

static void decorate_block(Lowering *l, Value type, const Descriptor *descriptor)
{
    bool is_old_style = is_storage_block(descriptor->kind) && !has_storage_buffer_class(l);
    ir_decorate(l->ir, type, IR_WHOLE,
                is_old_style ? SpvDecorationBufferBlock : SpvDecorationBlock);
    /* The interlock orders accesses, but shows a write to the next invocation only if the memory is
     * coherent. */
    if (descriptor->kind == DESCRIPTOR_STORAGE_BUFFER && !descriptor->is_read_only &&
        object_info(descriptor->type->object)->is_ordered)
        ir_decorate(l->ir, type, 0, SpvDecorationCoherent);
}

/* Reflection libraries show this name, so it is the one that dxc gives. */
static const char *block_type_name(Context *ctx, const Descriptor *descriptor)
{
    const Type *type = descriptor->type;
    if (descriptor->kind == DESCRIPTOR_COUNTER)
        return "type.ACSBuffer.counter";
    Text name = {0};
    text_append_string(ctx, &name, "type.");
    if (descriptor->buffer) {
        if (descriptor->kind == DESCRIPTOR_SHADER_RECORD)
            text_append_string(ctx, &name, "ShaderRecordBufferKHR.");
        text_append_string(ctx, &name, descriptor->name);
        return text_finish(ctx, &name);
    }
    bool is_object = type->kind == TYPE_OBJECT;
    text_append_string(ctx, &name,
                       is_object ? object_info(type->object)->spelling : "PushConstant");
    const Type *content = is_object ? type->element : type;
    if (content) {
        text_append_string(ctx, &name, ".");
        if (content->kind == TYPE_STRUCT && content->record->name)
            text_append_string(ctx, &name, content->record->name->text);
        else
            type_spell(ctx, &name, content);
    }
    return text_finish(ctx, &name);
}

static Value block_ir_type(Lowering *l, const Descriptor *descriptor)
{
    const Layout *layout = descriptor_layout(l->interface, descriptor);
    Value *slot = resource_cache_slot(l, layout, CACHED_BLOCK_TYPE + descriptor->kind);
    if (*slot)
        return *slot;
    uint32_t member_count = layout->element ? 1 : layout->member_count;
    if (layout->element) {
        *slot = ir_unique(l->ir, SpvOpTypeStruct, 0, (Value[]){layout_ir_type(l, layout)}, 1);
        decorate_member_layout(l, *slot, 0, 0, layout);
        /* It means nothing on an array, but dxc shows it to reflection. */
        if (layout->element->form == LAYOUT_ROWS)
            decorate_matrix_member(l, *slot, 0, layout->element);
    } else {
        *slot = new_laid_out_struct(l, layout, member_ir_types(l, layout));
    }
    if (descriptor->kind == DESCRIPTOR_STORAGE_BUFFER && descriptor->is_read_only)
        for (uint32_t i = 0; i < member_count; i++)
            ir_decorate(l->ir, *slot, i, SpvDecorationNonWritable);
    decorate_block(l, *slot, descriptor);
    ir_name(l->ir, *slot, IR_WHOLE, block_type_name(l->ctx, descriptor));
    return *slot;
}

Value view_ir_type(Lowering *l, const Descriptor *descriptor, Scalar element)
{
    Value words =
        ir_array_type(l->ir, ir_numeric_type(l->ir, element, 1), 0, scalar_width(element) / 8);
    Value type = ir_unique(l->ir, SpvOpTypeStruct, 0, &words, 1);
    ir_decorate_with(l->ir, type, 0, SpvDecorationOffset, 0);
    decorate_block(l, type, descriptor);
    return type;
}

/* Buffer pointers */

const Layout *pointee_layout(Lowering *l, const Type *type)
{
    return layout_of_pointee(l->interface, type, l->ctx->progress);
}

Value buffer_pointer_type(Lowering *l, const Type *pointee)
{
    Value *slot = resource_cache_slot(l, pointee, CACHED_POINTER_TYPE);
    if (*slot)
        return *slot;
    const Layout *layout = pointee_layout(l, pointee);
    *slot = ir_forward_pointer_type(l->ir);
    ir_set_pointee(l->ir, *slot, layout_ir_type(l, layout));
    ir_decorate_with(l->ir, *slot, IR_WHOLE, SpvDecorationArrayStride, layout_array_stride(layout));
    return *slot;
}

/* Images */

Scalar image_device_scalar(const Lowering *l, const Type *image)
{
    Scalar scalar = image_texel_type(image)->scalar;
    /* Vulkan's images have no narrower components. */
    if (scalar_width(scalar) == 16 && l->ctx->options.target == TARGET_UNIVERSAL_1_5)
        return scalar;
    return image_format_scalar(scalar);
}

static void require_for_image(Lowering *l, Value type, const Descriptor *descriptor, Scalar scalar)
{
    const ObjectInfo *info = object_info(descriptor->type->object);
    if (info->shape == SHAPE_1D)
        ir_require(l->ir, type, info->is_writable ? SpvCapabilityImage1D : SpvCapabilitySampled1D);
    if (info->shape == SHAPE_BUFFER)
        ir_require(l->ir, type,
                   info->is_writable ? SpvCapabilityImageBuffer : SpvCapabilitySampledBuffer);
    if (info->shape == SHAPE_SUBPASS)
        ir_require(l->ir, type, SpvCapabilityInputAttachment);
    if (info->is_writable && info->is_multisampled) {
        ir_require(l->ir, type, SpvCapabilityStorageImageMultisample);
        if (info->is_arrayed)
            ir_require(l->ir, type, SpvCapabilityImageMSArray);
    }
    if (image_formats[descriptor->format].is_extended)
        ir_require(l->ir, type, SpvCapabilityStorageImageExtendedFormats);
    if (scalar == SCALAR_INT64 || scalar == SCALAR_UINT64)
        ir_require(l->ir, type, SpvCapabilityInt64ImageEXT);
    if (scalar == SCALAR_DOUBLE && l->ctx->options.target != TARGET_UNIVERSAL_1_5)
        diag_error(l->ctx, descriptor->span, DIAG_NOT_SUPPORTED,
                   "images of doubles are not supported by Vulkan; make '%s' a structured buffer",
                   descriptor->name);
}

static Value image_ir_type(Lowering *l, const Descriptor *descriptor)
{
    enum { NOT_DEPTH = 0, MAYBE_DEPTH = 2, WITH_SAMPLER = 1, WITHOUT_SAMPLER = 2 };
    static const uint8_t dimensions[] = {
        [SHAPE_1D] = SpvDim1D,         [SHAPE_2D] = SpvDim2D,
        [SHAPE_3D] = SpvDim3D,         [SHAPE_CUBE] = SpvDimCube,
        [SHAPE_BUFFER] = SpvDimBuffer, [SHAPE_SUBPASS] = SpvDimSubpassData,
    };
    const ObjectInfo *info = object_info(descriptor->type->object);
    Scalar scalar = image_device_scalar(l, descriptor->type);
    bool is_read = info->is_writable || info->shape == SHAPE_SUBPASS;
    Value type = IR_TYPE(l->ir, SpvOpTypeImage, ir_numeric_type(l->ir, scalar, 1),
                         IR_LITERAL(dimensions[info->shape]),
                         IR_LITERAL(info->is_combined ? NOT_DEPTH : MAYBE_DEPTH),
                         IR_LITERAL(info->is_arrayed), IR_LITERAL(info->is_multisampled),
                         IR_LITERAL(is_read ? WITHOUT_SAMPLER : WITH_SAMPLER),
                         IR_LITERAL(descriptor->format));
    require_for_image(l, type, descriptor, scalar);
    return type;
}

Value descriptor_ir_type(Lowering *l, const Descriptor *descriptor)
{
    if (descriptor->kind >= DESCRIPTOR_UNIFORM_BUFFER)
        return block_ir_type(l, descriptor);
    if (descriptor->type->kind == TYPE_SPIRV)
        return lower_type(l, descriptor->type);
    switch (descriptor->kind) {
    case DESCRIPTOR_SAMPLER: return ir_global(l->ir, SpvOpTypeSampler, 0, NULL, 0);
    case DESCRIPTOR_ACCELERATION_STRUCTURE:
        return ir_global(l->ir, SpvOpTypeAccelerationStructureKHR, 0, NULL, 0);
    case DESCRIPTOR_COMBINED_IMAGE_SAMPLER:
        return IR_TYPE(l->ir, SpvOpTypeSampledImage, image_ir_type(l, descriptor));
    default: return image_ir_type(l, descriptor);
    }
}

Value resource_ir_type(Lowering *l, const Type *object)
{
    if (type_is_object_of(object, CLASS_RAY_QUERY))
        return ir_global(l->ir, SpvOpTypeRayQueryKHR, 0, NULL, 0);
    Descriptor descriptor = {
        .name = object_info(object->object)->spelling, .span = l->ctx->progress, .type = object};
    descriptor_describe(l->ctx, &descriptor);
    return descriptor_ir_type(l, &descriptor);
}
