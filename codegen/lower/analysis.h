/* What lowering must know beforehand about the functions and variables that the module reaches. */
#ifndef HLSLC_CODEGEN_LOWER_ANALYSIS_H
#define HLSLC_CODEGEN_LOWER_ANALYSIS_H

#include "codegen/lower/lower.h"

typedef enum Usage {
    USE_ASSIGNED = 1 << 0,        /* after its initialiser */
    USE_OBJECT_ASSIGNED = 1 << 1, /* in a part that holds an object */
    USE_INDEXED = 1 << 2,         /* an array in it, by a value that changes */
    USE_ATOMIC = 1 << 3,
    USE_REACHED = 1 << 4,
    USE_IN_CALL = 1 << 5, /* a static, by a function that is not inlined */
    USE_COUNTER = 1 << 6, /* it counts the steps of an [unroll] loop */
    USE_ESCAPES = 1 << 7, /* a resource, copied rather than used on the spot */
} Usage;

/* A write to a variable, or a call that may write it. */
typedef struct Write {
    const Variable *variable;  /* NULL for a call, which may write statics */
    const Variable *parameter; /* it is passed as this, whose usage counts too */
    const Function *callee;
    uint32_t usage;
} Write;

typedef struct LoopFacts {
    uint32_t first_write, end_write; /* in Analysis.writes */
    uint32_t size;
    bool has_break, has_continue;
    bool has_offsets; /* a texel offset that is not yet constant, outside the functions that it
                         calls */
    bool has_calls_in_tail;   /* in the step, or the condition of a `do` */
    bool has_plain_condition; /* one without effects */
    bool has_plain_step;      /* one that writes nothing but local counters */
} LoopFacts;

typedef enum FunctionTrait {
    /* It reads or writes something besides its parameters, or depends on the stage. */
    FUNCTION_IS_IMPURE = 1 << 0,
    FUNCTION_USES_STATICS = 1 << 1,
    FUNCTION_WRITES_STATICS = 1 << 2,
    FUNCTION_WRITES_STATIC_OBJECTS = 1 << 3,
    FUNCTION_USES_STATIC_OBJECTS = 1 << 4,
    FUNCTION_HAS_OFFSETS = 1 << 5, /* texel offsets that lowering must find to be constant */
    FUNCTION_USES_GROUPSHARED = 1 << 6,
} FunctionTrait;

typedef struct FunctionFacts {
    const Function *function; /* NULL if it is not reached */
    ARRAY(struct FunctionFacts *) calls;
    ARRAY(const Variable *) statics, groupshared; /* those that it names itself */
    uint32_t first_write, end_write;
    uint32_t traits; /* its own and its callees' */
    uint32_t size;   /* in nodes */
    uint32_t return_count;
    uint32_t next_call;     /* while it is being ordered */
    uint32_t copies, depth; /* as planned, if inlined */
    const Variable *absent; /* a groupshared variable that it and its callees never name */
    bool returns_early;
    bool is_ordered;
    bool is_called;  /* rather than inlined */
    bool is_in_call; /* it, or something that it is inlined into, is called */
    Value lowered;   /* its OpFunction, for the root that is `lowered_for` */
    const IrFunction *lowered_for;
} FunctionFacts;

typedef struct Analysis {
    uint8_t *usage;            /* by Variable.id */
    FunctionFacts **functions; /* by Function.id */
    ARRAY(Write) writes;
    Map loops;                       /* from Stmt to LoopFacts */
    ARRAY(const Variable *) statics; /* in order of declaration */
    ARRAY(const Expr *) escaping;    /* resources and heap elements that are copied */
} Analysis;

/* Walks what the entry points and exports reach, callers after callees. */
Analysis *analyze_program(Context *ctx, const Program *program);

/* Decides which of the functions, ordered so, are inlined. `start` stands for the initialisers. */
void plan_inlining(Context *ctx, Analysis *analysis, FunctionFacts *start,
                   FunctionFacts *const *order, uint32_t count);

/* The variable that an l-value is part of, or NULL. */
const Variable *root_variable(const Expr *expr);

/* What a Write does to its variable, as Usage. */
uint32_t write_usage(const Analysis *analysis, const Write *write);

static inline bool variable_is_static(const Variable *variable)
{
    return variable->storage == STORAGE_STATIC || variable->storage == STORAGE_STATIC_LOCAL;
}

#endif
