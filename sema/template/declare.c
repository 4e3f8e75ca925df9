/* Declarations of templates and of their specialisations. */
#include "sema/index.h"
#include "sema/template/dependent.h"

const AstName *declared_name(const AstDecl *syntax)
{
    if (syntax->kind == AST_STRUCT || syntax->kind == AST_TYPE_PARAMETER ||
        syntax->kind == AST_TEMPLATE_PARAMETER)
        return syntax->name;
    return syntax->declarators ? syntax->declarators->name : NULL;
}

static TemplateDecl template_decl(Checker *checker, const AstDecl *syntax,
                                  const AstDecl *parameters)
{
    TemplateDecl decl = {.syntax = syntax, .parameters = parameters, .scope = checker->scope};
    for (; parameters; parameters = parameters->next)
        decl.parameter_count++;
    const Scope *scope = checker->scope;
    while (scope && scope->kind != SCOPE_TEMPLATE)
        scope = scope->parent;
    /* One more, for the template's own name. */
    decl.last_visible = scope ? scope->last_visible : checker->symbol_count + 1;
    return decl;
}

bool template_parameter_has_default(const AstDecl *parameter)
{
    if (parameter->kind != AST_VARIABLES)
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

/* No instance could be made, so HLSL 202x reports it even in a template that is never used. */
static void refuse_auto(Checker *checker, const AstType *syntax)
{
    if (checker->ctx->options.hlsl_version > 2021 && is_auto_type(checker, syntax))
        resolve_type(checker, syntax);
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
        if (parameter->kind == AST_VARIABLES)
            refuse_auto(checker, parameter->type);
    }
    if (syntax->kind != AST_FUNCTION)
        return;
    refuse_auto(checker, syntax->type);
    for (const AstDecl *parameter = syntax->parameters; parameter; parameter = parameter->next)
        refuse_auto(checker, parameter->type);
}

static Template *declare_template(Checker *checker, SymbolKind kind, const TemplateDecl *decl)
{
    const AstName *name = declared_name(decl->syntax);
    Template *generic = NEW(checker->ctx, Template);
    generic->name = name->name;
    generic->declaration = *decl;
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

static void define_template(Checker *checker, Template *generic, const TemplateDecl *decl)
{
    const AstName *name = declared_name(decl->syntax);
    FOR_EDITOR(index_redeclaration, checker, name->name, name->span,
               &(Symbol){.kind = SYMBOL_TYPE_TEMPLATE, .generic = generic});
    if (!is_definition(decl->syntax))
        return;
    if (generic->definition.syntax) {
        report_redefinition(checker, name->name, name->span,
                            declared_name(generic->definition.syntax)->span);
        return;
    }
    generic->definition = *decl;
    note_template_definition(checker, generic, &generic->definition);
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
    TemplateDecl decl = template_decl(checker, syntax, syntax->template_parameters);
    const Type *signature = read_function_patterns(checker, &decl);
    Template *generic = map_get(&checker->templates_by_signature, signature, (uintptr_t)scope);
    if (!generic) {
        generic = declare_template(checker, SYMBOL_FUNCTION_TEMPLATE, &decl);
        map_put(checker->ctx, &checker->templates_by_signature, signature, (uintptr_t)scope,
                generic);
    }
    define_template(checker, generic, &decl);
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
    TemplateDecl decl = template_decl(checker, syntax, syntax->template_parameters);
    const Symbol *earlier = scope_find_own(checker, scope_declaring(checker), name->name);
    if (!earlier || earlier->kind != SYMBOL_TYPE_TEMPLATE ||
        earlier->generic->declaration.syntax->kind != syntax->kind) {
        define_template(checker, declare_template(checker, SYMBOL_TYPE_TEMPLATE, &decl), &decl);
        return;
    }
    Template *generic = earlier->generic;
    if (!same_parameter_kinds(generic->declaration.parameters, decl.parameters)) {
        Diag *diag = diag_error(checker->ctx, name->span, DIAG_REDEFINITION,
                                "%N was declared with other template parameters", name->name);
        diag_note(checker->ctx, diag, earlier->span, "the earlier declaration is here");
        return;
    }
    if (has_default_arguments(decl.parameters))
        generic->declaration = decl;
    define_template(checker, generic, &decl);
}

static void specialize_struct(Checker *checker, Template *generic, const AstDecl *syntax)
{
    const AstName *name = syntax->name;
    const Type *found = instantiate_type(checker, generic, NULL, name).type;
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
    TemplateDecl decl = template_decl(checker, syntax, syntax->template_parameters);
    /* With a qualified name, it sees what it would see beside the template. */
    if (name->qualifier && scope_encloses(checker->scope, generic->declaration.scope))
        decl.scope = generic->declaration.scope;
    read_argument_patterns(checker, &decl, generic, name);
    TemplateDecl *partial = partial_with_patterns(checker, generic, decl.patterns);
    if (!partial) {
        partial = NEW(checker->ctx, TemplateDecl);
        *partial = decl;
        partial_add(checker, generic, partial);
    } else if (!is_definition(partial->syntax)) {
        decl.number = partial->number;
        *partial = decl;
    } else {
        if (is_definition(syntax))
            report_redefinition(checker, name->name, name->span,
                                declared_name(partial->syntax)->span);
        return;
    }
    note_template_definition(checker, generic, partial);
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

/* The outermost part of a name's qualifier whose arguments depend on `parameters`, or NULL. */
static const AstName *dependent_qualifier(Checker *checker, const AstDecl *syntax,
                                          const AstDecl *parameters)
{
    const AstName *outermost = NULL;
    for (const AstName *part = declared_name(syntax)->qualifier; part; part = part->qualifier) {
        TemplateDecl decl = template_decl(checker, syntax, parameters);
        if (part->has_arguments && read_argument_patterns(checker, &decl, NULL, part))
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
    TemplateDecl *decl = NEW(checker->ctx, TemplateDecl);
    *decl = template_decl(checker, member, parameters);
    decl->owner = owner;
    read_argument_patterns(checker, decl, generic, owner);
    if (member->kind == AST_FUNCTION)
        note_template_definition(checker, generic, decl);
    uint32_t instance_count = generic->instantiated.count;
    ARRAY_PUSH(checker->ctx, &generic->outside_members, decl);
    for (uint32_t i = 0; i < instance_count; i++)
        instantiate_outside_member(checker, generic->instantiated.items[i], decl);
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
        check_function_specialization(checker, syntax);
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
        if (!(syntax->flags & AST_HAS_ERRORS))
            diag_error(ctx, syntax->span, DIAG_BAD_TEMPLATE,
                       "a template must be a named function, struct, alias or variable outside "
                       "functions");
        return;
    }
    parser_keep_syntax(checker->parser);
    check_template_parameters(checker, syntax);

    const AstDecl *outermost = syntax->outer_template_parameters ? syntax->outer_template_parameters
                                                                 : syntax->template_parameters;
    const AstName *owner = dependent_qualifier(checker, syntax, outermost);
    if (owner)
        add_outside_member(checker, syntax, outermost, owner);
    else if (!specializes_plain_member(checker, syntax, name))
        check_own_template(checker, syntax, name);
    else if (syntax->kind == AST_FUNCTION)
        check_function(checker, syntax);
    else if (syntax->kind == AST_VARIABLES)
        check_variables(checker, syntax, NULL);
}
