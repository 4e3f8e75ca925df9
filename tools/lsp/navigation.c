/* The requests that follow a name within one unit: to its definition, its type and its uses. */
#include "tools/lsp/server.h"

json_t *definition(Call *call)
{
    json_t *locations = json_array();
    for (const hlslc_item *const *item = call_ask(call, HLSLC_ASK_SYMBOL); *item; item++)
        json_array_append_new(locations, unit_location(call->document->unit, (*item)->definition));
    return locations;
}

json_t *type_definition(Call *call)
{
    const hlslc_item *type = *call_ask(call, HLSLC_ASK_TYPE);
    return type ? unit_location(call->document->unit, type->definition) : NULL;
}

json_t *document_highlight(Call *call)
{
    json_t *highlights = json_array();
    for (const hlslc_item *const *item = call_ask(call, HLSLC_ASK_REFERENCES); *item; item++) {
        const Unit *unit = call->document->unit;
        if (unit_range_is_in(unit, (*item)->range, call->document->path))
            json_array_append_new(highlights,
                                  json_pack("{so}", "range", unit_range(unit, (*item)->range)));
    }
    return highlights;
}
