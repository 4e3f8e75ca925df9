/* From the syntax of a type to the type. */
#include "sema/constexpr/constexpr.h"
#include "sema/decl/traits.h"
#include "sema/expr/expr.h"
#include "sema/template/template.h"
#include "sema/warn/warn.h"

static ModifiedType failed_type(void)
{
    return (ModifiedType){type_error(), 0};
}

static void report_unknown_type(Checker *checker, const AstName *name, const char *wanted)
{
    Context *ctx = checker->ctx;
    const Symbol *other = lookup_name(checker, name);
    if (other) {
        Diag *diag =
            diag_error(ctx, name->span, DIAG_BAD_TYPE, "%N is not a %s", name->name, wanted);
        diag_note(ctx, diag, other->span, "it is declared here");
        return;
    }
    Diag *diag =
        name->qualifier
            ? diag_error(ctx, name->span, DIAG_UNDECLARED, "no %s named %N in %N", wanted,
                         name->name, name->qualifier->name)
            : diag_error(ctx, name->span, DIAG_UNDECLARED, "unknown %s %N", wanted, name->name);
    if (!diag || suggest_for_glsl_name(ctx, diag, name))
        return;
    Suggestion suggestion = {.wanted = name->name->text};
    lookup_suggest(checker, name, &suggestion);
    builtin_type_suggest(&suggestion);
    diag_suggest(ctx, diag, name->span, suggestion.best);
}

static ModifiedType resolve_type_symbol(Checker *checker, const AstName *name, const Symbol *symbol)
{
    const Type *type = symbol->type;
    if (!name->has_arguments || type->kind == TYPE_ERROR)
        return (ModifiedType){type, symbol->modifiers};
    if (type->kind == TYPE_STRUCT && type->record->origin->own_name == symbol)
        return instantiate_type(checker, type->record->origin->generic, NULL, name);
    diag_error(checker->ctx, name->span, DIAG_BAD_TEMPLATE,
               "%N is not a template, so it takes no template arguments", name->name);
    return failed_type();
}

ModifiedType resolve_found_type(Checker *checker, const AstName *name, const Symbol *symbol,
                                const char *wanted)
{
    if (!symbol) {
        BuiltinName builtin = builtin_type_named(name);
        if (builtin.kind != BUILTIN_NONE)
            return resolve_builtin_type(checker, name, builtin);
        const Type *trait = resolve_standard_trait(checker, name);
        if (trait)
            return (ModifiedType){trait, 0};
    } else if (symbol->kind == SYMBOL_TYPE) {
        return resolve_type_symbol(checker, name, symbol);
    } else if (symbol->kind == SYMBOL_TYPE_TEMPLATE && !symbol_is_variable_template(symbol)) {
        return instantiate_type(checker, symbol->generic, symbol, name);
    } else if (symbol->kind == SYMBOL_ERROR) {
        return failed_type();
    }
    report_unknown_type(checker, name, wanted);
    return failed_type();
}

ModifiedType resolve_type_name(Checker *checker, const AstName *name)
{
    return resolve_found_type(checker, name, lookup_type_name(checker, name), "type");
}

static void declare_unknown_struct(Checker *checker, const AstName *name)
{
    if (name->qualifier || name->has_arguments || checker->around.instantiation ||
        lookup_type_name(checker, name) || builtin_type_named(name).kind != BUILTIN_NONE)
        return;
    Scope *home = checker->scope;
    while (home->kind == SCOPE_RECORD || home->kind == SCOPE_TEMPLATE)
        home = home->parent;
    if (!scope_find_own(checker, home, name->name))
        scope_add(checker, home, SYMBOL_TYPE, name->name, name->span)->type =
            record_new(checker, TYPE_STRUCT, home, name->name, name->span);
}

ModifiedType resolve_type(Checker *checker, const AstType *syntax)
{
    if (!syntax)
        return failed_type();
    context_check_stack(checker->ctx, syntax->span);
    ModifiedType result = failed_type();
    if (syntax->definition) {
        const AstDecl *definition = syntax->definition;
        result.type = definition->kind == AST_ENUM ? check_enum(checker, definition)
                                                   : check_struct(checker, definition);
    } else if (syntax->name) {
        if (syntax->follows_struct)
            declare_unknown_struct(checker, syntax->name);
        result = resolve_type_name(checker, syntax->name);
    } else if (syntax->modifiers & MODIFIER(UNSIGNED)) {
        result.type = type_scalar(SCALAR_UINT);
    }
    if (syntax->modifiers)
        result = apply_modifiers(checker, result, syntax);
    if (!syntax->dimensions)
        return result;
    if (result.modifiers & MODIFIER(REFERENCE)) {
        diag_error(checker->ctx, syntax->span, DIAG_BAD_TYPE, "an array cannot hold references");
        return failed_type();
    }
    result.type = apply_dimensions(checker, result.type, syntax->dimensions);
    return result;
}

