/* Spells symbols, intrinsics and macros as declarations. */
#include "driver/query/query.h"

enum { LONGEST_EXCERPT = 600 };

const char *query_excerpt(Query *query, FileRange range)
{
    Text text = {0};
    bool wants_space = false;
    uint32_t at = range.begin;
    for (; at < range.end && text.count < LONGEST_EXCERPT; at++) {
        const char *here = range.file->text + at;
        uint32_t after = cursor_skip_comment_or_string(range.file, at);
        bool is_comment = after > at && *here == '/';
        if (is_comment)
            at = after - 1;
        if (is_comment || (unsigned char)*here <= ' ' ||
            (*here == '\\' && (here[1] == '\n' || here[1] == '\r'))) {
            wants_space = text.count > 0;
            continue;
        }
        if (wants_space)
            ARRAY_PUSH(query->ctx, &text, ' ');
        uint32_t length = after > at ? min_u32(min_u32(after, range.end) - at, LONGEST_EXCERPT) : 1;
        text_append(query->ctx, &text, here, length);
        at += length - 1;
        wants_space = false;
    }
    if (at < range.end)
        text_append_string(query->ctx, &text, " ...");
    return text_finish(query->ctx, &text);
}

const char *query_spell_type(Query *query, const Type *type)
{
    Text text = {0};
    type_spell(query->ctx, &text, type);
    return text_finish(query->ctx, &text);
}

const char *query_spell_swizzle_type(Query *query, const Type *object, uint32_t count)
{
    return query_spell_type(query, count > 1 ? type_vector(object->scalar, count)
                                             : type_scalar(object->scalar));
}

static void spell_declaration(Query *query, Text *text, Modifiers modifiers, const Type *type,
                              const Name *name, Semantic semantic)
{
    Context *ctx = query->ctx;
    modifiers &= ~(MODIFIER(COLUMN_MAJOR) | MODIFIER(UNSIGNED) | MODIFIER(REFERENCE));
    if (modifiers & MODIFIER(CONSTEXPR))
        modifiers &= ~MODIFIER(CONST);
    if (modifiers & MODIFIER(IN) && modifiers & MODIFIER(OUT)) {
        text_append_string(ctx, text, "inout ");
        modifiers &= ~MODIFIER(OUT);
    }
    if (modifiers & MODIFIER(STATIC))
        text_append_string(ctx, text, "static ");
    for (modifiers &= ~(MODIFIER(IN) | MODIFIER(STATIC)); modifiers; modifiers &= modifiers - 1)
        text_format(ctx, text, "%s ", modifier_spelling(modifiers));
    type_spell(ctx, text, type_without_arrays(type));
    if (name)
        text_format(ctx, text, " %s", name->text);
    for (; type->kind == TYPE_ARRAY; type = type->element)
        text_format(ctx, text, type->length ? "[%u]" : "[]", type->length);
    if (semantic.name)
        text_format(ctx, text, " : %s", semantic.name->text);
}

static void spell_variable(Query *query, Text *text, const Variable *variable)
{
    spell_declaration(query, text, variable->modifiers, variable->type, variable->name,
                      variable->semantic);
    bool shows_value = variable->storage == STORAGE_PARAMETER ||
                       (variable->constant && type_is_numeric(variable->type));
    if (!shows_value || !variable->initializer)
        return;
    const char *value = query_excerpt(query, query_range(query, variable->initializer->span));
    if (variable->type->kind == TYPE_SCALAR && scalar_is_integer(variable->type->scalar) &&
        variable->constant)
        value = text_printf(query->ctx, scalar_is_signed(variable->type->scalar) ? "%lld" : "%llu",
                            (long long)variable->constant[0]);
    text_format(query->ctx, text, " = %s", value);
}

static void spell_function(Query *query, Text *text, const Function *function)
{
    spell_declaration(query, text, function->modifiers & MODIFIER(CONSTEXPR), function->return_type,
                      function->name, (Semantic){0});
    ARRAY_PUSH(query->ctx, text, '(');
    for (uint32_t i = function->has_this; i < function->parameter_count; i++) {
        if (i > function->has_this)
            text_append_string(query->ctx, text, ", ");
        spell_variable(query, text, function->parameters[i]);
    }
    ARRAY_PUSH(query->ctx, text, ')');
    if (function->semantic.name)
        text_format(query->ctx, text, " : %s", function->semantic.name->text);
}

