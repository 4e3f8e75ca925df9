/* The overloads of the call that the cursor is in. */
#include "driver/query/query.h"

/* Splits the list that follows the name in `detail` at its own commas. */
static void split_parameters(Query *query, hlslc_item *item)
{
    Context *ctx = query->ctx;
    StringList parameters = {0};
    const char *open = strchr(item->detail, '(');
    const char *begin = open ? open + 1 : "";
    int depth = 0;
    for (const char *at = begin; *at && depth >= 0; at++) {
        depth += (*at == '(' || *at == '<') - (*at == ')' || *at == '>');
        if (depth > 0 || (depth == 0 && *at != ','))
            continue;
        begin += strspn(begin, " [");
        bool ends_optional =
            at > begin && at[-1] == ']' && !memchr(begin, '[', (size_t)(at - begin));
        if (at > begin) {
            const char *parameter =
                arena_copy_text(ctx, begin, (size_t)(at - begin) - ends_optional);
            ARRAY_PUSH(ctx, &parameters, parameter);
        }
        begin = at + 1;
    }
    if (parameters.count)
        item->parameters = parameters.items;
    item->parameter_count = parameters.count;
}

static const MacroRecord *function_macro_named(const Query *query, const Name *name)
{
    for (uint32_t i = query->preprocessor->macros.count; i--;) {
        const MacroRecord *macro = query->preprocessor->macros.items[i];
        if (macro->name == name && macro->is_function)
            return macro;
    }
    return NULL;
}

/* For a call in text that the parser skipped. */
static Occurrence guess_callee(const Query *query, Name *name, uint32_t end)
{
    Occurrence callee = {.name = name};
    for (const Scope *scope = query_scope_after(query, end); scope && !callee.overloads;
         scope = scope->parent) {
        const Symbol *symbol = scope_find_own(query->index->checker, scope, name);
        if (symbol && symbol_is_callable(symbol))
            callee.overloads = symbol;
    }
    return callee;
}

/* Returns the item that the call resolved to, or NULL. */
static hlslc_item *add_overloads(Query *query, const Occurrence *callee)
{
    hlslc_item *chosen = NULL;
    for (const Symbol *symbol = callee->overloads; symbol; symbol = symbol->overload) {
        hlslc_item *item = describe_symbol(query, symbol, NULL);
        Text remarks = {0};
        remark_from_comment(query, &remarks, query_range(query, symbol_definition(symbol)));
        item->remarks = text_finish(query->ctx, &remarks);
        if (callee->function && symbol_same_entity(symbol, callee->symbol))
            chosen = item;
    }
    for (const Intrinsic *row = callee->is_declaration ? NULL : occurrence_intrinsic(callee); row;
         row = intrinsic_next_overload(row, callee->object)) {
        hlslc_item *item = describe_intrinsic(query, row, callee->object);
        if (callee->intrinsic_call && callee->intrinsic_call->intrinsic == row)
            chosen = item;
    }
    return chosen;
}

void ask_signatures(Query *query)
{
    Cursor cursor = cursor_read(query);
    if (!cursor.callee_end)
        return;
    Name *name = cursor_word_before(query, cursor.callee_end);
    const MacroRecord *macro = function_macro_named(query, name);
    hlslc_item *chosen = NULL;
    if (macro) {
        describe_macro(query, macro);
    } else {
        const Occurrence *callee = query_occurrence_at(query, cursor.callee_end);
        Occurrence guess = guess_callee(query, name, cursor.callee_end);
        chosen = add_overloads(query, callee ? callee : &guess);
    }
    if (!query->items.count)
        chosen = add_constructors(query, &cursor);
    for (uint32_t i = 0; i < query->items.count; i++) {
        hlslc_item *item = query->items.items[i];
        split_parameters(query, item);
        item->argument = cursor.argument;
    }
    for (uint32_t i = 0; !chosen && i < query->items.count; i++) {
        if (query->items.items[i]->parameter_count > cursor.argument)
            chosen = query->items.items[i];
    }
    if (chosen)
        chosen->flags |= HLSLC_ITEM_IS_CHOSEN;
}
