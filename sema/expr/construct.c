/* Constructors, initialiser lists and casts. */
#include "sema/expr/internal.h"
#include "sema/index.h"
#include "sema/warn/warn.h"

/* An item that is not constant, and the number of constant leaves that came before it. */
typedef struct ListItem {
    Expr *expr;
    uint32_t constants_before;
} ListItem;

/* Constants are converted as they arrive and kept as bare values, so a table costs no nodes. */
typedef struct ListBuilder {
    const Type *type;
    LeafCursor target;
    ARRAY(Bits) constants;
    ARRAY(ListItem) items;
    uint64_t leaf_count, leaf_limit;
    bool has_failed;
} ListBuilder;

static bool leaf_accepts(Checker *checker, ListBuilder *list, const Type *from, Span span)
{
    const Type *to = list->target.run.type;
    if (from == to || (type_is_arithmetic(from) && to->kind == TYPE_SCALAR))
        return true;
    if (from->kind != TYPE_POINTER && can_convert(checker, from, to, false))
        return true;
    if (to->kind != TYPE_ERROR)
        diag_error(checker->ctx, span, DIAG_BAD_INITIALIZER,
                   "cannot initialize a %T in %T with a %T", to, list->type, from);
    list->has_failed = true;
    return false;
}

/* Counts an item's leaves, and returns whether the target has room for them. */
static bool list_takes(ListBuilder *list, uint32_t count)
{
    list->leaf_count += count;
    return !list->has_failed && list->leaf_count <= list->leaf_limit;
}

static void add_constant_leaf(Checker *checker, ListBuilder *list, const Type *type, Bits value,
                              Span span)
{
    if (!leaf_accepts(checker, list, type, span))
        return;
    Scalar wanted = list->target.run.type->scalar;
    if (UNLIKELY(scalar_is_integer(wanted) && scalar_is_float(type->scalar)))
        warn_if_fraction_is_lost(checker->ctx, type->scalar, value, wanted, span);
    value = leaves_convert_next(&list->target, type->scalar, value);
    ARRAY_PUSH_IN(checker->ctx, checker->ctx->write_once, &list->constants, value);
}

/* Gives a literal or a heap's element the type of the leaves that it will fill. */
static Expr *adapt_list_item(Checker *checker, const ListBuilder *list, Expr *expr)
{
    const Type *leaf = list->target.run.type;
    if (type_is_literal(expr->type) && leaf->kind == TYPE_SCALAR &&
        list->target.remaining >= expr->type->scalar_count)
        return retype_literal(checker, expr, leaf->scalar);
    if (expr->type->kind == TYPE_HEAP)
        return convert_implicitly(checker, expr, leaf);
    if (type_is_object_of(expr->type, CLASS_BLOCK) && leaf->kind != TYPE_OBJECT)
        return expr_dereference(checker, expr, expr->span);
    return expr_settle(checker, expr);
}

static NOINLINE void add_list_item(Checker *checker, ListBuilder *list, Expr *expr)
{
    const Bits *values = constant_value(expr);
    if (!values)
        expr = adapt_list_item(checker, list, expr);
    if (expr->type->kind == TYPE_VOID || expr->type->kind == TYPE_STRING ||
        type_is_unbounded(expr->type))
        expr = EXPR_FAILURE(checker, expr->span, DIAG_BAD_INITIALIZER,
                            "cannot initialize a part of %T with a %T", list->type, expr->type);
    list->has_failed |= expr_is_error(expr);
    uint32_t count = expr->type->scalar_count;
    if (!list_takes(list, count))
        return;
    if (!values)
        ARRAY_PUSH_IN(checker->ctx, checker->ctx->write_once, &list->items,
                      (ListItem){expr, list->constants.count});
    LeafCursor source;
    leaves_start(checker, &source, expr->type);
    for (uint32_t done = 0, step = 1; done < count && !list->has_failed; done += step) {
        if (values) {
            add_constant_leaf(checker, list, source.run.type, values[done], expr->span);
        } else if (leaf_accepts(checker, list, source.run.type, expr->span)) {
            step = min_u32(count - done, min_u32(source.remaining, list->target.remaining));
            leaves_advance(&list->target, step);
        }
        leaves_advance(&source, step);
    }
}

