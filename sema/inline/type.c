/* Checks and interns vk::SpirvType, vk::SpirvOpaqueType, their operands and vk::ext_type. */
#include "sema/expr/expr.h"
#include "sema/inline/inline.h"
#include "sema/template/dependent.h"

/* Each template's parameters: `n` is a number of 32 bits, `t` a type, `v` a value of the type
 * before it, and `*` any number of types. */
static const char spirv_form_parameters[][5] = {
    [SPIRV_SIZED] = "nnn*", [SPIRV_OPAQUE] = "n*",  [SPIRV_CONSTANT] = "tv",
    [SPIRV_LITERAL] = "t",  [SPIRV_NUMBERED] = "n", [SPIRV_RESULT] = "t",
};

static const Type *intern_spirv_type(Checker *checker, SpirvForm form,
                                     const TemplateArgument *arguments, uint32_t count)
{
    Instance *node = instance_step(checker, spirv_form_parameters, form);
    for (uint32_t i = 0; i < count; i++)
        node = instance_step(checker, instance_step(checker, node, arguments[i].type->id),
                             arguments[i].value);
    if (node->record)
        return node->record;
    SpirvType *spirv = NEW(checker->ctx, SpirvType);
    *spirv = (SpirvType){form, arguments, count, .alignment = 1};
    if (form == SPIRV_SIZED || form == SPIRV_OPAQUE) {
        uint32_t first = form == SPIRV_SIZED ? 3 : 1;
        spirv->opcode = (uint32_t)arguments[0].value;
        spirv->operands = arguments + first;
        spirv->operand_count = count - first;
    }
    if (form == SPIRV_SIZED) {
        spirv->size = (uint32_t)arguments[1].value;
        spirv->alignment = max_u32((uint32_t)arguments[2].value, 1);
    }
    Type *type = node->record = type_new(checker->ctx, &checker->program->types, TYPE_SPIRV);
    type->spirv = spirv;
    type->has_spirv = true;
    type->scalar_count = 1;
    return type;
}

static TemplateArgument spirv_number(uint64_t number)
{
    return (TemplateArgument){type_scalar(SCALAR_UINT), number, true};
}

/* Converts the last of `arguments` to what `parameter` asks for, or says what that is. */
static const char *fit_spirv_argument(ArgumentList *arguments, char parameter)
{
    TemplateArgument *argument = &ARRAY_LAST(arguments);
    if (parameter == 'n') {
        if (!argument->is_value || argument->value > UINT32_MAX)
            return "a number that fits in 32 bits";
        *argument = spirv_number(argument->value);
    } else if (parameter == 'v') {
        const Type *type = arguments->items[0].type;
        if (!argument->is_value || !type_is_integral(type))
            return "an integer, bool or enum of the type before it";
        argument->value = fold_convert(argument->type->scalar, type->scalar, argument->value);
        argument->type = type;
    } else if (argument->is_value) {
        return "a type; a number goes in a 'vk::integral_constant'";
    } else {
        argument->value = 0;
    }
    return NULL;
}

static bool add_spirv_argument(Checker *checker, const AstName *name, ArgumentList *arguments,
                               const AstTemplateArgument *syntax, char parameter)
{
    Span span = template_argument_span(syntax);
    TemplateArgument argument = check_template_argument(checker, syntax);
    const Type *type = argument.type;
    if (type->kind == TYPE_ERROR ||
        (type->kind == TYPE_STRUCT && !require_complete_type(checker, type, span)))
        return false;
    ARRAY_PUSH(checker->ctx, arguments, argument);
    const char *wanted =
        parameter ? fit_spirv_argument(arguments, parameter) : "left out, as it takes no more";
    if (wanted)
        diag_error(checker->ctx, span, DIAG_BAD_TEMPLATE, "template argument %u of %N must be %s",
                   arguments->count, name->name, wanted);
    return !wanted;
}

