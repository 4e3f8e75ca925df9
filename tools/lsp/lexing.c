/* Steps through the names and signs of a text. */
#include "tools/lsp/lexing.h"

#include <ctype.h>
#include <string.h>

#include "tools/lsp/text.h"

static const char *skip_string(const char *text)
{
    for (text++; *text && !strchr("\"\r\n", *text); text++)
        text += *text == '\\' && text[1];
    return text + (*text == '"');
}

Lexeme lexeme_at(const char *text)
{
    for (;;) {
        text += strspn(text, " \t\r\n\v\f");
        if (*text == '"') {
            text = skip_string(text);
        } else if (*text == '/' && text[1] == '/') {
            text += strcspn(text, "\r\n");
        } else if (*text == '/' && text[1] == '*') {
            const char *end = strstr(text + 2, "*/");
            text = end ? end + 2 : text + strlen(text);
        } else {
            break;
        }
    }
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || text[length] == '_')
        length++;
    return (Lexeme){text, length ? length : *text != '\0'};
}

bool lexeme_is(Lexeme lexeme, const char *text)
{
    return strncmp(lexeme.text, text, lexeme.length) == 0 && !text[lexeme.length];
}

bool lexeme_is_name(Lexeme lexeme)
{
    return isalpha((unsigned char)*lexeme.text) || *lexeme.text == '_';
}

const char *line_start(const char *text, const char *at)
{
    while (at > text && at[-1] != '\n' && at[-1] != '\r')
        at--;
    return at;
}

const char *directive_end(const char *hash)
{
    const char *end = hash + strcspn(hash, "\r\n");
    while (*end && end[-1] == '\\') {
        end += 1 + (end[0] == '\r' && end[1] == '\n');
        end += strcspn(end, "\r\n");
    }
    return end;
}

Lexeme last_lexeme_before(Lexeme lexeme, const char *end)
{
    for (Lexeme next; (next = lexeme_after(lexeme)).text < end;)
        lexeme = next;
    return lexeme;
}

const char *include_opener(const char *hash)
{
    const char *at = hash + 1 + strspn(hash + 1, " \t");
    if (!starts_with(at, "include"))
        return NULL;
    at += strlen("include");
    at += strspn(at, " \t");
    return *at == '"' || *at == '<' ? at : NULL;
}
