/* A graph with a vertex for each value, and two for each construct: one for the way that is taken
 * through it, and one for whether code inside it runs. A function's own value stands for whether it
 * runs. Control flow is structured, so the edges are few and need no post-dominators. */
#include "codegen/ir/dependence.h"

enum { EVERY_PROPERTY = IR_DIVERGES | IR_IS_NON_UNIFORM | IR_IS_VOLATILE };

typedef struct Dependence {
    uint32_t dependent;
    uint32_t next;   /* from the same vertex, or 0 */
    uint8_t carries; /* IrProperty */
} Dependence;

struct IrDependences {
    const Ir *ir;
    uint32_t value_count, block_count;
    uint32_t *first_edge;  /* by vertex */
    uint8_t *properties;   /* by vertex */
    const IrBlock **loops; /* by block number: the header of the innermost that holds it */
    ARRAY(Dependence) edges;
    ARRAY(uint32_t) pending;
};

static uint32_t path_vertex(const IrDependences *graph, const IrBlock *header)
{
    return graph->value_count + 2 * header->number;
}

static uint32_t control_vertex(const IrDependences *graph, const IrFunction *function,
                               const IrBlock *header)
{
    return header ? path_vertex(graph, header) + 1 : function->value;
}

static void add_partial_edge(IrDependences *graph, uint32_t from, uint32_t to, uint8_t carries)
{
    ARRAY_PUSH(graph->ir->ctx, &graph->edges, (Dependence){to, graph->first_edge[from], carries});
    graph->first_edge[from] = graph->edges.count - 1;
}

static void add_edge(IrDependences *graph, uint32_t from, uint32_t to)
{
    add_partial_edge(graph, from, to, EVERY_PROPERTY);
}

static const IrBlock *loop_around(const IrDependences *graph, const IrBlock *header)
{
    return header && header->number < graph->block_count ? graph->loops[header->number] : NULL;
}

static const IrBlock *defining_loop(const IrDependences *graph, Value value)
{
    const IrNode *node = ir_node(graph->ir, value);
    return node->op == SpvOpFunction ? NULL
                                     : loop_around(graph, graph->ir->blocks.items[node->block]);
}

/* A loop's header dominates the loops inside it, and so is less deep than they are. */
static bool loop_holds(const IrDependences *graph, const IrBlock *loop, const IrBlock *block)
{
    const IrBlock *inner = loop_around(graph, block);
    while (inner && inner->depth > loop->depth)
        inner = loop_around(graph, inner->outer);
    return inner == loop;
}

/* `user` is a vertex that takes the value in `block`. */
static void depend_on_value(IrDependences *graph, Value value, const IrBlock *block, uint32_t user)
{
    value = ir_resolve(graph->ir, value);
    const IrNode *node = ir_node(graph->ir, value);
    if (!value || ((node->flags & IR_GLOBAL) && node->op != SpvOpVariable))
        return;
    add_edge(graph, value, user);
    for (const IrBlock *loop = defining_loop(graph, value); loop && !loop_holds(graph, loop, block);
         loop = loop_around(graph, loop->outer))
        add_edge(graph, path_vertex(graph, loop), user);
}

/* Shared memory holds the same for all who read one address, whoever wrote it. */
static void add_store_edges(IrDependences *graph, const IrFunction *function, const IrBlock *block,
                            Value store)
{
    const Ir *ir = graph->ir;
    Value variable = ir_pointer_base(ir, ir_node(ir, store)->operands[0]);
    if (!ir_storage_is_private(ir_storage_of(ir, variable))) {
        add_partial_edge(graph, store, variable, IR_IS_NON_UNIFORM);
        return;
    }
    add_edge(graph, store, variable);
    if (block->owner || (ir_node(ir, variable)->flags & IR_GLOBAL))
        add_edge(graph, control_vertex(graph, function, block->owner), variable);
}

static void add_call_edges(IrDependences *graph, const IrFunction *caller, const IrBlock *block,
                           Value call)
{
    const IrNode *node = ir_node(graph->ir, call);
    const IrFunction *callee = ir_function_of(graph->ir, node->operands[0]);
    for (uint32_t i = 1; i < node->count; i++)
        depend_on_value(graph, node->operands[i], block, callee->parameters.items[i - 1]);
    depend_on_value(graph, callee->result, callee->last, call);
    add_edge(graph, control_vertex(graph, caller, block->owner), callee->value);
}

