/* The front end's warnings of code that is valid but unlikely to be meant; see docs/warnings.md. */
#ifndef HLSLC_SEMA_WARN_WARN_H
#define HLSLC_SEMA_WARN_WARN_H

#include "sema/decl/checker.h"

/* slips.c. The inline functions keep ordinary code from paying for a call. */

COLD void warn_of_assigning_condition(Context *ctx, const AstExpr *condition);
COLD void warn_of_empty_body(Context *ctx, const AstStmt *syntax);

/* For the parentheses and the body of an `if`, a loop or a switch. */
static inline void warn_of_header(Context *ctx, const AstStmt *syntax)
{
    if (UNLIKELY(syntax->expr && syntax->expr->kind == AST_ASSIGN) && syntax->kind != AST_SWITCH)
        warn_of_assigning_condition(ctx, syntax->expr);
    if (UNLIKELY(syntax->body && syntax->body->kind == AST_EMPTY))
        warn_of_empty_body(ctx, syntax);
}

/* For an expression that is evaluated only for its effects. */
void warn_if_unused(Context *ctx, const AstExpr *syntax, const Expr *expr);

/* For a shift, a bitwise operator or `?:`. */
void warn_of_precedence(Context *ctx, const AstExpr *syntax);

/* For a constant float that becomes an integer without a cast. */
COLD void warn_if_fraction_is_lost(Context *ctx, Scalar from, Bits value, Scalar to, Span span);

/* unset/unset.c */

/* For the function whose body has just been checked without error. */
void warn_of_unset_variables(Checker *checker, const Function *function);

COLD void warn_if_read_by_initializer(Checker *checker, const Variable *variable);

/* unset/outputs.c */

COLD void warn_of_entry_outputs(Checker *checker, const EntryPoint *entry);

/* effects.c */

/* Keeps the arguments of `and`, `or`, or for OP_NONE `select`, until all functions have bodies. */
COLD void note_eager_operands(Checker *checker, Operator op, Expr *const *arguments,
                              uint32_t count);
COLD void warn_of_eager_operands(Checker *checker);

/* glsl.c */

/* If the undeclared name is one of GLSL's, says what HLSL has in its place and returns true. */
COLD bool suggest_for_glsl_name(Context *ctx, Diag *diag, const AstName *name);

#endif
