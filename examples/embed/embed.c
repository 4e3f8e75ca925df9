/* The shortest useful host. Build it with: cc embed.c $(pkg-config --cflags --libs hlslc) */
#include <stdio.h>
#include <string.h>

#include <hlslc.h>

static const struct {
    const char *path, *text;
} files[] = {
    {"tint.hlsli", "cbuffer Material { float4 tint; };\n"},
    {"good.hlsl", "#include \"tint.hlsli\"\nfloat4 main() : SV_Target { return tint; }\n"},
    {"bad.hlsl", "#include \"tint.hlsli\"\nfloat4 main() : SV_Target { return tiny; }\n"},
};

static hlslc_read_status read_file(void *user, const char *path, const char **bytes, size_t *size)
{
    (void)user;
    for (size_t i = 0; i < sizeof files / sizeof files[0]; i++) {
        if (strcmp(path, files[i].path) == 0) {
            *bytes = files[i].text;
            *size = strlen(files[i].text);
            return HLSLC_READ_OK;
        }
    }
    return HLSLC_READ_NOT_FOUND;
}

static void compile(const char *path)
{
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.path = path;
    request.command_line = "-T ps_6_0 -E main";
    request.read_file = read_file;
    hlslc_result *result = hlslc_compile(&request);

    size_t word_count;
    if (hlslc_result_spirv(result, &word_count)) /* the words go to vkCreateShaderModule */
        printf("%s: %u words of SPIR-V\n", path, (unsigned)word_count);
    printf("%s", hlslc_result_messages(result));
    hlslc_result_free(result);
}

int main(void)
{
    compile("good.hlsl");
    compile("bad.hlsl");
    return 0;
}
