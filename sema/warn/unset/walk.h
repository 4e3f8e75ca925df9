/* Definite assignment: one walk of a body, in the order of evaluation, tracks which cells of its
 * variables are set. Many paths through a body cannot be taken, so a variable that only some paths
 * set is reported only if the conditions at the read seem unrelated to those at the write. */
#ifndef HLSLC_SEMA_WARN_UNSET_WALK_H
#define HLSLC_SEMA_WARN_UNSET_WALK_H

#include "sema/warn/unset/outcomes.h"
#include "sema/warn/unset/outputs.h"

/* Paths */

/* A subject is a variable, field or function that a condition names. Two conditions that share one
 * are related, as in `if (lit) color = ...; if (lit) sum += color;`. This has a bit for each. */
typedef uint64_t Subjects;

typedef struct Subject {
    const void *declaration;
    Subjects implied; /* itself, and those of the conditions that its value records */
} Subject;

/* Events are numbered from 1 in the order of the walk. */
typedef uint32_t Time;

/* A condition that control has passed on every path to some place. */
typedef struct Guard {
    const struct Guard *outer;
    TestOutcome outcome; /* in an `else if` chain, followed by those of the earlier tests */
    Subjects subjects;
    Time time;
    Time branch_time; /* of the newest guard from here outward that is no loop's, or 0 */
} Guard;

/* Where no path leads, every cell is set and none is written, so that a join changes nothing. */
typedef struct PathState {
    CellStates cells;
    const Guard *guard; /* the innermost; NULL where no path leads */
} PathState;

/* Where a path that leaves a variable unset parts from one that sets it. */
typedef struct Fork {
    Span span;
    const char *event; /* as in "this is false"; NULL if that path is taken to be impossible */
    const TestOutcome *outcome; /* on that path; NULL if it is not known */
} Fork;

/* Variables */

/* A read of a cell that may be unset. */
typedef struct UnsetRead {
    struct UnsetRead *next;
    const Variable *variable;
    const char *spelling;
    Span span;
    Fork fork; /* without an event if no path sets the cell */
    uint32_t cell;
    Time time, branch_time; /* the second is its guard's */
    bool is_exit;           /* it is the copy of an `out` parameter to the caller */
    bool is_any_element;    /* as in Part */
    bool is_withdrawn;      /* an earlier step of its loop may have set the cell */
} UnsetRead;

typedef struct Tracked {
    const Variable *variable;
    uint32_t first, count; /* its cells */
    bool is_callers;       /* the caller answers for it, so its reads only go into the summary */
    bool may_be_covered; /* a write under a related condition may have set it on the other paths */
    UnsetRead *finding;  /* only the first is reported */
    Fork fork;
    Subjects subjects; /* of the conditions that decide whether it is set */
    Time fork_time, write_time, unset_read_time;
    const Guard *unset_read_guard;
} Tracked;

/* The cells of a tracked variable that an expression names. */
typedef struct Part {
    Tracked *whole; /* NULL for any other expression */
    uint32_t first, count;
    uint32_t lanes;      /* a bit for each of those that a swizzle picks, or 0 for all */
    bool is_any_element; /* it is not known which, so a cell that some path wrote counts as set */
    bool is_too_wide;    /* the cells are those of something around it */
} Part;

/* Functions */

typedef struct StructReturn {
    const struct StructReturn *next;
    Span span;
    CellSet set; /* on some path to it */
} StructReturn;

/* What a function does with the cells of its parameters and result. */
typedef struct CellSummary {
    CellSet read;                /* on every path, before they are written */
    CellStates at_exit, result;  /* each is the union over all exits */
    const StructReturn *returns; /* NULL unless the result is a tracked struct */
    Span last_exit;
    uint16_t first_cells[]; /* by parameter; NO_CELL for one that is not tracked */
} CellSummary;

/* Returns NULL unless the function has had a thorough walk. */
static inline const CellSummary *cell_summary_of(const Checker *checker, const Function *function)
{
    return map_get(&checker->cell_summaries, function, 0);
}

/* The walk */

enum { MAX_TRACKED = 96, MAX_SUBJECTS = 64 };

typedef struct Walk {
    Checker *checker;
    /* Only a thorough walk has one. Any other tracks `out` parameters alone, each as one cell. */
    CellSummary *summary;
    bool has_given_up; /* on code with errors, or nested too deeply */
    bool is_in_condition;
    PathState now;
    PathState *at_break, *at_continue;
    UnsetRead *findings, **end_of_findings;
    Time clock;
    Subjects named;    /* by the current condition */
    Subjects assigned; /* in the current construct */
    Subjects changing; /* that have been assigned anywhere */
    Subjects counters; /* of loops that are sure to take a step */
    uint32_t tracked_count, parameter_count, subject_count;
    Tracked tracked[MAX_TRACKED]; /* the variables in scope, parameters first */
    Subject subjects[MAX_SUBJECTS];
} Walk;

