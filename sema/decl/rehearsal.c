/* Finds undeclared names in templates, whether or not they are instantiated. Each definition is
 * checked once with its parameters unknown, which silences all that depends on them. */
#include "sema/decl/template.h"

void template_rehearse_later(Checker *checker, Template *generic, const TemplateText *text)
{
    bool has_body = text->syntax->flags & AST_HAS_BODY;
    if (has_body && !checker->around.instantiation)
        ARRAY_PUSH(checker->ctx, &checker->rehearsals, (Rehearsal){generic, *text});
}

static Scope *scope_of_unknowns(Checker *checker, const TemplateText *text)
{
    Scope *scope = scope_new(checker, SCOPE_TEMPLATE, text->scope);
    scope->horizon = text->horizon;
    for (const AstDecl *parameter = text->parameters; parameter; parameter = parameter->next) {
        const AstName *name = declared_name(parameter);
        if (name)
            scope_add(checker, scope, SYMBOL_ERROR, name->name, name->span);
    }
    return scope;
}

static void rehearse_definition(Checker *checker, const Rehearsal *rehearsal)
{
    const AstDecl *syntax = rehearsal->text.syntax;
    Detour detour;
    detour_begin(checker, &detour, scope_of_unknowns(checker, &rehearsal->text));
    if (syntax->kind == AST_STRUCT) {
        Type *type = struct_instance_new(checker, rehearsal->generic);
        type->record->scope->parent = checker->scope;
        type->record->origin->is_specialized = true;
        record_define(checker, type, syntax);
    } else {
        Function *function =
            function_from_signature(checker, syntax, scope_owner(scope_declaring(checker)));
        function->origin->definition = syntax;

        function_check_body(checker, function);
    }
    detour_end(checker, &detour);
}

/* Other complaints may only be due to what is unknown. */
static void keep_only_undeclared_names(Diagnostics *diagnostics, uint32_t first)
{
    uint32_t kept = first;
    for (uint32_t i = first; i < diagnostics->list.count; i++) {
        Diag *diag = diagnostics->list.items[i];
        if (diag->code == DIAG_UNDECLARED)
            diagnostics->list.items[kept++] = diag;
        else if (diag->is_error)
            diagnostics->error_count--;
    }
    diagnostics->list.count = kept;
}

void rehearse_templates(Checker *checker)
{
    Diagnostics *diagnostics = &checker->ctx->diagnostics;
    uint32_t global_count = checker->program->globals.count;
    checker->is_rehearsing = true;
    for (uint32_t i = 0; i < checker->rehearsals.count; i++) {
        Rehearsal rehearsal = checker->rehearsals.items[i];
        uint32_t first = diagnostics->list.count;
        checker->traced_diagnostic_count = first;
        rehearse_definition(checker, &rehearsal);
        keep_only_undeclared_names(diagnostics, first);
    }
    checker->program->globals.count = global_count;
}
