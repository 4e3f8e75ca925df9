/* Declarations of templates and of their specialisations. */
#include "sema/decl/template.h"

#include "sema/index.h"

const AstName *declared_name(const AstDecl *syntax)
{
    if (syntax->kind == AST_STRUCT || syntax->kind == AST_TYPE_PARAMETER)
        return syntax->name;
    return syntax->declarators ? syntax->declarators->name : NULL;
}

TemplateText template_text(Checker *checker, const AstDecl *syntax, const AstDecl *parameters)
{
    TemplateText text = {syntax, parameters, 0, 0, checker->scope};
    for (; parameters; parameters = parameters->next)
        text.parameter_count++;
    const Scope *scope = checker->scope;
    while (scope && scope->kind != SCOPE_TEMPLATE)
        scope = scope->parent;
    /* One more, for the template's own name. */
    text.horizon = scope ? scope->horizon : checker->symbol_count + 1;
    return text;
}

bool template_parameter_has_default(const AstDecl *parameter)
{
    if (parameter->kind == AST_TYPE_PARAMETER)
        return parameter->type != NULL;
    return parameter->declarators && parameter->declarators->initializer;
}

static bool has_default_arguments(const AstDecl *parameters)
{
    while (parameters && !template_parameter_has_default(parameters))
        parameters = parameters->next;
    return parameters != NULL;
}

void check_parameter_names(Checker *checker, const AstDecl *parameters)
{
    scope_open_block(checker);
    for (; parameters; parameters = parameters->next) {
        const AstName *name = declared_name(parameters);
        const Symbol *earlier = name ? scope_find_own(checker, checker->scope, name->name) : NULL;
        if (earlier)
            report_redefinition(checker, name->name, name->span, earlier->span);
        else if (name)
            scope_add(checker, checker->scope, SYMBOL_ERROR, name->name, name->span);
    }
    scope_close_block(checker);
}

static void check_template_parameters(Checker *checker, const AstDecl *syntax)
{
    const AstDecl *parameters = syntax->template_parameters;
    bool follows_default = false;
    check_parameter_names(checker, parameters);
    for (const AstDecl *parameter = parameters; parameter; parameter = parameter->next) {
        if (follows_default && !template_parameter_has_default(parameter) &&
            syntax->kind != AST_FUNCTION)
            diag_error(checker->ctx, parameter->span, DIAG_BAD_TEMPLATE,
                       "this template parameter needs a default, as the one before it has one");
        follows_default = template_parameter_has_default(parameter);
    }
}

static Template *declare_template(Checker *checker, SymbolKind kind, const TemplateText *text)
{
    const AstName *name = declared_name(text->syntax);
    Template *generic = NEW(checker->ctx, Template);
    generic->name = name->name;
    generic->declaration = *text;
    if (name->qualifier)
        diag_error(checker->ctx, name->span, DIAG_UNDECLARED,
                   "no template like this %N is declared in %N", name->name, name->qualifier->name);
    else
        scope_declare(checker, kind, name->name, name->span)->generic = generic;
    return generic;
}

static bool is_definition(const AstDecl *syntax)
{
    return syntax->flags & AST_HAS_BODY || syntax->kind == AST_TYPEDEF ||
           syntax->kind == AST_VARIABLES;
}

static void define_template(Checker *checker, Template *generic, const TemplateText *text)
{
    const AstName *name = declared_name(text->syntax);
    FOR_EDITOR(index_redeclaration, checker, name->name, name->span,
               &(Symbol){.kind = SYMBOL_TYPE_TEMPLATE, .generic = generic});
    if (!is_definition(text->syntax))
        return;
    template_rehearse_later(checker, generic, text);
    if (generic->definition.syntax)
        report_redefinition(checker, name->name, name->span,
                            declared_name(generic->definition.syntax)->span);
    else
        generic->definition = *text;
}

/* Functions */

static void check_function_template(Checker *checker, const AstDecl *syntax, const AstName *name)
{
    if (name->has_arguments) {
        diag_error(checker->ctx, name->span, DIAG_BAD_TEMPLATE,
                   "a function template cannot be partly specialized; overload it instead");
        return;
    }
    const Scope *scope = scope_declaring(checker);
    check_operator_declaration(checker, syntax, scope_owner(scope));
    TemplateText text = template_text(checker, syntax, syntax->template_parameters);
    const Symbol *symbol = scope_find_own(checker, scope, name->name);
    while (symbol && (symbol->kind != SYMBOL_FUNCTION_TEMPLATE || symbol->is_from_using ||
                      !same_function_template(checker, &symbol->generic->declaration, &text)))
        symbol = symbol->overload;
    define_template(checker,
                    symbol ? symbol->generic
                           : declare_template(checker, SYMBOL_FUNCTION_TEMPLATE, &text),
                    &text);
}

