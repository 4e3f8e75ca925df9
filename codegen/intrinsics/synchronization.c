/* Barriers and atomics. */
#include "codegen/intrinsics/handlers.h"
#include "sema/intrinsics/intrinsic.h"

static void build_barrier(Ir *ir, uint32_t fence, SpvScope scope)
{
    uint32_t semantics = 0;
    if (fence & FENCE_GROUP)
        semantics |= SpvMemorySemanticsWorkgroupMemoryMask;
    if (fence & FENCE_DEVICE)
        semantics |= SpvMemorySemanticsUniformMemoryMask | SpvMemorySemanticsImageMemoryMask;
    if (semantics)
        semantics |= SpvMemorySemanticsAcquireReleaseMask;
    Value memory_scope = ir_uint(ir, scope);
    Value memory = ir_uint(ir, semantics);
    if (fence & FENCE_WAIT)
        IR_DO(ir, SpvOpControlBarrier, 0, ir_uint(ir, SpvScopeWorkgroup), memory_scope, memory);
    else if (semantics)
        IR_DO(ir, SpvOpMemoryBarrier, 0, memory_scope, memory);
}

Value lower_fixed_barrier(Lowering *l, const Call *call)
{
    uint32_t fence = call_variant(call);
    build_barrier(l->ir, fence, fence & FENCE_DEVICE ? SpvScopeDevice : SpvScopeWorkgroup);
    return 0;
}

static bool barrier_flags(Lowering *l, const Call *call, uint32_t index, Bits known, Bits *flags)
{
    const char *role = index == 0 ? "memory flags" : "semantic flags";
    if (!call_constant(l, call, index, role, flags))
        return false;
    if (*flags & ~known)
        diag_error(l->ctx, call->expr->arguments[index]->span, DIAG_BAD_ARGUMENT,
                   "the %s of 'Barrier' must lie within 0x%x, but are 0x%x", role, (unsigned)known,
                   (unsigned)*flags);
    return !(*flags & ~known);
}

Value lower_barrier(Lowering *l, const Call *call)
{
    const Bits group_flags = BARRIER_GROUP_SYNC | BARRIER_GROUP_SCOPE;
    Bits memory = BARRIER_UAV_MEMORY, semantics = 0;
    if ((call->arguments[0].type->kind != TYPE_OBJECT &&
         !barrier_flags(l, call, 0, BARRIER_ALL_MEMORY, &memory)) ||
        !barrier_flags(l, call, 1, group_flags | BARRIER_DEVICE_SCOPE, &semantics) || !semantics)
        return 0;
    bool needs_group = semantics & BARRIER_GROUP_SYNC || !(semantics & BARRIER_DEVICE_SCOPE);
    if (needs_group && l->entry && !(ONLY_IN_GROUPS & STAGE_BIT(l->entry->stage))) {
        diag_error(l->ctx, call->expr->span, DIAG_WRONG_STAGE,
                   "GROUP_SYNC and GROUP_SCOPE need a thread group, but %N runs in none",
                   l->entry->function->name);
        return 0;
    }
    uint32_t fence = (memory & BARRIER_UAV_MEMORY ? FENCE_DEVICE : 0) |
                     (memory & BARRIER_GROUP_SHARED_MEMORY ? FENCE_GROUP : 0) |
                     (semantics & BARRIER_GROUP_SYNC ? FENCE_WAIT : 0);
    build_barrier(l->ir, fence,
                  semantics & BARRIER_DEVICE_SCOPE ? SpvScopeDevice : SpvScopeWorkgroup);
    return 0;
}

static void require_float_atomic(Ir *ir, Value user, Atomic atomic, uint32_t width)
{
    /* By whether it adds, and then by 16, 32 or 64 bits. */
    static const uint16_t capabilities[2][3] = {
        {SpvCapabilityAtomicFloat16MinMaxEXT, SpvCapabilityAtomicFloat32MinMaxEXT,
         SpvCapabilityAtomicFloat64MinMaxEXT},
        {SpvCapabilityAtomicFloat16AddEXT, SpvCapabilityAtomicFloat32AddEXT,
         SpvCapabilityAtomicFloat64AddEXT},
    };
    ir_require(ir, user, (SpvCapability)capabilities[atomic == ATOMIC_ADD][width / 32]);
    /* The extension for 16 bits lacks the instruction itself. */
    if (atomic == ATOMIC_ADD)
        ir_require_extension(ir, user, "SPV_EXT_shader_atomic_float_add");
}

