/* Ray-tracing shaders: payloads, attributes and their intrinsics. */
#include "codegen/intrinsics/handlers.h"
#include "codegen/ir/block.h"
#include "codegen/resources/resources.h"
#include "codegen/stages/state.h"

enum { MAX_TRACED_FLAG_STEPS = 256 };

const Place *ray_parameter_place(Lowering *l, const Variable *parameter, uint32_t index)
{
    SpvStorageClass storage = index ? SpvStorageClassHitAttributeKHR
                              : l->entry->stage == STAGE_CALLABLE
                                  ? SpvStorageClassIncomingCallableDataKHR
                                  : SpvStorageClassIncomingRayPayloadKHR;
    l->ctx->progress = parameter->span;
    Value variable = payload_variable(l, storage, parameter->type);
    if (parameter->name)
        ir_name(l->ir, variable, IR_WHOLE, parameter->name->text);
    if (!index || l->ctx->options.preserve_interface || !l->ctx->options.optimize)
        ir_entry_keep(l->ir, l->ir_entry, variable);
    Place *place = place_in_memory(l, parameter->type, variable, NULL);
    place->is_fixed = index;
    return place;
}

void unpack_ray(Lowering *l, const Argument *ray, Value operands[4])
{
    for (uint32_t i = 0; i < 4; i++)
        operands[i] = value_part(l, ray->value, ray->type, i);
}

typedef struct FlagSearch {
    Bits wanted;
    bool if_unknown; /* the answer for a value that cannot be traced */
    uint32_t steps_left;
} FlagSearch;

/* Whether the shader's own code may put one of the wanted bits into `flags`. Those that it reads
 * from the host are taken not to, as each capability needs a feature of its own. */
static bool may_set_flags(const Ir *ir, Value flags, FlagSearch *search)
{
    if (!flags || !search->steps_left)
        return search
            ->if_unknown; /* a loop's back edge that is not yet known, or a long computation */
    search->steps_left--;
    flags = ir_resolve(ir, flags);
    const IrNode *node = ir_node(ir, flags);
    switch (node->op) {
    case SpvOpConstant: return ir_bits(ir, flags, 0) & search->wanted;
    case SpvOpSpecConstant: return node->operands[0] & search->wanted;
    case SpvOpBitcast:
    case SpvOpBitwiseAnd: return may_set_flags(ir, node->operands[0], search);
    case SpvOpFunctionParameter:
    case SpvOpFunctionCall: return search->if_unknown;
    case SpvOpLoad:
        return search->if_unknown && ir_storage_is_private(ir_storage_of(ir, node->operands[0]));
    case SpvOpSelect:
    case SpvOpPhi:
    case SpvOpBitwiseOr:
    case SpvOpBitwiseXor:
    case SpvOpIAdd:
    case SpvOpIMul:
        for (uint32_t i = node->op == SpvOpSelect; i < node->count; i++) {
            if (may_set_flags(ir, node->operands[i], search))
                return true;
        }
        return false;
    default: return false;
    }
}

void require_ray_flags(Lowering *l, Value user, Value flags, Span span)
{
    const Bits skipping = SpvRayFlagsSkipTrianglesKHRMask | SpvRayFlagsSkipAABBsKHRMask;
    const Bits two_states = SpvRayFlagsForceOpacityMicromap2StateEXTMask,
               known = 2 * two_states - 1;
    Bits given = ir_is_constant(l->ir, flags) ? ir_bits(l->ir, flags, 0) : 0;
    if (may_set_flags(l->ir, flags, &(FlagSearch){skipping, true, MAX_TRACED_FLAG_STEPS}))
        ir_require(l->ir, user, SpvCapabilityRayTraversalPrimitiveCullingKHR);
    /* Few devices have micromaps, so a doubt is not enough to ask for them. */
    if (may_set_flags(l->ir, flags, &(FlagSearch){two_states, false, MAX_TRACED_FLAG_STEPS}))
        ir_require(l->ir, user, SpvCapabilityRayTracingOpacityMicromapEXT);
    if (given & ~known)
        ir_refuse_if_used(l->ir, user, span, DIAG_NOT_SUPPORTED,
                          "ray flags above RAY_FLAG_FORCE_OMM_2_STATE are not supported");
}

