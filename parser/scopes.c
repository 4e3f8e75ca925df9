#include "parser/scopes.h"

#include "parser/builtin_names.h"
#include "parser/grammar.h"
#include "parser/words.h"

static const SyntaxBinding unknown_name_binding = {.kind = BINDING_VALUE};
static const SyntaxBinding builtin_type_binding = {.kind = BINDING_TYPE};
static const SyntaxBinding builtin_template_binding = {.kind = BINDING_TYPE, .is_template = true};

SyntaxScope *syntax_scope_open(Parser *p, SyntaxScopeKind kind)
{
    SyntaxScope *scope = NEW(p->ctx, SyntaxScope);
    scope->kind = kind;
    scope->parent = p->scope;
    p->scope = scope;
    return scope;
}

SyntaxScope *syntax_scope_around_templates(const Parser *p)
{
    SyntaxScope *scope = p->scope;
    while (scope->kind == SYNTAX_TEMPLATE_HEAD)
        scope = scope->parent;
    return scope;
}

/* Look-up */

static const SyntaxBinding *binding_of_builtin(Name *name)
{
    switch (word_class(name)) {
    case WORD_CLASS_TYPE: return &builtin_type_binding;
    case WORD_CLASS_TEMPLATE: return &builtin_template_binding;
    default: return &unknown_name_binding;
    }
}

/* Imports may form cycles, so each search stamps the scopes that it has seen. */
static const SyntaxBinding *search_syntax_scope(Parser *p, SyntaxScope *scope, const Name *name)
{
    if (scope->search_stamp == p->search_stamp)
        return NULL;
    scope->search_stamp = p->search_stamp;
    const SyntaxBinding *binding = map_get(&scope->bindings, name, 0);
    for (uint32_t i = 0; !binding && i < scope->imports.count; i++) {
        context_check_stack(p->ctx, p->input.token.span);
        binding = search_syntax_scope(p, scope->imports.items[i], name);
    }
    return binding;
}

const SyntaxBinding *syntax_look_up(Parser *p, Name *name)
{
    if (!name->syntax)
        return binding_of_builtin(name);
    if (name->syntax->is_only_global)
        return name->syntax;
    p->search_stamp++;
    for (SyntaxScope *scope = p->scope; scope; scope = scope->parent) {
        const SyntaxBinding *binding = search_syntax_scope(p, scope, name);
        if (binding)
            return binding;
    }
    return binding_of_builtin(name);
}

const SyntaxBinding *syntax_look_up_member(Parser *p, SyntaxScope *scope, Name *name)
{
    p->search_stamp++;
    const SyntaxBinding *binding =
        scope && name->syntax ? search_syntax_scope(p, scope, name) : NULL;
    if (binding)
        return binding;
    if (scope == p->file_scope || builtin_name(name).is_in_vk)
        return binding_of_builtin(name);
    return &unknown_name_binding;
}

const SyntaxBinding *syntax_look_up_path(Parser *p, const AstName *path)
{
    if (path->is_global)
        return syntax_look_up_member(p, p->file_scope, path->name);
    if (!path->qualifier)
        return syntax_look_up(p, path->name);
    context_check_stack(p->ctx, path->span);
    return syntax_look_up_member(p, syntax_look_up_path(p, path->qualifier)->members, path->name);
}

/* Declaration */

/* The scope of the innermost braces, made now if they are a block's. */
static SyntaxScope *scope_for_declaration(Parser *p)
{
    for (uint32_t i = p->brackets.count; i-- > 0;) {
        const Bracket *bracket = &p->brackets.items[i];
        if (bracket->kind == BRACKET_BRACE) {
            if (bracket->scope == p->scope && p->scope->kind == SYNTAX_BLOCK)
                return syntax_scope_open(p, SYNTAX_BLOCK);
            break;
        }
    }
    return syntax_scope_around_templates(p);
}

static SyntaxBinding *bind_syntax(Parser *p, SyntaxScope *scope, Name *name, BindingKind kind)
{
    SyntaxBinding *binding = NEW(p->ctx, SyntaxBinding);
    binding->kind = kind;
    binding->is_only_global =
        scope == p->file_scope && (!name->syntax || name->syntax->is_only_global);
    binding->replaced = map_get(&scope->bindings, name, 0);
    map_put(p->ctx, &scope->bindings, name, 0, binding);
    name->syntax = binding;
    return binding;
}

/* A qualified name or a specialisation refers to an earlier declaration. */
static bool introduces_name(const AstName *name)
{
    return name && !name->qualifier && !name->is_global && !name->has_arguments;
}

static bool value_hides_something(Name *name)
{
    return name->syntax || word_is_builtin_type(name);
}

static bool follows_template_head(const Parser *p)
{
    return p->scope->kind == SYNTAX_TEMPLATE_HEAD;
}

void syntax_declare_value(Parser *p, const AstName *name)
{
    bool is_template = follows_template_head(p);
    if (!introduces_name(name) || (!is_template && !value_hides_something(name->name)))
        return;
    SyntaxScope *scope = scope_for_declaration(p);
    SyntaxBinding *binding = bind_syntax(p, scope, name->name, BINDING_VALUE);
    const SyntaxBinding *overload = binding->replaced;
    binding->is_template =
        is_template || (overload && overload->kind == BINDING_VALUE && overload->is_template);
    if (is_template && scope->kind == SYNTAX_STRUCT)
        name->name->parser_word |= WORD_NAMES_METHOD_TEMPLATE;
}

