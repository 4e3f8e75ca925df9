/* Makes scopes, and declares names in them. */
#include "sema/decl/scope.h"

#include "parser/words.h"
#include "sema/decl/overload_set.h"
#include "sema/index.h"

/* Nothing is added to a block once it has ended. */
static Arena *arena_for_scope(Context *ctx, ScopeKind kind)
{
    return kind == SCOPE_BLOCK ? ctx->write_once : &ctx->arena;
}

Scope *scope_new(Checker *checker, ScopeKind kind, Scope *parent)
{
    Scope *scope = NEW_IN(checker->ctx, arena_for_scope(checker->ctx, kind), Scope);
    scope->kind = (uint8_t)kind;
    scope->parent = parent;
    scope->is_dependent = parent && parent->is_dependent;
    return scope;
}

void scope_open_block(Checker *checker)
{
    Scope *parent = checker->scope;
    Scope *block = scope_new(checker, SCOPE_BLOCK, parent);
    block->function_scope = parent->kind == SCOPE_BLOCK ? parent->function_scope : block;
    checker->scope = block;
}

void scope_close_block(Checker *checker)
{
    for (const Symbol *symbol = checker->scope->newest; symbol; symbol = symbol->older)
        symbol->name->symbol = symbol->shadowed;
    checker->scope = checker->scope->parent;
}

Scope *scope_declaring(const Checker *checker)
{
    Scope *scope = checker->scope;
    while (scope->kind == SCOPE_TEMPLATE)
        scope = scope->parent;
    return scope;
}

Type *scope_owner(const Scope *scope)
{
    return scope->kind == SCOPE_RECORD && scope->type->kind == TYPE_STRUCT ? scope->type : NULL;
}

bool scope_encloses(const Scope *outer, const Scope *inner)
{
    while (inner && inner != outer)
        inner = inner->parent;
    return inner != NULL;
}

Scope *scope_vk(Checker *checker)
{
    if (!checker->vk_scope) {
        checker->vk_scope = scope_new(checker, SCOPE_NAMESPACE, checker->global_scope);
        checker->vk_scope->qualified_name = "vk";
    }
    return checker->vk_scope;
}

const char *scope_qualify(Checker *checker, const Scope *scope, const Name *name)
{
    enum { LONGEST_QUALIFIER = 1000 };
    while (scope->kind == SCOPE_TEMPLATE)
        scope = scope->parent;
    const char *qualifier = scope->kind == SCOPE_NAMESPACE ? scope->qualified_name
                            : scope->kind == SCOPE_RECORD  ? scope->type->record->qualified_name
                                                           : NULL;
    if (!qualifier || strlen(qualifier) > LONGEST_QUALIFIER)
        return name->text;
    return text_printf(checker->ctx, "%s::%s", qualifier, name->text);
}

static bool scope_hangs_off_names(const Scope *scope)
{
    return scope->kind == SCOPE_BLOCK || !scope->parent;
}

Symbol *scope_find_own(const Checker *checker, const Scope *scope, const Name *name)
{
    Symbol *symbol;
    if (scope_hangs_off_names(scope)) {
        for (symbol = name->symbol; symbol && symbol->home != scope;)
            symbol = symbol->shadowed;
    } else if (scope->kind == SCOPE_TEMPLATE) {
        for (symbol = scope->newest; symbol && symbol->name != name;)
            symbol = symbol->older;
    } else {
        symbol = map_get(&checker->members, scope, (uintptr_t)name);
    }
    return symbol;
}

static Symbol *symbol_new(Checker *checker, Scope *scope, SymbolKind kind, Name *name, Span span)
{
    Symbol *symbol = NEW_IN(checker->ctx, arena_for_scope(checker->ctx, scope->kind), Symbol);
    symbol->kind = kind;
    symbol->name = name;
    symbol->span = span;
    symbol->home = scope;
    symbol->owner = scope_owner(scope);
    symbol->serial = ++checker->symbol_count;
    name->may_name_type |= symbol_is_type_or_namespace(symbol);
    if (UNLIKELY(kind == SYMBOL_FUNCTION_TEMPLATE) && symbol->owner)
        map_put(checker->ctx, &checker->method_templates, name, 0, name);
    if (UNLIKELY(word_is_builtin_type(name)))
        name->may_name_type = true; /* so that the parser asks, and hears that it no longer does */
    FOR_EDITOR(index_declaration, checker, symbol);
    return symbol;
}

Symbol *scope_add(Checker *checker, Scope *scope, SymbolKind kind, Name *name, Span span)
{
    Symbol *symbol = symbol_new(checker, scope, kind, name, span);
    if (scope_hangs_off_names(scope)) {
        /* A function's prototype inside a block is global, and goes below the blocks' names. */
        Symbol **link = &name->symbol;
        while (!scope->parent && *link && (*link)->home != scope)
            link = &(*link)->shadowed;
        symbol->shadowed = *link;
        *link = symbol;
    } else if (scope->kind != SCOPE_TEMPLATE) {
        symbol->shadowed = scope_find_own(checker, scope, name);
        map_put(checker->ctx, &checker->members, scope, (uintptr_t)name, symbol);
        if (scope->kind == SCOPE_NAMESPACE && !symbol->shadowed)
            note_declaring_namespace(checker, scope, name);
    }
    symbol->older = scope->newest;
    scope->newest = symbol;
    return symbol;
}

