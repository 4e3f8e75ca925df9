/* Macro calls: reading arguments, substituting them, and the # and ## operators. */
#include "lexer/state.h"
#include "lexer/trivia.h"

typedef struct MacroCall {
    Macro *macro;
    Span span;
    uint32_t shift;          /* from the body's offsets to this expansion's */
    uint32_t first_argument; /* in pp->arguments */
    TokenBuffer *written, *expanded;
    bool omits_variadic_argument; /* as in F(a), but not F(a,) */
} MacroCall;

typedef struct TokenRun {
    const Token *items;
    uint32_t count;
} TokenRun;

/* A token or an empty argument costs one. What stays in memory costs more: the record of an
 * expansion, the text that # and ## make, and the tokens of a very long result. */
enum { COST_OF_EXPANSION = 24, COST_OF_STRINGIFIED_BYTE = 8, COST_OF_PASTED_BYTE = 2 };
enum { LONG_RESULT = 1 << 16, COST_OF_TOKEN_IN_LONG_RESULT = 9 };

static void charge_expansion(Preprocessor *pp, uint64_t cost)
{
    if (UNLIKELY(pp->expansion_cost + cost > LIMIT_MACRO_TOKENS))
        diag_fatal(pp->ctx, pp->ctx->progress, DIAG_LIMIT, "macros expand to more than %d tokens",
                   LIMIT_MACRO_TOKENS);
    pp->expansion_cost += (uint32_t)cost;
}

static bool left_paren_is_next(Preprocessor *pp)
{
    for (uint32_t i = pp->frames.count; i--;) {
        const TokenFrame *frame = &pp->frames.items[i];
        if (frame->next != frame->end)
            return frame->next->kind == TOKEN_LEFT_PAREN;
        if (!frame->macro)
            return false;
    }
    return *pp->scanner.cursor == '(' || *trivia_skip(&pp->scanner) == '(';
}

static bool check_macro_argument_count(Preprocessor *pp, MacroCall *call)
{
    const Macro *macro = call->macro;
    uint32_t count = pp->arguments.count - call->first_argument;
    if (macro->is_variadic && count + 1 == macro->parameter_count) {
        ARRAY_PUSH(pp->ctx, &pp->arguments, (MacroArgument){0});
        call->omits_variadic_argument = true;
        return true;
    }
    if (count == macro->parameter_count ||
        (count == 1 && !macro->parameter_count && !call->written->tokens.count))
        return true;
    uint32_t wanted = (uint32_t)macro->parameter_count - macro->is_variadic;
    Diag *diag = diag_error(
        pp->ctx, call->span, DIAG_BAD_MACRO, "macro %N takes %s%u argument%s, but is given %u",
        macro->name, macro->is_variadic ? "at least " : "", wanted, wanted == 1 ? "" : "s", count);
    diag_note(pp->ctx, diag, macro->name_span, "%N is defined here", macro->name);
    return false;
}

/* Reads from the '(' to its ')'. */
static bool read_macro_arguments(Preprocessor *pp, MacroCall *call)
{
    const Macro *macro = call->macro;
    TokenList *tokens = &call->written->tokens;
    uint32_t depth = 0, begin = 0, outer_file_depth = pp->call_file_depth;
    pp->call_file_depth = pp->files.count;
    Token token;
    pp_read(pp, &token);
    for (pp_read(pp, &token); token.kind != TOKEN_END; pp_read(pp, &token)) {
        bool is_last = token.kind == TOKEN_RIGHT_PAREN;
        bool takes_commas = macro->is_variadic && pp->arguments.count - call->first_argument + 1 ==
                                                      macro->parameter_count;
        if (!depth && (is_last || (token.kind == TOKEN_COMMA && !takes_commas))) {
            ARRAY_PUSH(pp->ctx, &pp->arguments,
                       (MacroArgument){.begin = begin, .end = tokens->count});
            begin = tokens->count;
            if (is_last)
                break;
            continue;
        }
        depth = depth + (token.kind == TOKEN_LEFT_PAREN) - is_last;
        token.flags &= (uint8_t)~TOKEN_FLAG_LINE_START;
        ARRAY_PUSH(pp->ctx, tokens, token);
    }
    pp->call_file_depth = outer_file_depth;
    charge_expansion(pp, tokens->count);
    if (token.kind == TOKEN_END) {
        diag_error(pp->ctx, call->span, DIAG_BAD_MACRO,
                   "the arguments of macro %N have no closing ')'", macro->name);
        return false;
    }
    call->span.end = token.span.end;
    return check_macro_argument_count(pp, call);
}

