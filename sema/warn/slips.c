/* Slips of the pen, which one statement or operator shows by itself. */
#include "sema/intrinsics/row.h"
#include "sema/warn/warn.h"

static const AstExpr *inside_parentheses(const AstExpr *syntax)
{
    while (syntax->kind == AST_PARENS)
        syntax = syntax->left;
    return syntax;
}

static void guess_edit(Context *ctx, Diag *diag, Span span, const char *replacement)
{
    diag_edit(ctx, diag, span, replacement);
    if (diag)
        diag->edits_are_guess = true;
}

void warn_of_assigning_condition(Context *ctx, const AstExpr *condition)
{
    if (condition->op != OP_NONE && condition->op != OP_BIT_OR)
        return;
    const char *meant = condition->op == OP_NONE ? "==" : "!=";
    Diag *diag = diag_warning(ctx, condition->operator_span, DIAG_PARENTHESES,
                              "this condition assigns; write '%s' to compare, or put the "
                              "assignment in parentheses of its own",
                              meant);
    guess_edit(ctx, diag, condition->operator_span, meant);
}

/* Empty bodies */

/* Whether the code after a loop's `;` is laid out as its body: in braces, or indented further. */
static bool body_seems_to_follow(Context *ctx, const AstStmt *loop, const char *after)
{
    const char *next = after + strspn(after, " \t\r\n");
    while (next[0] == '/' && next[1] == '/') {
        next += strcspn(next, "\n");
        next += strspn(next, " \t\r\n");
    }
    const char *line = next;
    while (line > after && line[-1] != '\n')
        line--;
    if (*next == '{')
        return true;
    return line > after && !strchr("}/#", *next) &&
           (uint32_t)(next - line) >= source_position(ctx, loop->span.begin).column;
}

/* A `;` is taken to be meant if it has a line of its own, or follows a macro that is empty. */
void warn_of_empty_body(Context *ctx, const AstStmt *syntax)
{
    const AstExpr *last = syntax->step ? syntax->step : syntax->expr;
    if (!last || syntax->kind == AST_DO || (syntax->kind == AST_IF && syntax->otherwise))
        return;
    FileRange header = source_range(ctx, last->span);
    FileRange body = source_range(ctx, syntax->body->span);
    if (!body.file || body.touches_macro || header.file != body.file ||
        header.end + strspn(body.file->text + header.end, " \t);") < body.end)
        return;
    bool is_loop = syntax->kind == AST_FOR || syntax->kind == AST_WHILE;
    if (is_loop && !body_seems_to_follow(ctx, syntax, body.file->text + body.end))
        return;
    Diag *diag = diag_warning(ctx, syntax->body->span, DIAG_EMPTY_BODY,
                              "this ';' is the whole body of the %s; write '{}' if that is meant",
                              is_loop                  ? "loop"
                              : syntax->kind == AST_IF ? "'if'"
                                                       : "'switch'");
    guess_edit(ctx, diag, syntax->body->span, "");
}

/* Unused values */

/* Whether the last thing that the expression does is to compute a value. */
static bool only_computes(Context *ctx, const Expr *expr)
{
    context_check_stack(ctx, expr->span);
    if (expr->type->kind <= TYPE_VOID)
        return false;
    switch (expr->kind) {
    case EXPR_ASSIGN:
    case EXPR_INCREMENT:
    case EXPR_CALL: return false;
    case EXPR_INTRINSIC:
        return !expr->out_arguments && !(intrinsic_traits(expr->intrinsic) & TRAIT_CHANGES);
    case EXPR_CONVERT: return only_computes(ctx, expr->left);
    case EXPR_BINARY: return expr->op < OP_AND || only_computes(ctx, expr->right);
    case EXPR_SHORT_CIRCUIT:
    case EXPR_COMMA: return only_computes(ctx, expr->right);
    case EXPR_CONDITIONAL:
    case EXPR_SELECT: return only_computes(ctx, expr->right) && only_computes(ctx, expr->extra);
    default: return true;
    }
}

static bool result_must_be_used(const Expr *call)
{
    const Type *type = call->type;
    return type->kind > TYPE_VOID &&
           (attribute_find(call->function->attributes, ATTRIBUTE_NO_DISCARD) ||
            ((type->kind == TYPE_STRUCT || type->kind == TYPE_ENUM) &&
             attribute_find(type->record->attributes, ATTRIBUTE_NO_DISCARD)));
}

