/* The edits that turn a vector `?:`, `&&` or `||` into `select`, `and` or `or`. They touch only
 * punctuation and the blanks before it, so the edits of nested operators never overlap. */
#include "sema/expr/internal.h"

/* An expansion owns one offset beyond its body, for the end of its last token. */
static bool is_end_of_expansion(const Context *ctx, const Expansion *expansion, uint32_t offset)
{
    return offset + 1 >= ctx->sources.next_offset ||
           source_expansion_at(ctx, offset + 1) != expansion;
}

/* Follows an operand out of macros until it is spelt in `home`, where the operator is. It must
 * start and end with each macro that it leaves, or an edit would take in more than the operand. */
static bool move_to_expansion(const Context *ctx, const Expansion *home, Span *span)
{
    for (const Expansion *at; (at = source_expansion_at(ctx, span->begin)) != home;) {
        if (!at || span->begin != at->begin)
            return false;
        span->begin = at->use.begin;
    }
    for (const Expansion *at; (at = source_expansion_at(ctx, span->end - 1)) != home;) {
        if (!at || !is_end_of_expansion(ctx, at, span->end))
            return false;
        span->end = at->use.end;
    }
    return span->begin < span->end;
}

/* Returns the next character outside blanks and comments, or `end`. */
static const char *skip_to_code(const char *text, const char *end)
{
    while (text < end) {
        if (text[0] == '/' && text[1] == '/') {
            text += strcspn(text, "\r\n");
        } else if (text[0] == '/' && text[1] == '*') {
            const char *close = strstr(text + 2, "*/");
            text = close ? close + 2 : end;
        } else if (strchr(" \t\r\n\\", *text)) {
            text++;
        } else {
            return text;
        }
    }
    return end;
}

/* An operand that starts or ends inside a macro's arguments leaves a parenthesis unmatched. */
static bool is_spelt_whole(const Context *ctx, Span operand)
{
    FileRange range = source_spelling(ctx, operand);
    if (!range.file)
        return false;
    const char *end = range.file->text + range.end;
    int depth = 0;
    for (const char *at = range.file->text + range.begin;
         depth >= 0 && (at = skip_to_code(at, end)) < end; at++)
        depth += (*at == '(') - (*at == ')');
    return depth == 0;
}

/* Finds the operator that is all the code between two operands, with the blanks before it. */
static bool find_separator(const Context *ctx, Span before, Span after, const char *spelling,
                           Span *separator)
{
    FileRange gap = source_spelling(ctx, (Span){before.end, after.begin});
    if (before.end >= after.begin || !gap.file)
        return false;
    const char *begin = gap.file->text + gap.begin;
    const char *end = gap.file->text + gap.end;
    const char *token = skip_to_code(begin, end);
    size_t length = strlen(spelling);
    if (token == end || strncmp(token, spelling, length) != 0 ||
        skip_to_code(token + length, end) != end)
        return false;
    uint32_t offset = before.end + (uint32_t)(token - begin);
    bool follows_blanks = begin + strspn(begin, " \t") == token;
    *separator = (Span){follows_blanks ? before.end : offset, offset + (uint32_t)length};
    return true;
}

void add_call_rewrite(Context *ctx, Diag *diag, const AstExpr *syntax, const char *opening)
{
    bool is_conditional = syntax->kind == AST_CONDITIONAL;
    uint32_t last = is_conditional ? 2 : 1;
    const char *spellings[] = {is_conditional ? "?" : operator_spelling(syntax->op), ":"};
    Span operands[] = {syntax->left->span, syntax->right->span,
                       is_conditional ? syntax->otherwise->span : NO_SPAN};
    Span separators[2];
    const Expansion *home = source_expansion_at(ctx, syntax->operator_span.begin);
    for (uint32_t i = 0; i <= last; i++) {
        if (!diag || !move_to_expansion(ctx, home, &operands[i]) ||
            !is_spelt_whole(ctx, operands[i]) ||
            (i && !find_separator(ctx, operands[i - 1], operands[i], spellings[i - 1],
                                  &separators[i - 1])))
            return;
    }
    bool has_comma = syntax->right->kind == AST_BINARY && syntax->right->op == OP_COMMA;
    diag_edit(ctx, diag, (Span){operands[0].begin, operands[0].begin}, opening);
    diag_edit(ctx, diag, separators[0], has_comma ? ", (" : ",");
    if (is_conditional)
        diag_edit(ctx, diag, separators[1], has_comma ? ")," : ",");
    diag_edit(ctx, diag, (Span){operands[last].end, operands[last].end}, ")");
}
