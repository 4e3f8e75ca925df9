/* Deducing template arguments by matching the syntax of a parameter against a type. */
#include "sema/decl/template.h"

typedef struct Deduction {
    Checker *checker;
    const TemplateText *text;
    TemplateArgument *values;
    uint32_t given_count; /* leading parameters that were written out */
    uint32_t alias_count; /* seen through so far */
    const char *conflict;
    bool has_deduced; /* since last cleared */
} Deduction;

static void deduce_from_type(Deduction *deduction, const AstType *pattern,
                             const AstDimension *dimensions, TemplateArgument actual);

static const char *describe_template_argument(Context *ctx, TemplateArgument argument)
{
    return argument.is_value ? text_printf(ctx, "%lld", (long long)argument.value)
                             : text_printf(ctx, "%T", argument.type);
}

/* Returns whether the name is a template parameter. */
static bool deduce_parameter(Deduction *deduction, const AstName *name, TemplateArgument actual)
{
    Context *ctx = deduction->checker->ctx;
    int32_t index = template_parameter_index(deduction->text->parameters, name);
    if (index < (int32_t)deduction->given_count)
        return index >= 0;
    TemplateArgument *value = &deduction->values[index];
    deduction->has_deduced = true;
    if (!value->type) {
        *value = actual;
    } else if (!template_argument_equal(*value, actual) && !deduction->conflict) {
        const char *first = describe_template_argument(ctx, *value);
        const char *second = describe_template_argument(ctx, actual);
        deduction->conflict =
            text_printf(ctx, "%N would have to be both %s and %s", name->name, first, second);
    }
    return true;
}

static void deduce_from_value(Deduction *deduction, const AstExpr *pattern, TemplateArgument actual)
{
    while (pattern && pattern->kind == AST_PARENS)
        pattern = pattern->left;
    if (pattern && pattern->kind == AST_NAME)
        deduce_parameter(deduction, pattern->name, actual);
}

static TemplateArgument type_argument(const Type *type)
{
    return (TemplateArgument){type, 0, false};
}

static TemplateArgument count_argument(uint32_t count)
{
    return (TemplateArgument){type_scalar(SCALAR_UINT), count, true};
}

static void deduce_from_list(Deduction *deduction, const AstTemplateArgument *patterns,
                             const TemplateArgument *actual, uint32_t count)
{
    for (uint32_t i = 0; patterns && i < count; i++, patterns = patterns->next) {
        if (!actual[i].type)
            continue;
        if (patterns->type)
            deduce_from_type(deduction, patterns->type, patterns->type->dimensions, actual[i]);
        else
            deduce_from_value(deduction, patterns->value, actual[i]);
    }
}

static void deduce_from_builtin(Deduction *deduction, const AstName *name, const Type *type)
{
    BuiltinName builtin = builtin_type_named(name);
    TemplateArgument actual[3] = {type_argument(type->element), count_argument(type->length)};
    if (builtin.kind == BUILTIN_VECTOR && type->kind == TYPE_VECTOR) {
        actual[0] = type_argument(type_scalar(type->scalar));
        actual[1] = count_argument(type->columns);
    } else if (builtin.kind == BUILTIN_MATRIX && type->kind == TYPE_MATRIX) {
        actual[0] = type_argument(type_scalar(type->scalar));
        actual[1] = count_argument(type->rows);
        actual[2] = count_argument(type->columns);
    } else if (builtin.kind == BUILTIN_OBJECT && type->kind == TYPE_OBJECT &&
               builtin.which == type->object) {
        if (!type->element)
            actual[0] = actual[1];
    } else if (builtin.kind != BUILTIN_POINTER || type->kind != TYPE_POINTER) {
        return;
    }
    deduce_from_list(deduction, name->arguments, actual, COUNT_OF(actual));
}

/* The struct that a struct inherits its fields from, or NULL. */
static const Type *concrete_base(const Type *type)
{
    const Record *record = type->record;
    for (uint32_t i = 0; i < record->fields.count && record->fields.items[i]->is_base; i++) {
        if (!record->fields.items[i]->type->record->origin->is_interface)
            return record->fields.items[i]->type;
    }
    return NULL;
}

