/* Gives each token from the preprocessor the kind that the grammar needs. */
#include "parser/classify.h"

#include "parser/brackets.h"
#include "parser/build_expr.h"
#include "parser/builtin_names.h"
#include "parser/effects.h"
#include "parser/errors.h"
#include "parser/grammar.h"
#include "parser/lookahead.h"
#include "parser/names.h"
#include "parser/parser.h"
#include "parser/words.h"

/* clang-format off */
static const struct {
    uint8_t symbol, op;
} punctuator_terminals[TOKEN_OPEN_DECLTYPE + 1] = {
#define PUNCTUATOR(token, symbol, op) [TOKEN_##token] = {TERM_##symbol, OP_##op},
    PUNCTUATOR(DOT,                DOT,             NONE)
    PUNCTUATOR(COMMA,              COMMA,           NONE)
    PUNCTUATOR(COLON,              COLON,           NONE)
    PUNCTUATOR(QUESTION,           QUESTION,        NONE)
    PUNCTUATOR(PLUS,               SIGN,            ADD)
    PUNCTUATOR(MINUS,              SIGN,            SUBTRACT)
    PUNCTUATOR(STAR,               STAR,            MULTIPLY)
    PUNCTUATOR(SLASH,              DIVISION,        DIVIDE)
    PUNCTUATOR(PERCENT,            DIVISION,        REMAINDER)
    PUNCTUATOR(AMPERSAND,          AMPERSAND,       BIT_AND)
    PUNCTUATOR(PIPE,               PIPE,            BIT_OR)
    PUNCTUATOR(CARET,              CARET,           BIT_XOR)
    PUNCTUATOR(TILDE,              NEGATION,        COMPLEMENT)
    PUNCTUATOR(BANG,               NEGATION,        NOT)
    PUNCTUATOR(SHIFT_LEFT,         SHIFT,           SHIFT_LEFT)
    PUNCTUATOR(SHIFT_RIGHT,        SHIFT,           SHIFT_RIGHT)
    PUNCTUATOR(LESS,               LESS,            LESS)
    PUNCTUATOR(GREATER,            RELATION,        GREATER)
    PUNCTUATOR(LESS_EQUAL,         RELATION,        LESS_EQUAL)
    PUNCTUATOR(GREATER_EQUAL,      RELATION,        GREATER_EQUAL)
    PUNCTUATOR(EQUAL,              EQUALITY,        EQUAL)
    PUNCTUATOR(NOT_EQUAL,          EQUALITY,        NOT_EQUAL)
    PUNCTUATOR(AND,                AND,             AND)
    PUNCTUATOR(OR,                 OR,              OR)
    PUNCTUATOR(INCREMENT,          STEP,            PRE_INCREMENT)
    PUNCTUATOR(DECREMENT,          STEP,            PRE_DECREMENT)
    PUNCTUATOR(ASSIGN,             ASSIGN,          NONE)
    PUNCTUATOR(PLUS_ASSIGN,        COMPOUND_ASSIGN, ADD)
    PUNCTUATOR(MINUS_ASSIGN,       COMPOUND_ASSIGN, SUBTRACT)
    PUNCTUATOR(STAR_ASSIGN,        COMPOUND_ASSIGN, MULTIPLY)
    PUNCTUATOR(SLASH_ASSIGN,       COMPOUND_ASSIGN, DIVIDE)
    PUNCTUATOR(PERCENT_ASSIGN,     COMPOUND_ASSIGN, REMAINDER)
    PUNCTUATOR(AMPERSAND_ASSIGN,   COMPOUND_ASSIGN, BIT_AND)
    PUNCTUATOR(PIPE_ASSIGN,        COMPOUND_ASSIGN, BIT_OR)
    PUNCTUATOR(CARET_ASSIGN,       COMPOUND_ASSIGN, BIT_XOR)
    PUNCTUATOR(SHIFT_LEFT_ASSIGN,  COMPOUND_ASSIGN, SHIFT_LEFT)
    PUNCTUATOR(SHIFT_RIGHT_ASSIGN, COMPOUND_ASSIGN, SHIFT_RIGHT)
    PUNCTUATOR(ARROW,              ARROW,           NONE)
    PUNCTUATOR(ELLIPSIS,           STRAY,           NONE)
    PUNCTUATOR(HASH,               STRAY,           NONE)
    PUNCTUATOR(PASTE,              STRAY,           NONE)
    PUNCTUATOR(OTHER,              STRAY,           NONE)
#undef PUNCTUATOR
};
/* clang-format on */

