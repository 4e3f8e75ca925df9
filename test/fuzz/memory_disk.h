/* Stands in for tools/lsp/disk.c, so that the fuzzed server reaches no file of the host. */
#ifndef HLSLC_TEST_FUZZ_MEMORY_DISK_H
#define HLSLC_TEST_FUZZ_MEMORY_DISK_H

#include <stddef.h>

/* The one folder below the root. */
#define WORKSPACE "/work"

/* The path and the bytes must last until the disk is cleared. */
void memory_disk_add(const char *path, const char *bytes, size_t size);

void memory_disk_clear(void);

#endif
