/* Walks a function or an initializer, and reports what it reads before it is set. */
#include "sema/warn/unset/walk.h"
#include "sema/warn/warn.h"

/* `summary` is NULL unless the walk is to be thorough. */
static void start_walk(Walk *walk, Checker *checker, CellSummary *summary)
{
    static const Guard entrance = {0};
    memset(walk, 0, offsetof(Walk, tracked));
    walk->checker = checker;
    walk->summary = summary;
    walk->now.guard = &entrance;
    walk->end_of_findings = &walk->findings;
}

static COLD void report_unset_read(Context *ctx, const UnsetRead *read)
{
    const Variable *variable = read->variable;
    DiagCode code = variable->storage == STORAGE_LOCAL ? DIAG_UNSET_LOCAL : DIAG_UNSET_PARAMETER;
    const char *event = read->fork.event;
    if (read->is_exit && event) {
        Diag *diag =
            diag_warning(ctx, read->fork.span, code,
                         "the 'out' parameter '%s' is left unset when %s", read->spelling, event);
        diag_note(ctx, diag, read->span, "the function returns here");
        return;
    }
    Diag *diag =
        diag_warning(ctx, read->span, code,
                     read->is_exit ? "the 'out' parameter '%s' is not set before this return"
                     : event       ? "'%s' may be read before it is set"
                                   : "'%s' is read before it is set",
                     read->spelling);
    if (event)
        diag_note(ctx, diag, read->fork.span, "it is unset when %s", event);
    else
        diag_note(ctx, diag, variable->span, "%N starts here without a value", variable->name);
}

/* Each thread of a mesh shader writes only its share of the outputs. */
static bool must_be_set(const Variable *parameter)
{
    const Modifiers others =
        MODIFIER(IN) | MODIFIER(VERTICES) | MODIFIER(INDICES) | MODIFIER(PRIMITIVES);
    return (parameter->modifiers & (MODIFIER(OUT) | others)) == MODIFIER(OUT) &&
           !attribute_find(parameter->attributes, ATTRIBUTE_MAYBE_UNUSED);
}

/* A summary also covers those that a caller may pass with some cells unset. */
static void track_parameters(Walk *walk, const Function *function)
{
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        bool is_summarized = walk->summary && ((parameter->modifiers & MODIFIER(OUT)) ||
                                               parameter->type->kind == TYPE_STRUCT);
        bool is_checked = must_be_set(parameter);
        Tracked *tracked = is_checked || is_summarized ? track_variable(walk, parameter) : NULL;
        if (tracked)
            tracked->is_callers = !is_checked;
        if (walk->summary)
            walk->summary->first_cells[i] = (uint16_t)(tracked ? tracked->first : NO_CELL);
    }
    walk->parameter_count = walk->tracked_count;
}

static COLD CellSummary *cell_summary_new(Context *ctx, const Function *function)
{
    size_t size = sizeof(CellSummary) + function->parameter_count * sizeof(uint16_t);
    return memset(arena_take_write_once(ctx, size), 0, size);
}

static NOINLINE void walk_function(Checker *checker, const Function *function)
{
    Context *ctx = checker->ctx;
    CellSummary *summary = checker->tracks_locals ? cell_summary_new(ctx, function) : NULL;
    Walk walk;
    start_walk(&walk, checker, summary);
    track_parameters(&walk, function);
    walk_statement(&walk, function->body, NULL);
    leave_function(&walk, (Span){function->body->span.end - 1, function->body->span.end});
    if (walk.has_given_up)
        return;
    for (const UnsetRead *read = walk.findings; read; read = read->next) {
        if (read->is_withdrawn)
            continue;
        report_unset_read(ctx, read);
        for (uint32_t i = 0; summary && i < function->parameter_count; i++) {
            if (function->parameters[i] == read->variable)
                summary->first_cells[i] = NO_CELL; /* so that its callers are not warned too */
        }
    }
    if (summary && summary->last_exit.begin)
        map_put(ctx, &checker->cell_summaries, function, 0, summary);
}

void warn_of_unset_variables(Checker *checker, const Function *function)
{
    bool is_wanted = checker->tracks_locals;
    for (uint32_t i = 0; i < function->parameter_count; i++)
        is_wanted |= !(function->parameters[i]->modifiers & MODIFIER(IN));
    if (is_wanted && checker->ctx->diagnostics.muting.level == MUTE_NOTHING)
        walk_function(checker, function);
}

NOINLINE void warn_if_read_by_initializer(Checker *checker, const Variable *variable)
{
    Walk walk;
    start_walk(&walk, checker, NULL);
    track_variable(&walk, variable);
    walk_value(&walk, variable->initializer);
    if (walk.findings && !walk.has_given_up)
        diag_warning(checker->ctx, walk.findings->span, DIAG_OWN_INITIALIZER,
                     "%N is read in its own initializer, before it has a value", variable->name);
}
