/* Every name that one file spells, and what kind of thing it means. */
#include <stdlib.h>

#include "driver/query/query.h"
#include "parser/words.h"

typedef struct NameScan {
    Query *query;
    Map taken; /* the items, by offset */
} NameScan;

/* Returns NULL if the name is not spelt in the file, or is already listed. */
static hlslc_item *add_name(NameScan *scan, hlslc_item_kind kind, const Name *name, Span span,
                            Span definition)
{
    Query *query = scan->query;
    FileRange range = query_name_range(query, name, span);
    if (range.file != query->file || range.touches_macro ||
        map_get(&scan->taken, scan, range.begin))
        return NULL;
    hlslc_item *item = query_add(query, kind, name->text);
    map_put(query->ctx, &scan->taken, scan, range.begin, item);
    item->range = query_publish(query, range);
    if (definition.begin)
        item->definition = query_publish(query, query_name_range(query, name, definition));
    else
        item->flags = HLSLC_ITEM_IS_BUILT_IN;
    return item;
}

static void add_declared_name(NameScan *scan, hlslc_item_kind kind, const Name *name, Span span)
{
    hlslc_item *item = add_name(scan, kind, name, span, span);
    if (item)
        item->flags = HLSLC_ITEM_IS_DECLARATION;
}

static void add_macro_names(NameScan *scan)
{
    const PreprocessorRecord *record = scan->query->preprocessor;
    for (uint32_t i = 0; i < record->macro_uses.count; i++) {
        const MacroUseRecord *use = &record->macro_uses.items[i];
        add_name(scan, HLSLC_ITEM_MACRO, use->name, use->name_span,
                 use->definition ? use->definition->name_span : NO_SPAN);
    }
    for (uint32_t i = 0; i < record->macros.count; i++) {
        const MacroRecord *macro = record->macros.items[i];
        add_declared_name(scan, HLSLC_ITEM_MACRO, macro->name, macro->name_span);
    }
}

static void add_buffer_names(NameScan *scan, const Program *program)
{
    for (uint32_t i = 0; i < program->globals.count; i++) {
        const Buffer *buffer = program->globals.items[i].buffer;
        if (buffer && !buffer->is_globals)
            add_declared_name(scan, HLSLC_ITEM_BUFFER, buffer->name, buffer->span);
    }
}

static uint32_t symbol_flags(const Symbol *symbol)
{
    uint32_t flags = symbol_local_flag(symbol);
    if (symbol->kind == SYMBOL_CONSTANT) {
        bool is_parameter = symbol->home && symbol->home->kind == SCOPE_TEMPLATE;
        return flags | HLSLC_ITEM_IS_READ_ONLY | (is_parameter ? 0 : HLSLC_ITEM_IS_ENUMERATOR);
    }
    const Variable *variable = symbol->kind == SYMBOL_VARIABLE ? symbol->variable : NULL;
    if (!variable)
        return flags;
    if (variable->storage == STORAGE_PARAMETER)
        flags |= HLSLC_ITEM_IS_PARAMETER;
    if (variable->modifiers & MODIFIER(OUT))
        flags |= HLSLC_ITEM_IS_OUTPUT;
    if (variable->modifiers & MODIFIER(CONST) || variable->storage > STORAGE_RESOURCE ||
        type_is_object_of(variable->type, CLASS_BLOCK))
        flags |= HLSLC_ITEM_IS_READ_ONLY;
    return flags;
}

/* HLSLC_ITEM_OTHER for a name that means nothing, and for a swizzle. */
static hlslc_item_kind occurrence_kind(const Occurrence *occurrence)
{
    if (occurrence->role != NAME_ORDINARY)
        return occurrence->role == NAME_SEMANTIC ? HLSLC_ITEM_SEMANTIC : HLSLC_ITEM_ATTRIBUTE;
    if (occurrence->symbol)
        return symbol_item_kind(occurrence->symbol);
    if (occurrence_intrinsic(occurrence))
        return occurrence->object ? HLSLC_ITEM_METHOD : HLSLC_ITEM_FUNCTION;
    if (occurrence->object)
        return HLSLC_ITEM_OTHER;
    if (word_is_builtin_type(occurrence->name))
        return HLSLC_ITEM_TYPE;
    uint32_t value;
    return find_builtin_constant(occurrence->name, &value) ? HLSLC_ITEM_CONSTANT : HLSLC_ITEM_OTHER;
}

static void add_occurrence_name(NameScan *scan, const Occurrence *occurrence)
{
    const Symbol *symbol = occurrence->symbol;
    hlslc_item_kind kind = occurrence_kind(occurrence);
    if (kind == HLSLC_ITEM_OTHER)
        return;
    hlslc_item *item = add_name(scan, kind, occurrence->name, occurrence->span,
                                symbol ? symbol_definition(symbol) : NO_SPAN);
    if (item && symbol)
        item->flags |=
            symbol_flags(symbol) | (occurrence->is_declaration ? HLSLC_ITEM_IS_DECLARATION : 0);
}

static int compare_name_offsets(const void *a, const void *b)
{
    uint32_t first = (*(const hlslc_item *const *)a)->range->offset;
    uint32_t second = (*(const hlslc_item *const *)b)->range->offset;
    return (first > second) - (first < second);
}

void ask_names(Query *query)
{
    NameScan scan = {.query = query};
    add_macro_names(&scan);
    ARRAY(const Occurrence *) in_file = {0};
    for (uint32_t i = 0; i < query->index->occurrences.count; i++) {
        const Occurrence *occurrence = query->index->occurrences.items[i];
        if (query_name_range(query, occurrence->name, occurrence->span).file == query->file)
            ARRAY_PUSH(query->ctx, &in_file, occurrence);
    }
    for (int certainty = CERTAINTY_FULL; certainty >= CERTAINTY_NONE; certainty--) {
        for (uint32_t i = 0; i < in_file.count; i++) {
            if (occurrence_certainty(in_file.items[i]) == (Certainty)certainty)
                add_occurrence_name(&scan, in_file.items[i]);
        }
    }
    if (query->index->checker)
        add_buffer_names(&scan, query->index->checker->program);
    if (query->items.count)
        qsort((void *)query->items.items, query->items.count, sizeof(const hlslc_item *),
              compare_name_offsets);
}
