/* Collects the descriptors and blocks of a program. */
#include "layout/interface.h"

#include <spirv/unified1/spirv.h>

#include "base/context.h"
#include "layout/bindings.h"
#include "layout/image_format.h"
#include "layout/implied.h"
#include "sema/spirv_type.h"

/* One object */

static DescriptorKind image_descriptor_kind(const ObjectInfo *info, const Attribute *attributes)
{
    if (info->shape == SHAPE_SUBPASS)
        return DESCRIPTOR_INPUT_ATTACHMENT;
    if (info->shape == SHAPE_BUFFER)
        return info->is_writable ? DESCRIPTOR_STORAGE_TEXEL_BUFFER
                                 : DESCRIPTOR_UNIFORM_TEXEL_BUFFER;
    if (info->is_writable)
        return DESCRIPTOR_STORAGE_IMAGE;
    return info->is_combined || attribute_find(attributes, ATTRIBUTE_COMBINED_SAMPLER)
               ? DESCRIPTOR_COMBINED_IMAGE_SAMPLER
               : DESCRIPTOR_SAMPLED_IMAGE;
}

void descriptor_describe(Context *ctx, Descriptor *descriptor)
{
    const ObjectInfo *info = object_info(descriptor->type->object);
    descriptor->is_read_only = !info->is_writable;
    switch (info->object_class) {
    case CLASS_SAMPLER: descriptor->kind = DESCRIPTOR_SAMPLER; break;
    case CLASS_ACCELERATION: descriptor->kind = DESCRIPTOR_ACCELERATION_STRUCTURE; break;
    case CLASS_IMAGE:
        descriptor->kind = image_descriptor_kind(info, descriptor->attributes);
        descriptor->format = (uint8_t)image_format_of(ctx, descriptor->type, descriptor->attributes,
                                                      descriptor->span);
        break;
    case CLASS_BYTES:
    case CLASS_STRUCTURED:
    case CLASS_BLOCK:
        descriptor->kind =
            info->register_class == 'b' ? DESCRIPTOR_UNIFORM_BUFFER : DESCRIPTOR_STORAGE_BUFFER;
        break;
    default:
        diag_error(ctx, descriptor->span, DIAG_BAD_BINDING,
                   "a %T cannot be bound by the host; make '%s' static or local", descriptor->type,
                   descriptor->name);
        break;
    }
}

/* Finds what the host binds to a variable of an inline SPIR-V type, which may be an array. */
static void describe_inline_descriptor(Interface *interface, Descriptor *descriptor)
{
    enum { DIMENSION = 1, SAMPLED = 5, WITHOUT_SAMPLER = 2 }; /* in OpTypeImage */
    const Type *type = spirv_type_defined(interface->program, descriptor->type);
    descriptor->is_read_only = true;
    if (!type)
        return;
    const SpirvType *spirv = type->spirv;
    const TemplateArgument *numbers[SAMPLED + 1] = {0};
    for (uint32_t i = 0; i < spirv->operand_count && i < COUNT_OF(numbers); i++)
        numbers[i] = spirv_operand_value(spirv->operands[i].type);
    bool is_array = spirv->opcode == SpvOpTypeArray || spirv->opcode == SpvOpTypeRuntimeArray;
    if (is_array && spirv->operand_count && !descriptor->is_array) {
        Descriptor element = {
            .span = descriptor->span, .type = spirv->operands[0].type, .is_array = true};
        if (element.type->kind == TYPE_OBJECT)
            descriptor_describe(interface->ctx, &element);
        else if (element.type->kind == TYPE_SPIRV)
            describe_inline_descriptor(interface, &element);
        descriptor->kind = element.kind < DESCRIPTOR_UNIFORM_BUFFER ? element.kind : 0;
        descriptor->is_read_only = element.is_read_only;
        descriptor->count = numbers[1] ? (uint32_t)numbers[1]->value : 0;
    } else if (spirv->opcode == SpvOpTypeImage && numbers[DIMENSION] && numbers[SAMPLED]) {
        uint64_t dimension = numbers[DIMENSION]->value;
        ObjectInfo image = {.shape = dimension == SpvDimBuffer        ? SHAPE_BUFFER
                                     : dimension == SpvDimSubpassData ? SHAPE_SUBPASS
                                                                      : SHAPE_2D};
        image.is_writable =
            numbers[SAMPLED]->value == WITHOUT_SAMPLER && image.shape != SHAPE_SUBPASS;
        descriptor->kind = image_descriptor_kind(&image, NULL);
        descriptor->is_read_only = !image.is_writable;
    } else if (spirv->opcode == SpvOpTypeSampledImage) {
        descriptor->kind = DESCRIPTOR_COMBINED_IMAGE_SAMPLER;
    } else if (spirv->opcode == SpvOpTypeAccelerationStructureKHR) {
        descriptor->kind = DESCRIPTOR_ACCELERATION_STRUCTURE;
    } else if (spirv->opcode != SpvOpTypeSampler) {
        diag_error(interface->ctx, descriptor->span, DIAG_NOT_SUPPORTED,
                   "%T is not supported as a descriptor", type);
    }
}

