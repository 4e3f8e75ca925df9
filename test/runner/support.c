/* The runner's helpers for verdicts, memory, text and commands. */
#define _POSIX_C_SOURCE 200809L
#include "test/runner/support.h"

#include <ctype.h>
#include <dirent.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>

typedef struct Allocation {
    struct Allocation *previous;
    max_align_t bytes[];
} Allocation;

static Allocation *last_allocation;
static jmp_buf *test_exit;
static Verdict verdict;
static const char *activity = "";

Verdict run_test(void (*test)(const void *argument), const void *argument)
{
    Allocation *const kept = last_allocation;
    jmp_buf exit_point;
    verdict = (Verdict){.outcome = PASSED};
    test_exit = &exit_point;
    if (!setjmp(exit_point))
        test(argument);
    test_exit = NULL;
    activity = "";
    while (last_allocation != kept) {
        Allocation *previous = last_allocation->previous;
        free(last_allocation);
        last_allocation = previous;
    }
    return verdict;
}

static void set_verdict(Outcome outcome, const char *pattern, va_list arguments)
{
    int used = snprintf(verdict.message, sizeof verdict.message, "%.500s", activity);
    vsnprintf(verdict.message + used, sizeof verdict.message - (size_t)used, pattern, arguments);
    verdict.outcome = outcome;
}

void fail(const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    set_verdict(FAILED, pattern, arguments);
    va_end(arguments);
    if (test_exit)
        longjmp(*test_exit, 1);
    fprintf(stderr, "%s\n", verdict.message);
    exit(2);
}

void skip(const char *pattern, ...)
{
    if (verdict.outcome != PASSED)
        return;
    va_list arguments;
    va_start(arguments, pattern);
    set_verdict(SKIPPED, pattern, arguments);
    va_end(arguments);
}

void set_activity(const char *text)
{
    activity = text;
}

void *allocate(size_t size)
{
    Allocation *allocation = calloc(1, sizeof *allocation + size);
    if (!allocation)
        fail("out of memory");
    allocation->previous = last_allocation;
    last_allocation = allocation;
    return allocation->bytes;
}

static void *enlarge(const void *bytes, size_t size, size_t new_size)
{
    void *copy = allocate(new_size);
    return size ? memcpy(copy, bytes, size) : copy;
}

void *duplicate(const void *bytes, size_t size)
{
    return enlarge(bytes, size, size);
}

/* A list's capacity is its count rounded up to a power of two. */
void *make_room(void *items, size_t count, size_t item_size)
{
    if (count & (count - 1))
        return items;
    return enlarge(items, count * item_size, (count ? 2 * count : 1) * item_size);
}

char *format(const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    size_t size = (size_t)vsnprintf(NULL, 0, pattern, arguments) + 1;
    va_end(arguments);
    char *text = allocate(size);
    va_start(arguments, pattern);
    vsnprintf(text, size, pattern, arguments);
    va_end(arguments);
    return text;
}

char *copy_text(const char *text, size_t length)
{
    return enlarge(text, length, length + 1);
}

bool equal(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

bool ends_with(const char *text, const char *suffix)
{
    size_t length = strlen(text), suffix_length = strlen(suffix);
    return length >= suffix_length && equal(text + length - suffix_length, suffix);
}

bool is_word_character(char character)
{
    return isalnum((unsigned char)character) || character == '_';
}

const char *skip_spaces(const char *text)
{
    return text + strspn(text, " \t");
}

const char *after_prefix(const char *text, const char *prefix)
{
    size_t length = strlen(prefix);
    return strncmp(text, prefix, length) == 0 ? text + length : NULL;
}

Strings split(const char *text, const char *separators)
{
    Strings pieces = {0};
    while (*(text += strspn(text, separators))) {
        size_t length = strcspn(text, separators);
        APPEND(pieces, copy_text(text, length));
        text += length;
    }
    return pieces;
}

uint32_t parse_count(const char *text)
{
    char *end;
    unsigned long count = strtoul(text, &end, 10);
    if (!isdigit((unsigned char)*text) || *end || count > INT32_MAX)
        fail("expected a count, found '%s'", text);
    return (uint32_t)count;
}

static char *read_stream(FILE *stream, size_t *size)
{
    char *text = NULL;
    *size = 0;
    for (size_t capacity = 4096;; capacity *= 2) {
        text = enlarge(text, *size, capacity);
        *size += fread(text + *size, 1, capacity - *size, stream);
        if (*size < capacity)
            return text;
    }
}

char *read_file(const char *path, size_t *size)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        fail("cannot read %s", path);
    char *text = read_stream(file, size);
    fclose(file);
    return text;
}

void find_files(const char *folder, Strings *paths)
{
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, alphasort);
    if (count < 0)
        fail("cannot read the folder %s", folder);
    for (int i = 0; i < count; i++) {
        const char *path = format("%s/%s", folder, entries[i]->d_name);
        struct stat status;
        if (entries[i]->d_name[0] != '.' && stat(path, &status) == 0) {
            if (S_ISDIR(status.st_mode))
                find_files(path, paths);
            else
                APPEND(*paths, path);
        }
        free(entries[i]);
    }
    free(entries);
}

int run_shell(const char *command, char **output)
{
    FILE *stream = popen(format("exec 2>&1 </dev/null; %s", command), "r");
    if (!stream)
        fail("cannot run %s", command);
    size_t size;
    *output = read_stream(stream, &size);
    while (size && (*output)[size - 1] == '\n')
        (*output)[--size] = '\0';
    int status = pclose(stream);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

char *shell_quote(const char *text)
{
    const char *quote = strchr(text, '\'');
    if (!quote)
        return format("'%s'", text);
    return format("'%.*s'\\'%s", (int)(quote - text), text, shell_quote(quote + 1));
}
