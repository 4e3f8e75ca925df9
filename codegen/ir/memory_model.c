/* Restates the live code's coherence, scopes and barriers in the Vulkan memory model. */
#include "codegen/ir/memory_model.h"

#include "codegen/ir/annotation.h"
#include "codegen/ir/inline.h"

typedef enum MemoryTrait { MEMORY_COHERENT = 1 << 0, MEMORY_VOLATILE = 1 << 1 } MemoryTrait;

typedef struct MemoryModel {
    Ir *ir;
    uint8_t *traits; /* by Value: of a type, or of the memory that a pointer or image names */
    uint32_t device_traits; /* that all writable buffers and images have */
    bool has_device_fence;  /* some barrier orders buffers and images */
    bool has_hull_shader;
} MemoryModel;

enum { DEVICE_MEMORY = SpvMemorySemanticsUniformMemoryMask | SpvMemorySemanticsImageMemoryMask };

/* The bits of memory operands, or those of image operands that mean the same. */
typedef struct AccessMasks {
    uint32_t available, visible, non_private, is_volatile;
} AccessMasks;

static const AccessMasks pointer_masks = {
    SpvMemoryAccessMakePointerAvailableMask, SpvMemoryAccessMakePointerVisibleMask,
    SpvMemoryAccessNonPrivatePointerMask, SpvMemoryAccessVolatileMask};
static const AccessMasks texel_masks = {
    SpvImageOperandsMakeTexelAvailableMask, SpvImageOperandsMakeTexelVisibleMask,
    SpvImageOperandsNonPrivateTexelMask, SpvImageOperandsVolatileTexelMask};

static bool code_asks_for_model(const Ir *ir)
{
    for (uint32_t i = 0; ir->mentions_memory_model && i < ir->annotations.count; i++) {
        const IrAnnotation *note = &ir->annotations.items[i];
        if (note->kind != ANNOTATION_CAPABILITY || note->what != SpvCapabilityVulkanMemoryModel)
            continue;
        /* Which types the module holds is not known yet. */
        const IrNode *user = ir_node(ir, note->target);
        if (!note->target || (user->flags & IR_LIVE) ||
            ((user->flags & IR_GLOBAL) && user->op != SpvOpVariable))
            return true;
    }
    return false;
}

/* What the code shares */

static void take_decorations(MemoryModel *model)
{
    Ir *ir = model->ir;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < ir->annotations.count; i++) {
        const IrAnnotation *note = &ir->annotations.items[i];
        if (note->kind == ANNOTATION_DECORATION && note->what == SpvDecorationCoherent)
            model->traits[note->target] |= MEMORY_COHERENT;
        else if (note->kind == ANNOTATION_DECORATION && note->what == SpvDecorationVolatile)
            model->traits[note->target] |= MEMORY_VOLATILE;
        else
            ir->annotations.items[kept++] = *note;
    }
    ir->annotations.count = kept;
}

/* The operand's value if it is a constant, otherwise UINT32_MAX. */
static uint32_t constant_operand(const Ir *ir, const IrNode *node, uint32_t index)
{
    if (index >= node->count || ir_is_literal(node->operands[index]))
        return UINT32_MAX;
    Value operand = ir_resolve(ir, node->operands[index]);
    return ir_node(ir, operand)->op == SpvOpConstant ? (uint32_t)ir_bits(ir, operand, 0)
                                                     : UINT32_MAX;
}

/* A decorated member counts for all of the variable that holds it. */
static bool inherits_traits(const Ir *ir, const IrNode *node)
{
    return (node->op >= SpvOpTypeArray && node->op <= SpvOpTypePointer) ||
           node->op == SpvOpVariable || node->op == SpvOpAccessChain ||
           (node->op == SpvOpLoad && ir_node(ir, node->type)->op == SpvOpTypeImage);
}

static void scan_memory(MemoryModel *model, Value value)
{
    const Ir *ir = model->ir;
    const IrNode *node = ir_node(ir, value);
    if (inherits_traits(ir, node)) {
        model->traits[value] |= model->traits[node->type];
        for (uint32_t i = 0; i < node->count; i++) {
            if (!ir_is_literal(node->operands[i]))
                model->traits[value] |= model->traits[ir_resolve(ir, node->operands[i])];
        }
    }
    if (!(node->flags & IR_LIVE))
        return;
    /* Each invocation must see what the one before it wrote in the critical section. */
    SpvOp op = ir_written_op(node);
    if (op == SpvOpBeginInvocationInterlockEXT)
        model->device_traits = MEMORY_COHERENT;
    if (op == SpvOpControlBarrier || op == SpvOpMemoryBarrier)
        model->has_device_fence |=
            (constant_operand(ir, node, node->count - 1U) & DEVICE_MEMORY) != 0;
}

/* Accesses */

/* `scope` goes last, where its bit is the highest that takes an operand. It may be 0. */
static void add_access_operands(Ir *ir, Value access, uint32_t mask_index, uint32_t mask,
                                Value scope)
{
    IrNode *node = ir_reserve_operands(ir, access, 2);
    if (node->count == mask_index)
        node->operands[node->count++] = IR_LITERAL(0);
    node->operands[mask_index] |= mask;
    if (scope)
        node->operands[node->count++] = scope;
}

static bool storage_is_on_device(SpvStorageClass storage)
{
    return storage == SpvStorageClassUniform || storage == SpvStorageClassStorageBuffer ||
           storage == SpvStorageClassPhysicalStorageBuffer || storage == SpvStorageClassImage;
}

static bool is_subpass_input(const Ir *ir, Value value)
{
    const IrNode *image = ir_node(ir, ir_type_of(ir, value));
    return image->op == SpvOpTypeImage && image->operands[1] == IR_LITERAL(SpvDimSubpassData);
}

