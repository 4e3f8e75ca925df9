/* Checks the body of a template as it is written, whether or not it is ever instantiated.
 *
 * Its parameters are dependent, so only two kinds of mistake hold for every instance: bad syntax,
 * and a name that is not declared. The parser reports the first at once. A name may yet be declared
 * further down, so a body that misses one is checked again at the end, and only then reports it. */
#include "sema/template/dependent.h"

void note_template_definition(Checker *checker, Template *generic, TemplateDecl *decl)
{
    if (decl->syntax->flags & AST_HAS_BODY && !checker->around.instantiation)
        ARRAY_PUSH(checker->ctx, &checker->new_definitions, (TemplateDefinition){generic, decl});
}

/* The scope of a member that is defined outside its struct template, or NULL if it is not known. */
static Scope *scope_of_outside_member(Checker *checker, const TemplateDefinition *definition)
{
    TemplateDecl decl = *definition->decl;
    const TemplateDecl *owner = partial_with_patterns(checker, definition->generic, decl.patterns);
    const Type *type = (owner ? owner : &definition->generic->definition)->unbound_struct;
    if (!type || decl.owner != declared_name(decl.syntax)->qualifier)
        return NULL;
    decl.scope = type->record->scope;
    decl.scope = scope_of_parameters(checker, &decl);
    decl.parameters = decl.syntax->template_parameters;
    return scope_of_parameters(checker, &decl);
}

static void check_unbound_body(Checker *checker, const TemplateDefinition *definition)
{
    TemplateDecl *decl = definition->decl;
    Scope *scope = decl->owner ? scope_of_outside_member(checker, definition)
                               : scope_of_parameters(checker, decl);
    if (!scope)
        return;
    CheckerPosition position;
    checker_move_to(checker, &position, scope);
    if (decl->syntax->kind == AST_STRUCT) {
        Type *type = decl->unbound_struct = struct_instance_new(checker, definition->generic);
        type->record->scope->parent = scope;
        type->record->scope->is_dependent = true;
        type->record->origin->is_specialized = true;
        record_define(checker, type, decl->syntax);
    } else {
        Function *function =
            function_from_signature(checker, decl->syntax, scope_owner(scope_declaring(checker)));
        function->origin->definition = decl->syntax;
        function_check_body(checker, function);
    }
    checker_move_back(checker, &position);
}

void check_template_definitions(Checker *checker)
{
    Diagnostics *diagnostics = &checker->ctx->diagnostics;
    /* Member templates join the list while their struct is checked. */
    for (uint32_t i = 0; i < checker->new_definitions.count; i++) {
        TemplateDefinition definition = checker->new_definitions.items[i];
        uint32_t undecided_count = checker->parser->undecided_count;
        Muting outer = diag_mute(diagnostics, MUTE_ALL);
        check_unbound_body(checker, &definition);
        /* A statement that could not be parsed may have declared the name, and so may a dependent
         * base of a member's struct. */
        if (diagnostics->muting.has_undeclared && !definition.decl->owner &&
            undecided_count == checker->parser->undecided_count)
            ARRAY_PUSH(checker->ctx, &checker->doubtful_definitions, definition);
        diag_unmute(diagnostics, outer);
    }
    checker->new_definitions.count = 0;
}

void report_undeclared_in_templates(Checker *checker)
{
    Diagnostics *diagnostics = &checker->ctx->diagnostics;
    Muting outer = diag_mute(diagnostics, MUTE_ALL_BUT_UNDECLARED);
    for (uint32_t i = 0; i < checker->doubtful_definitions.count; i++)
        check_unbound_body(checker, &checker->doubtful_definitions.items[i]);
    diag_unmute(diagnostics, outer);
}