void lower_atomic_on(Lowering *l, const Call *call, uint32_t first, Atomic atomic, Value pointer)
{
    static const uint16_t unsigned_signed_and_float_ops[][3] = {
        [ATOMIC_ADD] = {SpvOpAtomicIAdd, SpvOpAtomicIAdd, SpvOpAtomicFAddEXT},
        [ATOMIC_AND] = {SpvOpAtomicAnd, SpvOpAtomicAnd},
        [ATOMIC_OR] = {SpvOpAtomicOr, SpvOpAtomicOr},
        [ATOMIC_XOR] = {SpvOpAtomicXor, SpvOpAtomicXor},
        [ATOMIC_MIN] = {SpvOpAtomicUMin, SpvOpAtomicSMin, SpvOpAtomicFMinEXT},
        [ATOMIC_MAX] = {SpvOpAtomicUMax, SpvOpAtomicSMax, SpvOpAtomicFMaxEXT},
        [ATOMIC_EXCHANGE] = {SpvOpAtomicExchange, SpvOpAtomicExchange},
        [ATOMIC_COMPARE_EXCHANGE] = {SpvOpAtomicCompareExchange, SpvOpAtomicCompareExchange},
    };
    Ir *ir = l->ir;
    const Argument *argument = &call->arguments[first];
    const Type *type = argument->type;
    bool is_float_arithmetic = atomic_computes_floats(atomic, type);
    SpvOp op = (SpvOp)
        unsigned_signed_and_float_ops[atomic]
                                     [is_float_arithmetic ? 2 : scalar_is_signed(type->scalar)];
    SpvStorageClass storage = ir_storage_of(ir, pointer);
    Value stored_type = ir_pointee_of(ir, pointer);
    Value scope =
        ir_uint(ir, storage == SpvStorageClassWorkgroup ? SpvScopeWorkgroup : SpvScopeDevice);
    Value relaxed = ir_uint(ir, SpvMemorySemanticsMaskNone);

    if (scalar_width(ir_node(ir, stored_type)->scalar) != scalar_width(type->scalar)) {
        diag_error(l->ctx, call->expr->span, DIAG_BAD_ARGUMENT,
                   "an atomic operation needs an image of 32-bit floats, but this one holds %T",
                   type);
        return;
    }
    Value operand = ir_bitcast(ir, stored_type, argument++->value);
    Value original = 0;
    if (atomic == ATOMIC_COMPARE_EXCHANGE) {
        Value value = ir_bitcast(ir, stored_type, argument++->value);
        original = IR_DO(ir, op, stored_type, pointer, scope, relaxed, relaxed, value, operand);
    } else {
        original = IR_DO(ir, op, stored_type, pointer, scope, relaxed, operand);
    }
    if (is_float_arithmetic)
        require_float_atomic(ir, original, atomic, scalar_width(type->scalar));
    else if (scalar_width(type->scalar) == 64)
        ir_require(ir, original, SpvCapabilityInt64Atomics);
    if (argument < call->arguments + call->count)
        place_store_as(l, argument->place, ir_bitcast(ir, lower_type(l, type), original), type);
}

static bool takes_atomics(SpvStorageClass storage)
{
    return storage == SpvStorageClassWorkgroup || storage == SpvStorageClassImage ||
           storage == SpvStorageClassUniform || storage == SpvStorageClassStorageBuffer ||
           storage == SpvStorageClassPhysicalStorageBuffer ||
           storage == SpvStorageClassTaskPayloadWorkgroupEXT;
}

Value lower_atomic(Lowering *l, const Call *call)
{
    Value pointer = place_atomic_pointer(l, call->arguments[0].place);
    if (pointer && takes_atomics(ir_storage_of(l->ir, pointer)))
        lower_atomic_on(l, call, 1, (Atomic)call_variant(call), pointer);
    else
        diag_error(
            l->ctx, call->expr->arguments[0]->span, DIAG_BAD_ARGUMENT,
            "the target of '%s' must be groupshared, in a writable buffer, or a texel of one "
            "component",
            call_name(call));
    return 0;
}
