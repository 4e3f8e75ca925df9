/* Warnings that need finished code. For them the program is lowered once more, with everything
 * inlined, so that they depend on no flag but -W. That code is marked with its source, checked and
 * never emitted. */
#ifndef HLSLC_CODEGEN_WARN_LINT_H
#define HLSLC_CODEGEN_WARN_LINT_H

#include "codegen/lower/lower.h"

typedef enum MarkKind {
    MARK_CONDITION,  /* a copy of what a branch, loop or switch tests */
    MARK_INDEX,      /* a copy of an index into resources; `expr` is the element */
    MARK_DERIVATIVE, /* a copy of the argument that a call differentiates */
    MARK_CALL,       /* all that the call of an intrinsic or of inline SPIR-V made */
} MarkKind;

typedef struct Mark {
    MarkKind kind;
    Value value, end; /* the first of its values, and the one after its last */
    /* Of a derivative: the argument without any layer, or 0 if the call itself computes it. */
    Value point;
    const Expr *expr;
} Mark;

typedef struct Lint {
    ARRAY(Mark) marks; /* in the order of their values */
} Lint;

bool lint_is_wanted(const Context *ctx);

/* While lowering */

COLD Value lint_copy(Lowering *l, MarkKind kind, const Expr *expr, Value value);

/* Returns what to use in place of `value`. */
static inline Value lint_mark(Lowering *l, MarkKind kind, const Expr *expr, Value value)
{
    return UNLIKELY(l->lint) ? lint_copy(l, kind, expr, value) : value;
}

static inline Value lower_condition(Lowering *l, const Expr *expr)
{
    return lint_mark(l, MARK_CONDITION, expr, lower_expr(l, expr));
}

/* These stand around the lowering of an intrinsic whose arguments are evaluated. */
COLD void lint_begin_call(Lowering *l, const Expr *call, Argument *arguments);
COLD void lint_end_call(Lowering *l);

/* On finished code */

/* Returns NULL if no mark holds the value. */
const Mark *lint_mark_of(const Lint *lint, Value value);

/* The name of what a MARK_CALL or MARK_DERIVATIVE calls. */
const char *lint_callee_name(const Mark *mark);

COLD void lint_module(Lowering *l);
COLD void warn_of_divergence(Lowering *l);
COLD void warn_of_shared_bindings(Lowering *l);

#endif
