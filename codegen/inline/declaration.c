/* What the attributes of inline SPIR-V do to a declaration: requirements, execution modes,
 * decorations, built-ins and storage classes. */
#include "codegen/inline/inline.h"
#include "codegen/intrinsics/handlers.h"
#include "codegen/ir/annotation.h"
#include "codegen/lower/frame.h"
#include "codegen/resources/resources.h"
#include "codegen/stages/state.h"

/* Execution modes */

static void add_inline_mode(Lowering *l, IrMode mode, Span span)
{
    if (!l->ir_entry) {
        diag_error(l->ctx, span, DIAG_WRONG_STAGE,
                   "an execution mode needs an entry point, and an exported function has none");
        return;
    }
    /* Only the modes for floats stand once for each width. */
    bool may_repeat =
        mode.mode >= SpvExecutionModeDenormPreserve && mode.mode <= SpvExecutionModeRoundingModeRTZ;
    for (uint32_t i = 0; !may_repeat && i < l->ir_entry->modes.count; i++) {
        const IrMode *known = &l->ir_entry->modes.items[i];
        if (known->mode != mode.mode || memcmp(known, &mode, sizeof mode) == 0)
            continue;
        diag_warning(l->ctx, span, DIAG_IGNORED_ATTRIBUTE,
                     "this is ignored, as the entry point has the mode %u with other operands",
                     mode.mode);
        return;
    }
    ir_entry_add_mode(l->ir, l->ir_entry, mode);
    declare_implied_capability(l, 0, ENUMERATION_MODE, mode.mode);
}

Value lower_execution_mode(Lowering *l, const Call *call)
{
    IrMode mode = {.argument_count = call->count - 1, .has_ids = call_variant(call)};
    Span span = call->expr->span;
    Bits number = 0;
    if (!call_constant(l, call, 0, "mode", &number))
        return 0;
    mode.mode = (SpvExecutionMode)number;
    if (mode.argument_count > COUNT_OF(mode.arguments)) {
        diag_error(l->ctx, span, DIAG_BAD_ARGUMENT, "an execution mode has at most 3 operands");
        return 0;
    }
    bool sizes_group = mode.mode == SpvExecutionModeLocalSizeId;
    if (mode.has_ids && l->ctx->options.spirv_version < (sizes_group ? 16 : 12))
        diag_error(l->ctx, span, DIAG_WRONG_TARGET,
                   "this mode needs -fspv-target-env=vulkan1.%u or later", sizes_group ? 3U : 1U);
    for (uint32_t i = 0; i < mode.argument_count; i++) {
        const Argument *argument = &call->arguments[i + 1];
        Value id = ir_specialize(l->ir, argument->value);
        if (!id ||
            (!mode.has_ids && !(ir_is_constant(l->ir, id) && type_is_integral(argument->type)))) {
            diag_error(l->ctx, call->expr->arguments[i + 1]->span, DIAG_NOT_CONSTANT,
                       "the operand of an execution mode must be a constant%s",
                       mode.has_ids ? "" : " integer");
            return 0;
        }
        mode.arguments[i] = mode.has_ids ? id : (uint32_t)ir_bits(l->ir, id, 0);
    }
    add_inline_mode(l, mode, span);
    return 0;
}

/* Requirements */

void declare_inline_needs(Lowering *l, const Attribute *attributes)
{
    for (const Attribute *each = attributes; each; each = each->next) {
        if (each->kind < ATTRIBUTE_EXT_CAPABILITY || each->kind > ATTRIBUTE_EXECUTION_MODE ||
            map_get(&l->declared_needs, each, (uintptr_t)l->ir_entry))
            continue;
        map_put(l->ctx, &l->declared_needs, each, (uintptr_t)l->ir_entry, l);
        if (each->kind == ATTRIBUTE_EXT_CAPABILITY)
            ir_declare_capability(l->ir, 0, each->arguments[0].integer);
        else if (each->kind == ATTRIBUTE_EXECUTION_MODE)
            add_inline_mode(l, (IrMode){.mode = each->arguments[0].integer}, each->span);
        else if (each->arguments[0].string[0])
            ir_declare_extension(l->ir, 0, each->arguments[0].string);
    }
}

void declare_function_needs(Lowering *l, const Function *function)
{
    declare_inline_needs(l, function->attributes);
    for (uint32_t i = 0; i < function->parameter_count; i++)
        declare_inline_needs(l, function->parameters[i]->attributes);
}

