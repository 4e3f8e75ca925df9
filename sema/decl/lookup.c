/* Finding what a name means, by the rules of C++. */
#include "sema/decl/direct3d.h"
#include "sema/index.h"
#include "sema/template/template.h"

typedef struct NameSearch {
    Name *name;
    Span span;
    bool wants_type;
} NameSearch;

static const Symbol failed_lookup = {.kind = SYMBOL_ERROR};

static bool search_accepts(const NameSearch *search, const Symbol *symbol)
{
    return !search->wants_type || symbol_is_type_or_namespace(symbol) ||
           symbol->kind == SYMBOL_ERROR;
}

static const Symbol *search_own(const Checker *checker, const Scope *scope,
                                const NameSearch *search)
{
    const Symbol *symbol = scope_find_own(checker, scope, search->name);
    for (; symbol && symbol->home == scope; symbol = symbol->shadowed) {
        if (search_accepts(search, symbol))
            return symbol;
    }
    return NULL;
}

static Symbol *overload_before(Checker *checker, const Symbol *symbol, const Symbol *rest)
{
    Symbol *copy = NEW(checker->ctx, Symbol);
    *copy = *symbol;
    copy->overload = (Symbol *)rest;
    return copy;
}

/* Returns the overloads of both sets, each once. */
static const Symbol *join_overloads(Checker *checker, const Symbol *first, const Symbol *second)
{
    for (; second; second = second->overload) {
        const Symbol *known = first;
        while (known && !symbol_same_entity(known, second))
            known = known->overload;
        if (!known)
            first = overload_before(checker, second, first);
    }
    return first;
}

/* Combines what two namespaces offer at the same level. */
static const Symbol *join_findings(Checker *checker, const NameSearch *search, const Symbol *a,
                                   const Symbol *b)
{
    if (!a || !b)
        return a ? a : b;
    if (symbol_is_callable(a) && symbol_is_callable(b))
        return join_overloads(checker, a, b);
    if (symbol_same_entity(a, b) || a->kind == SYMBOL_ERROR)
        return a;
    Context *ctx = checker->ctx;
    Diag *diag = diag_error(ctx, search->span, DIAG_UNDECLARED,
                            "%N is ambiguous; write the namespace that is meant", search->name);
    diag_note(ctx, diag, a->span, "it could be this one");
    diag_note(ctx, diag, b->span, "or this one");
    return &failed_lookup;
}

static const Symbol *search_namespace(Checker *checker, Scope *scope, const NameSearch *search)
{
    if (scope->visit == checker->visit)
        return NULL;
    scope->visit = checker->visit;
    context_check_stack(checker->ctx, search->span);
    const Symbol *found = search_own(checker, scope, search);
    if (found)
        return found;
    for (const UsingDirective *used = scope->directives; used; used = used->next)
        found = join_findings(checker, search, found,
                              search_namespace(checker, used->nominated, search));
    return found;
}

static const Symbol *search_record(Checker *checker, const Record *record, const NameSearch *search)
{
    context_check_stack(checker->ctx, search->span);
    const Symbol *found = search_own(checker, record->scope, search);
    if (!found && search->wants_type && record->name == search->name)
        found = record->origin->own_name;
    for (uint32_t i = 0; !found && i < record->fields.count && record->fields.items[i]->is_base;
         i++)
        found = search_record(checker, record->fields.items[i]->type->record, search);
    return found;
}

static const Symbol *search_inside(Checker *checker, Scope *scope, const NameSearch *search)
{
    if (scope->kind == SCOPE_RECORD)
        return search_record(checker, scope->type->record, search);
    checker->visit++;
    return search_namespace(checker, scope, search);
}

/* Adds what directives make appear in the namespace `level`. */
static const Symbol *search_directives(Checker *checker, const Scope *level, const Symbol *found,
                                       const NameSearch *search)
{
    ScopeList namespaces = namespaces_to_search(checker, search->name);
    for (uint32_t i = 0; i < namespaces.count; i++) {
        const Scope *scope = namespaces.items[i];
        if (scope != level && namespace_appears_in(checker, scope, level))
            found = join_findings(checker, search, found, search_own(checker, scope, search));
    }
    return found;
}

static const Symbol *search_blocks(const Scope *block, const NameSearch *search)
{
    for (const Symbol *symbol = search->name->symbol; symbol; symbol = symbol->shadowed) {
        const Scope *home = symbol->home;
        if (home->kind == SCOPE_BLOCK && home->function_scope == block->function_scope &&
            search_accepts(search, symbol))
            return symbol;
    }
    return NULL;
}

