/* Loops, with a phi for each part of each variable that they may assign; and unrolling. */
#include "codegen/ir/uniformity.h"
#include "codegen/lower/frame.h"
#include "codegen/warn/lint.h"

enum {
    UNROLL_BUDGET = 1 << 17,          /* nodes for all the steps of one loop */
    OPTIONAL_UNROLL_BUDGET = 192,     /* the same for a loop that may be left to the driver */
    EXPANDED_UNROLL_BUDGET = 1 << 19, /* the first, with what is inlined and unrolled inside */
    MAX_UNCOUNTED_STEPS = 64,
};

/* A slot's value at the top of each step: a phi, or a composite of them. */
typedef struct Carried {
    uint32_t slot;
    Value value;
    bool with_objects;
} Carried;

typedef struct Loop {
    ARRAY(Carried) carried;
    IrBlock *header;
    Target *target;
} Loop;

static void carry_slot(Lowering *l, Loop *loop, uint32_t slot, bool with_objects)
{
    /* The position may be left over from another loop, so it is checked. */
    uint32_t *position = &l->flow->slots.items[slot].carried_at;
    if (*position >= loop->carried.count || loop->carried.items[*position].slot != slot) {
        *position = loop->carried.count;
        ARRAY_PUSH(l->ctx, &loop->carried, (Carried){slot, 0, false});
    }
    loop->carried.items[*position].with_objects |= with_objects;
}

static void carry_place(Lowering *l, Loop *loop, const Place *place, bool with_objects)
{
    if (place && place_root(place)->kind == PLACE_SLOT)
        carry_slot(l, loop, place_root(place)->slot, with_objects);
    for (uint32_t i = 0; place && place->kind == PLACE_SPLIT && i < part_count(place->type); i++)
        carry_place(l, loop, place->members[i], with_objects);
}

/* A callee's own variables are not bound yet, and so are passed over. */
static void carry_writes(Lowering *l, Loop *loop, const Summary *summary, uint32_t first,
                         uint32_t end)
{
    for (uint32_t i = first; i < end; i++) {
        const Write *write = &summary->writes.items[i];
        if (!write->variable || !(write->usage & USE_ASSIGNED))
            continue;
        carry_place(l, loop, l->bindings[write->variable->id], write->usage & USE_OBJECT_ASSIGNED);
        if (write->variable->storage == STORAGE_STATIC_LOCAL)
            carry_place(l, loop, static_guard(l, write->variable), false);
    }
}

static void find_carried_slots(Lowering *l, Loop *loop, const LoopSummary *facts)
{
    carry_writes(l, loop, facts->whole, facts->first_write, facts->end_write);
    CallSearch search = call_search_begin(l->summaries);
    for (uint32_t i = facts->first_call; i < facts->end_call; i++)
        call_search_add(&search, facts->whole->calls.items[i].callee);
    for (uint32_t i = 0; i < search.found.count; i++) {
        const Summary *callee = search.found.items[i];
        /* The statics of a function that stays one are in memory. */
        if (!(callee->effects & EFFECT_WRITES_STATICS) ||
            l->plan->functions[callee->number].is_called)
            continue;
        count_lowering_step(l);
        carry_writes(l, loop, callee, 0, callee->writes.count);
        call_search_add_callees(&search, callee);
    }
}

static bool is_carried(const Type *type, bool with_objects)
{
    return (with_objects || !type_is_handle(type)) &&
           (type->scalar_count || type->kind != TYPE_STRUCT);
}

/* Runs before the header, where the initial parts must be computed. The composites that hold the
 * phis are built afterwards, so this lists the phis in order. */
typedef ARRAY(Value) Leaves;

static void open_phis(Lowering *l, IrBlock *header, const Type *type, Value value,
                      bool with_objects, Leaves *leaves)
{
    context_check_stack(l->ctx, l->ctx->progress);
    uint32_t count = merged_part_count(l, type);
    if (!is_carried(type, with_objects)) {
        ARRAY_PUSH(l->ctx, leaves, value);
    } else if (!count) {
        Value phi = ir_phi(l->ir, header, IR_LIST(value_materialize(l, value, type), 0));
        ARRAY_PUSH(l->ctx, leaves, with_precision_of(l, type, phi));
    } else {
        for (uint32_t i = 0; i < count; i++)
            open_phis(l, header, merged_part_type(type, i), value_part(l, value, type, i),
                      with_objects, leaves);
    }
}

