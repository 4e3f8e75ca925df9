/* Deduces a template's arguments: unifies its patterns with what is given, and then substitutes the
 * result into its syntax to see whether that is valid and fits. */
#include "sema/template/dependent.h"

/* Partial specialisations */

static bool patterns_give_arguments(Checker *checker, Scope *scope,
                                    const AstTemplateArgument *written, const Template *generic,
                                    const TemplateArgument *arguments)
{
    const TemplateDecl *primary = &generic->declaration;
    AstName name = *declared_name(primary->syntax);
    name.arguments = (AstTemplateArgument *)written;
    CheckerPosition position;
    checker_move_to(checker, &position, scope);
    TemplateArgument *values = check_template_arguments(checker, primary, &name);
    checker_move_back(checker, &position);
    if (!values || !bind_template_arguments(checker, primary, values, name.span))
        return false;
    for (uint32_t i = 0; i < primary->parameter_count; i++) {
        if (!template_argument_equal(values[i], arguments[i]))
            return false;
    }
    return true;
}

TemplateArgument *deduce_from_instance(Checker *checker, const TemplateDecl *decl,
                                       const AstTemplateArgument *written, const Template *generic,
                                       const TemplateArgument *arguments)
{
    Unifier deduction = unifier_new(checker, decl);
    const ArgumentList *patterns = &decl->patterns->dependent->parts;
    for (uint32_t i = 0; i < patterns->count && i < generic->declaration.parameter_count; i++)
        unify(&deduction, patterns->items[i], arguments[i]);
    if (deduction.conflict.type)
        return NULL;
    Muting outer_muting = trial_begin(checker->ctx);
    Scope *scope = bind_template_arguments(checker, decl, deduction.values, decl->syntax->span);
    bool fits = scope && patterns_give_arguments(checker, scope, written, generic, arguments);
    return trial_succeeded(checker->ctx, outer_muting) && fits ? deduction.values : NULL;
}

/* Functions */

/* Starts from the arguments written in `name`. Returns false if they do not fit. */
static bool begin_function_deduction(Unifier *deduction, Checker *checker, const Symbol *symbol,
                                     const AstName *name, const char **why_not)
{
    const TemplateDecl *decl = &symbol->generic->declaration;
    *deduction = (Unifier){.checker = checker, .decl = decl};
    for (const AstTemplateArgument *given = name ? name->arguments : NULL; given;
         given = given->next)
        deduction->given_count++;
    *why_not = "it has fewer template parameters";
    if (deduction->given_count > decl->parameter_count)
        return false;
    deduction->values = check_template_arguments(checker, decl, name);
    *why_not = "a template argument is not valid";
    return deduction->values != NULL;
}

/* The patterns of a function template: its parameters, and then its result. */
static const ArgumentList *function_patterns(const Unifier *deduction)
{
    return &deduction->decl->patterns->dependent->parts;
}

static const char *describe_template_argument(Context *ctx, TemplateArgument argument)
{
    return argument.is_value ? text_printf(ctx, "%lld", (long long)argument.value)
                             : text_printf(ctx, "%T", argument.type);
}

static const char *describe_conflict(const Unifier *deduction)
{
    Context *ctx = deduction->checker->ctx;
    const AstDecl *parameter = deduction->decl->parameters;
    for (uint32_t i = 0; i < deduction->conflict_index; i++)
        parameter = parameter->next;
    const AstName *name = declared_name(parameter);
    const char *first =
        describe_template_argument(ctx, deduction->values[deduction->conflict_index]);
    const char *second = describe_template_argument(ctx, deduction->conflict);
    return text_printf(ctx, "%N would have to be both %s and %s", name ? name->name : NULL, first,
                       second);
}

static const char *undeduced_parameter(const Unifier *deduction)
{
    const TemplateArgument *value = deduction->values;
    for (const AstDecl *parameter = deduction->decl->parameters; parameter;
         parameter = parameter->next, value++) {
        const AstName *name = declared_name(parameter);
        if (!value->type && !template_parameter_has_default(parameter))
            return text_printf(deduction->checker->ctx,
                               "the template parameter '%s' cannot be deduced",
                               name ? name->name->text : "");
    }
    return NULL;
}

static bool signature_is_sound(const Function *function)
{
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        if (function->parameters[i]->type->kind == TYPE_ERROR)
            return false;
    }
    return function->return_type->kind != TYPE_ERROR;
}

static Function *substitute_signature(Checker *checker, Template *generic, Scope *scope,
                                      TemplateArgument *values)
{
    const AstDecl *syntax = generic->declaration.syntax;
    CheckerPosition position;
    checker_move_to(checker, &position, scope);
    checker->around.instantiation =
        instantiation_new(checker, generic->name, checker->ctx->progress);
    Function *function =
        function_from_signature(checker, syntax, scope_owner(scope_declaring(checker)));
    checker_move_back(checker, &position);
    FunctionOrigin *origin = function->origin;
    origin->generic = generic;
    origin->arguments = values;
    origin->is_deferred = true;

    origin->definition = syntax->flags & AST_HAS_BODY ? syntax : NULL;
    return signature_is_sound(function) ? function : NULL;
}