static void add_instruction_edges(IrDependences *graph, const IrFunction *function,
                                  const IrBlock *block, Value value)
{
    const IrNode *node = ir_node(graph->ir, value);
    if (node->op == SpvOpFunctionCall) {
        add_call_edges(graph, function, block, value);
        return;
    }
    for (uint32_t i = 0; i < node->count; i++) {
        if (!ir_is_literal(node->operands[i]))
            depend_on_value(graph, node->operands[i], block, value);
    }
    if (node->op == SpvOpStore)
        add_store_edges(graph, function, block, value);
    /* Inline SPIR-V may write through any pointer that it is given. */
    for (uint32_t i = 0; node->op == IR_OP_INLINE && i < node->count; i++) {
        const Ir *ir = graph->ir;
        Value operand = ir_is_literal(node->operands[i]) ? 0 : ir_resolve(ir, node->operands[i]);
        if (ir_node(ir, ir_type_of(ir, operand))->op == SpvOpTypePointer)
            add_partial_edge(graph, value, ir_pointer_base(ir, operand),
                             ir_storage_is_private(ir_storage_of(ir, operand)) ? EVERY_PROPERTY
                                                                               : IR_IS_NON_UNIFORM);
    }
}

/* Which jump is taken to an end of the construct depends on the constructs that each stands in. */
static void add_jump_edges(IrDependences *graph, const IrBlock *header, const IrBlock *end)
{
    uint32_t path = path_vertex(graph, header);
    for (uint32_t i = 0; end && i < end->predecessors.count; i++) {
        const IrBlock *from = end->predecessors.items[i];
        depend_on_value(graph, from->operand, from, path);
        for (const IrBlock *inner = from->owner; inner && inner->depth > header->depth;
             inner = inner->outer)
            add_edge(graph, path_vertex(graph, inner), path);
    }
}

static void add_construct_edges(IrDependences *graph, const IrFunction *function,
                                const IrBlock *header)
{
    uint32_t control = control_vertex(graph, function, header);
    depend_on_value(graph, header->operand, header, path_vertex(graph, header));
    add_jump_edges(graph, header, header->merge);
    add_jump_edges(graph, header, header->continue_target);
    add_edge(graph, path_vertex(graph, header), control);
    add_edge(graph, control_vertex(graph, function, header->outer), control);
}

static void add_block_edges(IrDependences *graph, const IrFunction *function, const IrBlock *block,
                            uint32_t flags)
{
    const Ir *ir = graph->ir;
    /* All who start a step of a loop came the same way. */
    const IrBlock *chooser = block->continue_target ? NULL
                             : block->merge_of      ? block->merge_of
                                                    : block->owner;
    for (Value phi = block->phis; phi; phi = ir_node(ir, phi)->next) {
        if ((ir_node(ir, phi)->flags & (flags | IR_REPLACED)) != flags)
            continue;
        add_instruction_edges(graph, function, block, phi);
        if (chooser)
            add_edge(graph, path_vertex(graph, chooser), phi);
    }
    for (Value value = block->first; value; value = ir_node(ir, value)->next) {
        if ((ir_node(ir, value)->flags & (flags | IR_REPLACED)) == flags)
            add_instruction_edges(graph, function, block, value);
    }
    if (block->merge)
        add_construct_edges(graph, function, block);
}

IrDependences *ir_find_dependences(const Ir *ir, const IrFunction *root, uint32_t flags)
{
    Context *ctx = ir->ctx;
    IrDependences *graph = NEW(ctx, IrDependences);
    size_t vertex_count = ir->nodes.count + 2 * (size_t)ir->blocks.count;
    *graph = (IrDependences){.ir = ir,
                             .value_count = ir->nodes.count,
                             .block_count = ir->blocks.count,
                             .first_edge = NEW_ARRAY(ctx, uint32_t, vertex_count),
                             .properties = NEW_ARRAY(ctx, uint8_t, vertex_count),
                             .loops = NEW_ARRAY(ctx, const IrBlock *, ir->blocks.count)};
    ARRAY_RESERVE(ctx, &graph->edges, ir->nodes.count);
    ARRAY_PUSH(ctx, &graph->edges, (Dependence){0});
    uint32_t first = root ? ir_node(ir, root->value)->function : 0;
    for (uint32_t i = first; i < ir->functions.count; i++) {
        for (const IrBlock *block = ir->functions.items[i]->first; block; block = block->next)
            graph->loops[block->number] =
                block->continue_target ? block : loop_around(graph, block->owner);
    }
    for (uint32_t i = first; i < ir->functions.count; i++) {
        const IrFunction *function = ir->functions.items[i];
        for (const IrBlock *block = function->first; block; block = block->next)
            add_block_edges(graph, function, block, flags);
    }
    return graph;
}

