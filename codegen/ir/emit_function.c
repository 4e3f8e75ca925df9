/* Writes a function's blocks. */
#include "codegen/debug/debug.h"
#include "codegen/ir/emitter.h"
#include "codegen/ir/sweep.h"

enum {
    MAX_CONSTRUCT_DEPTH = 1023,
    MAX_SWITCH_CASES = 16383,
    MAX_LOCAL_VARIABLES = 524287,
    MAX_PHI_EDGES = IR_MAX_PARTS / 2
};

static uint32_t label_id(Emitter *e, IrBlock *block)
{
    while (block->host)
        block = block->host;
    if (!block->id)
        block->id = e->next_id++;
    return block->id;
}

static void emit_phi(Emitter *e, const IrBlock *block, Value phi)
{
    const IrNode *node = ir_node(e->ir, phi);
    check_spirv_limit(e, node->count, MAX_PHI_EDGES, "jumps to one place");
    uint32_t *out = emit_reserve(e, &e->sections[SECTION_CODE], SpvOpPhi, 2 + 2U * node->count);
    *out++ = emit_id(e, node->type);
    *out++ = emit_id(e, phi);
    for (uint32_t i = 0; i < node->count; i++) {
        *out++ = emit_id(e, node->operands[i]);
        *out++ = label_id(e, block->predecessors.items[i]);
    }
    emit_precision(e, phi);
}

static void emit_switch(Emitter *e, const IrBlock *block)
{
    bool is_wide = scalar_width(ir_node(e->ir, block->operand)->scalar) == 64;
    check_spirv_limit(e, block->cases.count, MAX_SWITCH_CASES, "cases in a switch");
    uint32_t count = 2 + block->cases.count * (is_wide ? 3 : 2);
    uint32_t *out = emit_reserve(e, &e->sections[SECTION_CODE], SpvOpSwitch, count);
    *out++ = emit_id(e, block->operand);
    *out++ = label_id(e, block->targets[0]);
    for (uint32_t i = 0; i < block->cases.count; i++) {
        Bits bits = ir_bits(e->ir, block->cases.items[i].literal, 0);
        *out++ = (uint32_t)bits;
        if (is_wide)
            *out++ = (uint32_t)(bits >> 32);
        *out++ = label_id(e, block->cases.items[i].target);
    }
}

static void emit_merge(Emitter *e, const IrBlock *header)
{
    uint32_t merge = label_id(e, header->merge);
    if (header->continue_target)
        EMIT(e, SECTION_CODE, SpvOpLoopMerge, merge, label_id(e, header->continue_target),
             header->control);
    else
        EMIT(e, SECTION_CODE, SpvOpSelectionMerge, merge, header->control);
}

static void emit_exit(Emitter *e, const IrBlock *block)
{
    switch (block->exit) {
    case SpvOpNop: emit_node(e, SECTION_CODE, block->operand); break;
    case SpvOpSwitch: emit_switch(e, block); break;
    case SpvOpBranch: EMIT(e, SECTION_CODE, SpvOpBranch, label_id(e, block->targets[0])); break;
    case SpvOpBranchConditional: {
        uint32_t condition = emit_id(e, block->operand);
        uint32_t if_true = label_id(e, block->targets[0]);
        EMIT(e, SECTION_CODE, block->exit, condition, if_true, label_id(e, block->targets[1]));
        break;
    }
    default: emit_reserve(e, &e->sections[SECTION_CODE], SpvOpUnreachable, 0);
    }
}

static void emit_live_nodes(Emitter *e, const IrBlock *block)
{
    const Ir *ir = e->ir;
    for (Value phi = block->phis; phi; phi = ir_node(ir, phi)->next) {
        if (ir_node(ir, phi)->flags & IR_LIVE)
            emit_phi(e, block, phi);
    }
    for (Value value = block->first; value; value = ir_node(ir, value)->next) {
        if (!(ir_node(ir, value)->flags & IR_LIVE))
            continue;
        if (UNLIKELY(ir->records_origins))
            emit_line(e, block, value);
        emit_node(e, SECTION_CODE, value);
    }
    if (UNLIKELY(ir->debug))
        debug_emit_block_end(ir->debug, block);
}

static void emit_variables(Emitter *e, const IrFunction *function)
{
    for (uint32_t i = 0, count = 0; i < function->variables.count; i++) {
        if (!(ir_node(e->ir, function->variables.items[i])->flags & IR_LIVE))
            continue;
        check_spirv_limit(e, ++count, MAX_LOCAL_VARIABLES, "variables in a function");
        emit_node(e, SECTION_CODE, function->variables.items[i]);
    }
    if (UNLIKELY(e->ir->debug))
        debug_emit_definition(e->ir->debug, function);
}

void emit_function(Emitter *e, IrFunction *function)
{
    ir_tidy_blocks(e->ir, function);
    e->root = function->root;
    check_spirv_limit(e, function->parameters.count, IR_MAX_PARAMETERS, "parameters of a function");
    emit_node(e, SECTION_CODE, function->value);
    for (uint32_t i = 0; i < function->parameters.count; i++)
        emit_node(e, SECTION_CODE, function->parameters.items[i]);

    uint32_t depth = 0;
    for (IrBlock *block = function->first; block; block = block->next) {
        if (!block->host) {
            EMIT(e, SECTION_CODE, SpvOpLabel, label_id(e, block));
            e->line.path = NULL;
        }
        if (block == function->first)
            emit_variables(e, function);
        emit_live_nodes(e, block);
        depth += (block->merge != NULL) - (block->merge_of != NULL);
        check_spirv_limit(e, depth, MAX_CONSTRUCT_DEPTH, "levels of control flow");
        if (block->next && block->next->host)
            continue;
        /* A loop's header may have taken in the blocks after it. */
        const IrBlock *header = block->host && block->host->continue_target ? block->host : block;
        if (header->merge)
            emit_merge(e, header);
        emit_exit(e, block);
    }
    emit_reserve(e, &e->sections[SECTION_CODE], SpvOpFunctionEnd, 0);
}