static const Attribute *builtin_attribute(const Variable *variable)
{
    const Attribute *input = attribute_find(variable->attributes, ATTRIBUTE_EXT_BUILTIN_INPUT);
    return input ? input : attribute_find(variable->attributes, ATTRIBUTE_EXT_BUILTIN_OUTPUT);
}

/* A header may declare built-ins that a device lacks, so an unused one should not bring its
 * capability. But other inline code may rely on that capability without stating it, so it is left
 * out only if such code would imply it. */
static bool is_needed_only_if_used(const Variable *variable)
{
    const Attribute *capability = attribute_find(variable->attributes, ATTRIBUTE_EXT_CAPABILITY);
    return builtin_attribute(variable) && capability &&
           capability_is_implied(capability->arguments[0].integer);
}

void declare_inline_globals(Lowering *l)
{
    for (uint32_t i = 0; i < l->program->globals.count; i++) {
        Global global = l->program->globals.items[i];
        if (global.variable && !is_needed_only_if_used(global.variable))
            declare_inline_needs(l, global.variable->attributes);
        for (uint32_t k = 0; global.buffer && k < global.buffer->members.count; k++)
            declare_inline_needs(l, global.buffer->members.items[k]->attributes);
    }
}

/* Decorations */

/* A constant, or the variable of a resource. Returns 0 after a report. */
static Value decoration_id(Lowering *l, const Expr *expr)
{
    bool was_specializing = l->is_specializing;
    l->is_specializing = true;
    bool is_global = expr->kind == EXPR_VARIABLE && expr->variable->storage == STORAGE_RESOURCE;
    Resource resource;
    Value id = 0;
    if (!expr->type->has_object)
        id = ir_specialize(l->ir, value_materialize(l, lower_expr(l, expr), expr->type));
    else if (is_global && type_is_handle(expr->type) &&
             handle_resolve(l, lower_expr(l, expr), &resource))
        id = resource_operand(l, &resource, true);
    l->is_specializing = was_specializing;
    if (!id)
        diag_error(l->ctx, expr->span, DIAG_NOT_CONSTANT,
                   "the operand of a decoration must be a constant or a global resource");
    return id;
}

static void add_decoration(Lowering *l, Value target, uint32_t member, const Attribute *attribute)
{
    Ir *ir = l->ir;
    uint32_t decoration = attribute->arguments[0].integer;
    SpvOp op = attribute->kind == ATTRIBUTE_EXT_DECORATE      ? SpvOpDecorate
               : attribute->kind == ATTRIBUTE_EXT_DECORATE_ID ? SpvOpDecorateId
                                                              : SpvOpDecorateString;
    Words operands = {0};
    append_literal(l, &operands, SCALAR_UINT, decoration);
    for (uint32_t i = 1; i < attribute->argument_count; i++) {
        if (op == SpvOpDecorate) {
            append_literal(l, &operands, SCALAR_UINT, attribute->arguments[i].integer);
        } else if (op == SpvOpDecorateString) {
            ir_append_string(ir, &operands, attribute->arguments[i].string);
        } else {
            Value id = decoration_id(l, attribute->arguments[i].expr);
            ARRAY_PUSH(l->ctx, &operands, id);
        }
    }
    l->ctx->progress = attribute->span;
    ir_decorate_inline(ir, target, member, op, operands.items, operands.count);
    declare_implied_capability(l, target, ENUMERATION_DECORATION, decoration);
    if (decoration == SpvDecorationBuiltIn && attribute->argument_count > 1)
        require_for_builtin(l, target, (SpvBuiltIn)attribute->arguments[1].integer);
    if (decoration == SpvDecorationUserTypeGOOGLE)
        ir_declare_extension(ir, target, "SPV_GOOGLE_user_type");
    /* Before SPIR-V 1.4, OpDecorateId and OpDecorateString come from this extension. */
    if (op != SpvOpDecorate && l->ctx->options.spirv_version < 14)
        ir_declare_extension(ir, target, "SPV_GOOGLE_hlsl_functionality1");
}

