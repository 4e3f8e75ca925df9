/* What may be written at the cursor. Nearer names come first, and hide those of outer scopes. */
#include "driver/query/query.h"
#include "layout/system_value.h"

typedef struct Completion {
    Query *query;
    Cursor cursor;
    Map offered; /* by Name */
    Map visited; /* by Scope */
} Completion;

static bool claim_completion(Completion *completion, const Name *name)
{
    if (map_get(&completion->offered, name, 0))
        return false;
    map_put(completion->query->ctx, &completion->offered, name, 0, completion);
    return true;
}

static void offer_word(Completion *completion, hlslc_item_kind kind, const char *word,
                       const char *detail)
{
    const Name *name = name_from(completion->query->ctx, word);
    if (!claim_completion(completion, name))
        return;
    hlslc_item *item = query_add(completion->query, kind, name->text);
    item->flags = HLSLC_ITEM_IS_BUILT_IN;
    item->detail = detail;
}

/* `words` has a space after each. */
static void offer_words(Completion *completion, hlslc_item_kind kind, const char *words)
{
    for (size_t length; (length = strcspn(words, " ")); words += length + 1)
        offer_word(completion, kind, arena_copy_text(completion->query->ctx, words, length), "");
}

static bool lies_after_cursor(const Completion *completion, Span span)
{
    FileRange range = query_range(completion->query, span);
    return range.file == completion->query->file && range.begin >= completion->cursor.word_begin;
}

static void offer_scope(Completion *completion, const Scope *scope, bool after_dot)
{
    Query *query = completion->query;
    if (!scope || map_get(&completion->visited, scope, 0))
        return;
    map_put(query->ctx, &completion->visited, scope, 0, completion);
    context_check_stack(query->ctx, NO_SPAN);
    for (const Symbol *symbol = scope->newest; symbol; symbol = symbol->older) {
        bool is_operator = strpbrk(symbol->name->text, "+-*/%<>&|^=!~,[(") != NULL;
        if (is_operator || (after_dot && symbol_is_type_or_namespace(symbol)) ||
            (scope->kind != SCOPE_RECORD && lies_after_cursor(completion, symbol->span)))
            continue;
        if (claim_completion(completion, symbol->name))
            describe_symbol(query, symbol, NULL);
    }
    for (const UsingDirective *used = scope->directives; used; used = used->next)
        offer_scope(completion, used->nominated, after_dot);
    const Record *record = scope->kind == SCOPE_RECORD ? scope->type->record : NULL;
    for (uint32_t i = 0; record && i < record->fields.count && record->fields.items[i]->is_base;
         i++)
        offer_scope(completion, record->fields.items[i]->type->record->scope, after_dot);
}

static void offer_intrinsics(Completion *completion, const Type *object, bool is_in_vk)
{
    for (const Intrinsic *row = intrinsic_rows; row < intrinsic_rows + intrinsic_row_count; row++) {
        Name *name = name_from(completion->query->ctx, intrinsic_name(row));
        const Intrinsic *first =
            object ? intrinsic_find_method(object, name) : intrinsic_find(name, is_in_vk);
        if (first == row && (object || !intrinsic_is_foreign(row)) &&
            claim_completion(completion, name))
            describe_intrinsic(completion->query, row, object);
    }
}

/* Members */

static const Type *object_before_dot(const Query *query, uint32_t dot)
{
    const Type *best = NULL;
    uint32_t best_end = 0;
    for (uint32_t i = 0; i < query->index->accesses.count; i++) {
        const MemberAccess *access = &query->index->accesses.items[i];
        FileRange range = query_range(query, access->object_span);
        if (range.file != query->file || range.end > dot || range.end < best_end ||
            access->object->kind == TYPE_ERROR)
            continue;
        if (range.end + strspn(query->file->text + range.end, ") \t\r\n") == dot) {
            best = access->object;
            best_end = range.end;
        }
    }
    return best;
}

static void offer_swizzle(Completion *completion, const Type *object, const char *swizzle,
                          uint32_t count)
{
    offer_word(completion, HLSLC_ITEM_FIELD, swizzle,
               query_spell_swizzle_type(completion->query, object, count));
}

/* Each component, each run from the first, and what is typed with one component more. */
static void offer_vector_swizzles(Completion *completion, const Type *object, const char *letters)
{
    Query *query = completion->query;
    const Name *typed = cursor_word_before(query, query->offset);
    const char *usable = text_printf(query->ctx, "%.*s", (int)object->columns, letters);
    bool may_extend = typed->length <= 4 && strspn(typed->text, usable) == typed->length;
    if (may_extend && typed->length)
        offer_swizzle(completion, object, typed->text, typed->length);
    for (uint32_t i = 0; i < object->columns; i++) {
        offer_swizzle(completion, object, text_printf(query->ctx, "%c", usable[i]), 1);
        if (may_extend && typed->length < 4)
            offer_swizzle(completion, object,
                          text_printf(query->ctx, "%s%c", typed->text, usable[i]),
                          typed->length + 1);
    }
    for (uint32_t count = 2; count <= object->columns; count++)
        offer_swizzle(completion, object, text_printf(query->ctx, "%.*s", (int)count, usable),
                      count);
}

