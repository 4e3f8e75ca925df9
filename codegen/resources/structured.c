/* The methods of structured buffers. */
#include "codegen/intrinsics/handlers.h"
#include "codegen/resources/descriptors.h"

Value lower_structured_load(Lowering *l, const Call *call)
{
    if (call->count > 2)
        diag_error(l->ctx, call->expr->arguments[2]->span, DIAG_NOT_SUPPORTED,
                   "the status of a load from a structured buffer is not supported by Vulkan");
    return place_load(l,
                      resource_contents(l, &call->arguments[0].resource, call->arguments[1].value));
}

/* Also for byte address buffers, whose size is in bytes. */
Value lower_buffer_dimensions(Lowering *l, const Call *call)
{
    Ir *ir = l->ir;
    const Type *uint_type = type_scalar(SCALAR_UINT);
    const Resource *buffer = &call->arguments[0].resource;
    Value stride = ir_uint(ir, descriptor_layout(l->interface, descriptor_of(buffer))->stride);
    Value block = descriptor_pointer(l, descriptor_of(buffer), buffer->index);
    Value length = IR_PURE(ir, SpvOpArrayLength, lower_type(l, uint_type), block, IR_LITERAL(0));
    if (call->count == 2)
        length = ir_binary(ir, OP_MULTIPLY, length, stride);
    place_store_as(l, call->arguments[1].place, length, uint_type);
    if (call->count > 2)
        place_store_as(l, call->arguments[2].place, stride, uint_type);
    return 0;
}

/* Returns the index of the element that the step adds or removes. */
static Value step_counter(Lowering *l, const Resource *buffer, bool is_up)
{
    Ir *ir = l->ir;
    Descriptor *counter = interface_counter(l->interface, descriptor_of(buffer));
    Value zero = ir_uint(ir, 0);
    Value one = ir_constant(ir, SCALAR_INT, 1);
    Value pointer = ir_access(ir, descriptor_pointer(l, counter, buffer->index), zero);
    Value before = IR_DO(ir, is_up ? SpvOpAtomicIAdd : SpvOpAtomicISub, ir_type_of(ir, one),
                         pointer, ir_uint(ir, SpvScopeDevice), zero, one);
    return is_up ? before : ir_binary(ir, OP_SUBTRACT, before, one);
}

/* The variant is OP_ADD or OP_SUBTRACT. */
Value lower_counter_step(Lowering *l, const Call *call)
{
    Value index = step_counter(l, &call->arguments[0].resource, call_variant(call) == OP_ADD);
    return ir_convert(l->ir, index, SCALAR_UINT);
}

Value lower_buffer_append(Lowering *l, const Call *call)
{
    const Resource *buffer = &call->arguments[0].resource;
    place_store(l, resource_contents(l, buffer, step_counter(l, buffer, true)),
                call->arguments[1].value);
    return 0;
}

Value lower_buffer_consume(Lowering *l, const Call *call)
{
    const Resource *buffer = &call->arguments[0].resource;
    return place_load(l, resource_contents(l, buffer, step_counter(l, buffer, false)));
}
