/* Whether one stage variable is a built-in, and the rules that it must keep. */
#include <spirv/unified1/spirv.h>

#include "base/context.h"
#include "base/suggestion.h"
#include "layout/stage_interface.h"
#include "sema/spirv_type.h"

static void check_blend_index(Context *ctx, const StageVariable *variable)
{
    const Attribute *index = variable->blend_index, *location = variable->given_location;
    if (variable->port != PORT_PIXEL_OUT)
        diag_error(ctx, index->span, DIAG_BAD_ATTRIBUTE,
                   "'vk::index' is for a pixel shader's output, and this is %s",
                   port_description(variable->port));
    if (!location)
        diag_error(ctx, index->span, DIAG_BAD_ATTRIBUTE,
                   "'vk::index' needs 'vk::location(0)' beside it");
    else if (location->arguments[0].integer)
        diag_error(ctx, location->span, DIAG_BAD_ATTRIBUTE,
                   "dual-source blending needs location 0, not %u", location->arguments[0].integer);
    if (index->arguments[0].integer > 1)
        diag_error(ctx, index->span, DIAG_BAD_ATTRIBUTE, "'vk::index' must be 0 or 1, not %u",
                   index->arguments[0].integer);
}

static COLD void report_unknown_builtin(Context *ctx, const Attribute *attribute)
{
    const char *name = attribute->arguments[0].string;
    Suggestion suggestion = {.wanted = name};
    for (uint32_t i = FIRST_VULKAN_BUILTIN; i < SYSTEM_VALUE_COUNT; i++)
        suggestion_offer(&suggestion, system_value_info((SystemValue)i)->spelling);
    Diag *diag = diag_error(ctx, attribute->span, DIAG_NOT_SUPPORTED,
                            "the built-in '%s' is not supported", name);
    if (suggestion.best)
        diag_note(ctx, diag, attribute->span, "did you mean '%s'?", suggestion.best);
}

static void apply_vulkan_builtin(Context *ctx, StageVariable *variable, const Attribute *attribute)
{
    const Type *type = variable->type;
    variable->system = system_value_of_builtin(attribute->arguments[0].string);
    variable->is_builtin = true;
    if (!variable->system) {
        report_unknown_builtin(ctx, attribute);
        return;
    }
    const SystemValueInfo *info = system_value_info(variable->system);
    if (variable->given_location)
        diag_error(ctx, attribute->span, DIAG_BAD_ATTRIBUTE,
                   "a built-in cannot have a 'vk::location'");
    if (info->ports[variable->port] == '.')
        diag_error(ctx, attribute->span, DIAG_BAD_ATTRIBUTE, "the built-in '%s' cannot be %s",
                   info->spelling, port_description(variable->port));
    bool fits = type->scalar == info->scalar ||
                (info->scalar == SCALAR_UINT && type->scalar == SCALAR_INT) ||
                (info->scalar == SCALAR_FLOAT && scalar_is_float(type->scalar));
    if (type->kind != TYPE_SCALAR || !fits)
        diag_error(ctx, attribute->span, DIAG_BAD_ATTRIBUTE, "the built-in '%s' is %T, not %T",
                   info->spelling, type_scalar(info->scalar), type);
}

static bool is_unknown_system_value(const StageVariable *variable)
{
    const char *text = variable->semantic->text;
    return !variable->system && text_fold_letter(text[0]) == 's' &&
           text_fold_letter(text[1]) == 'v' && text[2] == '_';
}

static COLD void report_misplaced_semantic(Context *ctx, const StageVariable *variable, Span span)
{
    Diag *diag = is_unknown_system_value(variable)
                     ? diag_error(ctx, span, DIAG_BAD_SEMANTIC, "there is no system value %N",
                                  variable->semantic)
                     : diag_error(ctx, span, DIAG_BAD_SEMANTIC, "the semantic %N cannot be %s",
                                  variable->semantic, port_description(variable->port));
    if (variable->system)
        return;
    const char *text = variable->semantic->text;
    size_t length = strlen(text);
    while (length && text[length - 1] >= '0' && text[length - 1] <= '9')
        length--;
    Suggestion suggestion = {.wanted = arena_copy_text(ctx, text, length)};
    for (uint32_t i = 1; i < FIRST_VULKAN_BUILTIN; i++) {
        const SystemValueInfo *info = system_value_info((SystemValue)i);
        if (info->ports[variable->port] != '.')
            suggestion_offer(&suggestion, info->spelling);
    }
    if (suggestion.best)
        diag_suggest(ctx, diag, variable->span,
                     text_printf(ctx, "%s%s", suggestion.best, text + length));
    else if (variable->port == PORT_PIXEL_OUT)
        diag_note(ctx, diag, variable->span, "a colour has the semantic 'SV_Target'");
}