static TokenRun token_run(const TokenBuffer *buffer, uint32_t begin, uint32_t end)
{
    return buffer->tokens.items ? (TokenRun){buffer->tokens.items + begin, end - begin}
                                : (TokenRun){0};
}

static TokenRun written_argument(const Preprocessor *pp, const MacroCall *call, uint32_t index)
{
    const MacroArgument *argument = &pp->arguments.items[call->first_argument + index];
    return token_run(call->written, argument->begin, argument->end);
}

static bool run_names_macro(Preprocessor *pp, TokenRun run)
{
    for (uint32_t i = 0; i < run.count; i++) {
        if (run.items[i].kind == TOKEN_IDENTIFIER && pp_macro(pp, run.items[i].name))
            return true;
    }
    return false;
}

static void expand_run(Preprocessor *pp, TokenRun run, TokenList *output)
{
    context_check_stack(pp->ctx, run.items->span);
    pp_push_frame(pp, (TokenFrame){.next = run.items, .end = run.items + run.count});
    pp->argument_depth++;
    Token token;
    for (pp_read_expanded(pp, &token); token.kind != TOKEN_END; pp_read_expanded(pp, &token))
        ARRAY_PUSH(pp->ctx, output, token);
    pp->argument_depth--;
    pp_pop_frame(pp);
}

static TokenRun expanded_argument(Preprocessor *pp, const MacroCall *call, uint32_t index)
{
    TokenRun written = written_argument(pp, call, index);
    MacroArgument argument = pp->arguments.items[call->first_argument + index];
    if (argument.state == ARGUMENT_UNEXAMINED) {
        argument.state = ARGUMENT_WITHOUT_MACROS;
        if (run_names_macro(pp, written)) {
            argument.state = ARGUMENT_EXPANDED;
            argument.expanded_begin = call->expanded->tokens.count;
            expand_run(pp, written, &call->expanded->tokens);
            argument.expanded_end = call->expanded->tokens.count;
        }
        pp->arguments.items[call->first_argument + index] = argument;
    }
    if (argument.state == ARGUMENT_WITHOUT_MACROS)
        return written;
    return token_run(call->expanded, argument.expanded_begin, argument.expanded_end);
}

static void append_escaped_bytes(Context *ctx, Text *text, const char *bytes, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] == '"' || bytes[i] == '\\')
            ARRAY_PUSH(ctx, text, '\\');
        ARRAY_PUSH(ctx, text, bytes[i]);
    }
}

static void open_scratch_string(Preprocessor *pp)
{
    pp->scratch.count = 0;
    ARRAY_PUSH(pp->ctx, &pp->scratch, '"');
}

static void close_scratch_string(Preprocessor *pp, Token *token)
{
    ARRAY_PUSH(pp->ctx, &pp->scratch, '"');
    charge_expansion(pp, (uint64_t)pp->scratch.count * COST_OF_STRINGIFIED_BYTE);
    token->kind = TOKEN_STRING;
    token->length = pp->scratch.count;
    token->text = name_intern(pp->ctx, pp->scratch.items, pp->scratch.count)->text;
}

void pp_quote(Preprocessor *pp, const char *bytes, size_t length, Token *token)
{
    open_scratch_string(pp);
    append_escaped_bytes(pp->ctx, &pp->scratch, bytes, length);
    close_scratch_string(pp, token);
}

static void stringify_run(Preprocessor *pp, TokenRun run, Token *string)
{
    open_scratch_string(pp);
    for (uint32_t i = 0; i < run.count; i++) {
        const Token *token = &run.items[i];
        if (i && (token->flags & TOKEN_FLAG_SPACE))
            ARRAY_PUSH(pp->ctx, &pp->scratch, ' ');
        if (token->kind == TOKEN_STRING || token->kind == TOKEN_CHARACTER)
            append_escaped_bytes(pp->ctx, &pp->scratch, token->text, token->length);
        else
            text_append(pp->ctx, &pp->scratch, token_bytes(token), token->length);
    }
    close_scratch_string(pp, string);
}

