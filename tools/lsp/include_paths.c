/* Offers what the folders hold in which the compiler would look for an #include. */
#include "tools/lsp/lexing.h"
#include "tools/lsp/server.h"

enum { COMPLETION_KIND_FILE = 17, COMPLETION_KIND_FOLDER = 19 };

typedef struct PathOffers {
    const Call *call;
    json_t *range; /* of the part of the path that an offer replaces */
    char closer;   /* `"` or `>` */
    bool lacks_closer;
    json_t *items, *offered;
} PathOffers;

/* Returns the quote or `<` of an unfinished path that leads up to the cursor, or NULL. */
static const char *find_opener(const char *text, const char *cursor)
{
    const char *at = line_start(text, cursor);
    at += strspn(at, " \t");
    const char *opener = *at == '#' ? include_opener(at) : NULL;
    bool is_open = opener && opener < cursor && opener + 1 + strcspn(opener + 1, "\">") >= cursor;
    return is_open ? opener : NULL;
}

static void offer_entry(PathOffers *offers, const char *folder, const char *name)
{
    char *path = path_resolve(folder, name);
    bool is_folder = disk_is_folder(path);
    bool is_wanted =
        is_folder || (is_source_path(name) && strcmp(path, offers->call->document->path) != 0);
    free(path);
    if (!is_wanted || json_object_get(offers->offered, name))
        return;
    json_object_set_nocheck(offers->offered, name, json_true());
    Buffer text = {0};
    buffer_format(&text, is_folder ? "%s/" : "%s", name);
    json_t *label = text_to_json(text.bytes);
    if (!is_folder && offers->lacks_closer)
        buffer_append(&text, &offers->closer, 1);
    json_array_append_new(offers->items,
                          json_pack("{so si s{sOso}}", "label", label, "kind",
                                    is_folder ? COMPLETION_KIND_FOLDER : COMPLETION_KIND_FILE,
                                    "textEdit", "range", offers->range, "newText",
                                    text_to_json(text.bytes)));
    buffer_free(&text);
}

static void offer_folder(PathOffers *offers, const char *searched, const char *typed)
{
    char *base = path_resolve(offers->call->document->unit->folder, *searched ? searched : ".");
    char *folder = path_resolve(base, *typed ? typed : ".");
    json_t *names = disk_list(folder);
    for (size_t i = 0; i < json_array_size(names); i++) {
        const char *name = string_at(names, i);
        if (name[0] != '.')
            offer_entry(offers, folder, name);
    }
    json_decref(names);
    free(folder);
    free(base);
}

json_t *complete_include_path(const Call *call)
{
    Unit *unit = call->document->unit;
    TextView text = unit_text(unit, call->document->path);
    const char *cursor = text.bytes + call->offset, *opener = find_opener(text.bytes, cursor);
    if (!opener)
        return NULL;
    const char *part = cursor, *end = cursor + strcspn(cursor, "\">/\\\r\n");
    while (part > opener + 1 && !strchr("/\\", part[-1]))
        part--;
    PathOffers offers = {
        .call = call,
        .range = json_pack("{soso}", "start", position_at(text, (size_t)(part - text.bytes)), "end",
                           position_at(text, (size_t)(end - text.bytes))),
        .closer = *opener == '<' ? '>' : '"',
        .lacks_closer = strchr("\r\n", *end) != NULL,
        .items = json_array(),
        .offered = json_object(),
    };
    Buffer typed = {0};
    buffer_append(&typed, opener + 1, (size_t)(part - opener - 1));
    replace_all(typed.bytes, '\\', '/');
    for (const hlslc_item *const *folder =
             unit_ask(unit, HLSLC_ASK_INCLUDE_FOLDERS, call->document->path, 0);
         *folder; folder++) {
        if (*opener == '"' || !((*folder)->flags & HLSLC_ITEM_IS_INCLUDERS))
            offer_folder(&offers, (*folder)->name, typed.bytes);
    }
    buffer_free(&typed);
    json_decref(offers.range);
    json_decref(offers.offered);
    return offers.items;
}