/* An input may leave out the last components, and so may the factors of a smaller domain. */
static void check_builtin_type(Context *ctx, const StageVariable *variable, Span span)
{
    const SystemValueInfo *info = system_value_info(variable->system);
    const Type *type = variable->type, *element = type_without_arrays(type);
    bool is_number = type_is_numeric(element) || element->kind == TYPE_ENUM;
    if (system_value_is_distance(variable->system)) {
        if (!is_number || element->kind == TYPE_MATRIX || !scalar_is_float(element->scalar))
            diag_error(ctx, span, DIAG_BAD_SEMANTIC,
                       "%N must be a float, or a vector or array of them, not %T",
                       variable->semantic, type);
        return;
    }
    uint32_t count = info->length ? info->length : info->lanes;
    bool fits = is_number && type->scalar_count <= count;
    if (port_is_output(variable->port) && !info->length)
        fits &= type->scalar_count == count;
    if (variable->system == SYSTEM_POSITION)
        fits &= scalar_is_float(element->scalar) &&
                (variable->port != PORT_VERTEX_OUT || scalar_width(element->scalar) == 32);
    const Type *wanted = count > 1 ? type_vector(info->scalar, count) : type_scalar(info->scalar);
    if (variable->system == SYSTEM_INNER_COVERAGE) {
        wanted = type_scalar(SCALAR_UINT);
        fits = type == wanted;
    }
    if (!fits)
        diag_error(ctx, variable->system == SYSTEM_POSITION ? variable->span : span,
                   DIAG_BAD_SEMANTIC, "%N is %T, and cannot be declared as %T", variable->semantic,
                   wanted, type);
}

static bool can_interpolate(const Type *number)
{
    return scalar_is_float(number->scalar) && number->scalar != SCALAR_DOUBLE;
}

/* On an output it changes nothing, and DXC leaves it off arrays and `out` parameters. */
bool stage_variable_is_always_flat(const StageVariable *variable)
{
    const Type *element = type_without_arrays(variable->type);
    if (element->kind == TYPE_STRUCT)
        return false;
    if (element->kind == TYPE_SPIRV)
        return variable->port == PORT_PIXEL_IN && element->spirv->opcode == SpvOpTypeInt;
    if (variable->port == PORT_PIXEL_IN)
        return !can_interpolate(element);
    return !scalar_is_float(element->scalar) && element == variable->type &&
           !(variable->modifiers & MODIFIER(OUT));
}

static void check_interpolation(Context *ctx, const StageVariable *variable, Span span)
{
    const Modifiers blending =
        MODIFIER(LINEAR) | MODIFIER(CENTROID) | MODIFIER(NO_PERSPECTIVE) | MODIFIER(SAMPLE);
    if ((variable->modifiers & blending) && stage_variable_is_always_flat(variable))
        diag_error(ctx, span, DIAG_BAD_SEMANTIC,
                   "%T cannot be interpolated, so it takes only 'nointerpolation'", variable->type);
    if (variable->system != SYSTEM_BARYCENTRICS)
        return;
    if (variable->modifiers & MODIFIER(NO_INTERPOLATION))
        diag_error(ctx, span, DIAG_BAD_SEMANTIC, "%N cannot be 'nointerpolation'",
                   variable->semantic);
    if (variable->semantic_index > 1)
        diag_error(ctx, span, DIAG_BAD_SEMANTIC, "the index of %N must be 0 or 1",
                   variable->semantic);
}

