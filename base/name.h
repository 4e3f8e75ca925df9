/* Interned names: equal spellings share one Name, so they compare by address. */
#ifndef HLSLC_BASE_NAME_H
#define HLSLC_BASE_NAME_H

#include "base/common.h"

/* Each layer hangs what it knows off the name, so that a look-up is a pointer load. */
typedef struct Name {
    struct Macro *macro;   /* lexer: the current definition */
    struct Symbol *symbol; /* sema: the innermost declaration */
    uint32_t hash;
    uint32_t length;
    uint32_t read_stamp; /* lexer: the last stretch of text that asked for `macro` */
    /* Answers from static tables, cached on first use. 0 means not yet asked. */
    uint16_t lexer_word;
    uint16_t parser_word;
    uint16_t builtin_type;
    uint16_t intrinsic;
    /* Something with this name was declared as a type, template or namespace. It only spares the
     * parser a look-up for the other names, so it may be set for any name. */
    bool may_name_type;
    char text[]; /* NUL-terminated */
} Name;

typedef struct NameTable {
    Name **slots;
    uint32_t count, capacity;
    struct Arena *arena; /* for names that outlast the compile; otherwise NULL */
} NameTable;

Name *name_intern(Context *ctx, const char *text, size_t length);

static inline Name *name_from(Context *ctx, const char *text)
{
    return name_intern(ctx, text, strlen(text));
}

static inline bool name_is(const Name *name, const char *text)
{
    return strcmp(name->text, text) == 0;
}

#endif
