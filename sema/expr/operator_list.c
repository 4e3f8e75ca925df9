/* What `hlslc --fix` needs to know of each `?:`, `&&` and `||`. One spelling in a macro may have
 * many uses, in many compiles, so scalar uses are listed too and the command decides. */
#include "sema/expr/internal.h"

/* Returns why this use cannot become a call of `intrinsic`, or else adds the edits. */
static const char *add_rewrite_edits(Context *ctx, Diag *diag, const AstExpr *syntax,
                                     const Expr *operand, const char *intrinsic)
{
    const Name *name = name_from(ctx, intrinsic);
    if (name->macro || name->symbol)
        return text_printf(ctx, "the code has a '%s' of its own", intrinsic);
    if (diag->code == DIAG_SKIPPED_EFFECT)
        return "a scalar use of it skips a side effect";
    if (!type_is_arithmetic(operand->type))
        return text_printf(ctx, "one use of it chooses a %T", operand->type);
    add_call_rewrite(ctx, diag, syntax, text_printf(ctx, "%s(", intrinsic));
    return diag->edits.count > 1 ? "" : "a macro or a directive splits its operands";
}

/* The record passes by the flags, pragmas and limits that other diagnostics obey. Its first edit
 * changes nothing, and says where the operator is spelt. */
bool list_operator_use(Checker *checker, const AstExpr *syntax, bool is_vector, const Expr *first,
                       const Expr *second)
{
    Context *ctx = checker->ctx;
    if (!is_listing_for_fix(ctx))
        return false;
    if (ctx->diagnostics.muting.level != MUTE_NOTHING || expr_is_error(first))
        return true;
    bool is_choice = syntax->kind == AST_CONDITIONAL;
    Diag *diag = NEW(ctx, Diag);
    diag->span = syntax->operator_span;
    diag->code = is_vector ? DIAG_VECTOR_CONDITION
                 : expr_has_effect(&checker->early_summaries, first) ||
                         expr_has_effect(&checker->early_summaries, second)
                     ? DIAG_SKIPPED_EFFECT
                     : DIAG_SCALAR_CONDITION;
    diag_edit(ctx, diag, diag->span, is_choice ? "?" : operator_spelling(syntax->op));
    diag->message = add_rewrite_edits(ctx, diag, syntax, first,
                                      is_choice              ? "select"
                                      : syntax->op == OP_AND ? "and"
                                                             : "or");
    ARRAY_PUSH(ctx, &ctx->diagnostics.list, diag);
    return true;
}
