/* Follows lowering, and notes the scope and line of the code and the values of variables. */
#include "codegen/debug/notes.h"

#include "codegen/lower/frame.h"

enum {
    MAX_LOOP_VARIABLES = 16,
    MAX_WATCHES = 512, /* in one body, as each statement looks at all of them */
};

Debug *debug_new(Lowering *l)
{
    Debug *d = NEW(l->ctx, Debug);
    d->ctx = l->ctx;
    d->ir = l->ir;
    d->lowering = l;
    return d;
}

DebugBlock *debug_block(Debug *d, const IrBlock *block)
{
    while (d->blocks.count <= block->number)
        ARRAY_PUSH(d->ctx, &d->blocks, (DebugBlock){0});
    return &d->blocks.items[block->number];
}

/* Lines */

static void pause_at(Debug *d, uint32_t offset)
{
    d->pause = (DebugPause){.progress = d->ctx->progress, .block = d->ir->block, .offset = offset};
}

static bool is_paused(const Debug *d)
{
    const DebugPause *pause = &d->pause;
    return pause->block && (pause->is_final || (pause->progress.begin == d->ctx->progress.begin &&
                                                pause->progress.end == d->ctx->progress.end));
}

IrOrigin debug_origin(Debug *d)
{
    const IrBlock *block = d->ir->block;
    /* Code that is put into an earlier block must not make a debugger jump ahead. */
    if (block->has_ended)
        return debug_block(d, block)->exit;
    if (!is_paused(d))
        return (IrOrigin){d->ctx->progress.begin, d->scope};
    return (IrOrigin){block == d->pause.block ? d->pause.offset : 0, d->scope};
}

void debug_note_exit(Debug *d)
{
    IrOrigin origin = debug_origin(d);
    DebugBlock *block = debug_block(d, d->ir->block);
    block->exit = origin;
    block->local_count = d->local_count;
}

void debug_resume_after(Debug *d, const IrBlock *block)
{
    d->scope = debug_block(d, block)->exit.scope;
    d->pause.block = NULL;
}

/* Variables */

static void append_note(DebugBlock *block, DebugNote *note)
{
    note->next = NULL;
    *(block->last ? &block->last->next : &block->first) = note;
    block->last = note;
}

void debug_flatten(Debug *d, const IrBlock *header)
{
    for (const IrBlock *arm = header->next; arm; arm = arm->next) {
        for (DebugNote *note = debug_block(d, arm)->first, *next; note; note = next) {
            next = note->next;
            /* An older local has the arm's value only if the condition holds. */
            if (note->local->number >= debug_block(d, header)->local_count)
                append_note(debug_block(d, header), note);
        }
    }
}

static const DebugNote *add_note(Debug *d, DebugLocal *local, Value value, bool is_pointer)
{
    DebugNote *note = NEW(d->ctx, DebugNote);
    *note = (DebugNote){NULL, local, value, is_pointer, d->ir->nodes.count, debug_origin(d)};
    append_note(debug_block(d, d->ir->block), note);
    return note;
}

static bool is_still_bound(const Debug *d, const DebugWatch *watch)
{
    const Lowering *l = d->lowering;
    return l->bindings[watch->local->variable->id] == watch->binding &&
           !watch->local->scope->is_closed && watch->slot < l->flow->slots.count;
}

static void update_watch(Debug *d, DebugWatch *watch)
{
    Value value = slot_get(d->lowering, watch->slot);
    /* A debugger forgets a note when it leaves the branch or the scope that the note is in. */
    if (watch->note && ir_resolve(d->ir, watch->note->value) == value &&
        watch->noted_in->dominates_current && !watch->note->origin.scope->is_closed)
        return;
    watch->note = add_note(d, watch->local, value, false);
    watch->noted_in = d->ir->block;
}

void debug_note_values(Debug *d)
{
    if (!ir_is_reachable(d->ir))
        return;
    uint32_t kept = d->scope->body->first_watch;
    for (uint32_t i = kept; i < d->watches.count; i++) {
        if (!is_still_bound(d, &d->watches.items[i]))
            continue;
        d->watches.items[kept] = d->watches.items[i];
        update_watch(d, &d->watches.items[kept++]);
    }
    d->watches.count = kept;
}

static DebugLocal *local_new(Debug *d, const Variable *variable, uint32_t member)
{
    DebugLocal *local = NEW(d->ctx, DebugLocal);
    *local = (DebugLocal){variable, member, d->local_count++, d->scope, 0};
    return local;
}

static void bind_local(Debug *d, DebugLocal *local, const Place *binding, const Place *place)
{
    if (place->kind == PLACE_SLOT && d->watches.count - d->scope->body->first_watch < MAX_WATCHES) {
        ARRAY_PUSH(d->ctx, &d->watches, (DebugWatch){local, binding, place->slot, NULL, NULL});
        update_watch(d, &ARRAY_LAST(&d->watches));
    } else if (place->kind == PLACE_MEMORY) {
        add_note(d, local, place->memory.pointer, true);
    } else {
        add_note(d, local, place->kind == PLACE_VALUE ? place->value : 0, false);
    }
}

