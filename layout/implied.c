/* Counters and heaps: the descriptors that no declaration names. */
#include "layout/implied.h"

#include "base/context.h"
#include "layout/bindings.h"
#include "sema/marks.h"
#include "sema/summary.h"

/* What code mentions. Bindings follow from that, whether or not the mention stays in the module. */
typedef struct Uses {
    ARRAY(const Variable *) counted; /* structured buffers that are counted with or copied */
    ARRAY(const Expr *) heap_elements;
} Uses;

static void add_uses(Uses *uses, CallSearch *search, const Summary *summary)
{
    Context *ctx = search->summaries->ctx;
    call_search_add_callees(search, summary);
    for (uint32_t i = 0; i < summary->implied_bindings.count; i++) {
        const Expr *expr = summary->implied_bindings.items[i];
        if (expr->kind == EXPR_HEAP)
            ARRAY_PUSH(ctx, &uses->heap_elements, expr);
        else
            ARRAY_PUSH(ctx, &uses->counted, expr->variable);
    }
}

/* Visits the initialisers, and then functions breadth first from the entry points, as dxc does. */
static Uses find_uses(const Program *program)
{
    Summaries *summaries = program->summaries;
    Uses uses = {0};
    CallSearch search = call_search_begin(summaries);
    for (uint32_t i = 0; i < program->entry_points.count; i++) {
        const EntryPoint *entry = &program->entry_points.items[i];
        call_search_add(&search, summary_of_function(summaries, entry->function));
        if (entry->patch_function)
            call_search_add(&search, summary_of_function(summaries, entry->patch_function));
    }
    for (uint32_t i = 0; i < program->exports.count; i++)
        call_search_add(&search, summary_of_function(summaries, program->exports.items[i]));
    for (uint32_t i = 0; i < program->globals.count; i++) {
        const Variable *variable = program->globals.items[i].variable;
        if (variable && variable_runs_initializer(variable))
            add_uses(&uses, &search, summary_of_initializer(summaries, variable));
    }
    for (uint32_t i = 0; i < search.found.count; i++)
        add_uses(&uses, &search, search.found.items[i]);
    return uses;
}

void descriptor_add_counter(Interface *interface, Descriptor *buffer)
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

static Descriptor *heap_descriptor(Interface *interface, const Expr *element)
{
    Context *ctx = interface->ctx;
    const Type *object = element->type;
    Span span = element->span;
    bool is_sampler_heap = element->op == HEAP_OF_SAMPLERS;
    Descriptor *descriptor = map_get(&interface->by_declaration, object, is_sampler_heap);
    if (descriptor)
        return descriptor;
    BindingOption *heap = is_sampler_heap ? &interface->sampler_heap : &interface->resource_heap;
    bindings_assign_heap(interface, heap,
                         is_sampler_heap ? "-fvk-bind-sampler-heap" : "-fvk-bind-resource-heap",
                         span);
    descriptor = NEW(ctx, Descriptor);
    descriptor->name = is_sampler_heap ? "SamplerDescriptorHeap" : "ResourceDescriptorHeap";
    descriptor->span = span;
    descriptor->set = heap->set;
    descriptor->binding = heap->binding;
    descriptor->type = object;
    descriptor->is_array = descriptor->is_heap = true;
    descriptor_describe(ctx, descriptor);
    ARRAY_PUSH(ctx, &interface->descriptors, descriptor);
    map_put(ctx, &interface->by_declaration, object, is_sampler_heap, descriptor);
    return descriptor;
}

Descriptor *interface_heap(Interface *interface, const Expr *element)
{
    interface_add_implied(interface);
    return heap_descriptor(interface, element);
}

/* All the types in the heap share one array of counters. */
static void add_heap_counter(Interface *interface, Descriptor *buffer)
{
    BindingOption *heap = &interface->counter_heap;
    buffer->counter = map_get(&interface->by_declaration, heap, 0);
    if (buffer->counter)
        return;
    bindings_assign_heap(interface, heap, "-fvk-bind-counter-heap", buffer->span);
    descriptor_add_counter(interface, buffer);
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
        descriptor_add_counter(interface, buffer);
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
            Descriptor *heap = heap_descriptor(interface, element);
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
    Uses uses = find_uses(interface->program);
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

void interface_add_bound_counters(Interface *interface)
{
    Uses uses = find_uses(interface->program);
    for (uint32_t i = 0; i < uses.counted.count; i++) {
        const Declared *declared = interface_find(interface, uses.counted.items[i]);
        if (declared && !declared->descriptors->counter &&
            attribute_find(declared->variable->attributes, ATTRIBUTE_COUNTER_BINDING))
            descriptor_add_counter(interface, declared->descriptors);
    }
}
