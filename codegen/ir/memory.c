/* Variables, pointers, loads and stores. */
#include "codegen/ir/block.h"

enum { MAX_MERGED_INDICES = 16 };

void ir_allow_aliasing(Ir *ir, Value variable)
{
    const IrNode *held = ir_node(ir, ir_pointee_of(ir, variable));
    while (held->op == SpvOpTypeArray)
        held = ir_node(ir, held->operands[0]);
    if (held->op == SpvOpTypePointer)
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
    if (base->op != SpvOpAccessChain)
        return IR_PURE(ir, SpvOpAccessChain, type, pointer, index);

    /* A pointer into a descriptor chosen non-uniformly says so at every step. */
    if ((base->flags & IR_ANNOTATED) && (base->flags & IR_NON_UNIFORM)) {
        Value chain = IR_PURE(ir, SpvOpAccessChain, type, pointer, index);
        ir_decorate(ir, chain, IR_WHOLE, SpvDecorationNonUniform);
        return chain;
    }
    if ((base->flags & IR_ANNOTATED) || base->count >= MAX_MERGED_INDICES)
        return IR_PURE(ir, SpvOpAccessChain, type, pointer, index);
    uint32_t operands[MAX_MERGED_INDICES];
    memcpy(operands, base->operands, base->count * sizeof *operands);
    operands[base->count] = index;
    return ir_pure(ir, SpvOpAccessChain, type, operands, base->count + 1U);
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
    IrNode *root = ir_node(ir, pointer);
    while (root->op == SpvOpAccessChain)
        root = ir_node(ir, root->operands[0]);
    SpvStorageClass storage = ir_storage_of(ir, pointer);
    if (root->op != SpvOpVariable ||
        (storage != SpvStorageClassFunction && storage != SpvStorageClassPrivate)) {
        IR_DO(ir, SpvOpStore, 0, pointer, value);
    } else if (ir_is_reachable(ir)) {
        /* It matters only if something else uses the variable. */
        Value store = IR_READ(ir, SpvOpStore, 0, pointer, value);
        ir_node(ir, store)->link = root->link;
        root->link = store;
    }
}
