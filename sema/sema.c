#include "sema/sema.h"

#include "sema/decl/template.h"
#include "sema/index.h"

Program *check_unit(Context *ctx, const AstDecl *declarations)
{
    ctx->spell_type = type_spell;
    Checker *checker = NEW(ctx, Checker);
    checker->ctx = ctx;
    checker->program = NEW(ctx, Program);
    checker->program->types.count = BUILTIN_TYPE_COUNT;
    checker->scope = checker->global_scope = scope_new(checker, SCOPE_NAMESPACE, NULL);
    checker->early_summaries = (Summaries){.ctx = ctx, .program = checker->program};
    FOR_EDITOR(index_unit, checker, declarations);

    for (const AstDecl *declaration = declarations; declaration; declaration = declaration->next)
        check_declaration(checker, declaration);
    while (checker->unchecked_pointers.count || checker->wanted_bodies.count) {
        check_pointees(checker);
        instantiate_wanted_bodies(checker);
    }
    finish_statics(checker);
    find_entry_points(checker);
    if (!ctx->diagnostics.error_count)
        check_reached_functions(checker);
    rehearse_templates(checker);
    return checker->program;
}
