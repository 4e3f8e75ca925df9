/* Enums and their enumerators. */
#include "sema/decl/decl.h"
#include "sema/expr/expr.h"

static Scalar enum_scalar(Checker *checker, const AstType *syntax)
{
    if (!syntax)
        return SCALAR_INT;
    const Type *type = resolve_type(checker, syntax).type;
    if (type->kind == TYPE_SCALAR && !scalar_is_float(type->scalar))
        return type->scalar;
    if (type->kind != TYPE_ERROR)
        diag_error(checker->ctx, syntax->span, DIAG_BAD_TYPE,
                   "an enum must be based on an integer type, found %T", type);
    return SCALAR_INT;
}

/* Until the enum ends, its enumerators are plain integers. */
static void check_enumerators(Checker *checker, const Type *type, const AstDeclarator *list)
{
    Scope *outer = checker->scope;
    Scope *inner = type->record->scope;
    ARRAY(Expr *) constants = {0};
    Bits next = 0;
    for (const AstDeclarator *item = list; item; item = item->next) {
        if (!item->name)
            continue;
        Name *name = item->name->name;
        Span span = item->name->span;
        checker->scope = inner;
        int64_t value;
        if (item->initializer &&
            check_integer_constant(checker, item->initializer, "an enumerator's value", &value))
            next = (Bits)value;
        warn_if_bits_are_lost(checker->ctx, next, type->scalar, span);
        next = fold_convert(SCALAR_INT64, type->scalar, next);
        Expr *constant = expr_constant(checker, type_scalar(type->scalar), next++, span);
        ARRAY_PUSH(checker->ctx, &constants, constant);
        if (type->record->is_scoped_enum) {
            scope_declare(checker, SYMBOL_CONSTANT, name, span)->constant = constant;
        } else {
            scope_add(checker, inner, SYMBOL_CONSTANT, name, span)->constant = constant;
            checker->scope = outer;
            scope_declare(checker, SYMBOL_CONSTANT, name, span)->constant = constant;
        }
    }
    checker->scope = outer;
    for (uint32_t i = 0; i < constants.count; i++)
        constants.items[i]->type = type;
}

const Type *check_enum(Checker *checker, const AstDecl *syntax)
{
    Context *ctx = checker->ctx;
    bool is_scoped = syntax->flags & AST_IS_SCOPED;
    bool has_body = syntax->flags & AST_HAS_BODY;

    Scalar scalar = enum_scalar(checker, syntax->type);
    Type *type = record_declare(checker, TYPE_ENUM, syntax);
    Record *record = type->record;
    if (!type->scalar_count) {
        type->scalar = (uint8_t)scalar;
        type->rows = type->columns = 1;
        type->scalar_count = 1;
        record->is_scoped_enum = is_scoped;
        if (!has_body && !syntax->type)
            diag_error(ctx, record->span, DIAG_BAD_DECLARATION,
                       "an enum can be declared before its definition only with a base type");
    } else if (type->scalar != scalar || record->is_scoped_enum != is_scoped) {
        Diag *diag = diag_error(ctx, syntax->span, DIAG_REDEFINITION,
                                "%T was declared as another kind of enum", type);
        diag_note(ctx, diag, record->span, "the earlier declaration is here");
    }
    if (has_body) {
        record->is_complete = true;
        record->attributes = check_attributes(checker, syntax->attributes, ON_ENUM);
        check_enumerators(checker, type, syntax->declarators);
    }
    return type;
}