const Type *resolve_spirv_type(Checker *checker, const AstName *name, SpirvForm form)
{
    ArgumentList arguments = {0};
    const char *parameter = spirv_form_parameters[form];
    for (const AstTemplateArgument *syntax = name->arguments; syntax; syntax = syntax->next) {
        if (!add_spirv_argument(checker, name, &arguments, syntax, *parameter))
            return type_error();
        parameter += *parameter != '*';
    }
    if (!arguments.count || (*parameter && *parameter != '*')) {
        diag_error(checker->ctx, name->span, DIAG_BAD_TEMPLATE, "too few template arguments for %N",
                   name->name);
        return type_error();
    }
    uint64_t alignment = form == SPIRV_SIZED ? arguments.items[2].value : 0;
    if (alignment & (alignment - 1)) {
        diag_error(checker->ctx, name->span, DIAG_BAD_TEMPLATE,
                   "the alignment must be a power of two, found %u", (uint32_t)alignment);
        return type_error();
    }
    return form == SPIRV_RESULT
               ? arguments.items[0].type
               : intern_spirv_type(checker, form, arguments.items, arguments.count);
}

/* The operand that an argument of a type's definition stands for, or NULL. */
static const Type *defining_operand(Checker *checker, const Expr *argument,
                                    const Variable *parameter)
{
    if (attribute_find(parameter->attributes, ATTRIBUTE_EXT_REFERENCE))
        return argument->type;
    const Bits *value = type_is_integral(argument->type) ? constant_value(argument) : NULL;
    if (!value)
        return NULL;
    TemplateArgument *parts = NEW_ARRAY(checker->ctx, TemplateArgument, 3);
    parts[0] = type_argument(argument->type);
    parts[1] = (TemplateArgument){argument->type, *value, true};
    parts[2] = type_argument(intern_spirv_type(checker, SPIRV_CONSTANT, parts, 2));
    return attribute_find(parameter->attributes, ATTRIBUTE_EXT_LITERAL)
               ? intern_spirv_type(checker, SPIRV_LITERAL, parts + 2, 1)
               : parts[2].type;
}

void define_numbered_type(Checker *checker, const Expr *call, const Attribute *definition)
{
    Context *ctx = checker->ctx;
    TemplateArgument *arguments = NEW_ARRAY(ctx, TemplateArgument, call->argument_count + 1);
    arguments[0] = spirv_number(definition->arguments[1].integer);
    for (uint32_t i = 0; i < call->argument_count; i++) {
        const Expr *argument = call->arguments[i];
        if (expr_is_error(argument))
            return;
        arguments[i + 1].type = defining_operand(checker, argument, call->function->parameters[i]);
        if (!arguments[i + 1].type) {
            diag_error(ctx, argument->span, DIAG_NOT_CONSTANT,
                       "the operand of a type must be a constant integer, or have "
                       "'vk::ext_reference' to stand for its type");
            return;
        }
    }
    /* As in DXC, the first definition of a number holds. */
    Map *defined = &checker->program->numbered_spirv_types;
    uint32_t number = definition->arguments[0].integer;
    if (!map_get(defined, type_void(), number))
        map_put(
            ctx, defined, type_void(), number,
            (Type *)intern_spirv_type(checker, SPIRV_OPAQUE, arguments, call->argument_count + 1));
}

void refuse_shared_cooperative_matrix(Context *ctx, const Type *type, Span span)
{
    enum { OPCODE_MATRIX_KHR = 4456, OPCODE_MATRIX_NV = 5358 };
    type = type_without_arrays(type);
    context_check_stack(ctx, span);
    if (type->kind == TYPE_SPIRV &&
        (type->spirv->opcode == OPCODE_MATRIX_KHR || type->spirv->opcode == OPCODE_MATRIX_NV))
        diag_fatal(ctx, span, DIAG_BAD_TYPE,
                   "only a local, a static or a parameter can hold a cooperative matrix; "
                   "use its 'Load' and 'Store' on memory that holds numbers");
    if (type->kind != TYPE_STRUCT || !type->has_spirv)
        return;
    for (uint32_t i = 0; i < type->record->members.count; i++)
        refuse_shared_cooperative_matrix(ctx, type->record->members.items[i].type, span);
}
