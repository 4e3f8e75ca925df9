/* What each function reads, writes and calls. One walk of its body serves the checks of the call
 * graph, the layout of counters and heaps, and lowering. */
#ifndef HLSLC_SEMA_SUMMARY_H
#define HLSLC_SEMA_SUMMARY_H

#include "sema/tree.h"

typedef struct Summary Summary;

/* What is done with a variable. A parameter's usage counts for the arguments passed to it. */
typedef enum Usage {
    USE_ASSIGNED = 1 << 0,        /* other than by its initialiser */
    USE_OBJECT_ASSIGNED = 1 << 1, /* in a part that holds an object */
    USE_INDEXED = 1 << 2,         /* an array in it, by a value that changes */
    USE_ATOMIC = 1 << 3,
    USE_COUNTER = 1 << 4,        /* it counts the steps of an [unroll] loop */
    USE_IN_INITIALIZER = 1 << 5, /* its own */
    USE_REPLACED = 1 << 6,       /* assigned other than through one of its members */
    USE_ADDRESSED = 1 << 7,      /* inline SPIR-V takes a pointer to it */
} Usage;

/* What a function and its callees do, besides using their parameters and locals. */
typedef enum Effect {
    EFFECT_IMPURE = 1 << 0,  /* its result may depend on more than its arguments */
    EFFECT_CHANGES = 1 << 1, /* it writes a static or memory, or has another lasting effect */
    EFFECT_USES_STATICS = 1 << 2,
    EFFECT_WRITES_STATICS = 1 << 3,
    EFFECT_USES_STATIC_OBJECTS = 1 << 4,
    EFFECT_NEEDS_FOLDING = 1 << 5, /* it computes an argument that an intrinsic needs constant */
    EFFECT_PARTIAL = 1 << 6,       /* it uses an intrinsic with TRAIT_PARTIAL */
    /* It computes an index into something other than memory, where a constant would cost less. */
    EFFECT_INDEXES_VALUES = 1 << 7,
} Effect;

/* An assignment, or an argument that a call may assign. */
typedef struct Write {
    const Variable *variable; /* NULL for memory behind a resource or a pointer */
    const Member *member;     /* the innermost that holds the place and lies in no array, or NULL */
    const Variable *parameter; /* that takes the argument, or NULL */
    uint32_t usage;            /* includes the parameter's once the summary is complete */
} Write;

typedef struct CallSite {
    Summary *callee;
    Span span;
} CallSite;

/* Of a function's body, or of the initialiser of a static. Code under a constant condition that
 * keeps it from running is left out. The lists are in source order, and may have repeats. */
struct Summary {
    const Function *function; /* NULL for an initialiser */
    ARRAY(CallSite) calls;
    ARRAY(Write) writes;
    ARRAY(const Variable *) statics; /* those that it names itself */
    /* The elements of descriptor heaps, and the global buffers whose counters it may use. */
    ARRAY(const Expr *) implied_bindings;
    uint32_t effects; /* Effect */
    uint32_t size;    /* in expressions, without callees */
    uint32_t return_count;

    uint32_t number;             /* its place in Summaries.ordered */
    const Summary *first_caller; /* through which it was reached, or NULL */
    Span first_call;
    bool is_scanned;
    uint32_t search; /* the last that found it */
};

typedef struct LoopSummary {
    const Summary *whole;            /* that the loop stands in */
    uint32_t first_write, end_write; /* in its writes */
    uint32_t first_call, end_call;   /* in its calls */
    uint32_t size;
    uint32_t effects;    /* EFFECT_NEEDS_FOLDING and EFFECT_INDEXES_VALUES, without callees */
    uint32_t jump_count; /* of `break`, `continue` and `return`, in inner loops too */
    bool has_break, has_continue, has_return;
    bool holds_jumping_loop;  /* an inner one with `break` or `continue` */
    bool has_calls_in_tail;   /* in the step, or the condition of a `do` */
    bool has_plain_condition; /* one without effects */
    bool has_plain_step;      /* one that writes nothing but local counters */
} LoopSummary;

/* The summaries made so far. A zeroed table with its first two fields set is empty. */
typedef struct Summaries {
    Context *ctx;
    const Program *program;
    ARRAY(Summary *) ordered; /* callees before callers, unless they are recursive */
    ARRAY(uint8_t) usage;     /* by Variable.id */
    Map by_declaration;       /* by Function, or by the Variable that is initialised */
    Map assigned_members;     /* by Member: those that are assigned in some variable */
    Map loops;                /* LoopSummary by Stmt */
    uint32_t search_count;
} Summaries;

/* These make the summary, and those of all callees, the first time that they are asked. A function
 * without a body may do anything. */
Summary *summary_of_function(Summaries *summaries, const Function *function);
Summary *summary_of_initializer(Summaries *summaries, const Variable *variable);

/* Whether evaluating the expression may change anything, a local included. */
bool expr_has_effect(Summaries *summaries, const Expr *expr);

/* Whether the variable is a static that code initialises as an entry point starts. */
static inline bool variable_runs_initializer(const Variable *variable)
{
    return variable->storage == STORAGE_STATIC && variable->initializer && !variable->constant;
}

static inline bool variable_is_static(const Variable *variable)
{
    return variable->storage == STORAGE_STATIC || variable->storage == STORAGE_STATIC_LOCAL;
}

/* As Usage, by the code that has summaries. */
static inline uint32_t variable_usage(const Summaries *summaries, const Variable *variable)
{
    return variable->id < summaries->usage.count ? summaries->usage.items[variable->id] : 0;
}

/* Whether it is assigned in any variable, by name and not with its struct or one member at a time.
 */
static inline bool member_is_assigned(const Summaries *summaries, const Member *member)
{
    return map_get(&summaries->assigned_members, member, 0);
}

static inline const LoopSummary *summary_of_loop(const Summaries *summaries, const Stmt *loop)
{
    return map_get(&summaries->loops, loop, 0);
}

/* A breadth-first search of the call graph. The caller goes through `found` as it grows. Only the
 * newest search of a table may be added to. */
typedef struct CallSearch {
    Summaries *summaries;
    uint32_t number;
    ARRAY(Summary *) found;
} CallSearch;

CallSearch call_search_begin(Summaries *summaries);
void call_search_add(CallSearch *search, Summary *summary);
void call_search_add_callees(CallSearch *search, const Summary *caller);

#endif
