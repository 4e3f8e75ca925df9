/* The comments in which a test states its flags and expectations. */
#ifndef HLSLC_TEST_DIRECTIVE_H
#define HLSLC_TEST_DIRECTIVE_H

#include "test/runner/support.h"

typedef enum DirectiveKind {
    DIRECTIVE_ARGS,
    DIRECTIVE_ERROR,
    DIRECTIVE_WARNING,
    DIRECTIVE_NOTE,
    DIRECTIVE_FIX,
    DIRECTIVE_CHECK,
    DIRECTIVE_CHECK_NEXT,
    DIRECTIVE_CHECK_NOT,
    DIRECTIVE_CHECK_COUNT,
    DIRECTIVE_DATA,
    DIRECTIVE_EXPECT,
    DIRECTIVE_DISPATCH,
    DIRECTIVE_DRAW,
    DIRECTIVE_RECORD,
    DIRECTIVE_INSTANCE,
    DIRECTIVE_TRIANGLES,
    DIRECTIVE_BOXES,
    DIRECTIVE_KIND_COUNT,
} DirectiveKind;

/* CODE // KEYWORD(LABEL) SUBJECT: TEXT, where the parts that are left out are empty. */
typedef struct Directive {
    DirectiveKind kind;
    const char *code, *label, *subject, *text;
    unsigned line;
    unsigned code_line; /* the nearest line with code, at or above `line` */
} Directive;

typedef LIST(Directive) Directives;

const char *directive_keyword(DirectiveKind kind);
Directives parse_directives(const char *source, size_t size);

/* The directives that apply to the run with this label. */
Directives directives_for_run(Directives all, const char *label);

/* The first of its kind, or NULL. */
const Directive *find_directive(Directives directives, DirectiveKind kind);

/* Moves `*code` past `[N]`, if that comes next. */
bool take_index(const char **code, uint32_t *index);

#endif
