/* Leaves gaps for the uses of chosen resources, and later traces their handles back to sources. */
#include "codegen/lower/choice.h"

#include <stdlib.h>

#include "codegen/debug/debug.h"
#include "codegen/ir/uniformity.h"
#include "codegen/lower/flow.h"
#include "codegen/resources/resources.h"

typedef struct Postponed {
    LateUse use;
    IrGap gap;
    Span span;
    const Value *placeholders; /* for the leaves of all results, in order */
} Postponed;

typedef struct Choices {
    ARRAY(Postponed) postponed;
    ARRAY(Value) coherent; /* source numbers */
    bool is_filling;
    IrDependences *divergence; /* of the root before its gaps are filled, if some use asks */
    const IrBlock *before_gap; /* the one being filled */

    Map sources;               /* SourceList by the IrNode of a number that was traced */
    ARRAY(uint32_t) traced_in; /* by Value: the last trace that met it */
    uint32_t trace_count;
    ARRAY(Value) to_trace;
} Choices;

static Choices *choices_of(Lowering *l)
{
    if (!l->choices)
        l->choices = NEW(l->ctx, Choices);
    return l->choices;
}

/* Leaving gaps */

typedef ARRAY(Value) Placeholders;

/* Each leaf is a value of its own, so that those which are not used cost nothing. */
static Value make_placeholders(Lowering *l, const Type *type, Placeholders *leaves)
{
    uint32_t count = merged_part_count(l, type);
    if (!count) {
        Value leaf = ir_placeholder(l->ir, lower_type(l, type));
        ARRAY_PUSH(l->ctx, leaves, leaf);
        return leaf;
    }
    context_check_stack(l->ctx, l->ctx->progress);
    Value *parts = parts_new(l, count);
    for (uint32_t i = 0; i < count; i++)
        parts[i] = make_placeholders(l, merged_part_type(type, i), leaves);
    return ir_construct(l->ir, lower_type(l, type), parts, count);
}

static void replace_placeholders(Lowering *l, const Type *type, Value value, const Value **leaf)
{
    uint32_t count = merged_part_count(l, type);
    if (!count)
        ir_replace(l->ir, *(*leaf)++, value_materialize(l, value, type));
    for (uint32_t i = 0; i < count; i++)
        replace_placeholders(l, merged_part_type(type, i), value_part(l, value, type, i), leaf);
}

void lower_late(Lowering *l, LateUse use, Value *results)
{
    Choices *choices = choices_of(l);
    if (choices->is_filling) {
        use.lower(l, use.data, results);
        return;
    }
    if (!ir_is_reachable(l->ir)) {
        for (uint32_t i = 0; i < use.count; i++)
            results[i] = value_zero(l, use.types[i]);
        return;
    }
    IrGap gap = ir_gap_leave(l->ir);
    Placeholders leaves = {0};
    for (uint32_t i = 0; i < use.count; i++)
        results[i] = make_placeholders(l, use.types[i], &leaves);
    ARRAY_PUSH(l->ctx, &choices->postponed, (Postponed){use, gap, l->ctx->progress, leaves.items});
}

void handle_mark_coherent(Lowering *l, Value handle)
{
    Value number = ir_extract(l->ir, handle, 0);
    Choices *choices = choices_of(l);
    ARRAY_PUSH(l->ctx, &choices->coherent, number);
}

/* Tracing */

static void trace_next(Lowering *l, const Value *values, uint32_t count)
{
    Choices *choices = l->choices;
    for (uint32_t i = 0; i < count; i++) {
        Value value = ir_resolve(l->ir, values[i]);
        if (choices->traced_in.items[value] == choices->trace_count)
            continue;
        choices->traced_in.items[value] = choices->trace_count;
        ARRAY_PUSH(l->ctx, &choices->to_trace, value);
    }
}

/* Follows selects, phis and parameters back to constants. Returns false if it meets anything else.
 */
static bool trace_numbers(Lowering *l, const Value *numbers, uint32_t count, SourceList *found)
{
    Ir *ir = l->ir;
    Choices *choices = l->choices;
    while (choices->traced_in.count < ir->nodes.count)
        ARRAY_PUSH(l->ctx, &choices->traced_in, 0);
    choices->trace_count++;
    trace_next(l, numbers, count);
    bool is_complete = true;
    while (choices->to_trace.count) {
        Value value = choices->to_trace.items[--choices->to_trace.count];
        const IrNode *node = ir_node(ir, value);
        const SourceList *known = map_get(&choices->sources, node, 0);
        if (node->flags & IR_CONSTANT) {
            if (!(node->flags & IR_ZERO))
                ARRAY_PUSH(l->ctx, found, value);
        } else if (known) {
            trace_next(l, known->items, known->count);
        } else if (node->op == SpvOpPhi) {
            trace_next(l, node->operands, node->count);
        } else if (node->op == SpvOpSelect) {
            trace_next(l, node->operands + 1, 2);
        } else if (node->op == SpvOpFunctionParameter) {
            for (uint32_t i = 0; i < ir_call_count_of(ir, value); i++)
                trace_next(l, &(Value){ir_argument_for(ir, value, i)}, 1);
        } else {
            is_complete = false;
        }
    }
    return is_complete;
}

