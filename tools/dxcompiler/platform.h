/* What the library needs of the system, which differs between Windows and the others. */
#ifndef HLSLC_TOOLS_DXCOMPILER_PLATFORM_H
#define HLSLC_TOOLS_DXCOMPILER_PLATFORM_H

#include <fenv.h>
#include <stdio.h>

#include "tools/dxcompiler/interfaces.h"

/* The heap that a client frees to with CoTaskMemFree. */
void *system_allocate(size_t size);
void system_free(void *block);

/* Returns the sum. */
long system_add_atomically(long *number, long change);

#ifdef _WIN32
typedef unsigned FloatMode;
#else
typedef fenv_t FloatMode;
#endif

/* Makes this thread round to nearest, keep denormals and trap on nothing. Returns its old mode. */
FloatMode system_reset_float_mode(void);
void system_restore_float_mode(FloatMode mode);

/* Opens a regular file to read its bytes. */
Hresult system_open_file(const wchar_t *path, FILE **file, uint64_t *size);

/* Decodes text in a code page of Windows, and returns how many characters it wrote to `wide`,
 * which has room for `size` of them. Returns 0 for malformed text. */
#ifdef _WIN32
size_t system_decode(uint32_t code_page, const char *bytes, size_t size, wchar_t *wide);
#endif

/* Loads, for the rest of the process, the library whose path an environment variable holds, and
 * returns its DxcCreateInstance2. Returns NULL if that fails, and says why in `reason`, which is
 * left empty if the variable is unset or empty. */
DxcCreateInstance2Function *system_load_compiler(const char *variable, char *reason,
                                                 size_t reason_size);

#endif