enum { NO_TERMINAL = -1 };

/* Makes the next token part of the current one. */
static void absorb_next_token(Parser *p)
{
    p->input->token.span.end = parser_peek(p, 0)->span.end;
    queue_skip(&p->input->queue, 1);
}

/* Names */

static bool follows_qualifier(const Parser *p)
{
    int symbol = p->input->symbol;
    return symbol == TERM_QUALIFIER || symbol == TERM_CLOSE_QUALIFIER || symbol == TERM_SCOPE;
}

/* After the `:` of a declarator, a name is a semantic unless it starts a bit width. */
static int annotation_terminal(Parser *p, const Name *name)
{
    TokenKind next = parser_peek(p, 0)->kind;
    if (next == TOKEN_LEFT_PAREN)
        return name_is(name, "read") || name_is(name, "write") ? TERM_ACCESS : NO_TERMINAL;
    bool continues = next == TOKEN_SCOPE || next == TOKEN_QUESTION || next == TOKEN_DOT ||
                     (next != TOKEN_LESS && punctuator_terminals[next].op != OP_NONE);
    return continues ? NO_TERMINAL : TERM_SEMANTIC;
}

static NameMeaning meaning_of_current_name(Parser *p, Name *name)
{
    if (follows_qualifier(p))
        return qualified_name_meaning(p, name);
    p->input->pending_uses_before_path = p->input->pending_uses;
    return name_meaning(p, name);
}

/* Where the name before it is no known template, a `<` still opens arguments if they cannot be
 * anything else, so that sema can find the template by its arguments or say what is wrong. */
static void classify_less(Parser *p, NameMeaning name)
{
    bool opens_arguments =
        name.is_template ? !ahead_are_effect_annotations(p) : ahead_is_type_argument(p);
    if (opens_arguments)
        parser_peek(p, 0)->kind = TOKEN_OPEN_ANGLE;
}

void classify_less_after_member(Parser *p, const AstExpr *object, const AstName *member)
{
    NameMeaning meaning = p->oracle.look_up_member(p->oracle.state, object, member);
    p->input->mentions_dependent_name |= meaning.kind == NAME_DEPENDENT;
    classify_less(p, meaning);
}

/* In `a. float b;` the member is still to be typed, and the type starts a new statement. */
static COLD int leave_member_out(Parser *p)
{
    Token type = p->input->token;
    queue_put_back(&p->input->queue, type);
    p->input->token = (Token){.kind = TOKEN_DOT, .span = p->input->previous_span};
    report_expected(p, "the name of a member", &type);
    return TERM_NO_MEMBER;
}

/* `is_template` is set after the keyword `template`, as in `a.template f<T>()`. */
static int classify_name(Parser *p, SyntaxValue *value, bool is_template)
{
    Name *name = value->word = p->input->token.name;
    if (p->input->symbol == TERM_ANNOTATION_COLON) {
        int symbol = annotation_terminal(p, name);
        if (symbol != NO_TERMINAL)
            return symbol;
    }
    NameMeaning meaning = meaning_of_current_name(p, name);
    TokenKind next = parser_peek(p, 0)->kind;
    if (next == TOKEN_SCOPE &&
        (!word_is_builtin_type(name) || declared_meaning(p, name).kind != NAME_UNDECLARED)) {
        queue_skip(&p->input->queue, 1);
        return TERM_QUALIFIER;
    }
    bool is_member = p->input->symbol == TERM_DOT;
    if (is_member && next == TOKEN_IDENTIFIER && meaning.kind == NAME_TYPE)
        return leave_member_out(p);
    meaning.is_template |= is_template;
    if (next == TOKEN_LESS) {
        bool is_base_template = meaning.kind == NAME_TYPE && meaning.is_template;
        if (is_member && !is_template && !(is_base_template && ahead_is_template_qualifier(p)))
            return TERM_MEMBER_BEFORE_LESS;
        if (meaning.is_template || word_class(name) != WORD_CLASS_TYPE ||
            meaning.kind != NAME_TYPE || is_member)
            classify_less(p, meaning);
    }
    return meaning.kind == NAME_TYPE && !is_member ? TERM_TYPE_NAME : TERM_IDENTIFIER;
}

/* Keywords */

