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

/* After its three sizes, `numthreads` has the expression of each that is specialized, or NULL. */
enum { FIRST_SPECIALIZED_SIZE = 3 };

const char *attribute_spelling(AttributeKind kind);

/* As [shader] spells it. */
const char *stage_spelling(Stage stage);

static inline const Attribute *attribute_find(const Attribute *list, AttributeKind kind)
{
    while (list && list->kind != kind)
        list = list->next;
    return list;
}

/* The first vk::ext_decorate that adds this decoration with an operand, or NULL. */
static inline const Attribute *attribute_find_decoration(const Attribute *list, uint32_t decoration)
{
    while (list && (list->kind != ATTRIBUTE_EXT_DECORATE || list->argument_count < 2 ||
                    list->arguments[0].integer != decoration))
        list = list->next;
    return list;
}

/* For a use of the declaration that has these attributes. */
void warn_if_deprecated(Context *ctx, const Attribute *list, const Name *name, Span use);

/* For a declaration that leaves nothing in the module to decorate. `what` describes it. */
void warn_of_ignored_decorations(Context *ctx, const Attribute *list, const char *what);

#endif
