/* Making nodes, and numbering values so that equal ones are made once. */
#include "codegen/debug/debug.h"
#include "codegen/ir/block.h"

enum { FIRST_NUMBERED_CAPACITY = 256, FIRST_NODE_CAPACITY = 256 };

/* With the hash at hand, a search need not visit other nodes. */
struct IrNumbered {
    uint32_t hash;
    Value value; /* 0 in an empty slot */
};

void ir_init(Ir *ir, Context *ctx)
{
    *ir = (Ir){.ctx = ctx, .numbered_capacity = FIRST_NUMBERED_CAPACITY};
    ir->records_origins = ctx->options.debug_info || ctx->options.source_debugging;
    ir->has_long_vectors = ctx->options.shader_model >= 69 && ctx->options.spirv_version >= 13 &&
                           ir_lists_extension(ir, "SPV_EXT_long_vector");
    ir->numbered = NEW_ARRAY(ctx, IrNumbered, FIRST_NUMBERED_CAPACITY);
    ARRAY_RESERVE(ctx, &ir->nodes, FIRST_NODE_CAPACITY);
    ARRAY_PUSH(ctx, &ir->nodes, NEW(ctx, IrNode));
    /* Block 0 takes all unreachable code, and is the block of nodes that have none. */
    ir->block = ir_block_new(ir);
    ir->block->depth = UINT32_MAX;
}

static uint16_t relaxed_flag(const Ir *ir, Value type)
{
    const IrNode *node = ir_node(ir, type);
    if (node->op == SpvOpTypeMatrix)
        node = ir_node(ir, node->operands[0]);
    return node->lanes && node->scalar == ir->relaxed_scalar ? IR_RELAXED : 0;
}

Value ir_add_node(Ir *ir, SpvOp op, Value type, const uint32_t *operands, uint32_t count)
{
    Context *ctx = ir->ctx;
    if (UNLIKELY(count > IR_MAX_PARTS))
        diag_fatal(ctx, ctx->progress, DIAG_LIMIT,
                   "this needs more than %u operands, the most "
                   "that a SPIR-V instruction holds",
                   IR_MAX_PARTS);
    if (UNLIKELY(ir->nodes.count > LIMIT_INSTRUCTIONS))
        diag_fatal(ctx, ctx->progress, DIAG_LIMIT, "this needs more than %u instructions",
                   LIMIT_INSTRUCTIONS);
    IrNode *node = arena_take(ctx, sizeof(IrNode) + count * sizeof(uint32_t));
    const IrNode *type_node = ir_node(ir, type);
    *node = (IrNode){.op = (uint16_t)op,
                     .flags = UNLIKELY(ir->relaxed_scalar) ? relaxed_flag(ir, type) : 0,
                     .scalar = type_node->scalar,
                     .lanes = type_node->lanes,
                     .count = (uint16_t)count,
                     .type = type};
    for (uint32_t i = 0; i < count; i++)
        node->operands[i] = operands[i];
    ARRAY_PUSH(ctx, &ir->nodes, node);
    return ir->nodes.count - 1;
}

static uint32_t hash_node(SpvOp op, Value type, const uint32_t *operands, uint32_t count)
{
    uint64_t hash = (uint64_t)op << 32 | type;
    for (uint32_t i = 0; i < count; i++)
        hash = (hash * 0x9E3779B97F4A7C15U >> 29) + hash + operands[i];
    return (uint32_t)(hash * 0x9E3779B97F4A7C15U >> 32);
}

static bool node_equals(const IrNode *node, SpvOp op, Value type, const uint32_t *operands,
                        uint32_t count)
{
    if (node->op != op || node->type != type || node->count != count)
        return false;
    for (uint32_t i = 0; i < count; i++) {
        if (node->operands[i] != operands[i])
            return false;
    }
    return true;
}