/* Globals */

bool resource_is_split(const Context *ctx, const Type *type)
{
    if (type->kind != TYPE_ARRAY)
        return type->kind == TYPE_STRUCT;
    return type_without_arrays(type)->kind == TYPE_STRUCT ||
           (ctx->options.flatten_resource_arrays && type->length != 0);
}

uint32_t resource_descriptor_count(const Context *ctx, const Type *type)
{
    if (!type->has_object && !type->has_spirv)
        return 0;
    if (!resource_is_split(ctx, type))
        return 1;
    if (type->kind == TYPE_ARRAY)
        return type->length * resource_descriptor_count(ctx, type->element);
    uint32_t sum = 0;
    for (uint32_t i = 0; i < type->record->members.count; i++)
        sum += resource_descriptor_count(ctx, type->record->members.items[i].type);
    return sum;
}

static uint32_t element_count_over_dimensions(const Type *type)
{
    uint32_t count = 1;
    for (; type->kind == TYPE_ARRAY; type = type->element)
        count *= type->length;
    return count;
}

/* Walks the parts of one global that each become a descriptor. */
typedef struct Splitter {
    Interface *interface;
    Declared *declared;
    uint32_t binding; /* relative to the first */
} Splitter;

static void add_leaf(Splitter *splitter, const Type *type, const char *name,
                     const Attribute *attributes, Modifiers modifiers)
{
    Interface *interface = splitter->interface;
    Declared *declared = splitter->declared;
    const Attribute *attachment =
        attribute_find(declared->variable->attributes, ATTRIBUTE_INPUT_ATTACHMENT);
    Descriptor *descriptor = &declared->descriptors[declared->descriptor_count++];
    descriptor->name = name;
    descriptor->span = declared->variable->span;
    descriptor->attributes = attributes;
    descriptor->binding = splitter->binding;
    descriptor->has_input_attachment = attachment != NULL;
    descriptor->input_attachment =
        attachment ? attachment->arguments[0].integer + splitter->binding : 0;
    descriptor->is_coherent = (modifiers & MODIFIER(GLOBALLY_COHERENT)) != 0;
    descriptor->is_array = type->kind == TYPE_ARRAY;
    descriptor->is_part = type != declared->variable->type;
    descriptor->count = element_count_over_dimensions(type);
    descriptor->type = type_without_arrays(type);
    splitter->binding += max_u32(descriptor->count, 1);
    if (descriptor->type->kind == TYPE_SPIRV)
        describe_inline_descriptor(interface, descriptor);
    else
        descriptor_describe(interface->ctx, descriptor);
    ARRAY_PUSH(interface->ctx, &interface->descriptors, descriptor);
    if (descriptor->type->object == OBJECT_APPEND_BUFFER ||
        descriptor->type->object == OBJECT_CONSUME_BUFFER)
        descriptor_add_counter(interface, descriptor);
}

static void add_parts(Splitter *splitter, const Type *type, const char *name,
                      const Attribute *attributes, Modifiers modifiers)
{
    Context *ctx = splitter->interface->ctx;
    if (!type->has_object && !type->has_spirv)
        return;
    if (!resource_is_split(ctx, type)) {
        add_leaf(splitter, type, name, attributes, modifiers);
    } else if (type->kind == TYPE_ARRAY) {
        uint32_t count = element_count_over_dimensions(type);
        for (uint32_t i = 0; i < count; i++)
            add_parts(splitter, type_without_arrays(type), text_printf(ctx, "%s[%u]", name, i),
                      attributes, modifiers);
    } else {
        for (uint32_t i = 0; i < type->record->members.count; i++) {
            const Field *field = type->record->members.items[i].field;
            const char *part = field->name ? text_printf(ctx, "%s.%s", name, field->name->text)
                                           : text_printf(ctx, "%s.%u", name, i);
            add_parts(splitter, field->type, part, field->attributes, modifiers | field->modifiers);
        }
    }
}

