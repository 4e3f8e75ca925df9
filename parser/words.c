/* Looks up keywords and other fixed words. */
#include "parser/words.h"

#include "parser/builtin_names.h"
#include "parser/grammar.h"
#include "parser/spelling_filter.h"
#include "parser/state.h"

static const Keyword parser_keywords[] = {
#define KEYWORD(spelling, kind, symbol, value) {spelling, KEYWORD_##kind, TERM_##symbol, value},
#include "parser/keywords.def"
#undef KEYWORD
};

static bool may_be_keyword(const Name *name)
{
    SpellingFilter keywords = {0};
#define KEYWORD(spelling, ...) SPELLING_FILTER_ADD(keywords, spelling);
#include "parser/keywords.def"
#undef KEYWORD
    return spelling_filter_passes(&keywords, name);
}

/* Returns the keyword's class, or 0. */
static uint16_t find_keyword_class(const Name *name)
{
    if (name->length < 2 || !may_be_keyword(name))
        return 0;
    for (uint32_t low = 0, high = COUNT_OF(parser_keywords); low < high;) {
        uint32_t middle = (low + high) / 2;
        const char *text = name->text, *spelling = parser_keywords[middle].spelling;
        for (; *text == *spelling; text++, spelling++) {
            if (!*text)
                return (uint16_t)(WORD_CLASS_FIRST_KEYWORD + middle);
        }
        if (*text < *spelling)
            high = middle;
        else
            low = middle + 1;
    }
    return 0;
}

uint16_t word_find_class(Name *name)
{
    uint16_t keyword = find_keyword_class(name);
    if (keyword)
        return keyword;
    BuiltinName builtin = builtin_name(name);
    if (builtin.kind == BUILTIN_NONE)
        return WORD_CLASS_ORDINARY;
    return builtin.is_template ? WORD_CLASS_TEMPLATE : WORD_CLASS_TYPE;
}

const Keyword *word_keyword(Name *name)
{
    uint32_t word = word_class(name);
    return word >= WORD_CLASS_FIRST_KEYWORD ? &parser_keywords[word - WORD_CLASS_FIRST_KEYWORD]
                                            : NULL;
}
