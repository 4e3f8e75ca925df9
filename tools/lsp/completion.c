/* Completion of names, and the hand-over to include_paths.c within an #include. */
#include "tools/lsp/server.h"

json_t *completion(Call *call)
{
    const char *trigger = json_string_value(nested_value(call->params, "context.triggerCharacter"));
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
                                  completion_kind_of(items[i]->kind), "sortText",
                                  json_sprintf("%05u", (unsigned)i));
        set_text_if_any(entry, "detail", items[i]->detail);
        set_text_if_any(entry, "documentation", items[i]->remarks);
        json_array_append_new(list, entry);
    }
    return json_pack("{sbso}", "isIncomplete", are_swizzles, "items", list);
}