static bool has_fixed_size(const Type *type)
{
    for (; type->kind == TYPE_ARRAY; type = type->element) {
        if (!type->length || type->length_expr)
            return false;
    }
    return type->kind != TYPE_POINTER &&
           (type->kind != TYPE_SPIRV || type_is_spirv_form(type, SPIRV_SIZED));
}

/* An array of structs is one variable, unless a member must be converted or interpolated in a way
 * of its own. */
static void check_struct_members(Context *ctx, StageVariable *variable, const Type *type, Span span)
{
    context_check_stack(ctx, span);
    const Type *element = type_without_arrays(type);
    bool is_pixel_input = variable->port == PORT_PIXEL_IN;
    bool is_blended = is_pixel_input && !(variable->modifiers & MODIFIER(NO_INTERPOLATION));
    bool is_unlike = element->kind != TYPE_STRUCT &&
                     (element->scalar == SCALAR_BOOL || (is_blended && !can_interpolate(element)));
    if (!has_fixed_size(type) || !element->scalar_count ||
        (is_unlike && port_is_mesh_output(variable->port))) {
        diag_error(ctx, span, DIAG_NOT_SUPPORTED,
                   "an array of structs that hold %T is not supported as %s", type,
                   port_description(variable->port));
        return;
    }
    variable->has_unlike_members |= is_unlike;
    for (uint32_t i = 0; element->kind == TYPE_STRUCT && i < element->record->members.count; i++) {
        const Member *member = &element->record->members.items[i];
        variable->has_unlike_members |=
            is_pixel_input &&
            (member->field->modifiers & INTERPOLATION_MODIFIERS & ~variable->modifiers);
        check_struct_members(ctx, variable, member->type, span);
    }
}

static void apply_semantic(Context *ctx, StageVariable *variable, Span span)
{
    const SystemValueInfo *info = system_value_info(variable->system);
    uint32_t model = ctx->options.shader_model;
    variable->is_builtin = info->ports[variable->port] == 'B';
    if (info->ports[variable->port] == '.' || is_unknown_system_value(variable))
        report_misplaced_semantic(ctx, variable, span);
    else if (model < info->least_model)
        diag_error(ctx, span, DIAG_WRONG_TARGET,
                   "%N needs shader model 6.%u, but the profile is %u.%u", variable->semantic,
                   info->least_model % 10U, model / 10, model % 10);
    else if (!has_fixed_size(variable->type) || variable->type->scalar_count > LIMIT_STAGE_VALUES)
        diag_error(ctx, span, DIAG_BAD_ENTRY_POINT, "%s cannot have the type %T",
                   port_description(variable->port), variable->type);
    else if (variable->is_builtin)
        check_builtin_type(ctx, variable, span);
    else if (type_without_arrays(variable->type)->kind == TYPE_STRUCT)
        check_struct_members(ctx, variable, variable->type, span);
}

void stage_classify_variable(Context *ctx, StageVariable *variable, Span span,
                             const Attribute *attributes)
{
    variable->attributes = attributes;
    variable->placement = attribute_find_decoration(attributes, SpvDecorationBuiltIn);
    if (!variable->placement)
        variable->placement = attribute_find_decoration(attributes, SpvDecorationLocation);
    variable->given_location = attribute_find(attributes, ATTRIBUTE_LOCATION);
    variable->blend_index = attribute_find(attributes, ATTRIBUTE_INDEX);
    if (variable->blend_index)
        check_blend_index(ctx, variable);
    const Attribute *builtin = attribute_find(attributes, ATTRIBUTE_BUILTIN);
    if (builtin)
        apply_vulkan_builtin(ctx, variable, builtin);
    else
        apply_semantic(ctx, variable, span);
    if (stage_variable_is_interpolated(variable))
        check_interpolation(ctx, variable, span);
    if (variable->system == SYSTEM_TARGET && type_is_numeric(type_without_arrays(variable->type)) &&
        scalar_width(type_without_arrays(variable->type)->scalar) == 64)
        diag_warning(ctx, span, DIAG_INVALID_IN_VULKAN,
                     "Vulkan's render targets take 16- and 32-bit numbers, but %N is %T",
                     variable->semantic, variable->type);
}
