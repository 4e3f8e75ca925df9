/* What the name at a place means. */
#include "driver/query/query.h"

static void add_symbol_meaning(Query *query, const Symbol *symbol, const Function *instance)
{
    hlslc_item *item = describe_symbol(query, symbol, instance);
    Text remarks = {0};
    if (symbol_known_kind(symbol) == SYMBOL_VARIABLE)
        remark_on_variable(query, &remarks, symbol->variable);
    if (symbol_known_kind(symbol) == SYMBOL_FIELD)
        remark_on_field(query, &remarks, symbol->field);
    FileRange definition = query_name_range(query, symbol->name, symbol_definition(symbol));
    if (symbol_known_kind(symbol) == SYMBOL_VARIABLE &&
        symbol->variable->storage == STORAGE_PARAMETER)
        item->definition = query_publish(query, definition); /* a comment there is the function's */
    else
        finish_symbol_item(query, item, definition, &remarks);
}

/* The types that one call has, as in "float3 lerp(float3, float3, float3)". */
static const char *spell_intrinsic_call(Query *query, const Expr *call, bool is_method)
{
    Text text = {0};
    text_format(query->ctx, &text, "here: %s %s(", query_spell_type(query, call->type),
                intrinsic_name(call->intrinsic));
    for (uint32_t i = is_method; i < call->argument_count; i++)
        text_format(query->ctx, &text, "%s%s", i > is_method ? ", " : "",
                    query_spell_type(query, call->arguments[i]->type));
    text_append_string(query->ctx, &text, ")\n");
    return text_finish(query->ctx, &text);
}

static void add_swizzle_meaning(Query *query, const Type *object, const Name *name)
{
    uint32_t count = name->length;
    if (object->kind == TYPE_MATRIX) {
        count = 0;
        for (const char *at = name->text; *at; at++)
            count += *at == '_';
    } else if (strspn(name->text, "xyzw") != count && strspn(name->text, "rgba") != count) {
        return;
    }
    if (count < 1 || count > MAX_SHORT_LENGTH || type_is_long_vector(object))
        return;
    hlslc_item *item = query_add(query, HLSLC_ITEM_FIELD, name->text);
    item->flags = HLSLC_ITEM_IS_BUILT_IN;
    item->detail = text_printf(query->ctx, "%s %s", query_spell_swizzle_type(query, object, count),
                               name->text);
}

static void add_builtin_meaning(Query *query, const Occurrence *occurrence)
{
    const Type *object = occurrence->object;
    const Expr *call = occurrence->intrinsic_call;
    if (call) {
        hlslc_item *item = describe_intrinsic(query, call->intrinsic, object);
        const char *types = spell_intrinsic_call(query, call, object != NULL);
        item->remarks = text_printf(query->ctx, "%s%s", item->remarks, types);
        return;
    }
    for (const Intrinsic *row = occurrence_intrinsic(occurrence); row;
         row = intrinsic_next_overload(row, object))
        describe_intrinsic(query, row, object);
    if (object && type_is_numeric(object))
        add_swizzle_meaning(query, object, occurrence->name);
    uint32_t value;
    if (!object && find_builtin_constant(occurrence->name, &value)) {
        hlslc_item *item = query_add(query, HLSLC_ITEM_CONSTANT, occurrence->name->text);
        item->flags = HLSLC_ITEM_IS_BUILT_IN;
        item->detail = text_printf(query->ctx, "static const uint %s = %u", item->name, value);
    }
}

static void add_annotation_meaning(Query *query, const Occurrence *occurrence)
{
    Context *ctx = query->ctx;
    const char *name = occurrence->name->text;
    if (occurrence->role == NAME_SEMANTIC) {
        describe_semantic(query, name)->detail = name;
        return;
    }
    hlslc_item *item =
        describe_attribute(query, occurrence->is_in_vk ? text_printf(ctx, "vk::%s", name) : name);
    if (item)
        item->detail = text_printf(ctx, occurrence->is_in_vk ? "[[%s]]" : "[%s]", item->name);
}

