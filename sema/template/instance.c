/* Making the instances of templates, each once, and saying which one a diagnostic is about. */
#include "sema/inline/inline.h"
#include "sema/template/template.h"

/* Instances form a tree in one map: each argument leads from a node to the next. */
Instance *instance_step(Checker *checker, const void *from, uint64_t key)
{
    Instance *node = map_get(&checker->instances, from, key);
    if (!node) {
        node = NEW(checker->ctx, Instance);
        map_put(checker->ctx, &checker->instances, from, key, node);
    }
    return node;
}

Instance *template_instance(Checker *checker, Template *generic, const TemplateArgument *values)
{
    Instance *node = &generic->root;
    for (uint32_t i = 0; i < generic->declaration.parameter_count; i++) {
        node = instance_step(checker, node, values[i].type->id);
        node = instance_step(checker, node, values[i].value);
    }
    return node;
}

/* Instantiations */

enum { STACK_FOR_AN_INSTANCE = 32 << 10 };

Instantiation *instantiation_new(Checker *checker, const Name *name, Span request)
{
    Context *ctx = checker->ctx;
    Instantiation *outer = checker->around.instantiation;
    Instantiation *step = NEW(ctx, Instantiation);
    *step = (Instantiation){outer, name, NULL, request, outer ? outer->depth + 1 : 1};
    /* If the stack is about to run out first, this says more than the message for that. */
    if (step->depth > LIMIT_TEMPLATE_DEPTH ||
        (outer && !context_has_stack(ctx, STACK_FOR_AN_INSTANCE)))
        diag_fatal(ctx, request, DIAG_LIMIT,
                   "templates are instantiated more than %u deep at %N; does it never end?",
                   (unsigned)step->depth - 1, name);
    if (++checker->instance_count > LIMIT_TEMPLATE_INSTANCES)
        diag_fatal(ctx, request, DIAG_LIMIT, "more than %u templates are instantiated",
                   (unsigned)LIMIT_TEMPLATE_INSTANCES);
    return step;
}

/* Notes the current instantiation on the diagnostics since the last call. */
static void trace_diagnostics(Checker *checker)
{
    enum { MOST_STEPS = 6 };
    Context *ctx = checker->ctx;
    while (checker->traced_diagnostic_count < ctx->diagnostics.list.count) {
        Diag *diag = ctx->diagnostics.list.items[checker->traced_diagnostic_count++];
        const Instantiation *step = checker->around.instantiation;
        for (uint32_t shown = 0; step; step = step->outer, shown++) {
            if (shown >= MOST_STEPS && step->outer)
                continue;
            if (step->record)
                diag_note(ctx, diag, step->request, "in the instantiation of %T, requested here",
                          step->record);
            else
                diag_note(ctx, diag, step->request, "in the instantiation of %N, requested here",
                          step->name);
        }
    }
}

typedef struct InstantiationFrame {
    CheckerPosition position;
    Muting muting;
} InstantiationFrame;

/* A mistake inside a definition is an error even while overloads are being tried. */
static void instantiation_begin(Checker *checker, InstantiationFrame *saved, Instantiation *step,
                                Scope *scope)
{
    trace_diagnostics(checker);
    checker_move_to(checker, &saved->position, scope);
    checker->around.instantiation = step;
    checker->around.defers_bodies = true;
    saved->muting =
        diag_mute(&checker->ctx->diagnostics, scope->is_dependent ? MUTE_ALL : MUTE_NOTHING);
}

static void instantiation_end(Checker *checker, const InstantiationFrame *saved)
{
    trace_diagnostics(checker);
    diag_unmute(&checker->ctx->diagnostics, saved->muting);
    checker_move_back(checker, &saved->position);
}

/* Structs and aliases */

