/* Runs statements and calls at compile time. */
#include "sema/constexpr/evaluator.h"
#include "sema/template/template.h"

/* How a statement ended. */
typedef enum Outcome { OUTCOME_NEXT, OUTCOME_BREAK, OUTCOME_CONTINUE, OUTCOME_RETURN } Outcome;

static Outcome run_statement(Evaluator *e, const Stmt *stmt);

static void bind_local(Evaluator *e, const Variable *variable, Bits *cells)
{
    enum { CELL_COUNT = (sizeof(LocalBinding) + sizeof(Bits) - 1) / sizeof(Bits) };
    LocalBinding *local = (LocalBinding *)evaluation_take(e, CELL_COUNT, variable->span);
    *local = (LocalBinding){e->top.locals, variable, cells};
    e->top.locals = local;
}

/* Runs an expression, gives its temporaries back, and puts its value in `cells` unless NULL. */
static void run_full_expression(Evaluator *e, const Expr *expr, Bits *cells)
{
    StackTop top = e->top;
    const Bits *value = evaluate_expr(e, expr);
    if (cells)
        memcpy(cells, value, expr->type->scalar_count * sizeof(Bits));
    e->top = top;
}

static Bits run_scalar(Evaluator *e, const Expr *expr)
{
    Bits value = 0;
    run_full_expression(e, expr, &value);
    return value;
}

/* A variable without an initializer starts as zero. */
static void declare_local(Evaluator *e, const Variable *variable)
{
    if (variable->constant)
        return;
    if (variable->storage != STORAGE_LOCAL || variable->type->has_length_expr)
        evaluation_fail(e, variable->span, "%N exists only at run time", variable->name);
    Bits *cells = evaluation_take(e, variable->type->scalar_count, variable->span);
    bind_local(e, variable, cells);
    if (variable->initializer && variable->type->kind != TYPE_ERROR)
        run_full_expression(e, variable->initializer, cells);
}

static Outcome run_list(Evaluator *e, const Stmt *stmt)
{
    Outcome outcome = OUTCOME_NEXT;
    for (; stmt && outcome == OUTCOME_NEXT; stmt = stmt->next)
        outcome = run_statement(e, stmt);
    return outcome;
}

static Outcome run_switch(Evaluator *e, const Stmt *stmt)
{
    Bits selector = run_scalar(e, stmt->expr);
    const Stmt *start = NULL;
    for (const Stmt *label = stmt->body; label; label = label->next) {
        evaluation_count_steps(e, 1, label->span);
        if (label->kind == STMT_CASE && (label->expr ? *label->expr->constant == selector : !start))
            start = label;
    }
    if (!start)
        return OUTCOME_NEXT;
    for (const Stmt *skipped = stmt->body; skipped != start; skipped = skipped->next) {
        if (skipped->kind == STMT_DECLARATION)
            declare_local(e, skipped->variable);
    }
    Outcome outcome = run_list(e, start);
    return outcome == OUTCOME_BREAK ? OUTCOME_NEXT : outcome;
}

static Outcome run_loop(Evaluator *e, const Stmt *loop)
{
    StackTop top = e->top;
    bool skips_test = loop->kind == STMT_DO;
    for (; skips_test || !loop->expr || run_scalar(e, loop->expr); skips_test = false) {
        evaluation_count_steps(e, 1, loop->span);
        Outcome outcome = run_statement(e, loop->body);
        e->top = top;
        if (outcome == OUTCOME_BREAK)
            break;
        if (outcome == OUTCOME_RETURN)
            return outcome;
        if (loop->step)
            run_full_expression(e, loop->step, NULL);
    }
    return OUTCOME_NEXT;
}

static Outcome run_statement(Evaluator *e, const Stmt *stmt)
{
    while (stmt && stmt->kind == STMT_IF)
        stmt = run_scalar(e, stmt->expr) ? stmt->body : stmt->otherwise;
    if (!stmt)
        return OUTCOME_NEXT;
    context_check_stack(e->checker->ctx, stmt->span);
    evaluation_count_steps(e, 1, stmt->span);
    StackTop top = e->top;
    Outcome outcome = OUTCOME_NEXT;
    switch (stmt->kind) {
    case STMT_DECLARATION: declare_local(e, stmt->variable); return OUTCOME_NEXT;
    case STMT_EXPRESSION: run_full_expression(e, stmt->expr, NULL); break;
    case STMT_BLOCK: outcome = run_list(e, stmt->body); break;
    case STMT_SWITCH: outcome = run_switch(e, stmt); break;
    case STMT_LOOP:
    case STMT_DO: outcome = run_loop(e, stmt); break;
    case STMT_BREAK: return OUTCOME_BREAK;
    case STMT_CONTINUE: return OUTCOME_CONTINUE;
    case STMT_RETURN:
        if (stmt->expr)
            run_full_expression(e, stmt->expr, e->result);
        return OUTCOME_RETURN;
    case STMT_CASE: break;
    default: evaluation_fail(e, stmt->span, "this cannot be done at compile time", NULL);
    }
    e->top = top;
    return outcome;
}

