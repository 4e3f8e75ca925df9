/* Signature help: the overloads of the call that is being typed. */
#include "tools/lsp/server.h"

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
