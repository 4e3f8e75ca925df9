/* Memory, atomics, floats, files and other libraries, on Windows and on POSIX systems. */
#if !defined(_WIN32) && !defined(_GNU_SOURCE)
#define _GNU_SOURCE
#endif

#include "tools/dxcompiler/platform.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <float.h>
#include <io.h>
#include <objbase.h>

void *system_allocate(size_t size)
{
    return CoTaskMemAlloc(size);
}

void system_free(void *block)
{
    CoTaskMemFree(block);
}

long system_add_atomically(long *number, long change)
{
    return InterlockedExchangeAdd(number, change) + change;
}

/* MinGW's fesetenv(FE_DFL_ENV) leaves SSE's rounding as it is. */
static void set_float_mode(FloatMode mode)
{
    FloatMode unused;
    _controlfp_s(&unused, mode, _MCW_EM | _MCW_RC | _MCW_DN);
}

FloatMode system_reset_float_mode(void)
{
    FloatMode mode;
    _controlfp_s(&mode, 0, 0);
    set_float_mode(_MCW_EM | _RC_NEAR | _DN_SAVE);
    return mode;
}

void system_restore_float_mode(FloatMode mode)
{
    _clearfp();
    set_float_mode(mode);
}

Hresult system_open_file(const wchar_t *path, FILE **file, uint64_t *size)
{
    _doserrno = ERROR_OPEN_FAILED;
    *file = _wfopen(path, L"rbN");
    if (!*file)
        return HRESULT_OF_SYSTEM_ERROR(_doserrno);
    *size = (uint64_t)_filelengthi64(_fileno(*file));
    return HRESULT_OK;
}

size_t system_decode(uint32_t code_page, const char *bytes, size_t size, wchar_t *wide)
{
    if (size > INT_MAX)
        return 0;
    return (size_t)MultiByteToWideChar(code_page, MB_ERR_INVALID_CHARS, bytes, (int)size, wide,
                                       (int)size);
}

DxcCreateInstance2Function *system_load_compiler(const char *variable, char *reason,
                                                 size_t reason_size)
{
    enum { PATH_CAPACITY = 4096 };
    wchar_t name[64], path[PATH_CAPACITY], full_path[PATH_CAPACITY];
    reason[0] = '\0';
    if (!MultiByteToWideChar(CP_UTF8, 0, variable, -1, name, ARRAYSIZE(name)))
        return NULL;
    DWORD length = GetEnvironmentVariableW(name, path, PATH_CAPACITY);
    if (!length)
        return NULL;
    length = length < PATH_CAPACITY ? GetFullPathNameW(path, PATH_CAPACITY, full_path, NULL) : 0;
    if (!length || length >= PATH_CAPACITY) {
        (void)snprintf(reason, reason_size, "its path is too long");
        return NULL;
    }
    /* The flag makes Windows look beside the library for those that it needs in turn. */
    HMODULE library = LoadLibraryExW(full_path, NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
    FARPROC function = library ? GetProcAddress(library, "DxcCreateInstance2") : NULL;
    if (!function)
        (void)snprintf(reason, reason_size, "Windows gives error %lu", GetLastError());
    return (DxcCreateInstance2Function *)(void (*)(void))function;
}

#else

#include <dlfcn.h>

#include "tools/dxcompiler/text.h"

void *system_allocate(size_t size)
{
    return malloc(size);
}

void system_free(void *block)
{
    free(block);
}

long system_add_atomically(long *number, long change)
{
    return __atomic_add_fetch(number, change, __ATOMIC_ACQ_REL);
}

FloatMode system_reset_float_mode(void)
{
    FloatMode mode;
    fegetenv(&mode);
    fesetenv(FE_DFL_ENV);
    return mode;
}

void system_restore_float_mode(FloatMode mode)
{
    fesetenv(&mode);
}

Hresult system_open_file(const wchar_t *path, FILE **file, uint64_t *size)
{
    char *narrow = text_narrow(NULL, path);
    if (!narrow)
        return HRESULT_OUT_OF_MEMORY;
    struct stat status;
    int error = stat(narrow, &status) != 0 ? errno
                : S_ISDIR(status.st_mode)  ? EISDIR
                : !S_ISREG(status.st_mode) ? EINVAL
                                           : 0;
    if (!error && !(*file = fopen(narrow, "rbe")))
        error = errno;
    free(narrow);
    if (error)
        return HRESULT_OF_SYSTEM_ERROR(error);
    *size = (uint64_t)status.st_size;
    return HRESULT_OK;
}

DxcCreateInstance2Function *system_load_compiler(const char *variable, char *reason,
                                                 size_t reason_size)
{
    const char *path = getenv(variable);
    reason[0] = '\0';
    if (!path || !*path)
        return NULL;
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    void *symbol = library ? dlsym(library, "DxcCreateInstance2") : NULL;
    if (!symbol)
        (void)snprintf(reason, reason_size, "%s", dlerror());
    DxcCreateInstance2Function *function;
    memcpy(&function, &symbol, sizeof function);
    return function;
}

#endif
