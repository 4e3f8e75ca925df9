/* When the body of a function is checked: at once, when its struct ends, or after a call. */
#include "sema/index.h"
#include "sema/template/template.h"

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
    if (function->return_type->kind != TYPE_VOID)
        function->return_type =
            require_value_type(checker, function->return_type, ON_FUNCTION, function->span);
    scope_open_block(checker);
    FOR_EDITOR(index_scope, checker, checker->scope, origin->definition->span);
    declare_parameters(checker, function);
    function->body = check_function_statements(checker, origin->definition);
    origin->definition = NULL;
    scope_close_block(checker);
    checker_move_back(checker, &position);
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
