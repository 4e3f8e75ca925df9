/* Attributes, checked against attributes.def and with their arguments evaluated. */
#ifndef HLSLC_SEMA_ATTRIBUTE_H
#define HLSLC_SEMA_ATTRIBUTE_H

#include "base/options.h"
#include "sema/type.h"

/* clang-format off */
typedef enum AttributeKind {
#define ATTRIBUTE(kind, ...) ATTRIBUTE_##kind,
#include "sema/attributes.def"
#undef ATTRIBUTE
    ATTRIBUTE_KIND_COUNT
} AttributeKind;
/* clang-format on */

enum { MAX_ATTRIBUTE_ARGUMENTS = 6 };

struct Attribute {
    const Attribute *next;
    AttributeKind kind;
    Span span;
    uint32_t argument_count;
    union {
        uint32_t integer;
        float real;
        const char *string;
        Expr *expr;
    } arguments[MAX_ATTRIBUTE_ARGUMENTS];
};

const char *attribute_spelling(AttributeKind kind);

/* As [shader] spells it. */
const char *stage_spelling(Stage stage);

static inline const Attribute *attribute_find(const Attribute *list, AttributeKind kind)
{
    while (list && list->kind != kind)
        list = list->next;
    return list;
}

#endif