static NOINLINE void grow_numbered(Ir *ir)
{
    IrNumbered *old = ir->numbered;
    uint32_t old_capacity = ir->numbered_capacity;
    ir->numbered_capacity *= old_capacity < 1 << 16 ? 4 : 2;
    ir->numbered = NEW_ARRAY(ir->ctx, IrNumbered, ir->numbered_capacity);
    uint32_t mask = ir->numbered_capacity - 1;
    for (uint32_t i = 0; i < old_capacity; i++) {
        if (!old[i].value)
            continue;
        uint32_t slot = old[i].hash;
        while (ir->numbered[slot & mask].value)
            slot++;
        ir->numbered[slot & mask] = old[i];
    }
    arena_reuse(&ir->ctx->arena, old, old_capacity * sizeof *old);
}

/* Returns where an equal node is held, or else the 0 that a new one is to replace. */
static Value *find_numbered(Ir *ir, SpvOp op, Value type, const uint32_t *operands, uint32_t count)
{
    if (UNLIKELY(ir->numbered_count * 2 >= ir->numbered_capacity))
        grow_numbered(ir);
    uint32_t hash = hash_node(op, type, operands, count);
    for (uint32_t slot = hash;; slot++) {
        IrNumbered *entry = &ir->numbered[slot & (ir->numbered_capacity - 1)];
        if (!entry->value)
            entry->hash = hash;
        else if (entry->hash != hash ||
                 !node_equals(ir_node(ir, entry->value), op, type, operands, count))
            continue;
        return &entry->value;
    }
}

static uint32_t operand_flags(const Ir *ir, const uint32_t *operands, uint32_t count)
{
    uint32_t flags = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (!ir_is_literal(operands[i]))
            flags |= ir_node(ir, operands[i])->flags;
    }
    return flags;
}

static bool op_is_speculative(SpvOp op)
{
    bool divides_integers =
        op == SpvOpUDiv || op == SpvOpSDiv || (op >= SpvOpUMod && op <= SpvOpSMod);
    return (op >= SpvOpVectorShuffle && op <= SpvOpTranspose) ||
           (op >= SpvOpConvertFToU && op <= SpvOpBitCount && !divides_integers) ||
           op == SpvOpExtInst || op == SpvOpCompositeConstructReplicateEXT;
}

static bool op_only_moves(SpvOp op)
{
    return op >= SpvOpVectorShuffle && op <= SpvOpCompositeInsert;
}

/* Moved components are as precise as the most precise of their sources. */
static uint16_t moved_precision(const Ir *ir, const IrNode *node)
{
    for (uint32_t i = 0; i < node->count && !ir_is_literal(node->operands[i]); i++) {
        if (!(ir_node(ir, node->operands[i])->flags & IR_RELAXED))
            return 0;
    }
    return ir_node(ir, node->type)->op == SpvOpTypeStruct ? 0 : IR_RELAXED;
}

static NOINLINE void record_origin(Ir *ir, Value value)
{
    IrOrigin origin =
        ir->debug ? debug_origin(ir->debug) : (IrOrigin){ir->ctx->progress.begin, NULL};
    while (ir->origins.count <= value)
        ARRAY_PUSH(ir->ctx, &ir->origins, origin);
}

Value ir_read(Ir *ir, SpvOp op, Value type, const uint32_t *operands, uint32_t count)
{
    Value value = ir_add_node(ir, op, type, operands, count);
    if (UNLIKELY(ir->records_origins))
        record_origin(ir, value);
    IrBlock *block = ir->block;
    ir_node(ir, value)->block = block->number;
    if (block->last)
        ir_node(ir, block->last)->next = value;
    else
        block->first = value;
    block->last = value;
    return value;
}

Value ir_effect(Ir *ir, SpvOp op, Value type, const uint32_t *operands, uint32_t count)
{
    assert(!ir->block->has_ended);
    Value value = ir_read(ir, op, type, operands, count);
    ir_node(ir, value)->flags |= IR_EFFECT;
    if (ir_is_reachable(ir))
        ARRAY_PUSH(ir->ctx, &ir->function->effects, value);
    return value;
}