/* Reports a struct that cannot be split into descriptors. */
static bool check_resource_struct(Context *ctx, const Variable *variable, const Type *type)
{
    context_check_stack(ctx, variable->span);
    const Type *element = type_without_arrays(type);
    if (element->kind == TYPE_OBJECT || element->scalar_count == 0)
        return true;
    if (!element->has_object) {
        diag_error(ctx, variable->span, DIAG_NOT_SUPPORTED,
                   "a global struct that holds both resources and a %T is not supported; make %N "
                   "static, or move the numbers to a constant buffer",
                   element, variable->name);
        return false;
    }
    if (type->kind == TYPE_ARRAY && type->length == 0) {
        diag_error(ctx, variable->span, DIAG_NOT_SUPPORTED,
                   "an unbounded array of structs that hold resources is not supported");
        return false;
    }
    for (uint32_t i = 0; i < element->record->members.count; i++)
        if (!check_resource_struct(ctx, variable, element->record->members.items[i].type))
            return false;
    return true;
}

static Declared *add_declared(Interface *interface, const Variable *variable, const Buffer *buffer,
                              uint32_t descriptor_count)
{
    Context *ctx = interface->ctx;
    Declared *declared = NEW(ctx, Declared);
    declared->variable = variable;
    declared->buffer = buffer;
    declared->descriptors = NEW_ARRAY(ctx, Descriptor, descriptor_count);
    ARRAY_PUSH(ctx, &interface->declared, declared);
    map_put(ctx, &interface->by_declaration, variable ? (const void *)variable : buffer, 0,
            declared);
    return declared;
}

static void add_resource(Interface *interface, const Variable *variable)
{
    Context *ctx = interface->ctx;
    const Type *element = type_without_arrays(variable->type);
    Stage stage = ctx->options.stage;
    if (element->kind == TYPE_STRUCT) {
        interface->has_resource_struct = true;
        if (!check_resource_struct(ctx, variable, variable->type))
            return;
    }
    /* Only a pixel shader has input attachments, and other stages keep no binding for them. */
    if (stage != STAGE_PIXEL && stage != STAGE_LIBRARY && stage != STAGE_NONE &&
        attribute_find(variable->attributes, ATTRIBUTE_INPUT_ATTACHMENT))
        return;
    uint32_t count = resource_descriptor_count(ctx, variable->type);
    if (count > LIMIT_SPLIT_DESCRIPTORS) {
        diag_error(ctx, variable->span, DIAG_LIMIT,
                   "%N would be split into %u descriptors; the limit is %u", variable->name, count,
                   (unsigned)LIMIT_SPLIT_DESCRIPTORS);
    } else if (count > 0) {
        Splitter splitter = {interface, add_declared(interface, variable, NULL, count), 0};
        add_parts(&splitter, variable->type, variable->name->text, variable->attributes,
                  variable->modifiers);
    }
}

static Descriptor *add_block(Interface *interface, const Variable *variable, const Buffer *buffer,
                             DescriptorKind kind)
{
    Declared *declared = add_declared(interface, variable, buffer, 1);
    Descriptor *descriptor = &declared->descriptors[declared->descriptor_count++];
    descriptor->name = (variable ? variable->name : buffer->name)->text;
    descriptor->span = variable ? variable->span : buffer->span;
    descriptor->kind = kind;
    descriptor->count = 1;
    descriptor->type = variable ? variable->type : NULL;
    descriptor->buffer = buffer;
    descriptor->attributes = variable ? variable->attributes : NULL;
    descriptor->is_read_only = true;
    ARRAY_PUSH(interface->ctx, &interface->descriptors, descriptor);
    return descriptor;
}

