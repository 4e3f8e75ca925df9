/* Gets the arguments and sets up the streams, on each system. */
#if !defined(_WIN32) && !defined(_GNU_SOURCE)
#define _GNU_SOURCE
#endif

#include "tools/common/system.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_WRITE = 1 << 30 };

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <fcntl.h>
#include <io.h>
#include <shellapi.h>

#include "tools/common/unicode.h"

void system_start(int *argc, char ***argv)
{
    _setmode(STANDARD_OUTPUT, _O_BINARY);
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), argc);
    if (!wide)
        return;
    *argv = allocate_or_exit((size_t)*argc + 1, sizeof **argv);
    for (int i = 0; i < *argc; i++)
        (*argv)[i] = unicode_from_wide(wide[i]);
    LocalFree(wide);
}

static bool is_console(int stream)
{
    enum { TAKES_ESCAPE_SEQUENCES = 4 };
    HANDLE console = (HANDLE)_get_osfhandle(stream);
    DWORD mode = 0;
    return GetConsoleMode(console, &mode) && SetConsoleMode(console, mode | TAKES_ESCAPE_SEQUENCES);
}

static long write_some(int stream, const char *bytes, size_t size)
{
    return _write(stream, bytes, (unsigned)size);
}

#else

#include <signal.h>
#include <unistd.h>

void system_start(int *argc, char ***argv)
{
    (void)argc, (void)argv;
    /* A write past the size limit then fails as on a full disk, and is cleaned up after. */
    (void)signal(SIGXFSZ, SIG_IGN);
}

static bool is_console(int stream)
{
    return isatty(stream);
}

static long write_some(int stream, const char *bytes, size_t size)
{
    return write(stream, bytes, size);
}

#endif

bool system_is_terminal(int stream)
{
    const char *terminal = getenv("TERM");
    return !(terminal && strcmp(terminal, "dumb") == 0) && is_console(stream);
}

bool system_write(int stream, const void *bytes, size_t size)
{
    for (const char *rest = bytes; size;) {
        long count = write_some(stream, rest, size < LARGEST_WRITE ? size : LARGEST_WRITE);
        if (count < 0 && errno == EINTR)
            continue;
        if (count <= 0)
            return false;
        rest += count;
        size -= (size_t)count;
    }
    return true;
}