/* Calls */

typedef struct PassedArgument {
    Location source; /* of an output or a method's object */
    Bits *cells;     /* the parameter's */
} PassedArgument;

static bool is_copied_back(const Function *function, uint32_t index)
{
    return index >= function->has_this && function->parameters[index]->modifiers & MODIFIER(OUT);
}

/* Runs the arguments from left to right, and only then reads those that are locations. */
static PassedArgument *pass_arguments(Evaluator *e, const Expr *call)
{
    enum { CELL_COUNT = (sizeof(PassedArgument) + sizeof(Bits) - 1) / sizeof(Bits) };
    Variable *const *parameters = call->function->parameters;
    PassedArgument *passed =
        (PassedArgument *)evaluation_take(e, call->argument_count * CELL_COUNT, call->span);
    for (uint32_t i = 0; i < call->argument_count; i++) {
        const Expr *argument = call->arguments[i];
        passed[i].source = evaluate_location(e, argument);
        bool is_reference =
            parameters[i]->modifiers & MODIFIER(OUT) && !passed[i].source.is_constant;
        if (!is_reference)
            passed[i].cells = location_load(e, passed[i].source, argument);
        else if (!is_copied_back(call->function, i))
            passed[i].cells = passed[i].source.cells;
    }
    for (uint32_t i = 0; i < call->argument_count; i++) {
        const Expr *argument = call->arguments[i];
        if (!passed[i].cells)
            passed[i].cells =
                evaluate_conversion(e, location_load(e, passed[i].source, argument), argument->type,
                                    parameters[i]->type, argument->span);
    }
    return passed;
}

/* At run time, an `out` argument that the callee never assigns keeps its value, even where the
 * conversions to the parameter's type and back would lose some of it. Whether it was assigned is
 * not known here, so the call is left for run time if that would change the result. */
static void copy_back(Evaluator *e, PassedArgument passed, const Expr *argument,
                      const Variable *parameter)
{
    const Type *outer = argument->type, *inner = parameter->type;
    const Bits *value = evaluate_conversion(e, passed.cells, inner, outer, argument->span);
    if (outer != inner && !(parameter->modifiers & MODIFIER(IN))) {
        const Bits *old = location_load(e, passed.source, argument);
        const Bits *start = evaluate_conversion(e, old, outer, inner, argument->span);
        if (!memcmp(start, passed.cells, inner->scalar_count * sizeof(Bits)) &&
            memcmp(old, value, outer->scalar_count * sizeof(Bits)) != 0)
            evaluation_fail(e, argument->span, "this output must have the type of %N",
                            parameter->name);
    }
    location_store(passed.source, outer, value);
}

const Bits *evaluate_call(Evaluator *e, const Expr *call)
{
    Function *function = call->function;
    if (!(function->modifiers & MODIFIER(CONSTEXPR)))
        evaluation_fail(e, call->span, "%N is not 'constexpr'", function->name);
    if (!function_check_body_now(e->checker, function, call->span))
        evaluation_fail(e, call->span, "%N is not defined yet", function->name);
    if (e->call_depth == LIMIT_CONSTEXPR_DEPTH)
        evaluation_fail(e, call->span, "calls to %N nest too deeply; do they never end?",
                        function->name);
    Bits *result = evaluation_take(e, call->type->scalar_count, call->span);
    StackTop top = e->top;
    const PassedArgument *passed = pass_arguments(e, call);
    e->top.locals = NULL;
    for (uint32_t i = 0; i < call->argument_count; i++)
        bind_local(e, function->parameters[i], passed[i].cells);

    Bits *outer_result = e->result;
    e->result = result;
    e->call_depth++;
    if (run_statement(e, function->body) != OUTCOME_RETURN && call->type->kind != TYPE_VOID)
        evaluation_fail(e, call->span, "%N reaches its end without a result", function->name);
    e->call_depth--;
    e->result = outer_result;

    for (uint32_t i = 0; i < call->argument_count; i++) {
        if (is_copied_back(function, i) && !passed[i].source.is_constant)
            copy_back(e, passed[i], call->arguments[i], function->parameters[i]);
    }
    e->top = top;
    return result;
}