void debug_bind(Debug *d, const Variable *variable, const Place *place)
{
    if (!variable->name || (variable_is_static(variable) && place->kind == PLACE_MEMORY))
        return;
    if (place->kind != PLACE_SPLIT)
        bind_local(d, local_new(d, variable, IR_WHOLE), place, place);
    for (uint32_t i = 0; place->kind == PLACE_SPLIT && i < part_count(place->type); i++)
        bind_local(d, local_new(d, variable, i), place, place->members[i]);
}

void debug_add_global(Debug *d, const Variable *variable, const Place *place)
{
    if (place->type == variable->type)
        ARRAY_PUSH(d->ctx, &d->globals, (DebugGlobal){variable, place->memory.pointer});
}

/* Scopes */

static DebugScope *open_scope(Debug *d, const Function *function, const Stmt *block)
{
    DebugScope *scope = NEW(d->ctx, DebugScope);
    *scope = (DebugScope){.outer = d->scope,
                          .body = block ? d->scope->body : scope,
                          .function = function,
                          .block = block,
                          .call_offset = d->ctx->progress.begin,
                          .first_watch = d->watches.count};
    return d->scope = scope;
}

static void close_scope(Debug *d)
{
    d->scope->is_closed = true;
    d->scope = d->scope->outer;
}

void debug_begin_function(Debug *d, const Function *function)
{
    d->scope = NULL;
    d->watches.count = 0;
    map_put(d->ctx, &d->function_scopes, d->ir->function, 0, open_scope(d, function, NULL));
    pause_at(d, function->span.begin);
}

void debug_begin_body(Debug *d, const Function *function)
{
    /* Nothing is recursive, so any other function is being inlined. */
    if (d->scope->function != function)
        open_scope(d, function, NULL);
    pause_at(d, function->span.begin);
}

void debug_end_body(Debug *d)
{
    /* Scopes are still open if a loop's initialiser ended the invocation. */
    while (d->scope->block)
        close_scope(d);
    const DebugScope *body = d->scope;
    if (body->outer) {
        d->watches.count = body->first_watch;
        close_scope(d);
        pause_at(d, body->call_offset);
        return;
    }
    /* The function returns at its only `return`, or else at its closing brace. */
    const Stmt *block = body->function->body;
    if (block && !(d->pause.is_return && d->pause.block == d->ir->block))
        pause_at(d, block->span.end - 1);
    d->pause.is_final = true;
}

static bool needs_scope(const Debug *d, const Stmt *stmt)
{
    if ((stmt->kind != STMT_BLOCK && stmt->kind != STMT_SWITCH) || stmt == d->scope->function->body)
        return false;
    const Stmt *inner = stmt->body;
    while (inner && inner->kind != STMT_DECLARATION)
        inner = inner->next;
    return inner;
}

/* The `for` whose initialiser this declaration is, or NULL. It stands before its loop, in the same
 * list. Before HLSL 2021 it has no scope of its own. */
static const Stmt *loop_initialized_by(const Debug *d, const Stmt *declaration)
{
    const Stmt *loop = declaration->next;
    for (int i = 0; i < MAX_LOOP_VARIABLES && loop && loop->kind == STMT_DECLARATION; i++)
        loop = loop->next;
    bool is_inside = loop && loop->kind == STMT_LOOP &&
                     loop->span.begin < declaration->span.begin &&
                     declaration->span.end < loop->span.end;
    return is_inside && d->ctx->options.hlsl_version >= 2021 ? loop : NULL;
}

void debug_begin_statement(Debug *d, const Stmt *stmt)
{
    const Stmt *block = stmt->kind == STMT_DECLARATION ? loop_initialized_by(d, stmt)
                        : needs_scope(d, stmt)         ? stmt
                                                       : NULL;
    if (block && block != d->scope->block)
        open_scope(d, d->scope->function, block);
    if (stmt->kind == STMT_BLOCK) {
        pause_at(d, 0);
        return;
    }
    d->pause.block = NULL;
    debug_note_values(d);
    /* Lowering gives a constant no storage, and no binding until it is used. */
    if (stmt->kind == STMT_DECLARATION && stmt->variable->constant)
        add_note(d, local_new(d, stmt->variable, IR_WHOLE), 0, false);
}

void debug_end_statement(Debug *d, const Stmt *stmt)
{
    if (d->scope->block == stmt)
        close_scope(d);
    if (stmt->kind != STMT_BLOCK) {
        bool is_simple = stmt->kind == STMT_EXPRESSION || stmt->kind == STMT_RETURN;
        pause_at(d, is_simple ? stmt->span.begin : 0);
        d->pause.is_return = stmt->kind == STMT_RETURN;
    }
    debug_note_values(d);
}
