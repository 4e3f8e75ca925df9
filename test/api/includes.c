/* A host resolves includes itself, and learns which paths were tried in vain. */
#include "test/api/check.h"

typedef struct Host {
    char questions[512];
    char path[64]; /* reused for each answer */
} Host;

static hlslc_read_status serve(void *user, const char *path, const char **bytes, size_t *size)
{
    static const char *const files[][2] = {
        {"pack:core/math.h", "#pragma once\nmath\n#include \"detail.h\"\n"},
        {"pack:core/detail.h", "detail\n"},
        {"second/found.h", "found\n"},
        {"hidden.h", "hidden\n"},
    };
    (void)user;
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        if (same(path, files[i][0])) {
            *bytes = files[i][1];
            *size = strlen(*bytes);
            return HLSLC_READ_OK;
        }
    }
    return same(path, "broken.h") ? HLSLC_READ_FAILED : HLSLC_READ_NOT_FOUND;
}

static hlslc_resolve_status resolve(void *user, const hlslc_include *include, const char **path)
{
    Host *host = user;
    size_t length = strlen(host->questions);
    (void)snprintf(host->questions + length, sizeof host->questions - length, "%s %s %d;",
                   include->includer, include->name, include->is_angled);
    if (same(include->name, "hidden.h"))
        return HLSLC_RESOLVE_NOT_FOUND;
    if (same(include->name, "unset.h"))
        return HLSLC_RESOLVE_FOUND;
    if (!include->is_angled)
        return HLSLC_RESOLVE_SEARCH;
    (void)snprintf(host->path, sizeof host->path, "pack:core/%s",
                   strstr(include->name, "Math") ? "math.h" : include->name);
    *path = host->path;
    return HLSLC_RESOLVE_FOUND;
}

static hlslc_request request_with(Host *host, const char *source)
{
    hlslc_request request = request_for(source, "-P -I first -I second");
    request.read_file = serve;
    request.resolve_include = host ? resolve : NULL;
    request.resolve_user = host;
    return request;
}

static void test_questions_and_answers(void)
{
    Host host = {0};
    hlslc_request request = request_with(&host, "#include <Core\\Math>\n#line 7 \"other\"\n"
                                                "#define NAME <Math>\n#include NAME\n"
                                                "#if __has_include(<gone.h>)\n#error\n#endif\n");
    hlslc_result *result = hlslc_compile(&request);
    CHECK(same(host.questions, "main.hlsl Core\\Math 1;pack:core/math.h detail.h 0;"
                               "main.hlsl Math 1;main.hlsl gone.h 1;"));
    const char *math = strstr(hlslc_result_preprocessed(result, NULL), "\nmath\n");
    CHECK(math && strstr(math, "\ndetail\n") && !strstr(math + 1, "\nmath\n"));
    CHECK(hlslc_result_file_count(result) == 3);
    CHECK(same(hlslc_result_file(result, 1), "pack:core/math.h"));
    CHECK(hlslc_result_missing_file_count(result) == 1);
    CHECK(same(hlslc_result_missing_file(result, 0), "pack:core/gone.h"));
    hlslc_result_free(result);
}

static void test_refusals(void)
{
    Host host = {0};
    hlslc_request request = request_with(&host, "#include <hidden.h>\n");
    CHECK(gives(&request, HLSLC_FAILED, "file 'hidden.h' not found\n"));
    request = request_with(&host, "#include \"hidden.h\"\n");
    CHECK(gives(&request, HLSLC_FAILED, "file 'hidden.h' not found\n"));
    request = request_with(&host, "#include \"unset.h\"\n");
    CHECK(gives(&request, HLSLC_FAILED, "file 'unset.h' not found\n"));

    request = request_with(&host, "#include <Math>\n");
    request.read_file = NULL;
    request.file_access = HLSLC_FILES_NONE;
    CHECK(gives(&request, HLSLC_FAILED, "access to 'pack:core/math.h' is not allowed"));
}

static int misses(const hlslc_request *request, const char *expected)
{
    char paths[256] = "";
    hlslc_result *result = hlslc_compile(request);
    size_t count = hlslc_result_missing_file_count(result);
    for (size_t i = 0, length = 0; i < count; i++, length = strlen(paths))
        (void)snprintf(paths + length, sizeof paths - length, "%s;",
                       hlslc_result_missing_file(result, i));
    CHECK(!hlslc_result_missing_file(result, count));
    hlslc_result_free(result);
    return same(paths, expected);
}

static void test_missing_files(void)
{
    hlslc_request request = request_with(NULL, "#include \"found.h\"\n#include \"found.h\"\n");
    CHECK(misses(&request, "found.h;first/found.h;"));
    request = request_with(NULL, "#include \"broken.h\"\n");
    CHECK(misses(&request, "broken.h;"));

    /* The second compile finds the misses in the cache, and must still list them. */
    request = request_for("#include \"gone.h\"\n", "-P -I first");
    request.cache = hlslc_cache_new(NULL);
    CHECK(misses(&request, "gone.h;first/gone.h;"));
    CHECK(misses(&request, "gone.h;first/gone.h;"));
    hlslc_cache_free(request.cache);
}

int main(void)
{
    test_questions_and_answers();
    test_refusals();
    test_missing_files();
    return 0;
}