Type *struct_instance_new(Checker *checker, Template *generic)
{
    Span span = generic->declaration.syntax->name->span;
    Type *type = record_new(checker, TYPE_STRUCT, generic->declaration.scope, generic->name, span);
    Record *record = type->record;

    record->origin->generic = generic;
    record->origin->own_name = NEW(checker->ctx, Symbol);
    *record->origin->own_name =
        (Symbol){.kind = SYMBOL_TYPE, .name = generic->name, .span = span, .type = type};
    return type;
}

static ModifiedType expand_alias(Checker *checker, const AstDecl *syntax, Scope *scope,
                                 Instance *instance, const AstName *name)
{
    if (!instance->symbol) {
        trace_diagnostics(checker);
        CheckerPosition position;
        checker_move_to(checker, &position, scope);
        checker->around.instantiation = instantiation_new(checker, name->name, name->span);
        uint32_t muted_count = checker->ctx->diagnostics.muting.error_count;
        ModifiedType alias = resolve_specifiers(checker, syntax->type, ON_TYPEDEF);
        alias.type = apply_dimensions(checker, alias.type, syntax->declarators->dimensions);
        note_alias_attributes(checker, syntax, declaration_attributes(checker, syntax, ON_TYPEDEF));
        trace_diagnostics(checker);
        checker_move_back(checker, &position);
        if (alias.type->kind == TYPE_ERROR ||
            muted_count != checker->ctx->diagnostics.muting.error_count)
            return alias;
        instance->symbol = NEW(checker->ctx, Symbol);
        instance->symbol->type = alias.type;
        instance->symbol->modifiers = alias.modifiers;
    }
    return (ModifiedType){instance->symbol->type, instance->symbol->modifiers};
}

ModifiedType instantiate_type(Checker *checker, Template *generic, const Symbol *symbol,
                              const AstName *name)
{
    const TemplateDecl *decl = &generic->declaration;
    TemplateArgument *values = check_template_arguments(checker, decl, name);
    bool is_sound = values && (!symbol || apply_own_defaults(checker, symbol, values, name->span));
    Scope *scope = is_sound ? bind_template_arguments(checker, decl, values, name->span) : NULL;
    if (!scope)
        return (ModifiedType){type_error(), 0};
    Instance *instance = template_instance(checker, generic, values);
    if (decl->syntax->kind == AST_TYPEDEF)
        return expand_alias(checker, decl->syntax, scope, instance, name);
    if (!instance->record) {
        instance->record = struct_instance_new(checker, generic);
        instance->record->record->arguments = values;
        instance->record->record->argument_count = decl->parameter_count;
    }
    return (ModifiedType){instance->record, 0};
}

/* Whether a member's qualifier is about the definition that an instance was made from. */
static bool member_is_meant_for(Checker *checker, const RecordOrigin *origin,
                                const TemplateDecl *member)
{
    const TemplateDecl *partial = partial_with_patterns(checker, origin->generic, member->patterns);
    return origin->pattern == (partial ? partial : &origin->generic->definition)->syntax;
}

void instantiate_outside_member(Checker *checker, const Type *type, const TemplateDecl *member)
{
    const Record *record = type->record;
    const AstName *name = declared_name(member->syntax);
    if (!member_is_meant_for(checker, record->origin, member))
        return;
    TemplateArgument *values = deduce_from_instance(checker, member, member->owner->arguments,
                                                    record->origin->generic, record->arguments);
    Scope *scope = values ? bind_template_arguments(checker, member, values, name->span) : NULL;
    if (!scope)
        return;
    Instantiation *step = instantiation_new(checker, record->name, name->span);
    step->record = type;
    InstantiationFrame saved;
    instantiation_begin(checker, &saved, step, scope);
    check_declaration(checker, member->syntax);
    instantiation_end(checker, &saved);
}

