/* The requests that follow a name: definition, references, highlights and rename. */
#include <ctype.h>

#include "tools/lsp/server.h"

json_t *definition(Call *call)
{
    json_t *locations = json_array();
    for (const hlslc_item *const *item = call_ask(call, HLSLC_ASK_SYMBOL); *item; item++)
        json_array_append_new(locations, unit_location(call->document->unit, (*item)->definition));
    return locations;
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

/* References in every shader that sees the declaration */

typedef struct Gathering {
    json_t *locations; /* by path and offset */
    bool takes_declarations;
    bool has_unspelt; /* a reference that no edit can reach */
} Gathering;

static void gather(Gathering *gathering, const Unit *unit, const hlslc_item *const *items)
{
    for (; *items; items++) {
        const hlslc_range *range = (*items)->range;
        const char *path = unit_path(unit, range->file);
        gathering->has_unspelt |= !path || (*items)->flags & HLSLC_ITEM_IS_PASTED;
        if (!path ||
            ((*items)->flags & HLSLC_ITEM_IS_DECLARATION && !gathering->takes_declarations))
            continue;
        Buffer key = {0};
        buffer_format(&key, "%s:%u", path, (unsigned)range->offset);
        if (!json_object_get(gathering->locations, key.bytes))
            json_object_set_new_nocheck(gathering->locations, key.bytes,
                                        unit_location(unit, range));
        buffer_free(&key);
    }
}

static void gather_from_includers(Gathering *gathering, const Unit *home,
                                  const hlslc_item *declaration, json_t *visited)
{
    const char *path = unit_path(home, declaration->range->file);
    if (!path || json_object_get(visited, path))
        return;
    json_object_set_nocheck(visited, path, json_true());
    json_t *includers = find_likely_includers(home->server, path, true);
    if (!is_header_path(path))
        json_array_append_new(includers, json_string_nocheck(path));
    for (size_t i = 0; i < json_array_size(includers); i++) {
        const char *includer = json_string_value(json_array_get(includers, i));
        if (strcmp(includer, home->path) == 0)
            continue;
        Unit *unit = unit_new(home->server, includer);
        gather(gathering, unit,
               unit_ask(unit, HLSLC_ASK_REFERENCES, path, declaration->range->offset));
        unit_free(unit);
    }
    json_decref(includers);
}

static Gathering gather_everywhere(const Call *call, const hlslc_item *const *items,
                                   bool takes_declarations)
{
    Gathering gathering = {json_object(), takes_declarations, false};
    json_t *visited = json_object();
    gather(&gathering, call->document->unit, items);
    for (; *items; items++) {
        if ((*items)->flags & HLSLC_ITEM_IS_DECLARATION && !((*items)->flags & HLSLC_ITEM_IS_LOCAL))
            gather_from_includers(&gathering, call->document->unit, *items, visited);
    }
    json_decref(visited);
    return gathering;
}

json_t *references(Call *call)
{
    const json_t *context = json_object_get(call->params, "context");
    Gathering gathering =
        gather_everywhere(call, call_ask(call, HLSLC_ASK_REFERENCES),
                          json_is_true(json_object_get(context, "includeDeclaration")));
    json_t *list = json_array(), *location;
    const char *key;
    json_object_foreach(gathering.locations, key, location) json_array_append(list, location);
    json_decref(gathering.locations);
    return list;
}

/* Rename */

/* Returns the reference at the cursor, or NULL after failing the call. */
static const hlslc_item *find_renamable(Call *call, const hlslc_item *const *items)
{
    for (; *items; items++) {
        const hlslc_range *range = (*items)->range;
        if (!((*items)->flags & HLSLC_ITEM_IS_BUILT_IN) &&
            unit_range_is_in(call->document->unit, range, call->document->path) &&
            range->offset <= call->offset && call->offset <= range->end_offset)
            return *items;
    }
    call_fail(call, ERROR_REQUEST_FAILED, "only a name that the source declares can be renamed");
    return NULL;
}

json_t *prepare_rename(Call *call)
{
    const hlslc_item *item = find_renamable(call, call_ask(call, HLSLC_ASK_REFERENCES));
    return item ? unit_range(call->document->unit, item->range) : NULL;
}

static bool is_identifier(const char *name)
{
    size_t length = 0;
    while (isalnum((unsigned char)name[length]) || name[length] == '_')
        length++;
    return length && !name[length] && !isdigit((unsigned char)name[0]);
}

/* Whether a name already means something where `item` is. */
static bool is_taken_at(Unit *unit, const hlslc_item *item, const char *name)
{
    const char *path = unit_path(unit, item->range->file);
    for (const hlslc_item *const *other =
             unit_ask(unit, HLSLC_ASK_COMPLETIONS, path, item->range->offset);
         *other; other++) {
        if (strcmp((*other)->name, name) == 0)
            return true;
    }
    return false;
}

static bool name_would_clash(Unit *unit, const hlslc_item *const *items, const char *name)
{
    enum { MOST_PLACES_CHECKED = 64 };
    for (size_t i = 0; items[i] && i < MOST_PLACES_CHECKED; i++) {
        if (is_taken_at(unit, items[i], name))
            return true;
    }
    return false;
}

json_t *rename_symbol(Call *call)
{
    const char *name = json_string_value(json_object_get(call->params, "newName"));
    if (!name || !is_identifier(name))
        return call_fail(call, ERROR_INVALID_PARAMS, "expected an identifier as the new name");
    const hlslc_item *const *items = call_ask(call, HLSLC_ASK_REFERENCES);
    const hlslc_item *origin = find_renamable(call, items);
    if (!origin)
        return NULL;
    if (strcmp(origin->name, name) != 0 && name_would_clash(call->document->unit, items, name))
        return call_fail(call, ERROR_REQUEST_FAILED, "the new name already means something there");

    Gathering gathering = gather_everywhere(call, items, true);
    json_t *changes = json_object(), *location;
    const char *key;
    json_object_foreach(gathering.locations, key, location)
    {
        const char *uri = json_string_value(json_object_get(location, "uri"));
        if (!json_object_get(changes, uri))
            json_object_set_new(changes, uri, json_array());
        json_array_append_new(
            json_object_get(changes, uri),
            json_pack("{sOss}", "range", json_object_get(location, "range"), "newText", name));
    }
    json_decref(gathering.locations);
    if (!gathering.has_unspelt)
        return json_pack("{so}", "changes", changes);
    json_decref(changes);
    return call_fail(call, ERROR_REQUEST_FAILED,
                     "the name cannot be renamed, as '##' or a flag makes it in one place");
}
