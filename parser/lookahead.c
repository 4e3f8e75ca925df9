#include "parser/lookahead.h"

#include "parser/grammar.h"
#include "parser/scopes.h"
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

/* Not `(`, which makes the type a constructor, nor a name, as in an effect's annotations. */
static bool may_follow_type_argument(Parser *p, uint32_t index)
{
    Name *name = name_ahead(p, index);
    return name ? word_keyword(name) != NULL : kind_ahead(p, index) != TOKEN_LEFT_PAREN;
}

/* Whether a type stands at `index` as a template argument would. */
static bool type_is_ahead(Parser *p, uint32_t index)
{
    bool is_qualified = kind_ahead(p, index) == TOKEN_SCOPE;
    SyntaxScope *scope = p->file_scope;
    for (index += is_qualified; index < LOOKAHEAD_TOKENS; index++, is_qualified = true) {
        Name *name = name_ahead(p, index++);
        if (!name)
            return false;
        const Keyword *keyword = word_keyword(name);
        if (keyword && keyword_starts_type(keyword))
            return kind_ahead(p, index) != TOKEN_LEFT_PAREN;
        const SyntaxBinding *binding =
            is_qualified ? syntax_look_up_member(p, scope, name) : syntax_look_up(p, name);
        if (binding->is_template && kind_ahead(p, index) == TOKEN_LESS)
            index = skip_angles_ahead(p, index);
        if (!index)
            return false;
        if (kind_ahead(p, index) != TOKEN_SCOPE)
            return binding->kind == BINDING_TYPE && may_follow_type_argument(p, index);
        scope = binding->members;
    }
    return false;
}

static bool may_name_member_template(const Name *name)
{
    return (name->parser_word & WORD_NAMES_METHOD_TEMPLATE) || name_is(name, "Load") ||
           name_is(name, "Store") || name_is(name, "RawBufferLoad") ||
           name_is(name, "RawBufferStore");
}

bool ahead_are_template_arguments(Parser *p, Name *name, bool is_member)
{
    if (type_is_ahead(p, 1))
        return true;
    if (!is_member || !may_name_member_template(name))
        return false;
    uint32_t after = skip_angles_ahead(p, 0);
    return after && kind_ahead(p, after) == TOKEN_LEFT_PAREN;
}

bool ahead_is_modified_type(Parser *p)
{
    Name *next = name_ahead(p, 0);
    if (!next)
        return kind_ahead(p, 0) == TOKEN_SCOPE && !p->input.token.name->syntax;
    const Keyword *keyword = word_keyword(next);
    if (keyword && keyword->kind != KEYWORD_CONTEXTUAL)
        return keyword_starts_type(keyword) || keyword->symbol == TERM_ENUM;
    TokenKind after = kind_ahead(p, 1);
    if (after == TOKEN_IDENTIFIER || after == TOKEN_SCOPE || after == TOKEN_LESS)
        return true;
    return syntax_look_up(p, next)->kind == BINDING_TYPE &&
           syntax_look_up(p, p->input.token.name)->kind != BINDING_TYPE;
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
        return starts_later_line(p->ctx, p->input.token.span, parser_peek(p, 0)->span);
    if (keyword && keyword->kind != KEYWORD_CONTEXTUAL)
        return true;
    TokenKind after = kind_ahead(p, 1);
    return syntax_look_up(p, next)->kind == BINDING_TYPE &&
           (after == TOKEN_IDENTIFIER || after == TOKEN_LESS);
}