/* The methods of a local struct see the function's types and constants, but not its variables. */
static const Symbol *refuse_capture(Checker *checker, const Symbol *symbol, Span use)
{
    if (symbol->kind != SYMBOL_VARIABLE || symbol->variable->storage > STORAGE_PARAMETER ||
        (symbol->variable->constant && symbol->variable->type->scalar_count == 1))
        return symbol;
    diag_error(checker->ctx, use, DIAG_UNDECLARED,
               "%N is a variable of the enclosing function, which a local struct cannot use",
               symbol->name);
    return &failed_lookup;
}

/* A template sees what was declared before it, and failing that, later functions. */
static const Symbol *search_outwards(Checker *checker, const NameSearch *search)
{
    uint32_t last_visible = UINT32_MAX;
    const Symbol *later_function = NULL;
    for (const Scope *scope = checker->scope; scope; scope = scope->parent) {
        const Symbol *found = NULL;
        switch ((ScopeKind)scope->kind) {
        case SCOPE_BLOCK:
            found = search_blocks(scope, search);
            if (found && scope != checker->scope)
                return refuse_capture(checker, found, search->span);
            scope = scope->function_scope;
            break;
        case SCOPE_TEMPLATE:
            found = search_own(checker, scope, search);
            if (last_visible == UINT32_MAX)
                last_visible = scope->last_visible;
            break;
        case SCOPE_RECORD: found = search_record(checker, scope->type->record, search); break;
        case SCOPE_NAMESPACE:
            found = search_own(checker, scope, search);
            if (found && found->serial > last_visible) {
                if (!later_function && symbol_is_callable(found))
                    later_function = found;
                found = NULL;
            }
            if (checker->directives.count)
                found = search_directives(checker, scope, found, search);
            break;
        }
        if (found)
            return found;
    }
    return later_function;
}

static const Symbol *search_path(Checker *checker, const AstName *name, bool wants_type)
{
    NameSearch search = {name->name, name->span, wants_type};
    if (!name->qualifier && !name->is_global)
        return search_outwards(checker, &search);
    Scope *scope = name->qualifier ? lookup_scope(checker, name->qualifier) : checker->global_scope;
    return scope ? search_inside(checker, scope, &search) : &failed_lookup;
}

const Symbol *lookup_unrecorded(Checker *checker, const AstName *name)
{
    return search_path(checker, name, false);
}

const Symbol *lookup_declaration(Checker *checker, const AstName *name)
{
    const Symbol *symbol = search_path(checker, name, false);
    FOR_EDITOR(index_lookup, checker, name, symbol);
    return symbol;
}

const Symbol *lookup_name(Checker *checker, const AstName *name)
{
    const Symbol *symbol = lookup_declaration(checker, name);
    if (symbol && symbol_is_variable_template(symbol)) {
        symbol = instantiate_variable(checker, symbol->generic, name);
        return symbol ? symbol : &failed_lookup;
    }
    return symbol;
}

const Symbol *lookup_type_name(Checker *checker, const AstName *name)
{
    const Symbol *symbol = search_path(checker, name, true);
    FOR_EDITOR(index_lookup, checker, name, symbol);
    return symbol;
}

const Symbol *lookup_member(Checker *checker, const Type *record, Name *name)
{
    if (!record->record->is_complete)
        instantiate_members(checker, record, checker->ctx->progress);
    NameSearch search = {name, checker->ctx->progress, false};
    return search_record(checker, record->record, &search);
}

/* Scalars belong to no namespace, so they cannot bring overloads declared after a template into its
 * view. */
static const Symbol *without_later_overloads(Checker *checker, const Symbol *found,
                                             Expr *const *arguments, uint32_t argument_count)
{
    for (uint32_t i = 0; i < argument_count; i++) {
        if (arguments[i]->type->kind != TYPE_SCALAR)
            return found;
    }
    const Scope *scope = checker->scope;
    while (scope && scope->kind != SCOPE_TEMPLATE)
        scope = scope->parent;
    const Symbol *earlier = NULL;
    bool has_later = false;
    for (const Symbol *symbol = found; scope && symbol; symbol = symbol->overload)
        has_later |= symbol->serial > scope->last_visible;
    for (const Symbol *symbol = found; has_later && symbol; symbol = symbol->overload) {
        if (symbol->serial <= scope->last_visible)
            earlier = overload_before(checker, symbol, earlier);
    }
    return earlier ? earlier : found;
}

