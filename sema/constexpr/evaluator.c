/* Starts and ends an evaluation, and keeps its stack and its count of steps. */
#include "sema/constexpr/evaluator.h"

#include "sema/constexpr/constexpr.h"

void evaluation_fail(Evaluator *e, Span span, const char *reason, const Name *name)
{
    if (e->diag)
        diag_note(e->checker->ctx, e->diag, span, reason, name);
    longjmp(e->failure, 1);
}

void evaluation_count_steps(Evaluator *e, uint32_t count, Span span)
{
    if (count > LIMIT_CONSTEXPR_STEPS - e->step_count)
        evaluation_fail(e, span, "the evaluation takes too many steps; does it never end?", NULL);
    e->step_count += count;
}

Bits *evaluation_take(Evaluator *e, uint32_t count, Span span)
{
    evaluation_count_steps(e, count, span);
    Context *ctx = e->checker->ctx;
    StackTop *top = &e->top;
    while (count > top->chunk->size - top->used) {
        StackChunk *chunk = top->chunk;
        if (!chunk->next) {
            chunk->next = NEW_WRITE_ONCE(ctx, StackChunk);
            chunk->next->size = max_u32(2 * chunk->size, count);
            chunk->next->cells = arena_take_write_once(ctx, chunk->next->size * sizeof(Bits));
        }
        top->chunk = chunk->next;
        top->used = 0;
    }
    top->used += count;
    return memset(top->chunk->cells + top->used - count, 0, count * sizeof(Bits));
}

/* Returns the constant, or NULL after a failure. */
static NOINLINE Expr *try_evaluation(Evaluator *e, const Expr *expr)
{
    if (setjmp(e->failure))
        return NULL;
    const Bits *value = evaluate_expr(e, expr);
    Bits *kept;
    Expr *constant = expr_new_constant(e->checker, expr->type, expr->span, &kept);
    memcpy(kept, value, expr->type->scalar_count * sizeof(Bits));
    return constant;
}

/* Returns the constant, an error if a body has one, or NULL. */
static Expr *evaluate(Checker *checker, const Expr *expr, Diag *diag)
{
    Bits cells[128];
    StackChunk first = {NULL, cells, COUNT_OF(cells)};
    Evaluator e = {.checker = checker, .top = {&first, 0, NULL}, .diag = diag};
    Expr *constant = try_evaluation(&e, expr);
    checker->constexpr_step_count += e.step_count;
    if (checker->constexpr_step_count > LIMIT_ALL_CONSTEXPR_STEPS)
        diag_fatal(checker->ctx, expr->span, DIAG_LIMIT,
                   "calls to 'constexpr' functions take more than %u steps together",
                   (unsigned)LIMIT_ALL_CONSTEXPR_STEPS);
    return e.met_error ? expr_error(checker, expr->span) : constant;
}

/* An object without data is known too, so that a method can be called on any. */
static bool argument_is_known(const Expr *argument)
{
    return constant_value(argument) ||
           (argument->kind == EXPR_VARIABLE && !argument->type->scalar_count &&
            argument->type->kind == TYPE_STRUCT);
}

Expr *fold_constexpr_call(Checker *checker, Expr *call)
{
    for (uint32_t i = 0; i < call->argument_count; i++) {
        if (!argument_is_known(call->arguments[i]))
            return call;
    }
    if (!call->type->scalar_count || !type_can_be_constant(checker, call->type))
        return call;
    Expr *constant = evaluate(checker, call, NULL);
    return constant ? constant : call;
}

void note_why_not_constant(Checker *checker, Diag *diag, const Expr *expr)
{
    if (diag)
        evaluate(checker, expr, diag);
}
