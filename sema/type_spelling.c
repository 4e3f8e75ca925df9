/* Types as HLSL spells them, for diagnostics and the editor. */
#include "base/context.h"
#include "sema/spirv_type.h"
#include "sema/template/template.h"

/* Templates can double a spelling at each level, so parts that start after `limit` are elided. */
static void spell_type_up_to(Context *ctx, Text *text, const Type *type, uint32_t limit);

static void spell_numeric_type(Context *ctx, Text *text, const Type *type)
{
    if (type_is_long_vector(type)) {
        text_format(ctx, text, "vector<%s, %u>", scalar_spelling(type->scalar), type->scalar_count);
        return;
    }
    text_format(ctx, text, "%s", scalar_spelling(type->scalar));
    if (type->kind == TYPE_MATRIX)
        text_format(ctx, text, "%ux", (unsigned)type->rows);
    if (type->kind != TYPE_SCALAR)
        text_format(ctx, text, "%u", (unsigned)type->columns);
}

static void spell_array_type(Context *ctx, Text *text, const Type *type, uint32_t limit)
{
    spell_type_up_to(ctx, text, type_without_arrays(type), limit);
    for (; type->kind == TYPE_ARRAY; type = type->element)
        text_format(ctx, text, type->length ? "[%u]" : "[]", type->length);
}

static void spell_arguments(Context *ctx, Text *text, const TemplateArgument *arguments,
                            uint32_t count, uint32_t limit)
{
    for (uint32_t i = 0; i < count; i++) {
        const TemplateArgument *argument = &arguments[i];
        text_format(ctx, text, i ? ", " : "<");
        if (!argument->is_value)
            spell_type_up_to(ctx, text, argument->type, limit);
        else if (argument->type->scalar == SCALAR_BOOL)
            text_format(ctx, text, argument->value ? "true" : "false");
        else
            text_format(ctx, text, "%lld", (long long)argument->value);
    }
    if (count)
        text_format(ctx, text, ">");
}

static COLD void spell_function_type(Context *ctx, Text *text, const Record *record, uint32_t limit)
{
    for (uint32_t i = 0; i < record->argument_count; i++) {
        text_format(ctx, text, i > 1 ? ", " : "");
        spell_type_up_to(ctx, text, record->arguments[i].type, limit);
        text_format(ctx, text, i ? "" : "(");
    }
    text_format(ctx, text, ")");
}

static void spell_record_type(Context *ctx, Text *text, const Record *record, uint32_t limit)
{
    if (record->is_function) {
        spell_function_type(ctx, text, record, limit);
        return;
    }
    text_format(ctx, text, "%s", record->name ? record->qualified_name : "(anonymous)");
    spell_arguments(ctx, text, record->arguments, record->argument_count, limit);
}

static void spell_spirv_type(Context *ctx, Text *text, const SpirvType *spirv, uint32_t limit)
{
    static const char names[][18] = {[SPIRV_SIZED] = "SpirvType",
                                     [SPIRV_OPAQUE] = "SpirvOpaqueType",
                                     [SPIRV_CONSTANT] = "integral_constant",
                                     [SPIRV_LITERAL] = "Literal",
                                     [SPIRV_NUMBERED] = "ext_type"};
    text_format(ctx, text, "vk::%s", names[spirv->form]);
    spell_arguments(ctx, text, spirv->arguments, spirv->argument_count, limit);
}

/* The `<element, length>` of an object or pointer. */
static void spell_builtin_arguments(Context *ctx, Text *text, const Type *type, uint32_t limit)
{
    text_format(ctx, text, "<");
    Modifiers shown = type->element_modifiers & ~MODIFIER(COLUMN_MAJOR);
    if (shown)
        text_format(ctx, text, "%s ", modifier_spelling(shown));
    if (!type->element) {
        text_format(ctx, text, "%u>", type->length);
        return;
    }
    spell_type_up_to(ctx, text, type->element, limit);
    text_format(ctx, text, type->length ? ", %u>" : ">", type->length);
}

static void spell_type_up_to(Context *ctx, Text *text, const Type *type, uint32_t limit)
{
    if (text->count > limit) {
        text_format(ctx, text, "...");
        return;
    }
    switch ((TypeKind)type->kind) {
    case TYPE_ERROR: text_format(ctx, text, "(unknown)"); break;
    case TYPE_VOID:
        text_append_string(ctx, text, type->generic ? type->generic->name->text : "void");
        break;
    case TYPE_STRING: text_format(ctx, text, "string"); break;
    case TYPE_HEAP: text_format(ctx, text, "descriptor heap"); break;
    case TYPE_SCALAR:
    case TYPE_VECTOR:
    case TYPE_MATRIX: spell_numeric_type(ctx, text, type); break;
    case TYPE_ARRAY: spell_array_type(ctx, text, type, limit); break;
    case TYPE_ENUM:
    case TYPE_STRUCT: spell_record_type(ctx, text, type->record, limit); break;
    case TYPE_SPIRV: spell_spirv_type(ctx, text, type->spirv, limit); break;
    case TYPE_POINTER:
        text_format(ctx, text, "vk::BufferPointer");
        spell_builtin_arguments(ctx, text, type, limit);
        break;
    case TYPE_OBJECT: {
        const ObjectInfo *info = object_info(type->object);
        text_format(ctx, text, "%s%s", info->is_in_vk ? "vk::" : "", info->spelling);
        if (info->is_template)
            spell_builtin_arguments(ctx, text, type, limit);
        break;
    }
    }
}

void type_spell(Context *ctx, Text *text, const Type *type)
{
    enum { LONGEST_SPELLING = 300 };
    spell_type_up_to(ctx, text, type, text->count + LONGEST_SPELLING);
}
