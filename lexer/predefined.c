/* The predefined macros. Each comes into being when its name is first seen. */
#include "lexer/literal.h"
#include "lexer/state.h"

typedef enum PredefinedKind {
    PREDEFINED_TEXT,
    PREDEFINED_16_BIT_TEXT, /* only under -enable-16bit-types */
    PREDEFINED_HLSL_VERSION,
    PREDEFINED_SPIRV_MAJOR,
    PREDEFINED_SPIRV_MINOR,
    PREDEFINED_TARGET_MAJOR,
    PREDEFINED_TARGET_MINOR,
    PREDEFINED_TARGET_STAGE,
    /* These depend on where they are used. */
    PREDEFINED_LINE,
    PREDEFINED_FILE,
    PREDEFINED_BASE_FILE,
    PREDEFINED_COUNTER,
    PREDEFINED_INCLUDE_LEVEL,
    /* These take an operand. */
    PREDEFINED_PRAGMA,
    PREDEFINED_HAS_INCLUDE,
    PREDEFINED_HAS_WARNING,
    PREDEFINED_HAS_ATTRIBUTE,
    PREDEFINED_HAS_FEATURE,
    PREDEFINED_QUERY, /* about a feature of C++ or Clang, none of which hlslc has */
} PredefinedKind;

static const struct {
    char name[32];
    uint8_t kind; /* PredefinedKind */
    char text[31];
} predefined_macros[] = {
    {"__hlslc__", PREDEFINED_TEXT, "1"},
    {"__hlsl_dx_compiler", PREDEFINED_TEXT, "1"},
    {"__DXC_VERSION_MAJOR", PREDEFINED_TEXT, "1"},
    {"__DXC_VERSION_MINOR", PREDEFINED_TEXT, "9"},
    {"__DXC_VERSION_RELEASE", PREDEFINED_TEXT, "2607"},
    {"__DXC_VERSION_COMMITS", PREDEFINED_TEXT, "0"},
    {"__HLSL_VERSION", PREDEFINED_HLSL_VERSION, ""},
    {"__HLSL_ENABLE_16_BIT", PREDEFINED_16_BIT_TEXT, "1"},
    {"__spirv__", PREDEFINED_TEXT, "1"},
    {"__SPIRV_MAJOR_VERSION__", PREDEFINED_SPIRV_MAJOR, ""},
    {"__SPIRV_MINOR_VERSION__", PREDEFINED_SPIRV_MINOR, ""},
    {"__SHADER_TARGET_MAJOR", PREDEFINED_TARGET_MAJOR, ""},
    {"__SHADER_TARGET_MINOR", PREDEFINED_TARGET_MINOR, ""},
    {"__SHADER_TARGET_STAGE", PREDEFINED_TARGET_STAGE, ""},
    {"__SHADER_STAGE_PIXEL", PREDEFINED_TEXT, "0"},
    {"__SHADER_STAGE_VERTEX", PREDEFINED_TEXT, "1"},
    {"__SHADER_STAGE_GEOMETRY", PREDEFINED_TEXT, "2"},
    {"__SHADER_STAGE_HULL", PREDEFINED_TEXT, "3"},
    {"__SHADER_STAGE_DOMAIN", PREDEFINED_TEXT, "4"},
    {"__SHADER_STAGE_COMPUTE", PREDEFINED_TEXT, "5"},
    {"__SHADER_STAGE_LIBRARY", PREDEFINED_TEXT, "6"},
    {"__SHADER_STAGE_MESH", PREDEFINED_TEXT, "13"},
    {"__SHADER_STAGE_AMPLIFICATION", PREDEFINED_TEXT, "14"},

    {"__LINE__", PREDEFINED_LINE, ""},
    {"__FILE__", PREDEFINED_FILE, ""},
    {"__BASE_FILE__", PREDEFINED_BASE_FILE, ""},
    {"__COUNTER__", PREDEFINED_COUNTER, ""},
    {"__INCLUDE_LEVEL__", PREDEFINED_INCLUDE_LEVEL, ""},
    /* Fixed, because the same input must give the same bytes. */
    {"__DATE__", PREDEFINED_TEXT, "\"Jan  1 1970\""},
    {"__TIME__", PREDEFINED_TEXT, "\"00:00:00\""},
    {"__TIMESTAMP__", PREDEFINED_TEXT, "\"Thu Jan  1 00:00:00 1970\""},

    {"_Pragma", PREDEFINED_PRAGMA, ""},
    {"__has_include", PREDEFINED_HAS_INCLUDE, ""},
    {"__has_warning", PREDEFINED_HAS_WARNING, ""},
    {"__has_attribute", PREDEFINED_QUERY, ""},
    {"__has_builtin", PREDEFINED_QUERY, ""},
    {"__has_cpp_attribute", PREDEFINED_HAS_ATTRIBUTE, ""},
    {"__has_declspec_attribute", PREDEFINED_QUERY, ""},
    {"__has_extension", PREDEFINED_HAS_FEATURE, ""},
    {"__has_feature", PREDEFINED_HAS_FEATURE, ""},

    /* What DXC inherits from Clang. Headers shared with C++ test for these. */
    {"__llvm__", PREDEFINED_TEXT, "1"},
    {"__clang__", PREDEFINED_TEXT, "1"},
    {"__clang_major__", PREDEFINED_TEXT, "3"},
    {"__clang_minor__", PREDEFINED_TEXT, "7"},
    {"__clang_patchlevel__", PREDEFINED_TEXT, "0"},
    {"__GNUC__", PREDEFINED_TEXT, "4"},
    {"__GNUC_MINOR__", PREDEFINED_TEXT, "2"},
    {"__GNUC_PATCHLEVEL__", PREDEFINED_TEXT, "1"},
    {"__LITTLE_ENDIAN__", PREDEFINED_TEXT, "1"},
    {"__BYTE_ORDER__", PREDEFINED_TEXT, "1234"},
    {"__ORDER_LITTLE_ENDIAN__", PREDEFINED_TEXT, "1234"},
    {"__ORDER_BIG_ENDIAN__", PREDEFINED_TEXT, "4321"},
    {"__FLT_RADIX__", PREDEFINED_TEXT, "2"},
    {"__FLT_DIG__", PREDEFINED_TEXT, "6"},
    {"__FLT_MANT_DIG__", PREDEFINED_TEXT, "24"},
    {"__FLT_MAX_EXP__", PREDEFINED_TEXT, "128"},
    {"__FLT_MAX__", PREDEFINED_TEXT, "3.40282347e+38F"},
    {"__FLT_MIN__", PREDEFINED_TEXT, "1.17549435e-38F"},
    {"__FLT_DENORM_MIN__", PREDEFINED_TEXT, "1.40129846e-45F"},
    {"__FLT_EPSILON__", PREDEFINED_TEXT, "1.19209290e-7F"},
    {"__DBL_DIG__", PREDEFINED_TEXT, "15"},
    {"__DBL_MANT_DIG__", PREDEFINED_TEXT, "53"},
    {"__DBL_MAX_EXP__", PREDEFINED_TEXT, "1024"},
    {"__DBL_MAX__", PREDEFINED_TEXT, "1.7976931348623157e+308"},
    {"__DBL_MIN__", PREDEFINED_TEXT, "2.2250738585072014e-308"},
    {"__DBL_DENORM_MIN__", PREDEFINED_TEXT, "4.9406564584124654e-324"},
    {"__DBL_EPSILON__", PREDEFINED_TEXT, "2.2204460492503131e-16"},
};

