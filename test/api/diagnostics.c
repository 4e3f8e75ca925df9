/* Diagnostics as data. */
#include "test/api/check.h"

static void test_place_and_notes(void)
{
    hlslc_request request =
        request_for("#define A 1\n#line 40 \"other.hlsl\"\n#define A 2\n", "-P");
    hlslc_result *result = hlslc_compile(&request);
    const hlslc_diagnostic *warning = hlslc_result_diagnostic(result, 0);
    CHECK(hlslc_result_status(result) == HLSLC_OK && hlslc_result_diagnostic_count(result) == 1);
    CHECK(warning->severity == HLSLC_SEVERITY_WARNING && same(warning->name, "macro-redefined"));
    const hlslc_range *range = warning->range;
    CHECK(same(range->file, "other.hlsl") && range->line == 40 && range->column == 9);
    CHECK(range->end_line == 40 && range->end_column == 10 && request.source[range->offset] == 'A');
    CHECK(warning->note_count == 1 && warning->notes[0]->range->line == 1);
    hlslc_result_free(result);
}

static void test_edits_ignore_line_directives(void)
{
    hlslc_request request =
        request_for("#line 70\nfloat f(float color) { return colour; }\n", "-fsyntax-only");
    hlslc_result *result = hlslc_compile(&request);
    const hlslc_diagnostic *error = hlslc_result_diagnostic(result, 0);
    CHECK(error && error->severity == HLSLC_SEVERITY_ERROR && error->range->line == 70);
    CHECK(error->edit_count == 1 && error->edits_are_guess);
    const hlslc_edit *edit = error->edits[0];
    CHECK(same(edit->replacement, "color") && edit->range->line == 2);
    CHECK(edit->range->column == 31 && edit->range->end_column == 37);
    hlslc_result_free(result);
}

static void test_no_place(void)
{
    hlslc_request request = request_for(SHADER, "-T nothing");
    hlslc_result *result = hlslc_compile(&request);
    size_t word_count = 1;
    CHECK(!hlslc_result_spirv(result, &word_count) && word_count == 0);
    CHECK(!hlslc_result_diagnostic(result, 0)->range->file);
    hlslc_result_free(result);
    request.features = HLSLC_FEATURE_COLOR;
    CHECK(gives(&request, HLSLC_BAD_REQUEST, "\033["));
}

int main(void)
{
    test_place_and_notes();
    test_no_place();
    test_edits_ignore_line_directives();
    return 0;
}