/* A template has no types yet, so it is shown as written. */
static void spell_template(Query *query, Text *text, const Template *generic)
{
    Context *ctx = query->ctx;
    const AstDecl *syntax = generic->declaration.syntax;
    text_append_string(ctx, text, "template <");
    for (const AstDecl *item = generic->declaration.parameters; item; item = item->next)
        text_format(ctx, text, "%s%s", query_excerpt(query, query_range(query, item->span)),
                    item->next ? ", " : "");
    const char *head = syntax->kind == AST_STRUCT ? "struct" : "using";
    if (syntax->type && syntax->kind != AST_TYPEDEF)
        head = query_excerpt(query, query_range(query, syntax->type->span));
    text_format(ctx, text, "> %s %s", head, generic->name->text);
    if (syntax->kind != AST_FUNCTION)
        return;
    ARRAY_PUSH(ctx, text, '(');
    for (const AstDecl *item = syntax->parameters; item; item = item->next)
        text_format(ctx, text, "%s%s", query_excerpt(query, query_range(query, item->span)),
                    item->next ? ", " : "");
    ARRAY_PUSH(ctx, text, ')');
}

hlslc_item_kind symbol_item_kind(const Symbol *symbol)
{
    switch (symbol_known_kind(symbol)) {
    case SYMBOL_VARIABLE:
        return symbol->variable->constant ? HLSLC_ITEM_CONSTANT : HLSLC_ITEM_VARIABLE;
    case SYMBOL_CONSTANT: return HLSLC_ITEM_CONSTANT;
    case SYMBOL_FIELD: return HLSLC_ITEM_FIELD;
    case SYMBOL_FUNCTION:
        return symbol->function->has_this ? HLSLC_ITEM_METHOD : HLSLC_ITEM_FUNCTION;
    case SYMBOL_FUNCTION_TEMPLATE:
    case SYMBOL_TYPE_TEMPLATE:
        if (symbol->generic->declaration.syntax->kind != AST_FUNCTION)
            return HLSLC_ITEM_STRUCT;
        return symbol->owner ? HLSLC_ITEM_METHOD : HLSLC_ITEM_FUNCTION;
    case SYMBOL_TYPE:
        if (!symbol_names_record(symbol))
            return HLSLC_ITEM_TYPE;
        return symbol->type->kind == TYPE_ENUM ? HLSLC_ITEM_ENUM : HLSLC_ITEM_STRUCT;
    case SYMBOL_NAMESPACE: return HLSLC_ITEM_NAMESPACE;
    default: return HLSLC_ITEM_OTHER;
    }
}

static void spell_type_symbol(Query *query, Text *text, const Symbol *symbol)
{
    const Type *type = symbol->type;
    if (symbol_item_kind(symbol) == HLSLC_ITEM_TYPE) {
        text_append_string(query->ctx, text, "typedef ");
        spell_declaration(query, text, symbol->modifiers, type, symbol->name, (Semantic){0});
        return;
    }
    text_append_string(query->ctx, text, type->kind == TYPE_ENUM ? "enum " : "struct ");
    type_spell(query->ctx, text, type);
}

static void spell_symbol(Query *query, Text *text, const Symbol *symbol)
{
    switch (symbol_known_kind(symbol)) {
    case SYMBOL_VARIABLE: spell_variable(query, text, symbol->variable); break;
    case SYMBOL_CONSTANT: {
        const Expr *value = symbol->constant;
        spell_declaration(query, text, 0, value->type, symbol->name, (Semantic){0});
        if (value->kind == EXPR_CONSTANT && scalar_is_integer(value->type->scalar))
            text_format(query->ctx, text, " = %lld", (long long)value->constant[0]);
        break;
    }
    case SYMBOL_FIELD: {
        const Field *field = symbol->field;
        spell_declaration(query, text, field->modifiers, field->type, field->name, field->semantic);
        if (field->bit_width)
            text_format(query->ctx, text, " : %u", (unsigned)field->bit_width);
        break;
    }
    case SYMBOL_FUNCTION: spell_function(query, text, symbol->function); break;
    case SYMBOL_FUNCTION_TEMPLATE:
    case SYMBOL_TYPE_TEMPLATE: spell_template(query, text, symbol->generic); break;
    case SYMBOL_TYPE: spell_type_symbol(query, text, symbol); break;
    case SYMBOL_NAMESPACE:
        text_format(query->ctx, text, "namespace %s", symbol->scope->qualified_name);
        break;
    default: text_append_string(query->ctx, text, symbol->name->text);
    }
}

