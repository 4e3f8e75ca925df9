/* Builds the plain nodes of the typed tree. */
#include "sema/expr/internal.h"

Expr *expr_new(Checker *checker, ExprKind kind, const Type *type, Span span)
{
    Expr *expr = NEW_WRITE_ONCE(checker->ctx, Expr);
    expr->kind = (uint8_t)kind;
    expr->type = type;
    expr->span = span;
    return expr;
}

Expr **expr_list_new(Checker *checker, uint32_t count)
{
    size_t size = arena_array_size(checker->ctx, count, sizeof(Expr *));
    return memset(arena_take_write_once(checker->ctx, size), 0, size);
}

Expr *expr_error(Checker *checker, Span span)
{
    return expr_new(checker, EXPR_ERROR, type_error(), span);
}

Expr *expr_copy(Checker *checker, const Expr *expr)
{
    return memcpy(arena_take_write_once(checker->ctx, sizeof *expr), expr, sizeof *expr);
}

Expr *expr_with_operands(Checker *checker, ExprKind kind, const Type *type, Expr *left, Expr *right,
                         Span span)
{
    Expr *expr = expr_new(checker, kind, type, span);
    expr->left = left;
    expr->right = right;
    return expr;
}

Expr *expr_shared_constant(Checker *checker, const Type *type, const Bits *values, Span span)
{
    Expr *expr = expr_new(checker, EXPR_CONSTANT, type, span);
    expr->constant = values;
    return expr;
}

Expr *expr_new_constant(Checker *checker, const Type *type, Span span, Bits **values)
{
    *values = arena_take_write_once(checker->ctx, type->scalar_count * sizeof(Bits));
    return expr_shared_constant(checker, type, *values, span);
}

Expr *expr_constant(Checker *checker, const Type *scalar_type, Bits value, Span span)
{
    Bits *values;
    Expr *expr = expr_new_constant(checker, scalar_type, span, &values);
    *values = value;
    return expr;
}

Expr *expr_variable(Checker *checker, Variable *variable, Span span)
{
    const uint32_t read_only = 1U << STORAGE_SPEC_CONSTANT | 1U << STORAGE_PUSH_CONSTANT |
                               1U << STORAGE_SHADER_RECORD | 1U << STORAGE_BUFFER_MEMBER;
    bool is_const = variable->modifiers & MODIFIER(CONST) || read_only >> variable->storage & 1;
    Expr *expr = expr_new(checker, EXPR_VARIABLE, variable->type, span);
    expr->variable = variable;
    expr->flags = is_const ? EXPR_IS_LVALUE | EXPR_IS_CONST : EXPR_IS_LVALUE;
    return expr;
}

Expr *expr_field(Checker *checker, Expr *object, const Field *field, Span span)
{
    const Bits *values = constant_value(object);
    Expr *expr;
    if (values) {
        values += leaves_before_field(object->type->record, field);
        expr = expr_shared_constant(checker, field->type, values, span);
        expr->flags = object->flags & EXPR_IS_CONST;
        return expr;
    }
    expr = expr_new(checker, EXPR_FIELD, field->type, span);
    expr->left = object;
    expr->field = field;
    expr->flags = object->flags | (field->modifiers & MODIFIER(CONST) ? EXPR_IS_CONST : 0);
    return expr;
}

Expr *expr_as_base(Checker *checker, Expr *object, const Type *base)
{
    while (object->type != base) {
        Field *const *field = object->type->record->fields.items;
        while ((*field)->type != base && !type_derives_from(checker, (*field)->type, base))
            field++;
        object = expr_field(checker, object, *field, object->span);
    }
    return object;
}

Expr *expr_dereference(Checker *checker, Expr *handle, Span span)
{
    const Type *type = handle->type;
    if (!require_complete_type(checker, type->element, span))
        return expr_error(checker, span);
    Expr *expr = expr_with_operands(checker, EXPR_DEREFERENCE, type->element, handle, NULL, span);
    expr->flags = type->kind == TYPE_POINTER ? EXPR_IS_LVALUE : EXPR_IS_LVALUE | EXPR_IS_CONST;
    return expr;
}
