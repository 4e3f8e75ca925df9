/* Hover: what the compiler says of a name, as Markdown or as plain text. */
#include "tools/lsp/server.h"

static void append_code(Buffer *text, const char *code, bool is_markdown)
{
    if (*code)
        buffer_format(text, is_markdown ? "```hlsl\n%s\n```\n" : "%s\n", code);
}

static void append_prose(Buffer *text, const char *prose, bool is_markdown)
{
    for (const char *at = prose; *at; at++) {
        if (is_markdown && strchr("\\`*<[#", *at))
            buffer_append_string(text, "\\");
        if (is_markdown && *at == '\n' && at[1])
            buffer_append_string(text, "  ");
        buffer_append(text, at, 1);
    }
}

json_t *hover(Call *call)
{
    const hlslc_item *const *items = call_ask(call, HLSLC_ASK_SYMBOL);
    if (!*items)
        return NULL;
    bool is_markdown = call->server->takes_markdown;
    Buffer text = {0};
    buffer_append(&text, "", 0);
    for (const hlslc_item *const *item = items; *item; item++) {
        append_code(&text, (*item)->detail, is_markdown);
        append_prose(&text, (*item)->remarks, is_markdown);
        if (*(*item)->expansion)
            buffer_append_string(&text, "expands to\n");
        append_code(&text, (*item)->expansion, is_markdown);
    }
    if (text.size && text.bytes[text.size - 1] == '\n')
        text.bytes[--text.size] = '\0';
    json_t *result = json_pack(
        "{s{ssso} so*}", "contents", "kind", is_markdown ? "markdown" : "plaintext", "value",
        text_to_json(text.bytes), "range", unit_range(call->document->unit, items[0]->range));
    buffer_free(&text);
    return result;
}
