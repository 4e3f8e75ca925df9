/* Stores each flag's values in the options. */
#include "driver/flag_actions.h"

#include "driver/help.h"

typedef struct FlagUse {
    Context *ctx;
    Invocation *invocation;
    const Flag *flag;
    const char *const *values;
} FlagUse;

typedef struct FlagChoice {
    char word[20];
    uint16_t value;
} FlagChoice;

enum { CHOICE_REFUSED = UINT16_MAX, COLOR_AUTOMATIC = 2, NEWEST_SHADER_MODEL = 68 };

/* clang-format off */
static const FlagChoice stage_choices[] = {
    {"ps", STAGE_PIXEL},    {"vs", STAGE_VERTEX}, {"cs", STAGE_COMPUTE}, {"lib", STAGE_LIBRARY},
    {"gs", STAGE_GEOMETRY}, {"hs", STAGE_HULL},   {"ds", STAGE_DOMAIN},  {"ms", STAGE_MESH},
    {"as", STAGE_AMPLIFICATION},
};
static const FlagChoice target_choices[] = {
    {"vulkan1.0", TARGET_VULKAN_1_0}, {"vulkan1.1", TARGET_VULKAN_1_1},
    {"vulkan1.2", TARGET_VULKAN_1_2}, {"vulkan1.3", TARGET_VULKAN_1_3},
    {"vulkan1.4", TARGET_VULKAN_1_4},
    {"vulkan1.1spirv1.4", TARGET_VULKAN_1_1_SPIRV_1_4}, {"universal1.5", TARGET_UNIVERSAL_1_5},
};
static const FlagChoice language_choices[] = {
    {"2016", 2016}, {"2017", 2017}, {"2018", 2018}, {"2021", 2021}, {"202x", 2029},
};
enum { DEBUG_TEXT = 1, DEBUG_VARIABLES = 2 };
static const FlagChoice debug_choices[] = {
    {"file", DEBUG_TEXT}, {"source", DEBUG_TEXT}, {"line", DEBUG_TEXT}, {"tool", DEBUG_TEXT},
    {"rich", DEBUG_VARIABLES},   {"rich-with-source", DEBUG_VARIABLES | DEBUG_TEXT},
    {"vulkan", DEBUG_VARIABLES}, {"vulkan-with-source", DEBUG_VARIABLES | DEBUG_TEXT},
};
static const FlagChoice denormal_choices[] = {
    {"any", DENORMALS_ANY}, {"preserve", DENORMALS_PRESERVED}, {"ftz", DENORMALS_FLUSHED},
};
static const FlagChoice encoding_choices[] = {
    {"utf8", true}, {"utf16", CHOICE_REFUSED}, {"utf32", CHOICE_REFUSED}, {"wide", CHOICE_REFUSED},
};
static const FlagChoice format_choices[] = {
    {"clang", HLSLC_MESSAGES_CLANG}, {"msvc", HLSLC_MESSAGES_MSVC},
    {"json", HLSLC_MESSAGES_JSON},   {"sarif", HLSLC_MESSAGES_SARIF},
};
static const FlagChoice color_choices[] = {
    {"always", true}, {"never", false}, {"auto", COLOR_AUTOMATIC},
};
static const FlagChoice stage_order_choices[] = {{"decl", false}, {"alpha", true}};
/* clang-format on */

/* The flag as a message names it. */
static const char *flag_title(const FlagUse *use)
{
    const char *name = use->flag->name;
    return text_printf(use->ctx, "-%.*s", (int)strcspn(name, "="), name);
}

static Diag *refuse_flag_value(const FlagUse *use, const char *expected, const char *found)
{
    return diag_error(use->ctx, NO_SPAN, DIAG_BAD_FLAG, "expected %s after '%s', found '%s'",
                      expected, flag_title(use), found);
}

static void refuse_flag_choice(const FlagUse *use, const FlagChoice *choices, size_t count)
{
    Text expected = {0};
    while (choices[count - 1].value == CHOICE_REFUSED)
        count--;
    for (size_t i = 0; i < count; i++) {
        const char *last_separator = i ? " or " : "";
        text_format(use->ctx, &expected, "%s%s", i && i + 1 < count ? ", " : last_separator,
                    choices[i].word);
    }
    refuse_flag_value(use, text_finish(use->ctx, &expected), use->values[0]);
}

/* Refused choices come last. After an error, gives the first choice. */
static uint32_t choose_flag_value(const FlagUse *use, const FlagChoice *choices, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (!text_equal_ignoring_case(choices[i].word, use->values[0]))
            continue;
        if (choices[i].value != CHOICE_REFUSED)
            return choices[i].value;
        diag_error(use->ctx, NO_SPAN, DIAG_NOT_SUPPORTED, "'%s' with '%s' is not supported",
                   flag_title(use), choices[i].word);
        return choices[0].value;
    }
    refuse_flag_choice(use, choices, count);
    return choices[0].value;
}

#define CHOOSE_FLAG_VALUE(use, choices) choose_flag_value(use, choices, COUNT_OF(choices))