Modifiers with_default_orientation(ModifiedType written, const AstType *syntax)
{
    if (type_without_arrays(written.type)->kind != TYPE_MATRIX || written.modifiers & ORIENTATIONS)
        return written.modifiers;
    return written.modifiers | (syntax->packs_rows ? MODIFIER(ROW_MAJOR) : MODIFIER(COLUMN_MAJOR));
}

ModifiedType resolve_specifiers(Checker *checker, const AstType *syntax, Site site)
{
    ModifiedType result = resolve_type(checker, syntax);
    if (!syntax)
        return result;
    if (syntax->modifiers)
        check_modifier_site(checker, syntax, site);
    if (site != ON_TYPEDEF)
        result.modifiers &= ~MODIFIER(REFERENCE);
    /* A typedef keeps the orientation of a #pragma, but not that of the command line. */
    if (site != ON_TYPEDEF || syntax->packs_rows != checker->ctx->options.row_major)
        result.modifiers = with_default_orientation(result, syntax);
    return result;
}

const Type *check_type(Checker *checker, const AstType *syntax, Modifiers *modifiers)
{
    ModifiedType result = resolve_type(checker, syntax);
    if (result.type->kind == TYPE_STRUCT && !result.type->record->is_complete)
        instantiate_members(checker, result.type, syntax->span);
    if (modifiers)
        *modifiers = with_default_orientation(result, syntax);
    return result.type;
}

bool is_auto_type(Checker *checker, const AstType *syntax)
{
    return syntax && syntax->name && builtin_type_named(syntax->name).kind == BUILTIN_AUTO &&
           !lookup_type_name(checker, syntax->name);
}

bool require_complete_type(Checker *checker, const Type *type, Span use)
{
    Context *ctx = checker->ctx;
    if (type->kind == TYPE_VOID || type_is_unbounded(type)) {
        diag_error(ctx, use, DIAG_BAD_TYPE, "the type %T is incomplete: it has no size", type);
        return false;
    }
    if (type->kind != TYPE_STRUCT || type->record->is_complete)
        return type->kind != TYPE_ERROR;
    instantiate_members(checker, type, use);
    const Record *record = type->record;
    if (record->is_complete)
        return true;
    if (record->is_function) {
        diag_error(ctx, use, DIAG_BAD_TYPE, "%T is the type of a function, which no value has",
                   type);
        return false;
    }
    if (record->origin->is_subobject) {
        diag_error(ctx, use, DIAG_BAD_TYPE, "only a global variable can have the type %T", type);
        return false;
    }
    Diag *diag = diag_error(ctx, use, DIAG_BAD_TYPE, "the type %T is incomplete: %s", type,
                            record->origin->is_being_defined ? "its definition has not ended yet"
                                                             : "it is declared but not defined");
    diag_note(ctx, diag, record->span, "it is declared here");
    return false;
}

const Type *require_value_type(Checker *checker, const Type *type, Site site, Span span)
{
    if (type_is_numeric(type))
        return type;
    const Type *element = type_without_arrays(type);
    bool is_interface = element->kind == TYPE_STRUCT && element->record->origin->is_interface;
    bool is_state = element->kind == TYPE_STRING ||
                    (element->kind == TYPE_STRUCT && element->record->origin->is_subobject);
    if (element->kind == TYPE_VOID || is_interface || (is_state && site != ON_GLOBAL)) {
        diag_error(checker->ctx, span, DIAG_BAD_TYPE, "%s cannot have the type %T%s",
                   site_description(site), type,
                   is_interface ? ", which is an interface"
                   : is_state   ? "; only a global variable can"
                                : "");
        return type_error();
    }
    return is_state || require_complete_type(checker, element, span) ? type : type_error();
}

/* Arrays */