static void add_buffer(Interface *interface, const Buffer *buffer)
{
    if (buffer->members.count == 0)
        return;
    DescriptorKind kind =
        buffer->is_tbuffer ? DESCRIPTOR_STORAGE_BUFFER : DESCRIPTOR_UNIFORM_BUFFER;
    if (attribute_find(buffer->attributes, ATTRIBUTE_SHADER_RECORD))
        kind = DESCRIPTOR_SHADER_RECORD;
    const Descriptor *descriptor = add_block(interface, NULL, buffer, kind);
    for (uint32_t i = 0; i < buffer->members.count; i++) {
        if (buffer->members.items[i]->pack_offset || buffer->members.items[i]->binding) {
            descriptor_layout(interface, descriptor);
            return;
        }
    }
}

static void add_global(Interface *interface, Global global)
{
    if (global.buffer)
        add_buffer(interface, global.buffer);
    else if (global.variable->storage == STORAGE_RESOURCE)
        add_resource(interface, global.variable);
    else if (global.variable->storage == STORAGE_PUSH_CONSTANT)
        add_block(interface, global.variable, NULL, DESCRIPTOR_PUSH_CONSTANT);
    else if (global.variable->storage == STORAGE_SHADER_RECORD)
        add_block(interface, global.variable, NULL, DESCRIPTOR_SHADER_RECORD);
}

/* The whole */

/* Every texture and sampler marked as combined needs the other at the same binding. */
static void check_combined_pairs(Interface *interface)
{
    Context *ctx = interface->ctx;
    Map halves = {0};
    for (int is_checking = 0; is_checking < 2; is_checking++) {
        for (uint32_t i = 0; i < interface->descriptors.count; i++) {
            Descriptor *half = interface->descriptors.items[i];
            if (!attribute_find(half->attributes, ATTRIBUTE_COMBINED_SAMPLER))
                continue;
            static const char names[2][8] = {"texture", "sampler"};
            bool is_sampler = half->kind == DESCRIPTOR_SAMPLER;
            uint64_t binding = (uint64_t)half->set << 32 | half->binding;
            if (!is_checking)
                map_put(ctx, &halves, names[is_sampler], binding, half);
            else if (!map_get(&halves, names[!is_sampler], binding))
                diag_error(ctx, half->span, DIAG_BAD_BINDING,
                           "'%s' needs a %s with vk::combinedImageSampler at binding %u of set %u",
                           half->name, names[!is_sampler], half->binding, half->set);
        }
    }
}

static bool any_descriptor_has(const Interface *interface, AttributeKind kind)
{
    for (uint32_t i = 0; i < interface->descriptors.count; i++)
        if (attribute_find(interface->descriptors.items[i]->attributes, kind))
            return true;
    return false;
}

Interface *interface_build(Context *ctx, const Program *program)
{
    Interface *interface = NEW(ctx, Interface);
    interface->ctx = ctx;
    interface->program = program;
    for (uint32_t i = 0; i < program->globals.count; i++)
        add_global(interface, program->globals.items[i]);
    if (any_descriptor_has(interface, ATTRIBUTE_COUNTER_BINDING))
        interface_add_bound_counters(interface);
    bindings_assign(interface);
    if (any_descriptor_has(interface, ATTRIBUTE_COMBINED_SAMPLER))
        check_combined_pairs(interface);
    return interface;
}

Declared *interface_find(const Interface *interface, const void *declaration)
{
    return map_get(&interface->by_declaration, declaration, 0);
}

const Layout *descriptor_layout(Interface *interface, const Descriptor *descriptor)
{
    const Type *type = descriptor->type;
    if (descriptor->kind == DESCRIPTOR_COUNTER)
        return layout_of_counter(interface);
    bool is_block = descriptor->buffer || type_is_object_of(type, CLASS_BLOCK);
    /* Direct3D packs a tbuffer as it does a cbuffer. */
    bool is_like_cbuffer = descriptor->kind == DESCRIPTOR_STORAGE_BUFFER && is_block &&
                           interface->ctx->options.layout == LAYOUT_FLAG_DX;
    Packing packing = descriptor->kind == DESCRIPTOR_UNIFORM_BUFFER || is_like_cbuffer
                          ? PACKING_UNIFORM
                          : PACKING_STORAGE;
    if (descriptor->buffer)
        return layout_of_buffer(interface, descriptor->buffer, packing);
    return layout_of_type(interface, is_block ? type->element : type, 0, packing, descriptor->span);
}
