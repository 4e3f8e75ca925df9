/* Inlay hints: parameters' names before arguments, and offsets and padding after members. */
#include "tools/lsp/lexing.h"
#include "tools/lsp/server.h"

enum { HINT_KIND_PARAMETER = 2, MOST_LAYOUTS_SHOWN = 3 };

typedef struct Hints {
    Unit *unit;
    TextView text;
    size_t begin, end; /* of the text that the client asks about */
    json_t *list;
} Hints;

static bool is_asked_about(const Hints *hints, size_t offset)
{
    return hints->begin <= offset && offset <= hints->end;
}

/* Whether the argument is the parameter's name, or a member or variable whose name ends with it. */
static bool argument_says_name(const Hints *hints, const hlslc_item *argument)
{
    size_t length = strlen(argument->name);
    const char *end = hints->text.bytes + argument->range->end_offset;
    size_t available = argument->range->end_offset - argument->range->offset;
    if (available < length || !starts_with_any_case(end - length, argument->name, length))
        return false;
    const char *match = end - length;
    return available == length || strchr("._:", match[-1]) || (*match >= 'A' && *match <= 'Z');
}

/* An output is always marked, as nothing else in a call shows that it is written. */
static void add_argument_hint(Hints *hints, const hlslc_item *argument)
{
    bool is_output = argument->flags & HLSLC_ITEM_IS_OUTPUT;
    bool is_placeholder = argument->flags & HLSLC_ITEM_IS_BUILT_IN && !argument->name[1];
    bool needs_name = !is_placeholder && !argument_says_name(hints, argument);
    if (!is_asked_about(hints, argument->range->offset) || !(needs_name || is_output))
        return;
    json_t *range = unit_range(hints->unit, argument->range);
    json_t *label = needs_name ? json_sprintf("%s%s:", is_output ? "out " : "", argument->name)
                               : json_string("out");
    json_array_append_new(
        hints->list, json_pack("{sO so si sb}", "position", json_object_get(range, "start"),
                               "label", label, "kind", HINT_KIND_PARAMETER, "paddingRight", true));
    json_decref(range);
}

/* Past the `;` or `,` that follows a member on its line, or else the end of its name. */
static size_t end_of_declarator(const Hints *hints, const hlslc_range *name)
{
    enum { MOST_LEXEMES = 64 };
    const char *after = hints->text.bytes + name->end_offset;
    Lexeme lexeme = lexeme_at(after);
    for (int count = 0, depth = 0; count < MOST_LEXEMES && lexeme.length && depth >= 0; count++) {
        size_t length = (size_t)(lexeme.text - after);
        if (memchr(after, '\n', length) || memchr(after, '\r', length))
            break;
        if (!depth && strchr(",;", *lexeme.text))
            return name->end_offset + length + 1;
        depth += (strchr("([{", *lexeme.text) != NULL) - (strchr(")]}", *lexeme.text) != NULL);
        lexeme = lexeme_after(lexeme);
    }
    return name->end_offset;
}

/* `layouts` has the name of a buffer for each thing that is to be said of the member. */
static void add_member_hint(Hints *hints, const hlslc_item *member, json_t *layouts)
{
    Buffer label = {0};
    for (void *at = json_object_iter(layouts); at; at = json_object_iter_next(layouts, at)) {
        buffer_format(&label, "%s%s", label.size ? "; " : "", json_object_iter_key(at));
        if (json_object_size(layouts) > 1)
            buffer_format(&label, " in %s", json_string_value(json_object_iter_value(at)));
    }
    const hlslc_range *name = member->range;
    size_t end = end_of_declarator(hints, name);
    json_t *position = position_in_line(hints->text, hints->unit->mark, end, name->line,
                                        name->column + (end - name->offset));
    json_array_append_new(hints->list, json_pack("{so so sb}", "position", position, "label",
                                                 text_to_json(label.bytes), "paddingLeft", true));
    buffer_free(&label);
}

/* Returns the layouts that are known of the member so far. */
static json_t *layouts_of(json_t *by_place, const hlslc_item *member)
{
    uint32_t offset = member->range->offset;
    if (!value_at_offset(by_place, offset))
        set_at_offset(by_place, offset, json_object());
    return value_at_offset(by_place, offset);
}

static void add_layout_hints(Hints *hints, const hlslc_item *const *members)
{
    json_t *by_place = json_object();
    for (const hlslc_item *const *member = members; *member; member++) {
        if (!is_asked_about(hints, (*member)->range->offset))
            continue;
        Buffer words = {0};
        buffer_format(&words, "offset %u", (unsigned)(*member)->offset);
        if ((*member)->padding)
            buffer_format(&words, ", padding %u", (unsigned)(*member)->padding);
        json_t *layouts = layouts_of(by_place, *member);
        if (!json_object_get(layouts, words.bytes) &&
            json_object_size(layouts) < MOST_LAYOUTS_SHOWN)
            json_object_set_new(layouts, words.bytes, text_to_json((*member)->remarks));
        buffer_free(&words);
    }
    for (const hlslc_item *const *member = members; *member; member++) {
        json_t *layouts = layouts_of(by_place, *member);
        if (json_object_size(layouts))
            add_member_hint(hints, *member, layouts);
        json_object_clear(layouts);
    }
    json_decref(by_place);
}

json_t *inlay_hints(Call *call)
{
    Unit *unit = document_unit(call->server, call->document);
    if (is_likely_c(call->document, unit))
        return NULL;
    const char *path = call->document->path;
    Hints hints = {.unit = unit, .text = unit_text(unit, path)};
    if (!position_to_offset(hints.text, nested_value(call->params, "range.start"), &hints.begin) ||
        !position_to_offset(hints.text, nested_value(call->params, "range.end"), &hints.end))
        return call_fail(call, ERROR_INVALID_PARAMS, "expected a range");
    hints.list = json_array();
    for (const hlslc_item *const *item = unit_ask(unit, HLSLC_ASK_ARGUMENTS, path, 0); *item;
         item++)
        add_argument_hint(&hints, *item);
    add_layout_hints(&hints, unit_ask(unit, HLSLC_ASK_LAYOUTS, path, 0));
    return hints.list;
}
