/* The requests that describe: hover, type definition, completion, signature help and document
 * symbols. */
#include "tools/lsp/server.h"

/* The protocol's CompletionItemKind and SymbolKind. */
typedef struct ProtocolKinds {
    int completion, symbol;
} ProtocolKinds;

static ProtocolKinds protocol_kinds(hlslc_item_kind kind)
{
    static const ProtocolKinds kinds[] = {
        [HLSLC_ITEM_OTHER] = {25, 26},    [HLSLC_ITEM_VARIABLE] = {6, 13},
        [HLSLC_ITEM_CONSTANT] = {21, 14}, [HLSLC_ITEM_FIELD] = {5, 8},
        [HLSLC_ITEM_FUNCTION] = {3, 12},  [HLSLC_ITEM_METHOD] = {2, 6},
        [HLSLC_ITEM_STRUCT] = {22, 23},   [HLSLC_ITEM_ENUM] = {13, 10},
        [HLSLC_ITEM_TYPE] = {7, 5},       [HLSLC_ITEM_NAMESPACE] = {9, 3},
        [HLSLC_ITEM_BUFFER] = {22, 23},   [HLSLC_ITEM_MACRO] = {21, 14},
        [HLSLC_ITEM_FILE] = {17, 1},      [HLSLC_ITEM_KEYWORD] = {14, 20},
        [HLSLC_ITEM_SEMANTIC] = {20, 22}, [HLSLC_ITEM_ATTRIBUTE] = {10, 7},
    };
    return kinds[(size_t)kind < sizeof kinds / sizeof *kinds ? kind : HLSLC_ITEM_OTHER];
}

int symbol_kind_of(hlslc_item_kind kind)
{
    return protocol_kinds(kind).symbol;
}

/* Hover */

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

json_t *type_definition(Call *call)
{
    const hlslc_item *type = *call_ask(call, HLSLC_ASK_TYPE);
    return type ? unit_location(call->document->unit, type->definition) : NULL;
}

/* Completion */

static void set_text_if_any(json_t *object, const char *key, const char *text)
{
    if (*text)
        json_object_set_new(object, key, text_to_json(text));
}

json_t *completion(Call *call)
{
    const char *trigger =
        json_string_value(nested_value(call->params, "context.triggerCharacter."));
    json_t *paths = complete_include_path(call);
    if (paths || (trigger && strpbrk(trigger, "\"</")))
        return paths;

    const hlslc_item *const *items = call_ask(call, HLSLC_ASK_COMPLETIONS);
    /* The swizzles on offer follow what is typed. */
    bool are_swizzles =
        *items && items[0]->kind == HLSLC_ITEM_FIELD && items[0]->flags & HLSLC_ITEM_IS_BUILT_IN;
    /* The colon of `?:` or of a label starts no name. */
    TextView text = unit_text(call->document->unit, call->document->path);
    if (trigger && *trigger == ':' && *items && items[0]->kind != HLSLC_ITEM_SEMANTIC &&
        (call->offset < 2 || text.bytes[call->offset - 2] != ':'))
        return NULL;

    json_t *list = json_array();
    for (size_t i = 0; items[i]; i++) {
        json_t *entry = json_pack("{so si so}", "label", text_to_json(items[i]->name), "kind",
                                  protocol_kinds(items[i]->kind).completion, "sortText",
                                  json_sprintf("%05u", (unsigned)i));
        set_text_if_any(entry, "detail", items[i]->detail);
        set_text_if_any(entry, "documentation", items[i]->remarks);
        json_array_append_new(list, entry);
    }
    return json_pack("{sbso}", "isIncomplete", are_swizzles, "items", list);
}

/* Signature help */

static bool is_ascii(const char *text)
{
    while (*text && (unsigned char)*text < 0x80)
        text++;
    return !*text;
}

static json_t *signature_to_json(const hlslc_item *item, bool takes_offsets)
{
    json_t *parameters = json_array();
    const char *at = strchr(item->detail, '(');
    for (size_t i = 0; at && i < item->parameter_count; i++) {
        const char *parameter = item->parameters[i];
        at = strstr(at, parameter);
        if (!at)
            break;
        json_int_t begin = at - item->detail;
        at += strlen(parameter);
        json_t *label = takes_offsets && is_ascii(item->detail)
                            ? json_pack("[II]", begin, (json_int_t)(at - item->detail))
                            : text_to_json(parameter);
        json_array_append_new(parameters, json_pack("{so}", "label", label));
    }
    json_t *signature =
        json_pack("{soso}", "label", text_to_json(item->detail), "parameters", parameters);
    set_text_if_any(signature, "documentation", item->remarks);
    return signature;
}

json_t *signature_help(Call *call)
{
    const hlslc_item *const *items = call_ask(call, HLSLC_ASK_SIGNATURES);
    if (!*items)
        return NULL;
    json_t *signatures = json_array();
    json_int_t chosen = 0;
    for (json_int_t i = 0; items[i]; i++) {
        json_array_append_new(signatures,
                              signature_to_json(items[i], call->server->takes_label_offsets));
        if (items[i]->flags & HLSLC_ITEM_IS_CHOSEN)
            chosen = i;
    }
    return json_pack("{sosIsI}", "signatures", signatures, "activeSignature", chosen,
                     "activeParameter", (json_int_t)items[0]->argument);
}

/* Document symbols */

/* Takes the items of one depth, each with its members, from the front of `*items`. */
static json_t *symbol_tree(const Unit *unit, const hlslc_item *const **items, uint32_t depth)
{
    json_t *list = json_array();
    while (**items && (**items)->depth >= depth) {
        const hlslc_item *item = *(*items)++;
        json_t *symbol = json_pack("{so si so so so}", "name", text_to_json(item->name), "kind",
                                   protocol_kinds(item->kind).symbol, "range",
                                   unit_range(unit, item->definition), "selectionRange",
                                   unit_range(unit, item->range), "children",
                                   symbol_tree(unit, items, depth + 1));
        set_text_if_any(symbol, "detail", item->detail);
        json_array_append_new(list, symbol);
    }
    return list;
}

json_t *document_symbol(Call *call)
{
    const hlslc_item *const *items = call_ask(call, HLSLC_ASK_OUTLINE);
    const Unit *unit = call->document->unit;
    if (call->server->takes_symbol_tree)
        return symbol_tree(unit, &items, 0);
    json_t *list = json_array();
    for (; *items; items++)
        json_array_append_new(list,
                              json_pack("{so si so}", "name", text_to_json((*items)->name), "kind",
                                        protocol_kinds((*items)->kind).symbol, "location",
                                        unit_location(unit, (*items)->definition)));
    return list;
}
