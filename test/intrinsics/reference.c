/* Prints docs/intrinsics.md from the tables of intrinsics, system values and attributes. Fails on a
 * row without a description, and on a signature that has a word which matching does not know. */
#include <stdio.h>
#include <stdlib.h>

#include "driver/query/descriptions.h"
#include "sema/intrinsics/signature.h"

static const char introduction[] =
    "# Intrinsics, system values and attributes\n\n"
    "`make intrinsic-docs` writes this page from `sema/intrinsics/table.def`, "
    "`layout/system_value.def` and `sema/attributes.def`.\n\n"
    "| in a signature | meaning |\n|---|---|\n"
    "| `T` | One type for all its uses. Mixed arguments take their common component type, or "
    "`float` or `int` where that is not allowed. A scalar widens to a vector or matrix; a larger "
    "one is truncated, with a warning. |\n"
    "| `Scalar`, `bool<T>` | The component type of `T`; the shape of `T` with other components. |\n"
    "| `Element`, `Element4` | The object's element type; four of its component type. |\n"
    "| `float<Dim>` | A component for each dimension of the image. A cube has three. |\n"
    "| `float<Coord>` | The same, and the layer if it is an array. |\n"
    "| `int<Texel>` | The same, and then the mip level. |\n"
    "| `Type` | The template argument. Without one, the argument's type, or else `uint`. |\n"
    "| `Product` | The algebraic product. A vector is a row on the left and a column on the "
    "right. |\n"
    "| `[a, b]` | Trailing arguments that may be left out. |\n\n"
    "A `vk::SampledTexture` holds its own sampler, so its methods take none. Calls marked "
    "*constant* are evaluated at compile time when their arguments are known.\n";

static void *allocate(void *user, size_t size)
{
    (void)user;
    return malloc(size);
}

static void release(void *user, void *block, size_t size)
{
    (void)user;
    (void)size;
    free(block);
}

static bool is_known_word(const Intrinsic *row, const Formal *formal)
{
    return formal->pattern != PATTERN_ANY || intrinsic_check(row) != CHECK_SIGNATURE ||
           strncmp(intrinsic_signature(row) + formal->type.begin, "Any", formal->type.length) == 0;
}

static bool has_known_words(const Intrinsic *row)
{
    Signature signature;
    signature_parse(row, NULL, &signature);
    bool is_known = is_known_word(row, &signature.result);
    for (uint32_t i = 0; i < signature.count; i++)
        is_known &= is_known_word(row, &signature.formals[i]);
    return is_known;
}

static const char *describe_needs(Context *ctx, const Intrinsic *row)
{
    Text text = {0};
    if (intrinsic_stages(row)) {
        text_append_string(ctx, &text, "; ");
        intrinsic_spell_stages(ctx, &text, row);
    }
    if (intrinsic_least_target(row))
        text_format(ctx, &text, "; `%s`", intrinsic_target_flag(row));
    if (intrinsic_evaluation(row))
        text_append_string(ctx, &text, "; constant");
    if (row->types & T_EXACT)
        text_append_string(ctx, &text, "; no conversion to `T`");
    if (intrinsic_traits(row) & TRAIT_EXTENSION)
        text_append_string(ctx, &text, "; hlslc's own");
    if (intrinsic_is_foreign(row))
        text_append_string(ctx, &text, "; [refused where reached](language.md#direct3ds-own-code)");
    return text.count ? text_finish(ctx, &text) + 2 : "";
}

/* Ends a row of a table with a cell of prose. */
static void print_description(const char *description)
{
    printf(" ");
    for (const char *at = description; *at; at++)
        printf(strchr("|*<", *at) ? "\\%c" : "%c", *at);
    printf(" |\n");
}

static void print_rows(Context *ctx, uint64_t owners)
{
    printf("\n| signature | `T` | notes | meaning |\n|---|---|---|---|\n");
    for (const Intrinsic *row = intrinsic_rows; row < intrinsic_rows + intrinsic_row_count; row++) {
        if (row->owners != owners)
            continue;
        Text signature = {0}, generic = {0};
        intrinsic_spell(ctx, &signature, row, NULL);
        intrinsic_spell_generic(ctx, &generic, row);
        printf("| `%s` | %s | %s |", text_finish(ctx, &signature), text_finish(ctx, &generic),
               describe_needs(ctx, row));
        print_description(intrinsic_description(row));
    }
}

static bool is_first_method_of_its_owners(const Intrinsic *row)
{
    for (const Intrinsic *earlier = intrinsic_rows; earlier < row; earlier++) {
        if (earlier->owners == row->owners)
            return false;
    }
    return !(row->owners & OF_SCOPES);
}

static void print_methods(Context *ctx, uint64_t owners)
{
    const char *separator = "";
    printf("\nOf %s", owners == OF_BUFFER_POINTER ? "`vk::BufferPointer`" : "");
    for (ObjectKind kind = 0; kind < OBJECT_KIND_COUNT; kind++) {
        const ObjectInfo *info = object_info(kind);
        if (owners_include(owners, object_owner(kind))) {
            printf("%s`%s%s`", separator, info->is_in_vk ? "vk::" : "", info->spelling);
            separator = ", ";
        }
    }
    printf(":\n");
    print_rows(ctx, owners);
}

static void print_system_values(void)
{
    printf("\n## System values\n\n| name | meaning |\n|---|---|\n");
    for (SystemValue value = SYSTEM_NONE + 1; value < SYSTEM_VALUE_COUNT; value++) {
        printf((int)value < FIRST_VULKAN_BUILTIN ? "| `%s` |" : "| `[[vk::builtin(\"%s\")]]` |",
               system_value_info(value)->spelling);
        print_description(system_value_description(value));
    }
}

static void print_attributes(void)
{
    printf("\n## Attributes\n\n| name | meaning |\n|---|---|\n");
    for (AttributeKind kind = 0; kind < ATTRIBUTE_KIND_COUNT; kind++) {
        printf("| `%s` |", attribute_spelling(kind));
        print_description(attribute_description(kind));
    }
}

int main(void)
{
    static Context ctx;
    ctx.arena = arena_new((hlslc_allocator){.allocate = allocate, .release = release}, false);
    ctx.write_once = &ctx.arena;
    if (setjmp(ctx.escape))
        return EXIT_FAILURE;
    for (const Intrinsic *row = intrinsic_rows; row < intrinsic_rows + intrinsic_row_count; row++) {
        if (!has_known_words(row)) {
            (void)fprintf(stderr, "unknown word in the signature of %s\n", intrinsic_name(row));
            return EXIT_FAILURE;
        }
        if (!*intrinsic_description(row)) {
            (void)fprintf(stderr, "%s has no description\n", intrinsic_name(row));
            return EXIT_FAILURE;
        }
    }
    printf("%s\n## Functions\n", introduction);
    print_rows(&ctx, OF_GLOBAL_SCOPE);
    printf("\n## Functions for Vulkan\n");
    print_rows(&ctx, OF_VK_SCOPE);
    printf("\n## Functions for Direct3D\n");
    print_rows(&ctx, OF_DX_SCOPE);
    print_rows(&ctx, OF_HIT_SCOPE);
    printf("\n## Methods\n");
    for (const Intrinsic *row = intrinsic_rows; row < intrinsic_rows + intrinsic_row_count; row++) {
        if (is_first_method_of_its_owners(row))
            print_methods(&ctx, row->owners);
    }
    print_system_values();
    print_attributes();
    arena_release(&ctx.arena);
    return EXIT_SUCCESS;
}
