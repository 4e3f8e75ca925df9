/* The rules between flags, and the defaults that follow from them. */
#include "base/suggestion.h"
#include "base/warning_level.h"
#include "driver/invocation.h"

static void refuse_flags_if(Context *ctx, bool condition, const char *message)
{
    if (condition)
        diag_error(ctx, NO_SPAN, DIAG_BAD_FLAG, "%s", message);
}

static const char *with_path_ending(Context *ctx, const char *path, const char *ending)
{
    const char *dot = strrchr(path, '.');
    size_t length = dot && !strpbrk(dot, "/\\") ? (size_t)(dot - path) : strlen(path);
    return text_printf(ctx, "%.*s%s", (int)length, path, ending);
}

/* Older versions of dxc take the output's name straight after -P. */
static void take_path_after_preprocess_flag(Invocation *invocation)
{
    StringList *inputs = &invocation->inputs;
    if (inputs->count != 2 || invocation->preprocessed_path)
        return;
    for (uint32_t i = 0; i < 2; i++) {
        if (inputs->items[i] == invocation->after_preprocess_flag) {
            invocation->preprocessed_path = inputs->items[i];
            inputs->items[0] = inputs->items[1 - i];
            inputs->count = 1;
            return;
        }
    }
}

static void settle_input(Context *ctx, Invocation *invocation, const hlslc_request *request)
{
    take_path_after_preprocess_flag(invocation);
    const char *path = request->path;
    for (uint32_t i = 0; i < invocation->inputs.count; i++) {
        const char *input = invocation->inputs.items[i];
        if (path && strcmp(path, input) != 0) {
            diag_error(ctx, NO_SPAN, DIAG_BAD_FLAG, "expected one input file, found '%s' and '%s'",
                       path, input);
            break;
        }
        path = input;
    }
    refuse_flags_if(ctx, !path && !request->source, "no input file; --help lists the flags");
    invocation->input_path = path ? path : "<source>";
}

static bool names_module_output(const Invocation *invocation)
{
    return invocation->module_path || invocation->assembly_path || invocation->header_path ||
           invocation->reflection_path;
}

static void settle_dependencies(Context *ctx, Invocation *invocation)
{
    if (invocation->writes_dependencies && !invocation->dependencies_path)
        invocation->dependencies_path = with_path_ending(ctx, invocation->input_path, ".d");
    if (invocation->dependencies_path && !names_module_output(invocation) &&
        !invocation->options.preprocess_only && !invocation->options.syntax_only)
        invocation->dependencies_only = true;
}

static bool is_c_identifier_byte(char c, bool is_first)
{
    char lower = (char)(c | 0x20);
    return c == '_' || (lower >= 'a' && lower <= 'z') || (!is_first && c >= '0' && c <= '9');
}

static void settle_variable_name(Context *ctx, Invocation *invocation)
{
    const char *given = invocation->variable_name;
    if (!invocation->header_path) {
        refuse_flags_if(ctx, given != NULL, "'-Vn' names the array of '-Fh', which is not given");
        return;
    }
    const char *wanted = given ? given : text_printf(ctx, "g_%s", invocation->options.entry_name);
    char *name = arena_copy_text(ctx, wanted, strlen(wanted));
    for (char *c = name; *c; c++) {
        if (!is_c_identifier_byte(*c, c == name))
            *c = '_';
    }
    if (given && strcmp(given, name) != 0)
        diag_error(ctx, NO_SPAN, DIAG_BAD_FLAG, "expected a C identifier after '-Vn', found '%s'",
                   given);
    invocation->variable_name = name;
}