const Symbol *lookup_by_arguments(Checker *checker, const Symbol *found, const AstName *name,
                                  Expr *const *arguments, uint32_t argument_count)
{
    if (found && (!symbol_is_callable(found) || found->owner))
        return found;
    if (found && found->overload && checker->around.instantiation)
        found = without_later_overloads(checker, found, arguments, argument_count);
    if (name->qualifier || name->is_global)
        return found;
    NameSearch search = {name->name, name->span, false};
    for (uint32_t i = 0; i < argument_count; i++) {
        const Type *type = type_without_arrays(arguments[i]->type);
        if (type->kind == TYPE_ERROR && checker->scope->is_dependent)
            return &failed_lookup;
        if (type->kind != TYPE_STRUCT && type->kind != TYPE_ENUM)
            continue;
        const Scope *home = type->record->scope;
        while (home->kind != SCOPE_NAMESPACE)
            home = home->parent;
        const Symbol *more = search_own(checker, home, &search);
        if (more && more != found && symbol_is_callable(more))
            found = join_findings(checker, &search, found, more);
    }
    return found;
}

bool lookup_sees(const Checker *checker, const Scope *inside)
{
    for (const Scope *scope = checker->scope; scope && inside; scope = scope->parent) {
        if (scope == inside || map_get(&checker->directives, scope, (uintptr_t)inside))
            return true;
    }
    return false;
}

Scope *lookup_scope(Checker *checker, const AstName *name)
{
    Context *ctx = checker->ctx;
    context_check_stack(ctx, name->span);
    const Symbol *symbol = lookup_type_name(checker, name);
    if (symbol && symbol->kind == SYMBOL_NAMESPACE)
        return symbol->scope;
    if (!symbol && !name->qualifier && name_is(name->name, "vk"))
        return scope_vk(checker);
    if (!symbol && !name->qualifier && name_is(name->name, "dx"))
        return scope_dx(checker);
    if (!symbol && !name->qualifier && name_is(name->name, "std"))
        return scope_new(checker, SCOPE_NAMESPACE, checker->global_scope); /* see traits.h */
    if (!symbol && name->qualifier && name_is(name->name, "khr") &&
        name_is(name->qualifier->name, "vk")) {
        diag_error(ctx, name->span, DIAG_UNDECLARED,
                   "the namespace 'vk::khr' needs #include <vk/khr/cooperative_matrix.h>");
        return NULL;
    }

    const Type *type = resolve_found_type(checker, name, symbol, "namespace or type").type;
    if (type->kind == TYPE_ERROR)
        return NULL;
    if (type_is_object_of(type, CLASS_HIT) && checker->hit_scope)
        return checker->hit_scope;
    if (type->kind != TYPE_STRUCT && type->kind != TYPE_ENUM) {
        diag_error(ctx, name->span, DIAG_BAD_TYPE,
                   "expected a namespace, struct or enum before '::', found %T", type);
        return NULL;
    }
    if (!type->record->origin->is_being_defined &&
        !require_complete_type(checker, type, name->span))
        return NULL;
    return type->record->scope;
}

static void suggest_from_scope(Checker *checker, const Scope *scope, Suggestion *suggestion)
{
    context_check_stack(checker->ctx, checker->ctx->progress);
    for (const Symbol *symbol = scope->newest; symbol; symbol = symbol->older)
        suggestion_offer(suggestion, symbol->name->text);
    if (scope->kind != SCOPE_RECORD)
        return;
    const Record *record = scope->type->record;
    for (uint32_t i = 0; i < record->fields.count && record->fields.items[i]->is_base; i++)
        suggest_from_scope(checker, record->fields.items[i]->type->record->scope, suggestion);
}

void lookup_suggest(Checker *checker, const AstName *name, Suggestion *suggestion)
{
    /* Each suggestion looks at every name, which only the first errors are worth. */
    enum { MOST_ERRORS_WITH_SUGGESTIONS = 50 };
    const Diagnostics *diagnostics = &checker->ctx->diagnostics;
    if (diagnostics->muting.level == MUTE_ALL ||
        diagnostics->error_count > MOST_ERRORS_WITH_SUGGESTIONS)
        return;
    if (name->qualifier) {
        const Scope *scope = lookup_scope(checker, name->qualifier);
        if (scope)
            suggest_from_scope(checker, scope, suggestion);
        return;
    }
    for (const Scope *scope = checker->scope; scope; scope = scope->parent) {
        suggest_from_scope(checker, scope, suggestion);
        for (const UsingDirective *used = scope->directives; used; used = used->next)
            suggest_from_scope(checker, used->nominated, suggestion);
    }
}