static Value gather_phis(Lowering *l, const Type *type, bool with_objects, const Value **leaf)
{
    uint32_t count = merged_part_count(l, type);
    if (!count || !is_carried(type, with_objects))
        return *(*leaf)++;
    Value *parts = parts_new(l, count);
    for (uint32_t i = 0; i < count; i++)
        parts[i] = gather_phis(l, merged_part_type(type, i), with_objects, leaf);
    if (type_is_handle(type))
        ir_note_chosen_index(l->ir, parts[1]);
    return ir_construct(l->ir, lower_type(l, type), parts, count);
}

static void close_phis(Lowering *l, const Type *type, Value phis, Value value, bool with_objects)
{
    uint32_t count = merged_part_count(l, type);
    if (!is_carried(type, with_objects))
        return;
    if (!count)
        ir_node(l->ir, phis)->operands[1] = value_materialize(l, value, type);
    for (uint32_t i = 0; i < count; i++)
        close_phis(l, merged_part_type(type, i), ir_extract(l->ir, phis, i),
                   value_part(l, value, type, i), with_objects);
}

static const Type *carried_type(const Lowering *l, const Carried *carried)
{
    return l->flow->slots.items[carried->slot].type;
}

static void loop_open(Lowering *l, Loop *loop, SpvLoopControlMask control)
{
    Ir *ir = l->ir;
    loop->header = ir_block_new(ir);
    Leaves leaves = {0};
    for (uint32_t i = 0; i < loop->carried.count; i++) {
        const Carried *carried = &loop->carried.items[i];
        open_phis(l, loop->header, carried_type(l, carried), slot_get(l, carried->slot),
                  carried->with_objects, &leaves);
    }
    ir_branch(ir, loop->header);
    ir_block_start(ir, loop->header);
    const Value *leaf = leaves.items;
    for (uint32_t i = 0; i < loop->carried.count; i++) {
        Carried *carried = &loop->carried.items[i];
        carried->value = gather_phis(l, carried_type(l, carried), carried->with_objects, &leaf);
        slot_set(l, carried->slot, carried->value);
    }
    loop->target = target_open_loop(l, control);
}

/* Leaves the loop unless `condition` holds, and otherwise goes to `next`. */
static void loop_test(Lowering *l, const Loop *loop, Value condition, IrBlock *next)
{
    Target *target = loop->target;
    join_add_edge(l, &target->exit, &target->region, l->ir->block);
    ir_branch_if(l->ir, condition, next, target->exit.block);
}

static void loop_while(Lowering *l, const Loop *loop, Value condition)
{
    if (ir_is_constant(l->ir, condition)) {
        if (!ir_bits(l->ir, condition, 0))
            target_jump(l, loop->target);
        return;
    }
    IrBlock *body = ir_block_new(l->ir);
    loop_test(l, loop, condition, body);
    ir_block_start(l->ir, body);
}

static void loop_continue(Lowering *l, const Loop *loop)
{
    Target *target = loop->target;
    join_branch(l, &target->repeat, &target->region);
    join_start(l, &target->repeat, &target->region);
}

/* Takes the back edge if `condition` holds, or for 0 always. */
static void loop_close(Lowering *l, Loop *loop, Value condition)
{
    Ir *ir = l->ir;
    IrBlock *header = loop->header;
    IrBlock *continue_target = loop->target->repeat.block;
    bool repeats = ir_is_reachable(ir);
    for (uint32_t i = 0; i < loop->carried.count; i++) {
        const Carried *carried = &loop->carried.items[i];
        close_phis(l, carried_type(l, carried), carried->value,
                   repeats ? slot_get(l, carried->slot) : carried->value, carried->with_objects);
    }
    if (repeats && condition) {
        loop_test(l, loop, condition, header);
    } else if (repeats) {
        ir_branch(ir, header);
    } else {
        continue_target->exit = SpvOpBranch;
        continue_target->targets[0] = header;
        ARRAY_PUSH(l->ctx, &header->predecessors, continue_target);
    }
    for (Value phi = header->phis; phi; phi = ir_node(ir, phi)->next)
        ir_phi_simplify(ir, phi);
    target_close(l, loop->target);
}

