/* Every place that names one thing. Two names mean the same if their definitions are spelt at the
 * same place, which joins the instances of a template and the uses of a macro. */
#include "driver/query/query.h"

typedef struct ReferenceSearch {
    Query *query;
    const Name *name;
    Map listed; /* by file and offset */
} ReferenceSearch;

static void add_reference(ReferenceSearch *search, Span span, uint32_t flags)
{
    Query *query = search->query;
    FileRange range = query_name_range(query, search->name, span);
    if (!range.file)
        return;
    hlslc_item *item = map_get(&search->listed, range.file, range.begin);
    if (!item) {
        item = query_add(query, HLSLC_ITEM_OTHER, search->name->text);
        item->range = query_publish(query, range);
        map_put(query->ctx, &search->listed, range.file, range.begin, item);
    }
    item->flags |= flags | (range.touches_macro ? HLSLC_ITEM_IS_PASTED : 0);
}

/* All definitions of a macro's name count as one, since #ifdef and #undef treat them so. */
static void add_macro_references(ReferenceSearch *search)
{
    const PreprocessorRecord *record = search->query->preprocessor;
    for (uint32_t i = 0; i < record->macros.count; i++) {
        if (record->macros.items[i]->name == search->name)
            add_reference(search, record->macros.items[i]->name_span, HLSLC_ITEM_IS_DECLARATION);
    }
    for (uint32_t i = 0; i < record->macro_uses.count; i++) {
        const MacroUseRecord *use = &record->macro_uses.items[i];
        if (use->name == search->name)
            add_reference(search, use->name_span, use->definition ? 0 : HLSLC_ITEM_IS_BUILT_IN);
    }
}

static const Name *macro_name_at(const Query *query)
{
    const MacroUseRecord *use = query_macro_use_at(query, query->offset);
    for (uint32_t i = 0; !use && i < query->preprocessor->macros.count; i++) {
        const MacroRecord *macro = query->preprocessor->macros.items[i];
        if (query_is_at(query, query_range(query, macro->name_span), query->offset))
            return macro->name;
    }
    return use ? use->name : NULL;
}

static FileRange definition_of(const Query *query, const Occurrence *occurrence)
{
    Span span = occurrence->symbol ? symbol_definition(occurrence->symbol) : NO_SPAN;
    return query_name_range(query, occurrence->name, span);
}

void ask_references(Query *query)
{
    ReferenceSearch search = {.query = query, .name = macro_name_at(query)};
    if (search.name) {
        add_macro_references(&search);
        return;
    }
    const Occurrence *origin = query_occurrence_at(query, query->offset);
    if (!origin || (!origin->symbol && !occurrence_intrinsic(origin)))
        return;
    search.name = origin->name;
    FileRange wanted = definition_of(query, origin);
    uint32_t flags = wanted.file ? 0 : HLSLC_ITEM_IS_BUILT_IN;
    if (origin->symbol)
        flags |= symbol_local_flag(origin->symbol);
    for (uint32_t i = 0; i < query->index->occurrences.count; i++) {
        const Occurrence *other = query->index->occurrences.items[i];
        if (other->name != origin->name || !other->symbol != !origin->symbol ||
            (!other->symbol && !occurrence_intrinsic(other)))
            continue;
        FileRange found = definition_of(query, other);
        if (found.file == wanted.file && found.begin == wanted.begin)
            add_reference(&search, other->span,
                          flags | (other->is_declaration ? HLSLC_ITEM_IS_DECLARATION : 0));
    }
}