static Function *finish_function_deduction(Unifier *deduction, Template *generic,
                                           const char **why_not)
{
    Checker *checker = deduction->checker;
    TemplateArgument *values = deduction->values;
    *why_not =
        deduction->conflict.type ? describe_conflict(deduction) : undeduced_parameter(deduction);
    if (*why_not)
        return NULL;
    /* A parameter that only literals decide gets the type that they have on their own. */
    for (uint32_t i = 0; i < deduction->decl->parameter_count; i++) {
        if (values[i].type == type_heap()) {
            *why_not = "a descriptor heap's element has no type of its own";
            return NULL;
        }
        if (values[i].type)
            values[i].type = type_without_literal(values[i].type, SCALAR_INT);
    }
    Diagnostics *diagnostics = &checker->ctx->diagnostics;
    const char *outer_reason = diagnostics->muted_reason;
    Muting outer_muting = trial_begin(checker->ctx);
    diagnostics->muting.keeps_reason = true;
    Scope *scope =
        bind_template_arguments(checker, deduction->decl, values, checker->ctx->progress);
    Instance *instance = scope ? template_instance(checker, generic, values) : NULL;
    Function *function = NULL;
    if (instance)
        function = instance->function ? instance->function
                                      : substitute_signature(checker, generic, scope, values);
    const char *reason = diagnostics->muted_reason;
    diagnostics->muted_reason = outer_reason;
    bool has_succeeded = trial_succeeded(checker->ctx, outer_muting);
    if (!has_succeeded || !function) {
        *why_not = "its signature is not valid with these template arguments";
        if (!has_succeeded)
            *why_not = text_printf(checker->ctx, "%s: %s", *why_not, reason);
        return NULL;
    }
    instance->function = function;
    return function;
}

/* An argument that took part in deduction is not converted, except to a base. */
static bool argument_fits_exactly(const Type *argument, const Type *parameter)
{
    if (argument->kind == TYPE_OBJECT && parameter->kind == TYPE_OBJECT)
        return argument->object == parameter->object && argument->element == parameter->element;
    argument = type_without_literal(argument, SCALAR_INT);
    while (argument && argument != parameter && argument->kind == TYPE_STRUCT)
        argument = concrete_base(argument);
    return argument == parameter;
}

Function *template_deduce(Checker *checker, const Symbol *generic, const AstName *name,
                          Expr *const *arguments, uint32_t argument_count, const char **why_not)
{
    Unifier deduction;
    if (!begin_function_deduction(&deduction, checker, generic, name, why_not))
        return NULL;
    bool *took_part = NEW_ARRAY(checker->ctx, bool, argument_count);
    const ArgumentList *patterns = function_patterns(&deduction);
    for (uint32_t i = 0; i + 1 < patterns->count && i < argument_count; i++) {
        deduction.has_deduced = false;
        unify(&deduction, patterns->items[i], type_argument(arguments[i]->type));
        took_part[i] = deduction.has_deduced;
    }
    Function *function = finish_function_deduction(&deduction, generic->generic, why_not);
    for (uint32_t i = 0; function && i < argument_count; i++) {
        const Type *wanted =
            took_part[i] ? function->parameters[i + function->has_this]->type : NULL;
        if (wanted && !argument_fits_exactly(arguments[i]->type, wanted)) {
            *why_not = text_printf(checker->ctx, "argument %u is a %T, which does not match %T",
                                   i + 1, arguments[i]->type, wanted);
            return NULL;
        }
    }
    return function;
}

Function *deduce_from_signature(Checker *checker, const Symbol *generic, const AstName *name,
                                const Function *signature)
{
    Unifier deduction;
    const char *why_not;
    if (!begin_function_deduction(&deduction, checker, generic, name, &why_not))
        return NULL;
    const ArgumentList *patterns = function_patterns(&deduction);
    Variable *const *parameters = signature->parameters + signature->has_this;
    uint32_t count = signature->parameter_count - signature->has_this;
    for (uint32_t i = 0; i + 1 < patterns->count && i < count; i++)
        unify(&deduction, patterns->items[i], type_argument(parameters[i]->type));
    unify(&deduction, ARRAY_LAST(patterns), type_argument(signature->return_type));
    Function *function = finish_function_deduction(&deduction, generic->generic, &why_not);
    return function && function->return_type == signature->return_type &&
                   function->has_this <= signature->has_this &&
                   function_same_parameters(function, signature)
               ? function
               : NULL;
}

bool template_is_more_specialized(Checker *checker, const Function *a, const Function *b)
{
    if (!a->origin->generic || !b->origin->generic)
        return false;
    return template_is_narrower(checker, &a->origin->generic->declaration,
                                &b->origin->generic->declaration);
}
