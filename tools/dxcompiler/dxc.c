/* The command under the name dxc, for build scripts that look it up by that name. Such a script
 * expects DXIL unless it passes -spirv, and must not get SPIR-V in its place. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "hlslc.h"
#include "tools/common/file.h"
#include "tools/common/system.h"
#include "tools/hlslc/command.h"

/* The flags after which no DXIL is expected. */
static const char *const allowing_flags[] = {
    "spirv", "P", "Po", "M", "help", "help-hidden", "?", "version", "fsyntax-only", "fix", "diff",
};

static bool is_allowing_flag(const char *word, size_t length)
{
    size_t prefix = strspn(word, "-/");
    for (size_t i = 0; prefix && i < sizeof allowing_flags / sizeof *allowing_flags; i++) {
        const char *flag = allowing_flags[i];
        if (prefix + strlen(flag) == length && memcmp(word + prefix, flag, length - prefix) == 0)
            return true;
    }
    return false;
}

/* One argument may hold several flags, as a response file does. */
static bool has_allowing_flag(const char *text)
{
    static const char breaks[] = " \t\r\n\"'";
    while (*(text += strspn(text, breaks))) {
        size_t length = strcspn(text, breaks);
        if (is_allowing_flag(text, length))
            return true;
        text += length;
    }
    return false;
}

/* A file that cannot be read is left for the command to report. */
static bool response_file_allows(const char *path)
{
    Buffer content = {0};
    bool is_allowed = !file_read(path, &content);
    if (content.size) {
        /* Flags are ASCII, so dropping the other bytes also drops a mark and decodes UTF-16. */
        size_t length = 0;
        for (size_t i = 0; i < content.size; i++) {
            if (content.bytes[i] && (unsigned char)content.bytes[i] < 0x80)
                content.bytes[length++] = content.bytes[i];
        }
        content.bytes[length] = '\0';
        is_allowed = is_allowed || has_allowing_flag(content.bytes);
    }
    buffer_free(&content);
    return is_allowed;
}

int main(int argc, char **argv)
{
    system_start(&argc, &argv);
    bool is_allowed = argc < 2;
    for (int i = 1; i < argc && !is_allowed; i++)
        is_allowed =
            argv[i][0] == '@' ? response_file_allows(argv[i] + 1) : has_allowing_flag(argv[i]);
    if (is_allowed)
        return command_run(argc, argv);
    (void)fputs(
        "dxc: error: a compile without '-spirv' asks for DXIL, but this is hlslc " HLSLC_VERSION
        ", which makes only SPIR-V; add '-spirv', or run DXC's own command\n",
        stderr);
    return EXIT_FAILURE;
}
