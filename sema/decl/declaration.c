/* Sorts declarations by kind, and checks the small kinds: typedefs and `using`. */
#include "sema/expr/expr.h"
#include "sema/inline/inline.h"
#include "sema/template/template.h"

/* The modifiers that are part of a typedef's type. */
#define CARRIED_MODIFIERS                                                                          \
    (ORIENTATIONS | NORMALIZATIONS | QUALIFIERS | MODIFIER(PRECISE) | MODIFIER(GLOBALLY_COHERENT))

static void check_typedef(Checker *checker, const AstDecl *syntax)
{
    ModifiedType specifiers = resolve_specifiers(checker, syntax->type, ON_TYPEDEF);
    const Attribute *attributes = declaration_attributes(checker, syntax, ON_TYPEDEF);
    for (const AstDeclarator *declarator = syntax->declarators; declarator;
         declarator = declarator->next) {
        const AstName *name = declarator->name;
        if (!name)
            continue;
        allow_empty_array(checker, declarator);
        const Type *type = apply_dimensions(checker, specifiers.type, declarator->dimensions);
        check_attributes(checker, declarator->attributes, ON_TYPEDEF);
        check_annotations(checker, declarator->annotations, type, ON_TYPEDEF);
        if (declarator->initializer || declarator->bit_width)
            diag_error(checker->ctx, name->span, DIAG_BAD_DECLARATION,
                       "a typedef cannot have an initializer or a width");
        const Symbol *earlier = scope_find_own(checker, scope_declaring(checker), name->name);
        if (earlier && earlier->kind == SYMBOL_TYPE &&
            (earlier->type == type || type->kind == TYPE_ERROR))
            continue;
        Symbol *symbol = scope_declare(checker, SYMBOL_TYPE, name->name, name->span);
        symbol->type = type;
        symbol->modifiers = specifiers.modifiers & CARRIED_MODIFIERS;
        note_alias_attributes(checker, symbol, attributes);
    }
}

/* Declares a second name for what `original` is, unless the scope has it already. */
static void import_symbol(Checker *checker, const Symbol *original, Span span)
{
    const Symbol *known = scope_find_own(checker, scope_declaring(checker), original->name);
    for (; known; known = known->overload) {
        if (symbol_same_entity(known, original) ||
            (original->kind == SYMBOL_FUNCTION && symbol_is_method_like(known, original->function)))
            return;
    }
    Symbol *symbol = scope_declare(checker, original->kind, original->name, span);
    symbol->variable = original->variable;
    symbol->owner = original->owner;
    symbol->modifiers = original->modifiers;
    symbol->is_from_using = true;
    symbol->is_empty_array = original->is_empty_array;
}

static void check_using(Checker *checker, const AstName *name)
{
    Context *ctx = checker->ctx;
    const Symbol *found = lookup_declaration(checker, name);
    if (!found && use_builtin(checker, name))
        return;
    if (!found) {
        Diag *diag = diag_error(ctx, name->span, DIAG_UNDECLARED,
                                "'using' names %N, which is not declared", name->name);
        Suggestion suggestion = {.wanted = name->name->text};
        lookup_suggest(checker, name, &suggestion);
        diag_suggest(ctx, diag, name->span, suggestion.best);
    } else if (found->kind == SYMBOL_NAMESPACE) {
        diag_error(ctx, name->span, DIAG_BAD_DECLARATION,
                   "%N is a namespace; write 'using namespace'", name->name);
    } else if (found->owner && !scope_owner(checker->scope)) {
        diag_error(ctx, name->span, DIAG_BAD_DECLARATION,
                   "'using' can name a member of a struct only inside a struct derived from it");
    } else if (found->kind == SYMBOL_ERROR) {
        if (!scope_find_own(checker, checker->scope, name->name))
            scope_declare(checker, SYMBOL_ERROR, name->name, name->span);
    } else {
        for (; found; found = found->overload)
            import_symbol(checker, found, name->span);
    }
}

void check_declaration(Checker *checker, const AstDecl *syntax)
{
    context_check_stack(checker->ctx, syntax->span);
    checker->ctx->progress = syntax->span;
    bool is_group = syntax->kind == AST_NAMESPACE || syntax->kind == AST_BUFFER;
    if (UNLIKELY(syntax->flags & AST_IS_INSTANTIATION) && !is_group) {
        check_explicit_instantiation(checker, syntax);
        return;
    }
    if (syntax->flags & AST_IS_TEMPLATE) {
        check_template(checker, syntax);
        return;
    }
    switch (syntax->kind) {
    case AST_VARIABLES: check_variables(checker, syntax, NULL); break;
    case AST_TYPEDEF: check_typedef(checker, syntax); break;
    case AST_FUNCTION: check_function(checker, syntax); break;
    case AST_STRUCT: check_struct(checker, syntax); break;
    case AST_BUFFER:
    case AST_NAMESPACE: open_group(checker, syntax); break;
    case AST_STATIC_ASSERT: check_static_assert(checker, syntax); break;
    case AST_USING:
        if (syntax->name)
            check_using(checker, syntax->name);
        break;
    case AST_USING_NAMESPACE:
        if (syntax->name)
            check_using_directive(checker, syntax->name);
        break;
    default: break;
    }
}