/* Adds `5` or `-5` without making a node. Returns false for any other syntax. */
static bool add_plain_number(Checker *checker, ListBuilder *list, const AstExpr *syntax)
{
    bool is_negated = syntax->kind == AST_UNARY && syntax->op == OP_NEGATE;
    const AstExpr *number = is_negated ? syntax->left : syntax;
    if (number->kind != AST_NUMBER)
        return false;
    Scalar scalar;
    Bits value = number_value(checker, number, &scalar);
    if (list_takes(list, 1))
        add_constant_leaf(checker, list, type_scalar(scalar),
                          is_negated ? fold_unary(OP_NEGATE, scalar, value) : value, syntax->span);
    return true;
}

static void add_list_items(Checker *checker, ListBuilder *list, const AstExpr *syntax)
{
    context_check_stack(checker->ctx, syntax->span);
    for (const AstExpr *item = syntax->arguments; item; item = item->next) {
        if (item->kind == AST_LIST) {
            add_list_items(checker, list, item);
        } else if (!add_plain_number(checker, list, item)) {
            Expr *value = check_expr(checker, item);
            FOR_EDITOR(index_list_item, checker, syntax, item, value);
            add_list_item(checker, list, value);
        }
    }
}

/* Puts the constants back among the other items, each as a node of its leaf's type. */
static Expr *finish_mixed_list(Checker *checker, ListBuilder *list, Span span)
{
    Expr *expr = expr_new(checker, EXPR_CONSTRUCT, list->type, span);
    expr->argument_count = list->constants.count + list->items.count;
    expr->arguments = arena_take_write_once(checker->ctx, expr->argument_count * sizeof(Expr *));
    LeafCursor *leaves = &list->target; /* it has come round to the first leaf */
    for (uint32_t constant = 0, item = 0; constant + item < expr->argument_count;) {
        Expr **place = &expr->arguments[constant + item];
        if (item < list->items.count && list->items.items[item].constants_before == constant)
            *place = list->items.items[item++].expr;
        else
            *place = expr_shared_constant(checker, leaves->run.type,
                                          &list->constants.items[constant++], span);
        for (uint32_t left = (*place)->type->scalar_count, step; left; left -= step) {
            step = min_u32(left, leaves->remaining);
            leaves_advance(leaves, step);
        }
    }
    return expr;
}

static Expr *report_leaf_count(Checker *checker, const Type *type, unsigned long long found,
                               Span span)
{
    bool is_glsl_splat = found == 1 && type->kind == TYPE_VECTOR;
    return EXPR_FAILURE(checker, span, DIAG_BAD_INITIALIZER,
                        "too %s elements for %T: expected %u, but found %llu%s",
                        found < type->scalar_count ? "few" : "many", type, type->scalar_count,
                        found, is_glsl_splat ? "; a cast repeats one value" : "");
}

/* Gives an array its length, or reports a wrong count. */
static bool require_leaf_count(Checker *checker, ListBuilder *list, Span span)
{
    const Type *type = list->type;
    unsigned long long found = list->leaf_count;
    if (!type_is_unbounded(type)) {
        if (found != type->scalar_count)
            report_leaf_count(checker, type, found, span);
        return found == type->scalar_count;
    }
    uint32_t unit = type->element->scalar_count;
    if (found > list->leaf_limit) {
        diag_error(checker->ctx, span, DIAG_LIMIT, "an array may hold at most %d scalars",
                   LIMIT_TYPE_SCALARS);
    } else if (!found || !unit || found % unit) {
        diag_error(checker->ctx, span, DIAG_BAD_INITIALIZER,
                   "too few elements for %T: expected a multiple of %u, but found %llu", type, unit,
                   found);
    } else {
        list->type = type_array(checker->ctx, &checker->program->types, type->element,
                                (uint32_t)(found / unit));
        return true;
    }
    return false;
}