static void offer_members(Completion *completion, const Type *object)
{
    Context *ctx = completion->query->ctx;
    if (object->kind == TYPE_STRUCT) {
        offer_scope(completion, object->record->scope, true);
    } else if (object->kind == TYPE_MATRIX) {
        for (uint32_t i = 0; i < object->scalar_count; i++) {
            uint32_t row = i / object->columns, column = i % object->columns;
            offer_swizzle(completion, object, text_printf(ctx, "_m%u%u", row, column), 1);
            offer_swizzle(completion, object, text_printf(ctx, "_%u%u", row + 1, column + 1), 1);
        }
    } else if (type_is_numeric(object) && !type_is_long_vector(object)) {
        offer_vector_swizzles(completion, object, "xyzw");
        offer_vector_swizzles(completion, object, "rgba");
    } else {
        offer_intrinsics(completion, object, false);
    }
}

/* The language's own names */

static void offer_builtins(Completion *completion, bool is_in_vk)
{
    offer_intrinsics(completion, NULL, is_in_vk);
    for (ObjectKind kind = 0; kind < OBJECT_KIND_COUNT; kind++) {
        if (object_info(kind)->is_in_vk == is_in_vk)
            offer_word(completion, HLSLC_ITEM_TYPE, object_info(kind)->spelling, "");
    }
    const char *name;
    bool constant_is_in_vk;
    uint32_t value;
    for (size_t i = 0; (name = intrinsic_constant_at(i, &constant_is_in_vk, &value)); i++) {
        if (constant_is_in_vk == is_in_vk)
            offer_word(completion, HLSLC_ITEM_CONSTANT, name, "uint");
    }
    offer_words(completion, HLSLC_ITEM_TYPE,
                is_in_vk ? "BufferPointer SpirvType SpirvOpaqueType Literal integral_constant "
                         : "void vector matrix RayDesc ");
}

static void offer_numeric_types(Completion *completion)
{
    static const char shapes[][4] = {"", "2", "3", "4", "2x2", "3x3", "3x4", "4x3", "4x4"};
    static const char scalars[][16] = {
#define X(word, spelling) spelling,
        SCALAR_WORDS(X)
#undef X
    };
    for (size_t word = 0; word < COUNT_OF(scalars); word++) {
        size_t count = word == WORD_FLOAT || word == WORD_HALF ? COUNT_OF(shapes)
                       : word < WORD_INT8X4                    ? 4
                                                               : 1;
        for (size_t i = 0; i < count; i++)
            offer_word(completion, HLSLC_ITEM_TYPE,
                       text_printf(completion->query->ctx, "%s%s", scalars[word], shapes[i]), "");
    }
}

static void offer_keywords(Completion *completion)
{
    static const char keywords[] =
#define KEYWORD(spelling, kind, terminal, flags) spelling " " #kind #terminal " "
#include "parser/keywords.def"
#undef KEYWORD
        ;
    Context *ctx = completion->query->ctx;
    for (const char *at = keywords; *at;) {
        const char *word = arena_copy_text(ctx, at, strcspn(at, " "));
        at += strlen(word) + 1;
        const char *role = arena_copy_text(ctx, at, strcspn(at, " "));
        at += strlen(role) + 1;
        if (!strstr(role, "RESERVED") && !strstr(role, "UNSUPPORTED") && !strstr(role, "TECHNIQUE"))
            offer_word(completion, HLSLC_ITEM_KEYWORD, word, "");
    }
    offer_word(completion, HLSLC_ITEM_KEYWORD, "static_assert", "");
}

static void offer_semantics(Completion *completion)
{
    for (int value = SYSTEM_NONE + 1; value < FIRST_VULKAN_BUILTIN; value++)
        describe_semantic(completion->query, system_value_info((SystemValue)value)->spelling);
    offer_words(completion, HLSLC_ITEM_SEMANTIC,
                "POSITION NORMAL TANGENT BINORMAL COLOR TEXCOORD BLENDINDICES BLENDWEIGHT PSIZE ");
    offer_words(completion, HLSLC_ITEM_KEYWORD, "register packoffset ");
}

static void offer_attributes(Completion *completion, bool is_in_vk)
{
    size_t skipped = is_in_vk ? strlen("vk::") : 0;
    for (AttributeKind kind = 0; kind < ATTRIBUTE_KIND_COUNT; kind++) {
        if (strncmp(attribute_spelling(kind), "vk::", skipped) == 0)
            describe_attribute(completion->query, attribute_spelling(kind))->name += skipped;
    }
}

/* Names */

