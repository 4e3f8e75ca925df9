/* What `hlslc --fix` needs to know of the other changes in HLSL 2021: the scope of a `for` loop's
 * variables, and conversions between structs. The records are like those of operator_list.c. */
#include "sema/decl/scope.h"
#include "sema/expr/internal.h"

static Diag *list_for_fix(Context *ctx, Span span, DiagCode code, const char *message)
{
    if (ctx->diagnostics.muting.level != MUTE_NOTHING)
        return NULL;
    Diag *diag = NEW(ctx, Diag);
    *diag = (Diag){.code = code, .span = span, .message = message};
    diag_edit(ctx, diag, (Span){span.begin, span.begin}, "");
    ARRAY_PUSH(ctx, &ctx->diagnostics.list, diag);
    return diag;
}

/* Loops */

/* One that HLSL 2018 kept in the scope around its loop. */
typedef struct LoopVariable {
    struct LoopVariable *older;
    const Function *function;
    const Name *name;
    const Scope *around;
    Span span;
    uint32_t serial;
    bool is_listed;
} LoopVariable;

void note_loop_variables(Checker *checker)
{
    for (const Symbol *symbol = checker->scope->newest; symbol; symbol = symbol->older) {
        LoopVariable *older = checker->loop_variables;
        *(checker->loop_variables = NEW(checker->ctx, LoopVariable)) =
            (LoopVariable){.older = older && older->function == checker->function ? older : NULL,
                           .function = checker->function,
                           .name = symbol->name,
                           .around = checker->scope->parent,
                           .span = symbol->span,
                           .serial = symbol->serial};
    }
}

void list_use_after_loop(Checker *checker, const AstName *name, const Symbol *found)
{
    Context *ctx = checker->ctx;
    LoopVariable *meant = checker->loop_variables;
    if (name->qualifier || name->is_global || meant->function != checker->function)
        return;
    while (meant && (meant->name != name->name || !scope_encloses(meant->around, checker->scope)))
        meant = meant->older;
    if (!meant || meant->is_listed || meant->serial < found->serial)
        return;
    meant->is_listed = true;
    list_for_fix(ctx, name->span, DIAG_FOR_REDEFINITION,
                 text_printf(ctx,
                             "in HLSL 2018 this %N was the variable of the loop on line %u; now it "
                             "is the one declared on line %u",
                             name->name, source_position(ctx, meant->span.begin).line,
                             source_position(ctx, found->span.begin).line));
}

/* Structs */

static bool is_in_or_passed_to_macro(const Context *ctx, Span span)
{
    for (uint32_t i = 0; i < ctx->sources.expansions.count; i++) {
        Span use = ctx->sources.expansions.items[i].use;
        if (use.begin <= span.begin && span.begin < use.end &&
            !source_range(ctx, use).touches_macro)
            return true;
    }
    return source_range(ctx, span).touches_macro;
}

void list_struct_conversion(Checker *checker, const Expr *expr, const Type *type)
{
    Context *ctx = checker->ctx;
    const Type *from = expr->type;
    if (!type_is_compound(from) || type_derives_from(checker, from, type) ||
        !conversion_needs_cast_since_2021(from, type))
        return;
    /* Text that is checked more than once may need the cast in only some of its uses. */
    const char *obstacle = checker->around.instantiation               ? "it is in a template"
                           : is_in_or_passed_to_macro(ctx, expr->span) ? "it is in a macro"
                           : type->kind != TYPE_STRUCT || type->record->argument_count
                               ? "it does not give a plain struct"
                               : "";
    Diag *diag = list_for_fix(ctx, expr->span, DIAG_BAD_CONVERSION, obstacle);
    if (*obstacle)
        return;
    bool is_postfix = (expr->kind >= EXPR_VARIABLE && expr->kind <= EXPR_INDEX) ||
                      (expr->kind == EXPR_CALL && !strstr(expr->function->name->text, "operator"));
    diag_edit(ctx, diag, (Span){expr->span.begin, expr->span.begin},
              text_printf(ctx, is_postfix ? "(%s)" : "(%s)(", type->record->qualified_name));
    diag_edit(ctx, diag, (Span){expr->span.end, expr->span.end}, is_postfix ? "" : ")");
}
