/* Works out what a call names: functions, methods, operators or intrinsics. */
#include "sema/decl/scope.h"
#include "sema/expr/internal.h"
#include "sema/index.h"
#include "sema/intrinsics/intrinsic.h"

static Expr *fold_intrinsic_call(Checker *checker, Expr *call)
{
    if (!intrinsic_call_may_fold(call))
        return call;
    const Bits *arguments[MAX_FOLDED_ARGUMENTS];
    for (uint32_t i = 0; i < call->argument_count; i++) {
        arguments[i] = constant_value(call->arguments[i]);
        if (!arguments[i])
            return call;
    }
    Bits *values;
    Expr *constant = expr_new_constant(checker, call->type, call->span, &values);
    return intrinsic_evaluate(call, arguments, values) ? constant : call;
}

static Expr *call_intrinsic(Checker *checker, const PendingCall *call, const Intrinsic *intrinsic)
{
    IntrinsicCall request = {intrinsic, call->name, call->arguments, call->argument_count,
                             call->span};
    if (call->object) {
        *--request.arguments = call->object;
        request.argument_count++;
    }
    Expr *expr = check_intrinsic_call(checker, &request);
    FOR_EDITOR(index_intrinsic_call, checker, call->name, expr);
    return fold_intrinsic_call(checker, expr);
}

/* Returns NULL if the object has no such operator. */
static Expr *call_operator_method(Checker *checker, const char *spelling, PendingCall *call)
{
    const Type *type = call->object->type;
    if (type->kind != TYPE_STRUCT)
        return NULL;
    char text[16] = "operator";
    memcpy(text + strlen(text), spelling, strlen(spelling) + 1);
    AstName name = {.name = name_from(checker->ctx, text), .span = call->span};
    const Symbol *symbol = lookup_member(checker, type, name.name);
    if (!symbol)
        return NULL;
    if (!symbol_is_callable(symbol))
        return expr_error(checker, call->span);
    PendingCall named = *call;
    named.name = &name;
    return call_best_overload(checker, &named, symbol);
}

Expr *call_operator(Checker *checker, const char *spelling, Expr *object, Expr *operand, Span span)
{
    if (object->type->kind != TYPE_STRUCT)
        return NULL;
    PendingCall call = {NULL, object, expr_list_new(checker, 2) + 1, operand != NULL, span};
    call.arguments[0] = operand;
    return call_operator_method(checker, spelling, &call);
}

static Expr *call_value(Checker *checker, PendingCall *call, Expr *callee)
{
    if (expr_is_error(callee))
        return callee;
    call->object = callee;
    Expr *expr = call_operator_method(checker, "()", call);
    return expr ? expr
                : EXPR_FAILURE(checker, callee->span, DIAG_NO_MATCHING_CALL,
                               "expected a function to call, but found a value of type %T",
                               callee->type);
}

static Expr *call_symbol(Checker *checker, PendingCall *call, const Symbol *symbol)
{
    if (!symbol_is_callable(symbol))
        return call_value(checker, call,
                          expr_for_symbol(checker, symbol, call->object, call->name->span));
    const Intrinsic *rival = symbol->owner ? NULL : find_named_intrinsic(checker, call->name);
    if (rival) {
        /* As in DXC, an intrinsic that can take the arguments comes before any overload. */
        IntrinsicCall request = {rival, call->name, call->arguments, call->argument_count,
                                 call->span};
        if (intrinsic_accepts(checker, &request))
            return call_intrinsic(checker, call, rival);
    }
    return call_best_overload(checker, call, symbol);
}

static Expr *call_by_name(Checker *checker, PendingCall *call, bool has_bad_argument)
{
    const Symbol *symbol = lookup_name(checker, call->name);
    symbol =
        lookup_by_arguments(checker, symbol, call->name, call->arguments, call->argument_count);
    const Intrinsic *intrinsic = symbol ? NULL : find_named_intrinsic(checker, call->name);
    if (!symbol && !intrinsic) {
        if (!call->name->qualifier && name_is(call->name->name, "static_assert"))
            return check_assertion_call(checker, call->arguments, call->argument_count, call->span);
        return report_undeclared(checker, call->name, true);
    }
    if (has_bad_argument)
        return expr_error(checker, call->span);
    return symbol ? call_symbol(checker, call, symbol) : call_intrinsic(checker, call, intrinsic);
}

static Expr *call_method(Checker *checker, PendingCall *call, bool has_bad_argument)
{
    FOR_EDITOR(index_member, checker, call->object, call->name);
    if (type_is_object_of(call->object->type, CLASS_BLOCK))
        call->object = expr_dereference(checker, call->object, call->object->span);
    call->object = expr_settle(checker, call->object);
    const Type *type = call->object->type;
    if (!call->name || type->kind == TYPE_ERROR)
        return expr_error(checker, call->span);
    if (type->kind == TYPE_STRUCT) {
        const Symbol *symbol = find_member(checker, type, call->name);
        return symbol && !has_bad_argument ? call_symbol(checker, call, symbol)
                                           : expr_error(checker, call->span);
    }
    bool has_methods = type->kind == TYPE_OBJECT || type->kind == TYPE_POINTER;
    const Intrinsic *method = has_methods ? intrinsic_find_method(type, call->name->name) : NULL;
    if (!method)
        return report_no_member(checker, type, call->name);
    return has_bad_argument ? expr_error(checker, call->span)
                            : call_intrinsic(checker, call, method);
}

Expr *check_call(Checker *checker, const AstExpr *syntax)
{
    const AstExpr *callee = syntax->left;
    while (callee->kind == AST_PARENS)
        callee = callee->left;
    PendingCall call = {.argument_count = syntax->argument_count, .span = syntax->span};
    if (callee->kind != AST_NAME)
        call.object = check_expr(checker, callee->kind == AST_MEMBER ? callee->left : callee);

    call.arguments = expr_list_new(checker, call.argument_count + 1) + 1;
    bool has_bad_argument = false;
    Expr **place = call.arguments;
    for (const AstExpr *argument = syntax->arguments; argument; argument = argument->next) {
        *place = check_expr(checker, argument);
        has_bad_argument |= expr_is_error(*place++);
    }
    FOR_EDITOR(index_arguments, checker, callee, syntax);

    if (callee->kind == AST_NAME) {
        call.name = callee->name;
        return call_by_name(checker, &call, has_bad_argument);
    }
    if (callee->kind == AST_MEMBER) {
        call.name = callee->member;
        return call_method(checker, &call, has_bad_argument);
    }
    return has_bad_argument ? expr_error(checker, call.span)
                            : call_value(checker, &call, call.object);
}