static void add_debug_kind(Options *options, uint32_t kind)
{
    options->debug_info |= (kind & DEBUG_TEXT) != 0;
    options->source_debugging |= (kind & DEBUG_VARIABLES) != 0;
}

static bool read_flag_digits(const char *text, uint32_t base, uint32_t most, uint32_t *number)
{
    static const char digits[] = "0123456789abcdef";
    uint64_t value = 0;
    if (!*text)
        return false;
    for (; *text; text++) {
        const char *digit = memchr(digits, *text >= 'A' ? *text | 0x20 : *text, base);
        if (!digit)
            return false;
        value = value * base + (uint64_t)(digit - digits);
        if (value > most)
            return false;
    }
    *number = (uint32_t)value;
    return true;
}

static uint32_t flag_number(const FlagUse *use, uint32_t index)
{
    uint32_t number = 0;
    if (!read_flag_digits(use->values[index], 10, INT32_MAX, &number))
        refuse_flag_value(use, "a number from 0 to 2147483647", use->values[index]);
    return number;
}

static Stage profile_stage(const char *word, size_t length)
{
    for (size_t i = 0; i < COUNT_OF(stage_choices); i++) {
        if (strncmp(stage_choices[i].word, word, length) == 0 && !stage_choices[i].word[length])
            return (Stage)stage_choices[i].value;
    }
    return STAGE_NONE;
}

/* Reads "_6_2" as 62. Gives 0 for a model that does not exist. */
static uint32_t profile_model(const char *text, Stage stage)
{
    uint32_t minor = 0;
    if (stage == STAGE_LIBRARY && strcmp(text, "_6_x") == 0)
        return NEWEST_SHADER_MODEL;
    if (text[0] != '_' || text[1] < '4' || text[1] > '6' || text[2] != '_' ||
        !read_flag_digits(text + 3, 10, text[1] == '6' ? 10 : 1, &minor))
        return 0;
    return (uint32_t)(text[1] - '0') * 10 + minor;
}

static void apply_profile(const FlagUse *use)
{
    const char *profile = use->values[0];
    size_t length = 0;
    while (profile[length] && profile[length] != '_')
        length++;
    Stage stage = profile_stage(profile, length);
    uint32_t model = profile_model(profile + length, stage);
    uint32_t oldest = stage == STAGE_MESH || stage == STAGE_AMPLIFICATION ? 65 : 40;
    if (stage == STAGE_LIBRARY)
        oldest = 61;
    if (strncmp(profile, "rootsig_", strlen("rootsig_")) == 0)
        diag_error(use->ctx, NO_SPAN, DIAG_NOT_SUPPORTED,
                   "the profile '%s' is not supported: Vulkan has no root signatures", profile);
    else if (stage == STAGE_NONE || !model)
        refuse_flag_value(use, "a profile such as ps_6_0, cs_6_6 or lib_6_3", profile);
    else if (model < oldest)
        diag_error(use->ctx, NO_SPAN, DIAG_BAD_FLAG,
                   "there is no profile '%s'; the oldest for that stage is %.*s_6_%u", profile,
                   (int)length, profile, oldest % 10);
    use->invocation->profile = profile;
    use->invocation->has_old_profile = model < 60;
    use->invocation->options.stage = stage;
    use->invocation->options.shader_model = max_u32(model, 60);
}

static void apply_layout(const FlagUse *use)
{
    LayoutFlag *layout = &use->invocation->options.layout;
    LayoutFlag wanted = (LayoutFlag)use->flag->operand;
    bool is_scalar_one = *layout == LAYOUT_FLAG_SCALAR || wanted == LAYOUT_FLAG_SCALAR;
    if (*layout != LAYOUT_FLAG_NONE && *layout != wanted && !is_scalar_one)
        diag_error(use->ctx, NO_SPAN, DIAG_BAD_FLAG,
                   "'-fvk-use-dx-layout' and '-fvk-use-gl-layout' cannot be given together");
    /* As in dxc, either of the others outranks the scalar layout. */
    if (*layout == LAYOUT_FLAG_NONE || wanted != LAYOUT_FLAG_SCALAR)
        *layout = wanted;
}

static void apply_shift(const FlagUse *use)
{
    Options *options = &use->invocation->options;
    BindingShift shift = {.register_class = (char)use->flag->operand};
    shift.shift = (int32_t)flag_number(use, 0);
    shift.all_spaces = strcmp(use->values[1], "all") == 0;
    if (!shift.all_spaces && !read_flag_digits(use->values[1], 10, INT32_MAX, &shift.space))
        refuse_flag_value(use, "a shift and then a space's number or 'all'", use->values[1]);
    for (uint32_t i = 0; i < options->shifts.count; i++) {
        const BindingShift *other = &options->shifts.items[i];
        if (other->register_class != shift.register_class)
            continue;
        if (other->all_spaces || shift.all_spaces)
            diag_error(use->ctx, NO_SPAN, DIAG_BAD_FLAG,
                       "'%s' for all spaces cannot be given with another '-%s'", flag_title(use),
                       use->flag->name);
        break;
    }
    ARRAY_PUSH(use->ctx, &options->shifts, shift);
}

