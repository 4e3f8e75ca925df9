/* What every part of the runner uses: a test's verdict, its memory, text and the shell. */
#ifndef HLSLC_TEST_SUPPORT_H
#define HLSLC_TEST_SUPPORT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define PRINTF_LIKE __attribute__((format(printf, 1, 2)))

typedef enum Outcome { PASSED, FAILED, SKIPPED, OUTCOME_COUNT } Outcome;

typedef struct Verdict {
    Outcome outcome;
    char message[2048];
} Verdict;

/* Calls `test`, then frees all that it allocated. */
Verdict run_test(void (*test)(const void *argument), const void *argument);

/* Ends the current test. Outside a test, it ends the program. */
_Noreturn void fail(const char *pattern, ...) PRINTF_LIKE;

/* Lets the test go on, but it can no longer count as passed. */
void skip(const char *pattern, ...) PRINTF_LIKE;

/* Sets the text that a later failure or skip opens with. */
void set_activity(const char *text);

/* Zeroed memory that lasts until the current test ends. All results below are allocated so. */
void *allocate(size_t size);
void *duplicate(const void *bytes, size_t size);

#define LIST(Type)                                                                                 \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count;                                                                              \
    }

/* Adds an item to a LIST, which may move the others. */
#define APPEND(list, ...)                                                                          \
    ((list).items = make_room((list).items, (list).count, sizeof(__typeof__(*(list).items))),      \
     (list).items[(list).count] = (__VA_ARGS__), (void)(list).count++)
void *make_room(void *items, size_t count, size_t item_size);

typedef LIST(const char *) Strings;

char *format(const char *pattern, ...) PRINTF_LIKE;
char *copy_text(const char *text, size_t length);
bool equal(const char *a, const char *b);
bool ends_with(const char *text, const char *suffix);
bool is_word_character(char character);
const char *skip_spaces(const char *text);

/* What follows `prefix` in `text`, or NULL if the text does not start with it. */
const char *after_prefix(const char *text, const char *prefix);

/* The non-empty pieces of `text` between any of the separators. */
Strings split(const char *text, const char *separators);

/* Fails unless the whole text is a decimal number. */
uint32_t parse_count(const char *text);

/* The contents end with a null character that `size` does not count. */
char *read_file(const char *path, size_t *size);

/* Appends the path of every file under `folder`, in order of name. */
void find_files(const char *folder, Strings *paths);

/* Returns the command's exit status, and gives what it wrote to either stream. */
int run_shell(const char *command, char **output);
char *shell_quote(const char *text);

#endif
