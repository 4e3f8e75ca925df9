/* Blocks, `if`, `switch` and jumps. */
#include "codegen/lower/frame.h"
#include "codegen/stages/stages.h"
#include "codegen/warn/lint.h"

enum {
    /* A longer `else if` chain is laid flat, since SPIR-V limits how deep constructs nest. */
    LONGEST_NESTED_CHAIN = 16,
};

SpvSelectionControlMask selection_control(const Stmt *stmt)
{
    if (attribute_find(stmt->attributes, ATTRIBUTE_BRANCH))
        return SpvSelectionControlDontFlattenMask;
    return attribute_find(stmt->attributes, ATTRIBUTE_FLATTEN) ? SpvSelectionControlFlattenMask
                                                               : SpvSelectionControlMaskNone;
}

static bool lower_before(Lowering *l, const Stmt *stmt, const Stmt *rest);

/* Lowers `stmt`, and then the list `rest`, in a block of their own. */
static void lower_sequence(Lowering *l, const Stmt *stmt, const Stmt *rest)
{
    BlockMark mark = block_enter(l);
    Guards guards = {0};
    while (!lower_before(l, stmt, rest) && rest && guards_pass(l, &guards)) {
        stmt = rest;
        rest = rest->next;
    }
    guards_close(l, &guards);
    block_leave(l, mark);
}

void lower_stmt(Lowering *l, const Stmt *stmt)
{
    lower_sequence(l, stmt, NULL);
}

static void lower_list(Lowering *l, const Stmt *list)
{
    if (list)
        lower_sequence(l, list, list->next);
}

static void lower_flat_chain(Lowering *l, const Stmt *stmt)
{
    Target *chain = target_open_switch(l, 0, SpvSelectionControlMaskNone);
    for (; stmt && stmt->kind == STMT_IF && ir_is_reachable(l->ir); stmt = stmt->otherwise) {
        Branch *branch = branch_begin(l, lower_condition(l, stmt->expr), selection_control(stmt));
        if (branch_then(l, branch)) {
            lower_stmt(l, stmt->body);
            target_jump(l, chain);
        }
        branch_end(l, branch);
    }
    lower_stmt(l, stmt);
    target_close(l, chain);
}

static bool is_long_chain(const Stmt *stmt)
{
    uint32_t length = 0;
    for (; stmt && stmt->kind == STMT_IF && length <= LONGEST_NESTED_CHAIN; stmt = stmt->otherwise)
        length++;
    return length > LONGEST_NESTED_CHAIN;
}

static bool ends_in_jump(Lowering *l, const Stmt *stmt)
{
    while (stmt && stmt->kind == STMT_BLOCK) {
        stmt = stmt->body;
        for (; stmt && stmt->next; stmt = stmt->next)
            count_lowering_step(l);
    }
    return stmt &&
           (stmt->kind == STMT_RETURN || stmt->kind == STMT_BREAK || stmt->kind == STMT_CONTINUE);
}

/* If one arm always jumps to the end of a scope, `rest` joins the other arm and needs no guard.
 * Returns whether it did. */
static bool lower_if(Lowering *l, const Stmt *stmt, const Stmt *rest)
{
    if (is_long_chain(stmt)) {
        lower_flat_chain(l, stmt);
        return false;
    }
    Value condition = lower_condition(l, stmt->expr);
    const Stmt *first = stmt->body, *second = stmt->otherwise;
    if (rest && !ir_is_constant(l->ir, condition) && ends_in_jump(l, second) &&
        !ends_in_jump(l, first)) {
        condition = ir_unary(l->ir, OP_NOT, condition);
        first = stmt->otherwise;
        second = stmt->body;
    }
    Branch *branch = branch_begin(l, condition, selection_control(stmt));
    bool takes_rest = false;
    if (branch_then(l, branch)) {
        lower_stmt(l, first);
        Value is_jumping = rest && ir_is_reachable(l->ir) ? flow_is_jumping(l) : 0;
        takes_rest = is_jumping && ir_is_constant(l->ir, is_jumping);
    }
    if ((second || takes_rest) && branch_else(l, branch))
        lower_sequence(l, second, takes_rest ? rest : NULL);
    branch_end(l, branch);
    return takes_rest;
}

/* The case that a constant selects, or NULL. */
static const Stmt *selected_case(const Stmt *list, Bits selector)
{
    const Stmt *fallback = NULL;
    for (; list; list = list->next) {
        if (list->kind == STMT_CASE && !list->expr)
            fallback = list;
        else if (list->kind == STMT_CASE && list->expr->constant[0] == selector)
            return list;
    }
    return fallback;
}

