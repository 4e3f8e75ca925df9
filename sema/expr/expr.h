/* What expressions offer to declarations and intrinsics. No function here returns NULL for an
 * expression: a failure is reported once and gives one of the error type. */
#ifndef HLSLC_SEMA_EXPR_EXPR_H
#define HLSLC_SEMA_EXPR_EXPR_H

#include "sema/decl/checker.h"

Expr *expr_new(Checker *checker, ExprKind kind, const Type *type, Span span);
Expr **expr_list_new(Checker *checker, uint32_t count);
Expr *expr_error(Checker *checker, Span span);
Expr *expr_constant(Checker *checker, const Type *scalar_type, Bits value, Span span);
Expr *expr_variable(Checker *checker, Variable *variable, Span span);

static inline bool expr_is_error(const Expr *expr)
{
    return expr->type->kind == TYPE_ERROR;
}

/* The result may have a literal type, so it must go on to a conversion or to expr_settle. */
Expr *check_expr(Checker *checker, const AstExpr *syntax);

/* The components that an expression of literal type has on its own. */
Scalar literal_natural_scalar(Checker *checker, const Expr *expr);

/* Gives them to it. Any other expression stays as it is. */
Expr *expr_settle(Checker *checker, Expr *expr);

/* An expression that is wanted only for its type. The functions that it calls need no body. */
Expr *check_unevaluated(Checker *checker, const AstExpr *syntax);

/* An expression evaluated only for its effects. */
Expr *check_discarded(Checker *checker, const AstExpr *syntax);

/* The condition of a statement, as a scalar bool. */
Expr *convert_to_condition(Checker *checker, Expr *expr);

/* An expression or a braced list, as `*type`. An array without a length gets one. */
Expr *check_initializer(Checker *checker, const AstExpr *syntax, const Type **type);

/* Converts as an assignment would, with its warnings and errors. */
Expr *convert_implicitly(Checker *checker, Expr *expr, const Type *type);

/* Warns if an integer is about to lose high bits other than a run of zeros or of ones. */
void warn_if_bits_are_lost(Context *ctx, Bits value, Scalar to, Span span);

/* How bad an implicit conversion is: 0 for none, and larger is worse. */
#define CONVERSION_IMPOSSIBLE UINT64_MAX
uint64_t conversion_cost(Checker *checker, const Type *from, const Type *to);

/* The usual arithmetic conversions. Two literals give a literal. */
Scalar common_scalar(Scalar a, Scalar b);

/* `select(condition, if_true, if_false)`: brings the operands to a common type and shape. */
Expr *check_select(Checker *checker, Expr *condition, Expr *if_true, Expr *if_false, Span span);

/* `and(left, right)` for OP_AND and `or(left, right)` for OP_OR. */
Expr *check_logical(Checker *checker, Operator op, Expr *left, Expr *right, Span span);

/* Passes an argument to an `out` or `inout` parameter of this type, or reports why it cannot. */
bool require_output_argument(Checker *checker, const Expr *argument, const Type *parameter);

/* Returns whether the expression may be written, and reports why if not. */
bool require_assignable(Checker *checker, const Expr *expr);

/* `static_assert(...)` in a block, where it is parsed as a call. The result does nothing. */
Expr *check_assertion_call(Checker *checker, Expr *const *arguments, uint32_t argument_count,
                           Span span);

/* The flattened value, or NULL, without a report, if it is not known at compile time. */
static inline const Bits *constant_value(const Expr *expr)
{
    if (expr->kind == EXPR_CONSTANT)
        return expr->constant;
    if (expr->kind == EXPR_VARIABLE && expr->variable->storage != STORAGE_SPEC_CONSTANT)
        return expr->variable->constant;
    return NULL;
}

/* Whether the compile is a dry run for --fix. */
static inline bool is_listing_for_fix(const Context *ctx)
{
    return UNLIKELY(ctx->options.lists_operators) && ctx->options.syntax_only;
}

/* For such a dry run, as the scope of a `for` loop's header ends. */
COLD void note_loop_variables(Checker *checker, const AstStmt *loop);

/* Whether it is an integer known once specialization constants are; `value` gets the default. */
bool specializable_value(Checker *checker, const Expr *expr, int64_t *value);

/* Checks an integer constant expression. `role` is for the report, as in "an array's length". */
bool check_integer_constant(Checker *checker, const AstExpr *syntax, const char *role,
                            int64_t *value);

#endif
