/* Evaluating template arguments and binding parameters to them. */
#include "sema/constexpr/constexpr.h"
#include "sema/expr/expr.h"
#include "sema/template/dependent.h"

Span template_argument_span(const AstTemplateArgument *syntax)
{
    return syntax->type ? syntax->type->span : syntax->value->span;
}

bool template_argument_equal(TemplateArgument a, TemplateArgument b)
{
    bool are_constants = a.is_value && !argument_is_dependent(a) && !argument_is_dependent(b);
    return a.is_value == b.is_value && a.value == b.value && (are_constants || a.type == b.type);
}

TemplateArgument template_as_argument(Checker *checker, const Symbol *symbol)
{
    Template *generic = NULL;
    if (symbol && symbol->kind == SYMBOL_TYPE_TEMPLATE && !symbol_is_variable_template(symbol))
        generic = symbol->generic;
    else if (symbol && symbol->kind == SYMBOL_TYPE && symbol->type->kind == TYPE_STRUCT &&
             symbol->type->record->origin->own_name == symbol)
        generic = symbol->type->record->origin->generic;
    if (generic && !generic->as_argument) {
        Type *type = type_new(checker->ctx, &checker->program->types, TYPE_VOID);
        type->generic = generic;
        generic->as_argument = type;
    }
    return type_argument(generic ? generic->as_argument : NULL);
}

/* In a template's declaration, the parser takes `T::x` without `typename` for a value. */
const AstType *template_argument_as_type(Checker *checker, const AstTemplateArgument *syntax,
                                         AstType *storage)
{
    AstName *name = syntax->value && syntax->value->kind == AST_NAME ? syntax->value->name : NULL;
    if (!name || !name->qualifier || !name->qualifier->is_unresolved)
        return syntax->type;
    const Symbol *symbol = lookup_unrecorded(checker, name);
    if (!symbol || !symbol_is_type_or_namespace(symbol) || symbol_is_variable_template(symbol))
        return NULL;
    *storage = (AstType){
        .name = name, .span = syntax->value->span, .packs_rows = checker->ctx->options.row_major};
    return storage;
}

static TemplateArgument check_type_argument(Checker *checker, const AstType *syntax)
{
    ModifiedType written = resolve_type(checker, syntax);
    return (TemplateArgument){written.type, written.modifiers & QUALIFIERS, false};
}

static TemplateArgument check_value_argument(Checker *checker, const AstExpr *syntax)
{
    Context *ctx = checker->ctx;
    Expr *expr = expr_settle(checker, check_expr(checker, syntax));
    const Bits *value = type_is_integral(expr->type) ? constant_value(expr) : NULL;
    if (value)
        return (TemplateArgument){expr->type, value[0], true};
    if (type_is_integral(expr->type))
        note_why_not_constant(checker,
                              diag_error(ctx, syntax->span, DIAG_NOT_CONSTANT,
                                         "a template argument must be known at compile time"),
                              expr);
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
    return type ? check_type_argument(checker, type) : check_value_argument(checker, syntax->value);
}

/* The argument of a parameter that stands for a template. `syntax` is NULL if it is a value. */
static TemplateArgument check_template_name(Checker *checker, const AstType *syntax, Span span)
{
    const AstName *name = syntax && !syntax->dimensions ? syntax->name : NULL;
    bool is_bare = name && !name->has_arguments;
    const Symbol *symbol = is_bare ? lookup_type_name(checker, name) : NULL;
    TemplateArgument argument = template_as_argument(checker, symbol);
    if (argument.type)
        return argument;
    if (is_bare && !symbol && names_builtin_template(name))
        return builtin_as_argument(checker, name->name);
    if (!symbol || symbol->kind != SYMBOL_ERROR)
        diag_error(checker->ctx, span, DIAG_BAD_TEMPLATE,
                   "expected the name of a struct or alias template");
    return type_argument(type_error());
}

TemplateArgument *check_template_arguments(Checker *checker, const TemplateDecl *decl,
                                           const AstName *name)
{
    TemplateArgument *values = NEW_ARRAY(checker->ctx, TemplateArgument, decl->parameter_count);
    uint32_t count = 0;
    const AstDecl *parameter = decl->parameters;
    for (const AstTemplateArgument *syntax = name ? name->arguments : NULL; syntax;
         syntax = syntax->next, parameter = parameter->next) {
        if (count == decl->parameter_count) {
            diag_error(checker->ctx, template_argument_span(syntax), DIAG_BAD_TEMPLATE,
                       "too many template arguments for %N, which takes %u", name->name, count);
            return NULL;
        }
        AstType storage;
        values[count] =
            parameter->kind == AST_TEMPLATE_PARAMETER
                ? check_template_name(checker, template_argument_as_type(checker, syntax, &storage),
                                      template_argument_span(syntax))
                : check_template_argument(checker, syntax);
        if (values[count++].type->kind == TYPE_ERROR)
            return NULL;
    }
    return values;
}

static TemplateArgument default_template_argument(Checker *checker, const AstDecl *parameter)
{
    if (parameter->kind == AST_TYPE_PARAMETER && parameter->type)
        return check_type_argument(checker, parameter->type);
    if (parameter->kind == AST_TEMPLATE_PARAMETER && parameter->type)
        return check_template_name(checker, parameter->type, parameter->type->span);
    if (parameter->declarators && parameter->declarators->initializer)
        return check_value_argument(checker, parameter->declarators->initializer);
    return (TemplateArgument){0};
}

