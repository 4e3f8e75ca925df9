/* Declares the variable of each descriptor. */
#include "codegen/resources/descriptors.h"

#include "codegen/inline/inline.h"
#include "codegen/ir/heap.h"
#include "codegen/ir/uniformity.h"
#include "layout/stage_interface.h"

/* Variables */

/* What -fspv-reflect records of a descriptor's HLSL type, such as "texture2d:<float4>". */
static const char *reflected_type_name(Context *ctx, const Descriptor *descriptor)
{
    if (descriptor->buffer)
        return descriptor->buffer->is_tbuffer ? "tbuffer" : "cbuffer";
    Text name = {0};
    for (const char *c = object_info(descriptor->type->object)->spelling; *c; c++)
        ARRAY_PUSH(ctx, &name, *c >= 'A' && *c <= 'Z' ? (char)(*c - 'A' + 'a') : *c);
    if (descriptor->type->element) {
        text_append_string(ctx, &name, ":<");
        type_spell(ctx, &name, descriptor->type->element);
        text_append_string(ctx, &name, ">");
    }
    return text_finish(ctx, &name);
}

static bool has_reflected_type(const Descriptor *descriptor)
{
    if (descriptor->buffer)
        return !descriptor->buffer->is_globals;
    return descriptor->type && !descriptor->type->has_spirv &&
           descriptor->kind != DESCRIPTOR_SAMPLER &&
           !object_info(descriptor->type->object)->is_combined;
}

static void decorate_descriptor(Lowering *l, Value variable, const Descriptor *descriptor)
{
    Ir *ir = l->ir;
    ir_decorate_with(ir, variable, IR_WHOLE, SpvDecorationDescriptorSet, descriptor->set);
    ir_decorate_with(ir, variable, IR_WHOLE, SpvDecorationBinding, descriptor->binding);
    if (descriptor->has_input_attachment)
        ir_decorate_with(ir, variable, IR_WHOLE, SpvDecorationInputAttachmentIndex,
                         descriptor->input_attachment);
    if (l->ctx->options.reflect && has_reflected_type(descriptor)) {
        ir_decorate_string(ir, variable, IR_WHOLE, SpvDecorationUserTypeGOOGLE,
                           reflected_type_name(l->ctx, descriptor));
        ir_require_extension(ir, variable, "SPV_GOOGLE_user_type");
        ir_require_extension(ir, variable, "SPV_GOOGLE_hlsl_functionality1");
    }
}

/* Whether it stands for part of a heap that the device has, and so takes no binding. */
static bool is_in_device_heap(const Lowering *l, const Descriptor *descriptor)
{
    return descriptor->is_heap && l->ctx->options.descriptor_heap;
}

static void declare_heap_view(Lowering *l, const Descriptor *descriptor, Value variable)
{
    Span span = l->ctx->progress;
    if (l->ctx->options.spirv_version < 13)
        ir_refuse_if_used(l->ir, variable, span, DIAG_WRONG_TARGET,
                          "'-fspv-use-descriptor-heap' needs -fspv-target-env=vulkan1.1 or later");
    else if (descriptor->kind > DESCRIPTOR_STORAGE_TEXEL_BUFFER ||
             descriptor->kind == DESCRIPTOR_COMBINED_IMAGE_SAMPLER)
        ir_refuse_if_used(l->ir, variable, span, DIAG_NOT_SUPPORTED,
                          "with '-fspv-use-descriptor-heap', only textures, texel buffers and "
                          "samplers from a heap are supported");
    else
        ir_view_heap(l->ir, variable, descriptor->kind == DESCRIPTOR_SAMPLER);
}

static Value new_descriptor_variable(Lowering *l, const Descriptor *descriptor, Value type)
{
    Ir *ir = l->ir;
    if (descriptor->is_array)
        type = ir_array_type(ir, type, descriptor->count ? ir_uint(ir, descriptor->count) : 0, 0);
    Value variable = ir_variable(ir, descriptor_storage(l, descriptor), type, 0);
    if (is_in_device_heap(l, descriptor)) {
        declare_heap_view(l, descriptor, variable);
        return variable;
    }
    ir_name(ir, variable, IR_WHOLE, descriptor->name);
    if (descriptor->type && type_is_object_of(descriptor->type, CLASS_IMAGE))
        with_precision_of(l, descriptor->type, variable);
    if (descriptor->count == 0)
        ir_require(ir, variable, SpvCapabilityRuntimeDescriptorArray);
    if (descriptor->kind == DESCRIPTOR_SHADER_RECORD) {
        ir_require(ir, variable, SpvCapabilityRayTracingKHR);
        /* Direct3D takes a record as uniform, but in Vulkan rays with several may run together. */
        ir_note_non_uniform(ir, variable);
    }
    if (descriptor->kind < DESCRIPTOR_PUSH_CONSTANT)
        decorate_descriptor(l, variable, descriptor);
    if (UNLIKELY(l->program->has_inline_attributes))
        apply_inline_attributes(l, variable, IR_WHOLE, descriptor->attributes);
    return variable;
}

