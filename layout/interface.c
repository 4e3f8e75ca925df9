#include "layout/interface.h"

#include "base/context.h"
#include "layout/bindings.h"
#include "layout/image_format.h"
#include "layout/uses.h"
#include "sema/marks.h"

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

/* Fills in what follows from the descriptor's type and attributes. */
static void describe_object(Context *ctx, Descriptor *descriptor)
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

static void add_counter(Interface *interface, Descriptor *buffer)
{
    Context *ctx = interface->ctx;
    Descriptor *counter = NEW(ctx, Descriptor);
    counter->name = text_printf(ctx, "counter.var.%s", buffer->name);
    counter->span = buffer->span;
    counter->kind = DESCRIPTOR_COUNTER;
    counter->count = buffer->count;
    counter->is_array = buffer->is_array;
    counter->is_heap = buffer->is_heap;
    counter->is_part = buffer->is_part;
    counter->is_coherent = buffer->is_coherent;
    buffer->counter = counter;
    ARRAY_PUSH(ctx, &interface->descriptors, counter);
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
    if (!type->has_object)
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
    descriptor->input_attachment = attachment ? attachment->arguments[0].integer : 0;
    descriptor->is_coherent = (modifiers & MODIFIER(GLOBALLY_COHERENT)) != 0;
    descriptor->is_array = type->kind == TYPE_ARRAY;
    descriptor->is_part = type != declared->variable->type;
    descriptor->count = element_count_over_dimensions(type);
    descriptor->type = type_without_arrays(type);
    splitter->binding += max_u32(descriptor->count, 1);
    describe_object(interface->ctx, descriptor);
    ARRAY_PUSH(interface->ctx, &interface->descriptors, descriptor);
    if (descriptor->type->object == OBJECT_APPEND_BUFFER ||
        descriptor->type->object == OBJECT_CONSUME_BUFFER)
        add_counter(interface, descriptor);
}

static void add_parts(Splitter *splitter, const Type *type, const char *name,
                      const Attribute *attributes, Modifiers modifiers)
{
    Context *ctx = splitter->interface->ctx;
    if (!type->has_object)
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

/* Counters and heaps */

static Descriptor *heap_descriptor(Interface *interface, const Type *object, bool is_sampler_heap,
                                   Span span)
{
    Context *ctx = interface->ctx;
    const char *name = is_sampler_heap ? "SamplerDescriptorHeap" : "ResourceDescriptorHeap";
    Descriptor *descriptor = map_get(&interface->by_declaration, object, 0);
    if (descriptor && strcmp(descriptor->name, name) != 0)
        diag_error(ctx, span, DIAG_NOT_SUPPORTED,
                   "taking a %T from both descriptor heaps is not supported", object);
    if (descriptor)
        return descriptor;
    BindingOption *heap = is_sampler_heap ? &interface->sampler_heap : &interface->resource_heap;
    bindings_assign_heap(interface, heap,
                         is_sampler_heap ? "-fvk-bind-sampler-heap" : "-fvk-bind-resource-heap",
                         span);
    descriptor = NEW(ctx, Descriptor);
    descriptor->name = name;
    descriptor->span = span;
    descriptor->set = heap->set;
    descriptor->binding = heap->binding;
    descriptor->type = object;
    descriptor->is_array = descriptor->is_heap = true;
    describe_object(ctx, descriptor);
    ARRAY_PUSH(ctx, &interface->descriptors, descriptor);
    map_put(ctx, &interface->by_declaration, object, 0, descriptor);
    return descriptor;
}

Descriptor *interface_heap(Interface *interface, const Type *object, Span span)
{
    interface_add_implied(interface);
    Descriptor *descriptor = map_get(&interface->by_declaration, object, 0);
    return descriptor
               ? descriptor
               : heap_descriptor(interface, object, type_is_object_of(object, CLASS_SAMPLER), span);
}

/* All the types in the heap share one array of counters. */
static void add_heap_counter(Interface *interface, Descriptor *buffer)
{
    BindingOption *heap = &interface->counter_heap;
    buffer->counter = map_get(&interface->by_declaration, heap, 0);
    if (buffer->counter)
        return;
    bindings_assign_heap(interface, heap, "-fvk-bind-counter-heap", buffer->span);
    add_counter(interface, buffer);
    buffer->counter->set = heap->set;
    buffer->counter->binding = heap->binding;
    map_put(interface->ctx, &interface->by_declaration, heap, 0, buffer->counter);
}

Descriptor *interface_counter(Interface *interface, Descriptor *buffer)
{
    if (!buffer->counter)
        interface_add_implied(interface);
    if (buffer->counter)
        return buffer->counter;
    if (buffer->is_heap) {
        add_heap_counter(interface, buffer);
    } else {
        add_counter(interface, buffer);
        bindings_assign_counter(interface, buffer);
    }
    return buffer->counter;
}

static void add_implied_heaps(Interface *interface, const Uses *uses)
{
    enum { RESOURCES, SAMPLERS, COUNTERS, ROUND_COUNT };
    for (int round = RESOURCES; round < ROUND_COUNT; round++) {
        for (uint32_t i = 0; i < uses->heap_elements.count; i++) {
            const Expr *element = uses->heap_elements.items[i];
            bool is_sampler_heap = element->op == HEAP_OF_SAMPLERS;
            if (round != COUNTERS && is_sampler_heap != (round == SAMPLERS))
                continue;
            if (round == COUNTERS && !object_info(element->type->object)->has_counter)
                continue;
            Descriptor *heap =
                heap_descriptor(interface, element->type, is_sampler_heap, element->span);
            if (round == COUNTERS && !interface->ctx->options.register_bindings.count)
                interface_counter(interface, heap);
        }
    }
}

void interface_add_implied(Interface *interface)
{
    if (interface->has_found_uses)
        return;
    interface->has_found_uses = true;
    Uses uses = uses_find(interface->ctx, interface->program);
    /* Under -fvk-bind-register, a counter that is not really used must not be an error. */
    if (interface->ctx->options.register_bindings.count)
        uses.counted.count = 0;
    for (uint32_t i = 0; i < uses.counted.count; i++) {
        const Declared *declared = interface_find(interface, uses.counted.items[i]);
        for (uint32_t j = 0; declared && j < declared->descriptor_count; j++)
            interface_counter(interface, &declared->descriptors[j]);
    }
    add_implied_heaps(interface, &uses);
}

/* A vk::counter_binding is kept from other resources only if the counter is mentioned. */
static void add_counters_with_bindings(Interface *interface)
{
    Uses uses = uses_find(interface->ctx, interface->program);
    for (uint32_t i = 0; i < uses.counted.count; i++) {
        const Declared *declared = interface_find(interface, uses.counted.items[i]);
        if (declared && !declared->descriptors->counter &&
            attribute_find(declared->variable->attributes, ATTRIBUTE_COUNTER_BINDING))
            add_counter(interface, declared->descriptors);
    }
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
        add_counters_with_bindings(interface);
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
