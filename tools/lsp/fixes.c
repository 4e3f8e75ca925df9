/* Code actions: the fix of each diagnostic, and all the sure ones at once. */
#include "tools/lsp/server.h"

enum { MOST_FIX_ROUNDS = 32 };

static json_t *edit_in_document(const Document *document, json_t *edits)
{
    return json_pack("{s{so}}", "changes", document->uri, edits);
}

/* One fix */

/* A fix with edits in a file that cannot be named has none. */
static json_t *workspace_edit(const Unit *unit, const hlslc_diagnostic *diagnostic)
{
    json_t *changes = json_object();
    for (size_t i = 0; i < diagnostic->edit_count; i++) {
        const hlslc_edit *edit = diagnostic->edits[i];
        json_t *uri = unit_uri(unit, edit->range);
        if (!uri) {
            json_decref(changes);
            return NULL;
        }
        json_array_append_new(array_member(changes, json_string_value(uri)),
                              json_pack("{soso}", "range", unit_range(unit, edit->range), "newText",
                                        text_to_json(edit->replacement)));
        json_decref(uri);
    }
    return json_pack("{so}", "changes", changes);
}

static json_t *fix_title(const Unit *unit, const hlslc_diagnostic *diagnostic)
{
    const hlslc_edit *first = diagnostic->edits[0];
    const char *text = first->replacement + strspn(first->replacement, " ");
    int length = (int)strlen(text);
    Buffer title = {0};
    if (diagnostic->edit_count > 1 && length > 1 && text[length - 1] == '(')
        buffer_format(&title, "Use '%.*s'", length - 1, text);
    else if (first->range->offset == first->range->end_offset)
        buffer_format(&title, "Insert '%s'", text);
    else if (length)
        buffer_format(&title, "Change to '%s'", text);
    else
        buffer_format(
            &title, "Remove '%.*s'", (int)(first->range->end_offset - first->range->offset),
            hlslc_analysis_text(unit->analysis, first->range->file, NULL) + first->range->offset);
    json_t *json = text_to_json(title.bytes);
    buffer_free(&title);
    return json;
}

static json_t *quick_fix(const Unit *unit, const Document *document,
                         const hlslc_diagnostic *diagnostic)
{
    json_t *edit = workspace_edit(unit, diagnostic);
    if (!edit)
        return NULL;
    return json_pack("{so ss s[o] sb so}", "title", fix_title(unit, diagnostic), "kind", "quickfix",
                     "diagnostics", diagnostic_to_json(unit, document, diagnostic), "isPreferred",
                     !diagnostic->edits_are_guess, "edit", edit);
}

/* All fixes */

static bool is_sure_fix(const Unit *unit, const char *path, const hlslc_diagnostic *diagnostic)
{
    for (size_t i = 0; i < diagnostic->edit_count; i++) {
        if (!unit_range_is_in(unit, diagnostic->edits[i]->range, path))
            return false;
    }
    return diagnostic->edit_count && !diagnostic->edits_are_guess;
}

static size_t count_sure_fixes(const Unit *unit, const char *path)
{
    const hlslc_result *result = hlslc_analysis_result(unit->analysis);
    size_t count = 0;
    for (size_t i = 0; i < hlslc_result_diagnostic_count(result); i++)
        count += is_sure_fix(unit, path, hlslc_result_diagnostic(result, i));
    return count;
}

/* Puts a fix's edits at their offsets in `starting`, unless one touches an edit that is there:
 * `taken` marks both ends of each. What is passed over is left to the next round. */
static void claim_fix(const hlslc_diagnostic *diagnostic, const hlslc_edit **starting, char *taken)
{
    for (size_t i = 0; i < diagnostic->edit_count; i++) {
        const hlslc_range *range = diagnostic->edits[i]->range;
        if (memchr(taken + range->offset, 1, range->end_offset - range->offset + 1))
            return;
    }
    for (size_t i = 0; i < diagnostic->edit_count; i++) {
        const hlslc_range *range = diagnostic->edits[i]->range;
        memset(taken + range->offset, 1, range->end_offset - range->offset + 1);
        starting[range->offset] = diagnostic->edits[i];
    }
}

static Buffer apply_sure_fixes(const Unit *unit, const char *path)
{
    TextView text = unit_text(unit, path);
    const hlslc_result *result = hlslc_analysis_result(unit->analysis);
    const hlslc_edit **starting = allocate_or_exit(text.size + 1, sizeof *starting);
    char *taken = allocate_or_exit(text.size + 1, 1);
    for (size_t i = 0; i < hlslc_result_diagnostic_count(result); i++) {
        const hlslc_diagnostic *diagnostic = hlslc_result_diagnostic(result, i);
        if (is_sure_fix(unit, path, diagnostic))
            claim_fix(diagnostic, starting, taken);
    }
    Buffer fixed = {0};
    size_t copied = 0;
    for (size_t at = 0; at <= text.size; at++) {
        if (!starting[at] || at < copied)
            continue;
        buffer_append(&fixed, text.bytes + copied, at - copied);
        buffer_append_string(&fixed, starting[at]->replacement);
        copied = starting[at]->range->end_offset;
    }
    buffer_append(&fixed, text.bytes + copied, text.size - copied);
    free(taken);
    free((void *)starting);
    return fixed;
}

