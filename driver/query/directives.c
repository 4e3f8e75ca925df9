/* What the preprocessor did: its expansions, its includes and the lines that #if left out. */
#include "driver/query/query.h"

enum { LONGEST_EXPANSION = 2000 };

static bool token_is_wordlike(const Token *token)
{
    return token->kind <= TOKEN_STRING;
}

/* A macro named in an expansion has a record of its own, from when the scan reached it. */
static const MacroUseRecord *find_inner_use(const Query *query, const MacroUseRecord *outer,
                                            const Token *token)
{
    enum { FARTHEST_INNER_USE = 4096 };
    const MacroUseRecord *end =
        query->preprocessor->macro_uses.items + query->preprocessor->macro_uses.count;
    for (const MacroUseRecord *use = outer + 1;
         token->kind == TOKEN_IDENTIFIER && use < end && use - outer < FARTHEST_INNER_USE; use++) {
        if (use->name == token->name && use->name_span.begin == token->span.begin)
            return use;
    }
    return NULL;
}

/* Tokens that touched in the source touch here, as does an argument with a `(` before it. */
static void spell_expansion(Query *query, Text *text, const MacroUseRecord *use)
{
    context_check_stack(query->ctx, use->span);
    for (uint32_t i = 0; i < use->token_count && text->count < LONGEST_EXPANSION; i++) {
        Token token = use->tokens[i];
        FileRange spelling = source_spelling(query->ctx, token.span);
        bool follows_blank =
            spelling.file && text->count && ARRAY_LAST(text) != '(' &&
            cursor_skip_blanks_back(spelling.file->text, spelling.begin) < spelling.begin;
        if (i && (follows_blank ||
                  (token_is_wordlike(&token) && token_is_wordlike(&use->tokens[i - 1]))))
            ARRAY_PUSH(query->ctx, text, ' ');
        const MacroUseRecord *inner = find_inner_use(query, use, &token);
        if (!inner) {
            text_append_string(query->ctx, text, token_spelling(query->ctx, &token));
            continue;
        }
        spell_expansion(query, text, inner);
        while (i + 1 < use->token_count && use->tokens[i].span.end != inner->span.end)
            i++;
    }
}

static void add_macro_meaning(Query *query, const MacroRecord *macro, const MacroUseRecord *use)
{
    hlslc_item *item =
        macro ? describe_macro(query, macro) : query_add(query, HLSLC_ITEM_MACRO, use->name->text);
    item->range = query_publish(query, query_name_range(query, use ? use->name : macro->name,
                                                        use ? use->name_span : macro->name_span));
    Text expansion = {0}, remarks = {0};
    if (use)
        spell_expansion(query, &expansion, use);
    if (expansion.count >= LONGEST_EXPANSION)
        text_append_string(query->ctx, &expansion, " ...");
    item->expansion = text_finish(query->ctx, &expansion);
    if (macro)
        finish_symbol_item(query, item, query_range(query, macro->name_span), &remarks);
    else
        item->flags = HLSLC_ITEM_IS_BUILT_IN;
}

bool add_preprocessor_meaning(Query *query)
{
    const PreprocessorRecord *record = query->preprocessor;
    const MacroUseRecord *use = query_macro_use_at(query, query->offset);
    if (use)
        add_macro_meaning(query, use->definition, use);
    for (uint32_t i = 0; !query->items.count && i < record->macros.count; i++) {
        if (query_is_at(query, query_range(query, record->macros.items[i]->name_span),
                        query->offset))
            add_macro_meaning(query, record->macros.items[i], NULL);
    }
    for (uint32_t i = 0; !query->items.count && i < record->includes.count; i++) {
        const IncludeRecord *include = &record->includes.items[i];
        FileRange range = query_range(query, include->span);
        if (!query_is_at(query, range, query->offset))
            continue;
        hlslc_item *item = query_add(query, HLSLC_ITEM_FILE, include->file->path);
        item->remarks = include->file->path;
        item->range = query_publish(query, range);
        if (include->file->begin)
            item->definition = query_publish(query, (FileRange){include->file, 0, 0, false});
    }
    return query->items.count > 0;
}

/* Only the first inclusion counts: a guard leaves out the whole of a second one. */
void ask_inactive(Query *query)
{
    const char *text = query->file->text;
    for (uint32_t i = 0; i < query->preprocessor->skipped_regions.count; i++) {
        FileRange range = source_range(query->ctx, query->preprocessor->skipped_regions.items[i]);
        if (range.file != query->file)
            continue;
        range.end = cursor_skip_blanks_back(text, range.end);
        if (range.end && text[range.end - 1] == '#')
            range.end = cursor_skip_blanks_back(text, range.end - 1);
        range.begin += (uint32_t)strspn(text + range.begin, "\r\n");
        if (range.begin < range.end) {
            hlslc_item *item = query_add(query, HLSLC_ITEM_OTHER, "");
            item->range = query_publish(query, range);
        }
    }
}

void ask_include_folders(Query *query)
{
    Context *ctx = query->ctx;
    for (const SourceFile *file = query->file; file;
         file = query_range(query, file->included_from).file) {
        size_t length = strlen(file->path);
        while (length && !strchr("/\\", file->path[length - 1]))
            length--;
        query_add(query, HLSLC_ITEM_FILE, arena_copy_text(ctx, file->path, length))->flags =
            HLSLC_ITEM_IS_INCLUDERS;
    }
    for (uint32_t i = 0; i < ctx->options.include_folders.count; i++)
        query_add(query, HLSLC_ITEM_FILE, ctx->options.include_folders.items[i]);
}
