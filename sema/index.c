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

static Occurrence *add_use(Checker *checker, const AstName *name, const Symbol *found)
{
    Context *ctx = checker->ctx;
    Occurrence *use = add_occurrence(ctx, name->name, name->span, found);
    use->user = checker->function;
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
        add_use(checker, name, found)->is_in_vk =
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
    add_use(checker, name, member)->object = type;
}

void index_semantic(Checker *checker, const AstAnnotation *syntax)
{
    add_occurrence(checker->ctx, syntax->name, syntax->span, NULL)->role = NAME_SEMANTIC;
}

/* The syntax has no span for the name alone, so this takes it to touch its `::`. */
void index_attribute(Checker *checker, const AstAttribute *syntax)
{
    uint32_t begin = syntax->span.begin + (syntax->scope ? syntax->scope->length + 2 : 0);
    Span span = {begin, begin + syntax->name->length};
    if (span.end > syntax->span.end)
        return;
    Occurrence *use = add_occurrence(checker->ctx, syntax->name, span, NULL);
    use->role = NAME_ATTRIBUTE;
    use->is_in_vk = syntax->scope && name_is(syntax->scope, "vk");
}

void index_arguments(Checker *checker, const AstExpr *callee, const AstExpr *call)
{
    Context *ctx = checker->ctx;
    const AstName *name = callee->kind == AST_NAME     ? callee->name
                          : callee->kind == AST_MEMBER ? callee->member
                                                       : NULL;
    if (!name || !name->name || !call->argument_count)
        return;
    Span *spans = arena_take_write_once(ctx, call->argument_count * sizeof *spans), *next = spans;
    for (const AstExpr *argument = call->arguments; argument; argument = argument->next)
        *next++ = argument->span;
    ARRAY_PUSH(ctx, &ctx->index->calls,
               (WrittenCall){name->name, name->span, spans, call->argument_count});
}

void index_list_item(Checker *checker, const AstExpr *list, const AstExpr *item, const Expr *value)
{
    enum { MOST_ARGUMENTS = 16 };
    if (list->kind != AST_CONSTRUCT || list->argument_count > MOST_ARGUMENTS ||
        !type_is_numeric(value->type))
        return;
    uint32_t position = 0;
    for (const AstExpr *before = list->arguments; before != item; before = before->next)
        position++;
    ARRAY_PUSH(checker->ctx, &checker->ctx->index->constructor_arguments,
               (ConstructorArgument){list->type->span, position, value->type->scalar_count});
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
