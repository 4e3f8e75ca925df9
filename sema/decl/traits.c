/* The types behind std::is_same and its two answers. */
#include "sema/decl/traits.h"

#include "sema/decl/decl.h"
#include "sema/expr/expr.h"

static const Type *truth_type(Checker *checker, bool truth)
{
    Context *ctx = checker->ctx;
    Name *name = name_from(ctx, truth ? "std::true_type" : "std::false_type");
    Type *type = map_get(&checker->builtin_structs, name, 0);
    if (type)
        return type;
    type = record_new(checker, TYPE_STRUCT, checker->global_scope, name, NO_SPAN);
    Symbol *value =
        scope_add(checker, type->record->scope, SYMBOL_CONSTANT, name_from(ctx, "value"), NO_SPAN);
    value->constant = expr_constant(checker, type_scalar(SCALAR_BOOL), truth, NO_SPAN);
    type_complete_struct(type);
    map_put(ctx, &checker->builtin_structs, name, 0, type);
    return type;
}

static const Type *resolve_is_same(Checker *checker, const AstName *name)
{
    const AstTemplateArgument *first = name->arguments;
    const AstTemplateArgument *second = first ? first->next : NULL;
    if (!second || second->next || !first->type || !second->type) {
        diag_error(checker->ctx, name->span, DIAG_BAD_TEMPLATE,
                   "'std::is_same' needs two types as its template arguments");
        return type_error();
    }
    ModifiedType left = resolve_type(checker, first->type);
    ModifiedType right = resolve_type(checker, second->type);
    if (left.type->kind == TYPE_ERROR || right.type->kind == TYPE_ERROR)
        return type_error();
    /* As in DXC, only the second may add `const`. */
    bool loses_const = left.modifiers & ~right.modifiers & MODIFIER(CONST);
    return truth_type(checker, left.type == right.type && !loses_const &&
                                   !((left.modifiers ^ right.modifiers) & MODIFIER(REFERENCE)));
}

bool names_standard_trait(const AstName *name)
{
    const AstName *qualifier = name->qualifier;
    return qualifier && !qualifier->qualifier && name_is(qualifier->name, "std") &&
           (name_is(name->name, "is_same") || name_is(name->name, "true_type") ||
            name_is(name->name, "false_type"));
}

const Type *resolve_standard_trait(Checker *checker, const AstName *name)
{
    if (!names_standard_trait(name))
        return NULL;
    if (name_is(name->name, "is_same"))
        return resolve_is_same(checker, name);
    return truth_type(checker, name_is(name->name, "true_type"));
}