static Value descriptor_variable(Lowering *l, Descriptor *descriptor)
{
    if (!descriptor->ir_variable)
        descriptor->ir_variable =
            new_descriptor_variable(l, descriptor, descriptor_ir_type(l, descriptor));
    return descriptor->ir_variable;
}

/* Elements */

static SpvCapability non_uniform_capability(DescriptorKind kind)
{
    switch (kind) {
    case DESCRIPTOR_SAMPLER:
    case DESCRIPTOR_COMBINED_IMAGE_SAMPLER:
    case DESCRIPTOR_SAMPLED_IMAGE: return SpvCapabilitySampledImageArrayNonUniformIndexing;
    case DESCRIPTOR_STORAGE_IMAGE: return SpvCapabilityStorageImageArrayNonUniformIndexing;
    case DESCRIPTOR_UNIFORM_TEXEL_BUFFER:
        return SpvCapabilityUniformTexelBufferArrayNonUniformIndexing;
    case DESCRIPTOR_STORAGE_TEXEL_BUFFER:
        return SpvCapabilityStorageTexelBufferArrayNonUniformIndexing;
    case DESCRIPTOR_INPUT_ATTACHMENT: return SpvCapabilityInputAttachmentArrayNonUniformIndexing;
    case DESCRIPTOR_UNIFORM_BUFFER: return SpvCapabilityUniformBufferArrayNonUniformIndexing;
    case DESCRIPTOR_STORAGE_BUFFER:
    case DESCRIPTOR_COUNTER: return SpvCapabilityStorageBufferArrayNonUniformIndexing;
    default: return SpvCapabilityShaderNonUniform;
    }
}

static Value element_pointer(Lowering *l, const Descriptor *descriptor, Value variable, Value index)
{
    if (!descriptor->is_array)
        return variable;
    Value pointer = ir_access(l->ir, variable, index);
    ir_note_descriptor_element(l->ir, pointer, non_uniform_capability(descriptor->kind));
    return pointer;
}

static void check_descriptor_stage(Lowering *l, const Descriptor *descriptor, Stage stage)
{
    if (descriptor->kind == DESCRIPTOR_SHADER_RECORD && !stage_traces_rays(stage))
        diag_error(l->ctx, l->ctx->progress, DIAG_WRONG_STAGE,
                   "the shader record '%s' can be used only in a ray-tracing shader",
                   descriptor->name);
    if (descriptor->kind == DESCRIPTOR_INPUT_ATTACHMENT && stage != STAGE_PIXEL)
        diag_error(l->ctx, l->ctx->progress, DIAG_WRONG_STAGE,
                   "the input attachment '%s' can be used only in a pixel shader",
                   descriptor->name);
}

Value descriptor_pointer(Lowering *l, Descriptor *descriptor, Value index)
{
    if (l->entry)
        check_descriptor_stage(l, descriptor, l->entry->stage);
    return element_pointer(l, descriptor, descriptor_variable(l, descriptor), index);
}

Value descriptor_view_pointer(Lowering *l, Descriptor *descriptor, Value index, Scalar element)
{
    ResourceState *state = l->resources;
    for (uint32_t i = 0; i < state->views.count; i++) {
        const BufferView *view = &state->views.items[i];
        if (view->descriptor == descriptor && view->element == element)
            return element_pointer(l, descriptor, view->variable, index);
    }
    /* A descriptor with no variable of its own counts as unused. */
    descriptor_variable(l, descriptor);
    Value variable = new_descriptor_variable(l, descriptor, view_ir_type(l, descriptor, element));
    ARRAY_PUSH(l->ctx, &state->views, (BufferView){descriptor, element, variable});
    return element_pointer(l, descriptor, variable, index);
}

Value resource_object(Lowering *l, const Resource *resource)
{
    return ir_load_fixed(l->ir, descriptor_pointer(l, descriptor_of(resource), resource->index));
}

Value resource_operand(Lowering *l, const Resource *resource, bool as_pointer)
{
    Descriptor *descriptor = descriptor_of(resource);
    if (!descriptor)
        return resource->source.variable;
    interlock_before_access(l, resource);
    return as_pointer || descriptor->kind >= DESCRIPTOR_UNIFORM_BUFFER
               ? descriptor_pointer(l, descriptor, resource->index)
               : resource_object(l, resource);
}

void resource_mark_coherent(const Source *source)
{
    Descriptor *descriptor = source->data;
    if (descriptor && !descriptor->is_read_only)
        descriptor->is_coherent = true;
}

