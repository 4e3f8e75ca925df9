/* The methods of RayQuery. */
#include "codegen/intrinsics/handlers.h"
#include "codegen/resources/resources.h"
#include "codegen/stages/state.h"

static Value query_of(const Call *call)
{
    return call->arguments[0].resource.source.variable;
}

Value lower_query_begin(Lowering *l, const Call *call)
{
    Ir *ir = l->ir;
    const Argument *arguments = call->arguments;
    Value fixed_flags = ir_uint(ir, arguments[0].type->length);
    Value scene = resource_object(l, &arguments[1].resource);
    Value flags = ir_binary(ir, OP_BIT_OR, arguments[2].value, fixed_flags);
    Value operands[8] = {query_of(call), scene, flags, arguments[3].value};
    unpack_ray(l, &arguments[4], &operands[4]);
    Value begin = ir_effect(ir, SpvOpRayQueryInitializeKHR, 0, operands, COUNT_OF(operands));
    require_ray_flags(l, begin, fixed_flags, call->expr->span);
    require_ray_flags(l, begin, arguments[2].value, call->expr->span);
    return 0;
}

Value lower_query_step(Lowering *l, const Call *call)
{
    const Type *type = call->expr->type;
    const Value operands[] = {query_of(call), call->count > 1 ? call->arguments[1].value : 0};
    Value result = type->kind == TYPE_VOID ? 0 : lower_type(l, type);
    Value step = ir_effect(l->ir, (SpvOp)call_variant(call), result, operands, call->count);
    return result ? step : 0;
}

Value lower_query_ray(Lowering *l, const Call *call)
{
    SpvOp op = (SpvOp)call_variant(call);
    Value value = IR_READ(l->ir, op, lower_type(l, call->expr->type), query_of(call));
    return op == SpvOpRayQueryGetIntersectionCandidateAABBOpaqueKHR ? ir_unary(l->ir, OP_NOT, value)
                                                                    : value;
}

static Value read_intersection(Lowering *l, const Call *call, SpvRayQueryIntersection which)
{
    const Type *type = call->expr->type;
    Value stored = lower_type(l, type_has_rows(type) ? type_matrix(SCALAR_FLOAT, 4, 3) : type);
    Value value =
        IR_READ(l->ir, (SpvOp)call_variant(call), stored, query_of(call), ir_uint(l->ir, which));
    return type_has_rows(type) ? transform_as_called(l, call, value) : value;
}

Value lower_query_candidate(Lowering *l, const Call *call)
{
    return read_intersection(l, call, SpvRayQueryIntersectionRayQueryCandidateIntersectionKHR);
}

Value lower_query_committed(Lowering *l, const Call *call)
{
    return read_intersection(l, call, SpvRayQueryIntersectionRayQueryCommittedIntersectionKHR);
}