void apply_inline_attributes(Lowering *l, Value target, uint32_t member,
                             const Attribute *attributes)
{
    Span progress = l->ctx->progress;
    declare_inline_needs(l, attributes);
    for (const Attribute *each = attributes; each; each = each->next) {
        /* SPIR-V cannot give a member a decoration with ids. */
        if (each->kind == ATTRIBUTE_EXT_DECORATE || each->kind == ATTRIBUTE_EXT_DECORATE_STRING ||
            (each->kind == ATTRIBUTE_EXT_DECORATE_ID && member == IR_WHOLE))
            add_decoration(l, target, member, each);
    }
    l->ctx->progress = progress;
}

void apply_member_attributes(Lowering *l, Value type, const Record *record, const Layout *layout)
{
    for (uint32_t i = 0; i < record->members.count; i++) {
        const Field *field = record->members.items[i].field;
        /* What has a semantic is decorated where it is a stage variable. */
        if (field->semantic.name && !layout)
            declare_inline_needs(l, field->attributes);
        else
            apply_inline_attributes(l, type, layout ? layout->members[i].index : i,
                                    field->attributes);
    }
}

/* Variables */

/* The module has one variable for each built-in, and intrinsics take its integers as unsigned. */
static const Type *builtin_stored_type(const Type *type, bool is_input)
{
    return is_input && type_is_numeric(type) && type->scalar == SCALAR_INT
               ? type_with_scalar(type, SCALAR_UINT)
               : type;
}

static const Place *builtin_place(Lowering *l, const Variable *variable, const Attribute *attribute)
{
    Ir *ir = l->ir;
    SpvBuiltIn builtin = (SpvBuiltIn)attribute->arguments[0].integer;
    bool is_input = attribute->kind == ATTRIBUTE_EXT_BUILTIN_INPUT;
    const Type *stored = builtin_stored_type(variable->type, is_input);
    /* SPIR-V has this one only as a constant. */
    if (builtin == SpvBuiltInWorkgroupSize && stored == type_vector(SCALAR_UINT, 3) && is_input)
        return place_of_value(l, variable->type,
                              value_convert(l, group_size_value(l), stored, variable->type));
    Value pointer = builtin_variable(
        l, builtin, is_input ? SpvStorageClassInput : SpvStorageClassOutput, lower_type(l, stored));
    if (!map_get(&l->declared_needs, variable, pointer)) {
        map_put(l->ctx, &l->declared_needs, variable, pointer, l);
        apply_inline_attributes(l, pointer, IR_WHOLE, variable->attributes);
        declare_implied_capability(l, pointer, ENUMERATION_BUILTIN, builtin);
        if (l->ir_entry && builtin == SpvBuiltInFragDepth)
            ir_entry_mode(ir, l->ir_entry, SpvExecutionModeDepthReplacing, NULL, 0);
        if (l->ir_entry && (!is_input || l->ctx->options.preserve_interface))
            ir_entry_keep(ir, l->ir_entry, pointer);
    }
    if (ir_pointee_of(ir, pointer) != lower_type(l, stored))
        diag_fatal(l->ctx, l->ctx->progress, DIAG_BAD_TYPE,
                   "%N is the built-in %u, which the shader also has with another type than %T",
                   variable->name, builtin, variable->type);
    Place *place = place_in_memory(l, stored, pointer, NULL);
    place->is_fixed = is_input && !builtin_is_volatile(l, builtin);
    if (stored == variable->type)
        return place;
    return place_of_value(l, variable->type,
                          value_convert(l, place_load(l, place), stored, variable->type));
}

void keep_inline_builtins(Lowering *l)
{
    /* With several entry points, nothing says which of them an unused built-in is for. */
    if (!l->ctx->options.preserve_interface || l->program->entry_points.count > 1)
        return;
    for (uint32_t i = 0; i < l->program->globals.count; i++) {
        const Variable *variable = l->program->globals.items[i].variable;
        const Attribute *builtin = variable ? builtin_attribute(variable) : NULL;
        if (builtin && builtin->arguments[0].integer != SpvBuiltInWorkgroupSize)
            builtin_place(l, variable, builtin);
    }
}

const Place *inline_variable_place(Lowering *l, const Variable *variable)
{
    const Attribute *builtin = builtin_attribute(variable);
    if (builtin)
        return builtin_place(l, variable, builtin);
    const Place **binding = &l->bindings[variable->id];
    if (!*binding) {
        *binding = holder_in_memory(l, holder_of(l, variable), 0);
        ir_name(l->ir, (*binding)->memory.pointer, IR_WHOLE, variable->name->text);
    }
    return *binding;
}
