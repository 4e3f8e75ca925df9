/* Declarations that name one instance: explicit specialisations of functions, and explicit
 * instantiations. */
#include "sema/template/template.h"

/* The instance of a template in the declaring scope that has this signature, or NULL. */
static Function *find_declared_instance(Checker *checker, const Symbol *overloads,
                                        const AstName *name, const Function *signature)
{
    Function *instance = NULL;
    for (const Symbol *symbol = overloads; symbol; symbol = symbol->overload) {
        Function *candidate = symbol->kind == SYMBOL_FUNCTION_TEMPLATE
                                  ? deduce_from_signature(checker, symbol, name, signature)
                                  : NULL;
        if (candidate && (!instance || template_is_more_specialized(checker, candidate, instance)))
            instance = candidate;
    }
    return instance;
}

void check_function_specialization(Checker *checker, const AstDecl *syntax)
{
    const AstName *name = declared_name(syntax);
    const Scope *scope = scope_declaring(checker);
    Function *signature = function_from_signature(checker, syntax, scope_owner(scope));
    Function *instance = find_declared_instance(checker, scope_find_own(checker, scope, name->name),
                                                name, signature);
    if (!instance) {
        diag_error(checker->ctx, name->span, DIAG_BAD_TEMPLATE,
                   "no function template %N matches this specialization", name->name);
        return;
    }
    FunctionOrigin *origin = instance->origin;
    if (origin->is_specialized && function_is_defined(instance) && syntax->flags & AST_HAS_BODY) {
        report_redefinition(checker, name->name, name->span, instance->span);
        return;
    }
    if (!origin->is_specialized) {
        origin->is_specialized = true;
        origin->definition = NULL;
        instance->attributes = NULL;
    }
    function_redeclare(checker, instance, signature, syntax);
    if (syntax->flags & AST_HAS_BODY)
        function_schedule_body(checker, instance);
}

static void instantiate_methods(Checker *checker, const Type *type, Span request)
{
    for (const Symbol *first = type->record->scope->newest; first; first = first->older) {
        for (const Symbol *symbol = first; symbol; symbol = symbol->overload) {
            if (symbol->kind == SYMBOL_FUNCTION && !symbol->is_from_using)
                want_body(checker, symbol->function, request);
        }
    }
}

/* These three return whether the declaration names an instance, or has been reported. */

static bool instantiate_named_struct(Checker *checker, const AstName *name)
{
    const Type *type = resolve_type_name(checker, name).type;
    if (type->kind == TYPE_STRUCT && (type->record->origin->generic || name->qualifier)) {
        if (require_complete_type(checker, type, name->span))
            instantiate_methods(checker, type, name->span);
        return true;
    }
    return type->kind == TYPE_ERROR;
}

static bool instantiate_named_function(Checker *checker, const AstDecl *syntax, const AstName *name)
{
    const Symbol *overloads = lookup_declaration(checker, name);
    if (!overloads || !symbol_is_callable(overloads))
        return overloads && overloads->kind == SYMBOL_ERROR;
    Scope *outer = checker->scope;
    if (name->qualifier)
        checker->scope = overloads->home;
    const Function *signature = function_from_signature(checker, syntax, overloads->owner);
    Function *instance = find_declared_instance(checker, overloads, name, signature);
    checker->scope = outer;
    /* A method of an instance need not be a template itself. */
    for (; !instance && overloads; overloads = overloads->overload) {
        if (symbol_is_method_like(overloads, signature))
            instance = overloads->function;
    }
    if (instance)
        want_body(checker, instance, name->span);
    return instance != NULL;
}

static bool instantiate_named_variable(Checker *checker, const AstName *name)
{
    const Symbol *symbol = lookup_name(checker, name);
    return symbol && (symbol->kind == SYMBOL_ERROR ||
                      (symbol->kind == SYMBOL_VARIABLE && (name->has_arguments || symbol->owner)));
}

void check_explicit_instantiation(Checker *checker, const AstDecl *syntax)
{
    const AstName *name = declared_name(syntax);
    bool is_instance = syntax->flags & AST_HAS_ERRORS;
    if (name && !is_instance && !(syntax->flags & AST_HAS_BODY) &&
        checker->scope->kind == SCOPE_NAMESPACE) {
        is_instance = syntax->kind == AST_STRUCT ? instantiate_named_struct(checker, name)
                      : syntax->kind == AST_FUNCTION
                          ? instantiate_named_function(checker, syntax, name)
                          : instantiate_named_variable(checker, name);
    }
    if (!is_instance)
        diag_error(checker->ctx, name ? name->span : syntax->span, DIAG_BAD_TEMPLATE,
                   "an explicit instantiation must name an instance of a template, with no body "
                   "and outside structs");
}
