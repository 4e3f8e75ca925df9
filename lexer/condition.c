/* The expression of #if and #elif, in 64-bit arithmetic. */
#include "lexer/literal.h"
#include "lexer/state.h"

typedef struct ConditionValue {
    uint64_t bits;
    bool is_unsigned;
} ConditionValue;

typedef struct ConditionReader {
    Preprocessor *pp;
    Token token;
    bool has_failed;
    /* Enough to recognise `!defined(NAME)`. */
    uint32_t operator_count;
    Name *tested_name;
} ConditionReader;

enum { CONDITION_COMMA_LEVEL = 1, CONDITION_CHOICE_LEVEL };

static const uint8_t condition_levels[TOKEN_KIND_COUNT] = {
    [TOKEN_COMMA] = CONDITION_COMMA_LEVEL,
    [TOKEN_QUESTION] = CONDITION_CHOICE_LEVEL,
    [TOKEN_OR] = 3,
    [TOKEN_AND] = 4,
    [TOKEN_PIPE] = 5,
    [TOKEN_CARET] = 6,
    [TOKEN_AMPERSAND] = 7,
    [TOKEN_EQUAL] = 8,
    [TOKEN_NOT_EQUAL] = 8,
    [TOKEN_LESS] = 9,
    [TOKEN_GREATER] = 9,
    [TOKEN_LESS_EQUAL] = 9,
    [TOKEN_GREATER_EQUAL] = 9,
    [TOKEN_SHIFT_LEFT] = 10,
    [TOKEN_SHIFT_RIGHT] = 10,
    [TOKEN_PLUS] = 11,
    [TOKEN_MINUS] = 11,
    [TOKEN_STAR] = 12,
    [TOKEN_SLASH] = 12,
    [TOKEN_PERCENT] = 12,
};

static ConditionValue read_condition(ConditionReader *reader, uint32_t level, bool is_evaluated);

static ConditionValue condition_truth(bool truth)
{
    return (ConditionValue){truth, false};
}

/* After an error the line seems to end, so every caller returns. */
static void advance_condition(ConditionReader *reader)
{
    if (reader->has_failed)
        reader->token.kind = TOKEN_END;
    else
        pp_read_expanded(reader->pp, &reader->token);
}

static void expect_in_condition(ConditionReader *reader, TokenKind kind, const char *wanted)
{
    if (reader->token.kind != kind && !reader->has_failed) {
        pp_expected(reader->pp, wanted, &reader->token);
        reader->has_failed = true;
    }
}

/* Stops on the operator's last token. */
static bool read_defined_operator(ConditionReader *reader)
{
    Token *token = &reader->token;
    pp_read(reader->pp, token);
    bool has_parentheses = token->kind == TOKEN_LEFT_PAREN;
    if (has_parentheses)
        pp_read(reader->pp, token);
    expect_in_condition(reader, TOKEN_IDENTIFIER, "a macro name after 'defined'");
    if (reader->has_failed)
        return false;
    reader->tested_name = token->name;
    bool is_defined = pp_is_defined(reader->pp, token);
    if (has_parentheses) {
        pp_read(reader->pp, token);
        expect_in_condition(reader, TOKEN_RIGHT_PAREN, "')'");
    }
    return is_defined;
}

static ConditionValue read_condition_word(ConditionReader *reader)
{
    Token word = reader->token;
    bool truth =
        name_is(word.name, "defined") ? read_defined_operator(reader) : name_is(word.name, "true");
    advance_condition(reader);
    if (reader->token.kind == TOKEN_LEFT_PAREN && !name_is(word.name, "defined")) {
        diag_error(reader->pp->ctx, word.span, DIAG_BAD_DIRECTIVE,
                   "%N is called, but no macro with parameters has that name", word.name);
        reader->has_failed = true;
    }
    return condition_truth(truth);
}

static ConditionValue read_condition_number(ConditionReader *reader)
{
    Number number = literal_number(reader->pp->ctx, &reader->token);
    if (number.kind >= NUMBER_REAL)
        expect_in_condition(reader, TOKEN_END, "an integer");
    advance_condition(reader);
    bool is_unsigned = number.kind == NUMBER_UNSIGNED || number.kind == NUMBER_UNSIGNED_LONG ||
                       number.kind == NUMBER_UNSIGNED_LONG_LONG;
    return (ConditionValue){number.integer, is_unsigned || number.integer > INT64_MAX};
}

static ConditionValue read_condition_operand(ConditionReader *reader, bool is_evaluated)
{
    context_check_stack(reader->pp->ctx, reader->token.span);
    TokenKind kind = (TokenKind)reader->token.kind;
    ConditionValue value = {0};
    switch (kind) {
    case TOKEN_IDENTIFIER: return read_condition_word(reader);
    case TOKEN_NUMBER:
    case TOKEN_CHARACTER: return read_condition_number(reader);
    case TOKEN_LEFT_PAREN:
        advance_condition(reader);
        value = read_condition(reader, CONDITION_COMMA_LEVEL, is_evaluated);
        expect_in_condition(reader, TOKEN_RIGHT_PAREN, "an operator or ')'");
        advance_condition(reader);
        return value;
    case TOKEN_PLUS:
    case TOKEN_MINUS:
    case TOKEN_TILDE:
    case TOKEN_BANG:
        reader->operator_count++;
        advance_condition(reader);
        value = read_condition_operand(reader, is_evaluated);
        if (kind == TOKEN_BANG)
            return condition_truth(!value.bits);
        if (kind != TOKEN_PLUS)
            value.bits = ~value.bits + (kind == TOKEN_MINUS);
        return value;
    default: expect_in_condition(reader, TOKEN_NUMBER, "a value"); return value;
    }
}

