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

/* Loops */

/* One that HLSL 2018 kept in the scope around its loop. */
typedef struct LoopVariable {
    struct LoopVariable *older;
    const Function *function;
    Symbol symbol;
    const Scope *around;
    Span loop, specifiers; /* the second reaches up to the name, and is empty if it must stay */
    bool is_listed, is_moved;
} LoopVariable;

/* Whether the loop's first clause, without its type, would be an assignment of the same meaning. */
static bool is_plain_declaration(const Checker *checker, const AstDecl *decl)
{
    const AstDeclarator *declarator = decl->declarators;
    const Symbol *symbol = checker->scope->newest;
    return !checker->around.instantiation && symbol->kind == SYMBOL_VARIABLE && !symbol->older &&
           !symbol->variable->modifiers && !symbol->variable->attributes &&
           type_is_numeric(symbol->variable->type) && declarator && declarator->initializer &&
           declarator->initializer->kind != AST_LIST;
}

void note_loop_variables(Checker *checker, const AstStmt *loop)
{
    for (const Symbol *symbol = checker->scope->newest; symbol; symbol = symbol->older) {
        LoopVariable *older = checker->loop_variables, *variable = NEW(checker->ctx, LoopVariable);
        *variable =
            (LoopVariable){.older = older && older->function == checker->function ? older : NULL,
                           .function = checker->function,
                           .symbol = *symbol,
                           .around = checker->scope->parent,
                           .loop = loop->span};
        const AstDecl *decl = loop->init ? loop->init->decl : NULL;
        if (decl && is_plain_declaration(checker, decl))
            variable->specifiers = (Span){decl->span.begin, symbol->span.begin};
        checker->loop_variables = variable;
    }
}

/* The declaration of its name that the scope around the loop has, or will have after --fix. */
static const Symbol *find_rival(const Checker *checker, const LoopVariable *variable)
{
    const Name *name = variable->symbol.name;
    const Scope *around = variable->around;
    for (const LoopVariable *older = variable->older; older; older = older->older) {
        if (older->is_moved && older->around == around && older->symbol.name == name)
            return &older->symbol;
    }
    const Symbol *rival = scope_find_own(checker, around, name);
    return rival || !around->shares_names_with_parent
               ? rival
               : scope_find_own(checker, around->parent, name);
}

/* HLSL 2018 hid the rival for good, so the loop may as well assign it, if nobody else sees that. */
static bool can_take_over(const LoopVariable *variable, const Symbol *rival)
{
    return rival->kind == SYMBOL_VARIABLE && rival->home != variable->around->parent &&
           rival->variable->type == variable->symbol.variable->type &&
           rival->variable->storage <= STORAGE_PARAMETER &&
           !(rival->variable->modifiers & ~MODIFIER(IN));
}

/* An edit of --fix is ASCII, and stays within its line. */
static bool is_plain_text(FileRange range)
{
    for (uint32_t i = range.begin; i < range.end; i++) {
        unsigned char byte = (unsigned char)range.file->text[i];
        if (byte == '\n' || byte == '\r' || byte > '~')
            return false;
    }
    return true;
}

/* Lists the edits that make `for (int i = 0; ...)` into `int i; for (i = 0; ...)`, if it can. */
static bool list_move_out_of_loop(Checker *checker, const LoopVariable *variable)
{
    Context *ctx = checker->ctx;
    Span whole = span_join(variable->specifiers, variable->symbol.span);
    if (!variable->specifiers.end || is_in_or_passed_to_macro(ctx, whole))
        return false;
    const Symbol *rival = find_rival(checker, variable);
    FileRange declaration = source_range(ctx, whole), loop = source_range(ctx, variable->loop);
    if ((rival && !can_take_over(variable, rival)) || !loop.file || loop.file != declaration.file ||
        !is_plain_text(declaration))
        return false;
    uint32_t before = loop.file->begin + loop.begin;
    Diag *diag = list_for_fix(ctx, variable->symbol.span, DIAG_FOR_REDEFINITION, "");
    diag_edit(ctx, diag, (Span){before, before},
              rival ? ""
                    : text_printf(ctx, "%.*s; ", (int)(declaration.end - declaration.begin),
                                  declaration.file->text + declaration.begin));
    diag_edit(ctx, diag, variable->specifiers, "");
    return true;
}

const Symbol *list_use_after_loop(Checker *checker, const AstName *name, const Symbol *found)
{
    Context *ctx = checker->ctx;
    LoopVariable *meant = checker->loop_variables;
    if (name->qualifier || name->is_global || meant->function != checker->function)
        return found;
    while (meant &&
           (meant->symbol.name != name->name || !scope_encloses(meant->around, checker->scope)))
        meant = meant->older;
    if (!meant || (found && meant->symbol.serial < found->serial))
        return found;
    if (meant->is_listed || ctx->diagnostics.muting.level != MUTE_NOTHING)
        return &meant->symbol;
    meant->is_listed = true;
    meant->is_moved = list_move_out_of_loop(checker, meant);
    /* Code that was written for HLSL 2021 means the other, so even a rewrite is reported. */
    if (found)
        list_for_fix(ctx, name->span, DIAG_FOR_REDEFINITION,
                     text_printf(ctx,
                                 "in HLSL 2018 this %N was the variable of the loop on line %u; %s "
                                 "the one declared on line %u",
                                 name->name, source_position(ctx, meant->symbol.span.begin).line,
                                 meant->is_moved ? "without the rewrite it is" : "now it is",
                                 source_position(ctx, found->span.begin).line));
    return &meant->symbol;
}

/* Structs */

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
