/* #define and #undef. */
#include "lexer/state.h"

static bool read_macro_name(Preprocessor *pp, Token *token)
{
    scanner_next(&pp->scanner, token);
    if (token->kind == TOKEN_IDENTIFIER && (token->length != 7 || !name_is(token->name, "defined")))
        return true;
    pp_expected(pp, "a macro name", token);
    return false;
}

static uint32_t find_macro_parameter(Name *const *parameters, uint32_t count, const Name *name)
{
    uint32_t index = 0;
    while (index < count && parameters[index] != name)
        index++;
    return index;
}

/* Starts after the '('. */
static bool read_macro_parameters(Preprocessor *pp, Macro *macro)
{
    Context *ctx = pp->ctx;
    ARRAY(Name *) names = {0};
    Token token;
    scanner_next(&pp->scanner, &token);
    while (token.kind != TOKEN_RIGHT_PAREN) {
        if (names.count) {
            if (token.kind != TOKEN_COMMA || macro->is_variadic) {
                pp_expected(pp, macro->is_variadic ? "')' after '...'" : "',' or ')'", &token);
                return false;
            }
            scanner_next(&pp->scanner, &token);
        }
        if (token.kind != TOKEN_IDENTIFIER && token.kind != TOKEN_ELLIPSIS) {
            pp_expected(pp, "a parameter name", &token);
            return false;
        }
        Name *name = token.kind == TOKEN_ELLIPSIS ? name_from(ctx, "__VA_ARGS__") : token.name;
        if (find_macro_parameter(names.items, names.count, name) < names.count) {
            diag_error(ctx, token.span, DIAG_BAD_MACRO, "macro %N has two parameters named %N",
                       macro->name, name);
            return false;
        }
        if (names.count == LIMIT_MACRO_PARAMETERS)
            diag_fatal(ctx, token.span, DIAG_LIMIT, "macro %N has more than %d parameters",
                       macro->name, LIMIT_MACRO_PARAMETERS);
        ARRAY_PUSH(ctx, &names, name);
        if (token.kind == TOKEN_IDENTIFIER)
            scanner_next(&pp->scanner, &token);
        if (token.kind == TOKEN_ELLIPSIS) {
            macro->is_variadic = true;
            scanner_next(&pp->scanner, &token);
        }
    }
    macro->is_function = true;
    macro->parameters = pp_lasting_copy(pp, names.items, names.count * sizeof(Name *));
    macro->parameter_count = (uint16_t)names.count;
    return true;
}

static bool mark_if_parameter(Macro *macro, Token *token)
{
    if (token->kind != TOKEN_IDENTIFIER)
        return false;
    uint32_t index = find_macro_parameter(macro->parameters, macro->parameter_count, token->name);
    if (index == macro->parameter_count)
        return false;
    token->flags |= TOKEN_FLAG_PARAMETER;
    token->length = index;
    macro->needs_substitution = true;
    return true;
}

/* Turns a '#' and the parameter after it into one token. */
static bool read_stringified_parameter(Preprocessor *pp, Macro *macro, Token *token)
{
    Token hash = *token;
    scanner_next(&pp->scanner, token);
    if (!mark_if_parameter(macro, token)) {
        pp_expected(pp, "a macro parameter after '#'", token);
        return false;
    }
    token->flags = hash.flags | TOKEN_FLAG_PARAMETER | TOKEN_FLAG_STRINGIFY;
    token->span.begin = hash.span.begin;
    return true;
}

static bool read_macro_body(Preprocessor *pp, Macro *macro, Token token, TokenList *body)
{
    Span open_paste = NO_SPAN;
    token.flags = 0;
    for (; token.kind != TOKEN_END; scanner_next(&pp->scanner, &token)) {
        if (token.kind == TOKEN_PASTE) {
            open_paste = token.span;
            if (!body->count)
                break;
            ARRAY_LAST(body).flags |= TOKEN_FLAG_PASTE_NEXT;
            macro->needs_substitution = true;
            continue;
        }
        open_paste = NO_SPAN;
        if (token.kind != TOKEN_HASH || !macro->is_function)
            mark_if_parameter(macro, &token);
        else if (!read_stringified_parameter(pp, macro, &token))
            return false;
        ARRAY_PUSH(pp->ctx, body, token);
    }
    if (open_paste.begin) {
        diag_error(pp->ctx, open_paste, DIAG_BAD_MACRO, "'##' needs a token on each side");
        return false;
    }
    if (body->count) {
        macro->body = pp_lasting_copy(pp, body->items, body->count * sizeof(Token));
        macro->body_length = body->count;
        macro->body_span = span_join(body->items[0].span, ARRAY_LAST(body).span);
    }
    return true;
}