/* For a handle that went through memory, as in an array of specializable length. */
static void list_all_sources(Lowering *l, const Type *object, SourceList *list)
{
    list->count = 0;
    for (uint32_t i = 0; i < l->sources.count; i++) {
        const Type *type = l->sources.items[i].type;
        if (object ? type->object == object->object && type->element == object->element
                   : object_info(type->object)->is_writable) {
            Value number = ir_uint(l->ir, i + 1);
            ARRAY_PUSH(l->ctx, list, number);
        }
    }
}

static int compare_numbers(const void *a, const void *b)
{
    return (*(const uint32_t *)a > *(const uint32_t *)b) -
           (*(const uint32_t *)a < *(const uint32_t *)b);
}

static void sort_sources(Ir *ir, SourceList *list)
{
    for (uint32_t i = 0; i < list->count; i++)
        list->items[i] = (uint32_t)ir_bits(ir, list->items[i], 0);
    if (list->count > 1)
        qsort(list->items, list->count, sizeof *list->items, compare_numbers);
    for (uint32_t i = 0; i < list->count; i++)
        list->items[i] = ir_uint(ir, list->items[i]);
}

const SourceList *handle_sources(Lowering *l, Value handle, const Type *object)
{
    assert(l->choices->is_filling);
    Value number = ir_extract(l->ir, handle, 0);
    SourceList *list = map_get(&l->choices->sources, ir_node(l->ir, number), 0);
    if (list)
        return list;
    list = NEW(l->ctx, SourceList);
    if (!trace_numbers(l, &number, 1, list))
        list_all_sources(l, object, list);
    sort_sources(l->ir, list);
    map_put(l->ctx, &l->choices->sources, ir_node(l->ir, number), 0, list);
    return list;
}

/* Filling gaps */

bool handle_diverges(Lowering *l, Value handle)
{
    const Choices *choices = l->choices;
    assert(choices->divergence);
    return ir_diverges_in(choices->divergence, ir_extract(l->ir, handle, 0), choices->before_gap);
}

static void fill_gap(Lowering *l, Postponed *postponed)
{
    const LateUse *use = &postponed->use;
    uint32_t slot_count = l->flow->slots.count;
    l->ctx->progress = postponed->span;
    l->choices->before_gap = postponed->gap.before;
    if (UNLIKELY(l->ir->debug))
        debug_resume_after(l->ir->debug, postponed->gap.before);
    ir_gap_open(l->ir, &postponed->gap);
    Value *results = NEW_ARRAY(l->ctx, Value, use->count);
    use->lower(l, use->data, results);
    const Value *leaf = postponed->placeholders;
    for (uint32_t i = 0; i < use->count; i++)
        replace_placeholders(l, use->types[i], results[i], &leaf);
    ir_gap_close(l->ir, &postponed->gap);
    l->flow->slots.count = slot_count;
}

static void mark_coherent_sources(Lowering *l)
{
    const Choices *choices = l->choices;
    SourceList list = {0};
    if (!trace_numbers(l, choices->coherent.items, choices->coherent.count, &list))
        list_all_sources(l, NULL, &list);
    for (uint32_t i = 0; i < list.count; i++)
        resource_mark_coherent(&l->sources.items[ir_bits(l->ir, list.items[i], 0) - 1]);
}

void finish_choices(Lowering *l)
{
    Choices *choices = l->choices;
    if (!choices)
        return;
    choices->divergence = NULL;
    for (uint32_t i = 0; i < choices->postponed.count && !choices->divergence; i++) {
        if (choices->postponed.items[i].use.asks_divergence)
            choices->divergence = ir_find_divergence(l->ir, l->ir->function->root, 0);
    }
    choices->is_filling = true;
    for (uint32_t i = 0; i < choices->postponed.count; i++)
        fill_gap(l, &choices->postponed.items[i]);
    choices->is_filling = false;
    if (choices->coherent.count)
        mark_coherent_sources(l);
    choices->postponed.count = choices->coherent.count = 0;
}