static void require_hlsl_2021(Parser *p, const char *feature)
{
    if (p->ctx->options.hlsl_version < 2021) {
        parser_error(p, p->input->token.span, "%N is a reserved word: %s need -HV 2021",
                     p->input->token.name, feature);
    }
}

/* Joins `operator` and its symbol into one name. */
static int classify_operator_name(Parser *p, SyntaxValue *value)
{
    require_hlsl_2021(p, "overloaded operators");
    Token first = *parser_peek(p, 0);
    TokenKind second = parser_peek(p, 1)->kind;
    const char *spelling;
    if ((first.kind == TOKEN_LEFT_PAREN && second == TOKEN_RIGHT_PAREN) ||
        (first.kind == TOKEN_LEFT_BRACKET && second == TOKEN_RIGHT_BRACKET)) {
        spelling = first.kind == TOKEN_LEFT_PAREN ? "()" : "[]";
        absorb_next_token(p);
    } else if (punctuator_terminals[first.kind].op != OP_NONE || first.kind == TOKEN_ASSIGN ||
               first.kind == TOKEN_COMMA || first.kind == TOKEN_ARROW) {
        spelling = token_spelling(p->ctx, &first);
    } else {
        return TERM_OTHER_OPERATOR;
    }
    absorb_next_token(p);
    p->input->token.name = name_from(p->ctx, text_printf(p->ctx, "operator%s", spelling));
    return classify_name(p, value, false);
}

static int classify_template_keyword(Parser *p, SyntaxValue *value)
{
    require_hlsl_2021(p, "templates");
    Token *next = parser_peek(p, 0);
    if (next->kind == TOKEN_LESS) {
        next->kind = TOKEN_OPEN_ANGLE;
    } else if (next->kind == TOKEN_IDENTIFIER &&
               (p->input->symbol == TERM_DOT || follows_qualifier(p))) {
        queue_take(&p->input->queue, &p->input->token);
        const Keyword *keyword = word_keyword(p->input->token.name);
        if (keyword && keyword->kind == KEYWORD_OPERATOR)
            return classify_operator_name(p, value);
        return classify_name(p, value, true);
    }
    return TERM_TEMPLATE;
}

/* `unsigned` is a type of its own unless one follows. */
static int unsigned_terminal(Parser *p)
{
    const Token *next = parser_peek(p, 0);
    if (next->kind != TOKEN_IDENTIFIER)
        return TERM_UNSIGNED;
    BuiltinNameKind kind = builtin_name(next->name).kind;
    if (kind == BUILTIN_NUMERIC || kind == BUILTIN_VECTOR || kind == BUILTIN_MATRIX)
        return TERM_MODIFIER;
    const Keyword *keyword = word_keyword(next->name);
    if (!keyword || keyword->kind != KEYWORD_MODIFIER)
        return TERM_UNSIGNED;
    next = parser_peek(p, 1);
    bool has_type = next->kind == TOKEN_IDENTIFIER && word_is_builtin_type(next->name);
    return has_type ? TERM_MODIFIER : TERM_UNSIGNED;
}

static int classify_keyword(Parser *p, const Keyword *keyword, SyntaxValue *value)
{
    value->modifiers = keyword->value;
    switch ((KeywordKind)keyword->kind) {
    case KEYWORD_PLAIN: value->flags = (uintptr_t)keyword->value; break;
    case KEYWORD_MODIFIER: break;
    case KEYWORD_CONTEXTUAL:
        if (p->input->symbol == TERM_DOT || p->input->symbol == TERM_STRUCT ||
            !ahead_is_modified_type(p))
            return classify_name(p, value, false);
        break;
    case KEYWORD_BOOL:
        value->expr = ast_expr(p, AST_BOOL, p->input->token.span);
        value->expr->truth = keyword->value != 0;
        break;
    case KEYWORD_THIS: value->expr = ast_expr(p, AST_THIS, p->input->token.span); break;
    case KEYWORD_DECLTYPE:
        value->word = p->input->token.name;
        p->input->pending_uses_before_path = p->input->pending_uses;
        if (parser_peek(p, 0)->kind == TOKEN_LEFT_PAREN)
            parser_peek(p, 0)->kind = TOKEN_OPEN_DECLTYPE;
        break;
    case KEYWORD_OPERATOR: return classify_operator_name(p, value);
    case KEYWORD_SAMPLER_STATE: skip_effect_sampler_state(p); break;
    case KEYWORD_TECHNIQUE:
        if (p->input->place != PLACE_FILE)
            return TERM_RESERVED;
        skip_effect_technique(p);
        break;
    case KEYWORD_TEMPLATE: return classify_template_keyword(p, value);
    case KEYWORD_UNSIGNED: return unsigned_terminal(p);
    }
    return keyword->symbol;
}

