/* Memory and growing text for the command, which ends with a message when memory runs out. */
#ifndef HLSLC_TOOLS_COMMON_BUFFER_H
#define HLSLC_TOOLS_COMMON_BUFFER_H

#include <stddef.h>

/* Returns zeroed memory, for free(). */
void *allocate_or_exit(size_t count, size_t item_size);

/* A zeroed one is empty. After any append, a NUL follows the bytes. */
typedef struct Buffer {
    char *bytes;
    size_t size, capacity;
} Buffer;

void buffer_append(Buffer *buffer, const void *bytes, size_t size);
void buffer_append_string(Buffer *buffer, const char *string);

#if defined(__GNUC__) && !defined(_WIN32)
__attribute__((format(printf, 2, 3)))
#endif
void buffer_format(Buffer *buffer, const char *format, ...);

/* Leaves the buffer empty. */
void buffer_free(Buffer *buffer);

#endif