Value ir_pure(Ir *ir, SpvOp op, Value type, const uint32_t *operands, uint32_t count)
{
    Value *link = find_numbered(ir, op, type, operands, count);
    const IrNode *equal = ir_node(ir, *link);
    const IrBlock *holder = ir->blocks.items[equal->block];
    /* The depth tells only during ir_block_revisit. An exact result serves where a relaxed one is
     * asked for, but not the other way round. */
    if (*link && holder->dominates_current && holder->depth <= ir->block->depth &&
        (!(equal->flags & IR_RELAXED) || ir->relaxed_scalar || op_only_moves(op)))
        return *link;

    Value value = ir_read(ir, op, type, operands, count);
    IrNode *node = ir_node(ir, value);
    uint32_t inherited = operand_flags(ir, operands, count);
    if (op_only_moves(op))
        node->flags = UNLIKELY(inherited & IR_RELAXED) ? moved_precision(ir, node) : 0;
    node->flags |= (uint16_t)((inherited & IR_UNFINISHED) | IR_REPEATABLE |
                              (op_is_speculative(op) ? IR_SPECULATIVE : 0));
    /* It takes the place of an equal node that is out of reach. */
    ir->numbered_count += !*link;
    *link = value;
    return value;
}

Value ir_glsl(Ir *ir, enum GLSLstd450 op, Value type, const Value *operands, uint32_t count)
{
    if (!ir->glsl_import)
        ir->glsl_import = ir_import(ir, "GLSL.std.450");
    uint32_t words[6] = {ir->glsl_import, IR_LITERAL(op)};
    memcpy(words + 2, operands, count * sizeof *operands);
    return ir_pure(ir, SpvOpExtInst, type, words, count + 2);
}

Value ir_unique(Ir *ir, SpvOp op, Value type, const uint32_t *operands, uint32_t count)
{
    Value value = ir_add_node(ir, op, type, operands, count);
    uint32_t flags = IR_GLOBAL;
    if (op >= SpvOpTypeVector && op <= SpvOpTypeStruct && op != SpvOpTypeImage)
        flags |= operand_flags(ir, operands, count) & (IR_HAS_POINTER | IR_HAS_16_BITS);
    ir_node(ir, value)->flags = (uint16_t)flags;
    return value;
}

Value ir_global(Ir *ir, SpvOp op, Value type, const uint32_t *operands, uint32_t count)
{
    Value *link = find_numbered(ir, op, type, operands, count);
    if (!*link) {
        *link = ir_unique(ir, op, type, operands, count);
        ir->numbered_count++;
    }
    return *link;
}

Value ir_unique_string(Ir *ir, SpvOp op, const char *text)
{
    ARRAY_PUSH(ir->ctx, &ir->strings, text);
    return ir_unique(ir, op, 0, IR_LIST(IR_LITERAL(ir->strings.count - 1)));
}

static Value string_node(Ir *ir, SpvOp op, const char *text)
{
    const Name *interned = name_from(ir->ctx, text);
    Value *value = map_get(&ir->string_values, interned, op);
    if (!value) {
        value = NEW(ir->ctx, Value);
        *value = ir_unique_string(ir, op, text);
        map_put(ir->ctx, &ir->string_values, interned, op, value);
    }
    return *value;
}

Value ir_string(Ir *ir, const char *text)
{
    return string_node(ir, SpvOpString, text);
}

Value ir_import(Ir *ir, const char *instruction_set)
{
    return string_node(ir, SpvOpExtInstImport, instruction_set);
}

Value ir_placeholder(Ir *ir, Value type)
{
    return IR_READ(ir, SpvOpNop, type, 0);
}

void ir_replace(Ir *ir, Value value, Value replacement)
{
    IrNode *node = ir_node(ir, value);
    assert(node->count && node->type == ir_type_of(ir, replacement));
    node->op = SpvOpNop;
    node->flags |= IR_REPLACED;
    node->operands[0] = replacement;
}

IrNode *ir_reserve_operands(Ir *ir, Value value, uint32_t more)
{
    const IrNode *node = ir_node(ir, value);
    size_t size = sizeof *node + node->count * sizeof(uint32_t);
    return ir->nodes.items[value] =
               memcpy(arena_take(ir->ctx, size + more * sizeof(uint32_t)), node, size);
}
