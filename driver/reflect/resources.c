/* Reflects descriptors, push constants and shader records. */
#include "driver/reflect/reflector.h"
#include "layout/image_format.h"

static const hlslc_descriptor_kind reflected_descriptor_kinds[] = {
    [DESCRIPTOR_SAMPLER] = HLSLC_DESCRIPTOR_SAMPLER,
    [DESCRIPTOR_COMBINED_IMAGE_SAMPLER] = HLSLC_DESCRIPTOR_COMBINED_IMAGE_SAMPLER,
    [DESCRIPTOR_SAMPLED_IMAGE] = HLSLC_DESCRIPTOR_SAMPLED_IMAGE,
    [DESCRIPTOR_STORAGE_IMAGE] = HLSLC_DESCRIPTOR_STORAGE_IMAGE,
    [DESCRIPTOR_UNIFORM_TEXEL_BUFFER] = HLSLC_DESCRIPTOR_UNIFORM_TEXEL_BUFFER,
    [DESCRIPTOR_STORAGE_TEXEL_BUFFER] = HLSLC_DESCRIPTOR_STORAGE_TEXEL_BUFFER,
    [DESCRIPTOR_INPUT_ATTACHMENT] = HLSLC_DESCRIPTOR_INPUT_ATTACHMENT,
    [DESCRIPTOR_ACCELERATION_STRUCTURE] = HLSLC_DESCRIPTOR_ACCELERATION_STRUCTURE,
    [DESCRIPTOR_UNIFORM_BUFFER] = HLSLC_DESCRIPTOR_UNIFORM_BUFFER,
    [DESCRIPTOR_STORAGE_BUFFER] = HLSLC_DESCRIPTOR_STORAGE_BUFFER,
    [DESCRIPTOR_COUNTER] = HLSLC_DESCRIPTOR_STORAGE_BUFFER,
};

static const hlslc_image_shape reflected_image_shapes[] = {
    [SHAPE_1D] = HLSLC_IMAGE_1D,         [SHAPE_2D] = HLSLC_IMAGE_2D,
    [SHAPE_3D] = HLSLC_IMAGE_3D,         [SHAPE_CUBE] = HLSLC_IMAGE_CUBE,
    [SHAPE_BUFFER] = HLSLC_IMAGE_BUFFER, [SHAPE_SUBPASS] = HLSLC_IMAGE_SUBPASS,
};

static const hlslc_image *reflect_image(Reflector *r, const Descriptor *descriptor)
{
    const ObjectInfo *info = object_info(descriptor->type->object);
    hlslc_image *image = NEW(r->ctx, hlslc_image);
    image->shape = reflected_image_shapes[info->shape];
    image->is_arrayed = info->is_arrayed;
    image->is_multisampled = info->is_multisampled;
    image->texel = reflect_type(r, image_texel_type(descriptor->type));
    if (descriptor->format != IMAGE_FORMAT_UNKNOWN)
        image->format = image_formats[descriptor->format].name;
    image->vk_format = vk_format_of_image(descriptor->format);
    image->input_attachment =
        info->shape == SHAPE_SUBPASS ? descriptor->input_attachment : HLSLC_NONE;
    return image;
}

static const char *descriptor_type_name(Context *ctx, const Descriptor *descriptor)
{
    if (descriptor->buffer)
        return descriptor->buffer->is_tbuffer ? "tbuffer" : "cbuffer";
    return descriptor->type ? reflect_type_name(ctx, descriptor->type) : "counter";
}

const hlslc_descriptor *reflect_descriptor(Reflector *r, const Descriptor *descriptor)
{
    hlslc_descriptor *reflected = map_get(&r->made, descriptor, 0);
    if (reflected)
        return reflected;
    reflected = NEW(r->ctx, hlslc_descriptor);
    map_put(r->ctx, &r->made, descriptor, 0, reflected);
    reflected->name = arena_copy_string(r->ctx, descriptor->name);
    reflected->type_name = descriptor_type_name(r->ctx, descriptor);
    reflected->kind = reflected_descriptor_kinds[descriptor->kind];
    reflected->set = descriptor->set;
    reflected->binding = descriptor->binding;
    reflected->count = descriptor->count;
    reflected->is_writable = !descriptor->is_read_only;
    if (descriptor->kind >= DESCRIPTOR_UNIFORM_BUFFER)
        reflected->contents = reflect_contents(r, descriptor);
    else if (type_is_object_of(descriptor->type, CLASS_IMAGE))
        reflected->image = reflect_image(r, descriptor);
    if (reflected->contents)
        reflected->usage = reflect_usage(r, descriptor);
    if (descriptor->counter && descriptor->counter->is_used)
        reflected->counter = reflect_descriptor(r, descriptor->counter);
    return reflected;
}

const hlslc_block *reflect_block(Reflector *r, const Descriptor *descriptor)
{
    hlslc_block *block = map_get(&r->made, descriptor, 0);
    if (block)
        return block;
    block = NEW(r->ctx, hlslc_block);
    map_put(r->ctx, &r->made, descriptor, 0, block);
    block->name = arena_copy_string(r->ctx, descriptor->name);
    block->contents = reflect_contents(r, descriptor);
    block->usage = reflect_usage(r, descriptor);
    uint32_t begin = UINT32_MAX, end = 0;
    for (size_t i = 0; i < block->contents->member_count; i++) {
        const hlslc_member *member = block->contents->members[i];
        begin = min_u32(begin, member->offset);
        end = max_u32(end, member->offset + member->type->size);
    }
    block->offset = min_u32(begin, end) / 4 * 4;
    block->size = round_up(end, 4) - block->offset;
    return block;
}

void reflect_resources(Reflector *r)
{
    ARRAY(const hlslc_descriptor *) descriptors = {0};
    ARRAY(const hlslc_block *) push_constants = {0}, shader_records = {0};
    for (uint32_t i = 0; i < r->interface->descriptors.count; i++) {
        const Descriptor *descriptor = r->interface->descriptors.items[i];
        if (!descriptor->is_used)
            continue;
        if (descriptor->kind == DESCRIPTOR_PUSH_CONSTANT)
            ARRAY_PUSH(r->ctx, &push_constants, reflect_block(r, descriptor));
        else if (descriptor->kind == DESCRIPTOR_SHADER_RECORD)
            ARRAY_PUSH(r->ctx, &shader_records, reflect_block(r, descriptor));
        else
            ARRAY_PUSH(r->ctx, &descriptors, reflect_descriptor(r, descriptor));
    }
    r->reflection->descriptors = descriptors.items;
    r->reflection->descriptor_count = descriptors.count;
    r->reflection->push_constants = push_constants.items;
    r->reflection->push_constant_count = push_constants.count;
    r->reflection->shader_records = shader_records.items;
    r->reflection->shader_record_count = shader_records.count;
}