void lower_counted_loop(Lowering *l, Value count, void (*body)(Lowering *, Value, const void *),
                        const void *data)
{
    Ir *ir = l->ir;
    count = ir_convert(ir, count, SCALAR_UINT);
    uint32_t counter = slot_new(l, type_scalar(SCALAR_UINT), ir_uint(ir, 0));
    Loop loop = {0};
    ARRAY_PUSH(l->ctx, &loop.carried, (Carried){counter, 0, false});
    loop_open(l, &loop, SpvLoopControlMaskNone);
    Value index = slot_get(l, counter);
    loop_while(l, &loop, ir_binary(ir, OP_LESS, index, count));
    body(l, index, data);
    loop_continue(l, &loop);
    slot_set(l, counter, ir_binary(ir, OP_ADD, index, ir_uint(ir, 1)));
    loop_close(l, &loop, 0);
    l->flow->slots.count = counter;
}

static void lower_loop_body(Lowering *l, const Stmt *body, Jumps jumps)
{
    Jumps outer = l->frame->jumps;
    l->frame->jumps = jumps;
    lower_stmt(l, body);
    l->frame->jumps = outer;
}

/* The body and then the step, where `continue` leaves a scope and `break` leaves `whole`. Returns
 * whether the loop may go on, under `guards`. */
static bool lower_body_and_step(Lowering *l, const Stmt *stmt, const LoopSummary *facts,
                                Target *whole, Guards *guards)
{
    Target *step = facts->has_continue ? target_open_scope(l, facts->jump_count) : NULL;
    lower_loop_body(l, stmt->body, (Jumps){whole, step});
    if (step)
        target_close(l, step);
    if (!guards_pass(l, guards))
        return false;
    if (stmt->kind == STMT_LOOP && stmt->step)
        lower_discarded(l, stmt->step);
    return true;
}

static SpvLoopControlMask loop_control(const Stmt *stmt)
{
    if (attribute_find(stmt->attributes, ATTRIBUTE_UNROLL))
        return SpvLoopControlUnrollMask;
    bool stays = attribute_find(stmt->attributes, ATTRIBUTE_LOOP) ||
                 attribute_find(stmt->attributes, ATTRIBUTE_FAST_OPT);
    return stays ? SpvLoopControlDontUnrollMask : SpvLoopControlMaskNone;
}

static void lower_rolled_loop(Lowering *l, const Stmt *stmt, const LoopSummary *facts,
                              SpvLoopControlMask control)
{
    Loop loop = {0};
    find_carried_slots(l, &loop, facts);
    loop_open(l, &loop, control);
    if (UNLIKELY(l->ir->debug))
        debug_note_values(l->ir->debug);
    if (stmt->kind == STMT_LOOP && stmt->expr)
        loop_while(l, &loop, lower_condition(l, stmt->expr));
    /* A call may end the invocation, which nothing in a continue construct may do. */
    if (facts->has_calls_in_tail) {
        Guards none = {0};
        bool goes_on = lower_body_and_step(l, stmt, facts, loop.target, &none);
        assert(!none.count);
        if (goes_on && stmt->kind == STMT_DO)
            loop_while(l, &loop, lower_condition(l, stmt->expr));
        loop_continue(l, &loop);
        loop_close(l, &loop, 0);
        return;
    }
    lower_loop_body(l, stmt->body, (Jumps){loop.target, loop.target});
    loop_continue(l, &loop);
    Value condition = 0;
    if (ir_is_reachable(l->ir) && stmt->kind == STMT_DO)
        condition = lower_condition(l, stmt->expr);
    else if (ir_is_reachable(l->ir) && stmt->step)
        lower_discarded(l, stmt->step);
    loop_close(l, &loop, condition);
}

typedef enum Verdict { VERDICT_FALSE, VERDICT_TRUE, VERDICT_UNKNOWN } Verdict;

/* The condition has no effects, so whatever code this makes is dead. */
static Verdict peek_condition(Lowering *l, const Stmt *stmt, const LoopSummary *facts)
{
    if (!stmt->expr || !facts->has_plain_condition)
        return VERDICT_UNKNOWN;
    Value condition = lower_expr(l, stmt->expr);
    if (!ir_is_constant(l->ir, condition))
        return VERDICT_UNKNOWN;
    return ir_bits(l->ir, condition, 0) ? VERDICT_TRUE : VERDICT_FALSE;
}

