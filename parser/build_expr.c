/* Makes the syntax nodes of names, types, expressions and statements. */
#include "parser/build_expr.h"

#include "parser/brackets.h"
#include "parser/build_decl.h"
#include "parser/errors.h"

/* Names and types */

AstName *ast_template_name(Parser *p, Name *word, Span span, AstTemplateArgument *arguments)
{
    AstName *name = ast_name(p, word, span);
    name->arguments = arguments;
    name->has_arguments = true;
    return name;
}

AstName *ast_qualify(AstName *qualifier, AstName *name)
{
    name->qualifier = qualifier;
    name->is_global = !qualifier;
    return name;
}

AstTemplateArgument *ast_template_argument(Parser *p, AstType *type, AstExpr *value)
{
    AstTemplateArgument *argument = POOL_NEW(p->ctx, &p->nodes, AstTemplateArgument);
    argument->type = type;
    argument->value = value;
    return argument;
}

AstTemplateArgument *ast_function_type(Parser *p, Span span, AstType *result,
                                       AstTemplateArgument *parameters)
{
    AstTemplateArgument *first = ast_template_argument(p, result, NULL);
    first->next = parameters;
    AstName *name = ast_template_name(p, name_from(p->ctx, "function type"), span, first);
    return ast_template_argument(p, ast_type(p, span, name), NULL);
}

AstTemplateArgument *ast_value_argument(Parser *p, AstExpr *value)
{
    if (value->kind != AST_CONSTRUCT || value->arguments)
        return ast_template_argument(p, NULL, value);
    AstTemplateArgument *both = ast_function_type(p, value->span, value->type, NULL);
    both->value = value;
    return both;
}

AstDimension *ast_dimension(Parser *p, Span span, AstExpr *length)
{
    AstDimension *dimension = POOL_NEW(p->ctx, &p->nodes, AstDimension);
    dimension->length = length;
    dimension->span = span;
    return dimension;
}

AstType *ast_type(Parser *p, Span span, AstName *name)
{
    AstType *type = POOL_NEW(p->ctx, &p->nodes, AstType);
    type->name = name;
    type->span = span;
    type->packs_rows = p->input->token.packs_rows;
    return type;
}

AstType *ast_modify(Span span, AstType *type, Modifiers modifiers)
{
    type->modifiers |= modifiers;
    type->span = span;
    return type;
}

/* Only the modifiers that come from C may follow the type. */
AstType *ast_modify_after(Parser *p, Span word, AstType *type, Modifiers modifiers)
{
    const Modifiers allowed = MODIFIER(CONST) | MODIFIER(STATIC) | MODIFIER(EXTERN) |
                              MODIFIER(INLINE) | MODIFIER(UNSIGNED) | MODIFIER(CONSTEXPR) |
                              TYPEDEF_MODIFIER;
    if (modifiers & ~allowed)
        parser_error(p, word, "the modifier %N must come before the type", p->input->token.name);
    return ast_modify(span_join(type->span, word), type, modifiers);
}

AstType *ast_abstract_type(Parser *p, Span span, AstType *type, AstDimension *dimensions)
{
    ast_refuse_typedef(p, type);
    type->dimensions = dimensions;
    type->span = span;
    return type;
}

/* Expressions */

void ast_begin_prefix(Parser *p)
{
    if (++p->input->prefix_depth > LIMIT_NESTING)
        parser_nesting_exceeded(p);
}

AstExpr *ast_prefix(Parser *p, Span span, Span operator_span, Operator op, AstExpr *operand)
{
    p->input->prefix_depth -= p->input->prefix_depth > 0;
    if (op == OP_MULTIPLY || op == OP_BIT_AND) {
        parser_error(p, operator_span, "HLSL has no pointers, and so no unary '%s'",
                     operator_spelling(op));
        return ast_expr(p, AST_EXPR_ERROR, span);
    }
    if (op == OP_ADD || op == OP_SUBTRACT)
        op = op == OP_ADD ? OP_PLUS : OP_NEGATE;
    return ast_operation(p, AST_UNARY, span, operator_span, op, operand, NULL);
}

AstExpr *ast_postfix(Parser *p, Span span, Span operator_span, Operator op, AstExpr *operand)
{
    op = op == OP_PRE_INCREMENT ? OP_POST_INCREMENT : OP_POST_DECREMENT;
    return ast_operation(p, AST_UNARY, span, operator_span, op, operand, NULL);
}