/* Replaces `left` with the two joined, if they make one token. */
static bool paste_tokens(Preprocessor *pp, Token *left, const Token *right, Span span)
{
    Context *ctx = pp->ctx;
    pp->scratch.count = 0;
    text_append(ctx, &pp->scratch, token_bytes(left), left->length);
    text_append(ctx, &pp->scratch, token_bytes(right), right->length);
    charge_expansion(pp, (uint64_t)pp->scratch.count * COST_OF_PASTED_BYTE);
    Scanner scanner = scanner_on_text(ctx, &pp->scratch);
    Token joined;
    scanner_next(&scanner, &joined);
    if (joined.length != pp->scratch.count || joined.kind == TOKEN_OTHER) {
        diag_error(ctx, span, DIAG_BAD_MACRO, "'##' gives '%s', which is not one token",
                   pp->scratch.items);
        return false;
    }
    if (joined.kind != TOKEN_IDENTIFIER)
        joined.text = name_intern(ctx, joined.text, joined.length)->text;
    joined.flags = left->flags & TOKEN_FLAG_SPACE;
    joined.span = span;
    *left = joined;
    return true;
}

/* What a token of the body stands for. A single new token is stored in `made`. */
static TokenRun body_token_value(Preprocessor *pp, const MacroCall *call, const Token *item,
                                 bool is_pasted, Token *made)
{
    *made = *item;
    made->flags = 0;
    made->span = (Span){item->span.begin + call->shift, item->span.end + call->shift};
    if (item->flags & TOKEN_FLAG_STRINGIFY)
        stringify_run(pp, written_argument(pp, call, item->length), made);
    else if ((item->flags & TOKEN_FLAG_PARAMETER) && is_pasted &&
             !pp->ctx->options.legacy_macro_expansion)
        return written_argument(pp, call, item->length);
    else if (item->flags & TOKEN_FLAG_PARAMETER)
        return expanded_argument(pp, call, item->length);
    return (TokenRun){made, 1};
}

/* In `, ## __VA_ARGS__` nothing is pasted, and the comma goes if there are no arguments. */
static bool follows_optional_comma(const Macro *macro, const Token *item)
{
    return macro->is_variadic && item[-1].kind == TOKEN_COMMA &&
           (item->flags & (TOKEN_FLAG_PARAMETER | TOKEN_FLAG_STRINGIFY)) == TOKEN_FLAG_PARAMETER &&
           item->length + 1 == macro->parameter_count;
}

static void substitute_arguments(Preprocessor *pp, const MacroCall *call, TokenList *output)
{
    const Macro *macro = call->macro;
    uint32_t operand_begin = 0; /* where the output of the current chain of ## starts */
    uint8_t space = 0;          /* waits for a token to carry it */
    for (uint32_t i = 0; i < macro->body_length; i++) {
        const Token *item = &macro->body[i];
        bool joins_left = i && (item[-1].flags & TOKEN_FLAG_PASTE_NEXT);
        Token made;
        TokenRun run = body_token_value(pp, call, item,
                                        joins_left || (item->flags & TOKEN_FLAG_PASTE_NEXT), &made);
        bool has_left = joins_left && output->count > operand_begin;
        if (!joins_left) {
            operand_begin = output->count;
            space |= item->flags & TOKEN_FLAG_SPACE;
        } else if (has_left && follows_optional_comma(macro, item)) {
            if (!run.count && (call->omits_variadic_argument || macro->parameter_count == 1))
                output->count--;
            space = run.count ? run.items->flags & TOKEN_FLAG_SPACE : 0;
        } else if (has_left && run.count) {
            Span span = {item[-1].span.begin + call->shift, made.span.end};
            if (paste_tokens(pp, &ARRAY_LAST(output), run.items, span))
                run = (TokenRun){run.items + 1, run.count - 1};
            space = run.count ? run.items->flags & TOKEN_FLAG_SPACE : 0;
        }
        bool is_long = output->count + run.count > LONG_RESULT;
        charge_expansion(pp, (uint64_t)max_u32(run.count, 1) *
                                 (is_long ? COST_OF_TOKEN_IN_LONG_RESULT : 1));
        if (!run.count)
            continue;
        ARRAY_RESERVE(pp->ctx, output, run.count);
        Token *first = memcpy(output->items + output->count, run.items, run.count * sizeof(Token));
        first->flags = (first->flags & TOKEN_FLAG_NO_EXPAND) | space;
        output->count += run.count;
        space = 0;
    }
}

