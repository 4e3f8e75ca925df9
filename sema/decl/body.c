/* When the body of a function is checked: at once, when its struct ends, or after a call. */
#include "sema/index.h"
#include "sema/template/template.h"
#include "sema/warn/warn.h"

static void declare_parameters(Checker *checker, const Function *function)
{
    for (uint32_t i = function->has_this; i < function->parameter_count; i++) {
        Variable *parameter = function->parameters[i];
        parameter->type =
            require_value_type(checker, parameter->type, ON_PARAMETER, parameter->span);
        if (parameter->name)
            scope_declare(checker, SYMBOL_VARIABLE, parameter->name, parameter->span)->variable =
                parameter;
    }
}

void function_check_body(Checker *checker, Function *function)
{
    FunctionOrigin *origin = function->origin;
    CheckerPosition position;
    checker_move_to(checker, &position, origin->scope);
    checker->function = function;
    origin->is_being_checked = true;
    if (function->return_type->kind != TYPE_VOID)
        function->return_type =
            require_value_type(checker, function->return_type, ON_FUNCTION, function->span);
    scope_open_block(checker);
    FOR_EDITOR(index_scope, checker, checker->scope, origin->definition->span);
    declare_parameters(checker, function);
    uint32_t error_count = checker->ctx->diagnostics.error_count;
    function->body = check_function_statements(checker, origin->definition);
    if (error_count == checker->ctx->diagnostics.error_count &&
        !(origin->definition->flags & AST_HAS_ERRORS))
        warn_of_unset_variables(checker, function);
    origin->definition = NULL;
    origin->is_being_checked = false;
    scope_close_block(checker);
    checker_move_back(checker, &position);
}

bool function_check_body_now(Checker *checker, Function *function, Span request)
{
    const FunctionOrigin *origin = function->origin;
    if (function->body || origin->is_being_checked || origin->scope->is_dependent)
        return function->body != NULL;
    if (origin->is_deferred) {
        want_body(checker, function, request);
        instantiate_body(checker, function);
    } else if (origin->definition) {
        Muting outer = diag_mute(&checker->ctx->diagnostics, MUTE_NOTHING);
        function_check_body(checker, function);
        diag_unmute(&checker->ctx->diagnostics, outer);
    }
    return function->body != NULL;
}

void check_waiting_methods(Checker *checker, const FunctionList *methods)
{
    for (uint32_t i = 0; i < methods->count; i++) {
        if (methods->items[i]->origin->waiting_defaults)
            check_waiting_defaults(checker, methods->items[i]);
    }
    for (uint32_t i = 0; i < methods->count; i++) {
        if (methods->items[i]->origin->definition && !methods->items[i]->origin->is_deferred)
            function_check_body(checker, methods->items[i]);
    }
}

void function_schedule_body(Checker *checker, Function *function)
{
    function->origin->is_deferred = checker->around.defers_bodies;
    if (function->origin->is_deferred)
        parser_keep_syntax(checker->parser);
    else if (checker->around.waiting_methods)
        ARRAY_PUSH(checker->ctx, checker->around.waiting_methods, function);
    else
        function_check_body(checker, function);
}

void function_note_call(Checker *checker, Function *callee, Span call)
{
    if (callee->return_type->kind == TYPE_STRUCT)
        require_complete_type(checker, callee->return_type, call);
    if (checker->around.is_unevaluated || checker->scope->is_dependent)
        return;
    if (callee->origin->is_deferred)
        want_body(checker, callee, call);
}