static Deduction deduction_new(Checker *checker, const TemplateText *text)
{
    return (Deduction){.checker = checker,
                       .text = text,
                       .values = NEW_ARRAY(checker->ctx, TemplateArgument, text->parameter_count)};
}

static void deduce_from_template(Deduction *deduction, const AstName *name, const Template *generic,
                                 const Type *type)
{
    const TemplateText *text = &generic->declaration;
    if (text->syntax->kind == AST_TYPEDEF) {
        Deduction alias = deduction_new(deduction->checker, text);
        alias.alias_count = deduction->alias_count + 1;
        if (alias.alias_count > LIMIT_TEMPLATE_INSTANCES)
            diag_fatal(deduction->checker->ctx, name->span, DIAG_LIMIT,
                       "deduction passes through more than %u aliases",
                       (unsigned)LIMIT_TEMPLATE_INSTANCES);
        const AstType *pattern = text->syntax->type;
        deduce_from_type(&alias, pattern, pattern ? pattern->dimensions : NULL,
                         type_argument(type));
        deduction->alias_count = alias.alias_count;
        deduce_from_list(deduction, name->arguments, alias.values, text->parameter_count);
        return;
    }
    while (type && type->kind == TYPE_STRUCT && type->record->origin->generic != generic)
        type = concrete_base(type);
    if (type && type->kind == TYPE_STRUCT)
        deduce_from_list(deduction, name->arguments, type->record->arguments,
                         type->record->argument_count);
}

/* Deduces what it can. Whether the whole pattern fits shows when the result is substituted. */
static void deduce_from_type(Deduction *deduction, const AstType *pattern,
                             const AstDimension *dimensions, TemplateArgument actual)
{
    Checker *checker = deduction->checker;
    if (!pattern || !pattern->name)
        return;
    context_check_stack(checker->ctx, pattern->span);
    for (; dimensions; dimensions = dimensions->next) {
        if (actual.type->kind != TYPE_ARRAY)
            return;
        deduce_from_value(deduction, dimensions->length, count_argument(actual.type->length));
        actual.type = actual.type->element;
    }
    if (!actual.is_value)
        actual.value &= ~pattern->modifiers;
    const AstName *name = pattern->name;
    if (deduce_parameter(deduction, name, actual) || !name->has_arguments || actual.is_value ||
        name_is_dependent(checker, deduction->text->parameters, name->qualifier))
        return;

    Scope *outer = checker->scope;
    checker->scope = deduction->text->scope;
    const Symbol *symbol = lookup_type_name(checker, name);
    checker->scope = outer;
    if (!symbol)
        deduce_from_builtin(deduction, name, actual.type);
    else if (symbol->kind == SYMBOL_TYPE_TEMPLATE)
        deduce_from_template(deduction, name, symbol->generic, actual.type);
    else if (symbol->kind == SYMBOL_TYPE && symbol->type->kind == TYPE_STRUCT &&
             symbol->type->record->origin->generic)
        deduce_from_template(deduction, name, symbol->type->record->origin->generic, actual.type);
}

/* Partial specialisations */

static bool patterns_give_arguments(Checker *checker, Scope *scope,
                                    const AstTemplateArgument *patterns, const Template *generic,
                                    const TemplateArgument *arguments)
{
    const TemplateText *primary = &generic->declaration;
    AstName name = *declared_name(primary->syntax);
    name.arguments = (AstTemplateArgument *)patterns;
    Detour detour;
    detour_begin(checker, &detour, scope);
    TemplateArgument *values = check_template_arguments(checker, primary, &name);
    detour_end(checker, &detour);
    if (!values || !bind_template_arguments(checker, primary, values, name.span))
        return false;
    for (uint32_t i = 0; i < primary->parameter_count; i++) {
        if (!template_argument_equal(values[i], arguments[i]))
            return false;
    }
    return true;
}

TemplateArgument *deduce_from_instance(Checker *checker, const TemplateText *text,
                                       const AstTemplateArgument *patterns, const Template *generic,
                                       const TemplateArgument *arguments)
{
    Deduction deduction = deduction_new(checker, text);
    deduce_from_list(&deduction, patterns, arguments, generic->declaration.parameter_count);
    if (deduction.conflict)
        return NULL;
    uint32_t errors = trial_begin(checker->ctx);
    Scope *scope = bind_template_arguments(checker, text, deduction.values, text->syntax->span);
    bool fits = scope && patterns_give_arguments(checker, scope, patterns, generic, arguments);
    return trial_succeeded(checker->ctx, errors) && fits ? deduction.values : NULL;
}

