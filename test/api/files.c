/* Files from the host, from the cache, and from a disk that is off or confined. */
#define _XOPEN_SOURCE 700
#include <sys/stat.h>
#include <unistd.h>

#include "test/api/check.h"

/* Every file is served from one buffer, as the contract allows. */
static hlslc_read_status serve(void *user, const char *path, const char **bytes, size_t *size)
{
    const char *text = NULL;
    if (same(path, "main.hlsl"))
        text = "#include <a.h>\nafter\n#include \"open/in.h\"\n";
    if (same(path, "lib/a.h"))
        text = "from_the_host_and_longer_than_the_main_file_is\n";
    if (same(path, "open/in.h"))
        return HLSLC_READ_FROM_DISK;
    if (same(path, "broken.h"))
        return HLSLC_READ_FAILED;
    if (!text)
        return HLSLC_READ_NOT_FOUND;
    *size = strlen(text);
    *bytes = memcpy(user, text, *size);
    return HLSLC_READ_OK;
}

static void test_callback(void)
{
    char buffer[100];
    hlslc_request request = request_for(NULL, "-P -I none -I lib");
    request.read_file = serve;
    request.read_user = buffer;
    hlslc_result *result = hlslc_compile(&request);
    const char *text = hlslc_result_preprocessed(result, NULL);
    CHECK(text && strstr(text, "from_the_host") && strstr(text, "after") && strstr(text, "inside"));
    CHECK(hlslc_result_file_count(result) == 3 && same(hlslc_result_file(result, 1), "lib/a.h"));
    hlslc_result_free(result);
    request.path = "broken.h";
    CHECK(gives(&request, HLSLC_FAILED, "cannot read 'broken.h'"));
    request.path = "outside.h";
    CHECK(gives(&request, HLSLC_FAILED, "no such file"));
}

static int confined(const char *source, hlslc_status status, const char *text)
{
    const char *folders[] = {"missing", "open"};
    hlslc_request request = request_for(source, "-P -I open");
    request.file_access = HLSLC_FILES_IN_FOLDERS;
    request.folders = folders;
    request.folder_count = 2;
    return gives(&request, status, text);
}

static void test_confinement(void)
{
    CHECK(symlink("../outside.h", "open/out.h") == 0 && symlink("..", "open/up") == 0);
    CHECK(symlink("in.h", "open/link.h") == 0);
    CHECK(confined("#include \"in.h\"", HLSLC_OK, "inside"));
    CHECK(confined("#include \"link.h\"", HLSLC_OK, "inside"));
    CHECK(confined("#include \"IN.h\"", HLSLC_OK, "inside"));
    CHECK(confined("#include \"out.h\"", HLSLC_FAILED, "out.h"));
    CHECK(confined("#include \"OUT.h\"", HLSLC_FAILED, "OUT.h"));
    CHECK(confined("#include \"up/outside.h\"", HLSLC_FAILED, "outside.h"));
    CHECK(confined("#include \"../opener/near.h\"", HLSLC_FAILED, "near.h"));
    CHECK(confined("#if !__has_include(\"outside.h\")\nunseen\n#endif", HLSLC_OK, "unseen"));

    /* Whether a folder outside exists does not show. */
    CHECK(confined("#include \"../opener/../open/in.h\"", HLSLC_OK, "inside"));
    CHECK(confined("#include \"../absent/.//../open/in.h\"", HLSLC_OK, "inside"));
    CHECK(confined("#include \"../OPENER/../open/IN.h\"", HLSLC_OK, "inside"));
    CHECK(confined("#include \"../outside.h\"", HLSLC_FAILED, "is not allowed"));
    CHECK(confined("#include \"../absent.h\"", HLSLC_FAILED, "is not allowed"));

    /* Inside, `..` leaves the folder that a link leads to. */
    CHECK(mkdir("open/a", 0777) == 0 && mkdir("open/a/b", 0777) == 0);
    CHECK(symlink("a/b", "open/deep") == 0);
    save("open/a/in.h", "deeper\n");
    CHECK(confined("#include \"deep/../in.h\"", HLSLC_OK, "deeper"));

    char folder[1000], source[1100];
    CHECK(getcwd(folder, sizeof folder));
    (void)snprintf(source, sizeof source, "#include \"%s/outside.h\"", folder);
    CHECK(confined(source, HLSLC_FAILED, "outside.h"));
    (void)snprintf(source, sizeof source, "#include \"%s/open/in.h\"", folder);
    CHECK(confined(source, HLSLC_OK, "inside"));
}

/* The main file, response files and standard input are confined as includes are. */
static void test_confined_inputs(void)
{
    const char *folder = "open";
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.file_access = HLSLC_FILES_IN_FOLDERS;
    request.folders = &folder;
    request.folder_count = 1;
    request.command_line = "-P open/in.h";
    CHECK(gives(&request, HLSLC_OK, "inside"));
    request.command_line = "-P open/out.h";
    CHECK(gives(&request, HLSLC_FAILED, "access is denied"));
    request.command_line = "-P -";
    CHECK(gives(&request, HLSLC_FAILED, "access is denied"));
    request.command_line = "@open/../outside.h";
    CHECK(gives(&request, HLSLC_BAD_REQUEST, "access is denied"));
}

static void test_winding_path(void)
{
    char source[1100], *end = stpcpy(source, "#include \"");
    for (int i = 0; i < 200; i++)
        end = stpcpy(end, "a/../");
    (void)stpcpy(end, "in.h\"");
    CHECK(confined(source, HLSLC_FAILED, "is not allowed"));
    hlslc_request request = request_for(source, "-P -I open");
    CHECK(gives(&request, HLSLC_OK, "inside"));
}

static void test_no_access(void)
{
    hlslc_request request = request_for("#include \"outside.h\"", "-P");
    CHECK(gives(&request, HLSLC_OK, "beyond"));
    request.file_access = HLSLC_FILES_NONE;
    CHECK(gives(&request, HLSLC_FAILED, "outside.h"));
    request.source = "#include \"OUTSIDE.h\"";
    CHECK(gives(&request, HLSLC_FAILED, "OUTSIDE.h"));
    request.command_line = "@outside.h";
    CHECK(gives(&request, HLSLC_BAD_REQUEST, "access is denied"));
}

static void test_cache(void)
{
    hlslc_request request = request_for("#include \"outside.h\"", "-P");
    request.cache = hlslc_cache_new(NULL);
    CHECK(gives(&request, HLSLC_OK, "beyond"));
    save("outside.h", "changed\n");
    CHECK(gives(&request, HLSLC_OK, "beyond"));
    request.file_access = HLSLC_FILES_IN_FOLDERS;
    CHECK(gives(&request, HLSLC_FAILED, "outside.h"));
    hlslc_cache_free(request.cache);
}

int main(void)
{
    CHECK(mkdir("open", 0777) == 0 && mkdir("opener", 0777) == 0);
    save("open/in.h", "inside\n");
    save("opener/near.h", "near\n");
    save("outside.h", "beyond\n");
    test_callback();
    test_confinement();
    test_confined_inputs();
    test_winding_path();
    test_no_access();
    test_cache();
    return 0;
}
