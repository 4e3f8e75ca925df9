/* Rows in words, for diagnostics, the editor and the reference page. */
#include "sema/intrinsics/signature.h"

static void spell_formal_type(Context *ctx, Text *text, const Intrinsic *row, const Formal *formal,
                              const Type *object)
{
    const Type *type = object ? formal_fixed_type(ctx, formal, object) : NULL;
    if (type)
        type_spell(ctx, text, type);
    else
        text_append(ctx, text, intrinsic_signature(row) + formal->type.begin, formal->type.length);
}

void intrinsic_spell(Context *ctx, Text *text, const Intrinsic *row, const Type *object)
{
    static const char passing_words[][8] = {"", "out ", "inout ", ""};
    const char *scope = row->owners == OF_VK_SCOPE    ? "vk::"
                        : row->owners == OF_DX_SCOPE  ? "dx::"
                        : row->owners == OF_HIT_SCOPE ? "dx::HitObject::"
                                                      : "";
    IntrinsicCheck check = intrinsic_check(row);
    Signature signature;
    signature_parse(row, object, &signature);
    bool casts_pointer =
        check == CHECK_STATIC_POINTER_CAST || check == CHECK_REINTERPRET_POINTER_CAST;

    spell_formal_type(ctx, text, row, &signature.result, object);
    text_format(ctx, text, " %s%s%s(", scope, intrinsic_name(row),
                casts_pointer           ? "<Type, [alignment]>"
                : signature.is_template ? "<Type>"
                                        : "");
    bool has_optional = signature.count - signature.is_variadic > signature.required_count;
    for (uint32_t i = 0; i < signature.count; i++) {
        const Formal *formal = &signature.formals[i];
        text_format(ctx, text, "%s%s%s", i ? ", " : "",
                    has_optional && i == signature.required_count ? "[" : "",
                    passing_words[formal->passing]);
        spell_formal_type(ctx, text, row, formal, object);
        if (formal->name.length)
            text_format(ctx, text, " %.*s", (int)formal->name.length,
                        intrinsic_signature(row) + formal->name.begin);
    }
    text_append_string(ctx, text, has_optional ? "])" : ")");
}

void intrinsic_spell_generic(Context *ctx, Text *text, const Intrinsic *row)
{
    static const char shapes[][32] = {
        [GENERIC_SCALAR] = "a scalar",        [GENERIC_VECTOR] = "a scalar or vector",
        [GENERIC_VECTOR2] = "a 2-vector",     [GENERIC_VECTOR3] = "a 3-vector",
        [GENERIC_VECTOR4] = "a 4-vector",     [GENERIC_MATRIX] = "a matrix",
        [GENERIC_SQUARE] = "a square matrix", [GENERIC_ANY] = "a scalar, vector or matrix",
    };
    static const struct {
        uint32_t scalars;
        char words[24];
    } groups[] = {
        {T_ANY, "numbers or bools"},   {T_NUMBER, "numbers"},
        {T_INTEGER, "integers"},       {T_UNSIGNED, "unsigned integers"},
        {T_FLOAT, "half or float"},    {T_32_BITS, "32-bit numbers"},
        {T_16_BITS, "16-bit numbers"}, {T_INT32 | T_INT64, "32- or 64-bit integers"},
    };
    uint32_t scalars = row->types & T_ANY;
    if (!scalars)
        return;
    text_format(ctx, text, "%s of ", shapes[row->types >> T_SHAPE_SHIFT & 7]);
    const char *separator = "";
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        if ((scalars & groups[i].scalars) == groups[i].scalars) {
            text_format(ctx, text, "%s%s", separator, groups[i].words);
            scalars &= ~groups[i].scalars;
            separator = " or ";
        }
    }
    for (Scalar scalar = SCALAR_BOOL; scalar < SCALAR_COUNT; scalar++) {
        if (scalars >> scalar & 1) {
            text_format(ctx, text, "%s%s", separator, scalar_spelling(scalar));
            separator = " or ";
        }
    }
}

void intrinsic_spell_stages(Context *ctx, Text *text, const Intrinsic *row)
{
    uint32_t stages = intrinsic_stages(row);
    for (Stage stage = STAGE_VERTEX; stage < STAGE_COUNT; stage++) {
        if (!(stages & STAGE_BIT(stage)))
            continue;
        bool is_first = !(stages & (STAGE_BIT(stage) - 1)), is_last = stages >> stage == 1;
        text_format(ctx, text, "%s%s",
                    is_first  ? ""
                    : is_last ? " and "
                              : ", ",
                    stage_spelling(stage));
    }
}

const char *intrinsic_target_flag(const Intrinsic *row)
{
    static const char target_flags[][20] = {
        [TARGET_VULKAN_1_1] = "vulkan1.1", [TARGET_VULKAN_1_1_SPIRV_1_4] = "vulkan1.1spirv1.4",
        [TARGET_VULKAN_1_2] = "vulkan1.2", [TARGET_UNIVERSAL_1_5] = "universal1.5",
        [TARGET_VULKAN_1_3] = "vulkan1.3",
    };
    return target_flags[intrinsic_least_target(row)];
}
