/* Looks at the tokens ahead to choose between two readings. */
#include "parser/lookahead.h"

#include "parser/grammar.h"
#include "parser/names.h"
#include "parser/words.h"

/* Keeps a long run of `<` from taking quadratic time. */
enum { LOOKAHEAD_TOKENS = 256 };

static TokenKind kind_ahead(Parser *p, uint32_t index)
{
    return parser_peek(p, index)->kind;
}

/* Returns NULL for any token but an identifier. */
static Name *name_ahead(Parser *p, uint32_t index)
{
    const Token *token = parser_peek(p, index);
    return token->kind == TOKEN_IDENTIFIER ? token->name : NULL;
}

/* Returns the index after the `>` that matches the `<` at `index`, or 0 if none does. */
static uint32_t skip_angles_ahead(Parser *p, uint32_t index)
{
    for (int angles = 0, parens = 0; index < LOOKAHEAD_TOKENS; index++) {
        switch (kind_ahead(p, index)) {
        case TOKEN_LEFT_PAREN:
        case TOKEN_LEFT_BRACKET: parens++; break;
        case TOKEN_RIGHT_PAREN:
        case TOKEN_RIGHT_BRACKET: parens--; break;
        case TOKEN_LESS: angles += parens == 0; break;
        case TOKEN_GREATER: angles -= parens == 0; break;
        case TOKEN_SHIFT_RIGHT: angles -= parens == 0 ? 2 : 0; break;
        case TOKEN_SEMICOLON:
        case TOKEN_LEFT_BRACE:
        case TOKEN_RIGHT_BRACE:
        case TOKEN_END: return 0;
        default: break;
        }
        if (parens < 0)
            return 0;
        if (angles <= 0)
            return index + 1;
    }
    return 0;
}

static bool keyword_starts_type(const Keyword *keyword)
{
    return keyword->kind == KEYWORD_MODIFIER || keyword->kind == KEYWORD_UNSIGNED ||
           keyword->symbol == TERM_STRUCT || keyword->symbol == TERM_TYPENAME;
}

static bool names_type(Parser *p, Name *name)
{
    return (name->may_name_type || word_is_builtin_type(name)) &&
           name_meaning(p, name).kind == NAME_TYPE;
}

bool ahead_are_effect_annotations(Parser *p)
{
    Name *type = name_ahead(p, 1);
    Name *name = type && !word_keyword(type) ? name_ahead(p, 2) : NULL;
    return name && !word_keyword(name);
}

bool ahead_is_type_argument(Parser *p)
{
    Name *name = name_ahead(p, 1);
    if (!name)
        return false;
    const Keyword *keyword = word_keyword(name);
    if (keyword && keyword_starts_type(keyword))
        return kind_ahead(p, 2) != TOKEN_LEFT_PAREN;
    if (!names_type(p, name) || ahead_are_effect_annotations(p))
        return false;
    uint32_t after = kind_ahead(p, 2) == TOKEN_LESS ? skip_angles_ahead(p, 2) : 2;
    return after && kind_ahead(p, after) != TOKEN_LEFT_PAREN && kind_ahead(p, after) != TOKEN_SCOPE;
}

bool ahead_is_template_qualifier(Parser *p)
{
    uint32_t after = skip_angles_ahead(p, 0);
    return after && kind_ahead(p, after) == TOKEN_SCOPE;
}

bool ahead_is_modified_type(Parser *p)
{
    Name *next = name_ahead(p, 0);
    /* `constexpr` may also follow the type. A program may have a type of that name, which keeps it.
     */
    if (name_is(p->input->token.name, "constexpr")) {
        if (p->input->symbol >= TERM_QUALIFIER || names_type(p, p->input->token.name))
            return false;
        if (next)
            return true;
    }
    if (!next)
        return kind_ahead(p, 0) == TOKEN_SCOPE &&
               declared_meaning(p, p->input->token.name).kind == NAME_UNDECLARED;
    const Keyword *keyword = word_keyword(next);
    if (keyword && keyword->kind != KEYWORD_CONTEXTUAL)
        return keyword_starts_type(keyword) || keyword->symbol == TERM_ENUM ||
               keyword->kind == KEYWORD_DECLTYPE;
    TokenKind after = kind_ahead(p, 1);
    if (after == TOKEN_IDENTIFIER || after == TOKEN_SCOPE || after == TOKEN_LESS)
        return true;
    return names_type(p, next) && !names_type(p, p->input->token.name);
}

bool starts_later_line(Context *ctx, Span before, Span token)
{
    Position first = source_position(ctx, before.begin);
    Position second = source_position(ctx, token.begin);
    return first.file != second.file || first.line != second.line;
}

bool ahead_is_next_declaration(Parser *p)
{
    Name *next = name_ahead(p, 0);
    if (!next) {
        TokenKind kind = kind_ahead(p, 0);
        return kind == TOKEN_END || kind == TOKEN_RIGHT_BRACE || kind == TOKEN_LEFT_BRACKET;
    }
    const Keyword *keyword = word_keyword(next);
    if (keyword && keyword->kind == KEYWORD_MODIFIER)
        return starts_later_line(p->ctx, p->input->token.span, parser_peek(p, 0)->span);
    if (keyword && keyword->kind != KEYWORD_CONTEXTUAL)
        return true;
    TokenKind after = kind_ahead(p, 1);
    return names_type(p, next) && (after == TOKEN_IDENTIFIER || after == TOKEN_LESS);
}