/* The whole module */

void resources_begin(Lowering *l)
{
    l->resources = NEW(l->ctx, ResourceState);
    l->interface = interface_build(l->ctx, l->program);
}

static void keep_all_descriptors(Lowering *l)
{
    interface_add_implied(l->interface);
    for (uint32_t i = 0; i < l->interface->descriptors.count; i++) {
        Descriptor *descriptor = l->interface->descriptors.items[i];
        l->ctx->progress = descriptor->span;
        if (descriptor->kind < DESCRIPTOR_PUSH_CONSTANT && !descriptor->is_part &&
            !is_in_device_heap(l, descriptor))
            ir_keep(l->ir, descriptor_variable(l, descriptor));
    }
}

static void link_counters(Lowering *l)
{
    interface_add_implied(l->interface);
    for (uint32_t i = 0; i < l->interface->descriptors.count; i++) {
        const Descriptor *buffer = l->interface->descriptors.items[i];
        if (!buffer->ir_variable || !buffer->counter || !buffer->counter->ir_variable)
            continue;
        ir_decorate_with(l->ir, buffer->ir_variable, IR_WHOLE, SpvDecorationCounterBuffer,
                         buffer->counter->ir_variable);
        ir_require_extension(l->ir, buffer->ir_variable, "SPV_GOOGLE_hlsl_functionality1");
    }
}

/* A local or a parameter can make a descriptor coherent, so this waits until all are lowered. */
static void decorate_coherent(Lowering *l)
{
    for (uint32_t i = 0; i < l->interface->descriptors.count; i++) {
        Descriptor *descriptor = l->interface->descriptors.items[i];
        if (!descriptor->is_coherent)
            continue;
        /* A counter comes after its buffer in the list. */
        if (descriptor->counter)
            descriptor->counter->is_coherent = true;
        if (descriptor->ir_variable)
            ir_decorate(l->ir, descriptor->ir_variable, IR_WHOLE, SpvDecorationCoherent);
    }
}

static bool is_writable_buffer_or_image(const Descriptor *descriptor)
{
    return descriptor->ir_variable && !descriptor->is_read_only &&
           descriptor->kind < DESCRIPTOR_PUSH_CONSTANT;
}

static uint64_t binding_key(const Descriptor *descriptor)
{
    return (uint64_t)descriptor->set << 32 | descriptor->binding;
}

/* A driver may take it that two variables do not overlap, even at one binding. */
static void decorate_aliased(Lowering *l)
{
    Map last_at_binding = {0}, shared_bindings = {0};
    for (uint32_t i = 0; i < l->resources->views.count; i++) {
        const BufferView *view = &l->resources->views.items[i];
        map_put(l->ctx, &shared_bindings, l, binding_key(view->descriptor), view->descriptor);
        ir_decorate(l->ir, view->variable, IR_WHOLE, SpvDecorationAliased);
        if (view->descriptor->is_coherent)
            ir_decorate(l->ir, view->variable, IR_WHOLE, SpvDecorationCoherent);
    }
    for (int is_decorating = 0; is_decorating < 2; is_decorating++) {
        for (uint32_t i = 0; i < l->interface->descriptors.count; i++) {
            Descriptor *descriptor = l->interface->descriptors.items[i];
            if (!is_writable_buffer_or_image(descriptor) || is_in_device_heap(l, descriptor))
                continue;
            uint64_t binding = binding_key(descriptor);
            if (is_decorating && map_get(&shared_bindings, l, binding))
                ir_decorate(l->ir, descriptor->ir_variable, IR_WHOLE, SpvDecorationAliased);
            if (!is_decorating && map_get(&last_at_binding, l, binding))
                map_put(l->ctx, &shared_bindings, l, binding, descriptor);
            map_put(l->ctx, &last_at_binding, l, binding, descriptor);
        }
    }
}

void resources_end(Lowering *l)
{
    if (l->ctx->options.preserve_bindings)
        keep_all_descriptors(l);
    decorate_coherent(l);
    decorate_aliased(l);
    if (l->ctx->options.reflect)
        link_counters(l);
}

static bool is_emitted(const Ir *ir, Value value)
{
    return value && ir_node(ir, value)->flags & IR_LIVE;
}

void resources_mark_used(Lowering *l)
{
    for (uint32_t i = 0; i < l->interface->descriptors.count; i++) {
        Descriptor *descriptor = l->interface->descriptors.items[i];
        descriptor->is_used =
            is_emitted(l->ir, descriptor->ir_variable) && !is_in_device_heap(l, descriptor);
    }
    for (uint32_t i = 0; i < l->resources->views.count; i++) {
        const BufferView *view = &l->resources->views.items[i];
        view->descriptor->is_used |= is_emitted(l->ir, view->variable);
    }
}