/* Functions */

/* Starts from the arguments written in `name`. Returns false if they do not fit. */
static bool begin_function_deduction(Deduction *deduction, Checker *checker, const Symbol *symbol,
                                     const AstName *name, const char **why_not)
{
    const TemplateText *text = &symbol->generic->declaration;
    *deduction = (Deduction){.checker = checker, .text = text};
    for (const AstTemplateArgument *given = name ? name->arguments : NULL; given;
         given = given->next)
        deduction->given_count++;
    *why_not = "it has fewer template parameters";
    if (deduction->given_count > text->parameter_count)
        return false;
    deduction->values = check_template_arguments(checker, text, name);
    *why_not = "a template argument is not valid";
    return deduction->values != NULL;
}

static void deduce_from_parameter(Deduction *deduction, const AstDecl *parameter, const Type *type)
{
    const AstDimension *dimensions =
        parameter->declarators ? parameter->declarators->dimensions : NULL;
    deduce_from_type(deduction, parameter->type, dimensions, type_argument(type));
}

static const char *undeduced_parameter(const Deduction *deduction)
{
    const TemplateArgument *value = deduction->values;
    for (const AstDecl *parameter = deduction->text->parameters; parameter;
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
    Detour detour;
    detour_begin(checker, &detour, scope);
    checker->around.instantiation =
        instantiation_new(checker, generic->name, checker->ctx->progress);
    Function *function =
        function_from_signature(checker, syntax, scope_owner(scope_declaring(checker)));
    detour_end(checker, &detour);
    FunctionOrigin *origin = function->origin;
    origin->generic = generic;
    origin->arguments = values;
    origin->is_deferred = true;

    origin->definition = syntax->flags & AST_HAS_BODY ? syntax : NULL;
    return signature_is_sound(function) ? function : NULL;
}

static Function *finish_function_deduction(Deduction *deduction, Template *generic,
                                           const char **why_not)
{
    Checker *checker = deduction->checker;
    TemplateArgument *values = deduction->values;
    *why_not = deduction->conflict ? deduction->conflict : undeduced_parameter(deduction);
    if (*why_not)
        return NULL;
    /* A parameter that only literals decide gets the type that they have on their own. */
    for (uint32_t i = 0; i < deduction->text->parameter_count; i++) {
        if (values[i].type == type_heap()) {
            *why_not = "a descriptor heap's element has no type of its own";
            return NULL;
        }
        if (values[i].type)
            values[i].type = type_without_literal(values[i].type, SCALAR_INT);
    }
    uint32_t errors = trial_begin(checker->ctx);
    Scope *scope =
        bind_template_arguments(checker, deduction->text, values, checker->ctx->progress);
    Instance *instance = scope ? template_instance(checker, generic, values) : NULL;
    Function *function = NULL;
    if (instance)
        function = instance->function ? instance->function
                                      : substitute_signature(checker, generic, scope, values);
    if (!trial_succeeded(checker->ctx, errors) || !function) {
        *why_not = "its signature is not valid with these template arguments";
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
    Deduction deduction;
    if (!begin_function_deduction(&deduction, checker, generic, name, why_not))
        return NULL;
    bool *took_part = NEW_ARRAY(checker->ctx, bool, argument_count);
    const AstDecl *parameter = deduction.text->syntax->members;
    for (uint32_t i = 0; parameter && i < argument_count; i++, parameter = parameter->next) {
        deduction.has_deduced = false;
        deduce_from_parameter(&deduction, parameter, arguments[i]->type);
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
    Deduction deduction;
    const char *why_not;
    if (!begin_function_deduction(&deduction, checker, generic, name, &why_not))
        return NULL;
    const AstDecl *syntax = deduction.text->syntax;
    const AstDecl *parameter = syntax->members;
    for (uint32_t i = signature->has_this; parameter && i < signature->parameter_count;
         i++, parameter = parameter->next)
        deduce_from_parameter(&deduction, parameter, signature->parameters[i]->type);
    deduce_from_parameter(&deduction, syntax, signature->return_type);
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