/* Whether the token after a name may make it a template or a qualifier. */
static bool may_extend_name(const Token *next)
{
    return next->kind == TOKEN_LESS || next->kind == TOKEN_SCOPE;
}

/* Most words are plain names or built-in types that no scope has a say in. Returns NO_TERMINAL for
 * the others, and where it would need a `next` token that is NULL. */
static inline int plain_word_terminal(const ParserInput *input, const Token *next)
{
    const Name *name = input->token.name;
    if (name->may_name_type || input->symbol >= TERM_QUALIFIER)
        return NO_TERMINAL;
    if (name->parser_word == WORD_CLASS_ORDINARY)
        return next && !may_extend_name(next) ? TERM_IDENTIFIER : NO_TERMINAL;
    return name->parser_word == WORD_CLASS_TYPE && input->symbol != TERM_DOT ? TERM_TYPE_NAME
                                                                             : NO_TERMINAL;
}

static NOINLINE int classify_word(Parser *p, SyntaxValue *value)
{
    Name *name = p->input->token.name;
    uint32_t word = word_class(name);
    if (word >= WORD_CLASS_FIRST_KEYWORD)
        return classify_keyword(p, word_keyword(name), value);
    int symbol =
        plain_word_terminal(p->input, word == WORD_CLASS_ORDINARY ? parser_peek(p, 0) : NULL);
    return symbol != NO_TERMINAL ? symbol : classify_name(p, value, false);
}

/* Literals and punctuation */

/* Joins those that stand side by side. */
static NOINLINE int classify_strings(Parser *p, SyntaxValue *value)
{
    const char *string = literal_string(p->ctx, &p->input->token);
    if (parser_peek(p, 0)->kind == TOKEN_STRING) {
        Text joined = {0};
        text_append_string(p->ctx, &joined, string);
        for (; parser_peek(p, 0)->kind == TOKEN_STRING; absorb_next_token(p))
            text_append_string(p->ctx, &joined, literal_string(p->ctx, parser_peek(p, 0)));
        string = text_finish(p->ctx, &joined);
    }
    value->expr = ast_expr(p, AST_STRING, p->input->token.span);
    value->expr->string = string;
    return TERM_LITERAL;
}

static bool bracket_is_angle(BracketKind kind)
{
    return kind == BRACKET_ARGUMENTS || kind == BRACKET_PARAMETERS;
}

/* Whether a token that starts with `>` closes a template. `>>` does only if it closes two. */
static bool closes_angle(const Parser *p)
{
    if (!bracket_is_angle(bracket_kind_at(p, 0)))
        return false;
    return p->input->token.kind != TOKEN_SHIFT_RIGHT || bracket_is_angle(bracket_kind_at(p, 1));
}

static NOINLINE int close_angle(Parser *p)
{
    Token *token = &p->input->token;
    if (token->kind == TOKEN_SHIFT_RIGHT) {
        token->kind = TOKEN_GREATER;
        Token rest = *token;
        token->span.end = ++rest.span.begin;
        queue_put_back(&p->input->queue, rest);
    }
    Bracket bracket = p->brackets.items[--p->brackets.count];
    if (bracket.kind == BRACKET_PARAMETERS || parser_peek(p, 0)->kind != TOKEN_SCOPE)
        return TERM_CLOSE_ANGLE;
    queue_skip(&p->input->queue, 1);
    p->input->pending_uses_before_path = bracket.pending_uses_before_path;
    return TERM_CLOSE_QUALIFIER;
}

/* Takes a `}` or the end of the input. */
static NOINLINE int close_brace(Parser *p)
{
    bool is_end = p->input->token.kind == TOKEN_END;
    bracket_close_to_brace(p);
    if (p->brackets.count > p->input->bracket_floor) {
        const Bracket *brace = &p->brackets.items[--p->brackets.count];
        if (UNLIKELY(is_end))
            parser_report_unclosed_brace(p, brace->span);
    } else if (is_end) {
        return TERM_END;
    }
    p->input->statement_ends++;
    return TERM_RIGHT_BRACE;
}