static void restate_access(const MemoryModel *model, Value access, bool is_texel, bool is_write)
{
    Ir *ir = model->ir;
    const IrNode *node = ir_node(ir, access);
    const AccessMasks *masks = is_texel ? &texel_masks : &pointer_masks;
    uint32_t first = node->op == IR_OP_INLINE, mask_index = first + 1U + is_texel + is_write;
    /* Inline SPIR-V may have said all this itself. */
    if (node->count < mask_index || ir_is_literal(node->operands[first]) ||
        (node->count > mask_index &&
         (!ir_is_literal(node->operands[mask_index]) ||
          ir_literal_value(node->operands[mask_index]) >= masks->available)))
        return;
    Value target = ir_resolve(ir, node->operands[first]);
    /* An input attachment is read too, but nothing shares it. */
    if (is_texel ? is_subpass_input(ir, target)
                 : ir_node(ir, ir_type_of(ir, target))->op != SpvOpTypePointer)
        return;
    SpvStorageClass storage = is_texel ? SpvStorageClassImage : ir_storage_of(ir, target);
    bool is_in_group = storage == SpvStorageClassWorkgroup;
    bool is_on_device = storage_is_on_device(storage) && !(node->flags & IR_REPEATABLE);
    uint32_t traits = model->traits[target] | model->device_traits;

    uint32_t mask = traits & MEMORY_VOLATILE ? masks->is_volatile : 0;
    Value scope = 0;
    if (is_in_group || (is_on_device && (traits & MEMORY_COHERENT))) {
        mask |= masks->non_private | (is_write ? masks->available : masks->visible);
        scope = ir_uint(ir, is_in_group ? SpvScopeWorkgroup : SpvScopeQueueFamily);
    } else if (is_on_device && model->has_device_fence) {
        /* A barrier orders no private access, where HLSL's orders all of them. */
        mask |= masks->non_private;
    }
    if (mask)
        add_access_operands(ir, access, mask_index, mask, scope);
}

/* Atomics and barriers */

/* The device's own scope needs a feature, and one queue family is all that HLSL can tell. Inline
 * SPIR-V keeps the scope that it names. */
static void restate_scope(Ir *ir, IrNode *node, uint32_t index)
{
    if (constant_operand(ir, node, index) != SpvScopeDevice)
        return;
    if (node->op == IR_OP_INLINE)
        ir_declare_capability(ir, 0, SpvCapabilityVulkanMemoryModelDeviceScope);
    else
        node->operands[index] = ir_uint(ir, SpvScopeQueueFamily);
}

static void restate_barrier(const MemoryModel *model, IrNode *node)
{
    Ir *ir = model->ir;
    uint32_t last = node->count - 1U, semantics = constant_operand(ir, node, last);
    restate_scope(ir, node, last - 1);
    if (semantics == UINT32_MAX || node->op == IR_OP_INLINE)
        return;
    /* In the older model, a hull shader's barrier orders its outputs without saying so. */
    if (model->has_hull_shader && constant_operand(ir, node, last - 1) == SpvScopeInvocation) {
        node->operands[last - 1] = ir_uint(ir, SpvScopeWorkgroup);
        semantics = SpvMemorySemanticsOutputMemoryMask | SpvMemorySemanticsAcquireReleaseMask;
    }
    if ((semantics & SpvMemorySemanticsAcquireReleaseMask) &&
        (semantics & (DEVICE_MEMORY | SpvMemorySemanticsOutputMemoryMask)))
        node->operands[last] = ir_uint(ir, semantics | SpvMemorySemanticsMakeAvailableMask |
                                               SpvMemorySemanticsMakeVisibleMask);
}

static void restate_instruction(const MemoryModel *model, Value value)
{
    IrNode *node = ir_node(model->ir, value);
    SpvOp op = ir_written_op(node);
    switch (op) {
    case SpvOpLoad:
    case SpvOpStore: restate_access(model, value, false, op == SpvOpStore); break;
    case SpvOpImageRead:
    case SpvOpImageSparseRead:
    case SpvOpImageWrite: restate_access(model, value, true, op == SpvOpImageWrite); break;
    case SpvOpControlBarrier:
    case SpvOpMemoryBarrier: restate_barrier(model, node); break;
    default:
        if (ir_op_is_atomic(op))
            restate_scope(model->ir, node, 1U + (node->op == IR_OP_INLINE));
    }
}

void ir_apply_memory_model(Ir *ir)
{
    if (!ir->ctx->options.vulkan_memory_model && !code_asks_for_model(ir))
        return;
    if (ir->ctx->options.spirv_version < 13)
        diag_error(
            ir->ctx, ir->ctx->progress, DIAG_WRONG_TARGET,
            "this needs the Vulkan memory model, and so -fspv-target-env=vulkan1.1 or later");
    ir_require(ir, 0, SpvCapabilityVulkanMemoryModel);
    uint32_t count = ir->nodes.count;
    MemoryModel model = {.ir = ir, .traits = NEW_ARRAY(ir->ctx, uint8_t, count)};
    for (uint32_t i = 0; i < ir->entry_points.count; i++)
        model.has_hull_shader |=
            ir->entry_points.items[i]->model == SpvExecutionModelTessellationControl;
    take_decorations(&model);
    for (Value value = 1; value < count; value++)
        scan_memory(&model, value);
    for (Value value = 1; value < count; value++) {
        if ((ir_node(ir, value)->flags & (IR_LIVE | IR_REPLACED)) == IR_LIVE)
            restate_instruction(&model, value);
    }
}