Value transform_as_called(Lowering *l, const Call *call, Value transform)
{
    const Type *type = call->expr->type;
    return type->rows == 4 ? transform
                           : IR_PURE(l->ir, SpvOpTranspose, lower_type(l, type), transform);
}

/* An exported function has no stage to bring the capability. */
static void require_ray_tracing(Lowering *l, Value user)
{
    if (!l->entry)
        ir_require(l->ir, user, SpvCapabilityRayTracingKHR);
}

Value lower_ray_value(Lowering *l, const Call *call)
{
    const Type *type = call->expr->type;
    SpvBuiltIn builtin = (SpvBuiltIn)call_variant(call);
    Value stored = lower_type(l, type_has_rows(type) ? type_matrix(SCALAR_FLOAT, 4, 3) : type);
    Value variable = stage_builtin_variable(l, builtin, stored);
    require_ray_tracing(l, variable);
    /* A hit that is accepted shortens the ray. */
    Value value =
        builtin == SpvBuiltInRayTmaxKHR ? ir_load(l->ir, variable) : ir_load_fixed(l->ir, variable);
    return type_has_rows(type) ? transform_as_called(l, call, value) : value;
}

/* Copies the argument into the one variable that carries its type to other shaders. */
static const Place *send_payload(Lowering *l, const Argument *argument, SpvStorageClass storage)
{
    StageState *state = stage_state(l);
    state->calls_shaders = true;
    Place *place = map_get(&state->ray_variables, argument->type, storage);
    if (!place) {
        Value variable = payload_variable(l, storage, argument->type);
        require_ray_tracing(l, variable);
        place = place_in_memory(l, argument->type, variable, NULL);
        map_put(l->ctx, &state->ray_variables, argument->type, storage, place);
    }
    place_store(l, place, place_load(l, argument->place));
    return place;
}

Value lower_trace_ray(Lowering *l, const Call *call)
{
    enum { FIRST_NUMBER = 1, RAY = 6, PAYLOAD = 7, OPERAND_COUNT = 11 };
    const Argument *arguments = call->arguments;
    Value operands[OPERAND_COUNT] = {resource_object(l, &arguments[0].resource)};
    for (uint32_t i = FIRST_NUMBER; i < RAY; i++)
        operands[i] = arguments[i].value;
    unpack_ray(l, &arguments[RAY], &operands[RAY]);
    const Place *payload = send_payload(l, &arguments[PAYLOAD], SpvStorageClassRayPayloadKHR);
    operands[OPERAND_COUNT - 1] = payload->memory.pointer;
    Value trace = ir_effect(l->ir, SpvOpTraceRayKHR, 0, operands, OPERAND_COUNT);
    require_ray_flags(l, trace, operands[FIRST_NUMBER], call->expr->span);
    place_store(l, arguments[PAYLOAD].place, place_load(l, payload));
    return 0;
}

Value lower_call_shader(Lowering *l, const Call *call)
{
    const Place *data = send_payload(l, &call->arguments[1], SpvStorageClassCallableDataKHR);
    IR_DO(l->ir, SpvOpExecuteCallableKHR, 0, call->arguments[0].value, data->memory.pointer);
    place_store(l, call->arguments[1].place, place_load(l, data));
    return 0;
}

Value lower_report_hit(Lowering *l, const Call *call)
{
    Ir *ir = l->ir;
    StageState *state = stage_state(l);
    const Argument *attributes = &call->arguments[2];
    Value type = lower_type(l, attributes->type);
    if (!state->hit_attributes)
        state->hit_attributes =
            payload_variable(l, SpvStorageClassHitAttributeKHR, attributes->type);
    if (ir_pointee_of(ir, state->hit_attributes) != type) {
        diag_error(l->ctx, call->expr->arguments[2]->span, DIAG_NOT_SUPPORTED,
                   "reporting attributes of two types from one shader is not supported");
        return 0;
    }
    require_ray_tracing(l, state->hit_attributes);
    state->calls_shaders = true;
    place_store(l, place_in_memory(l, attributes->type, state->hit_attributes, NULL),
                attributes->value);
    return IR_DO(ir, SpvOpReportIntersectionKHR, lower_type(l, call->expr->type),
                 call->arguments[0].value, call->arguments[1].value);
}

Value lower_end_hit(Lowering *l, const Call *call)
{
    require_ray_tracing(l, 0);
    ir_terminate(l->ir, (SpvOp)call_variant(call), NULL, 0);
    return 0;
}