static bool same_length_expr(Context *ctx, const Expr *a, const Expr *b)
{
    if (!a || !b)
        return a == b;
    context_check_stack(ctx, a->span);
    if (a->kind != b->kind || a->op != b->op || a->type != b->type)
        return false;
    switch (a->kind) {
    case EXPR_CONSTANT: return a->constant[0] == b->constant[0];
    case EXPR_VARIABLE: return a->variable == b->variable;
    case EXPR_UNARY:
    case EXPR_CONVERT: return same_length_expr(ctx, a->left, b->left);
    case EXPR_BINARY:
    case EXPR_SHORT_CIRCUIT:
    case EXPR_CONDITIONAL:
    case EXPR_SELECT:
        return same_length_expr(ctx, a->left, b->left) &&
               same_length_expr(ctx, a->right, b->right) &&
               same_length_expr(ctx, a->extra, b->extra);
    default: return a == b;
    }
}

/* Arrays whose lengths are computed in the same way have the same type. */
static const Type *specializable_array(Checker *checker, const Type *fixed, const Expr *length)
{
    for (uint32_t i = 0; i < checker->specializable_arrays.count; i++) {
        const Type *known = checker->specializable_arrays.items[i];
        if (known->element == fixed->element &&
            same_length_expr(checker->ctx, known->length_expr, length))
            return known;
    }
    Type *array = type_new(checker->ctx, &checker->program->types, TYPE_ARRAY);
    uint32_t id = array->id;
    *array = *fixed;
    array->id = id;
    array->length_expr = length;
    array->has_length_expr = true;
    ARRAY_PUSH(checker->ctx, &checker->specializable_arrays, array);
    return array;
}

static const Type *array_of_length(Checker *checker, const Type *element, const AstExpr *syntax)
{
    Context *ctx = checker->ctx;
    bool may_be_empty = syntax == checker->around.emptiable_length;
    /* The memory of this syntax will be used again. */
    if (may_be_empty)
        checker->around.emptiable_length = NULL;
    Expr *expr = expr_settle(checker, check_expr(checker, syntax));
    const Type *type = expr->type;
    if (type->kind == TYPE_ERROR)
        return type;
    bool is_integer =
        type_holds_numbers(type) && type->scalar_count == 1 && !scalar_is_float(type->scalar);
    if (!is_integer) {
        diag_error(ctx, syntax->span, DIAG_BAD_TYPE,
                   "an array's length must be an integer, found %T", type);
        return type_error();
    }
    const Bits *constant = constant_value(expr);
    int64_t length = constant ? (int64_t)constant[0] : 0;
    if (!constant && !specializable_value(checker, expr, &length)) {
        Diag *diag =
            diag_error(ctx, syntax->span, DIAG_NOT_CONSTANT,
                       "an array's length must be a constant; only 'static const' globals are");
        note_why_not_constant(checker, diag, expr);
        return type_error();
    }
    if (constant && length == 0 && (element->kind == TYPE_OBJECT || may_be_empty))
        return type_array(ctx, &checker->program->types, element, 0);
    if (length <= 0) {
        diag_error(ctx, syntax->span, DIAG_BAD_TYPE,
                   "an array's length must be positive, found %lld", (long long)length);
        return type_error();
    }
    if ((uint64_t)length > LIMIT_TYPE_SCALARS / type_weight(element)) {
        diag_error(ctx, syntax->span, DIAG_LIMIT,
                   "the array is too large: it may hold at most %u scalars",
                   (unsigned)LIMIT_TYPE_SCALARS);
        return type_error();
    }
    const Type *array = type_array(ctx, &checker->program->types, element, (uint32_t)length);
    limit_empty_parts(ctx, array, syntax->span);
    return constant ? array : specializable_array(checker, array, expr);
}

const Type *apply_dimensions(Checker *checker, const Type *element, const AstDimension *dimensions)
{
    if (!dimensions)
        return element;
    Context *ctx = checker->ctx;
    context_check_stack(ctx, dimensions->span);
    element = apply_dimensions(checker, element, dimensions->next);
    if (type_is_unbounded(element)) {
        diag_error(ctx, dimensions->span, DIAG_BAD_TYPE,
                   "only the first dimension of an array may be left empty");
        return type_error();
    }
    if (element->kind == TYPE_STRING) {
        diag_error(ctx, dimensions->span, DIAG_BAD_TYPE, "an array cannot hold strings");
        return type_error();
    }
    if (!require_complete_type(checker, element, dimensions->span))
        return type_error();
    if (!dimensions->length)
        return type_array(ctx, &checker->program->types, element, 0);
    return array_of_length(checker, element, dimensions->length);
}
