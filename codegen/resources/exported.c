/* Images, samplers and acceleration structures that an export takes, returns or leaves in a static.
 * Unlike buffers, SPIR-V can hold them as values, also in structs and arrays. */
#include "codegen/ir/block.h"
#include "codegen/lower/value.h"
#include "codegen/resources/descriptors.h"
#include "layout/implied.h"

/* One that has no binding and is in no list. */
static Descriptor *passed_descriptor(Lowering *l, const Type *type, Span span)
{
    bool can_pass = type_is_object_of(type, CLASS_IMAGE) ||
                    type_is_object_of(type, CLASS_SAMPLER) ||
                    type_is_object_of(type, CLASS_ACCELERATION);
    if (!can_pass)
        diag_fatal(l->ctx, span, DIAG_NOT_SUPPORTED,
                   "passing %T to, from or between exported functions is not supported", type);
    Descriptor *descriptor = NEW(l->ctx, Descriptor);
    *descriptor = (Descriptor){.name = "parameter", .span = span, .count = 1, .type = type};
    descriptor_describe(l->ctx, descriptor);
    return descriptor;
}

static bool has_passed_parts(const Type *type)
{
    return type->kind == TYPE_STRUCT ||
           (type->kind == TYPE_ARRAY && type->length && !type->length_expr);
}

Value exported_type(Lowering *l, const Type *type, Span span)
{
    if (!type->has_object)
        return lower_type(l, type);
    if (!has_passed_parts(type))
        return descriptor_ir_type(l, passed_descriptor(l, type, span));
    context_check_stack(l->ctx, span);
    if (type->kind == TYPE_ARRAY)
        return ir_array_type(l->ir, exported_type(l, type->element, span),
                             ir_uint(l->ir, type->length), 0);
    Value *members = parts_new(l, part_count(type));
    for (uint32_t i = 0; i < part_count(type); i++)
        members[i] = exported_type(l, part_type(type, i), span);
    return ir_global(l->ir, SpvOpTypeStruct, 0, members, part_count(type));
}

/* The value behind a pointer to an exported_type, in which each object is a source of its own. */
static COLD Value imported_value(Lowering *l, const Type *type, Value pointer, Span span)
{
    if (!type->has_object)
        return ir_load(l->ir, pointer);
    if (!has_passed_parts(type)) {
        Descriptor *descriptor = passed_descriptor(l, type, span);
        descriptor->ir_variable = pointer;
        return handle_make(l, source_add(l, type, descriptor), ir_uint(l->ir, 0));
    }
    Value *parts = parts_new(l, part_count(type));
    for (uint32_t i = 0; i < part_count(type); i++)
        parts[i] = imported_value(l, part_type(type, i),
                                  ir_access(l->ir, pointer, ir_uint(l->ir, i)), span);
    return value_compose(l, type, parts);
}

const Place *exported_place(Lowering *l, const Variable *variable, Value pointer)
{
    const Type *type = variable->type;
    if (!type->has_object)
        return place_in_memory(l, type, pointer, NULL);
    Value value = imported_value(l, type, pointer, variable->span);
    if (variable->storage == STORAGE_PARAMETER && !(variable->modifiers & MODIFIER(OUT)))
        return place_of_value(l, type, value);
    const Place *place = place_temporary(l, type, value);
    ARRAY_PUSH(l->ctx, &l->resources->exported_outputs,
               (ExportedOutput){place, pointer, variable->span});
    return place;
}

Value exported_value(Lowering *l, const Type *type, Value value, Span span)
{
    if (!type->has_object)
        return value_materialize(l, value, type);
    if (has_passed_parts(type)) {
        Value *parts = parts_new(l, part_count(type));
        for (uint32_t i = 0; i < part_count(type); i++)
            parts[i] = exported_value(l, part_type(type, i), value_part(l, value, type, i), span);
        return ir_construct(l->ir, exported_type(l, type, span), parts, part_count(type));
    }
    Resource resource;
    Value object = 0;
    /* The load is not a fixed one, as it must come before the stores to `out` parameters. */
    if (handle_resolve(l, value, &resource))
        object = ir_load(l->ir, descriptor_pointer(l, descriptor_of(&resource), resource.index));
    if (ir_type_of(l->ir, object) != exported_type(l, type, span))
        diag_fatal(l->ctx, span, DIAG_NOT_SUPPORTED,
                   "exporting a function whose %T is chosen at run time, or has attributes that "
                   "change its type, is not supported",
                   type);
    return object;
}

/* All are loaded before any is stored, since one may be given what another held. */
void store_exported_outputs(Lowering *l)
{
    const ExportedOutput *outputs = l->resources->exported_outputs.items;
    uint32_t count = ir_is_reachable(l->ir) ? l->resources->exported_outputs.count : 0;
    Value *values = NEW_ARRAY(l->ctx, Value, count);
    for (uint32_t i = 0; i < count; i++)
        values[i] = exported_value(l, outputs[i].place->type, place_load(l, outputs[i].place),
                                   outputs[i].span);
    for (uint32_t i = 0; i < count; i++)
        ir_store(l->ir, outputs[i].pointer, values[i]);
    l->resources->exported_outputs.count = 0;
}