/* A warning is not worth the error that too deep a recursion would be. */
static inline bool walk_may_go_deeper(Walk *walk)
{
    walk->has_given_up |= !context_has_stack(walk->checker->ctx, 0);
    return !walk->has_given_up;
}

/* paths.c */

void end_path(PathState *state);
void join_paths(PathState *into, const PathState *other);
void pass_guard(Walk *walk, TestOutcome outcome, Subjects subjects, bool is_loop);

/* An `if`, a loop or a switch that the walk is in. */
typedef struct Construct {
    Time start;
    Subjects subjects; /* of its condition */
    Subjects outer_assigned;
} Construct;

Construct enter_construct(Walk *walk, Subjects subjects);

/* Gives the fork to each variable that the construct has so far set on only some paths.
 * `first_arm` is the state at the end of that arm, if the construct has two. */
void record_fork(Walk *walk, const Construct *construct, Fork fork, const PathState *first_arm);

/* The same at the construct's end. */
void leave_construct(Walk *walk, const Construct *construct, Fork fork, const PathState *first_arm);

/* conditions.c */

/* Evaluates a condition, and returns its subjects. */
Subjects walk_condition(Walk *walk, const Expr *condition);

/* For a declaration that the current condition names. */
void note_subject(Walk *walk, const Expr *use, const void *declaration);

/* A flag is a scalar whose value may record a condition. These are for an assignment to one, and
 * for a bool with an initializer, which the second evaluates. */
void note_flag_assignment(Walk *walk, const Expr *assignment);
void walk_flag_declaration(Walk *walk, const Variable *flag);

/* Whether the paths that left the variable unset may fail to get here. */
bool guards_may_stop_unset_paths(const Walk *walk, const Tracked *whole);

/* Whether they may all get here. */
bool guards_may_pass_unset_paths(const Walk *walk, const Tracked *whole);

/* variables.c */

/* Starts to track a variable, all unset. Returns NULL if it has no cells, or there is no room. */
Tracked *track_variable(Walk *walk, const Variable *variable);

static inline Part whole_part(Tracked *whole)
{
    return whole ? (Part){.whole = whole, .first = whole->first, .count = whole->count} : (Part){0};
}

static inline bool part_is_exact(Part part)
{
    return part.whole && !part.lanes && !part.is_any_element && !part.is_too_wide;
}

/* A struct or array may be copied with some cells unset, but not with all. */
void read_part(Walk *walk, Part part, const Type *type, Span span);

void read_cell(Walk *walk, Tracked *whole, uint32_t cell, Span span);

/* Reads the cells of positions and targets that only some paths have written. */
COLD void read_outputs(Walk *walk, Part part, const Type *type, Span span);

void write_part(Walk *walk, Part part);

/* Checks and records what the caller gets at a `return`, or at the function's end. */
void leave_function(Walk *walk, Span span);

/* expressions.c */

/* Evaluates an expression, which may be NULL. */
void walk_value(Walk *walk, const Expr *expr);

/* Evaluates only the indices of a place. Any other expression is evaluated, and gives no part. */
Part walk_place(Walk *walk, const Expr *expr);

/* calls.c */

void walk_call(Walk *walk, const Expr *call);

/* copies.c: a struct takes the states of its cells with it. */

static inline bool is_tracked_struct(const Walk *walk, const Type *type)
{
    return walk->summary && type->kind == TYPE_STRUCT && type_cell_count(type) <= MAX_CELLS;
}

/* Copies to `place`, or if that is NULL to the variable that is being `declared`. */
COLD void copy_struct(Walk *walk, const Expr *place, const Variable *declared, const Expr *value);
COLD void return_struct(Walk *walk, const Stmt *stmt);
COLD void append_vertex(Walk *walk, const Expr *vertex);

/* statements.c */

/* `previous` is the statement before it in its list, or NULL. */
void walk_statement(Walk *walk, const Stmt *stmt, const Stmt *previous);

/* An arm of an `if`, `?:`, `&&` or `||` is a statement, an expression or nothing. */
typedef struct Arm {
    const Stmt *stmt;
    const Expr *expr;
} Arm;

/* `earlier` is the list of the false tests before it in an `else if` chain. */
void walk_branch(Walk *walk, const Expr *condition, Arm first, Arm second,
                 const TestOutcome *earlier);

#endif
