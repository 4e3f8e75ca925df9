/* The library reads Windows paths, and confines them. windows.sh makes the files. */
#include "test/api/check.h"

#define FOLDER "W:\\着色 器"

static void test_reading(void)
{
    const char *args[] = {"-T", "ps_6_0", "-I", FOLDER "\\ünter"};
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.path = FOLDER "\\тень.hlsl";
    request.args = args;
    request.arg_count = sizeof args / sizeof *args;
    hlslc_result *result = hlslc_compile(&request);
    CHECK(hlslc_result_spirv(result, NULL) && hlslc_result_file_count(result) == 2);
    CHECK(same(hlslc_result_file(result, 1), FOLDER "\\ünter/größe.hlsli"));
    hlslc_result_free(result);
}

static int confined(const char *source, hlslc_status status, const char *text)
{
    const char *folder = "w:\\着色 器\\";
    hlslc_request request = request_for(source, "-P -I W:\\absent -I \"" FOLDER "\"");
    request.file_access = HLSLC_FILES_IN_FOLDERS;
    request.folders = &folder;
    request.folder_count = 1;
    return gives(&request, status, text);
}

static void test_confinement(void)
{
    CHECK(confined("#include <ünter\\größe.hlsli>\nsize SIZE", HLSLC_OK, "size 1"));
    CHECK(confined("#include \"" FOLDER "\\ünter\\größe.hlsli\"\nsize SIZE", HLSLC_OK, "size 1"));
    CHECK(confined("#include <..\\вывод\\outside.h>", HLSLC_FAILED, "is not allowed"));
    CHECK(confined("#include \"W:\\вывод\\outside.h\"", HLSLC_FAILED, "is not allowed"));
    CHECK(confined("#include \"W:вывод\\outside.h\"", HLSLC_FAILED, "is not allowed"));
}

int main(void)
{
    test_reading();
    test_confinement();
    return 0;
}
