/* Traces divergence from its sources, and stops it at what invocations are known to agree on. */
#include "codegen/warn/variation.h"

#include "codegen/ir/annotation.h"
#include "codegen/ir/inline.h"
#include "codegen/ir/uniformity.h"
#include "layout/stage_interface.h"
#include "sema/intrinsics/row.h"

typedef struct Variation {
    const Ir *ir;
    Among among;
    const StageInterface *stage; /* of the code at hand, or NULL in an export */
    uint32_t *builtins;          /* by Value: one more than the variable's SpvBuiltIn, or 0 */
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

static ThreadIndex as_thread_index(const Variation *v, Value value, uint32_t lane)
{
    const IrNode *node = ir_node(v->ir, value);
    for (;; node = ir_node(v->ir, node->operands[0])) {
        if (node->op == SpvOpCompositeExtract && ir_node(v->ir, node->operands[0])->lanes)
            lane = ir_literal_value(node->operands[1]);
        else if (node->op == SpvOpVectorShuffle)
            lane = ir_literal_value(node->operands[2 + lane]);
        else if (node->op != SpvOpBitcast ||
                 ir_node(v->ir, node->operands[0])->lanes != node->lanes)
            break;
        if (lane >= ir_node(v->ir, node->operands[0])->lanes)
            return (ThreadIndex){0};
    }
    uint32_t size[3];
    for (uint32_t i = 0; i < COUNT_OF(size); i++)
        size[i] = v->stage->specialized_group_size[i] ? 0 : v->stage->group_size[i];
    if (is_loaded_builtin(v, node, SpvBuiltInLocalInvocationIndex))
        return (ThreadIndex){size[0] * size[1] * size[2], true};
    bool is_local = is_loaded_builtin(v, node, SpvBuiltInLocalInvocationId);
    if (is_local || is_loaded_builtin(v, node, SpvBuiltInGlobalInvocationId))
        return (ThreadIndex){size[lane], is_local};
    return (ThreadIndex){0};
}

/* As in `id.z` of a flat group, and in `id.x / 64` or `id.x < 256` of one that is 64 wide. */
static bool lane_is_same_in_group(const Variation *v, Value value, uint32_t lane)
{
    const IrNode *node = ir_node(v->ir, value);
    if (as_thread_index(v, value, lane).size == 1)
        return true;
    bool shifts = node->op == SpvOpShiftRightLogical || node->op == SpvOpShiftRightArithmetic;
    bool splits = node->op == SpvOpUDiv || node->op == SpvOpSDiv ||
                  (node->op >= SpvOpUGreaterThanEqual && node->op <= SpvOpSLessThan);
    if ((!shifts && !splits) || !ir_is_constant(v->ir, node->operands[1]))
        return false;
    ThreadIndex index = as_thread_index(v, node->operands[0], lane);
    Bits bound = ir_bits(v->ir, node->operands[1], lane);
    bound = shifts ? (Bits)1 << bound % 32 : bound;
    return index.size && (bound % index.size == 0 || (index.is_local && bound >= index.size));
}

static bool is_same_in_group(const Variation *v, Value value)
{
    uint32_t lanes = ir_node(v->ir, value)->lanes;
    if (!v->stage || !v->stage->group_size[0])
        return false;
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

/* Code that compares the count of lanes may have found that its group is one wave. */
static bool tests_wave_size(const Variation *v, const IrNode *node)
{
    return node->op >= SpvOpIEqual && node->op <= SpvOpSLessThanEqual &&
           (is_loaded_builtin(v, ir_node(v->ir, node->operands[0]), SpvBuiltInSubgroupSize) ||
            is_loaded_builtin(v, ir_node(v->ir, node->operands[1]), SpvBuiltInSubgroupSize));
}

static bool is_same_in_quad(const Lint *lint, Value value)
{
    const Mark *mark = lint_mark_of(lint, value);
    const char *name = mark && mark->kind == MARK_CALL ? intrinsic_name(mark->expr->intrinsic) : "";
    return strncmp(name, "Quad", strlen("Quad")) == 0 && !strstr(name, "Across");
}

static void stop_at_agreements(Variation *v, const Lowering *l, IrTrace *trace,
                               const IrFunction *function)
{
    v->stage = NULL;
    for (uint32_t i = 0; i < l->interface->stages.count; i++) {
        if (l->interface->stages.items[i]->ir_function == function->root->value)
            v->stage = l->interface->stages.items[i];
    }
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
    Variation v = {ir, among, NULL, NEW_ARRAY(l->ctx, uint32_t, ir->nodes.count)};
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
