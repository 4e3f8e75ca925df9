/* The declarations and macros of one file. */
#include "driver/query/query.h"

static void outline_members(Query *query, const AstDecl *parent, uint32_t depth, bool in_struct);

/* Returns the depth of its members. */
static uint32_t outline_name(Query *query, hlslc_item_kind kind, const AstName *name,
                             const AstDecl *whole, uint32_t depth)
{
    FileRange range = name ? query_range(query, name->span) : (FileRange){0};
    if (!name || range.file != query->file)
        return depth;
    const MemberList *members = index_members(query->index, whole);
    Span span = {whole->span.begin, members && members->end ? members->end : whole->span.end};
    FileRange extent = query_range(query, span);
    if (extent.file != range.file || extent.begin > range.begin || extent.end < range.end)
        extent = range;
    hlslc_item *item = query_add(query, kind, name->name->text);
    item->flags = HLSLC_ITEM_IS_DECLARATION;
    item->range = query_publish(query, range);
    item->definition = query_publish(query, extent);
    item->depth = depth;
    if (whole->type && !whole->type->definition && whole->kind != AST_ENUM)
        item->detail = query_excerpt(query, query_range(query, whole->type->span));
    return depth + 1;
}

static void outline_declarators(Query *query, hlslc_item_kind kind, const AstDecl *syntax,
                                uint32_t depth)
{
    for (const AstDeclarator *item = syntax->declarators; item; item = item->next) {
        AstDecl enumerator = {.span = item->span};
        outline_name(query, kind, item->name, syntax->kind == AST_ENUM ? &enumerator : syntax,
                     depth);
    }
}

static void outline_declaration(Query *query, const AstDecl *syntax, uint32_t depth, bool in_struct)
{
    context_check_stack(query->ctx, syntax->span);
    if (syntax->type && syntax->type->definition)
        outline_declaration(query, syntax->type->definition, depth, in_struct);
    switch (syntax->kind) {
    case AST_VARIABLES:
        outline_declarators(query, in_struct ? HLSLC_ITEM_FIELD : HLSLC_ITEM_VARIABLE, syntax,
                            depth);
        break;
    case AST_TYPEDEF: outline_declarators(query, HLSLC_ITEM_TYPE, syntax, depth); break;
    case AST_FUNCTION:
        outline_declarators(query, in_struct ? HLSLC_ITEM_METHOD : HLSLC_ITEM_FUNCTION, syntax,
                            depth);
        break;
    case AST_STRUCT:
        depth = outline_name(query, HLSLC_ITEM_STRUCT, syntax->name, syntax, depth);
        outline_members(query, syntax, depth, true);
        break;
    case AST_ENUM:
        depth = outline_name(query, HLSLC_ITEM_ENUM, syntax->name, syntax, depth);
        outline_declarators(query, HLSLC_ITEM_CONSTANT, syntax, depth);
        break;
    case AST_BUFFER:
        depth = outline_name(query, HLSLC_ITEM_BUFFER,
                             syntax->declarators ? syntax->declarators->name : NULL, syntax, depth);
        outline_members(query, syntax, depth, false);
        break;
    case AST_NAMESPACE:
        depth = outline_name(query, HLSLC_ITEM_NAMESPACE, syntax->name, syntax, depth);
        outline_members(query, syntax, depth, false);
        break;
    default: break;
    }
}

static void outline_members(Query *query, const AstDecl *parent, uint32_t depth, bool in_struct)
{
    const MemberList *members = index_members(query->index, parent);
    for (uint32_t i = 0; members && i < members->items.count; i++)
        outline_declaration(query, members->items.items[i], depth, in_struct);
}

void ask_outline(Query *query)
{
    for (uint32_t i = 0; i < query->preprocessor->macros.count; i++) {
        const MacroRecord *macro = query->preprocessor->macros.items[i];
        FileRange name = source_range(query->ctx, macro->name_span);
        if (name.file != query->file)
            continue;
        hlslc_item *item = query_add(query, HLSLC_ITEM_MACRO, macro->name->text);
        item->flags = HLSLC_ITEM_IS_DECLARATION;
        item->range = query_publish(query, name);
        item->definition = query_publish(query, query_range(query, macro->span));
    }
    outline_members(query, NULL, 0, false);
}