/* Starts one block for a run of labels, and returns the statement after them. */
static const Stmt *start_case(Lowering *l, const Stmt *label, Target *target)
{
    IrBlock *header = target->header;
    Join entry = {ir_block_new(l->ir), {0}};
    join_branch(l, &entry, &target->region);
    region_rewind(l, &target->region);
    join_add_edge(l, &entry, &target->region, header);
    ir_add_edge(l->ir, header, entry.block);
    for (; label && label->kind == STMT_CASE; label = label->next) {
        if (label->expr)
            ARRAY_PUSH(l->ctx, &header->cases, (IrCase){lower_expr(l, label->expr), entry.block});
        else
            header->targets[0] = entry.block;
    }
    join_start(l, &entry, &target->region);
    return label;
}

static void lower_cases(Lowering *l, const Stmt *list, Target *target)
{
    while (list) {
        if (list->kind == STMT_CASE) {
            list = start_case(l, list, target);
        } else {
            lower_before(l, list, NULL);
            list = list->next;
        }
    }
    if (target->header->targets[0])
        return;
    join_branch(l, &target->exit, &target->region);
    region_rewind(l, &target->region);
    target->header->targets[0] = target->exit.block;
    join_add_edge(l, &target->exit, &target->region, target->header);
    ir_add_edge(l->ir, target->header, target->exit.block);
}

void lower_switch(Lowering *l, const Stmt *stmt)
{
    Value selector = lower_condition(l, stmt->expr);
    for (const Stmt *inner = stmt->body; inner; inner = inner->next) {
        count_lowering_step(l);
        const Variable *variable = inner->kind == STMT_DECLARATION ? inner->variable : NULL;
        if (variable && variable->storage == STORAGE_LOCAL && !variable->constant)
            variable_bind(l, variable, variable_storage(l, variable, 0));
    }
    bool is_constant = ir_is_constant(l->ir, selector);
    Jumps outer = l->frame->jumps;
    Target *target = target_open_switch(l, is_constant ? 0 : selector, selection_control(stmt));
    l->frame->jumps.break_target = target;
    if (is_constant)
        lower_list(l, selected_case(stmt->body, ir_bits(l->ir, selector, 0)));
    else
        lower_cases(l, stmt->body, target);
    l->frame->jumps = outer;
    target_close(l, target);
}

static void lower_return(Lowering *l, const Stmt *stmt)
{
    Frame *frame = l->frame;
    Value value = stmt->expr ? lower_expr(l, stmt->expr) : 0;
    /* A result that meets no other may stay deferred. */
    if (value && frame->result && !frame->return_target)
        frame->result = place_of_value(l, frame->result->type, value);
    else if (value && frame->result)
        place_store(l, frame->result, value);
    if (frame->return_target)
        target_jump(l, frame->return_target);
}

static void lower_continue(Lowering *l)
{
    Target *target = l->frame->jumps.continue_target;
    if (target->repeat.block)
        join_branch(l, &target->repeat, &target->region);
    else
        target_jump(l, target);
}

/* Lowers a statement, which may be NULL. Returns whether that took care of `rest` too. */
static bool lower_before(Lowering *l, const Stmt *stmt, const Stmt *rest)
{
    if (!stmt || !ir_is_reachable(l->ir))
        return false;
    l->ctx->progress = stmt->span;
    count_lowering_step(l);
    context_check_stack(l->ctx, stmt->span);
    if (UNLIKELY(l->ir->debug))
        debug_begin_statement(l->ir->debug, stmt);
    BlockMark mark = block_enter(l);
    bool took_rest = false;
    switch (stmt->kind) {
    case STMT_DECLARATION: lower_declaration(l, stmt->variable); return false;
    case STMT_EXPRESSION: lower_expr(l, stmt->expr); break;
    case STMT_BLOCK: lower_list(l, stmt->body); break;
    case STMT_IF: took_rest = lower_if(l, stmt, rest); break;
    case STMT_SWITCH: lower_switch(l, stmt); break;
    case STMT_LOOP:
    case STMT_DO: lower_loop(l, stmt); break;
    case STMT_BREAK: target_jump(l, l->frame->jumps.break_target); break;
    case STMT_CONTINUE: lower_continue(l); break;
    case STMT_DISCARD: lower_discard(l); break;
    case STMT_RETURN: lower_return(l, stmt); break;
    case STMT_CASE: break;
    }
    block_leave(l, mark);
    if (UNLIKELY(l->ir->debug))
        debug_end_statement(l->ir->debug, stmt);
    return took_rest;
}
