/* Descriptor indices, barriers and derivatives at which invocations must agree, but may not. */
#include "codegen/ir/uniformity.h"
#include "codegen/warn/variation.h"
#include "layout/stage_interface.h"

typedef struct Inquiry {
    const Lowering *l;
    const Ir *ir;
    const IrDependences *graph;
    IrTrace *traces[AMONG_QUAD + 1]; /* each is made when it is first needed */
    const IrTrace *trace;            /* the one in use */
    Among among;
    uint32_t *order;   /* by block number: its place in its function */
    Value *visited_by; /* by Value: the last derivative whose check has come to it */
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

/* The same for any jump to `end` that skips `block`. Leaving a loop skips all its blocks, as the
 * other invocations go on to the next step. */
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

/* The innermost test by which only some invocations reach the block, or 0. It is looked for in the
 * construct of `header`, which holds the block, and in those around that. */
static Value varying_test_before(const Inquiry *q, const IrBlock *block, const IrBlock *header)
{
    Value test = 0;
    for (; header && !test; header = header->outer) {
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
                  lint_callee_name(first_call));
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

/* The value that all who pass a test agree on, as `i` in `i == WaveReadLaneFirst(i)` or in
 * `WaveActiveAllEqual(i)`, or 0. */
static Value equalized_by(const Inquiry *q, Value test)
{
    const IrNode *node = ir_node(q->ir, ir_resolve(q->ir, test));
    while (node->op == SpvOpCopyObject)
        node = ir_node(q->ir, ir_resolve(q->ir, node->operands[0]));
    if (node->op == SpvOpGroupNonUniformAllEqual)
        return if_varying(q, node->operands[1]);
    if (node->op != SpvOpIEqual)
        return 0;
    Value left = if_varying(q, node->operands[0]), right = if_varying(q, node->operands[1]);
    return !left ? right : !right ? left : 0;
}

/* Whether the index varies by a value that the invocations in `block` have been found to share. */
static bool is_scalarized(const Inquiry *q, Value index, const IrBlock *block)
{
    for (const IrBlock *header = block->owner; header; header = header->outer) {
        Value equal =
            arm_of(block, header) == header->targets[0] ? equalized_by(q, header->operand) : 0;
        for (Value cause = index; equal && cause; cause = ir_trace_cause(q->trace, cause)) {
            if (cause == equal)
                return true;
        }
    }
    return false;
}

static void check_descriptor_index(Inquiry *q, Value chain)
{
    Context *ctx = q->l->ctx;
    inquire_among(q, AMONG_WAVE);
    Value index = if_varying(q, ir_node(q->ir, chain)->operands[1]);
    const Mark *mark = mark_behind(q, index, MARK_INDEX);
    if (!mark || is_scalarized(q, index, block_of(q, chain)))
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
    const IrBlock *block = block_of(q, barrier);
    Value test = varying_test_before(q, block, block->owner);
    test = test ? test : if_varying(q, function->value);
    if (test)
        note_test(q,
                  diag_warning(q->l->ctx, mark->expr->span, DIAG_DIVERGENT_BARRIER,
                               "only some threads of the group may reach this barrier"),
                  test);
}

/* Derivatives */

/* Whether the instruction only moves numbers about that an invocation had already, or carries them
 * into a step of a loop. A choice between values is computed, even if all choose alike. */
static bool only_moves(const Ir *ir, const IrNode *node)
{
    if (node->op == SpvOpPhi)
        return ir->blocks.items[node->block]->continue_target;
    if (node->op == SpvOpLoad || node->op == SpvOpAccessChain) {
        SpvStorageClass storage = ir_storage_of(ir, node->operands[0]);
        return storage == SpvStorageClassInput || ir_storage_is_private(storage);
    }
    return (node->op >= SpvOpVectorShuffle && node->op <= SpvOpCopyObject) ||
           node->op == SpvOpFConvert || node->op == SpvOpCompositeConstructReplicateEXT;
}

/* The header of the innermost construct that holds both blocks, or NULL. */
static const IrBlock *common_construct(const IrBlock *a, const IrBlock *b)
{
    a = a->owner;
    b = b->owner;
    while (a && b && a != b) {
        if (a->depth > b->depth)
            a = a->outer;
        else
            b = b->outer;
    }
    return a == b ? a : NULL;
}

/* The test by which only some invocations of a quad computed a part of the derivative's `value`, or
 * 0. A construct that has ended does not count, as each invocation left it with a value. */
static Value varying_test_of_value(const Inquiry *q, const Mark *derivative, Value value,
                                   uint32_t depth)
{
    enum { MAX_MOVES = 64 };
    value = if_varying(q, value);
    const IrNode *node = ir_node(q->ir, value);
    if (!value || node->op == SpvOpVariable || node->op == SpvOpFunctionParameter ||
        depth == MAX_MOVES || q->visited_by[value] == derivative->value)
        return 0;
    q->visited_by[value] = derivative->value;
    const IrBlock *block = block_of(q, value);
    if (!only_moves(q->ir, node))
        return varying_test_before(q, block,
                                   common_construct(block, block_of(q, derivative->value)));
    Value test = 0;
    for (uint32_t i = 0; !test && i < node->count && !ir_is_literal(node->operands[i]); i++)
        test = varying_test_of_value(q, derivative, node->operands[i], depth + 1);
    return test;
}

static void check_derivative(Inquiry *q, const Mark *mark)
{
    inquire_among(q, AMONG_QUAD);
    const IrBlock *block = block_of(q, mark->value);
    Value test = if_varying(q, mark->value) ? varying_test_before(q, block, block->owner) : 0;
    if (test && mark->point)
        test = varying_test_of_value(q, mark, mark->point, 0);
    if (!test)
        return;
    bool is_method = mark->expr->arguments[0]->type->kind == TYPE_OBJECT;
    note_test(q,
              diag_warning(q->l->ctx, mark->expr->span, DIAG_DIVERGENT_DERIVATIVE,
                           "'%s' takes derivatives of a value that only some invocations of a quad "
                           "may have computed; %s",
                           lint_callee_name(mark),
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
                check_descriptor_index(q, value);
        }
    }
}

void warn_of_divergence(Lowering *l)
{
    const Ir *ir = l->ir;
    Inquiry q = {.l = l,
                 .ir = ir,
                 .graph = ir_find_non_uniform(ir),
                 .order = NEW_ARRAY(l->ctx, uint32_t, ir->blocks.count),
                 .visited_by = NEW_ARRAY(l->ctx, Value, ir->nodes.count)};
    for (uint32_t i = 0; i < ir->functions.count; i++)
        inquire_into_function(&q, ir->functions.items[i]);
}
