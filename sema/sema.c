/* The order of checking: each declaration in turn, then what waits for the end of the file. */
#include "sema/sema.h"

#include "base/warning_level.h"
#include "sema/index.h"
#include "sema/template/template.h"
#include "sema/warn/warn.h"

static void attach_checker(Checker *checker, Context *ctx, Parser *parser)
{
    ctx->spell_type = type_spell;
    checker->ctx = ctx;
    checker->parser = parser;
    checker->early_summaries.ctx = ctx;
    checker->traced_diagnostic_count = ctx->diagnostics.list.count;
    parser->oracle = checker_oracle(checker);
    if (ctx->index)
        ctx->index->checker = checker;
}

Checker *checker_open(Context *ctx, Parser *parser)
{
    Checker *checker = NEW(ctx, Checker);
    checker->program = NEW(ctx, Program);
    checker->program->types.count = BUILTIN_TYPE_COUNT;
    checker->ctx = ctx;
    checker->scope = checker->global_scope = scope_new(checker, SCOPE_NAMESPACE, NULL);
    checker->early_summaries.program = checker->program;
    checker->tracks_locals = extra_warning_is_on(ctx, DIAG_UNSET_LOCAL) ||
                             extra_warning_is_on(ctx, DIAG_UNWRITTEN_OUTPUT);
    checker->notes_eager_operands = extra_warning_is_on(ctx, DIAG_UNCONDITIONAL_EFFECT);
    attach_checker(checker, ctx, parser);
    return checker;
}

void checker_resume(Checker *checker, Context *ctx, Parser *parser)
{
    attach_checker(checker, ctx, parser);
    for (Symbol *symbol = checker->global_scope->newest; symbol; symbol = symbol->older) {
        if (!symbol->name->symbol)
            symbol->name->symbol = symbol;
    }
}

void checker_unbind_names(const Checker *checker)
{
    for (const Symbol *symbol = checker->global_scope->newest; symbol; symbol = symbol->older)
        symbol->name->symbol = NULL;
}

bool check_next_declaration(Checker *checker)
{
    SyntaxMark mark = parser_mark(checker->parser);
    const AstDecl *syntax = parse_declaration(checker->parser);
    if (!syntax)
        return false;
    if (syntax->kind == AST_GROUP_END) {
        close_group(checker, syntax->span);
    } else if (syntax->kind != AST_DECL_EMPTY) {
        FOR_EDITOR(index_member_declaration, checker, innermost_group(checker), syntax);
        check_declaration(checker, syntax);
    }
    if (checker->new_definitions.count)
        check_template_definitions(checker);
    parser_free_syntax(checker->parser, mark);
    return true;
}

Program *checker_finish(Checker *checker)
{
    close_unclosed_groups(checker);
    while (checker->unchecked_pointers.count || checker->wanted_bodies.count) {
        check_pointees(checker);
        instantiate_wanted_bodies(checker);
    }
    place_waiting_instances(checker);
    finish_statics(checker);
    find_entry_points(checker);
    if (!checker->ctx->diagnostics.error_count)
        check_reached_functions(checker);
    report_undeclared_in_templates(checker);
    if (checker->notes_eager_operands)
        warn_of_eager_operands(checker);
    for (uint32_t i = 0; checker->tracks_locals && i < checker->program->entry_points.count; i++)
        warn_of_entry_outputs(checker, &checker->program->entry_points.items[i]);
    return checker->program;
}
