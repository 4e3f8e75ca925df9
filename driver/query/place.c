/* From a place in a file to what the index has there, and back. */
#include "driver/query/query.h"

static FileRange in_first_inclusion(FileRange range)
{
    if (range.file)
        range.file = range.file->first_inclusion;
    return range;
}

FileRange query_range(const Query *query, Span span)
{
    return in_first_inclusion(source_range(query->ctx, span));
}

FileRange query_name_range(const Query *query, const Name *name, Span span)
{
    FileRange range = in_first_inclusion(source_spelling(query->ctx, span));
    bool is_spelt = range.file && range.end - range.begin == name->length &&
                    memcmp(range.file->text + range.begin, name->text, name->length) == 0;
    if (!is_spelt)
        range = query_range(query, span);
    range.touches_macro = !is_spelt;
    return range;
}

/* A name is often looked up as a type first, and a template is checked once with its parameters
 * unknown, so one place may have several occurrences. */
Certainty occurrence_certainty(const Occurrence *occurrence)
{
    if (occurrence->function || occurrence->intrinsic_call || occurrence->role)
        return CERTAINTY_FULL;
    if (occurrence->symbol)
        return occurrence->symbol->kind == SYMBOL_ERROR ? CERTAINTY_BAD_SYMBOL : CERTAINTY_SYMBOL;
    return occurrence->object && occurrence->object->kind != TYPE_ERROR ? CERTAINTY_OBJECT
                                                                        : CERTAINTY_NONE;
}

/* Finding an occurrence's place is slow, so its name is compared first. That need only start with
 * the word at the offset, as `operator+` does. */
const Occurrence *query_occurrence_at(const Query *query, uint32_t offset)
{
    const Name *word = cursor_word_before(query, cursor_word_end(query->file->text, offset));
    const Occurrence *best = NULL;
    for (uint32_t i = 0; i < query->index->occurrences.count; i++) {
        const Occurrence *occurrence = query->index->occurrences.items[i];
        if (strncmp(occurrence->name->text, word->text, word->length) != 0)
            continue;
        FileRange range = query_name_range(query, occurrence->name, occurrence->span);
        if (query_is_at(query, range, offset) && !range.touches_macro &&
            (!best || occurrence_certainty(occurrence) > occurrence_certainty(best)))
            best = occurrence;
    }
    return best;
}

const MacroUseRecord *query_macro_use_at(const Query *query, uint32_t offset)
{
    for (uint32_t i = 0; i < query->preprocessor->macro_uses.count; i++) {
        const MacroUseRecord *use = &query->preprocessor->macro_uses.items[i];
        FileRange range = query_name_range(query, use->name, use->name_span);
        if (query_is_at(query, range, offset) && !range.touches_macro)
            return use;
    }
    return NULL;
}

/* A construct that the file breaks off in goes on past its last token. */
static bool construct_is_unfinished(FileRange range)
{
    const char *text = range.file->text;
    int64_t depth = 0;
    for (uint32_t i = range.begin; i < range.end; i++)
        depth += (text[i] == '{') - (text[i] == '}');
    return depth > 0 || (text[range.end - 1] != '}' && text[range.end - 1] != ';');
}

const Scope *query_scope_after(const Query *query, uint32_t offset)
{
    const Scope *best = query->index->checker ? query->index->checker->global_scope : NULL;
    FileRange best_range = {NULL, 0, UINT32_MAX, false};
    for (uint32_t i = 0; i < query->index->scopes.count; i++) {
        const ScopeExtent *extent = &query->index->scopes.items[i];
        FileRange range = query_range(query, extent->span);
        if (!query_is_at(query, range, offset) || offset == range.begin ||
            (offset == range.end && !construct_is_unfinished(range)))
            continue;
        if (range.begin > best_range.begin ||
            (range.begin == best_range.begin && range.end < best_range.end)) {
            best = extent->scope;
            best_range = range;
        }
    }
    return best;
}

static Span template_definition(const Template *generic)
{
    const AstDecl *syntax = generic->definition.syntax;
    return declared_name(syntax ? syntax : generic->declaration.syntax)->span;
}

bool symbol_names_record(const Symbol *symbol)
{
    const Type *type = symbol->type;
    return (type->kind == TYPE_STRUCT || type->kind == TYPE_ENUM) &&
           type->record->name == symbol->name;
}

static Span type_definition(const Symbol *symbol)
{
    if (!symbol_names_record(symbol) || (symbol->home && symbol->home->kind == SCOPE_TEMPLATE))
        return symbol->span;
    const Record *record = symbol->type->record;
    return record->origin->generic ? template_definition(record->origin->generic) : record->span;
}

Span symbol_definition(const Symbol *symbol)
{
    switch (symbol_known_kind(symbol)) {
    case SYMBOL_VARIABLE: return symbol->variable->span;
    case SYMBOL_FIELD: return symbol->field->span;
    case SYMBOL_FUNCTION: {
        const Template *generic = symbol->function->origin->generic;
        return generic ? template_definition(generic) : symbol->function->span;
    }
    case SYMBOL_FUNCTION_TEMPLATE:
    case SYMBOL_TYPE_TEMPLATE: return template_definition(symbol->generic);
    case SYMBOL_TYPE: return type_definition(symbol);
    default: return symbol->span;
    }
}
