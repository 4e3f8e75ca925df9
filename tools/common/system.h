/* The process: its arguments and its standard streams. */
#ifndef HLSLC_TOOLS_COMMON_SYSTEM_H
#define HLSLC_TOOLS_COMMON_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>

enum { STANDARD_OUTPUT = 1, STANDARD_ERROR = 2 };

/* Prepares the process, and replaces the arguments with UTF-8 ones where they are not. */
void system_start(int *argc, char ***argv);

/* Whether the stream is a terminal that takes escape sequences. */
bool system_is_terminal(int stream);

/* Writes all the bytes to a descriptor, or leaves the reason in errno. */
bool system_write(int stream, const void *bytes, size_t size);

/* Whether paths are those of Windows. WebAssembly runs anywhere, so it asks its host. */
#ifdef __wasm__
__attribute__((import_module("system"), import_name("is_windows"))) bool system_is_windows(void);
#elif defined(_WIN32)
#define system_is_windows() true
#else
#define system_is_windows() false
#endif

#endif