void report_redefinition(Checker *checker, const Name *name, Span span, Span previous)
{
    Context *ctx = checker->ctx;
    Diag *diag = diag_error(ctx, span, DIAG_REDEFINITION, "redefinition of %N", name);
    if (previous.begin)
        diag_note(ctx, diag, previous, "the previous definition is here");
}

/* A variable or function may share a scope with the struct or enum whose name it takes. */
static bool may_hide_in_same_scope(const Symbol *previous, SymbolKind kind)
{
    if (previous->kind == SYMBOL_ERROR)
        return true;
    if (previous->kind != SYMBOL_TYPE || kind >= SYMBOL_TYPE)
        return false;
    const Type *type = previous->type;
    return (type->kind == TYPE_STRUCT || type->kind == TYPE_ENUM) &&
           type->record->name == previous->name;
}

/* Reports a declaration that takes the name of a template parameter or, in the global scope, of a
 * built-in type. */
static void check_name_is_free(Checker *checker, const Scope *scope, SymbolKind kind, Name *name,
                               Span span)
{
    Context *ctx = checker->ctx;
    if (!scope->parent && kind != SYMBOL_NAMESPACE) {
        BuiltinName builtin = builtin_name(name);
        bool is_taken = (builtin.kind == BUILTIN_OBJECT && builtin.which < OBJECT_HIT) ||
                        builtin.kind == BUILTIN_VECTOR || builtin.kind == BUILTIN_MATRIX ||
                        (builtin.kind == BUILTIN_STRUCT && kind == SYMBOL_TYPE &&
                         !name_is(name, "BuiltInTrianglePositions")) ||
                        (builtin.kind == BUILTIN_NUMERIC && builtin.which <= WORD_DOUBLE &&
                         kind != SYMBOL_TYPE);
        if (is_taken && !builtin.is_in_vk)
            diag_error(ctx, span, DIAG_REDEFINITION, "redefinition of %N, which is a built-in type",
                       name);
    }
    if (!checker->around.instantiation)
        return;
    for (scope = checker->scope; scope; scope = scope->parent) {
        const Symbol *parameter =
            scope->kind == SCOPE_TEMPLATE ? scope_find_own(checker, scope, name) : NULL;
        if (parameter) {
            Diag *diag =
                diag_error(ctx, span, DIAG_REDEFINITION, "%N hides a template parameter", name);
            diag_note(ctx, diag, parameter->span, "the parameter is declared here");
        }
    }
}

Symbol *scope_declare(Checker *checker, SymbolKind kind, Name *name, Span span)
{
    Scope *scope = scope_declaring(checker);
    check_name_is_free(checker, scope, kind, name, span);
    Symbol *previous = scope_find_own(checker, scope, name);
    bool is_from_for = checker->around.is_in_for_initializer;
    if (previous && previous->kind == SYMBOL_VARIABLE && is_from_for) {
        Diag *diag = diag_warning(checker->ctx, span, DIAG_FOR_REDEFINITION,
                                  "%N hides an earlier variable of the same scope; before HLSL "
                                  "2021 a 'for' loop has no scope of its own",
                                  name);
        diag_note(checker->ctx, diag, previous->span, "the earlier variable is here");
    } else if (previous && !may_hide_in_same_scope(previous, kind)) {
        Symbol *symbol = symbol_new(checker, scope, kind, name, span);
        if (symbol_is_callable(previous) && symbol_is_callable(symbol))
            overload_append(checker, previous, symbol);
        else
            report_redefinition(checker, name, span, previous->span);
        return symbol;
    }
    if (!previous && scope->shares_names_with_parent)
        previous = scope_find_own(checker, scope->parent, name);
    if (previous && previous->home != scope)
        report_redefinition(checker, name, span, previous->span);
    return scope_add(checker, scope, kind, name, span);
}

Scope *scope_enter_qualifier(Checker *checker, const AstName *name)
{
    Scope *target = lookup_scope(checker, name->qualifier);
    if (!target)
        return NULL;
    const Scope *here = scope_declaring(checker);
    if (!scope_encloses(here, target) || here->kind == SCOPE_BLOCK) {
        diag_error(checker->ctx, name->span, DIAG_BAD_DECLARATION,
                   "%N cannot be defined here, in a scope that does not enclose %N", name->name,
                   name->qualifier->name);
        return NULL;
    }
    if (checker->scope->kind == SCOPE_TEMPLATE) {
        Scope *parameters = scope_new(checker, SCOPE_TEMPLATE, target);
        for (const Symbol *symbol = checker->scope->newest; symbol; symbol = symbol->older) {
            Symbol *copy = NEW(checker->ctx, Symbol);
            *copy = *symbol;
            copy->home = parameters;
            copy->older = parameters->newest;
            parameters->newest = copy;
        }
        parameters->is_dependent |= checker->scope->is_dependent;
        parameters->last_visible = checker->scope->last_visible;
        checker->scope = parameters;
    } else {
        checker->scope = target;
    }
    return target;
}

void checker_move_to(Checker *checker, CheckerPosition *position, Scope *scope)
{
    *position = (CheckerPosition){checker->scope, checker->function, checker->around};
    checker->scope = scope;
    checker->function = NULL;
    checker->around = (Surroundings){.instantiation = checker->around.instantiation};
}

void checker_move_back(Checker *checker, const CheckerPosition *position)
{
    checker->scope = position->scope;
    checker->function = position->function;
    checker->around = position->around;
}
