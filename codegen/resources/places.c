/* The places of global resources and of what buffers hold. */
#include "codegen/resources/descriptors.h"

static const Place *memory_place(Lowering *l, Value pointer, const Layout *layout, bool is_fixed)
{
    Place *place = place_in_memory(l, layout->type, pointer, layout);
    place->is_fixed = is_fixed;
    return place;
}

const Place *resource_contents(Lowering *l, const Resource *buffer, Value index)
{
    Descriptor *descriptor = descriptor_of(buffer);
    const Layout *layout = descriptor_layout(l->interface, descriptor);
    Value pointer = descriptor_pointer(l, descriptor, buffer->index);
    if (layout->element) {
        interlock_before_access(l, buffer);
        pointer = ir_access(l->ir, ir_access(l->ir, pointer, ir_uint(l->ir, 0)), index);
        layout = layout->element;
    }
    return memory_place(l, pointer, layout, descriptor->is_read_only);
}

static const Place *buffer_member_place(Lowering *l, const Variable *variable)
{
    Descriptor *descriptor = interface_find(l->interface, variable->buffer)->descriptors;
    const MemberLayout *member =
        &descriptor_layout(l->interface, descriptor)->members[variable->buffer_index];
    Value block = descriptor_pointer(l, descriptor, 0);
    return memory_place(l, ir_access(l->ir, block, ir_uint(l->ir, member->index)), member->layout,
                        true);
}

/* Arrays and structs of resources. Such a place's number is that of its first source, and
 * inside a descriptor array, its index counts the places of its type that come before it. */

static const Place *resources_part(Lowering *l, const Place *whole, Value index);

static const Place *resources_place(Lowering *l, const Type *type, uint32_t source, Value index)
{
    static const PlaceClass resources_class = {.part = resources_part};
    if (type->kind == TYPE_OBJECT)
        return place_of_value(l, type, handle_make(l, source, index));
    if (type->kind == TYPE_SPIRV && source) {
        Value pointer = descriptor_pointer(l, l->sources.items[source - 1].data, index);
        Place *element = place_in_memory(l, type, pointer, NULL);
        element->is_fixed = true;
        return element;
    }
    Place *place = place_new(l, PLACE_CUSTOM, type);
    place->is_fixed = true;
    place->custom.place_class = &resources_class;
    place->custom.number = source;
    place->custom.index = index;
    return place;
}

/* Each element of a split array is a variable of its own, so a run-time index chooses among them.
 */
static const Place *choose_split_element(Lowering *l, const Place *whole, Value index)
{
    const Type *element = whole->type->element;
    Value chosen = 0;
    for (uint32_t i = 0; i < whole->type->length; i++) {
        Value number = ir_uint(l->ir, i);
        Value loaded = place_load(l, resources_part(l, whole, number));
        Value candidate = value_materialize(l, loaded, element);
        chosen = i ? value_select(l, ir_binary(l->ir, OP_EQUAL, index, number),
                                  type_scalar(SCALAR_BOOL), candidate, chosen, element)
                   : candidate;
    }
    return place_of_value(l, element, chosen);
}

static const Place *resources_part(Lowering *l, const Place *whole, Value index)
{
    Ir *ir = l->ir;
    const Type *type = whole->type;
    uint32_t source = whole->custom.number;
    index = ir_convert(ir, index, SCALAR_UINT);
    if (!resource_is_split(l->ctx, type)) {
        Value outer = whole->custom.index;
        if (outer != ir_uint(ir, 0))
            index = ir_binary(ir, OP_ADD,
                              ir_binary(ir, OP_MULTIPLY, outer, ir_uint(ir, type->length)), index);
        return resources_place(l, type->element, source, index);
    }
    if (!ir_is_constant(ir, index))
        return choose_split_element(l, whole, index);
    uint32_t number = min_u32((uint32_t)ir_bits(ir, index, 0), part_count(type) - 1);
    if (type->kind == TYPE_ARRAY)
        source += number * resource_descriptor_count(l->ctx, type->element);
    else
        for (uint32_t i = 0; i < number; i++)
            source += resource_descriptor_count(l->ctx, part_type(type, i));
    return resources_place(l, part_type(type, number), source, whole->custom.index);
}

static uint32_t declared_first_source(Lowering *l, Declared *declared)
{
    if (!declared->first_source) {
        for (uint32_t i = 0; i < declared->descriptor_count; i++) {
            Descriptor *descriptor = &declared->descriptors[i];
            declared->first_source = source_add(l, descriptor->type, descriptor) - i;
        }
    }
    return declared->first_source;
}

const Place *resource_variable(Lowering *l, const Variable *variable)
{
    const Type *type = variable->type;
    if (variable->storage == STORAGE_BUFFER_MEMBER)
        return buffer_member_place(l, variable);
    Declared *declared = interface_find(l->interface, variable);
    if (!declared && type->has_object)
        diag_fatal(l->ctx, l->ctx->progress, DIAG_WRONG_STAGE,
                   "the input attachment %N can be used only in a pixel shader", variable->name);
    if (!declared)
        return resources_place(l, type, 0, ir_uint(l->ir, 0));
    if (variable->storage == STORAGE_RESOURCE || type->kind == TYPE_OBJECT)
        return resources_place(l, type, declared_first_source(l, declared), ir_uint(l->ir, 0));
    Resource block = {.source.data = declared->descriptors};
    return resource_contents(l, &block, 0);
}

uint32_t resource_heap_source(Lowering *l, const Expr *element)
{
    Descriptor *heap = interface_heap(l->interface, element);
    Value *slot = resource_cache_slot(l, heap, CACHED_HEAP_SOURCE);
    if (!*slot)
        *slot = source_add(l, element->type, heap);
    return *slot;
}