AstExpr *ast_parens(Parser *p, Span span, Span opening, AstExpr *inner)
{
    AstExpr *expr = ast_operation(p, AST_PARENS, span, opening, OP_NONE, inner, NULL);
    p->input->last_parens = expr;
    return expr;
}

AstExpr *ast_member(Parser *p, Span span, Span dot, AstExpr *object, AstName *member)
{
    AstExpr *expr = ast_operation(p, AST_MEMBER, span, dot, OP_NONE, object, NULL);
    expr->member = member;
    return expr;
}

AstExpr *ast_arrow(Parser *p, Span span, Span arrow)
{
    parser_error(p, arrow, "HLSL has no pointers; use '.' in place of '->'");
    return ast_expr(p, AST_EXPR_ERROR, span);
}

AstExpr *ast_conditional(Parser *p, Span span, Span question, AstExpr *condition, AstExpr *then,
                         AstExpr *otherwise)
{
    AstExpr *expr = ast_operation(p, AST_CONDITIONAL, span, question, OP_NONE, condition, then);
    expr->otherwise = otherwise;
    return expr;
}

AstExpr *ast_typed(Parser *p, AstExprKind kind, Span span, Span opening, AstType *type,
                   AstExpr *operand)
{
    AstExpr *expr = ast_operation(p, kind, span, opening, OP_NONE, operand, NULL);
    expr->type = type;
    return expr;
}

AstExpr *ast_list(Parser *p, Span span, Span opening, AstExpr *items)
{
    AstExpr *list = ast_operation(p, AST_LIST, span, opening, OP_NONE, NULL, items);
    for (; items; items = items->next)
        list->argument_count++;
    return list;
}

AstExpr *ast_call(Span span, AstExpr *callee, AstExpr *list)
{
    list->kind = AST_CALL;
    list->span = span;
    list->left = callee;
    return list;
}

AstExpr *ast_construct(Span span, AstType *type, AstExpr *list)
{
    list->kind = AST_CONSTRUCT;
    list->span = span;
    list->type = type;
    return list;
}

AstExpr *ast_broken_list(Parser *p, Span span, Span opening, ExprChain items)
{
    if (items->last->kind != AST_EXPR_ERROR)
        items->last->next = ast_expr(p, AST_EXPR_ERROR, (Span){span.end, span.end});
    return ast_list(p, span, opening, items->first);
}

/* Statements */

AstStmt *ast_block(Parser *p, Span span, AstStmt *first)
{
    AstStmt *block = ast_stmt(p, AST_BLOCK, span, NULL);
    block->body = first;
    return block;
}

AstStmt *ast_braced_block(Parser *p, const Braces *braces)
{
    AstStmt *block = ast_stmt(p, AST_BLOCK, braces_span(braces), NULL);
    block->braces = braces;
    return block;
}

/* Returns NULL for a declaration that may stand in a block. */
static const char *describe_non_local(const AstDecl *decl)
{
    const AstDecl *definition = decl->type ? decl->type->definition : NULL;
    if ((decl->flags | (definition ? definition->flags : 0)) &
        (AST_IS_TEMPLATE | AST_IS_INSTANTIATION))
        return "a template";
    if (decl->kind == AST_FUNCTION && (decl->flags & AST_HAS_BODY))
        return "a function";
    if (decl->kind == AST_BUFFER)
        return "a constant buffer";
    return decl->kind == AST_NAMESPACE ? "a namespace" : NULL;
}

AstStmt *ast_declaration_stmt(Parser *p, Span span, AstDecl *decl)
{
    const char *misplaced = decl ? describe_non_local(decl) : NULL;
    if (UNLIKELY(misplaced)) {
        parser_error(p, span, "%s cannot be defined inside a function; is a '}' missing above?",
                     misplaced);
        p->error_count++;
    }
    if (!decl || misplaced)
        return ast_stmt(p, AST_STMT_ERROR, span, NULL);
    AstStmt *stmt = ast_stmt(p, AST_DECLARATION, span, NULL);
    stmt->decl = decl;
    return stmt;
}

AstStmt *ast_attributed_stmt(Span span, AttributeChain attributes, AstStmt *stmt)
{
    stmt->span = span;
    if (stmt->kind == AST_DECLARATION)
        ast_attributed_decl(span, attributes, stmt->decl);
    else
        ast_prepend_attributes(&stmt->attributes, attributes);
    return stmt;
}

AstStmt *ast_for_head(Parser *p, AstStmt *init, AstStmt *condition, AstExpr *step)
{
    AstStmt *head = condition ? condition : ast_stmt(p, AST_FOR, NO_SPAN, NULL);
    head->init = init;
    head->step = step;
    return head;
}
