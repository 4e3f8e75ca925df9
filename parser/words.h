/* What a spelling alone says about an identifier. The answer is cached in Name.parser_word. */
#ifndef HLSLC_PARSER_WORDS_H
#define HLSLC_PARSER_WORDS_H

#include "base/name.h"

typedef enum KeywordKind {
    KEYWORD_PLAIN,
    KEYWORD_MODIFIER,
    KEYWORD_CONTEXTUAL, /* a modifier before a type, and a name elsewhere */
    KEYWORD_BOOL,
    KEYWORD_DECLTYPE,
    KEYWORD_OPERATOR,
    KEYWORD_SAMPLER_STATE,
    KEYWORD_TECHNIQUE,
    KEYWORD_TEMPLATE,
    KEYWORD_THIS,
    KEYWORD_UNSIGNED,
} KeywordKind;

typedef struct Keyword {
    char spelling[20];
    uint8_t kind;   /* KeywordKind */
    uint8_t symbol; /* the grammar's terminal */
    uint64_t value;
} Keyword;

typedef enum WordClass {
    WORD_CLASS_ORDINARY = 1,
    WORD_CLASS_TYPE,          /* built in */
    WORD_CLASS_TEMPLATE,      /* a built-in type that takes arguments */
    WORD_CLASS_FIRST_KEYWORD, /* and so on, for each row of keywords.def */
} WordClass;

/* The slow path of word_class. */
uint16_t word_find_class(Name *name);

static inline uint32_t word_class(Name *name)
{
    if (UNLIKELY(!name->parser_word))
        name->parser_word = word_find_class(name);
    return name->parser_word;
}

static inline bool word_is_builtin_type(Name *name)
{
    uint32_t word = word_class(name);
    return word == WORD_CLASS_TYPE || word == WORD_CLASS_TEMPLATE;
}

/* Returns NULL for any other name. */
const Keyword *word_keyword(Name *name);

#endif
