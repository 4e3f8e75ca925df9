/* Traces divergence from its sources, and stops it at what invocations are known to agree on. */
#include "codegen/warn/variation.h"

#include "codegen/ir/annotation.h"
#include "codegen/ir/inline.h"
#include "codegen/ir/uniformity.h"
#include "layout/stage_interface.h"

typedef struct Variation {
    const Ir *ir;
    Among among;
    uint32_t group_size[3]; /* of the code at hand; 0 where it has none, or the host chooses it */
    uint32_t *builtins;     /* by Value: one more than the variable's SpvBuiltIn, or 0 */
} Variation;

/* Thread indices */

static bool is_loaded_builtin(const Variation *v, const IrNode *node, SpvBuiltIn builtin)
{
    return node->op == SpvOpLoad && v->builtins[node->operands[0]] == (uint32_t)builtin + 1;
}

/* In each group a thread's index takes `size` values in a row, from a multiple of `size`. */
typedef struct ThreadIndex {
    uint32_t size; /* 0 for any other value, or if the host chooses it */
    bool is_local; /* the values start at 0 */
} ThreadIndex;

/* Whether the value is `base` plus a constant multiple of `size`. */
static bool is_stride_from(const Ir *ir, Value value, Value base, uint32_t lane, uint32_t size)
{
    const IrNode *sum = ir_node(ir, ir_resolve(ir, value));
    return size && sum->op == SpvOpIAdd && ir_resolve(ir, sum->operands[0]) == base &&
           ir_is_constant(ir, sum->operands[1]) && ir_bits(ir, sum->operands[1], lane) % size == 0;
}

static ThreadIndex as_thread_index(const Variation *v, Value value, uint32_t lane, uint32_t depth)
{
    enum { MAX_DEPTH = 16 };
    const Ir *ir = v->ir;
    const IrNode *node = ir_node(ir, value = ir_resolve(ir, value));
    const uint32_t *size = v->group_size;
    if (lane >= node->lanes || depth++ == MAX_DEPTH)
        return (ThreadIndex){0};
    if (is_loaded_builtin(v, node, SpvBuiltInLocalInvocationIndex))
        return (ThreadIndex){size[0] * size[1] * size[2], true};
    bool is_local = is_loaded_builtin(v, node, SpvBuiltInLocalInvocationId);
    if (is_local || is_loaded_builtin(v, node, SpvBuiltInGlobalInvocationId))
        return (ThreadIndex){size[lane], is_local};
    if (node->op == SpvOpCompositeExtract || node->op == SpvOpVectorShuffle) {
        uint32_t operand = node->op == SpvOpCompositeExtract ? 1 : 2 + lane;
        return as_thread_index(v, node->operands[0], ir_literal_value(node->operands[operand]),
                               depth);
    }
    if (node->op == SpvOpBitcast && ir_node(ir, node->operands[0])->lanes == node->lanes)
        return as_thread_index(v, node->operands[0], lane, depth);
    /* As in `for (i = index; i < 256; i += 64)`, unrolled or not. */
    bool is_counter = node->op == SpvOpPhi && ir->blocks.items[node->block]->continue_target;
    if (!is_counter && node->op != SpvOpIAdd)
        return (ThreadIndex){0};
    Value start = ir_resolve(ir, node->operands[0]);
    uint32_t stride = as_thread_index(v, start, lane, depth).size;
    bool keeps_alignment = is_counter ? is_stride_from(ir, node->operands[1], value, lane, stride)
                                      : is_stride_from(ir, value, start, lane, stride);
    return (ThreadIndex){keeps_alignment ? stride : 0, false};
}

/* As in `id.z` of a flat group, and in `id.x / 64` or `id.x < 256` of one that is 64 wide. */
static bool lane_is_same_in_group(const Variation *v, Value value, uint32_t lane)
{
    const IrNode *node = ir_node(v->ir, value);
    if (as_thread_index(v, value, lane, 0).size == 1)
        return true;
    SpvOp op = node->op;
    bool shifts = op == SpvOpShiftRightLogical || op == SpvOpShiftRightArithmetic;
    bool compares = op >= SpvOpUGreaterThan && op <= SpvOpSLessThanEqual;
    if (!shifts && !compares && op != SpvOpUDiv && op != SpvOpSDiv)
        return false;
    bool is_swapped = compares && ir_is_constant(v->ir, node->operands[0]);
    if (!ir_is_constant(v->ir, node->operands[!is_swapped]))
        return false;
    /* The result changes only between `bound` and the number before it. */
    Bits bound = ir_bits(v->ir, node->operands[!is_swapped], lane);
    if (shifts)
        bound = (Bits)1 << bound % 32;
    else if (compares && (op >= SpvOpUGreaterThanEqual && op <= SpvOpSLessThan) == is_swapped)
        bound++;
    ThreadIndex index = as_thread_index(v, node->operands[is_swapped], lane, 0);
    return index.size && (bound % index.size == 0 || (index.is_local && bound >= index.size));
}

static bool is_same_in_group(const Variation *v, Value value)
{
    uint32_t lanes = ir_node(v->ir, value)->lanes;
    uint32_t thread_count = v->group_size[0] * v->group_size[1] * v->group_size[2];
    if (thread_count == 1)
        return true;
    for (uint32_t lane = 0; lane < lanes; lane++) {
        if (!lane_is_same_in_group(v, value, lane))
            return false;
    }
    return lanes;
}