static SyntaxBinding *bind_type_name(Parser *p, Name *name)
{
    SyntaxBinding *binding = bind_syntax(p, scope_for_declaration(p), name, BINDING_TYPE);
    binding->is_template = follows_template_head(p);
    return binding;
}

void syntax_declare_tag(Parser *p, const AstName *name)
{
    if (!introduces_name(name))
        return;
    /* The brace of the definition is already open, and the name belongs outside it. */
    bool is_brace_open = p->input.symbol == TERM_LEFT_BRACE;
    p->brackets.count -= is_brace_open;
    SyntaxBinding *binding = bind_type_name(p, name->name);
    if (is_brace_open)
        p->brackets.items[p->brackets.count++].scope = p->scope;
    if (binding->replaced && binding->replaced->members) {
        binding->members = binding->replaced->members;
    } else {
        binding->members = NEW(p->ctx, SyntaxScope);
        binding->members->kind = SYNTAX_STRUCT;
        binding->members->parent = p->scope;
    }
}

void syntax_declare_typedef(Parser *p, const AstName *name, const AstType *meaning)
{
    if (!introduces_name(name))
        return;
    SyntaxScope *members = NULL;
    if (meaning->name)
        members = syntax_look_up_path(p, meaning->name)->members;
    else if (meaning->definition)
        members = p->closed_scope;
    bind_type_name(p, name->name)->members = members;
}

void syntax_declare_template_parameter(Parser *p, const AstName *name, BindingKind kind)
{
    if (name && (kind == BINDING_TYPE || value_hides_something(name->name)))
        bind_syntax(p, p->scope, name->name, kind);
}

void syntax_declare_using(Parser *p, const AstName *path)
{
    const SyntaxBinding *target = syntax_look_up_path(p, path);
    SyntaxBinding *binding = bind_syntax(p, scope_for_declaration(p), path->name, target->kind);
    binding->is_template = target->is_template;
    binding->members = target->members;
}

void syntax_import(Parser *p, const AstName *path)
{
    SyntaxScope *members = syntax_look_up_path(p, path)->members;
    if (members) {
        SyntaxScope *scope = scope_for_declaration(p);
        ARRAY_PUSH(p->ctx, &scope->imports, members);
    }
}

void syntax_forget_variables(Parser *p, const AstDecl *variables)
{
    for (const AstDeclarator *variable = variables->declarators; variable;
         variable = variable->next) {
        if (!variable->name || !variable->name->name->syntax)
            continue;
        Name *name = variable->name->name;
        const SyntaxBinding *binding = map_get(&p->scope->bindings, name, 0);
        if (binding && binding->kind == BINDING_VALUE && p->scope->kind == SYNTAX_BLOCK)
            map_put(p->ctx, &p->scope->bindings, name, 0, binding->replaced);
    }
}

/* Bodies */

void syntax_enter_namespace(Parser *p, const AstName *name)
{
    SyntaxScope *outer = syntax_scope_around_templates(p);
    const SyntaxBinding *earlier = map_get(&outer->bindings, name->name, 0);
    if (earlier && earlier->kind == BINDING_NAMESPACE && earlier->members) {
        p->scope = earlier->members;
    } else {
        SyntaxBinding *binding = bind_syntax(p, outer, name->name, BINDING_NAMESPACE);
        binding->members = syntax_scope_open(p, SYNTAX_NAMESPACE);
    }
}

/* A definition outside its struct or namespace sees all that one inside would. */
static void import_enclosing_scopes(Parser *p, SyntaxScope *body, const AstName *name)
{
    if (!name || !name->qualifier)
        return;
    for (SyntaxScope *scope = syntax_look_up_path(p, name->qualifier)->members;
         scope && scope != p->file_scope; scope = scope->parent) {
        if (scope->kind != SYNTAX_TEMPLATE_HEAD)
            ARRAY_PUSH(p->ctx, &body->imports, scope);
    }
}

/* The struct's name stands for the members of all its definitions, specialisations included. */
void syntax_enter_struct(Parser *p, const AstDecl *record)
{
    const AstName *name = record->name;
    SyntaxScope *shared = name ? syntax_look_up_path(p, name)->members : NULL;
    SyntaxScope *body = syntax_scope_open(p, SYNTAX_STRUCT);
    if (shared)
        ARRAY_PUSH(p->ctx, &shared->imports, body);
    for (const AstBase *base = record->bases; base; base = base->next)
        syntax_import(p, base->name);
    import_enclosing_scopes(p, body, name);
}

void syntax_enter_function(Parser *p, const AstDecl *function)
{
    import_enclosing_scopes(p, syntax_scope_open(p, SYNTAX_BLOCK), function->declarators->name);
    for (const AstDecl *parameter = function->members; parameter; parameter = parameter->next)
        syntax_declare_value(p, parameter->declarators->name);
}
