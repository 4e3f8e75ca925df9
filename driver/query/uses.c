/* Every name in every file of an analysis, with its definition, for an index of many shaders. There
 * are tens of thousands, so what can be is shared among the items. */
#include "driver/query/query.h"

typedef struct UseList {
    Query *query;
    Map definitions; /* published ranges, by name and offset */
    Map macros;      /* the first definition of each name */
    Map callers;     /* items, by function */
} UseList;

/* A name that is spelt lies within one line, which spares a second search. */
static const hlslc_range *publish_name(Query *query, FileRange range)
{
    if (!range.file || range.touches_macro)
        return query_publish(query, range);
    Position begin = source_position(query->ctx, range.file->begin + range.begin);
    hlslc_range *published = NEW(query->ctx, hlslc_range);
    *published = (hlslc_range){range.file->path,
                               begin.true_line,
                               begin.column,
                               begin.true_line,
                               begin.column + (range.end - range.begin),
                               range.begin,
                               range.end};
    return published;
}

static const hlslc_range *publish_definition(UseList *list, const Name *name, Span span)
{
    const hlslc_range *range = map_get(&list->definitions, name, span.begin);
    if (!range) {
        range = publish_name(list->query, query_name_range(list->query, name, span));
        map_put(list->query->ctx, &list->definitions, name, span.begin, (void *)range);
    }
    return range;
}

static void list_use(UseList *list, const Name *name, Span span, Span definition, uint32_t flags)
{
    FileRange range = query_name_range(list->query, name, span);
    hlslc_item *item = query_add(list->query, HLSLC_ITEM_OTHER, name->text);
    item->range = publish_name(list->query, range);
    item->flags = flags | (range.touches_macro ? HLSLC_ITEM_IS_PASTED : 0);
    if (definition.begin)
        item->definition = publish_definition(list, name, definition);
    else
        item->flags |= HLSLC_ITEM_IS_BUILT_IN;
}

/* All definitions of a macro's name count as one, since #ifdef and #undef treat them so. */
static void add_macro_uses(UseList *list)
{
    const PreprocessorRecord *record = list->query->preprocessor;
    for (uint32_t i = 0; i < record->macros.count; i++) {
        const MacroRecord *macro = record->macros.items[i];
        const MacroRecord *first = map_get(&list->macros, macro->name, 0);
        if (!first)
            map_put(list->query->ctx, &list->macros, macro->name, 0, (void *)(first = macro));
        list_use(list, macro->name, macro->name_span, first->name_span, HLSLC_ITEM_IS_DECLARATION);
    }
    for (uint32_t i = 0; i < record->macro_uses.count; i++) {
        const MacroUseRecord *use = &record->macro_uses.items[i];
        const MacroRecord *first = map_get(&list->macros, use->name, 0);
        if (first)
            list_use(list, use->name, use->name_span, first->name_span, 0);
    }
}

static const hlslc_item *caller_item(UseList *list, const Function *function)
{
    hlslc_item *item = map_get(&list->callers, function, 0);
    if (!item) {
        Symbol symbol = {
            .kind = SYMBOL_FUNCTION, .name = function->name, .function = (Function *)function};
        item = query_item(list->query, symbol_item_kind(&symbol), function->name->text);
        item->range = item->definition =
            publish_definition(list, function->name, symbol_definition(&symbol));
        map_put(list->query->ctx, &list->callers, function, 0, item);
    }
    return item;
}

/* A function's name that chose no overload says nothing, unless there is only one to choose. */
static bool is_open_choice(const Query *query, const Occurrence *use)
{
    if (!use->overloads || use->function)
        return false;
    const Occurrence *latest = map_get(&query->index->latest, use->name, use->span.begin);
    return use->overloads->overload || (latest && (latest->function || latest->intrinsic_call));
}

static void add_occurrence_use(UseList *list, const Occurrence *use)
{
    const Symbol *symbol = use->symbol;
    if (!symbol) {
        if (use->role || use->intrinsic_call || (use->object && type_is_numeric(use->object)))
            list_use(list, use->name, use->span, NO_SPAN, 0);
        return;
    }
    if (symbol->kind == SYMBOL_ERROR || is_open_choice(list->query, use))
        return;
    uint32_t flags =
        (use->is_declaration ? HLSLC_ITEM_IS_DECLARATION : 0) | symbol_local_flag(symbol);
    Span definition = symbol_definition(symbol);
    list_use(list, use->name, use->span, definition, flags);
    if (use->overloads && use->user && definition.begin) {
        hlslc_item *call = query_add(list->query, HLSLC_ITEM_OTHER, use->name->text);
        call->range = query_publish(list->query, query_range(list->query, use->span));
        call->definition = publish_definition(list, use->name, definition);
        call->caller = caller_item(list, use->user);
    }
}

void ask_uses(Query *query)
{
    UseList list = {.query = query};
    add_macro_uses(&list);
    for (uint32_t i = 0; i < query->index->occurrences.count; i++)
        add_occurrence_use(&list, query->index->occurrences.items[i]);
    const Program *program = query->index->checker ? query->index->checker->program : NULL;
    for (uint32_t i = 0; program && i < program->globals.count; i++) {
        const Buffer *buffer = program->globals.items[i].buffer;
        if (buffer && !buffer->is_globals)
            list_use(&list, buffer->name, buffer->span, buffer->span, HLSLC_ITEM_IS_DECLARATION);
    }
}
