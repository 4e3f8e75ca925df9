/* The state of a walk along all paths through a function, which follows what is set. unset.c says
 * what reads and writes do to it, and paths.c takes it through expressions and statements. */
#ifndef HLSLC_SEMA_WARN_PATHS_H
#define HLSLC_SEMA_WARN_PATHS_H

#include "sema/warn/leaves.h"

/* A bit for each variable, field or function that conditions name. Two conditions that share one
 * may well go together, as in `if (lit) color = ...; if (lit) sum += color;`. */
typedef uint64_t Subjects;

typedef struct Subject {
    const void *declaration;
    Subjects stands_for; /* itself, and those that its value records */
} Subject;

/* A condition that control has passed on every path to some place. */
typedef struct Guard {
    const struct Guard *outer;
    Subjects subjects;
    uint32_t time;      /* by Walk.clock */
    uint32_t fork_time; /* of the newest in the chain that is no loop's, or 0 */
} Guard;

/* Where no path leads, every leaf is set and none is written, so that a join changes nothing. */
typedef struct PathState {
    LeafStates leaves;
    const Guard *guard; /* NULL where no path leads */
} PathState;

/* Where a path that leaves a variable unset parts from one that sets it. */
typedef struct Fork {
    Span span;
    const char *event; /* as in "this is false"; NULL if that path is not believed to be taken */
} Fork;

/* A read of a leaf that may be unset. */
typedef struct UnsetRead {
    struct UnsetRead *next;
    const Variable *variable;
    const char *spelling;
    Span span;
    Fork fork; /* without an event if no path sets the leaf */
    uint32_t leaf, time, fork_time;
    bool is_exit; /* the read is the copy of an `out` parameter to the caller */
    bool is_vague, is_excused;
} UnsetRead;

typedef struct Followed {
    const Variable *variable;
    uint32_t first, count; /* its leaves */
    bool is_given;         /* by the caller, so its first reads are only recorded */
    bool is_excused;       /* its paths are too entangled to tell which are possible */
    UnsetRead *finding;    /* the first */
    Fork fork;
    Subjects subjects; /* that decide whether it is set */
    uint32_t fork_time, write_time, unset_read_time;
    const Guard *unset_read_guard;
} Followed;

/* Leaves of a followed variable. */
typedef struct Part {
    Followed *whole; /* NULL for anything else */
    uint32_t first, count;
    uint32_t lanes; /* which of the leaves a swizzle names, or 0 for all */
    bool is_vague;  /* it is some element or other, so only what is never written counts as unset */
    bool is_rough;  /* the leaves are those of something around it */
} Part;

enum { MAX_FOLLOWED = 96, MAX_SUBJECTS = 64 };

typedef struct Walk {
    Checker *checker;
    /* Without this, only `out` parameters are followed, and each has one leaf. */
    bool is_thorough;
    bool has_given_up; /* on code with errors, or nested too deeply */
    PathState now;
    PathState *at_break, *at_continue;
    ParameterUses *uses; /* NULL unless it is thorough */
    UnsetRead *findings, **end_of_findings;
    uint32_t clock;
    bool is_in_condition;
    Subjects named, assigned; /* in the current condition, and in the current construct */
    Subjects counters;        /* of loops over a fixed range */
    uint32_t followed_count, parameter_count, subject_count;
    Followed followed[MAX_FOLLOWED]; /* the variables in scope, parameters first */
    Subject subjects[MAX_SUBJECTS];
} Walk;

/* unset.c */

/* Starts to follow a variable, all unset. Returns NULL if there is no room for it. */
Followed *follow_variable(Walk *walk, const Variable *variable);

static inline Part whole_part(Followed *whole)
{
    return whole ? (Part){.whole = whole, .first = whole->first, .count = whole->count} : (Part){0};
}

/* A struct or array may be copied with some leaves unset, but not with all. */
void read_part(Walk *walk, Part part, const Type *type, Span span);

/* Counts as unset only the leaves that no path has written. */
void read_leaf(Walk *walk, Followed *whole, uint32_t leaf, Span span);

void write_part(Walk *walk, Part part);

/* Checks and records what the caller gets at a `return`, or at the function's end. */
void leave_function(Walk *walk, Span span);

/* After a construct that began at `start`, records it as the reason why the variables that it wrote
 * may be unset. `taken` is the state after its first arm, if it has one. */
void blame_construct(Walk *walk, uint32_t start, Subjects subjects, Fork fork,
                     const PathState *taken);

/* paths.c */

void walk_value(Walk *walk, const Expr *expr);
void walk_statement(Walk *walk, const Stmt *stmt, const Stmt *previous);

#endif