static void offer_macros(Completion *completion)
{
    const PreprocessorRecord *record = completion->query->preprocessor;
    for (uint32_t i = record->macros.count; i--;) {
        const MacroRecord *macro = record->macros.items[i];
        if (!lies_after_cursor(completion, macro->name_span) &&
            claim_completion(completion, macro->name))
            describe_macro(completion->query, macro);
    }
}

static const Scope *scope_of_qualifier(const Symbol *symbol)
{
    if (symbol->kind == SYMBOL_NAMESPACE)
        return symbol->scope;
    const Type *type = symbol->kind == SYMBOL_TYPE ? symbol->type : NULL;
    return type && (type->kind == TYPE_STRUCT || type->kind == TYPE_ENUM) ? type->record->scope
                                                                          : NULL;
}

/* The parser drops a qualifier that no name follows, so this finds it by its spelling. */
static const Scope *find_qualifier(const Query *query, uint32_t end)
{
    const Occurrence *known = query_occurrence_at(query, end);
    if (known && known->symbol)
        return scope_of_qualifier(known->symbol);
    const char *text = query->file->text;
    const Name *name = cursor_word_before(query, end);
    uint32_t begin = end - name->length;
    bool is_nested = begin > 2 && text[begin - 1] == ':' && text[begin - 2] == ':';
    context_check_stack(query->ctx, NO_SPAN);
    const Scope *scope =
        is_nested ? find_qualifier(query, begin - 2) : query_scope_after(query, end);
    if (!name->length && query->index->checker)
        return query->index->checker->global_scope;
    for (; scope; scope = is_nested ? NULL : scope->parent) {
        const Symbol *symbol = scope_find_own(query->index->checker, scope, name);
        if (symbol && symbol_is_type_or_namespace(symbol))
            return scope_of_qualifier(symbol);
    }
    return NULL;
}

/* Offers the functions of `dx` or of dx::HitObject, if the qualifier is the name of either. */
static void offer_dx_functions(Completion *completion, const Name *qualifier)
{
    bool is_dx = name_is(qualifier, "dx");
    if (!is_dx && !name_is(qualifier, "HitObject"))
        return;
    for (const Intrinsic *row = intrinsic_rows; row < intrinsic_rows + intrinsic_row_count; row++) {
        if (row->owners == (is_dx ? OF_DX_SCOPE : OF_HIT_SCOPE) &&
            claim_completion(completion, name_from(completion->query->ctx, intrinsic_name(row))))
            describe_intrinsic(completion->query, row, NULL);
    }
    if (is_dx)
        offer_word(completion, HLSLC_ITEM_TYPE, "HitObject", "");
}

static void offer_qualified(Completion *completion, uint32_t qualifier_end)
{
    Query *query = completion->query;
    bool is_in_vk = name_is(cursor_word_before(query, qualifier_end), "vk");
    if (completion->cursor.is_in_attribute) {
        offer_attributes(completion, is_in_vk);
        return;
    }
    offer_scope(completion, find_qualifier(query, qualifier_end), false);
    if (is_in_vk)
        offer_builtins(completion, true);
    offer_dx_functions(completion, cursor_word_before(query, qualifier_end));
}

static void offer_unqualified(Completion *completion)
{
    const Query *query = completion->query;
    for (const Scope *scope = query_scope_after(query, completion->cursor.previous_end); scope;
         scope = scope->parent)
        offer_scope(completion, scope, false);
    offer_macros(completion);
    offer_builtins(completion, false);
    offer_numeric_types(completion);
    offer_keywords(completion);
    offer_words(completion, HLSLC_ITEM_NAMESPACE, "vk ");
    offer_words(completion, HLSLC_ITEM_VARIABLE, "ResourceDescriptorHeap SamplerDescriptorHeap ");
}

void ask_completions(Query *query)
{
    Completion completion = {.query = query, .cursor = cursor_read(query)};
    const Cursor *cursor = &completion.cursor;
    const char *text = query->file->text;
    uint32_t end = cursor->previous_end;
    char previous = end ? text[end - 1] : ' ';
    char first = cursor->word_begin < query->offset ? text[cursor->word_begin] : ' ';
    if (cursor->is_in_comment || (first >= '0' && first <= '9'))
        return;
    if (previous == '.') {
        const Type *object = object_before_dot(query, end - 1);
        if (object)
            offer_members(&completion, object);
    } else if (previous == '#' && cursor->is_in_directive) {
        offer_words(
            &completion, HLSLC_ITEM_KEYWORD,
            "include define undef if ifdef ifndef elif else endif pragma error warning line ");
    } else if (previous == ':' && end > 1 && text[end - 2] == ':') {
        offer_qualified(&completion, end - 2);
    } else if (cursor->follows_semantic_colon) {
        offer_semantics(&completion);
    } else if (cursor->is_in_attribute) {
        offer_attributes(&completion, false);
    } else {
        offer_unqualified(&completion);
    }
}
