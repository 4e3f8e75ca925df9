/* Images, samplers and acceleration structures that an export takes or returns. Unlike buffers,
 * SPIR-V can pass them as values. */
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
                   "passing %T to or from an exported function is not supported", type);
    Descriptor *descriptor = NEW(l->ctx, Descriptor);
    *descriptor = (Descriptor){.name = "parameter", .span = span, .count = 1, .type = type};
    descriptor_describe(l->ctx, descriptor);
    return descriptor;
}

Value exported_type(Lowering *l, const Type *type, Span span)
{
    return type->has_object ? descriptor_ir_type(l, passed_descriptor(l, type, span))
                            : lower_type(l, type);
}

const Place *exported_parameter(Lowering *l, const Variable *parameter, Value pointer)
{
    const Type *type = parameter->type;
    if (!type->has_object)
        return place_in_memory(l, type, pointer, NULL);
    Descriptor *descriptor = passed_descriptor(l, type, parameter->span);
    descriptor->ir_variable = pointer;
    Value handle = handle_make(l, source_add(l, type, descriptor), ir_uint(l->ir, 0));
    return parameter->modifiers & MODIFIER(OUT) ? place_temporary(l, type, handle)
                                                : place_of_value(l, type, handle);
}

Value exported_value(Lowering *l, const Type *type, Value value, Span span)
{
    if (!type->has_object)
        return value_materialize(l, value, type);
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
