/* The rules for the functions that entry points and exports reach. */
#include "sema/decl/decl.h"

typedef struct PathStep {
    Function *function;
    uint32_t next_call;
} PathStep;

typedef ARRAY(PathStep) CallPath;

static void report_recursion(Context *ctx, const CallPath *path, const Function *function)
{
    enum { MOST_NOTES = 8 };
    Diag *diag = diag_error(ctx, function->span, DIAG_RECURSION,
                            "%N calls itself, and shaders cannot be recursive", function->name);
    uint32_t first = path->count - 1;
    while (path->items[first].function != function)
        first--;
    for (uint32_t i = first; i < path->count && i < first + MOST_NOTES; i++) {
        const PathStep *step = &path->items[i];
        const CallSite *call = &step->function->origin->calls.items[step->next_call - 1];
        diag_note(ctx, diag, call->span, "%N calls %N here", step->function->name,
                  call->callee->name);
    }
}

/* Only an array of resources can be passed without its length. */
static void require_parameter_lengths(Context *ctx, const Function *function)
{
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        if (type_is_unbounded(parameter->type) &&
            type_without_arrays(parameter->type)->kind != TYPE_OBJECT)
            diag_error(ctx, parameter->span, DIAG_NOT_SUPPORTED,
                       "a parameter of type %T is not supported; give the array a length",
                       parameter->type);
    }
}

static void follow_call(Checker *checker, CallPath *path, CallSite call)
{
    Context *ctx = checker->ctx;
    FunctionOrigin *origin = call.callee->origin;
    if (path->count && origin->is_on_path && !origin->is_reported) {
        origin->is_reported = true;
        report_recursion(ctx, path, call.callee);
    }
    if (origin->visit == checker->visit)
        return;
    origin->visit = checker->visit;
    require_parameter_lengths(ctx, call.callee);
    if (!call.callee->body && !origin->is_reported) {
        origin->is_reported = true;
        Diag *diag = diag_error(ctx, call.span, DIAG_UNDECLARED, "%N is declared but never defined",
                                call.callee->name);
        diag_note(ctx, diag, call.callee->span, "it is declared here");
    }
    origin->is_on_path = true;
    ARRAY_PUSH(ctx, path, (PathStep){call.callee, 0});
}

/* Marks with the current visit all that a call reaches. The path is data, so it may be long. */
static void walk_calls(Checker *checker, CallPath *path, CallSite root)
{
    follow_call(checker, path, root);
    while (path->count) {
        PathStep *step = &ARRAY_LAST(path);
        FunctionOrigin *origin = step->function->origin;
        if (step->next_call < origin->calls.count) {
            follow_call(checker, path, origin->calls.items[step->next_call++]);
        } else {
            origin->is_on_path = false;
            path->count--;
        }
    }
}

static void check_independent(Checker *checker, CallPath *path, Function *from, const Function *to,
                              Span span)
{
    checker->visit++;
    walk_calls(checker, path, (CallSite){from, from->span});
    if (to->origin->visit == checker->visit)
        diag_error(checker->ctx, span, DIAG_BAD_ENTRY_POINT,
                   "%N calls %N, but a hull shader and its patch constant function cannot call "
                   "each other",
                   from->name, to->name);
}

/* Walks from a function that is called from outside the module. */
static void walk_from_root(Checker *checker, CallPath *path, Function *function)
{
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        if (function->parameters[i]->modifiers & MODIFIER(GROUPSHARED))
            diag_error(checker->ctx, function->parameters[i]->span, DIAG_NOT_SUPPORTED,
                       "a 'groupshared' parameter of an entry point or export is not supported");
    }
    walk_calls(checker, path, (CallSite){function, function->span});
}

void check_reached_functions(Checker *checker)
{
    const Program *program = checker->program;
    CallPath path = {0};
    checker->visit++;
    for (uint32_t i = 0; i < program->entry_points.count; i++)
        walk_from_root(checker, &path, program->entry_points.items[i].function);
    for (uint32_t i = 0; i < program->exports.count; i++)
        walk_from_root(checker, &path, program->exports.items[i]);
    for (uint32_t i = 0; i < checker->initializer_calls.count; i++)
        walk_calls(checker, &path, checker->initializer_calls.items[i]);
    for (uint32_t i = 0; i < program->entry_points.count; i++) {
        const EntryPoint *entry = &program->entry_points.items[i];
        if (!entry->patch_function)
            continue;
        Span span = entry->function->span;
        check_independent(checker, &path, entry->function, entry->patch_function, span);
        check_independent(checker, &path, entry->patch_function, entry->function, span);
    }
}