static NOINLINE Expr *check_flattened_list(Checker *checker, const AstExpr *syntax,
                                           const Type *type)
{
    Bits few_constants[4];
    ListItem few_items[4];
    ListBuilder list = {
        .type = type,
        .constants = {few_constants, 0, COUNT_OF(few_constants)},
        .items = {few_items, 0, COUNT_OF(few_items)},
        .leaf_limit = type_is_unbounded(type) ? LIMIT_TYPE_SCALARS : type->scalar_count,
        .has_failed = type->kind == TYPE_ERROR,
    };
    leaves_start(checker, &list.target, type);
    add_list_items(checker, &list, syntax);
    Span first = syntax->arguments ? syntax->arguments->span : syntax->span;
    if (list.has_failed || !require_leaf_count(checker, &list, span_join(first, syntax->span)))
        return expr_error(checker, syntax->span);
    if (list.constants.items == few_constants && list.constants.count) {
        size_t size = list.constants.count * sizeof(Bits);
        list.constants.items =
            memcpy(arena_take_write_once(checker->ctx, size), few_constants, size);
    }
    if (list.items.count == 1 && !list.constants.count && few_items[0].expr->type == list.type &&
        !type_is_numeric(list.type))
        return few_items[0].expr;
    if (list.items.count || !list.constants.count || !type_can_be_constant(checker, list.type))
        return finish_mixed_list(checker, &list, syntax->span);
    return expr_shared_constant(checker, list.type, list.constants.items, syntax->span);
}

Expr *check_initializer(Checker *checker, const AstExpr *syntax, const Type **type)
{
    Expr *expr;
    if (syntax->kind == AST_LIST) {
        expr = check_flattened_list(checker, syntax, *type);
    } else {
        expr = check_expr(checker, syntax);
        bool gives_length = type_is_unbounded(*type) && expr->type->kind == TYPE_ARRAY &&
                            expr->type->element == (*type)->element;
        if (!gives_length)
            expr = convert_implicitly(checker, expr, *type);
    }
    if (type_is_unbounded(*type))
        *type = expr->type;
    return expr;
}

static const Type *check_value_type(Checker *checker, const AstType *syntax)
{
    const Type *type = check_type(checker, syntax, NULL);
    if (type_is_compound(type) && !require_complete_type(checker, type, syntax->span))
        return type_error();
    return type;
}

Expr *check_cast(Checker *checker, const AstExpr *syntax)
{
    const Type *type = check_value_type(checker, syntax->type);
    return convert_explicitly(checker, check_expr(checker, syntax->left), type, syntax->span);
}

Expr *check_construction(Checker *checker, const AstExpr *syntax)
{
    const Type *type = check_value_type(checker, syntax->type);
    bool has_one_argument = syntax->argument_count == 1;
    if (type->kind == TYPE_VECTOR || type->kind == TYPE_MATRIX || type->kind == TYPE_ERROR ||
        (has_one_argument ? type_is_compound(type) : type->kind == TYPE_SCALAR))
        return check_flattened_list(checker, syntax, type);
    if (!syntax->argument_count &&
        (type_is_object_of(type, CLASS_RAY_QUERY) || type_is_object_of(type, CLASS_HIT)))
        return expr_new(checker, EXPR_CONSTRUCT, type, syntax->span);
    if (!has_one_argument)
        return EXPR_FAILURE(checker, syntax->span, DIAG_BAD_INITIALIZER,
                            type_is_compound(type)
                                ? "%T has no constructor; use a braced list or a cast"
                                : "%T is constructed from exactly one value",
                            type);
    Expr *value = check_expr(checker, syntax->arguments);
    if (type->kind == TYPE_SCALAR && value->type->scalar_count > 1)
        return report_leaf_count(checker, type, value->type->scalar_count, value->span);
    return convert_explicitly(checker, value, type, syntax->span);
}
