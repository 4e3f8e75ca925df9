/* A function's type, such as `float(int, int)`, as a template's argument. No value has it, so it is
 * a struct that is never complete, whose template arguments are its result and parameters. */
#include "sema/template/dependent.h"

const Type *resolve_function_type(Checker *checker, const AstName *name)
{
    ArgumentList parts = {0};
    Instance *node = instance_step(checker, name->name, 0);
    for (const AstTemplateArgument *syntax = name->arguments; syntax; syntax = syntax->next) {
        const Type *part = resolve_type(checker, syntax->type).type;
        if (part->kind == TYPE_VOID && parts.count == 1 && !syntax->next)
            break; /* `R(void)` is `R()` */
        if (part->kind == TYPE_VOID && parts.count)
            part = require_value_type(checker, part, ON_PARAMETER, syntax->type->span);
        if (part->kind == TYPE_ERROR)
            return type_error();
        ARRAY_PUSH(checker->ctx, &parts, type_argument(part));
        node = instance_step(checker, node, part->id);
    }
    if (!node->record) {
        Type *type = record_new(checker, TYPE_STRUCT, checker->global_scope, NULL, name->span);
        type->record->is_function = true;
        type->record->arguments = parts.items;
        type->record->argument_count = parts.count;
        node->record = type;
    }
    return node->record;
}