/* The argument of vk::builtin is a string, and so has no occurrence. */
static void add_builtin_argument_meaning(Query *query)
{
    const char *text = query->file->text;
    uint32_t end = cursor_word_end(text, query->offset);
    const Name *word = cursor_word_before(query, end);
    uint32_t begin = end - word->length;
    SystemValue value = system_value_of_builtin(word->text);
    if (value == SYSTEM_NONE || !begin || text[begin - 1] != '"' || text[end] != '"')
        return;
    hlslc_item *item = query_add(query, HLSLC_ITEM_SEMANTIC, word->text);
    item->flags = HLSLC_ITEM_IS_BUILT_IN;
    item->detail = word->text;
    item->remarks = system_value_description(value);
    item->range = query_publish(query, (FileRange){query->file, begin, end, false});
}

/* The name of a cbuffer is in no scope. */
static void add_buffer_meaning(Query *query)
{
    const Program *program = query->index->checker->program;
    for (uint32_t i = 0; !query->items.count && i < program->globals.count; i++) {
        const Buffer *buffer = program->globals.items[i].buffer;
        if (!buffer || buffer->is_globals)
            continue;
        FileRange range = query_name_range(query, buffer->name, buffer->span);
        if (!query_is_at(query, range, query->offset) || range.touches_macro)
            continue;
        hlslc_item *item = query_add(query, HLSLC_ITEM_BUFFER, buffer->name->text);
        item->detail =
            text_printf(query->ctx, "%cbuffer %s", buffer->is_tbuffer ? 't' : 'c', item->name);
        item->range = query_publish(query, range);
        Text remarks = {0};
        remark_on_buffer(query, &remarks, buffer);
        finish_symbol_item(query, item, range, &remarks);
    }
}

void ask_symbol(Query *query)
{
    if (add_preprocessor_meaning(query) || !query->index->checker)
        return;
    const Occurrence *occurrence = query_occurrence_at(query, query->offset);
    if (!occurrence) {
        add_builtin_argument_meaning(query);
        add_buffer_meaning(query);
        return;
    }
    if (occurrence->role != NAME_ORDINARY)
        add_annotation_meaning(query, occurrence);
    else if (!occurrence->symbol)
        add_builtin_meaning(query, occurrence);
    else if (occurrence->function || !occurrence->overloads)
        add_symbol_meaning(query, occurrence->symbol, occurrence->function);
    else
        for (const Symbol *symbol = occurrence->overloads; symbol; symbol = symbol->overload)
            add_symbol_meaning(query, symbol, NULL);

    const hlslc_range *range =
        query_publish(query, query_name_range(query, occurrence->name, occurrence->span));
    for (uint32_t i = 0; i < query->items.count; i++)
        query->items.items[i]->range = range;
}

static const Type *occurrence_type(const Occurrence *occurrence)
{
    const Symbol *symbol = occurrence->symbol;
    if (occurrence->intrinsic_call)
        return occurrence->intrinsic_call->type;
    if (occurrence->function)
        return occurrence->function->return_type;
    switch (symbol ? symbol_known_kind(symbol) : SYMBOL_ERROR) {
    case SYMBOL_VARIABLE: return symbol->variable->type;
    case SYMBOL_CONSTANT: return symbol->constant->type;
    case SYMBOL_FIELD: return symbol->field->type;
    case SYMBOL_FUNCTION: return symbol->function->return_type;
    case SYMBOL_TYPE: return symbol->type;
    default: return NULL;
    }
}

void ask_type(Query *query)
{
    const Occurrence *occurrence = query_occurrence_at(query, query->offset);
    const Type *type = occurrence ? occurrence_type(occurrence) : NULL;
    while (type && type->kind != TYPE_STRUCT && type->kind != TYPE_ENUM)
        type = type->element;
    if (!type || !type->record->name)
        return;
    Symbol symbol = {.kind = SYMBOL_TYPE, .name = type->record->name, .type = type};
    add_symbol_meaning(query, &symbol, NULL);
}
