/* Descriptor indices, barriers and derivatives that need invocations to agree where they may not.
 */
#include "codegen/ir/uniformity.h"
#include "codegen/warn/variation.h"
#include "layout/stage_interface.h"
#include "sema/intrinsics/row.h"

typedef struct Inquiry {
    const Lowering *l;
    const Ir *ir;
    const IrDependences *graph;
    IrTrace *traces[AMONG_QUAD + 1]; /* each is made when it is first needed */
    const IrTrace *trace;            /* the one in use */
    Among among;
    uint32_t *order; /* by block number: its place in its function */
} Inquiry;

static void inquire_among(Inquiry *q, Among among)
{
    if (!q->traces[among])
        q->traces[among] = trace_variation(q->l, q->graph, among);
    q->trace = q->traces[among];
    q->among = among;
}

static Value if_varying(const Inquiry *q, Value value)
{
    value = ir_resolve(q->ir, value);
    return ir_trace_reaches(q->trace, value) ? value : 0;
}

/* Control flow */

/* With [flatten], all invocations run both arms, and so have their derivatives. */
static Value varying_test_of(const Inquiry *q, const IrBlock *block)
{
    bool is_flat =
        block->merge && !block->continue_target && block->control == SpvSelectionControlFlattenMask;
    return is_flat && q->among == AMONG_QUAD ? 0 : if_varying(q, block->operand);
}

/* The test by which only some invocations of a construct take the jump that ends `from`, or 0. */
static Value varying_test_of_jump(const Inquiry *q, const IrBlock *from, const IrBlock *header)
{
    Value test = varying_test_of(q, from);
    for (const IrBlock *inner = from->owner; !test && inner && inner->depth > header->depth;
         inner = inner->outer)
        test = varying_test_of(q, inner);
    return test;
}

/* The first block of the arm, case or loop body that holds `block`. */
static const IrBlock *arm_of(const IrBlock *block, const IrBlock *header)
{
    while (block->depth > header->depth + 1)
        block = block->dominator;
    return block;
}

/* The same for a jump to `end` that passes `block` by. Leaving a loop passes all of it by, as the
 * others go on to the next step. */
static Value varying_test_of_jumps(const Inquiry *q, const IrBlock *block, const IrBlock *header,
                                   const IrBlock *end)
{
    bool leaves_loop = header->continue_target && end == header->merge;
    for (uint32_t i = 0; end && i < end->predecessors.count; i++) {
        const IrBlock *from = end->predecessors.items[i];
        if (!leaves_loop && q->order[from->number] >= q->order[block->number])
            continue;
        Value test = varying_test_of_jump(q, from, header);
        if (test && (leaves_loop || arm_of(from, header) == arm_of(block, header)))
            return test;
    }
    return 0;
}

/* The innermost test by which only some invocations reach the block, or 0. */
static Value varying_test_before(const Inquiry *q, const IrBlock *block)
{
    Value test = 0;
    for (const IrBlock *header = block->owner; header && !test; header = header->outer) {
        test = varying_test_of(q, header);
        test = test ? test : varying_test_of_jumps(q, block, header, header->merge);
        test = test ? test : varying_test_of_jumps(q, block, header, header->continue_target);
    }
    return test;
}

static const IrBlock *block_of(const Inquiry *q, Value value)
{
    return q->ir->blocks.items[ir_node(q->ir, value)->block];
}

/* Notes */

/* The nearest mark of this kind that the value's variation came through, or NULL. */
static const Mark *mark_behind(const Inquiry *q, Value value, MarkKind kind)
{
    for (; value; value = ir_trace_cause(q->trace, value)) {
        const Mark *mark = lint_mark_of(q->l->lint, value);
        if (mark && mark->kind == kind)
            return mark;
    }
    return NULL;
}

static const StageVariable *input_of(const Interface *interface, Value variable)
{
    for (uint32_t i = 0; i < interface->stages.count; i++) {
        const StageVariables *inputs = &interface->stages.items[i]->inputs;
        for (uint32_t k = 0; k < inputs->count; k++) {
            if (inputs->items[k]->ir_variable == variable)
                return inputs->items[k];
        }
    }
    return NULL;
}

static void note_source(const Inquiry *q, Diag *diag, Value value)
{
    Context *ctx = q->l->ctx;
    const Mark *first_call = NULL;
    Value source = value;
    for (; diag && value; value = ir_trace_cause(q->trace, value)) {
        const Mark *mark = lint_mark_of(q->l->lint, source = value);
        first_call = mark && mark->kind == MARK_CALL ? mark : first_call;
    }
    const StageVariable *input = input_of(q->l->interface, source);
    if (input)
        diag_note(ctx, diag, input->span, "the difference begins with the input %N",
                  input->semantic);
    else if (first_call)
        diag_note(ctx, diag, first_call->expr->span, "the difference begins with '%s'",
                  intrinsic_name(first_call->expr->intrinsic));
}

static void note_test(const Inquiry *q, Diag *diag, Value test)
{
    const Mark *condition = diag ? mark_behind(q, test, MARK_CONDITION) : NULL;
    if (condition)
        diag_note(q->l->ctx, diag, condition->expr->span,
                  "control flow diverges on this condition");
    note_source(q, diag, test);
}

/* Descriptor indices */

