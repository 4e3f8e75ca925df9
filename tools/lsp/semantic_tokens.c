/* Semantic tokens: what each name means, and as comments, the lines that #if leaves out. */
#include "tools/lsp/server.h"

/* These two are in the order of the legend in methods.def. */
typedef enum SemanticType {
    AS_VARIABLE,
    AS_PARAMETER,
    AS_PROPERTY,
    AS_ENUM_MEMBER,
    AS_FUNCTION,
    AS_METHOD,
    AS_TYPE,
    AS_STRUCT,
    AS_ENUM,
    AS_NAMESPACE,
    AS_MACRO,
    AS_DECORATOR,
    AS_COMMENT,
} SemanticType;

enum { IS_DECLARATION = 1, IS_READ_ONLY = 2, IS_DEFAULT_LIBRARY = 4, IS_GLOBAL = 8 };

typedef struct TokenWriter {
    LineCounter lines;
    json_t *data;
    json_int_t line, character; /* of the last token */
    size_t end;                 /* likewise */
} TokenWriter;

static SemanticType token_type(const hlslc_item *name)
{
    if (name->flags & HLSLC_ITEM_IS_PARAMETER)
        return AS_PARAMETER;
    if (name->flags & HLSLC_ITEM_IS_ENUMERATOR)
        return AS_ENUM_MEMBER;
    switch (name->kind) {
    case HLSLC_ITEM_FIELD: return AS_PROPERTY;
    case HLSLC_ITEM_FUNCTION: return AS_FUNCTION;
    case HLSLC_ITEM_METHOD: return AS_METHOD;
    case HLSLC_ITEM_TYPE: return AS_TYPE;
    case HLSLC_ITEM_STRUCT:
    case HLSLC_ITEM_BUFFER: return AS_STRUCT;
    case HLSLC_ITEM_ENUM: return AS_ENUM;
    case HLSLC_ITEM_NAMESPACE: return AS_NAMESPACE;
    case HLSLC_ITEM_MACRO: return AS_MACRO;
    case HLSLC_ITEM_SEMANTIC:
    case HLSLC_ITEM_ATTRIBUTE: return AS_DECORATOR;
    default: return AS_VARIABLE;
    }
}

static int token_modifiers(const hlslc_item *name)
{
    bool is_global = token_type(name) == AS_VARIABLE && !(name->flags & HLSLC_ITEM_IS_LOCAL);
    bool is_read_only = name->flags & HLSLC_ITEM_IS_READ_ONLY || name->kind == HLSLC_ITEM_CONSTANT;
    return (name->flags & HLSLC_ITEM_IS_DECLARATION ? IS_DECLARATION : 0) |
           (name->flags & HLSLC_ITEM_IS_BUILT_IN ? IS_DEFAULT_LIBRARY : 0) |
           (is_read_only ? IS_READ_ONLY : 0) | (is_global ? IS_GLOBAL : 0);
}

static json_int_t character_at(TokenWriter *writer, size_t offset)
{
    json_t *position = count_position(&writer->lines, offset);
    json_int_t character = json_integer_value(json_object_get(position, "character"));
    json_decref(position);
    return character;
}

/* Drops a token that overlaps, as where a second inclusion compiles what the first left out. */
static void write_token(TokenWriter *writer, size_t begin, size_t end, SemanticType type,
                        int modifiers)
{
    if (begin < writer->end || begin == end)
        return;
    json_int_t character = character_at(writer, begin), line = (json_int_t)writer->lines.line;
    json_int_t numbers[] = {line - writer->line,
                            character - (line == writer->line ? writer->character : 0),
                            character_at(writer, end) - character, type, modifiers};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        json_array_append_new(writer->data, json_integer(numbers[i]));
    writer->line = line;
    writer->character = character;
    writer->end = end;
}

/* Few clients take a token of several lines. */
static void write_inactive_lines(TokenWriter *writer, const hlslc_range *region)
{
    for (size_t begin = region->offset, end; begin < region->end_offset; begin = end + 1) {
        end = begin + strcspn(writer->lines.text.bytes + begin, "\r\n");
        write_token(writer, begin, end < region->end_offset ? end : region->end_offset, AS_COMMENT,
                    0);
    }
}

json_t *semantic_tokens(Call *call)
{
    Unit *unit = document_unit(call->server, call->document);
    if (is_likely_c(call->document, unit))
        return NULL;
    const char *path = call->document->path;
    const hlslc_item *const *name = unit_ask(unit, HLSLC_ASK_NAMES, path, 0);
    const hlslc_item *const *region = unit_ask(unit, HLSLC_ASK_INACTIVE, path, 0);
    TokenWriter writer = {.lines.text = unit_text(unit, path), .data = json_array()};
    while (*name || *region) {
        if (!*name || (*region && (*region)->range->offset <= (*name)->range->offset)) {
            write_inactive_lines(&writer, (*region++)->range);
            continue;
        }
        write_token(&writer, (*name)->range->offset, (*name)->range->end_offset, token_type(*name),
                    token_modifiers(*name));
        name++;
    }
    return json_pack("{so}", "data", writer.data);
}
