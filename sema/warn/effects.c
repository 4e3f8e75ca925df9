/* Side effects in operands of `select`, `and` and `or`, which look as if they could be skipped. */
#include "sema/warn/warn.h"

typedef struct EagerOperand {
    const Expr *operand;
    Span condition;
    const char *intrinsic, *alternative;
} EagerOperand;

void note_eager_operands(Checker *checker, Operator op, Expr *const *arguments, uint32_t count)
{
    if (checker->around.is_unevaluated || checker->ctx->diagnostics.muting.level != MUTE_NOTHING)
        return;
    EagerOperand eager = {NULL, arguments[0]->span, "select", "'?:' or 'if'"};
    if (op != OP_NONE) {
        eager.intrinsic = op == OP_AND ? "and" : "or";
        eager.alternative = op == OP_AND ? "'&&'" : "'||'";
    }
    if (arguments[0]->type->scalar_count > 1)
        eager.alternative = "'if' with 'any' or 'all'";
    for (uint32_t i = 1; i < count; i++) {
        eager.operand = arguments[i];
        ARRAY_PUSH(checker->ctx, &checker->eager_operands, eager);
    }
}

/* A summary assumes the worst of a function without a body, which is no reason to warn. */
static bool has_only_known_calls(Summaries *summaries)
{
    for (uint32_t i = 0; i < summaries->ordered.count; i++) {
        if (!summaries->ordered.items[i]->function->body)
            return false;
    }
    return true;
}

void warn_of_eager_operands(Checker *checker)
{
    Context *ctx = checker->ctx;
    Summaries summaries = {.ctx = ctx, .program = checker->program};
    for (uint32_t i = 0; i < checker->eager_operands.count; i++) {
        const EagerOperand *eager = &checker->eager_operands.items[i];
        if (!expr_has_effect(&summaries, eager->operand))
            continue;
        if (!has_only_known_calls(&summaries)) {
            summaries = (Summaries){.ctx = ctx, .program = checker->program};
            continue;
        }
        Diag *diag = diag_warning(ctx, eager->operand->span, DIAG_UNCONDITIONAL_EFFECT,
                                  "this operand's side effect always happens, as '%s' evaluates "
                                  "all its operands",
                                  eager->intrinsic);
        diag_note(ctx, diag, eager->condition,
                  "this decides only the result; to skip the effect, use %s", eager->alternative);
    }
}