static COLD void record_expansion(Preprocessor *pp, const Macro *macro, Span name_span, Span span,
                                  TokenRun run, uint32_t shift)
{
    Arena *arena = pp->stretch.is_recording ? pp_lasting_arena(pp) : pp->ctx->write_once;
    Token *tokens = arena_take_from(pp->ctx, arena, run.count * sizeof(Token));
    for (uint32_t i = 0; i < run.count; i++) {
        tokens[i] = run.items[i];
        tokens[i].span = (Span){tokens[i].span.begin + shift, tokens[i].span.end + shift};
    }
    ARRAY_PUSH_IN(pp->ctx, pp->record->arena, &pp->record->macro_uses,
                  (MacroUseRecord){macro->record, macro->name, name_span, span, tokens, run.count});
}

static void push_expansion(Preprocessor *pp, MacroCall *call, Span name_span)
{
    Macro *macro = call->macro;
    TokenRun run = {macro->body, macro->body_length};
    TokenFrame frame = {.macro = macro};
    if (run.count) {
        charge_expansion(pp, COST_OF_EXPANSION);
        call->shift = source_expand(pp->ctx, macro->name, macro->body_span, call->span);
    }
    if (macro->needs_substitution) {
        frame.buffer = pp_take_buffer(pp);
        substitute_arguments(pp, call, &frame.buffer->tokens);
        run = token_run(frame.buffer, 0, frame.buffer->tokens.count);
    } else {
        frame.shift = call->shift;
        charge_expansion(pp, run.count);
    }
    if (UNLIKELY(pp->record))
        record_expansion(pp, macro, name_span, call->span, run, frame.shift);
    frame.next = run.items;
    frame.end = run.count ? run.items + run.count : run.items;
    pp_push_frame(pp, frame);
}

/* Returns false if the call is faulty. */
static bool push_macro_call(Preprocessor *pp, MacroCall *call)
{
    Span name_span = call->span;
    call->first_argument = pp->arguments.count;
    call->written = pp_take_buffer(pp);
    call->expanded = pp_take_buffer(pp);
    bool is_valid = !call->macro->is_function || read_macro_arguments(pp, call);
    if (is_valid)
        push_expansion(pp, call, name_span);
    pp_release_buffer(pp, call->expanded);
    pp_release_buffer(pp, call->written);
    pp->arguments.count = call->first_argument;
    return is_valid;
}

void pp_expand(Preprocessor *pp, Token *token)
{
    while (token->kind == TOKEN_IDENTIFIER && !(token->flags & TOKEN_FLAG_NO_EXPAND)) {
        MacroCall call = {.macro = pp_macro(pp, token->name), .span = token->span};
        if (!call.macro || (call.macro->is_function && !left_paren_is_next(pp)))
            return;
        if (!pp->frames.count)
            pp->ctx->progress = token->span;
        if (call.macro->predefined) {
            bool stops_at_boundary = pp->stops_at_boundary;
            /* An operand may lie beyond a boundary. */
            pp->stops_at_boundary = false;
            bool has_value = pp_expand_predefined(pp, call.macro, token);
            pp->stops_at_boundary = stops_at_boundary;
            if (has_value) {
                if (pp->record)
                    record_expansion(pp, call.macro, call.span, call.span, (TokenRun){token, 1}, 0);
                return;
            }
        } else if (!push_macro_call(pp, &call)) {
            /* A value in its place keeps the expression around it whole. */
            *token = (Token){.kind = TOKEN_NUMBER,
                             .flags = token->flags,
                             .length = 1,
                             .span = call.span,
                             .text = "0"};
            return;
        }
        uint8_t spacing = token->flags & TOKEN_FLAGS_SPACING;
        pp_read(pp, token);
        token->flags |= spacing;
    }
}
