/* What the files that answer an editor's questions share. */
#ifndef HLSLC_DRIVER_QUERY_QUERY_H
#define HLSLC_DRIVER_QUERY_QUERY_H

#include "driver/query/descriptions.h"
#include "layout/interface.h"
#include "sema/index.h"
#include "sema/intrinsics/intrinsic.h"
#include "sema/template/template.h"

/* One question, and its answer so far. */
typedef struct Query {
    Context *ctx;
    const Index *index;
    const PreprocessorRecord *preprocessor;
    Interface **interface;  /* built when first needed, and kept for later questions */
    const SourceFile *file; /* its first inclusion */
    uint32_t offset;
    ARRAY(hlslc_item *) items;
} Query;

/* The questions, most of them in the file of their name. */
void ask_symbol(Query *query);
void ask_type(Query *query);
void ask_references(Query *query);
void ask_completions(Query *query);
void ask_signatures(Query *query);
void ask_outline(Query *query);
void ask_inactive(Query *query);
void ask_include_folders(Query *query);
void ask_uses(Query *query);
void ask_names(Query *query);
void ask_calls(Query *query);
void ask_arguments(Query *query);
void ask_layouts(Query *query);

/* analysis.c */

/* Both make an item with its other fields empty. query_add puts it in the answer. */
hlslc_item *query_item(Query *query, hlslc_item_kind kind, const char *name);
hlslc_item *query_add(Query *query, hlslc_item_kind kind, const char *name);

const hlslc_range *query_publish(Query *query, FileRange range);

/* place.c. Its ranges are all in first inclusions, so that they compare. */

/* Where a span lies in a file. Within a macro's expansion, that is the use of the macro. */
FileRange query_range(const Query *query, Span span);

/* Where a name is spelt, in a macro's body if need be. Only if it is spelt nowhere does the range
 * have `touches_macro`, and then it is as query_range gives it. */
FileRange query_name_range(const Query *query, const Name *name, Span span);

/* Whether the offset lies in the range or at its end. */
static inline bool query_is_at(const Query *query, FileRange range, uint32_t offset)
{
    return range.file == query->file && range.begin <= offset && offset <= range.end;
}

/* One place may have several occurrences, of which the most certain counts. */
typedef enum Certainty {
    CERTAINTY_NONE,
    CERTAINTY_OBJECT,     /* it is a member of a known type */
    CERTAINTY_BAD_SYMBOL, /* it has a declaration, which has an error */
    CERTAINTY_SYMBOL,
    CERTAINTY_FULL, /* a call has chosen it, or it is a semantic or an attribute */
} Certainty;

Certainty occurrence_certainty(const Occurrence *occurrence);

/* The best known meaning of the name at an offset, or NULL. */
const Occurrence *query_occurrence_at(const Query *query, uint32_t offset);
const MacroUseRecord *query_macro_use_at(const Query *query, uint32_t offset);

/* The scope just after the token that ends at `offset`, or NULL if nothing was checked. */
const Scope *query_scope_after(const Query *query, uint32_t offset);

/* A fatal error may come between a name and its meaning, and leave the symbol's union empty. */
static inline SymbolKind symbol_known_kind(const Symbol *symbol)
{
    return symbol->variable ? symbol->kind : SYMBOL_ERROR;
}

static inline uint32_t symbol_local_flag(const Symbol *symbol)
{
    return symbol->home && symbol->home->kind == SCOPE_BLOCK ? HLSLC_ITEM_IS_LOCAL : 0;
}

/* Whether a symbol of a type is a struct's or an enum's own name, rather than an alias. */
bool symbol_names_record(const Symbol *symbol);

/* The name in a symbol's definition, the same for all instances of a template. */
Span symbol_definition(const Symbol *symbol);

/* cursor.c: what the text before the offset says, however broken */

typedef struct Cursor {
    bool is_in_comment; /* or in a string */
    bool is_in_directive;
    bool follows_semantic_colon;
    bool is_in_attribute;
    uint32_t word_begin;   /* of the word being typed, which may be empty */
    uint32_t previous_end; /* of the token before that word; 0 if there is none */
    uint32_t callee_end;   /* of the name of the innermost open call; 0 if there is none */
    uint32_t argument;     /* of that call */
} Cursor;

Cursor cursor_read(const Query *query);

/* The end of the last token before `offset`, going back over blanks only. */
uint32_t cursor_skip_blanks_back(const char *text, uint32_t offset);

/* Returns the offset past a comment or string that starts at `at`, or else `at`. One that its line
 * ends reaches one further, as the cursor is still inside it there. */
uint32_t cursor_skip_comment_or_string(const SourceFile *file, uint32_t at);

/* The end of the word that `at` lies in or before, or else `at`. */
uint32_t cursor_word_end(const char *text, uint32_t at);

/* The word that ends at `end`. */
Name *cursor_word_before(const Query *query, uint32_t end);

/* describe.c: each describe_* adds an item */

hlslc_item_kind symbol_item_kind(const Symbol *symbol);

/* `instance` is the function that a call made of a template, or NULL. */
hlslc_item *describe_symbol(Query *query, const Symbol *symbol, const Function *instance);
hlslc_item *describe_intrinsic(Query *query, const Intrinsic *row, const Type *object);
hlslc_item *describe_macro(Query *query, const MacroRecord *macro);
hlslc_item *describe_semantic(Query *query, const char *name);

/* `name` has any `vk::`. Returns NULL, and adds nothing, if there is no such attribute. */
hlslc_item *describe_attribute(Query *query, const char *name);

/* Source text on one line, without comments, and cut short if it is long. */
const char *query_excerpt(Query *query, FileRange range);

const char *query_spell_type(Query *query, const Type *type);
const char *query_spell_swizzle_type(Query *query, const Type *object, uint32_t count);

/* The first row for a name that has no symbol, or NULL. */
const Intrinsic *occurrence_intrinsic(const Occurrence *occurrence);

bool find_builtin_constant(const Name *name, uint32_t *value);

/* constructors.c */

/* Adds the ways to construct a value, if the open call names a numeric type. Returns
 * the one that fits the arguments so far, or NULL. */
hlslc_item *add_constructors(Query *query, const Cursor *cursor);

/* layouts.c */

Interface *query_interface(Query *query);

static inline bool descriptor_has_layout(const Descriptor *descriptor)
{
    return descriptor->kind >= DESCRIPTOR_UNIFORM_BUFFER && descriptor->kind != DESCRIPTOR_COUNTER;
}

/* remarks.c: each appends lines */

void remark_on_buffer(Query *query, Text *text, const Buffer *buffer);
void remark_on_variable(Query *query, Text *text, const Variable *variable);
void remark_on_field(Query *query, Text *text, const Field *field);
void remark_on_intrinsic(Query *query, Text *text, const Intrinsic *row);

/* Gives the item its definition, and the remarks with the comment there appended. */
void finish_symbol_item(Query *query, hlslc_item *item, FileRange definition, Text *remarks);

/* directives.c */

/* Adds the macro or the included file that is named at the offset. Returns false if none is. */
bool add_preprocessor_meaning(Query *query);

/* comments.c */

/* Appends the comment at the end of a definition's line, or else above it. */
void remark_from_comment(Query *query, Text *text, FileRange definition);

#endif