static const uint8_t target_stage_numbers[STAGE_COUNT] = {
    [STAGE_PIXEL] = 0,  [STAGE_VERTEX] = 1,         [STAGE_GEOMETRY] = 2, [STAGE_HULL] = 3,
    [STAGE_DOMAIN] = 4, [STAGE_COMPUTE] = 5,        [STAGE_LIBRARY] = 6,  [STAGE_NONE] = 6,
    [STAGE_MESH] = 13,  [STAGE_AMPLIFICATION] = 14,
};

void pp_examine_name(Preprocessor *pp, Name *name)
{
    name->lexer_word = LEXER_WORD_EXAMINED;
    if (name->text[0] != '_' || (name->text[1] != '_' && name->text[1] != 'P') || name->length < 3)
        return;
    for (size_t row = 0; row < COUNT_OF(predefined_macros); row++) {
        if (name->text[2] != predefined_macros[row].name[2] ||
            !name_is(name, predefined_macros[row].name))
            continue;
        Macro *macro = NULL;
        if (predefined_macros[row].kind != PREDEFINED_16_BIT_TEXT ||
            pp->ctx->options.enable_16bit_types) {
            macro = NEW_IN(pp->ctx, pp_lasting_arena(pp), Macro);
            macro->name = name;
            macro->predefined = (uint8_t)(row + 1);
        }
        pp_bind(pp, name, macro);
        return;
    }
}

static void become_literal(Token *token, const char *text)
{
    token->kind = text[0] == '"' ? TOKEN_STRING : TOKEN_NUMBER;
    token->text = text;
    token->length = (uint32_t)strlen(text);
}

static void become_number(Context *ctx, Token *token, uint32_t value)
{
    become_literal(token, name_from(ctx, text_printf(ctx, "%u", value))->text);
}

bool pp_predefined_constant(Preprocessor *pp, const Macro *macro, Token *token)
{
    const Options *options = &pp->ctx->options;
    uint32_t value;
    switch (predefined_macros[macro->predefined - 1].kind) {
    case PREDEFINED_TEXT:
    case PREDEFINED_16_BIT_TEXT:
        become_literal(token, predefined_macros[macro->predefined - 1].text);
        return true;
    case PREDEFINED_HLSL_VERSION: value = options->hlsl_version; break;
    case PREDEFINED_SPIRV_MAJOR: value = options->spirv_version / 10; break;
    case PREDEFINED_SPIRV_MINOR: value = options->spirv_version % 10; break;
    case PREDEFINED_TARGET_MAJOR: value = context_shader_model(pp->ctx) / 10; break;
    case PREDEFINED_TARGET_MINOR: value = context_shader_model(pp->ctx) % 10; break;
    case PREDEFINED_TARGET_STAGE: value = target_stage_numbers[context_stage(pp->ctx)]; break;
    default: return false;
    }
    become_number(pp->ctx, token, value);
    return true;
}

