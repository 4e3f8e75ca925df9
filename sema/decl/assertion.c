/* `static_assert` and `_Static_assert`. */
#include "sema/constexpr/constexpr.h"
#include "sema/decl/decl.h"
#include "sema/expr/expr.h"

static void report_assertion_form(Context *ctx, Span span)
{
    diag_error(ctx, span, DIAG_STATIC_ASSERT,
               "a static assertion takes a condition, and then perhaps a string");
}

static void check_assertion(Checker *checker, Expr *condition, const char *message, Span span)
{
    Context *ctx = checker->ctx;
    condition = convert_to_condition(checker, condition);
    if (expr_is_error(condition))
        return;
    const Bits *value = constant_value(condition);
    if (!value) {
        Diag *diag = diag_error(ctx, condition->span, DIAG_NOT_CONSTANT,
                                "a static assertion must be known at compile time");
        note_why_not_constant(checker, diag, condition);
    } else if (!value[0]) {
        diag_error(ctx, span, DIAG_STATIC_ASSERT, "static assertion failed%s%s",
                   message[0] ? ": " : "", message);
    }
}

/* Before HLSL 202x, `_Static_assert` overlooks arguments that it has no use for. */
void check_static_assert(Checker *checker, const AstDecl *syntax)
{
    const AstExpr *test = syntax->arguments;
    const AstExpr *text = test ? test->next : NULL;
    bool has_message = text && text->kind == AST_STRING;
    bool is_strict =
        syntax->flags & AST_IS_CPP_ASSERTION || checker->ctx->options.hlsl_version > 2021;
    if (is_strict && !(syntax->flags & AST_HAS_ERRORS) &&
        (!test || (text && (!has_message || text->next))))
        report_assertion_form(checker->ctx, syntax->span);
    else if (test)
        check_assertion(checker, check_expr(checker, test), has_message ? text->string : "",
                        syntax->span);
}

Expr *check_assertion_call(Checker *checker, Expr *const *arguments, uint32_t argument_count,
                           Span span)
{
    bool has_message = argument_count == 2 && arguments[1]->kind == EXPR_STRING;
    if (argument_count == 1 || has_message)
        check_assertion(checker, arguments[0], has_message ? arguments[1]->string : "", span);
    else
        report_assertion_form(checker->ctx, span);
    Expr *nothing = expr_new(checker, EXPR_CONVERT, type_void(), span);
    nothing->left = expr_constant(checker, type_scalar(SCALAR_BOOL), true, span);
    return nothing;
}