static void settle_outputs(Context *ctx, Invocation *invocation)
{
    const Options *options = &invocation->options;
    if (options->preprocess_only && !invocation->preprocessed_path)
        invocation->preprocessed_path = strcmp(invocation->input_path, "-") == 0
                                            ? "-"
                                            : with_path_ending(ctx, invocation->input_path, ".i");
    if (!options->preprocess_only && invocation->preprocessed_path)
        diag_warning(ctx, NO_SPAN, DIAG_UNUSED_FLAG, "'-Fi' has no effect without '-P'");
    if (options->preprocess_only && names_module_output(invocation))
        diag_warning(
            ctx, NO_SPAN, DIAG_UNUSED_FLAG,
            "'-Fo', '-Fc', '-Fh' and '-Fre' have no effect with '-P', which writes to '%s'",
            invocation->preprocessed_path);
    settle_dependencies(ctx, invocation);
    settle_variable_name(ctx, invocation);
}

static void check_profile(Context *ctx, Invocation *invocation)
{
    Options *options = &invocation->options;
    if (!invocation->profile) {
        refuse_flags_if(ctx,
                        !options->preprocess_only && !options->syntax_only &&
                            !invocation->dependencies_only,
                        "no profile; give one with -T, as in '-T ps_6_0'");
        options->shader_model = 68;
    }
    if (invocation->has_old_profile)
        diag_warning(ctx, NO_SPAN, DIAG_OLD_PROFILE, "compiling '%s' as shader model 6.0",
                     invocation->profile);
    if (options->shader_model < 62 && (options->enable_16bit_types || options->denormals))
        diag_error(ctx, NO_SPAN, DIAG_BAD_FLAG, "'%s' needs shader model 6.2 or later, found '%s'",
                   options->enable_16bit_types ? "-enable-16bit-types" : "-denorm",
                   invocation->profile);
    if (options->enable_16bit_types && options->hlsl_version < 2018)
        diag_error(ctx, NO_SPAN, DIAG_BAD_FLAG,
                   "'-enable-16bit-types' needs HLSL 2018 or later, found %u",
                   options->hlsl_version);

    uint32_t without_position = STAGE_BIT(STAGE_PIXEL) | STAGE_BIT(STAGE_COMPUTE) |
                                STAGE_BIT(STAGE_HULL) | STAGE_BIT(STAGE_AMPLIFICATION);
    if (options->invert_y && (STAGE_BIT(options->stage) & without_position))
        diag_error(ctx, NO_SPAN, DIAG_BAD_FLAG,
                   "'-fvk-invert-y' needs a vs, ds, gs, ms or lib profile, found '%s'",
                   invocation->profile);
}

/* Build scripts name many of Clang's warnings, so only a near miss of one of ours is reported. */
static void check_warning_name(Context *ctx, const char *flag)
{
    const char *name = flag;
    if (strncmp(name, "no-", strlen("no-")) == 0)
        name += strlen("no-");
    if (strncmp(name, "error=", strlen("error=")) == 0)
        name += strlen("error=");
    if (diag_is_warning_name(name))
        return;
    Suggestion suggestion = {.wanted = name};
    bool is_advice = false;
    for (uint32_t code = 0; code < DIAG_CODE_COUNT; code++) {
        const char *known = diag_code_name((DiagCode)code);
        size_t length = strlen(known);
        bool is_close = length + 1 >= strlen(name) && length <= strlen(name) + 1;
        if (is_close && diag_is_warning_code((DiagCode)code) &&
            suggestion_offer(&suggestion, known))
            is_advice = diag_is_advice_code((DiagCode)code);
    }
    /* Clang has many names that are near those of advice, such as `unused-label`. */
    if (suggestion.best && (!is_advice || suggestion.distance <= 2 * TYPO_COST))
        diag_warning(ctx, NO_SPAN, is_advice ? DIAG_UNKNOWN_ADVICE : DIAG_UNKNOWN_WARNING,
                     "unknown warning '-W%s'; did you mean '-W%.*s%s'?", flag, (int)(name - flag),
                     flag, suggestion.best);
}

