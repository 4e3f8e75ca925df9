/* Shell patterns, URIs, and a project whose paths are not ASCII. On Windows also drive letters,
 * backslashes and shares. */
#include <ctype.h>

#include "test/api/check.h"
#include "test/lsp/client.h"
#include "tools/lsp/pattern.h"

static void test_patterns(void)
{
    static const struct {
        const char *pattern, *matched, *unmatched;
    } rows[] = {
        {"*PS.hlsl", "a/objectPS.hlsl", "objectPS.hlsli"},
        {"a*b*c", "abxbbc", "abxbbcd"},
        {"?.fx*", "a.fx", ".fx"},
        {"[a-cx]", "b", "d"},
        {"[!a-c]", "d", "a"},
        {"[^a-]", "b", "-"},
        {"[]a]", "]", "b"},
        {"[[:digit:]_]x", "7x", "ax"},
        {"\\*[\\]]", "*]", "a]"},
        {"[ab", "[ab", "a"},
        {"*a*a*a*a*a*a*a*a*a*a*a*a*b", "aaaaaaaaaaaab",
         "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"},
    };
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        CHECK(pattern_matches(rows[i].pattern, rows[i].matched));
        CHECK(!pattern_matches(rows[i].pattern, rows[i].unmatched));
    }
}

/* Takes `found` over. */
static bool is_path(char *found, const char *expected)
{
    bool is_equal = same(found, expected);
    if (!is_equal)
        (void)fprintf(stderr, "found %s\n", found ? found : "nothing");
    free(found);
    return is_equal;
}

static void test_forms(void)
{
    CHECK(is_path(path_parent("/a"), "/") && !path_parent("/"));
    CHECK(same(path_within("/a", "/a/b"), "b") && same(path_within("/", "/a"), "a"));
    CHECK(!path_within("/a", "/ab/c"));
#ifdef _WIN32
    CHECK(is_path(path_parent("C:/a"), "C:/") && !path_parent("C:/"));
    CHECK(is_path(path_parent("//server/share/a"), "//server/share/"));
    CHECK(!path_parent("//server/share/") && !path_parent("//server/share"));
    CHECK(is_path(path_to_uri("C:/a b"), "file:///C:/a%20b"));
    CHECK(is_path(path_to_uri("//server/share/a"), "file://server/share/a"));
    CHECK(is_path(path_from_uri("file:///c%3A/absent"), "C:/absent"));
    CHECK(is_path(path_from_uri("file://localhost/C:/absent"), "C:/absent"));
    CHECK(is_path(path_resolve("C:/elsewhere", "c:\\windows\\..\\absent"), "C:/absent"));
#else
    CHECK(is_path(path_to_uri("/c:/a b"), "file:///c%3A/a%20b"));
    CHECK(is_path(path_from_uri("file://localhost/absent%5Cname"), "/absent\\name"));
#endif
}

/* The folder's absolute path as a user of the system might write it, in a JSON string. */
static char *write_natively(const char *folder)
{
    char *path = path_resolve(".", folder);
#ifdef _WIN32
    path[0] = (char)tolower((unsigned char)path[0]);
    for (char *at = path; (at = strchr(at, '/'));)
        *at = '\\';
#endif
    json_t *string = json_string(path);
    char *quoted = json_dumps(string, JSON_ENCODE_ANY);
    json_decref(string);
    free(path);
    return quoted;
}

static void test_project(void)
{
    static const char shader[] = "#include <größe.hlsli>\nstatic int a = size;\n";
    make_folder("着色 器");
    make_folder("着色 器/ünter");
    write_file("着色 器/ünter/größe.hlsli", "static const int size = SIZE;\n");
    write_file("着色 器/тень.hlsl", shader);
    char *folder = write_natively("着色 器/ünter");
    Buffer settings = {0};
    buffer_format(&settings,
                  "{\"args\": [\"-I\", %s],"
                  " \"files\": [{\"match\": \"着色 器/*.hlsl\", \"args\": [\"-DSIZE=4\"]}]}",
                  folder);
    write_file("hlslc.json", settings.bytes);
    buffer_free(&settings);
    free(folder);

    /* The server must find the includer on disk, and later take the header's unsaved text. */
    client_start("{}");
    EXPECT_NO(client_open("着色 器/ünter/größe.hlsli", "static const int size = SIZE + 1;\n"),
              "range");
    EXPECT_NO(client_open("着色 器/тень.hlsl", shader), "range");
    EXPECT(client_ask("hover", "着色 器/тень.hlsl", "= |size", ""), "size = 5");
    client_close("着色 器/ünter/größe.hlsli");
    EXPECT(client_ask("definition", "着色 器/тень.hlsl", "= |size", ""),
           "/%E7%9D%80%E8%89%B2%20%E5%99%A8/%C3%BCnter/gr%C3%B6%C3%9Fe.hlsli");
    client_stop();
}

int main(void)
{
    test_patterns();
    test_forms();
    test_project();
    return 0;
}
