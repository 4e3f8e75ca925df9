/* Recognises the name of a built-in type from its spelling. */
#include "parser/builtin_names.h"

#include "parser/spelling_filter.h"

/* What Name.builtin_type holds: nothing, a row of the table, or the parts of a numeric name. */
enum { CACHED_NO_BUILTIN = 1, CACHED_FIRST_ROW = 2, CACHED_NUMERIC = 1 << 15 };

/* The ObjectFlags of objects.def. Only two of them bear on names. */
#define TEMPLATE 1
#define IN_VK 2
#define ARRAYED 0
#define COMBINED 0
#define COUNTER 0
#define MULTISAMPLED 0
#define ORDERED 0
#define WRITABLE 0

#define OBJECT(kind, spelling, class, shape, register_class, flags)                                \
    BUILTIN(spelling, OBJECT, OBJECT_##kind, flags)

static const struct {
    char spelling[40];
    BuiltinName meaning;
} builtin_rows[] = {
#define BUILTIN(spelling, kind, which, flags)                                                      \
    {spelling, {BUILTIN_##kind, which, 0, 0, (TEMPLATE & (flags)) != 0, (IN_VK & (flags)) != 0}},
#include "parser/builtin_names.def"
#undef BUILTIN
};

/* Apart from the rows, so that memchr finds the few that are worth comparing. */
static const uint8_t builtin_row_lengths[] = {
#define BUILTIN(spelling, kind, which, flags) sizeof(spelling) - 1,
#include "parser/builtin_names.def"
#undef BUILTIN
};

static bool may_be_builtin_row(const Name *name)
{
    SpellingFilter rows = {0};
#define BUILTIN(spelling, ...) SPELLING_FILTER_ADD(rows, spelling);
#include "parser/builtin_names.def"
#undef BUILTIN
    return spelling_filter_passes(&rows, name);
}

#undef OBJECT
#undef TEMPLATE
#undef IN_VK
#undef ARRAYED
#undef COMBINED
#undef COUNTER
#undef MULTISAMPLED
#undef ORDERED
#undef WRITABLE

static bool is_dimension_digit(char c)
{
    return c >= '1' && c <= '4';
}

/* Returns WORD_COUNT for any other text. */
static ScalarWord find_scalar_word(const char *text, uint32_t length)
{
#define X(word, spelling)                                                                          \
    if (length == sizeof(spelling) - 1 && memcmp(text, spelling, sizeof(spelling) - 1) == 0)       \
        return WORD_##word;
    SCALAR_WORDS(X)
#undef X
    return WORD_COUNT;
}

static uint16_t find_numeric_name(const Name *name)
{
    const char *text = name->text;
    uint32_t length = name->length, rows = 0, columns = 0;
    if (is_dimension_digit(text[length - 1])) {
        columns = (uint32_t)(text[--length] - '0');
        if (text[length - 1] == 'x' && is_dimension_digit(text[length - 2])) {
            length -= 2;
            rows = (uint32_t)(text[length] - '0');
        }
    }
    ScalarWord word = find_scalar_word(text, length);
    if (word == WORD_COUNT)
        return CACHED_NO_BUILTIN;
    return (uint16_t)(CACHED_NUMERIC | (uint32_t)word << 6 | rows << 3 | columns);
}

static NOINLINE uint16_t find_builtin_row(const Name *name)
{
    const uint8_t *end = builtin_row_lengths + COUNT_OF(builtin_row_lengths);
    for (const uint8_t *at = builtin_row_lengths;
         (at = memchr(at, (int)name->length, (size_t)(end - at))); at++) {
        size_t row = (size_t)(at - builtin_row_lengths);
        const char *spelling = builtin_rows[row].spelling;
        if (spelling[0] == name->text[0] && memcmp(spelling, name->text, name->length) == 0)
            return (uint16_t)(CACHED_FIRST_ROW + row);
    }
    return CACHED_NO_BUILTIN;
}

static NOINLINE uint16_t find_builtin_name(const Name *name)
{
    if (name->length < 3 || name->length >= sizeof builtin_rows[0].spelling)
        return CACHED_NO_BUILTIN;
    uint16_t numeric = find_numeric_name(name);
    return numeric == CACHED_NO_BUILTIN && may_be_builtin_row(name) ? find_builtin_row(name)
                                                                    : numeric;
}

BuiltinName builtin_name(Name *name)
{
    if (UNLIKELY(!name->builtin_type))
        name->builtin_type = find_builtin_name(name);
    uint32_t cached = name->builtin_type;
    if (cached & CACHED_NUMERIC) {
        return (BuiltinName){.kind = BUILTIN_NUMERIC,
                             .which = cached >> 6 & 63,
                             .rows = cached >> 3 & 7,
                             .columns = cached & 7};
    }
    if (cached == CACHED_NO_BUILTIN)
        return (BuiltinName){.kind = BUILTIN_NONE};
    return builtin_rows[cached - CACHED_FIRST_ROW].meaning;
}