static void settle_batch(Context *ctx, const Invocation *invocation, const hlslc_request *request)
{
    refuse_flags_if(ctx, !(request->features & HLSLC_FEATURE_BATCH),
                    "'--batch' is only for the command's own command line");
    refuse_flags_if(ctx, invocation->inputs.count != 0,
                    "with '--batch', input files belong in the list of jobs");
    refuse_flags_if(ctx, names_module_output(invocation) || invocation->messages_path,
                    "with '--batch', output files belong in the list of jobs");
}

/* Leaves out -Fo and the like, so that a module does not depend on where it is written. */
static const char *join_flags(Context *ctx, const StringList *words)
{
    Text line = {0};
    for (uint32_t i = 0; i < words->count; i++) {
        const char *word = words->items[i];
        const char *name = word + strspn(word, "-/");
        bool is_flag = *word == '-' || (*word == '/' && !strchr(name, '/'));
        if (is_flag && (*name == 'F' || strncmp(name, "MF", 2) == 0)) {
            bool has_long_name = strncmp(name, "Fre", 3) == 0;
            i += strlen(name) == (has_long_name ? 3 : 2);
            continue;
        }
        const char *quote = strpbrk(word, " \t") ? "\"" : "";
        text_append_string(ctx, &line,
                           text_printf(ctx, "%s%s%s%s", line.count ? " " : "", quote, word, quote));
    }
    return text_finish(ctx, &line);
}

void invocation_settle(Context *ctx, Invocation *invocation, const hlslc_request *request)
{
    static const uint8_t spirv_versions[] = {
        [TARGET_VULKAN_1_0] = 10, [TARGET_VULKAN_1_1] = 13,    [TARGET_VULKAN_1_1_SPIRV_1_4] = 14,
        [TARGET_VULKAN_1_2] = 15, [TARGET_UNIVERSAL_1_5] = 15, [TARGET_VULKAN_1_3] = 16,
        [TARGET_VULKAN_1_4] = 16,
    };
    if (invocation->batch_path) {
        settle_batch(ctx, invocation, request);
        return;
    }
    Options *options = &invocation->options;
    options->spirv_version = spirv_versions[options->target];
    options->optimize = options->optimize && !invocation->high_level;
    options->packs_stage_io &= !invocation->is_prefix_stable;
    invocation->reflects =
        invocation->reflection_path || request->features & HLSLC_FEATURE_REFLECTION;
    if (!options->entry_name)
        options->entry_name = "main";

    settle_input(ctx, invocation, request);
    if (ctx->diagnostics.error_count)
        return;
    settle_outputs(ctx, invocation);
    if (options->lists_operators) /* which needs the typed tree, whatever else is asked for */
        options->preprocess_only = invocation->dependencies_only = false;
    check_profile(ctx, invocation);
    refuse_flags_if(ctx, options->row_major && invocation->column_major,
                    "'-Zpr' and '-Zpc' cannot be given together");
    refuse_flags_if(ctx, options->vulkan_memory_model && options->spirv_version < 13,
                    "'-fspv-use-vulkan-memory-model' needs -fspv-target-env=vulkan1.1 or later");
    refuse_flags_if(ctx, options->shifts.count && options->register_bindings.count,
                    "'-fvk-bind-register' cannot be given together with a shift");
    refuse_flags_if(ctx, options->lists_operators && !options->syntax_only,
                    "'--fix' and '--diff' are only for the command's own command line");
    for (uint32_t i = 0; i < options->warning_flags.count; i++)
        check_warning_name(ctx, options->warning_flags.items[i]);
    if (invocation->thread_count)
        diag_warning(ctx, NO_SPAN, DIAG_UNUSED_FLAG, "'-j' has no effect without '--batch'");

    if (options->source_debugging)
        options->command_line = join_flags(ctx, &invocation->job_args);

    /* Set last, because -WX is about the source and not about the flags. */
    options->warnings_are_errors = invocation->warnings_are_errors;
    ctx->options = *options;
}