/* An end of the index that lies in a macro moves out to where its brackets are spelt. */
static void wrap_index(Context *ctx, Diag *diag, const Expr *element, Span span)
{
    FileRange range = source_range(ctx, span);
    if (range.file && !source_expansion_at(ctx, element->span.end - 1))
        span = (Span){range.file->begin + range.begin, range.file->begin + range.end};
    else if (source_expansion_at(ctx, span.begin) != source_expansion_at(ctx, span.end - 1))
        return;
    diag_edit(ctx, diag, (Span){span.begin, span.begin}, "NonUniformResourceIndex(");
    diag_edit(ctx, diag, (Span){span.end, span.end}, ")");
}

static void check_descriptor_index(Inquiry *q, const IrNode *chain)
{
    Context *ctx = q->l->ctx;
    inquire_among(q, AMONG_WAVE);
    const Mark *mark = mark_behind(q, if_varying(q, chain->operands[1]), MARK_INDEX);
    if (!mark)
        return;
    Span span = (mark->expr->kind == EXPR_HEAP ? mark->expr->left : mark->expr->right)->span;
    Diag *diag =
        diag_warning(ctx, span, DIAG_DIVERGENT_INDEX,
                     "this index of a descriptor can differ between invocations, but lacks "
                     "'NonUniformResourceIndex'");
    note_source(q, diag, mark->value);
    wrap_index(ctx, diag, mark->expr, span);
}

/* Barriers */

static void check_barrier(Inquiry *q, const IrFunction *function, Value barrier)
{
    const Mark *mark = lint_mark_of(q->l->lint, barrier);
    if (!mark) /* a hull shader has one of the compiler's own */
        return;
    inquire_among(q, AMONG_GROUP);
    Value test = varying_test_before(q, block_of(q, barrier));
    test = test ? test : if_varying(q, function->value);
    if (test)
        note_test(q,
                  diag_warning(q->l->ctx, mark->expr->span, DIAG_DIVERGENT_BARRIER,
                               "only some threads of the group may reach this barrier"),
                  test);
}

/* Derivatives */

/* Whether the instruction only moves numbers about that an invocation had already. */
static bool only_moves(const Ir *ir, const IrNode *node)
{
    if (node->op == SpvOpLoad || node->op == SpvOpAccessChain) {
        SpvStorageClass storage = ir_storage_of(ir, node->operands[0]);
        return storage == SpvStorageClassInput || ir_storage_is_private(storage);
    }
    return (node->op >= SpvOpVectorShuffle && node->op <= SpvOpCopyObject) ||
           node->op == SpvOpFConvert || node->op == SpvOpCompositeConstructReplicateEXT;
}

/* The test by which only some invocations of a quad computed a part of the value, or 0. */
static Value varying_test_of_value(const Inquiry *q, Value value, uint32_t *steps_left)
{
    value = if_varying(q, value);
    const IrNode *node = ir_node(q->ir, value);
    if (!value || node->op == SpvOpVariable || node->op == SpvOpFunctionParameter || !*steps_left)
        return 0;
    --*steps_left;
    if (!only_moves(q->ir, node))
        return varying_test_before(q, block_of(q, value));
    Value test = 0;
    for (uint32_t i = 0; !test && i < node->count && !ir_is_literal(node->operands[i]); i++)
        test = varying_test_of_value(q, node->operands[i], steps_left);
    return test;
}

static void check_derivative(Inquiry *q, const Mark *mark)
{
    enum { MAX_MOVES = 64 };
    inquire_among(q, AMONG_QUAD);
    uint32_t steps_left = MAX_MOVES;
    Value test = varying_test_before(q, block_of(q, mark->value))
                     ? varying_test_of_value(q, mark->point, &steps_left)
                     : 0;
    if (!test)
        return;
    bool is_method = mark->expr->arguments[0]->type->kind == TYPE_OBJECT;
    note_test(q,
              diag_warning(q->l->ctx, mark->expr->span, DIAG_DIVERGENT_DERIVATIVE,
                           "'%s' takes derivatives of a value that only some invocations of a quad "
                           "may have computed; %s",
                           intrinsic_name(mark->expr->intrinsic),
                           is_method ? "compute it earlier, or give gradients or a level"
                                     : "compute it earlier"),
              test);
}

static void inquire_into_function(Inquiry *q, const IrFunction *function)
{
    uint32_t place = 0;
    for (const IrBlock *block = function->first; block; block = block->next)
        q->order[block->number] = place++;
    for (const IrBlock *block = function->first; block; block = block->next) {
        for (Value value = block->first; value; value = ir_node(q->ir, value)->next) {
            const IrNode *node = ir_node(q->ir, value);
            if (!(node->flags & IR_LIVE))
                continue;
            const Mark *mark = node->op == SpvOpCopyObject ? lint_mark_of(q->l->lint, value) : NULL;
            if (mark && mark->kind == MARK_DERIVATIVE)
                check_derivative(q, mark);
            else if (node->op == SpvOpControlBarrier)
                check_barrier(q, function, value);
            else if (ir_picks_descriptor_as_uniform(q->ir, q->graph, node))
                check_descriptor_index(q, node);
        }
    }
}

void warn_of_divergence(Lowering *l)
{
    const Ir *ir = l->ir;
    Inquiry q = {.l = l,
                 .ir = ir,
                 .graph = ir_find_non_uniform(ir),
                 .order = NEW_ARRAY(l->ctx, uint32_t, ir->blocks.count)};
    for (uint32_t i = 0; i < ir->functions.count; i++)
        inquire_into_function(&q, ir->functions.items[i]);
}
