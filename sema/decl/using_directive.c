/* `using namespace`, and which namespaces it makes visible. A look-up takes no longer for there
 * being many of them: it goes through the visible ones or those that declare its name, whichever
 * are fewer. */
#include "sema/decl/scope.h"

typedef ARRAY(Scope *) DeclaringNamespaces;

void note_declaring_namespace(Checker *checker, Scope *scope, const Name *name)
{
    DeclaringNamespaces *list = map_get(&checker->declaring_namespaces, name, 0);
    if (!list) {
        list = NEW(checker->ctx, DeclaringNamespaces);
        *list = (DeclaringNamespaces){NEW(checker->ctx, Scope *), 0, 1};
        map_put(checker->ctx, &checker->declaring_namespaces, name, 0, list);
    }
    ARRAY_PUSH(checker->ctx, list, scope);
}

static void add_visible_namespace(Checker *checker, const Scope *user, Scope *nominated)
{
    if (nominated->visible_mark == checker->visible.mark)
        return;
    nominated->visible_mark = checker->visible.mark;
    nominated->appears_in = nominated;
    while (!scope_encloses(nominated->appears_in, user))
        nominated->appears_in = nominated->appears_in->parent;
    ARRAY_PUSH(checker->ctx, &checker->visible.list, nominated);
}

/* Directives are transitive: those of a nominated namespace count as the user's own. */
static void make_visible(Checker *checker, const Scope *user, Scope *nominated)
{
    uint32_t next = checker->visible.list.count;
    add_visible_namespace(checker, user, nominated);
    for (; next < checker->visible.list.count; next++) {
        const UsingDirective *used = checker->visible.list.items[next]->directives;
        for (; used; used = used->next)
            add_visible_namespace(checker, user, used->nominated);
    }
}

static const Scope *innermost_user(const Scope *scope)
{
    while (scope && !scope->directives)
        scope = scope->parent;
    return scope;
}

ScopeList namespaces_to_search(Checker *checker, const Name *name)
{
    VisibleNamespaces *visible = &checker->visible;
    const DeclaringNamespaces *declaring = map_get(&checker->declaring_namespaces, name, 0);
    const Scope *user = declaring ? innermost_user(checker->scope) : NULL;
    if (!user)
        return (ScopeList){0};
    if (visible->from != user) {
        visible->from = user;
        visible->list.count = 0;
        visible->mark++;
        for (; user; user = innermost_user(user->parent)) {
            for (const UsingDirective *used = user->directives; used; used = used->next)
                make_visible(checker, user, used->nominated);
        }
    }
    return declaring->count <= visible->list.count
               ? (ScopeList){declaring->items, declaring->count}
               : (ScopeList){visible->list.items, visible->list.count};
}

void check_using_directive(Checker *checker, const AstName *name)
{
    Context *ctx = checker->ctx;
    Scope *nominated = lookup_scope(checker, name);
    Scope *here = checker->scope;
    if (!nominated || map_get(&checker->directives, here, (uintptr_t)nominated))
        return;
    if (nominated->kind != SCOPE_NAMESPACE || here->kind == SCOPE_RECORD) {
        diag_error(ctx, name->span, DIAG_BAD_DECLARATION,
                   "'using namespace' must name a namespace, and stand outside structs");
        return;
    }
    UsingDirective *directive = NEW(ctx, UsingDirective);
    *directive = (UsingDirective){here->directives, nominated};
    here->directives = directive;
    map_put(ctx, &checker->directives, here, (uintptr_t)nominated, directive);
    /* The list can simply grow, unless an outer directive has put the namespace further out. */
    if (checker->visible.from == here && !innermost_user(here->parent))
        make_visible(checker, here, nominated);
    else
        checker->visible.from = NULL;
}