static void check_function_specialization(Checker *checker, const AstDecl *syntax,
                                          const AstName *name)
{
    const Scope *scope = scope_declaring(checker);
    Function *signature = function_from_signature(checker, syntax, scope_owner(scope));
    Function *instance = NULL;
    for (const Symbol *symbol = scope_find_own(checker, scope, name->name); symbol;
         symbol = symbol->overload) {
        Function *candidate = symbol->kind == SYMBOL_FUNCTION_TEMPLATE
                                  ? deduce_from_signature(checker, symbol, name, signature)
                                  : NULL;
        if (candidate && (!instance || template_is_more_specialized(checker, candidate, instance)))
            instance = candidate;
    }
    if (!instance) {
        diag_error(checker->ctx, name->span, DIAG_BAD_TEMPLATE,
                   "no function template %N matches this specialization", name->name);
        return;
    }
    FunctionOrigin *origin = instance->origin;
    if (origin->is_specialized && origin->definition && syntax->flags & AST_HAS_BODY) {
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

/* Structs, aliases and variables */

static bool same_parameter_kinds(const AstDecl *a, const AstDecl *b)
{
    for (; a && b && a->kind == b->kind; a = a->next)
        b = b->next;
    return !a && !b;
}

static void check_primary_template(Checker *checker, const AstDecl *syntax, const AstName *name)
{
    TemplateText text = template_text(checker, syntax, syntax->template_parameters);
    const Symbol *earlier = scope_find_own(checker, scope_declaring(checker), name->name);
    if (!earlier || earlier->kind != SYMBOL_TYPE_TEMPLATE ||
        earlier->generic->declaration.syntax->kind != syntax->kind) {
        define_template(checker, declare_template(checker, SYMBOL_TYPE_TEMPLATE, &text), &text);
        return;
    }
    Template *generic = earlier->generic;
    if (!same_parameter_kinds(generic->declaration.parameters, text.parameters)) {
        Diag *diag = diag_error(checker->ctx, name->span, DIAG_REDEFINITION,
                                "%N was declared with other template parameters", name->name);
        diag_note(checker->ctx, diag, earlier->span, "the earlier declaration is here");
        return;
    }
    if (has_default_arguments(text.parameters))
        generic->declaration = text;
    define_template(checker, generic, &text);
}

static void specialize_struct(Checker *checker, Template *generic, const AstDecl *syntax)
{
    const AstName *name = syntax->name;
    const Type *found = instantiate_type(checker, generic, name).type;
    if (found->kind != TYPE_STRUCT)
        return;
    Record *record = found->record;
    if (record->origin->pattern) {
        diag_error(checker->ctx, name->span, DIAG_BAD_TEMPLATE,
                   "%T is specialized after it has been used", found);
        return;
    }
    record->origin->is_specialized = true;
    if (!(syntax->flags & AST_HAS_BODY))
        return;
    if (record->is_complete || record->origin->is_being_defined)
        report_redefinition(checker, name->name, name->span, record->span);
    else
        record_define(checker, record->scope->type, syntax);
}

static void add_specialization(Checker *checker, Template *generic, const AstDecl *syntax)
{
    const AstName *name = declared_name(syntax);
    TemplateText text = template_text(checker, syntax, syntax->template_parameters);
    template_rehearse_later(checker, generic, &text);
    for (uint32_t i = 0; i < generic->partial_specializations.count; i++) {
        TemplateText *earlier = &generic->partial_specializations.items[i];
        const AstName *earlier_name = declared_name(earlier->syntax);
        if (!same_argument_patterns(checker, earlier, earlier_name, &text, name))
            continue;
        if (!is_definition(earlier->syntax))
            *earlier = text;
        else if (is_definition(syntax))
            report_redefinition(checker, name->name, name->span, earlier_name->span);
        return;
    }
    ARRAY_PUSH(checker->ctx, &generic->partial_specializations, text);
}

static void check_specialization(Checker *checker, const AstDecl *syntax, const AstName *name)
{
    const Symbol *symbol = lookup_type_name(checker, name);
    if (symbol && symbol->kind == SYMBOL_ERROR)
        return;
    if (!symbol || symbol->kind != SYMBOL_TYPE_TEMPLATE || !name->has_arguments ||
        symbol->generic->declaration.syntax->kind != syntax->kind)
        diag_error(checker->ctx, name->span, DIAG_BAD_TEMPLATE,
                   "a specialization needs the name and arguments of a template, found %N",
                   name->name);
    else if (syntax->kind == AST_STRUCT && !syntax->template_parameters)
        specialize_struct(checker, symbol->generic, syntax);
    else
        add_specialization(checker, symbol->generic, syntax);
}

/* Members defined outside their struct template */

const AstName *dependent_qualifier(Checker *checker, const AstDecl *parameters, const AstName *name)
{
    const AstName *outermost = NULL;
    for (const AstName *part = name->qualifier; part; part = part->qualifier) {
        if (part->has_arguments && name_is_dependent(checker, parameters, part))
            outermost = part;
    }
    return outermost;
}

static void add_outside_member(Checker *checker, const AstDecl *syntax, const AstDecl *parameters,
                               const AstName *owner)
{
    const Symbol *symbol = lookup_type_name(checker, owner);
    if (!symbol || symbol->kind != SYMBOL_TYPE_TEMPLATE) {
        if (!symbol || symbol->kind != SYMBOL_ERROR)
            diag_error(checker->ctx, owner->span, DIAG_BAD_TEMPLATE,
                       "expected a struct template, found %N", owner->name);
        return;
    }
    /* What is left once the struct's parameters are bound. */
    AstDecl *member = NEW(checker->ctx, AstDecl);
    *member = *syntax;
    member->outer_template_parameters = NULL;
    if (!syntax->outer_template_parameters) {
        member->template_parameters = NULL;
        member->flags &= ~(uint32_t)AST_IS_TEMPLATE;
    }
    Template *generic = symbol->generic;
    TemplateText text = template_text(checker, member, parameters);
    uint32_t instance_count = generic->instantiated.count;
    ARRAY_PUSH(checker->ctx, &generic->outside_members, text);
    for (uint32_t i = 0; i < instance_count; i++)
        instantiate_outside_member(checker, generic->instantiated.items[i], &text);
}

/* `template <> void S<int>::f()` specialises a member that is not itself a template. */
static bool specializes_plain_member(Checker *checker, const AstDecl *syntax, const AstName *name)
{
    if (syntax->template_parameters || name->has_arguments || !name->qualifier)
        return false;
    const Scope *scope = lookup_scope(checker, name->qualifier);
    const Symbol *symbol = scope ? scope_find_own(checker, scope, name->name) : NULL;
    return symbol && symbol->owner &&
           (symbol->kind == SYMBOL_FUNCTION || symbol->kind == SYMBOL_VARIABLE);
}

static void check_own_template(Checker *checker, const AstDecl *syntax, const AstName *name)
{
    bool is_specialization = !syntax->template_parameters || name->has_arguments;
    if (syntax->kind != AST_FUNCTION && is_specialization) {
        check_specialization(checker, syntax, name);
        return;
    }
    Scope *outer = checker->scope;
    if (name->qualifier && !scope_enter_qualifier(checker, name))
        return;
    if (syntax->kind != AST_FUNCTION)
        check_primary_template(checker, syntax, name);
    else if (syntax->template_parameters)
        check_function_template(checker, syntax, name);
    else
        check_function_specialization(checker, syntax, name);
    checker->scope = outer;
}

void check_template(Checker *checker, const AstDecl *syntax)
{
    Context *ctx = checker->ctx;
    const AstName *name = declared_name(syntax);
    if (checker->scope->kind == SCOPE_BLOCK)
        return; /* the parser has reported it */

    bool is_templatable = syntax->kind == AST_FUNCTION || syntax->kind == AST_STRUCT ||
                          syntax->kind == AST_TYPEDEF || syntax->kind == AST_VARIABLES;
    if (!name || !is_templatable || checker->function) {
        if (syntax->kind != AST_DECL_ERROR && !(syntax->flags & AST_HAS_ERRORS))
            diag_error(ctx, syntax->span, DIAG_BAD_TEMPLATE,
                       "a template must be a named function, struct, alias or variable outside "
                       "functions");
        return;
    }
    check_template_parameters(checker, syntax);

    const AstDecl *outermost = syntax->outer_template_parameters ? syntax->outer_template_parameters
                                                                 : syntax->template_parameters;
    const AstName *owner = dependent_qualifier(checker, outermost, name);
    if (owner)
        add_outside_member(checker, syntax, outermost, owner);
    else if (!specializes_plain_member(checker, syntax, name))
        check_own_template(checker, syntax, name);
    else if (syntax->kind == AST_FUNCTION)
        check_function(checker, syntax);
    else if (syntax->kind == AST_VARIABLES)
        check_variables(checker, syntax, NULL);
}