/* The effects that unrolling bears on, with those of the callees. */
static uint32_t loop_effects(const LoopSummary *facts)
{
    uint32_t effects = facts->effects;
    for (uint32_t i = facts->first_call; i < facts->end_call; i++)
        effects |= facts->whole->calls.items[i].callee->effects;
    return effects;
}

/* Unrolling is needed where an intrinsic may need a constant, and gains where an index into a value
 * becomes one. Elsewhere the driver, which gets the hint, does as well from a smaller module. */
static uint32_t unroll_budget(const LoopSummary *facts)
{
    uint32_t effects = loop_effects(facts);
    if (effects & EFFECT_NEEDS_FOLDING)
        return UNROLL_BUDGET;
    bool jumps = facts->has_break || facts->has_continue || facts->holds_jumping_loop;
    return (effects & EFFECT_INDEXES_VALUES) && !jumps ? UNROLL_BUDGET : OPTIONAL_UNROLL_BUDGET;
}

/* How many steps to unroll: all, if running the condition and the step alone comes to an end.
 * A loop that goes on past the limit loses its hint, as some drivers would obey it and hang. */
static uint32_t steps_to_unroll(Lowering *l, const Stmt *stmt, const LoopSummary *facts,
                                SpvLoopControlMask *control)
{
    uint32_t limit = min_u32(LIMIT_UNROLL_STEPS, unroll_budget(facts) / (facts->size + 1));
    if (!stmt->expr || stmt->expr->kind == EXPR_CONSTANT)
        return 0;
    if (!facts->has_plain_step)
        return min_u32(limit, MAX_UNCOUNTED_STEPS);
    Region trial;
    region_open(l, &trial);
    uint32_t steps = 0;
    Verdict verdict;
    while ((verdict = peek_condition(l, stmt, facts)) == VERDICT_TRUE &&
           steps++ < LIMIT_UNROLL_STEPS)
        lower_discarded(l, stmt->step);
    region_rewind(l, &trial);
    region_close(l, &trial);
    if (verdict == VERDICT_TRUE)
        *control = SpvLoopControlMaskNone;
    return verdict == VERDICT_FALSE && steps <= limit ? steps : 0;
}

void lower_loop(Lowering *l, const Stmt *stmt)
{
    const LoopSummary *facts = summary_of_loop(l->summaries, stmt);
    bool is_do = stmt->kind == STMT_DO;
    bool runs_once = is_do && stmt->expr->kind == EXPR_CONSTANT && !stmt->expr->constant[0];
    uint32_t steps = runs_once;
    SpvLoopControlMask control = loop_control(stmt);
    if (control == SpvLoopControlUnrollMask && !runs_once)
        steps = steps_to_unroll(l, stmt, facts, &control);
    Verdict verdict = is_do ? VERDICT_TRUE : peek_condition(l, stmt, facts);
    if (is_do && !facts->has_plain_condition)
        steps = 0;

    /* Steps are unrolled while the condition is known; a loop does any that remain. */
    bool may_leave = steps && (facts->has_break || facts->has_return);
    Target *whole = may_leave ? target_open_scope(l, steps + facts->jump_count) : NULL;
    Guards guards = {0};
    uint32_t first_step = l->steps;
    for (uint32_t done = 0; done < steps && verdict == VERDICT_TRUE && ir_is_reachable(l->ir);) {
        verdict = lower_body_and_step(l, stmt, facts, whole, &guards)
                      ? peek_condition(l, stmt, facts)
                      : VERDICT_FALSE;
        /* Only now is it known what the calls and loops inside come to. */
        uint64_t cost = l->steps - first_step;
        done++;
        if ((facts->has_plain_step ? cost * steps / done : cost) > EXPANDED_UNROLL_BUDGET &&
            !(loop_effects(facts) & EFFECT_NEEDS_FOLDING)) {
            control = SpvLoopControlMaskNone;
            break;
        }
    }
    if (verdict != VERDICT_FALSE && ir_is_reachable(l->ir)) {
        bool must_test = is_do && verdict == VERDICT_UNKNOWN;
        Branch *rest =
            branch_begin(l, must_test ? lower_condition(l, stmt->expr) : ir_bool(l->ir, true),
                         SpvSelectionControlMaskNone);
        if (branch_then(l, rest))
            lower_rolled_loop(l, stmt, facts, control);
        branch_end(l, rest);
    }
    guards_close(l, &guards);
    if (whole)
        target_close(l, whole);
}
