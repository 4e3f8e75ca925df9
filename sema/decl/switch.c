/* `switch` and its labels. */
#include "sema/constexpr/constexpr.h"
#include "sema/decl/statement.h"
#include "sema/expr/expr.h"

struct OpenSwitch {
    const Stmt *stmt;
    const StmtList *statements; /* where its labels must go */
    const Scope *outer_scope;
    const Type *written_type; /* of the selector, before promotion */
    const Bits *known_value;
    Span default_span;
    uint32_t checked_serial; /* of the last declaration before the latest label */
    bool has_default, is_reachable, matches_known_value;
};

static Expr *convert_to_selector(Checker *checker, Expr *value)
{
    const Type *type = value->type;
    if (type->kind == TYPE_ERROR)
        return value;
    if (!type_holds_numbers(type) || type->scalar_count != 1) {
        diag_error(checker->ctx, value->span, DIAG_BAD_STATEMENT,
                   "'switch' needs an integer or enum, found %T", type);
        return expr_error(checker, value->span);
    }
    Scalar scalar = scalar_is_integer(type->scalar) && scalar_width(type->scalar) == 64
                        ? type->scalar
                    : scalar_is_unsigned(type->scalar) ? SCALAR_UINT
                                                       : SCALAR_INT;
    if (type == type_scalar(scalar))
        return value;
    Expr *promoted = expr_new(checker, EXPR_CONVERT, type_scalar(scalar), value->span);
    promoted->left = value;
    return promoted;
}

static bool covers_every_enumerator(Checker *checker, const OpenSwitch *open)
{
    if (open->written_type->kind != TYPE_ENUM)
        return false;
    for (const Symbol *symbol = open->written_type->record->scope->newest; symbol;
         symbol = symbol->older) {
        if (symbol->kind == SYMBOL_CONSTANT &&
            !map_get(&checker->case_values, open->stmt, symbol->constant->constant[0]))
            return false;
    }
    return true;
}

void check_switch(BodyState *body, const AstStmt *syntax, StmtList *list)
{
    Checker *checker = body->checker;
    Expr *value = expr_settle(checker, check_controlling_value(checker, syntax, list));
    Stmt *stmt = stmt_append(checker, list, STMT_SWITCH, syntax->span);
    stmt->attributes = check_attributes(checker, syntax->attributes, ON_SWITCH);
    stmt->expr = convert_to_selector(checker, value);

    StmtList inside = {0};
    JumpTarget target = {0};
    OpenSwitch open = {.stmt = stmt,
                       .statements = &inside,
                       .outer_scope = checker->scope,
                       .written_type = value->type,
                       .is_reachable = body->is_reachable};
    if (!expr_is_error(stmt->expr))
        open.known_value = constant_value(stmt->expr);
    OpenSwitch *outer_switch = body->open_switch;
    JumpTarget *outer_target = body->break_target;
    body->open_switch = &open;
    body->break_target = &target;
    body->is_reachable = false;
    check_scoped(body, syntax->body, &inside);
    body->open_switch = outer_switch;
    body->break_target = outer_target;
    stmt->body = inside.first;

    bool may_match_nothing =
        !open.has_default && !open.matches_known_value && !covers_every_enumerator(checker, &open);
    body->is_reachable |= target.is_broken_out_of || (open.is_reachable && may_match_nothing);
}

static void check_default_label(BodyState *body, Span span, StmtList *list)
{
    Context *ctx = body->checker->ctx;
    OpenSwitch *open = body->open_switch;
    if (open->has_default) {
        Diag *diag =
            diag_error(ctx, span, DIAG_BAD_STATEMENT, "this switch already has a 'default' label");
        diag_note(ctx, diag, open->default_span, "the first one is here");
    }
    open->has_default = true;
    open->default_span = span;
    body->is_reachable |= open->is_reachable && !open->matches_known_value;
    stmt_append(body->checker, list, STMT_CASE, span);
}