/* Fixes and checks again until nothing is left, as one error may hide another. */
static Buffer fix_until_settled(const Unit *start, const char *path)
{
    Buffer fixed = apply_sure_fixes(start, path);
    json_t *texts = json_object();
    bool is_settled = false;
    for (int round = 1; !is_settled && round < MOST_FIX_ROUNDS; round++) {
        json_object_set_new_nocheck(texts, path, json_stringn_nocheck(fixed.bytes, fixed.size));
        Unit *unit = unit_with_texts(start, texts);
        is_settled = !unit->analysis || !count_sure_fixes(unit, path);
        if (!is_settled) {
            buffer_free(&fixed);
            fixed = apply_sure_fixes(unit, path);
        }
        unit_free(unit);
    }
    json_decref(texts);
    return fixed;
}

/* One edit, over the lines that differ. */
static json_t *edit_between(TextView old, Buffer *fixed)
{
    size_t begin = 0, old_end = old.size, new_end = fixed->size;
    while (begin < old_end && begin < new_end && old.bytes[begin] == fixed->bytes[begin])
        begin++;
    while (begin && old.bytes[begin - 1] != '\n')
        begin--;
    for (;
         old_end > begin && new_end > begin && old.bytes[old_end - 1] == fixed->bytes[new_end - 1];
         old_end--)
        new_end--;
    size_t rest_of_line = strcspn(old.bytes + old_end, "\r\n");
    fixed->bytes[new_end + rest_of_line] = '\0';
    return json_pack("[{s{soso} so}]", "range", "start", position_at(old, begin), "end",
                     position_at(old, old_end + rest_of_line), "newText",
                     text_to_json(fixed->bytes + begin));
}

static json_t *fix_all(Call *call, const Unit *unit, const char *kind)
{
    Buffer fixed = fix_until_settled(unit, call->document->path);
    json_t *edits = edit_between(unit_text(unit, call->document->path), &fixed);
    buffer_free(&fixed);
    return json_pack("{ssssso}", "title", "Fix all in this file", "kind", kind, "edit",
                     edit_in_document(call->document, edits));
}

/* The request */

bool call_wants_kind(const Call *call, const char *kind)
{
    const json_t *only = nested_value(call->params, "context.only");
    for (size_t i = 0; i < json_array_size(only); i++) {
        const char *wanted = string_at(only, i);
        size_t length = wanted ? strlen(wanted) : 0;
        if (wanted && strncmp(kind, wanted, length) == 0 && (!kind[length] || kind[length] == '.'))
            return true;
    }
    return !json_array_size(only);
}

/* Whole lines count, since the cursor is seldom on the very token. */
static bool is_on_lines(const hlslc_range *range, json_int_t first, json_int_t last)
{
    return (json_int_t)range->line - 1 <= last && (json_int_t)range->end_line - 1 >= first;
}

json_t *code_action(Call *call)
{
    json_int_t first, last;
    if (json_unpack((json_t *)call->params, "{s{s{sI}s{sI}}}", "range", "start", "line", &first,
                    "end", "line", &last) != 0)
        return call_fail(call, ERROR_INVALID_PARAMS, "expected a range");
    const json_t *only = nested_value(call->params, "context.only");
    const Document *document = call->document;
    Unit *unit = document_unit(call->server, call->document);
    if (!unit->analysis)
        return NULL;
    unit_build(unit);
    const hlslc_result *result = unit_result(unit);
    json_t *actions = json_array();
    for (size_t i = 0;
         call_wants_kind(call, "quickfix") && i < hlslc_result_diagnostic_count(result); i++) {
        const hlslc_diagnostic *diagnostic = hlslc_result_diagnostic(result, i);
        if (diagnostic->edit_count && unit_range_is_in(unit, diagnostic->range, document->path) &&
            is_on_lines(diagnostic->range, first, last))
            json_array_append_new(actions, quick_fix(unit, document, diagnostic));
    }
    /* Editors ask at each move of the cursor, so the rounds run only beside a fix or on demand. */
    size_t sure_count = count_sure_fixes(unit, document->path);
    if (sure_count && json_array_size(only) && call_wants_kind(call, "source.fixAll"))
        json_array_append_new(actions, fix_all(call, unit, "source.fixAll"));
    else if (sure_count > 1 && json_array_size(actions))
        json_array_append_new(actions, fix_all(call, unit, "quickfix"));
    offer_variants(actions, call, first, last);
    return actions;
}
