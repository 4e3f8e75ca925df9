/* The rules for the functions that entry points, exports and initialisers reach. */
#include "sema/decl/decl.h"
#include "sema/spirv_type.h"

/* `last` calls `function`, which it was reached through. */
static void report_recursion(Context *ctx, const Summary *function, const Summary *last, Span call)
{
    enum { MOST_NOTES = 8 };
    const Name *name = function->function->name;
    Diag *diag = diag_error(ctx, function->function->span, DIAG_RECURSION,
                            "%N calls itself, and shaders cannot be recursive", name);
    if (!diag)
        return;
    ARRAY(const Summary *) cycle = {0};
    for (const Summary *step = last; step != function; step = step->first_caller) {
        assert(step);
        ARRAY_PUSH(ctx, &cycle, step);
    }
    for (uint32_t i = 0; i < cycle.count && i < MOST_NOTES; i++) {
        const Summary *step = cycle.items[cycle.count - 1 - i];
        diag_note(ctx, diag, step->first_call, "%N calls %N here",
                  step->first_caller->function->name, step->function->name);
    }
    if (cycle.count < MOST_NOTES)
        diag_note(ctx, diag, call, "%N calls %N here", last->function->name, name);
}

static void check_reached_function(Context *ctx, const Summary *summary)
{
    const Function *function = summary->function;
    /* Only an array of resources can be passed without its length. */
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        if (type_is_unbounded(parameter->type) &&
            type_without_arrays(parameter->type)->kind != TYPE_OBJECT)
            diag_error(ctx, parameter->span, DIAG_NOT_SUPPORTED,
                       "a parameter of type %T is not supported; give the array a length",
                       parameter->type);
    }
    if (!function->body && !(summary->first_caller && function_is_inline_spirv(function))) {
        Diag *diag =
            diag_error(ctx, summary->first_caller ? summary->first_call : function->span,
                       DIAG_UNDECLARED, "%N is declared but never defined", function->name);
        diag_note(ctx, diag, function->span, "it is declared here");
    }
    for (uint32_t i = 0; i < summary->calls.count; i++) {
        const CallSite *call = &summary->calls.items[i];
        if (call->callee->number >= summary->number)
            report_recursion(ctx, call->callee, summary, call->span);
    }
}

static void check_independent(Summaries *summaries, const Function *from, const Function *to,
                              Span span)
{
    CallSearch search = call_search_begin(summaries);
    call_search_add(&search, summary_of_function(summaries, from));
    for (uint32_t i = 0; i < search.found.count; i++) {
        call_search_add_callees(&search, search.found.items[i]);
        if (search.found.items[i]->function == to)
            diag_error(summaries->ctx, span, DIAG_BAD_ENTRY_POINT,
                       "%N calls %N, but a hull shader and its patch constant function cannot call "
                       "each other",
                       from->name, to->name);
    }
}

/* Checks the functions that were summarised since there were `known`, callers first. */
static void check_newly_reached(const Summaries *summaries, uint32_t known)
{
    for (uint32_t i = summaries->ordered.count; i-- > known;) {
        if (summaries->ordered.items[i]->function)
            check_reached_function(summaries->ctx, summaries->ordered.items[i]);
    }
}

static void check_calls_from(Summaries *summaries, const Function *function)
{
    uint32_t known = summaries->ordered.count;
    summary_of_function(summaries, function);
    check_newly_reached(summaries, known);
}

static bool is_called(const Summaries *summaries, const Function *function)
{
    for (uint32_t i = 0; i < summaries->ordered.count; i++) {
        const Summary *caller = summaries->ordered.items[i];
        for (uint32_t j = 0; j < caller->calls.count; j++) {
            if (caller->calls.items[j].callee->function == function)
                return true;
        }
    }
    return false;
}

/* Nothing outside the module can supply shared memory, so as in DXC these are ordinary inputs. */
static void make_shared_parameters_inputs(Summaries *summaries, const Function *function)
{
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        Variable *parameter = function->parameters[i];
        if (!(parameter->modifiers & MODIFIER(GROUPSHARED)))
            continue;
        if (is_called(summaries, function))
            diag_error(summaries->ctx, parameter->span, DIAG_NOT_SUPPORTED,
                       "a 'groupshared' parameter of an entry point that is also called is not "
                       "supported");
        parameter->modifiers &= ~(MODIFIER(GROUPSHARED) | MODIFIER(OUT));
    }
}

void check_reached_functions(Checker *checker)
{
    Program *program = checker->program;
    Summaries *summaries = program->summaries = NEW(checker->ctx, Summaries);
    *summaries = (Summaries){.ctx = checker->ctx, .program = program};
    for (uint32_t i = 0; i < program->entry_points.count; i++) {
        const EntryPoint *entry = &program->entry_points.items[i];
        check_calls_from(summaries, entry->function);
        if (!entry->patch_function)
            continue;
        check_calls_from(summaries, entry->patch_function);
        Span span = entry->function->span;
        check_independent(summaries, entry->function, entry->patch_function, span);
        check_independent(summaries, entry->patch_function, entry->function, span);
    }
    for (uint32_t i = 0; i < program->exports.count; i++)
        check_calls_from(summaries, program->exports.items[i]);
    uint32_t known = summaries->ordered.count;
    for (uint32_t i = 0; i < program->globals.count; i++) {
        const Variable *variable = program->globals.items[i].variable;
        if (variable && variable_runs_initializer(variable))
            summary_of_initializer(summaries, variable);
    }
    check_newly_reached(summaries, known);
    for (uint32_t i = 0; i < program->entry_points.count; i++)
        make_shared_parameters_inputs(summaries, program->entry_points.items[i].function);
}