static uint64_t divide_in_condition(TokenKind kind, uint64_t a, uint64_t b, bool is_unsigned)
{
    bool a_is_negative = !is_unsigned && a > INT64_MAX,
         b_is_negative = !is_unsigned && b > INT64_MAX;
    a = a_is_negative ? 0 - a : a;
    b = b_is_negative ? 0 - b : b;
    if (kind == TOKEN_PERCENT)
        return a_is_negative ? 0 - a % b : a % b;
    return a_is_negative != b_is_negative ? 0 - a / b : a / b;
}

static ConditionValue combine_in_condition(TokenKind kind, ConditionValue left,
                                           ConditionValue right)
{
    bool is_unsigned = left.is_unsigned || right.is_unsigned;
    uint64_t a = left.bits, b = right.bits;
    uint64_t bias = is_unsigned ? 0 : (uint64_t)1 << 63; /* orders signed values as unsigned */
    uint64_t sign = !left.is_unsigned && a > INT64_MAX ? UINT64_MAX : 0;
    switch (kind) {
    case TOKEN_OR: return condition_truth(a || b);
    case TOKEN_AND: return condition_truth(a && b);
    case TOKEN_EQUAL: return condition_truth(a == b);
    case TOKEN_NOT_EQUAL: return condition_truth(a != b);
    case TOKEN_LESS: return condition_truth((a ^ bias) < (b ^ bias));
    case TOKEN_GREATER: return condition_truth((a ^ bias) > (b ^ bias));
    case TOKEN_LESS_EQUAL: return condition_truth((a ^ bias) <= (b ^ bias));
    case TOKEN_GREATER_EQUAL: return condition_truth((a ^ bias) >= (b ^ bias));
    case TOKEN_SHIFT_LEFT: return (ConditionValue){b < 64 ? a << b : 0, left.is_unsigned};
    case TOKEN_SHIFT_RIGHT:
        return (ConditionValue){(a ^ sign) >> (b < 64 ? b : 63) ^ sign, left.is_unsigned};
    case TOKEN_PIPE: return (ConditionValue){a | b, is_unsigned};
    case TOKEN_CARET: return (ConditionValue){a ^ b, is_unsigned};
    case TOKEN_AMPERSAND: return (ConditionValue){a & b, is_unsigned};
    case TOKEN_PLUS: return (ConditionValue){a + b, is_unsigned};
    case TOKEN_MINUS: return (ConditionValue){a - b, is_unsigned};
    case TOKEN_STAR: return (ConditionValue){a * b, is_unsigned};
    case TOKEN_SLASH:
    case TOKEN_PERCENT:
        return (ConditionValue){b ? divide_in_condition(kind, a, b, is_unsigned) : 0, is_unsigned};
    default: return right;
    }
}

/* Starts after the '?'. */
static ConditionValue read_condition_choice(ConditionReader *reader, bool truth, bool is_evaluated)
{
    ConditionValue first = read_condition(reader, CONDITION_COMMA_LEVEL, is_evaluated && truth);
    expect_in_condition(reader, TOKEN_COLON, "':'");
    advance_condition(reader);
    ConditionValue second = read_condition(reader, CONDITION_CHOICE_LEVEL, is_evaluated && !truth);
    return (ConditionValue){truth ? first.bits : second.bits,
                            first.is_unsigned || second.is_unsigned};
}

static ConditionValue read_condition(ConditionReader *reader, uint32_t level, bool is_evaluated)
{
    ConditionValue left = read_condition_operand(reader, is_evaluated);
    while (condition_levels[reader->token.kind] >= level) {
        TokenKind kind = (TokenKind)reader->token.kind;
        Span span = reader->token.span;
        reader->operator_count++;
        advance_condition(reader);
        if (kind == TOKEN_QUESTION) {
            left = read_condition_choice(reader, left.bits != 0, is_evaluated);
            continue;
        }
        bool is_decided = (kind == TOKEN_AND && !left.bits) || (kind == TOKEN_OR && left.bits);
        ConditionValue right =
            read_condition(reader, condition_levels[kind] + 1U, is_evaluated && !is_decided);
        if ((kind == TOKEN_SLASH || kind == TOKEN_PERCENT) && !right.bits && is_evaluated &&
            !reader->has_failed) {
            diag_error(reader->pp->ctx, span, DIAG_BAD_DIRECTIVE,
                       "division by zero in a condition");
            reader->has_failed = true;
        }
        left = combine_in_condition(kind, left, right);
    }
    return left;
}

bool pp_evaluate_condition(Preprocessor *pp, Name **guard)
{
    ConditionReader reader = {.pp = pp};
    uint32_t cost_before = pp->expansion_cost;
    advance_condition(&reader);
    bool is_negation = reader.token.kind == TOKEN_BANG;
    ConditionValue value = read_condition(&reader, CONDITION_COMMA_LEVEL, true);
    expect_in_condition(&reader, TOKEN_END, "an operator or the end of the line");
    if (reader.has_failed)
        return false;
    if (is_negation && reader.operator_count == 1 && pp->expansion_cost == cost_before)
        *guard = reader.tested_name;
    return value.bits != 0;
}