hlslc_item *describe_symbol(Query *query, const Symbol *symbol, const Function *instance)
{
    Text text = {0};
    hlslc_item *item = query_add(query, symbol_item_kind(symbol), symbol->name->text);
    if (instance)
        spell_function(query, &text, instance);
    else
        spell_symbol(query, &text, symbol);
    item->detail = text_finish(query->ctx, &text);
    if (!symbol_definition(symbol).begin)
        item->flags = HLSLC_ITEM_IS_BUILT_IN;
    return item;
}

hlslc_item *describe_intrinsic(Query *query, const Intrinsic *row, const Type *object)
{
    Text detail = {0}, remarks = {0};
    intrinsic_spell(query->ctx, &detail, row, object);
    remark_on_intrinsic(query, &remarks, row);
    hlslc_item *item =
        query_add(query, object ? HLSLC_ITEM_METHOD : HLSLC_ITEM_FUNCTION, intrinsic_name(row));
    item->flags = HLSLC_ITEM_IS_BUILT_IN;
    item->detail = text_finish(query->ctx, &detail);
    item->remarks = text_finish(query->ctx, &remarks);
    return item;
}

hlslc_item *describe_macro(Query *query, const MacroRecord *macro)
{
    hlslc_item *item = query_add(query, HLSLC_ITEM_MACRO, macro->name->text);
    item->detail = text_printf(query->ctx, "#define %s",
                               query_excerpt(query, query_range(query, macro->span)));
    return item;
}

static hlslc_item *describe_word(Query *query, hlslc_item_kind kind, const char *name,
                                 const char *description)
{
    hlslc_item *item = query_add(query, kind, name);
    item->flags = HLSLC_ITEM_IS_BUILT_IN;
    item->remarks = text_printf(query->ctx, "%s\n", description);
    return item;
}

hlslc_item *describe_semantic(Query *query, const char *name)
{
    size_t length = strlen(name);
    while (length && name[length - 1] >= '0' && name[length - 1] <= '9')
        length--;
    return describe_word(query, HLSLC_ITEM_SEMANTIC, name,
                         system_value_description(system_value_of_semantic(name, length)));
}

hlslc_item *describe_attribute(Query *query, const char *name)
{
    for (AttributeKind kind = 0; kind < ATTRIBUTE_KIND_COUNT; kind++) {
        const char *spelling = attribute_spelling(kind);
        size_t same = 0;
        while (name[same] && spelling[same] && (name[same] | 0x20) == (spelling[same] | 0x20))
            same++;
        if (!name[same] && !spelling[same])
            return describe_word(query, HLSLC_ITEM_ATTRIBUTE, spelling,
                                 attribute_description(kind));
    }
    return NULL;
}

const Intrinsic *occurrence_intrinsic(const Occurrence *occurrence)
{
    if (occurrence->role != NAME_ORDINARY)
        return NULL;
    if (occurrence->object)
        return intrinsic_find_method(occurrence->object, occurrence->name);
    const Intrinsic *row = intrinsic_find(occurrence->name, occurrence->is_in_vk);
    return row || !occurrence->intrinsic_call ? row : occurrence->intrinsic_call->intrinsic;
}

bool find_builtin_constant(const Name *name, uint32_t *value)
{
    const char *spelling;
    bool is_in_vk;
    for (size_t i = 0; (spelling = intrinsic_constant_at(i, &is_in_vk, value)); i++) {
        if (name_is(name, spelling))
            return true;
    }
    return false;
}
