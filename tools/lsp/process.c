/* Other programs, on Windows and on POSIX. They read and write temporary files, so that neither
 * side can wait for the other. */
#define _XOPEN_SOURCE 700

#include "tools/lsp/process.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_MILLISECONDS = 10000 };

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <io.h>

#include "tools/common/unicode.h"

static const char path_separator[] = ";", program_extension[] = ".exe";

static char *search_path(void)
{
    const wchar_t *folders = _wgetenv(L"PATH");
    return unicode_from_wide(folders ? folders : L"");
}

static bool is_absolute_program(const char *path)
{
    wchar_t *wide = unicode_to_wide(path);
    bool exists = GetFileAttributesW(wide) != INVALID_FILE_ATTRIBUTES;
    free(wide);
    return exists && (path[1] == ':' || path[0] == '\\');
}

/* The C library's tmpfile() may choose a folder that only administrators can write to. */
static FILE *open_temporary_file(void)
{
    wchar_t folder[MAX_PATH + 1], path[MAX_PATH];
    bool is_named = GetTempPathW(MAX_PATH + 1, folder) && GetTempFileNameW(folder, L"hls", 0, path);
    return is_named ? _wfopen(path, L"w+bTD") : NULL;
}

/* No word has a quote or ends in a backslash: each is a flag of ours or a file's path. */
static bool run_on_files(const char *const *words, FILE *input, FILE *output)
{
    Buffer line = {0};
    for (; *words; words++)
        buffer_format(&line, "\"%s\" ", *words);
    wchar_t *wide = unicode_to_wide(line.bytes);
    STARTUPINFOW startup = {.cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES};
    startup.hStdInput = (HANDLE)_get_osfhandle(_fileno(input));
    startup.hStdOutput = startup.hStdError = (HANDLE)_get_osfhandle(_fileno(output));
    PROCESS_INFORMATION child;
    DWORD status = 1;
    if (CreateProcessW(NULL, wide, NULL, NULL, TRUE, CREATE_NO_WINDOW, NULL, NULL, &startup,
                       &child)) {
        if (WaitForSingleObject(child.hProcess, MOST_MILLISECONDS) == WAIT_OBJECT_0)
            GetExitCodeProcess(child.hProcess, &status);
        else
            TerminateProcess(child.hProcess, 1);
        CloseHandle(child.hProcess);
        CloseHandle(child.hThread);
    }
    free(wide);
    buffer_free(&line);
    return status == 0;
}

#else

#include <errno.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tools/lsp/text.h"

static const char path_separator[] = ":", program_extension[] = "";

static char *search_path(void)
{
    const char *folders = getenv("PATH");
    return copy_string(folders ? folders : "");
}

static bool is_absolute_program(const char *path)
{
    return path[0] == '/' && access(path, X_OK) == 0;
}

static FILE *open_temporary_file(void)
{
    return tmpfile();
}

/* An alarm outlasts exec, and so ends the program at the time limit. */
static bool run_on_files(const char *const *words, FILE *input, FILE *output)
{
    pid_t child = fork();
    if (child == 0) {
        (void)signal(SIGALRM, SIG_DFL);
        alarm(MOST_MILLISECONDS / 1000);
        if (dup2(fileno(input), STDIN_FILENO) >= 0 && dup2(fileno(output), STDOUT_FILENO) >= 0 &&
            dup2(fileno(output), STDERR_FILENO) >= 0)
            execv(words[0], (char *const *)words);
        _exit(EXIT_FAILURE);
    }
    int status = 1;
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    return status == 0;
}

#endif

char *process_find(const char *name)
{
    char *folders = search_path();
    Buffer path = {0};
    for (const char *at = folders; *(at += strspn(at, path_separator)) && !path.size;) {
        size_t length = strcspn(at, path_separator);
        buffer_format(&path, "%.*s/%s%s", (int)length, at, name, program_extension);
        if (!is_absolute_program(path.bytes))
            buffer_free(&path);
        at += length;
    }
    free(folders);
    return path.bytes;
}

bool process_run(const char *const *words, const Buffer *input, Buffer *output)
{
    FILE *source = open_temporary_file(), *sink = open_temporary_file();
    bool is_ready = source && sink && fwrite(input->bytes, 1, input->size, source) == input->size &&
                    fflush(source) == 0 && fseek(source, 0, SEEK_SET) == 0;
    bool has_succeeded = is_ready && run_on_files(words, source, sink);
    if (is_ready && fseek(sink, 0, SEEK_SET) == 0) {
        char block[4096];
        for (size_t size; (size = fread(block, 1, sizeof block, sink));)
            buffer_append(output, block, size);
    }
    if (source)
        (void)fclose(source);
    if (sink)
        (void)fclose(sink);
    return has_succeeded;
}