static bool read_operand_token(Preprocessor *pp, Token *token, TokenKind kind, const char *wanted)
{
    if (kind == TOKEN_STRING)
        pp_read_expanded(pp, token);
    else
        pp_read(pp, token);
    if (token->kind != kind)
        pp_expected(pp, wanted, token);
    return token->kind == kind;
}

static bool read_string_operand(Preprocessor *pp, Token *string)
{
    Token token;
    return read_operand_token(pp, &token, TOKEN_LEFT_PAREN, "'('") &&
           read_operand_token(pp, string, TOKEN_STRING, "a string") &&
           read_operand_token(pp, &token, TOKEN_RIGHT_PAREN, "')'");
}

static bool answer_has_warning(Preprocessor *pp)
{
    Token string;
    if (!read_string_operand(pp, &string))
        return false;
    const char *flag = literal_unquote(pp->ctx, &string);
    return flag[0] == '-' && flag[1] == 'W' && diag_is_warning_name(flag + 2);
}

static bool answer_has_include(Preprocessor *pp)
{
    Token token;
    bool exists = false;
    return read_operand_token(pp, &token, TOKEN_LEFT_PAREN, "'('") && pp_has_include(pp, &exists) &&
           read_operand_token(pp, &token, TOKEN_RIGHT_PAREN, "')'") && exists;
}

/* Returns the operand, a name that may have scopes, between spaces. */
static const char *read_query_operand(Preprocessor *pp)
{
    Token token;
    if (!read_operand_token(pp, &token, TOKEN_LEFT_PAREN, "'('"))
        return "?";
    Text name = {0};
    for (pp_read(pp, &token); token.kind == TOKEN_IDENTIFIER || token.kind == TOKEN_SCOPE;
         pp_read(pp, &token))
        text_append(pp->ctx, &name, token_bytes(&token), token.length);
    if (token.kind != TOKEN_RIGHT_PAREN || !name.count)
        pp_expected(pp, "a name and ')'", &token);
    return text_printf(pp->ctx, " %s ", text_finish(pp->ctx, &name));
}

static bool answer_has_attribute(Preprocessor *pp)
{
    static const char attributes[] =
        " vk::binding vk::builtin vk::combinedImageSampler vk::constant_id vk::counter_binding"
        " vk::image_format vk::index vk::input_attachment_index vk::location vk::offset"
        " vk::post_depth_coverage vk::push_constant vk::shader_record_ext vk::shader_record_nv ";
    return strstr(attributes, read_query_operand(pp)) != NULL;
}

bool pp_expand_predefined(Preprocessor *pp, const Macro *macro, Token *token)
{
    Context *ctx = pp->ctx;
    if (pp_predefined_constant(pp, macro, token))
        return true;
    context_check_stack(ctx, token->span);
    PredefinedKind kind = (PredefinedKind)predefined_macros[macro->predefined - 1].kind;
    if (kind == PREDEFINED_BASE_FILE || kind == PREDEFINED_INCLUDE_LEVEL)
        pp->stretch.is_unrepeatable = true;
    switch (kind) {
    case PREDEFINED_LINE:
        become_number(ctx, token, source_position(ctx, token->span.begin).line);
        break;
    case PREDEFINED_FILE:
    case PREDEFINED_BASE_FILE: {
        const char *path = kind == PREDEFINED_FILE ? source_position(ctx, token->span.begin).path
                                                   : ctx->sources.main_file->path;
        pp_quote(pp, path, strlen(path), token);
        break;
    }
    case PREDEFINED_COUNTER: become_number(ctx, token, pp->pragmas.counter++); break;
    case PREDEFINED_INCLUDE_LEVEL: become_number(ctx, token, pp->files.count - 1); break;
    case PREDEFINED_HAS_INCLUDE: become_number(ctx, token, answer_has_include(pp)); break;
    case PREDEFINED_HAS_WARNING: become_number(ctx, token, answer_has_warning(pp)); break;
    case PREDEFINED_HAS_FEATURE:
        become_number(ctx, token, strcmp(read_query_operand(pp), " hlsl_vk_buffer_pointer ") == 0);
        break;
    case PREDEFINED_HAS_ATTRIBUTE: become_number(ctx, token, answer_has_attribute(pp)); break;
    case PREDEFINED_PRAGMA: {
        /* In an argument it waits, to act once for each place where the body puts it. */
        if (pp->argument_depth)
            break;
        Token string;
        if (read_string_operand(pp, &string))
            pp_pragma_operator(pp, &string);
        return false;
    }
    default:
        read_query_operand(pp);
        become_literal(token, "0");
        break;
    }
    return true;
}
