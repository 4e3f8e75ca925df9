/* Builds names, types, expressions and statements for the grammar's actions. */
#ifndef HLSLC_PARSER_BUILD_EXPR_H
#define HLSLC_PARSER_BUILD_EXPR_H

#include "parser/state.h"

/* Names and types */

static inline AstName *ast_name(Parser *p, Name *word, Span span)
{
    AstName *name = pool_take(p->ctx, &p->nodes, sizeof *name);
    *name = (AstName){.name = word, .span = span};
    return name;
}

AstName *ast_template_name(Parser *p, Name *word, Span span, AstTemplateArgument *arguments);

/* A NULL qualifier stands for a leading `::`. */
AstName *ast_qualify(AstName *qualifier, AstName *name);

/* Notes the path before a `::`, in which the next name is looked up. */
static inline AstName *ast_qualifier(Parser *p, AstName *path)
{
    if (path)
        path->is_unresolved = p->input->pending_uses != p->input->pending_uses_before_path;
    p->input->has_qualifier = true;
    return p->input->qualifier = path;
}

AstTemplateArgument *ast_template_argument(Parser *p, AstType *type, AstExpr *value);
/* `result(parameters)` as a template's argument. */
COLD AstTemplateArgument *ast_function_type(Parser *p, Span span, AstType *result,
                                            AstTemplateArgument *parameters);
AstTemplateArgument *ast_value_argument(Parser *p, AstExpr *value);
AstDimension *ast_dimension(Parser *p, Span span, AstExpr *length);
AstType *ast_type(Parser *p, Span span, AstName *name);
AstType *ast_modify(Span span, AstType *type, Modifiers modifiers);
AstType *ast_modify_after(Parser *p, Span word, AstType *type, Modifiers modifiers);

/* A type that stands without a declarator. */
AstType *ast_abstract_type(Parser *p, Span span, AstType *type, AstDimension *dimensions);

/* Expressions */

static inline AstExpr *ast_expr(Parser *p, AstExprKind kind, Span span)
{
    AstExpr *expr = POOL_NEW(p->ctx, &p->nodes, AstExpr);
    expr->kind = (uint8_t)kind;
    expr->span = span;
    return expr;
}

static inline AstExpr *ast_name_expr(Parser *p, Span span, AstName *name)
{
    AstExpr *expr = ast_expr(p, AST_NAME, span);
    expr->name = name;
    return expr;
}

static inline AstExpr *ast_operation(Parser *p, AstExprKind kind, Span span, Span operator_span,
                                     Operator op, AstExpr *left, AstExpr *right)
{
    AstExpr *expr = pool_take(p->ctx, &p->nodes, sizeof *expr);
    *expr = (AstExpr){.kind = (uint8_t)kind,
                      .op = (uint8_t)op,
                      .span = span,
                      .operator_span = operator_span,
                      .left = left,
                      .right = right};
    return expr;
}

/* Counts a prefix operator against LIMIT_NESTING until ast_prefix completes it. */
void ast_begin_prefix(Parser *p);

/* These take the operator as the classifier names its token. */
AstExpr *ast_prefix(Parser *p, Span span, Span operator_span, Operator op, AstExpr *operand);
AstExpr *ast_postfix(Parser *p, Span span, Span operator_span, Operator op, AstExpr *operand);

AstExpr *ast_parens(Parser *p, Span span, Span opening, AstExpr *inner);
AstExpr *ast_member(Parser *p, Span span, Span dot, AstExpr *object, AstName *member);

/* Reports it, and gives an error node. */
AstExpr *ast_arrow(Parser *p, Span span, Span arrow);

AstExpr *ast_conditional(Parser *p, Span span, Span question, AstExpr *condition, AstExpr *then,
                         AstExpr *otherwise);

/* AST_CAST or AST_SIZEOF. */
AstExpr *ast_typed(Parser *p, AstExprKind kind, Span span, Span opening, AstType *type,
                   AstExpr *operand);

/* Makes an AST_LIST, which ast_call or ast_construct may then turn into their own node. */
AstExpr *ast_list(Parser *p, Span span, Span opening, AstExpr *items);
AstExpr *ast_call(Span span, AstExpr *callee, AstExpr *list);
AstExpr *ast_construct(Span span, AstType *type, AstExpr *list);

/* A list without its closing bracket. It ends in an error, so that nothing counts its items. */
AstExpr *ast_broken_list(Parser *p, Span span, Span opening, ExprChain items);

/* Statements */

static inline AstStmt *ast_stmt(Parser *p, AstStmtKind kind, Span span, AstExpr *expr)
{
    AstStmt *stmt = POOL_NEW(p->ctx, &p->nodes, AstStmt);
    stmt->kind = kind;
    stmt->span = span;
    stmt->expr = expr;
    return stmt;
}

/* Completes a statement of which only the head was known. */
static inline AstStmt *ast_finish_stmt(AstStmt *stmt, AstStmtKind kind, Span span, AstStmt *body)
{
    stmt->kind = kind;
    stmt->span = span;
    stmt->body = body;
    return stmt;
}

AstStmt *ast_block(Parser *p, Span span, AstStmt *first);
AstStmt *ast_braced_block(Parser *p, const Braces *braces);
AstStmt *ast_declaration_stmt(Parser *p, Span span, AstDecl *decl);
AstStmt *ast_attributed_stmt(Span span, AttributeChain attributes, AstStmt *stmt);
AstStmt *ast_for_head(Parser *p, AstStmt *init, AstStmt *condition, AstExpr *step);

#endif
