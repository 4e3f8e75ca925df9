/* #if and its kin: choosing a group, skipping the others, and noticing include guards. */
#include "lexer/state.h"
#include "lexer/trivia.h"

static bool opens_conditional(DirectiveWord word)
{
    return word == DIRECTIVE_IF || word == DIRECTIVE_IFDEF || word == DIRECTIVE_IFNDEF;
}

/* Skips to the #elif, #else or #endif that ends the group, or returns DIRECTIVE_UNKNOWN. */
static DirectiveWord find_group_end(Preprocessor *pp, Span *span)
{
    Scanner *scanner = &pp->scanner;
    for (uint32_t depth = 0;;) {
        const char *hash = trivia_find_directive(scanner);
        *span = scanner_span(scanner, hash, hash);
        scanner->cursor = hash;
        if (hash == scanner->end)
            return DIRECTIVE_UNKNOWN;
        Token token;
        scanner->cursor++;
        scanner_next(scanner, &token);
        span->end = token.span.end;
        DirectiveWord word = pp_directive_word(pp, &token);
        if (!depth && (word == DIRECTIVE_ELIF || word == DIRECTIVE_ELSE || word == DIRECTIVE_ENDIF))
            return word;
        depth = depth + opens_conditional(word) - (word == DIRECTIVE_ENDIF);
    }
}

static DirectiveWord skip_group(Preprocessor *pp, Span *span)
{
    pp_skip_rest_of_directive(pp);
    Span start = scanner_span(&pp->scanner, pp->scanner.cursor, pp->scanner.cursor);
    DirectiveWord word = find_group_end(pp, span);
    if (pp->record)
        ARRAY_PUSH_IN(pp->ctx, pp->record->arena, &pp->record->skipped_regions,
                      (Span){start.begin, span->begin});
    return word;
}

static bool test_macro_defined(Preprocessor *pp, DirectiveWord word, Name **guard)
{
    Token name;
    scanner_next(&pp->scanner, &name);
    if (name.kind != TOKEN_IDENTIFIER) {
        pp_expected(pp, "a macro name", &name);
        return false;
    }
    pp_end_directive(pp, word);
    if (word == DIRECTIVE_IFNDEF)
        *guard = name.name;
    return pp_is_defined(pp, &name) == (word == DIRECTIVE_IFDEF);
}

/* These three return whether the text that follows is read. */

static bool open_conditional(Preprocessor *pp, DirectiveWord word, Span span)
{
    OpenConditional conditional = {.opening = span};
    conditional.is_taken = word == DIRECTIVE_IF ? pp_evaluate_condition(pp, &conditional.guard)
                                                : test_macro_defined(pp, word, &conditional.guard);
    if (pp->scanner.text + (span.begin - pp->scanner.begin) != pp->scanner.first_token)
        conditional.guard = NULL;
    ARRAY_PUSH(pp->ctx, &pp->conditionals, conditional);
    return conditional.is_taken;
}

static bool continue_conditional(Preprocessor *pp, DirectiveWord word, Span span)
{
    OpenConditional *conditional = &ARRAY_LAST(&pp->conditionals);
    conditional->guard = NULL;
    if (conditional->has_else) {
        Diag *diag = diag_error(pp->ctx, span, DIAG_BAD_DIRECTIVE,
                                "expected #endif after #else, found #%s", pp_directive_name(word));
        diag_note(pp->ctx, diag, conditional->opening, "the conditional starts here");
    }
    if (word == DIRECTIVE_ELSE) {
        conditional->has_else = true;
        pp_end_directive(pp, word);
    }
    if (conditional->is_taken)
        return false;
    Name *guard;
    conditional->is_taken = word == DIRECTIVE_ELSE || pp_evaluate_condition(pp, &guard);
    return conditional->is_taken;
}

static bool close_conditional(Preprocessor *pp)
{
    Name *guard = pp->conditionals.items[--pp->conditionals.count].guard;
    pp_end_directive(pp, DIRECTIVE_ENDIF);
    if (guard) {
        Scanner rest = pp->scanner;
        rest.in_directive = false;
        if (trivia_skip(&rest) == rest.end)
            ARRAY_LAST(&pp->files).header->guard = pp->stretch.guard = guard;
    }
    return true;
}

void pp_conditional(Preprocessor *pp, DirectiveWord word, Span span)
{
    if (!opens_conditional(word) &&
        pp->conditionals.count == ARRAY_LAST(&pp->files).outer_conditionals) {
        diag_error(pp->ctx, span, DIAG_BAD_DIRECTIVE, "#%s without #if", pp_directive_name(word));
        return;
    }
    for (; word != DIRECTIVE_UNKNOWN; word = skip_group(pp, &span)) {
        if (opens_conditional(word)   ? open_conditional(pp, word, span)
            : word == DIRECTIVE_ENDIF ? close_conditional(pp)
                                      : continue_conditional(pp, word, span))
            return;
    }
}