void warn_if_unused(Context *ctx, const AstExpr *syntax, const Expr *expr)
{
    if (expr->kind == EXPR_CALL && result_must_be_used(expr))
        diag_warning(ctx, syntax->span, DIAG_UNUSED_RESULT,
                     "the result of %N is marked 'nodiscard', but is not used",
                     expr->function->name);
    /* A macro that gives a value may serve as a statement too. */
    Span outermost = syntax->kind == AST_BINARY ? syntax->operator_span : syntax->span;
    if (!only_computes(ctx, expr) || source_expansion_at(ctx, outermost.begin))
        return;
    syntax = inside_parentheses(syntax);
    if (syntax->kind == AST_BINARY && operator_compares(syntax->op)) {
        Diag *diag = diag_warning(ctx, syntax->operator_span, DIAG_UNUSED_COMPARISON,
                                  "the result of this comparison is not used%s",
                                  syntax->op == OP_EQUAL ? "; write '=' to assign" : "");
        if (syntax->op == OP_EQUAL)
            guess_edit(ctx, diag, syntax->operator_span, "=");
    } else if (syntax->kind == AST_CALL && syntax->left->kind == AST_NAME) {
        diag_warning(ctx, syntax->span, DIAG_UNUSED_VALUE,
                     "the result of %N is not used, and it does not change its arguments",
                     syntax->left->name->name);
    } else {
        diag_warning(ctx, syntax->span, DIAG_UNUSED_VALUE, "this value is not used");
    }
}

/* Precedence */

static bool is_binary_among(const AstExpr *syntax, Operator first, Operator last)
{
    return syntax->kind == AST_BINARY && syntax->op >= first && syntax->op <= last;
}

/* `inner` is the operand that is evaluated first. The edit makes it wait for `outer`. */
static COLD void report_precedence(Context *ctx, DiagCode code, const AstExpr *outer,
                                   const AstExpr *inner)
{
    bool is_choice = outer->kind == AST_CONDITIONAL;
    Diag *diag =
        diag_warning(ctx, outer->operator_span, code,
                     "'%s' is evaluated before '%s'; add parentheses to say which is meant",
                     operator_spelling(inner->op), is_choice ? "?:" : operator_spelling(outer->op));
    Span first = inner == outer->left ? inner->right->span : outer->span;
    Span last = inner == outer->left ? outer->span : inner->left->span;
    if (source_range(ctx, span_join(first, last)).touches_macro)
        return;
    guess_edit(ctx, diag, (Span){first.begin, first.begin}, "(");
    guess_edit(ctx, diag, (Span){last.end, last.end}, ")");
}

void warn_of_precedence(Context *ctx, const AstExpr *syntax)
{
    const AstExpr *left = syntax->left, *right = syntax->right;
    if (syntax->kind == AST_CONDITIONAL) {
        if (is_binary_among(left, OP_ADD, OP_REMAINDER) &&
            is_binary_among(inside_parentheses(left->right), OP_LESS, OP_OR))
            report_precedence(ctx, DIAG_PARENTHESES, syntax, left);
    } else if (syntax->op <= OP_SHIFT_RIGHT) {
        const AstExpr *sum = is_binary_among(left, OP_ADD, OP_SUBTRACT) ? left : right;
        if (is_binary_among(sum, OP_ADD, OP_SUBTRACT))
            report_precedence(ctx, DIAG_SHIFT_PARENTHESES, syntax, sum);
    } else {
        /* `a < b & c < d & e < f` is a chain of comparisons that does not short-circuit. */
        bool is_left = is_binary_among(left, OP_LESS, OP_NOT_EQUAL);
        if (is_binary_among(is_left ? left : right, OP_LESS, OP_NOT_EQUAL) &&
            !is_binary_among(is_left ? right : left, OP_BIT_AND, OP_NOT_EQUAL))
            report_precedence(ctx, DIAG_PARENTHESES, syntax, is_left ? left : right);
    }
}

/* Literals */

/* Only a number as it is written counts: a computed constant is often meant to be rounded. */
void warn_if_fraction_is_lost(Context *ctx, Scalar from, Bits value, Scalar to, Span span)
{
    Bits integer = fold_convert(from, to, value);
    if (fold_to_double(from, fold_convert(to, from, integer)) == fold_to_double(from, value))
        return;
    FileRange spelling = source_spelling(ctx, span);
    if (!spelling.file)
        return;
    const char *text = spelling.file->text + spelling.begin;
    uint32_t length = spelling.end - spelling.begin;
    if (strchr("+-.0123456789", *text) && strspn(text, "+-.0123456789eEfFhHlL") >= length)
        diag_warning(ctx, span, DIAG_LITERAL_CONVERSION,
                     scalar_is_signed(to) ? "%.*s becomes %lld as it is converted to %T"
                                          : "%.*s becomes %llu as it is converted to %T",
                     (int)length, text, (long long)integer, type_scalar(to));
}
