/* Allocates memory and grows text for the tools. */
#include "tools/common/buffer.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *checked_memory(void *block)
{
    if (!block) {
        (void)fputs("hlslc: error: out of memory\n", stderr);
        _Exit(EXIT_FAILURE);
    }
    return block;
}

void *allocate_or_exit(size_t count, size_t item_size)
{
    return checked_memory(calloc(count ? count : 1, item_size));
}

/* Makes room for `extra` bytes and a NUL. */
static void reserve(Buffer *buffer, size_t extra)
{
    if (buffer->capacity - buffer->size > extra)
        return;
    buffer->capacity = 2 * buffer->capacity + extra + 64;
    buffer->bytes = checked_memory(realloc(buffer->bytes, buffer->capacity));
}

void buffer_append(Buffer *buffer, const void *bytes, size_t size)
{
    reserve(buffer, size);
    if (size)
        memcpy(buffer->bytes + buffer->size, bytes, size);
    buffer->size += size;
    buffer->bytes[buffer->size] = '\0';
}

void buffer_append_string(Buffer *buffer, const char *string)
{
    buffer_append(buffer, string, strlen(string));
}

void buffer_format(Buffer *buffer, const char *format, ...)
{
    for (size_t length = 0;;) {
        reserve(buffer, length);
        size_t room = buffer->capacity - buffer->size;
        va_list arguments;
        va_start(arguments, format);
        int result = vsnprintf(buffer->bytes + buffer->size, room, format, arguments);
        va_end(arguments);
        length = result < 0 ? 0 : (size_t)result;
        if (length < room) {
            buffer->size += length;
            return;
        }
    }
}

void buffer_free(Buffer *buffer)
{
    free(buffer->bytes);
    *buffer = (Buffer){0};
}
