/* The calls that one file makes: who calls whom, and which parameter takes each argument. */
#include "driver/query/query.h"
#include "sema/intrinsics/signature.h"

typedef struct CallList {
    Query *query;
    Map resolved; /* by name and offset: the calls that chose an overload or an intrinsic */
    Map listed;   /* by the callee's item and the offset */
    Map items;    /* of functions, by the file and offset of their name */
} CallList;

/* One item stands for all the instances of a template. */
static const hlslc_item *function_item(CallList *list, const Symbol *symbol)
{
    Query *query = list->query;
    FileRange range = query_name_range(query, symbol->name, symbol_definition(symbol));
    if (!range.file)
        return NULL;
    hlslc_item *item = map_get(&list->items, range.file, range.begin);
    if (!item) {
        item = query_item(query, symbol_item_kind(symbol), symbol->name->text);
        item->range = item->definition = query_publish(query, range);
        map_put(query->ctx, &list->items, range.file, range.begin, item);
    }
    return item;
}

static void add_call(CallList *list, const Occurrence *use, FileRange range)
{
    Query *query = list->query;
    Function *user = (Function *)use->user;
    const hlslc_item *callee = function_item(list, use->symbol);
    const hlslc_item *caller = function_item(
        list, &(Symbol){.kind = SYMBOL_FUNCTION, .name = user->name, .function = user});
    if (!callee || !caller || map_get(&list->listed, callee, range.begin))
        return;
    hlslc_item *item = query_add(query, callee->kind, callee->name);
    map_put(query->ctx, &list->listed, callee, range.begin, item);
    item->range = query_publish(query, range);
    item->definition = callee->definition;
    item->caller = caller;
}

/* A call with a bad or dependent argument chooses no overload, but counts if there is only one. */
void ask_calls(Query *query)
{
    CallList list = {.query = query};
    ARRAY(const Occurrence *) uses = {0};
    for (uint32_t i = 0; i < query->index->occurrences.count; i++) {
        const Occurrence *use = query->index->occurrences.items[i];
        if (!use->overloads || !use->user || query_range(query, use->span).file != query->file)
            continue;
        if (use->function || use->intrinsic_call)
            map_put(query->ctx, &list.resolved, use->name, use->span.begin, &list);
        if (use->symbol)
            ARRAY_PUSH(query->ctx, &uses, use);
    }
    for (uint32_t i = 0; i < uses.count; i++) {
        const Occurrence *use = uses.items[i];
        if (use->function ||
            (!use->overloads->overload && !map_get(&list.resolved, use->name, use->span.begin)))
            add_call(&list, use, query_range(query, use->span));
    }
}

/* Arguments */

static void add_argument(Query *query, Span argument, const char *name, bool is_output)
{
    FileRange range = query_range(query, argument);
    if (range.file != query->file || !*name)
        return;
    hlslc_item *item = query_add(query, HLSLC_ITEM_VARIABLE, name);
    item->flags = HLSLC_ITEM_IS_PARAMETER | (is_output ? HLSLC_ITEM_IS_OUTPUT : 0);
    item->range = query_publish(query, range);
}

static void add_function_arguments(Query *query, const WrittenCall *call, const Function *function)
{
    uint32_t count = min_u32(call->argument_count, function->parameter_count - function->has_this);
    for (uint32_t i = 0; i < count; i++) {
        const Variable *parameter = function->parameters[function->has_this + i];
        add_argument(query, call->arguments[i], parameter->name ? parameter->name->text : "",
                     parameter->modifiers & MODIFIER(OUT));
    }
}

/* A call that is folded or has errors chooses no row, but the only row will do. */
static const Intrinsic *called_row(const Occurrence *use)
{
    if (use->intrinsic_call)
        return use->intrinsic_call->intrinsic;
    const Intrinsic *row = use->symbol ? NULL : occurrence_intrinsic(use);
    bool is_only = row && !intrinsic_next_overload(row, use->object);
    return is_only ? row : NULL;
}

static void add_intrinsic_arguments(Query *query, const WrittenCall *call, const Occurrence *use)
{
    const Intrinsic *row = called_row(use);
    if (!row)
        return;
    Signature signature;
    signature_parse(row, use->object, &signature);
    uint32_t first = query->items.count;
    for (uint32_t i = 0; i < min_u32(call->argument_count, signature.count); i++) {
        const Formal *formal = &signature.formals[i];
        add_argument(query, call->arguments[i],
                     arena_copy_text(query->ctx, intrinsic_signature(row) + formal->name.begin,
                                     formal->name.length),
                     formal->passing == PASSING_OUT || formal->passing == PASSING_INOUT);
    }
    for (uint32_t i = first; i < query->items.count; i++)
        query->items.items[i]->flags |= HLSLC_ITEM_IS_BUILT_IN;
}

/* One macro may give several arguments, which then show in the same place. */
static bool arguments_show_apart(const Query *query, const WrittenCall *call)
{
    uint32_t end = query_range(query, call->name_span).end;
    for (uint32_t i = 0; i < call->argument_count; i++) {
        FileRange range = query_range(query, call->arguments[i]);
        if (range.begin < end)
            return false;
        end = range.end;
    }
    return true;
}

void ask_arguments(Query *query)
{
    Map listed = {0};
    for (uint32_t i = 0; i < query->index->calls.count; i++) {
        const WrittenCall *call = &query->index->calls.items[i];
        FileRange range = query_range(query, call->name_span);
        if (range.file != query->file || map_get(&listed, query, range.begin) ||
            !arguments_show_apart(query, call))
            continue;
        map_put(query->ctx, &listed, query, range.begin, query);
        const Occurrence *use = map_get(&query->index->latest, call->name, call->name_span.begin);
        if (use && use->function)
            add_function_arguments(query, call, use->function);
        else if (use)
            add_intrinsic_arguments(query, call, use);
    }
}