static bool check_case_value(Checker *checker, const OpenSwitch *open, const AstExpr *syntax,
                             Bits *bits)
{
    Expr *value = check_expr(checker, syntax);
    const Type *type = value->type;
    if (type->kind == TYPE_ERROR || expr_is_error(open->stmt->expr))
        return false;
    if (type != open->written_type &&
        (type_is_scoped_enum(type) || type_is_scoped_enum(open->written_type))) {
        diag_error(checker->ctx, syntax->span, DIAG_BAD_STATEMENT,
                   "expected a case of type %T, found %T", open->written_type, type);
        return false;
    }
    bool is_number = type_holds_numbers(type) && type->scalar_count == 1;
    const Bits *constant = is_number ? constant_value(value) : NULL;
    if (!constant || scalar_is_float(type->scalar)) {
        Diag *diag = diag_error(checker->ctx, syntax->span, DIAG_NOT_CONSTANT,
                                "a case's value must be an integer that is known at compile time");
        note_why_not_constant(checker, diag, value);
        return false;
    }
    warn_if_bits_are_lost(checker->ctx, constant[0], open->stmt->expr->type->scalar, syntax->span);
    *bits = fold_convert(type->scalar, open->stmt->expr->type->scalar, constant[0]);
    return true;
}

static void check_case_label(BodyState *body, const AstExpr *syntax, StmtList *list)
{
    Checker *checker = body->checker;
    Context *ctx = checker->ctx;
    OpenSwitch *open = body->open_switch;
    const Type *type = open->stmt->expr->type;
    Bits bits;
    if (!check_case_value(checker, open, syntax, &bits))
        return;
    const Stmt *earlier = map_get(&checker->case_values, open->stmt, bits);
    if (earlier) {
        Diag *diag = diag_error(ctx, syntax->span, DIAG_BAD_STATEMENT,
                                "this switch already has a case for %lld", (long long)bits);
        diag_note(ctx, diag, earlier->span, "the first one is here");
    }
    Stmt *label = stmt_append(checker, list, STMT_CASE, syntax->span);
    label->expr = expr_constant(checker, type, bits, syntax->span);
    map_put(ctx, &checker->case_values, open->stmt, bits, label);
    bool is_known_match = open->known_value && open->known_value[0] == bits;
    open->matches_known_value |= is_known_match;
    body->is_reachable |= open->is_reachable && (!open->known_value || is_known_match);
}

static void check_no_initializer_is_skipped(Checker *checker, OpenSwitch *open, Span label)
{
    for (const Scope *scope = checker->scope; scope != open->outer_scope; scope = scope->parent) {
        for (const Symbol *symbol = scope->newest; symbol && symbol->serial > open->checked_serial;
             symbol = symbol->older) {
            if (symbol->kind != SYMBOL_VARIABLE || symbol->variable->storage != STORAGE_LOCAL ||
                !symbol->variable->initializer)
                continue;
            Diag *diag = diag_error(
                checker->ctx, label, DIAG_BAD_STATEMENT,
                "a jump to this label skips the initializer of %N; put braces around its case",
                symbol->name);
            diag_note(checker->ctx, diag, symbol->span, "it is declared here");
            break;
        }
    }
    open->checked_serial = checker->symbol_count;
}

bool is_list_of_labels(const BodyState *body, const StmtList *list)
{
    return body->open_switch && list == body->open_switch->statements;
}

void check_label(BodyState *body, const AstStmt *syntax, StmtList *list)
{
    Context *ctx = body->checker->ctx;
    const char *word = syntax->expr ? "case" : "default";
    if (!body->open_switch) {
        diag_error(ctx, syntax->span, DIAG_BAD_STATEMENT, "'%s' must be inside a switch", word);
        return;
    }
    check_no_initializer_is_skipped(body->checker, body->open_switch, syntax->span);
    if (!is_list_of_labels(body, list))
        diag_error(ctx, syntax->span, DIAG_NOT_SUPPORTED,
                   "a '%s' label inside an 'if' or a loop is not supported", word);
    else if (syntax->expr)
        check_case_label(body, syntax->expr, list);
    else
        check_default_label(body, syntax->span, list);
}