/* Waves and quads */

static bool is_same_in_wave(const Variation *v, const IrNode *node)
{
    SpvOp op = ir_written_op(node);
    uint32_t operation = 1U + (node->op == IR_OP_INLINE);
    if (ir_op_is_group_arithmetic(op))
        return operation < node->count &&
               node->operands[operation] == IR_LITERAL(SpvGroupOperationReduce);
    /* A thread's index over the count of lanes is the index of its wave. */
    if (node->op == SpvOpUDiv)
        return is_loaded_builtin(v, ir_node(v->ir, node->operands[1]), SpvBuiltInSubgroupSize);
    return (op >= SpvOpGroupNonUniformAll && op <= SpvOpGroupNonUniformBallot) ||
           node->op == SpvOpGroupNonUniformShuffle;
}

/* Code that compares the count of lanes with a constant may have found that its group is one wave.
 */
static bool tests_wave_size(const Variation *v, const IrNode *node)
{
    if (node->op < SpvOpIEqual || node->op > SpvOpSLessThanEqual)
        return false;
    bool is_swapped = ir_is_constant(v->ir, node->operands[0]);
    return ir_is_constant(v->ir, node->operands[!is_swapped]) &&
           is_loaded_builtin(v, ir_node(v->ir, node->operands[is_swapped]), SpvBuiltInSubgroupSize);
}

static bool is_same_in_quad(const Lint *lint, Value value)
{
    const Mark *mark = lint_mark_of(lint, value);
    const char *name = mark && mark->kind == MARK_CALL ? lint_callee_name(mark) : "";
    return strncmp(name, "Quad", strlen("Quad")) == 0 && !strstr(name, "Across");
}

static void find_group_size(Variation *v, const Interface *interface, const IrFunction *function)
{
    memset(v->group_size, 0, sizeof v->group_size);
    for (uint32_t i = 0; i < interface->stages.count; i++) {
        const StageInterface *stage = interface->stages.items[i];
        for (uint32_t k = 0; stage->ir_function == function->root->value && k < 3; k++)
            v->group_size[k] = stage->specialized_group_size[k] ? 0 : stage->group_size[k];
    }
}

static void stop_at_agreements(Variation *v, const Lowering *l, IrTrace *trace,
                               const IrFunction *function)
{
    find_group_size(v, l->interface, function);
    bool is_one_wave = v->among >= AMONG_WAVE;
    for (const IrBlock *block = function->first; block; block = block->next) {
        for (Value value = block->first; value; value = ir_node(v->ir, value)->next) {
            is_one_wave |= tests_wave_size(v, ir_node(v->ir, value));
            if (is_same_in_group(v, value) ||
                (is_one_wave && is_same_in_wave(v, ir_node(v->ir, value))) ||
                (v->among == AMONG_QUAD && is_same_in_quad(l->lint, value)))
                ir_trace_stop_at(trace, value);
        }
    }
    /* Nothing is known of an export's callers. */
    for (uint32_t i = 0; function->root == function && i < function->parameters.count; i++)
        ir_trace_stop_at(trace, function->parameters.items[i]);
}

/* A quad lies within one primitive, and a hull shader's group is one. */
static bool input_is_agreed(const IrAnnotation *note, Among among)
{
    if (note->kind == ANNOTATION_DECORATION)
        return note->what == SpvDecorationFlat && among == AMONG_QUAD;
    if (note->kind != ANNOTATION_DECORATION_WITH || note->what != SpvDecorationBuiltIn)
        return false;
    return ir_builtin_is_uniform(note->argument) || note->argument == SpvBuiltInViewIndex ||
           (note->argument == SpvBuiltInFrontFacing && among == AMONG_QUAD) ||
           (note->argument == SpvBuiltInPrimitiveId && among == AMONG_GROUP);
}

IrTrace *trace_variation(const Lowering *l, const IrDependences *graph, Among among)
{
    const Ir *ir = l->ir;
    IrTrace *trace = ir_trace_new(graph);
    Variation v = {
        .ir = ir, .among = among, .builtins = NEW_ARRAY(l->ctx, uint32_t, ir->nodes.count)};
    for (uint32_t i = 0; i < ir->annotations.count; i++) {
        const IrAnnotation *note = &ir->annotations.items[i];
        if (note->kind == ANNOTATION_DECORATION_WITH && note->what == SpvDecorationBuiltIn)
            v.builtins[note->target] = note->argument + 1;
        if (input_is_agreed(note, among))
            ir_trace_stop_at(trace, note->target);
    }
    for (uint32_t i = 0; i < ir->functions.count; i++)
        stop_at_agreements(&v, l, trace, ir->functions.items[i]);
    for (Value value = 1; value < ir->nodes.count; value++) {
        const IrNode *node = ir_node(ir, value);
        /* An output that is read back holds what was stored, which is not followed. */
        bool is_output =
            node->op == SpvOpVariable && ir_storage_of(ir, value) == SpvStorageClassOutput;
        if (ir_instruction_diverges(ir, node) && !is_output)
            ir_trace_from(trace, value);
    }
    return trace;
}
