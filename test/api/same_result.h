/* Compares all that two results, or two analyses' answers, tell a host. */
#ifndef HLSLC_TEST_API_SAME_RESULT_H
#define HLSLC_TEST_API_SAME_RESULT_H

#include <stdbool.h>
#include <string.h>

#include "hlslc.h"

static inline bool same_string(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

static inline bool same_range(const hlslc_range *a, const hlslc_range *b)
{
    return same_string(a->file, b->file) && a->line == b->line && a->offset == b->offset &&
           a->end_offset == b->end_offset;
}

static inline bool same_diagnostic(const hlslc_diagnostic *a, const hlslc_diagnostic *b)
{
    bool is_same = same_string(a->message, b->message) && same_range(a->range, b->range) &&
                   a->note_count == b->note_count && a->edit_count == b->edit_count;
    for (size_t i = 0; is_same && i < a->note_count; i++)
        is_same = same_string(a->notes[i]->message, b->notes[i]->message) &&
                  same_range(a->notes[i]->range, b->notes[i]->range);
    for (size_t i = 0; is_same && i < a->edit_count; i++)
        is_same = same_string(a->edits[i]->replacement, b->edits[i]->replacement) &&
                  same_range(a->edits[i]->range, b->edits[i]->range);
    return is_same;
}

static inline bool same_output(const hlslc_output *a, const hlslc_output *b)
{
    return a->kind == b->kind && a->size == b->size &&
           (!a->size || memcmp(a->bytes, b->bytes, a->size) == 0);
}

static inline bool same_result(const hlslc_result *a, const hlslc_result *b)
{
    bool is_same = hlslc_result_status(a) == hlslc_result_status(b) &&
                   same_string(hlslc_result_messages(a), hlslc_result_messages(b)) &&
                   hlslc_result_diagnostic_count(a) == hlslc_result_diagnostic_count(b) &&
                   hlslc_result_output_count(a) == hlslc_result_output_count(b);
    for (size_t i = 0; is_same && i < hlslc_result_diagnostic_count(a); i++)
        is_same = same_diagnostic(hlslc_result_diagnostic(a, i), hlslc_result_diagnostic(b, i));
    for (size_t i = 0; is_same && i < hlslc_result_output_count(a); i++)
        is_same = same_output(hlslc_result_output(a, i), hlslc_result_output(b, i));
    for (size_t i = 0; is_same && i <= hlslc_result_file_count(a); i++)
        is_same = same_string(hlslc_result_file(a, i), hlslc_result_file(b, i));
    for (size_t i = 0; is_same && i <= hlslc_result_missing_file_count(a); i++)
        is_same = same_string(hlslc_result_missing_file(a, i), hlslc_result_missing_file(b, i));
    return is_same;
}

static inline bool same_items(const hlslc_item *const *a, const hlslc_item *const *b)
{
    for (; *a && *b; a++, b++) {
        if ((*a)->kind != (*b)->kind || (*a)->depth != (*b)->depth ||
            (*a)->offset != (*b)->offset || !same_string((*a)->name, (*b)->name) ||
            !same_string((*a)->detail, (*b)->detail) ||
            !same_string((*a)->expansion, (*b)->expansion) ||
            !same_string((*a)->remarks, (*b)->remarks) || !same_range((*a)->range, (*b)->range) ||
            !same_range((*a)->definition, (*b)->definition))
            return false;
    }
    return !*a && !*b;
}

/* Asks both every question, at one offset of each of their files. */
static inline bool same_answers(hlslc_analysis *a, hlslc_analysis *b, size_t seed)
{
    const hlslc_result *result = hlslc_analysis_result(a);
    bool is_same = same_result(result, hlslc_analysis_result(b));
    for (size_t i = 0; is_same && i < hlslc_result_file_count(result); i++) {
        const char *path = hlslc_result_file(result, i);
        size_t size;
        hlslc_analysis_text(a, path, &size);
        for (int question = HLSLC_ASK_SYMBOL; is_same && question <= HLSLC_ASK_USES; question++)
            is_same = same_items(hlslc_ask(a, question, path, seed % (size + 1)),
                                 hlslc_ask(b, question, path, seed % (size + 1)));
    }
    return is_same;
}

#endif
