/* Vulkan's two rules for push constants: an entry point uses one block at most, and indexes its
 * arrays only with values that are the same in all invocations. */
#include "codegen/ir/block.h"
#include "codegen/lower/value.h"
#include "codegen/resources/descriptors.h"
#include "layout/stage_interface.h"

enum {
    MAX_TRACED_INDEX_STEPS = 256,
    MAX_PUSHED_ELEMENTS = 1024, /* more than any device has room for */
};

static bool is_shared_by_all(SpvStorageClass storage)
{
    return storage == SpvStorageClassPushConstant || storage == SpvStorageClassUniform ||
           storage == SpvStorageClassUniformConstant || storage == SpvStorageClassStorageBuffer;
}

/* Whether the value comes from constants and buffers alone. The step of a loop that is still being
 * lowered is not known, so its counter is judged by where it starts. */
static bool index_is_uniform(const Ir *ir, Value value, uint32_t *steps_left)
{
    value = ir_resolve(ir, value);
    const IrNode *node = ir_node(ir, value);
    if (node->op == SpvOpVariable)
        return is_shared_by_all(ir_storage_of(ir, value));
    if (node->flags & IR_GLOBAL)
        return true;
    if (!*steps_left || !node->count || (node->flags & IR_EFFECT) ||
        node->op == SpvOpFunctionCall || node->op == SpvOpReadClockKHR)
        return false;
    --*steps_left;
    if (node->op == SpvOpPhi)
        return !node->operands[node->count - 1] &&
               index_is_uniform(ir, node->operands[0], steps_left);
    for (uint32_t i = 0; i < node->count; i++) {
        if (!ir_is_literal(node->operands[i]) &&
            !index_is_uniform(ir, node->operands[i], steps_left))
            return false;
    }
    return true;
}

const Place *push_constant_element(Lowering *l, const Place *array, Value index)
{
    Ir *ir = l->ir;
    uint32_t steps_left = MAX_TRACED_INDEX_STEPS;
    if (ir_storage_of(ir, array->memory.pointer) != SpvStorageClassPushConstant ||
        array->type->length > MAX_PUSHED_ELEMENTS || index_is_uniform(ir, index, &steps_left))
        return NULL;
    const Type *element = array->type->element;
    index = ir_convert(ir, index, SCALAR_UINT);
    Value chosen = 0;
    for (uint32_t i = 0; i < array->type->length; i++) {
        Value candidate = place_load(l, place_part(l, array, ir_uint(ir, i)));
        chosen = i ? value_select(l, ir_binary_with(ir, OP_EQUAL, index, i),
                                  type_scalar(SCALAR_BOOL), candidate, chosen, element)
                   : candidate;
    }
    return place_of_value(l, element, chosen);
}

static void assign_block(Lowering *l, StageInterface *stage, const Descriptor *block)
{
    const Descriptor *other = stage->push_constants;
    stage->push_constants = block;
    if (!other)
        return;
    Diag *diag = diag_error(l->ctx, block->span, DIAG_BAD_BINDING,
                            "%N uses the push constants '%s' and '%s', but an entry point can use "
                            "only one block of them",
                            stage->entry->function->name, other->name, block->name);
    diag_note(l->ctx, diag, other->span, "the other block is here");
}

static bool stage_uses_variable(const Ir *ir, const StageInterface *stage, Value variable)
{
    const IrFunction *function = ir_function_of(ir, stage->ir_function);
    for (uint32_t i = 0; i < function->globals.count; i++) {
        if (function->globals.items[i] == variable)
            return true;
    }
    return false;
}

void push_constants_assign(Lowering *l)
{
    const Interface *interface = l->interface;
    for (uint32_t i = 0; i < interface->descriptors.count; i++) {
        const Descriptor *block = interface->descriptors.items[i];
        if (block->kind != DESCRIPTOR_PUSH_CONSTANT || !block->is_used)
            continue;
        for (uint32_t k = 0; k < interface->stages.count; k++) {
            if (stage_uses_variable(l->ir, interface->stages.items[k], block->ir_variable))
                assign_block(l, interface->stages.items[k], block);
        }
    }
}