bool convert_value_argument(Checker *checker, const AstDecl *parameter, TemplateArgument *argument,
                            Span use)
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

/* In `template <class, int = 3> class C`, the 3 comes before any default of the template that C
 * stands for. */
static void note_own_defaults(Checker *checker, const Symbol *symbol, const AstDecl *parameter)
{
    const AstDecl *own = parameter->template_parameters;
    while (own && !template_parameter_has_default(own))
        own = own->next;
    if (own)
        map_put(checker->ctx, &checker->parameters_with_defaults, symbol, 0, (void *)parameter);
}

bool apply_own_defaults(Checker *checker, const Symbol *symbol, TemplateArgument *values, Span use)
{
    const AstDecl *parameter = map_get(&checker->parameters_with_defaults, symbol, 0);
    if (!parameter)
        return true;
    TemplateDecl own = {.syntax = parameter,
                        .parameters = parameter->template_parameters,
                        .last_visible = symbol->home->last_visible,
                        .scope = symbol->home};
    return bind_template_arguments(checker, &own, values, use) != NULL;
}

void declare_template_argument(Checker *checker, const AstDecl *parameter,
                               TemplateArgument argument)
{
    const AstName *name = declared_name(parameter);
    if (!name)
        return;
    const Type *type = argument.type;
    SymbolKind kind = type->kind == TYPE_ERROR                   ? SYMBOL_ERROR
                      : argument.is_value                        ? SYMBOL_CONSTANT
                      : type->kind == TYPE_VOID && type->generic ? SYMBOL_TYPE_TEMPLATE
                                                                 : SYMBOL_TYPE;
    Symbol *symbol = scope_add(checker, checker->scope, kind, name->name, name->span);
    if (kind == SYMBOL_ERROR) {
        TemplateArgument *kept = NEW(checker->ctx, TemplateArgument);
        *kept = argument;
        symbol->dependent = kept;
    } else if (kind == SYMBOL_CONSTANT) {
        symbol->constant = expr_constant(checker, type, argument.value, name->span);
    } else if (kind == SYMBOL_TYPE_TEMPLATE) {
        symbol->generic = type->generic;
        note_own_defaults(checker, symbol, parameter);
    } else {
        symbol->type = type;
        symbol->modifiers = argument.value;
    }
}

/* The argument may have more parameters than `parameter` asks for, if those have defaults. */
static bool require_matching_template(Checker *checker, const AstDecl *parameter, const Type *given,
                                      Span use)
{
    const AstDecl *wanted = parameter->template_parameters;
    const AstDecl *found = given->generic->declaration.parameters;
    for (; wanted && found && wanted->kind == found->kind; wanted = wanted->next)
        found = found->next;
    if (!wanted && (!found || template_parameter_has_default(found)))
        return true;
    Diag *diag = diag_error(checker->ctx, use, DIAG_BAD_TEMPLATE,
                            "the template %T has other parameters than are asked for", given);
    diag_note(checker->ctx, diag, parameter->span, "the parameter is declared here");
    return false;
}

static bool bind_template_parameter(Checker *checker, const TemplateDecl *decl,
                                    const AstDecl *parameter, TemplateArgument *argument, Span use)
{
    Context *ctx = checker->ctx;
    const AstName *name = declared_name(parameter);
    bool wants_value = parameter->kind == AST_VARIABLES;
    if (!argument->type)
        *argument = default_template_argument(checker, parameter);
    if (argument->type && argument->type->kind == TYPE_ERROR)
        return false;
    if (!argument->type || argument->is_value != wants_value) {
        const char *found = !argument->type ? "nothing" : wants_value ? "a type" : "a value";
        Diag *diag = diag_error(ctx, use, DIAG_BAD_TEMPLATE,
                                "expected %s for the template parameter '%s' of %N, found %s",
                                wants_value ? "a value" : "a type", name ? name->name->text : "",
                                declared_name(decl->syntax)->name, found);
        diag_note(ctx, diag, parameter->span, "the parameter is declared here");
        return false;
    }
    if (wants_value && !convert_value_argument(checker, parameter, argument, use))
        return false;
    if (parameter->kind == AST_TEMPLATE_PARAMETER &&
        (argument->type->kind != TYPE_VOID || !argument->type->generic ||
         !require_matching_template(checker, parameter, argument->type, use)))
        return false;
    declare_template_argument(checker, parameter, *argument);
    return true;
}

Scope *bind_template_arguments(Checker *checker, const TemplateDecl *decl, TemplateArgument *values,
                               Span use)
{
    Scope *scope = scope_new(checker, SCOPE_TEMPLATE, decl->scope);
    scope->last_visible = decl->last_visible;
    CheckerPosition position;
    checker_move_to(checker, &position, scope);
    const AstDecl *parameter = decl->parameters;
    while (parameter && bind_template_parameter(checker, decl, parameter, values++, use))
        parameter = parameter->next;
    checker_move_back(checker, &position);
    return parameter ? NULL : scope;
}
