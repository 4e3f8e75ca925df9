/* Notes what an editor needs, as the checker meets it. */
#include "sema/index.h"

#include "sema/decl/scope.h"

static Occurrence *add_occurrence(Context *ctx, Name *name, Span span, const Symbol *symbol)
{
    Occurrence *occurrence = NEW_WRITE_ONCE(ctx, Occurrence);
    occurrence->span = span;
    occurrence->name = name;
    occurrence->symbol = symbol;
    if (span.begin && name)
        ARRAY_PUSH(ctx, &ctx->index->occurrences, occurrence);
    return occurrence;
}

static Occurrence *add_use(Context *ctx, const AstName *name, const Symbol *found)
{
    Occurrence *use = add_occurrence(ctx, name->name, name->span, found);
    if (found && symbol_is_callable(found))
        use->overloads = found;
    if (name->name && (!found || use->overloads))
        map_put(ctx, &ctx->index->latest, name->name, name->span.begin, use);
    return use;
}

static const void *member_list_key(const AstDecl *parent)
{
    static const AstDecl file = {0};
    return parent ? parent : &file;
}

const MemberList *index_members(const Index *index, const AstDecl *parent)
{
    return map_get(&index->members, member_list_key(parent), 0);
}

static MemberList *member_list(Context *ctx, const AstDecl *parent)
{
    const void *key = member_list_key(parent);
    MemberList *list = map_get(&ctx->index->members, key, 0);
    if (!list) {
        list = NEW(ctx, MemberList);
        map_put(ctx, &ctx->index->members, key, 0, list);
    }
    return list;
}

void index_member_declaration(Checker *checker, const AstDecl *parent, const AstDecl *member)
{
    parser_keep_syntax(checker->parser);
    MemberList *list = member_list(checker->ctx, parent);
    ARRAY_PUSH(checker->ctx, &list->items, member);
}

void index_group_end(Checker *checker, const AstDecl *group, Span brace)
{
    member_list(checker->ctx, group)->end = brace.end;
    if (group->kind == AST_NAMESPACE)
        index_scope(checker, checker->scope, span_join(group->span, brace));
}

void index_scope(Checker *checker, const Scope *scope, Span span)
{
    ARRAY_PUSH(checker->ctx, &checker->ctx->index->scopes, (ScopeExtent){span, scope});
}

void index_declaration(Checker *checker, const Symbol *symbol)
{
    add_occurrence(checker->ctx, symbol->name, symbol->span, symbol)->is_declaration = true;
}

void index_redeclaration(Checker *checker, Name *name, Span span, const Symbol *like)
{
    Symbol *symbol = NEW(checker->ctx, Symbol);
    *symbol = *like;
    symbol->name = name;
    add_occurrence(checker->ctx, name, span, symbol)->is_declaration = true;
}

void index_lookup(Checker *checker, const AstName *name, const Symbol *found)
{
    if (!found || found->name)
        add_use(checker->ctx, name, found)->is_in_vk =
            name->qualifier && name_is(name->qualifier->name, "vk");
}

void index_member(Checker *checker, const Expr *object, const AstName *name)
{
    Context *ctx = checker->ctx;
    const Type *type = object->type;
    if (type_is_object_of(type, CLASS_BLOCK))
        type = type->element;
    ARRAY_PUSH(ctx, &ctx->index->accesses, (MemberAccess){object->span, type});
    if (!name || name->qualifier)
        return;
    bool has_members = type->kind == TYPE_STRUCT && type->record->is_complete;
    const Symbol *member = has_members ? lookup_member(checker, type, name->name) : NULL;
    add_use(ctx, name, member)->object = type;
}

void index_call(Checker *checker, const AstName *name, const Symbol *chosen,
                const Function *function)
{
    Occurrence *use = map_get(&checker->ctx->index->latest, name->name, name->span.begin);
    if (use) {
        use->symbol = chosen;
        use->function = function;
    }
}

void index_intrinsic_call(Checker *checker, const AstName *name, const Expr *call)
{
    Occurrence *use = map_get(&checker->ctx->index->latest, name->name, name->span.begin);
    if (use && call->kind == EXPR_INTRINSIC) {
        use->symbol = NULL;
        use->intrinsic_call = call;
    }
}