static bool body_tokens_equal(const Token *a, const Token *b)
{
    if (a->kind != b->kind || a->flags != b->flags || a->length != b->length)
        return false;
    return a->kind == TOKEN_IDENTIFIER ? a->name == b->name : !memcmp(a->text, b->text, a->length);
}

bool macros_equal(const Macro *a, const Macro *b)
{
    if (a->predefined != b->predefined || a->is_function != b->is_function ||
        a->is_variadic != b->is_variadic || a->parameter_count != b->parameter_count ||
        a->body_length != b->body_length)
        return false;
    for (uint32_t i = 0; i < a->body_length; i++) {
        if (!body_tokens_equal(&a->body[i], &b->body[i]))
            return false;
    }
    return true;
}

/* Build scripts often pass a predefined macro its own value, as in -D__spirv__. */
static bool repeats_predefined_value(Preprocessor *pp, const Macro *old, const Macro *macro)
{
    Token value = {0};
    return old->predefined && macro->body_length == 1 && !macro->is_function &&
           pp_predefined_constant(pp, old, &value) && body_tokens_equal(&value, macro->body);
}

static void check_macro_redefinition(Preprocessor *pp, const Macro *old, const Macro *macro)
{
    if (macros_equal(old, macro) || repeats_predefined_value(pp, old, macro))
        return;
    Diag *diag =
        diag_warning(pp->ctx, macro->name_span, DIAG_MACRO_REDEFINED, "%smacro %N is redefined",
                     old->predefined ? "predefined " : "", macro->name);
    if (!old->predefined)
        diag_note(pp->ctx, diag, old->name_span, "the previous definition is here");
}

static void record_macro(Preprocessor *pp, Macro *macro)
{
    MacroRecord *record = NEW_IN(pp->ctx, pp_lasting_arena(pp), MacroRecord);
    Span end = scanner_span(&pp->scanner, pp->scanner.cursor, pp->scanner.cursor);
    Span span = span_join(macro->name_span, macro->body_length ? macro->body_span : end);
    *record = (MacroRecord){macro->name, macro->name_span, span, macro->is_function};
    macro->record = record;
    ARRAY_PUSH_IN(pp->ctx, pp->record->arena, &pp->record->macros, record);
}

void pp_define(Preprocessor *pp)
{
    Token name, token;
    if (!read_macro_name(pp, &name))
        return;
    Macro *macro = NEW_IN(pp->ctx, pp_lasting_arena(pp), Macro);
    macro->name = name.name;
    macro->name_span = name.span;
    scanner_next(&pp->scanner, &token);
    if (token.kind == TOKEN_LEFT_PAREN && !(token.flags & TOKEN_FLAG_SPACE)) {
        if (!read_macro_parameters(pp, macro))
            return;
        scanner_next(&pp->scanner, &token);
    }
    TokenBuffer *buffer = pp_take_buffer(pp);
    bool is_valid = read_macro_body(pp, macro, token, &buffer->tokens);
    pp_release_buffer(pp, buffer);
    if (!is_valid)
        return;
    if (pp_macro(pp, name.name))
        check_macro_redefinition(pp, name.name->macro, macro);
    if (pp->record)
        record_macro(pp, macro);
    pp_bind(pp, name.name, macro);
}

bool pp_is_defined(Preprocessor *pp, const Token *name)
{
    const Macro *macro = pp_macro(pp, name->name);
    if (macro && pp->record)
        ARRAY_PUSH_IN(
            pp->ctx, pp->record->arena, &pp->record->macro_uses,
            (MacroUseRecord){macro->record, macro->name, name->span, name->span, NULL, 0});
    return macro != NULL;
}

void pp_undefine(Preprocessor *pp)
{
    Token name;
    if (!read_macro_name(pp, &name))
        return;
    if (pp_is_defined(pp, &name))
        name.name->macro = NULL;
    pp_end_directive(pp, DIRECTIVE_UNDEF);
}
