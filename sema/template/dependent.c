/* Interns dependent types. */
#include "sema/template/dependent.h"

const Type *dependent_type(Checker *checker, Dependent wanted)
{
    Instance *node = instance_step(checker, wanted.name ? (const void *)wanted.name : type_error(),
                                   (uint64_t)wanted.variant << 32 | wanted.kind);
    node = instance_step(checker, node, wanted.number);
    for (uint32_t i = 0; i < wanted.parts.count; i++) {
        TemplateArgument part = wanted.parts.items[i];
        /* The type of a constant is no part of its identity, as it gets converted. */
        bool is_constant = part.is_value && !argument_is_dependent(part);
        node = instance_step(checker, node, is_constant ? UINT64_MAX : part.type->id);
        node = instance_step(checker, node, part.value);
    }
    if (!node->dependent) {
        Dependent *dependent = NEW(checker->ctx, Dependent);
        *dependent = wanted;
        Type *type = type_new(checker->ctx, &checker->program->types, TYPE_ERROR);
        type->dependent = dependent;
        node->dependent = type;
    }
    return node->dependent;
}

bool is_template_parameter_for_template(TemplateArgument argument)
{
    const Dependent *dependent = argument_is_dependent(argument) ? argument.type->dependent : NULL;
    return dependent && dependent->kind == DEPENDENT_PARAMETER &&
           dependent->variant == AST_TEMPLATE_PARAMETER;
}

TemplateArgument without_aliases(TemplateArgument argument)
{
    if (!argument_is_dependent(argument) || argument.type->dependent->kind != DEPENDENT_ALIAS)
        return argument;
    TemplateArgument expansion = argument.type->dependent->expansion;
    expansion.value |= argument.value;
    return expansion;
}

Scope *scope_of_parameters(Checker *checker, const TemplateDecl *decl)
{
    Scope *outer = checker->scope;
    Scope *scope = checker->scope = scope_new(checker, SCOPE_TEMPLATE, decl->scope);
    scope->is_dependent = true;
    scope->last_visible = decl->last_visible;
    uint32_t index = 0;
    for (const AstDecl *parameter = decl->parameters; parameter; parameter = parameter->next) {
        Dependent wanted = {DEPENDENT_PARAMETER, parameter->kind, .number = index++};
        TemplateArgument itself = {dependent_type(checker, wanted), 0,
                                   parameter->kind == AST_VARIABLES};
        declare_template_argument(checker, parameter, itself);
    }
    checker->scope = outer;
    return scope;
}