static void apply_register(const FlagUse *use)
{
    const char *name = use->values[0];
    RegisterBinding binding = {.register_class = (char)(name[0] | 0x20)};
    if (!strchr("btsu", binding.register_class) ||
        !read_flag_digits(name + 1, 10, INT32_MAX, &binding.number))
        refuse_flag_value(use, "a b, t, s or u register such as t3", name);
    binding.space = flag_number(use, 1);
    binding.binding = flag_number(use, 2);
    binding.set = flag_number(use, 3);
    ARRAY_PUSH(use->ctx, &use->invocation->options.register_bindings, binding);
}

static void apply_binding(const FlagUse *use, BindingOption *option)
{
    option->is_given = true;
    option->binding = flag_number(use, 0);
    option->set = flag_number(use, 1);
}

/* An extension that the compiler never uses is harmless to allow, so only the form is checked. */
static void apply_extension(const FlagUse *use)
{
    const char *name = use->values[0];
    if (strcmp(name, "KHR") != 0 && strncmp(name, "SPV_", strlen("SPV_")) != 0)
        refuse_flag_value(use, "KHR or a name such as SPV_KHR_multiview", name);
    ARRAY_PUSH(use->ctx, &use->invocation->options.extensions, name);
}

static void apply_max_id(const FlagUse *use)
{
    uint32_t *max_id = &use->invocation->max_id;
    if (!read_flag_digits(use->values[0], 16, UINT32_MAX, max_id) || !*max_id)
        refuse_flag_value(use, "a positive hexadecimal number such as 3FFFFF", use->values[0]);
}

static void apply_choice(const FlagUse *use)
{
    Invocation *invocation = use->invocation;
    Options *options = &invocation->options;
    switch (use->flag->action) {
    case FLAG_TARGET: options->target = (TargetEnv)CHOOSE_FLAG_VALUE(use, target_choices); break;
    case FLAG_LANGUAGE: options->hlsl_version = CHOOSE_FLAG_VALUE(use, language_choices); break;
    case FLAG_DEBUG: add_debug_kind(options, CHOOSE_FLAG_VALUE(use, debug_choices)); break;
    case FLAG_ENCODING: CHOOSE_FLAG_VALUE(use, encoding_choices); break;
    case FLAG_DENORMALS:
        options->denormals = (DenormalMode)CHOOSE_FLAG_VALUE(use, denormal_choices);
        break;
    case FLAG_STAGE_ORDER:
        options->alphabetical_stage_io = CHOOSE_FLAG_VALUE(use, stage_order_choices);
        break;
    case FLAG_FORMAT:
        invocation->message_format = (hlslc_message_format)CHOOSE_FLAG_VALUE(use, format_choices);
        break;
    default: {
        uint32_t color = CHOOSE_FLAG_VALUE(use, color_choices);
        invocation->color = color == COLOR_AUTOMATIC ? invocation->host_wants_color : color;
    }
    }
}

void flag_apply(Context *ctx, Invocation *invocation, const Flag *flag, const char *const *values)
{
    const FlagUse use = {ctx, invocation, flag, values};
    void *field = (char *)invocation + flag->operand;
    switch (flag->action) {
    case FLAG_REFUSED:
        diag_note(ctx,
                  diag_error(ctx, NO_SPAN, DIAG_NOT_SUPPORTED, "the flag '%s' is not supported",
                             flag_title(&use)),
                  NO_SPAN, "it asks for: %s", help_for_flag(flag->name));
        break;
    case FLAG_ACCEPTED:
    case FLAG_IMPLIED: break;
    case FLAG_SET: *(bool *)field = true; break;
    case FLAG_CLEAR: *(bool *)field = false; break;
    case FLAG_STRING: *(const char **)field = *values[0] ? values[0] : NULL; break;
    case FLAG_LIST:
        if (*values[0])
            ARRAY_PUSH(ctx, (StringList *)field, values[0]);
        break;
    case FLAG_NUMBER: *(uint32_t *)field = flag_number(&use, 0); break;
    case FLAG_BINDING: apply_binding(&use, field); break;
    case FLAG_LAYOUT: apply_layout(&use); break;
    case FLAG_SHIFT: apply_shift(&use); break;
    case FLAG_BATCH: invocation->batch_path = values[0]; break;
    case FLAG_EXTENSION: apply_extension(&use); break;
    case FLAG_MAX_ID: apply_max_id(&use); break;
    case FLAG_PREPROCESS: invocation->options.preprocess_only = true; break;
    case FLAG_PROFILE: apply_profile(&use); break;
    case FLAG_REGISTER: apply_register(&use); break;
    case FLAG_THREADS: invocation->thread_count = flag_number(&use, 0); break;
    case FLAG_WARNING: ARRAY_PUSH(ctx, &invocation->options.warning_flags, values[0]); break;
    default: apply_choice(&use);
    }
}
