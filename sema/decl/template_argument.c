/* Evaluating template arguments and binding parameters to them. */
#include "sema/decl/template.h"
#include "sema/expr/expr.h"

Span template_argument_span(const AstTemplateArgument *syntax)
{
    return syntax->type ? syntax->type->span : syntax->value->span;
}

bool template_argument_equal(TemplateArgument a, TemplateArgument b)
{
    return a.is_value == b.is_value && a.value == b.value && (a.is_value || a.type == b.type);
}

/* The parser cannot tell whether `T::x` is a type or a value. */
const AstType *template_argument_as_type(Checker *checker, const AstTemplateArgument *syntax,
                                         AstType *storage)
{
    const AstType *type = syntax->type;
    if (type && (!type->name || !type->name->qualifier || type->modifiers || type->dimensions))
        return type;
    AstName *name = type                              ? type->name
                    : syntax->value->kind == AST_NAME ? syntax->value->name
                                                      : NULL;
    const Symbol *symbol = name ? lookup_name(checker, name) : NULL;
    if (!symbol)
        return type;
    if (!symbol_is_type_or_namespace(symbol))
        return NULL;
    if (type)
        return type;
    *storage = (AstType){
        .name = name, .span = syntax->value->span, .packs_rows = checker->ctx->options.row_major};
    return storage;
}

static TemplateArgument check_type_argument(Checker *checker, const AstType *syntax)
{
    ModifiedType written = resolve_type(checker, syntax);
    return (TemplateArgument){written.type, written.modifiers & MODIFIER(CONST), false};
}

static TemplateArgument check_value_argument(Checker *checker, const AstExpr *syntax)
{
    Context *ctx = checker->ctx;
    Expr *expr = expr_settle(checker, check_expr(checker, syntax));
    const Bits *value = type_is_integral(expr->type) ? constant_value(expr) : NULL;
    if (value)
        return (TemplateArgument){expr->type, value[0], true};
    if (type_is_integral(expr->type))
        diag_error(ctx, syntax->span, DIAG_NOT_CONSTANT,
                   "a template argument must be known at compile time");
    else if (!expr_is_error(expr))
        diag_error(ctx, syntax->span, DIAG_BAD_TEMPLATE,
                   "a template argument must be a type, an integer, a bool or an enum, found a %T",
                   expr->type);
    return (TemplateArgument){type_error(), 0, false};
}

TemplateArgument check_template_argument(Checker *checker, const AstTemplateArgument *syntax)
{
    AstType storage;
    const AstType *type = template_argument_as_type(checker, syntax, &storage);
    if (type)
        return check_type_argument(checker, type);
    if (!syntax->type)
        return check_value_argument(checker, syntax->value);
    AstExpr name = {.kind = AST_NAME, .span = syntax->type->span, .name = syntax->type->name};
    return check_value_argument(checker, &name);
}

TemplateArgument *check_template_arguments(Checker *checker, const TemplateText *text,
                                           const AstName *name)
{
    TemplateArgument *values = NEW_ARRAY(checker->ctx, TemplateArgument, text->parameter_count);
    uint32_t count = 0;
    for (const AstTemplateArgument *syntax = name ? name->arguments : NULL; syntax;
         syntax = syntax->next) {
        if (count == text->parameter_count) {
            diag_error(checker->ctx, template_argument_span(syntax), DIAG_BAD_TEMPLATE,
                       "too many template arguments for %N, which takes %u", name->name, count);
            return NULL;
        }
        values[count] = check_template_argument(checker, syntax);
        if (values[count++].type->kind == TYPE_ERROR)
            return NULL;
    }
    return values;
}

static TemplateArgument default_template_argument(Checker *checker, const AstDecl *parameter)
{
    if (parameter->kind == AST_TYPE_PARAMETER && parameter->type)
        return check_type_argument(checker, parameter->type);
    if (parameter->declarators && parameter->declarators->initializer)
        return check_value_argument(checker, parameter->declarators->initializer);
    return (TemplateArgument){0};
}

static bool convert_value_argument(Checker *checker, const AstDecl *parameter,
                                   TemplateArgument *argument, Span use)
{
    const Type *type = resolve_type(checker, parameter->type).type;
    if (type->kind == TYPE_ERROR)
        return false;
    if (!type_is_integral(type)) {
        diag_error(checker->ctx, parameter->span, DIAG_BAD_TEMPLATE,
                   "a template's value parameter must be an integer, a bool or an enum, found %T",
                   type);
        return false;
    }
    const Type *given = argument->type;
    if (given != type && (type->kind == TYPE_ENUM || type_is_scoped_enum(given))) {
        diag_error(checker->ctx, use, DIAG_BAD_TEMPLATE,
                   "expected a template argument of type %T, found %T", type, given);
        return false;
    }
    argument->value = fold_convert(given->scalar, type->scalar, argument->value);
    argument->type = type;
    return true;
}

static bool bind_template_parameter(Checker *checker, const TemplateText *text,
                                    const AstDecl *parameter, TemplateArgument *argument, Span use)
{
    Context *ctx = checker->ctx;
    const AstName *name = declared_name(parameter);
    bool wants_value = parameter->kind != AST_TYPE_PARAMETER;
    if (!argument->type)
        *argument = default_template_argument(checker, parameter);
    if (argument->type && argument->type->kind == TYPE_ERROR)
        return false;
    if (!argument->type || argument->is_value != wants_value) {
        const char *found = !argument->type ? "nothing" : wants_value ? "a type" : "a value";
        Diag *diag = diag_error(ctx, use, DIAG_BAD_TEMPLATE,
                                "expected %s for the template parameter '%s' of %N, found %s",
                                wants_value ? "a value" : "a type", name ? name->name->text : "",
                                declared_name(text->syntax)->name, found);
        diag_note(ctx, diag, parameter->span, "the parameter is declared here");
        return false;
    }
    if (wants_value && !convert_value_argument(checker, parameter, argument, use))
        return false;
    if (!name)
        return true;
    Symbol *symbol = scope_add(checker, checker->scope, wants_value ? SYMBOL_CONSTANT : SYMBOL_TYPE,
                               name->name, name->span);
    if (wants_value) {
        symbol->constant = expr_constant(checker, argument->type, argument->value, name->span);
    } else {
        symbol->type = argument->type;
        symbol->modifiers = argument->value;
    }
    return true;
}

Scope *bind_template_arguments(Checker *checker, const TemplateText *text, TemplateArgument *values,
                               Span use)
{
    Scope *scope = scope_new(checker, SCOPE_TEMPLATE, text->scope);
    scope->horizon = text->horizon;
    Detour detour;
    detour_begin(checker, &detour, scope);
    const AstDecl *parameter = text->parameters;
    while (parameter && bind_template_parameter(checker, text, parameter, values++, use))
        parameter = parameter->next;
    detour_end(checker, &detour);
    return parameter ? NULL : scope;
}