void ir_spread(IrDependences *graph, Value value, IrProperty property)
{
    if (graph->properties[value] & property)
        return;
    graph->properties[value] |= (uint8_t)property;
    ARRAY_PUSH(graph->ir->ctx, &graph->pending, value);
    while (graph->pending.count) {
        uint32_t vertex = graph->pending.items[--graph->pending.count];
        for (uint32_t i = graph->first_edge[vertex]; i; i = graph->edges.items[i].next) {
            const Dependence *edge = &graph->edges.items[i];
            if (!(edge->carries & property) || (graph->properties[edge->dependent] & property))
                continue;
            graph->properties[edge->dependent] |= (uint8_t)property;
            ARRAY_PUSH(graph->ir->ctx, &graph->pending, edge->dependent);
        }
    }
}

bool ir_value_has(const IrDependences *graph, Value value, IrProperty property)
{
    value = ir_resolve(graph->ir, value);
    return value >= graph->value_count || (graph->properties[value] & property);
}

bool ir_construct_has(const IrDependences *graph, const IrBlock *header, IrProperty property)
{
    assert(header->number < graph->block_count);
    return graph->properties[path_vertex(graph, header)] & property;
}

bool ir_loop_exit_has(const IrDependences *graph, Value value, const IrBlock *block,
                      IrProperty property)
{
    for (const IrBlock *loop = defining_loop(graph, ir_resolve(graph->ir, value));
         loop && !loop_holds(graph, loop, block); loop = loop_around(graph, loop->outer)) {
        if (ir_construct_has(graph, loop, property))
            return true;
    }
    return false;
}

/* Traces */

#define TRACE_STOP UINT32_MAX

struct IrTrace {
    const IrDependences *graph;
    uint32_t *causes; /* by vertex: the one before, itself for a source, TRACE_STOP, or 0 */
    ARRAY(uint32_t) queue;
};

IrTrace *ir_trace_new(const IrDependences *graph)
{
    Context *ctx = graph->ir->ctx;
    IrTrace *trace = NEW(ctx, IrTrace);
    trace->graph = graph;
    trace->causes = NEW_ARRAY(ctx, uint32_t, graph->value_count + 2 * (size_t)graph->block_count);
    return trace;
}

void ir_trace_stop_at(IrTrace *trace, Value value)
{
    trace->causes[value] = TRACE_STOP;
}

/* It goes breadth first, so that a chain of causes is short. */
void ir_trace_from(IrTrace *trace, Value source)
{
    const IrDependences *graph = trace->graph;
    if (trace->causes[source])
        return;
    trace->causes[source] = source;
    trace->queue.count = 0;
    ARRAY_PUSH(graph->ir->ctx, &trace->queue, source);
    for (uint32_t next = 0; next < trace->queue.count; next++) {
        uint32_t vertex = trace->queue.items[next];
        for (uint32_t i = graph->first_edge[vertex]; i; i = graph->edges.items[i].next) {
            const Dependence *edge = &graph->edges.items[i];
            if (!(edge->carries & IR_DIVERGES) || trace->causes[edge->dependent])
                continue;
            trace->causes[edge->dependent] = vertex;
            ARRAY_PUSH(graph->ir->ctx, &trace->queue, edge->dependent);
        }
    }
}

bool ir_trace_reaches(const IrTrace *trace, Value value)
{
    assert(value < trace->graph->value_count);
    return trace->causes[value] && trace->causes[value] != TRACE_STOP;
}

Value ir_trace_cause(const IrTrace *trace, Value value)
{
    assert(ir_trace_reaches(trace, value));
    uint32_t cause = trace->causes[value];
    while (cause >= trace->graph->value_count)
        cause = trace->causes[cause];
    return cause == value ? 0 : cause;
}
