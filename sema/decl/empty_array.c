/* Arrays of no elements, which a template or a macro makes when a count is 0. SPIR-V has none, and
 * code can reach no element of one. So its name stands for a hidden array of one element, which is
 * no part of any struct, and has an unbounded array's type, so that it has no size. Only a
 * subscript of it is lowered. */
#include "sema/decl/decl.h"
#include "sema/expr/expr.h"

void declare_empty_array(Checker *checker, const AstName *name, const Type *type, Storage storage)
{
    const Type *one = type_array(checker->ctx, &checker->program->types, type->element, 1);
    Variable *stand_in = expr_unnamed_static(checker, one, name->span)->variable;
    stand_in->name = name->name;
    stand_in->qualified_name = name->name->text;
    stand_in->storage = storage;
    Symbol *symbol = scope_declare(checker, SYMBOL_VARIABLE, name->name, name->span);
    symbol->variable = stand_in;
    symbol->is_empty_array = true;
}

Expr *expr_empty_array(Checker *checker, Variable *stand_in, Span span)
{
    Expr *expr = expr_variable(checker, stand_in, span);
    expr->type = type_array(checker->ctx, &checker->program->types, stand_in->type->element, 0);
    return expr;
}
