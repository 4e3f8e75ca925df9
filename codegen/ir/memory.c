/* Variables, pointers, loads and stores. */
#include "codegen/ir/block.h"

enum { MAX_MERGED_INDICES = 16 };

bool ir_holds_buffer_pointers(const Ir *ir, Value type)
{
    const IrNode *held = ir_node(ir, type);
    while (held->op == SpvOpTypeArray)
        held = ir_node(ir, held->operands[0]);
    return held->op == SpvOpTypePointer && (held->flags & IR_HAS_POINTER);
}

void ir_allow_aliasing(Ir *ir, Value variable)
{
    if (ir_holds_buffer_pointers(ir, ir_pointee_of(ir, variable)))
        ir_decorate(ir, variable, IR_WHOLE, SpvDecorationAliasedPointer);
}

Value ir_variable(Ir *ir, SpvStorageClass storage, Value pointee, Value initializer)
{
    const uint32_t operands[] = {IR_LITERAL(storage), initializer};
    Value type = ir_pointer_type(ir, storage, pointee);
    Value variable = ir_add_node(ir, SpvOpVariable, type, operands, initializer ? 2 : 1);
    if (storage == SpvStorageClassFunction)
        ARRAY_PUSH(ir->ctx, &ir->function->variables, variable);
    else
        ir_node(ir, variable)->flags |= IR_GLOBAL;
    if (ir_node(ir, pointee)->flags & IR_HAS_POINTER)
        ir_allow_aliasing(ir, variable);
    return variable;
}

SpvStorageClass ir_storage_of(const Ir *ir, Value pointer)
{
    return (SpvStorageClass)ir_literal_value(ir_node(ir, ir_type_of(ir, pointer))->operands[0]);
}

Value ir_pointee_of(const Ir *ir, Value pointer)
{
    return ir_node(ir, ir_type_of(ir, pointer))->operands[1];
}

Value ir_pointer_base(const Ir *ir, Value pointer)
{
    while (ir_node(ir, pointer)->op == SpvOpAccessChain)
        pointer = ir_node(ir, pointer)->operands[0];
    return pointer;
}

/* Signedness means nothing in an index, so equal ones can share a chain. */
static Value plain_index(Ir *ir, Value index)
{
    const IrNode *node = ir_node(ir, index);
    if (node->flags & IR_CONSTANT)
        return ir_uint(ir, (uint32_t)ir_bits(ir, index, 0));
    /* SPIR-V reads every index as signed. */
    if (node->scalar == SCALAR_UINT16)
        return ir_convert(ir, index, SCALAR_UINT);
    if (node->op == SpvOpBitcast) {
        const IrNode *source = ir_node(ir, node->operands[0]);
        if (source->lanes == 1 && scalar_is_integer(source->scalar))
            return node->operands[0];
    }
    return index;
}

Value ir_access(Ir *ir, Value pointer, Value index)
{
    index = plain_index(ir, index);
    uint32_t member = ir_is_constant(ir, index) ? (uint32_t)ir_bits(ir, index, 0) : 0;
    Value part = ir_part_type(ir, ir_pointee_of(ir, pointer), member);
    Value type = ir_pointer_type(ir, ir_storage_of(ir, pointer), part);
    const IrNode *base = ir_node(ir, pointer);
    if (base->op != SpvOpAccessChain || (base->flags & IR_ANNOTATED) ||
        base->count >= MAX_MERGED_INDICES)
        return IR_PURE(ir, SpvOpAccessChain, type, pointer, index);
    uint32_t operands[MAX_MERGED_INDICES];
    memcpy(operands, base->operands, base->count * sizeof *operands);
    operands[base->count] = index;
    return ir_pure(ir, SpvOpAccessChain, type, operands, base->count + 1U);
}

Value ir_access_parent(Ir *ir, Value pointer, Value *index)
{
    const IrNode *chain = ir_node(ir, pointer);
    assert(chain->op == SpvOpAccessChain);
    *index = chain->operands[chain->count - 1];
    Value parent = chain->operands[0];
    for (uint32_t i = 1; i + 1 < chain->count; i++)
        parent = ir_access(ir, parent, chain->operands[i]);
    return parent;
}

Value ir_load_fixed(Ir *ir, Value pointer)
{
    return IR_PURE(ir, SpvOpLoad, ir_pointee_of(ir, pointer), pointer);
}

Value ir_load(Ir *ir, Value pointer)
{
    return IR_READ(ir, SpvOpLoad, ir_pointee_of(ir, pointer), pointer);
}

void ir_store(Ir *ir, Value pointer, Value value)
{
    assert(ir_type_of(ir, value) == ir_pointee_of(ir, pointer) || ir->ctx->diagnostics.error_count);
    IrNode *root = ir_node(ir, ir_pointer_base(ir, pointer));
    if (root->op != SpvOpVariable || !ir_storage_is_private(ir_storage_of(ir, pointer))) {
        IR_DO(ir, SpvOpStore, 0, pointer, value);
    } else if (ir_is_reachable(ir)) {
        /* It matters only if something else uses the variable. */
        Value store = IR_READ(ir, SpvOpStore, 0, pointer, value);
        ir_node(ir, store)->next_store = root->next_store;
        root->next_store = store;
    }
}
