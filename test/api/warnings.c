/* An analysis gives the front end's extra warnings unasked, and a cache does not change them. */
#include "test/api/check.h"

static const char source[] = "struct Vertex { float4 position : SV_Position; float fog : FOG; };\n"
                             "Vertex main(uint n : N)\n"
                             "{\n"
                             "    Vertex vertex;\n"
                             "    float unset;\n"
                             "    vertex.fog = select(n > 1, n++, unset);\n"
                             "    return vertex;\n"
                             "}\n";

static void check_analysis(hlslc_cache *cache)
{
    static const char *const names[] = {"uninitialized", "unconditional-side-effect",
                                        "unwritten-output"};
    hlslc_request request = request_for(source, "-T vs_6_0 -WX");
    request.cache = cache;
    hlslc_analysis *analysis = hlslc_analyze(&request);
    const hlslc_result *result = hlslc_analysis_result(analysis);
    CHECK(hlslc_result_diagnostic_count(result) == 3);
    for (size_t i = 0; i < 3; i++) {
        const hlslc_diagnostic *diagnostic = hlslc_result_diagnostic(result, i);
        CHECK(strcmp(diagnostic->name, names[i]) == 0);
        CHECK(diagnostic->severity == HLSLC_SEVERITY_WARNING && diagnostic->note_count == 1);
    }
    hlslc_analysis_free(analysis);

    hlslc_result *compiled = hlslc_compile(&request);
    CHECK(hlslc_result_diagnostic_count(compiled) == 0);
    hlslc_result_free(compiled);
}

int main(void)
{
    hlslc_cache *cache = hlslc_cache_new(NULL);
    check_analysis(NULL);
    check_analysis(cache);
    check_analysis(cache);
    hlslc_cache_free(cache);
    return 0;
}
