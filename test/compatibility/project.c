/* The language server still obeys every key of an hlslc.json of version 1. */
#define _POSIX_C_SOURCE 200809L

#include <sys/stat.h>

#include "test/lsp/client.h"

int main(void)
{
    Buffer path = {0}, stored = {0};
    buffer_format(&path, "%s/test/compatibility/released/hlslc.json", getenv("SOURCE_DIR"));
    bool is_ready = disk_read(path.bytes, &stored) && mkdir("include", S_IRWXU) == 0 &&
                    mkdir("lights", S_IRWXU) == 0;
    if (is_ready)
        write_file("hlslc.json", stored.bytes);
    buffer_free(&path);
    buffer_free(&stored);
    if (!is_ready)
        return EXIT_FAILURE;

    const char *header = "static const int sum = common + SHADOWS + OBJECT;\n";
    write_file("include/common.hlsli", "static const int common = COMMON;\n");
    write_file("lights/sun.hlsli", header);
    write_file("objectPS.hlsl", "#include <common.hlsli>\n#define OBJECT 40\n"
                                "#include \"lights/sun.hlsli\"\nvoid main() {}\n");
    /* This one is nearer, so only the key "includer" can make the server take the other. */
    write_file("lights/near.hlsl", "#include \"sun.hlsli\"\n");
    client_start("{}");
    EXPECT_NO(client_open("lights/sun.hlsli", header), "range");
    EXPECT(client_ask("hover", "lights/sun.hlsli", "|sum", ""), "sum = 43");
    client_stop();
    return 0;
}
