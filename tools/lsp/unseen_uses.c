/* Finds the places that spell a name but that the compiler has told nothing of: inactive #if text,
 * macros that are never used, templates that are never instantiated, and tests of a macro that is
 * not defined there. */
#include "tools/lsp/lexing.h"
#include "tools/lsp/references.h"

enum { MOST_PLACES_LISTED = 12, MESSAGE_WARNING = 2 };

/* The start of the line, or of the first of the lines that backslashes join to it. */
static const char *logical_line_start(const char *text, const char *at)
{
    for (;;) {
        const char *start = at = line_start(text, at);
        at -= at > text && at[-1] == '\n';
        at -= at > text && at[-1] == '\r';
        if (at == text || at[-1] != '\\')
            return start;
    }
}

/* The name of the directive that `at` lies in, or an empty lexeme. */
static Lexeme directive_around(const char *text, const char *at)
{
    Lexeme first = lexeme_at(logical_line_start(text, at));
    return lexeme_is(first, "#") ? lexeme_after(first) : (Lexeme){"", 0};
}

static bool tests_macros(Lexeme directive)
{
    return starts_with(directive.text, "if") || starts_with(directive.text, "elif") ||
           lexeme_is(directive, "undef");
}

/* Whether the name is part of a path or a message, or is a parameter of the macro around it. */
static bool is_other_directive_word(Lexeme word, const char *name)
{
    if (!lexeme_is(word, "define"))
        return lexeme_is(word, "include") || lexeme_is(word, "error") || lexeme_is(word, "pragma");
    word = lexeme_after(word);
    if (word.text[word.length] != '(')
        return false;
    while ((word = lexeme_after(word)).length && !lexeme_is(word, ")") && !lexeme_is(word, name))
        continue;
    return lexeme_is(word, name);
}

static bool is_seen(const IndexedFile *file, size_t offset)
{
    const Use *use = NULL;
    while (file && (use = next_use_at(file, (uint32_t)offset, use)) &&
           use->flags & HLSLC_ITEM_IS_PASTED)
        continue;
    return use != NULL;
}

/* `file` is NULL for a text that is not in the index. */
static void search_text(UnseenUses *unseen, const char *path, const IndexedFile *file,
                        const Buffer *text, size_t begin, size_t end)
{
    if (!strstr(text->bytes + begin, unseen->name))
        return;
    for (Lexeme at = lexeme_at(text->bytes + begin); at.length && at.text < text->bytes + end;
         at = lexeme_after(at)) {
        size_t offset = (size_t)(at.text - text->bytes);
        if (!lexeme_is(at, unseen->name) || is_seen(file, offset))
            continue;
        Lexeme directive = directive_around(text->bytes, at.text);
        if (unseen->is_macro && file && tests_macros(directive)) {
            buffer_append(&unseen->tests, &(Place){file->index, (uint32_t)offset}, sizeof(Place));
            continue;
        }
        if (is_other_directive_word(directive, unseen->name) ||
            unseen->count++ >= MOST_PLACES_LISTED)
            continue;
        size_t line = count_line(&(LineCounter){.text = {text->bytes, text->size, true}}, offset);
        buffer_format(&unseen->list, "%s%s:%u", unseen->list.size ? ", " : "", path_base_name(path),
                      (unsigned)line + 1);
    }
}

/* Whether a file in reach has an #include of it, which #if must have left out. */
static bool may_be_included(const Server *server, const char *path, const bool *is_in_reach)
{
    const json_t *includers = listed_by_name(server->listing.includers, path);
    for (size_t i = 0; i < json_array_size(includers); i++) {
        const IndexedFile *includer = indexed_file_at(server->index, string_at(includers, i));
        if (includer && is_in_reach[includer->index])
            return true;
    }
    return false;
}

static void search_workspace(UnseenUses *unseen, const Server *server, const Buffer *found)
{
    const WorkspaceIndex *index = server->index;
    bool *is_in_reach = mark_files_in_reach(index, found);
    for (size_t i = 1; i < indexed_file_count(index); i++) {
        const IndexedFile *file = indexed_file(index, i);
        if (is_in_reach[i] ||
            (file->holder_count && may_be_included(server, file->path, is_in_reach)))
            search_text(unseen, file->path, file, &file->text, 0, file->text.size);
    }
    json_t *sources = server->listing.sources;
    for (void *at = json_object_iter(sources); at; at = json_object_iter_next(sources, at)) {
        const char *path = json_object_iter_key(at);
        Buffer text = {0};
        if (!indexed_file_at(index, path) && may_be_included(server, path, is_in_reach) &&
            disk_read(path, &text))
            search_text(unseen, path, NULL, &text, 0, text.size);
        buffer_free(&text);
    }
    free(is_in_reach);
}

UnseenUses find_unseen_uses(const Server *server, const char *name, const Buffer *found)
{
    UnseenUses unseen = {.name = name};
    const Use *first = found->size ? ITEMS(*found, FoundUse)->use : NULL;
    if (first && first->flags & HLSLC_ITEM_IS_LOCAL) {
        const IndexedFile *file = indexed_file(server->index, first->definition.file);
        search_text(&unseen, file->path, file, &file->text, first->definition.offset,
                    end_of_declaration_around(file, first->definition.offset));
    } else if (first) {
        const Use *declaration = declaration_at(server->index, first->definition);
        unseen.is_macro = declaration && declaration->kind == HLSLC_ITEM_MACRO;
        search_workspace(&unseen, server, found);
    }
    return unseen;
}

void report_unseen_uses(Server *server, const UnseenUses *unseen)
{
    if (!unseen->count)
        return;
    Buffer message = {0};
    buffer_format(&message, "'%s' is not renamed where no variant compiles it: %s", unseen->name,
                  unseen->list.bytes);
    if (unseen->count > MOST_PLACES_LISTED)
        buffer_format(&message, " and %u more", (unsigned)(unseen->count - MOST_PLACES_LISTED));
    server_notify(
        server, "window/showMessage",
        json_pack("{siso}", "type", MESSAGE_WARNING, "message", text_to_json(message.bytes)));
    buffer_free(&message);
}