void instantiate_members(Checker *checker, const Type *type, Span use)
{
    Record *record = type->record;
    RecordOrigin *origin = record->origin;
    Template *generic = origin->generic;
    if (!generic || origin->pattern || origin->is_specialized)
        return;
    Instantiation *step = instantiation_new(checker, record->name, use);
    step->record = type;
    InstantiationFrame saved;
    instantiation_begin(checker, &saved, step, generic->declaration.scope);
    ChosenDecl chosen = choose_definition(checker, generic, record->arguments, use);
    const AstDecl *syntax = chosen.decl->syntax;
    Scope *scope = syntax && syntax->flags & AST_HAS_BODY && !origin->pattern
                       ? bind_template_arguments(checker, chosen.decl, chosen.values, use)
                       : NULL;
    if (scope) {
        origin->pattern = syntax;
        checker->scope = record->scope->parent = scope;
        record_define(checker, record->scope->type, syntax);
        ARRAY_PUSH(checker->ctx, &generic->instantiated, record->scope->type);
        for (uint32_t i = 0; i < generic->outside_members.count; i++)
            instantiate_outside_member(checker, type, generic->outside_members.items[i]);
    }
    instantiation_end(checker, &saved);
}

/* Variables */

const Symbol *instantiate_variable(Checker *checker, Template *generic, const AstName *name)
{
    const TemplateDecl *decl = &generic->declaration;
    TemplateArgument *values = check_template_arguments(checker, decl, name);
    if (!values || !bind_template_arguments(checker, decl, values, name->span))
        return NULL;
    Instance *instance = template_instance(checker, generic, values);
    if (instance->symbol)
        return instance->symbol;
    ChosenDecl chosen = choose_definition(checker, generic, values, name->span);
    Scope *scope = bind_template_arguments(checker, chosen.decl, chosen.values, name->span);
    if (!scope)
        return NULL;
    InstantiationFrame saved;
    instantiation_begin(checker, &saved, instantiation_new(checker, name->name, name->span), scope);
    Variable *variable = check_variable_instance(checker, chosen.decl->syntax);
    instantiation_end(checker, &saved);
    if (!variable)
        return NULL;
    instance->symbol = NEW(checker->ctx, Symbol);
    *instance->symbol = (Symbol){
        .kind = SYMBOL_VARIABLE, .name = name->name, .span = variable->span, .variable = variable};
    return instance->symbol;
}

/* Functions */

/* An instance's signature comes from the first declaration, which may not be the definition. */
static void attach_template_definition(Checker *checker, Function *function)
{
    const FunctionOrigin *origin = function->origin;
    const TemplateDecl *decl = &origin->generic->definition;
    Scope *scope = decl->syntax
                       ? bind_template_arguments(checker, decl, origin->arguments, function->span)
                       : NULL;
    if (!scope)
        return;
    checker->scope = scope;
    Function *defined =
        function_from_signature(checker, decl->syntax, scope_owner(scope_declaring(checker)));
    if (function->has_this <= defined->has_this && function_same_parameters(function, defined))
        function_redeclare(checker, function, defined, decl->syntax);
}

void instantiate_body(Checker *checker, Function *function)
{
    FunctionOrigin *origin = function->origin;
    if (function->body)
        return;
    InstantiationFrame saved;
    instantiation_begin(checker, &saved, origin->instantiation, origin->scope);
    if (!origin->definition && origin->generic && !origin->is_specialized)
        attach_template_definition(checker, function);
    if (origin->definition)
        function_check_body(checker, function);
    instantiation_end(checker, &saved);
}

void want_body(Checker *checker, Function *function, Span request)
{
    FunctionOrigin *origin = function->origin;
    if (origin->is_deferred && !origin->instantiation) {
        origin->instantiation = instantiation_new(checker, function->name, request);
        ARRAY_PUSH(checker->ctx, &checker->wanted_bodies, function);
    }
}

void instantiate_wanted_bodies(Checker *checker)
{
    for (uint32_t i = 0; i < checker->wanted_bodies.count; i++)
        instantiate_body(checker, checker->wanted_bodies.items[i]);
    checker->wanted_bodies.count = 0;
}