const Braces *parser_skip_braces(Parser *p)
{
    ParserInput *input = p->input;
    assert(input->symbol == TERM_LEFT_BRACE);
    Span unclosed = NO_SPAN;
    const Braces *braces =
        queue_skip_braces(&input->queue, &input->token, &p->saved_tokens, &unclosed);
    queue_take(&input->queue, &input->token);
    input->symbol = TERM_RIGHT_BRACE;
    input->statement_ends++;
    p->brackets.count--;
    if (unclosed.begin)
        parser_report_unclosed_brace(p, unclosed);
    return braces;
}

static NOINLINE int classify_number(Parser *p, SyntaxValue *value)
{
    const Token *token = &p->input->token;
    value->expr = ast_expr(p, AST_NUMBER, token->span);
    value->expr->number = literal_number(p->ctx, token);
    if (UNLIKELY(token->kind == TOKEN_CHARACTER) && p->ctx->options.hlsl_version > 2021)
        value->expr->number.kind = NUMBER_UNSIGNED;
    return TERM_LITERAL;
}

static NOINLINE int open_bracket(Parser *p, BracketKind kind, int symbol)
{
    bracket_open(p, kind);
    return symbol;
}

/* Each call here comes last, so that the common tokens pay for no stack frame. */
static NOINLINE int classify_token(Parser *p, ParserInput *input)
{
    Token *token = &input->token;
    SyntaxValue *value = &input->value;
    switch (token->kind) {
    case TOKEN_IDENTIFIER: {
        value->word = token->name;
        int symbol = plain_word_terminal(input, queue_next_saved(&input->queue));
        return symbol != NO_TERMINAL ? symbol : classify_word(p, value);
    }
    case TOKEN_NUMBER:
    case TOKEN_CHARACTER: return classify_number(p, value);
    case TOKEN_STRING: return classify_strings(p, value);
    case TOKEN_LEFT_PAREN: return open_bracket(p, BRACKET_PAREN, TERM_LEFT_PAREN);
    case TOKEN_OPEN_DECLTYPE:
        token->kind = TOKEN_LEFT_PAREN;
        return open_bracket(p, BRACKET_DECLTYPE, TERM_OPEN_ANGLE);
    case TOKEN_RIGHT_PAREN:
        if (UNLIKELY(bracket_kind_at(p, 0) == BRACKET_DECLTYPE))
            return close_angle(p);
        bracket_close(p, BRACKET_PAREN);
        return TERM_RIGHT_PAREN;
    case TOKEN_LEFT_BRACKET: return open_bracket(p, BRACKET_SQUARE, TERM_LEFT_BRACKET);
    case TOKEN_RIGHT_BRACKET: bracket_close(p, BRACKET_SQUARE); return TERM_RIGHT_BRACKET;
    case TOKEN_LEFT_BRACE:
        input->statement_ends++;
        return open_bracket(p, BRACKET_BRACE, TERM_LEFT_BRACE);
    case TOKEN_RIGHT_BRACE:
    case TOKEN_END: return close_brace(p);
    case TOKEN_SEMICOLON:
        bracket_close_to_brace(p);
        p->input->statement_ends++;
        return TERM_SEMICOLON;
    case TOKEN_SCOPE:
        p->input->pending_uses_before_path = p->input->pending_uses;
        return TERM_SCOPE;
    case TOKEN_OPEN_ANGLE:
        token->kind = TOKEN_LESS;
        return open_bracket(p,
                            input->symbol == TERM_TEMPLATE ? BRACKET_PARAMETERS : BRACKET_ARGUMENTS,
                            TERM_OPEN_ANGLE);
    case TOKEN_GREATER:
    case TOKEN_SHIFT_RIGHT:
        if (closes_angle(p))
            return close_angle(p);
        break;
    default: break;
    }
    value->op = punctuator_terminals[token->kind].op;
    return punctuator_terminals[token->kind].symbol;
}

/* Apart from parser_next_symbol, as it calls the preprocessor and so needs a stack frame. */
static NOINLINE int classify_queued_token(Parser *p, ParserInput *input)
{
    queue_take(&input->queue, &input->token);
    return classify_token(p, input);
}

int parser_next_symbol(Parser *p)
{
    ParserInput *input = p->input;
    input->previous_span = input->token.span;
    input->has_lookahead = true;
    if (!queue_next_saved(&input->queue))
        return classify_queued_token(p, input);
    queue_take(&input->queue, &input->token);
    return classify_token(p, input);
}
