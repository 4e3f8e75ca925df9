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

#endif
