/* An interpreter of the typed tree. A value is flattened as a constant is, one Bits to a scalar. It
 * runs operands and passes arguments in the order that lowering does. */
#ifndef HLSLC_SEMA_CONSTEXPR_EVALUATOR_H
#define HLSLC_SEMA_CONSTEXPR_EVALUATOR_H

#include "sema/expr/internal.h"

/* One piece of the stack that holds variables and temporaries. */
typedef struct StackChunk {
    struct StackChunk *next; /* a later one that may be used again */
    Bits *cells;
    uint32_t size;
} StackChunk;

/* Where a value is stored. */
typedef struct Location {
    Bits *cells;
    const Bits *positions; /* of a swizzle's components among the cells, or NULL if in order */
    uint32_t bit_width;    /* 0 unless it is a bit-field */
    bool is_constant;      /* the cells belong to the tree, and must not be written */
} Location;

typedef struct LocalBinding {
    const struct LocalBinding *older;
    const Variable *variable;
    Bits *cells;
} LocalBinding;

/* How much of the stack is in use. Restoring a copy frees the variables and temporaries made since.
 */
typedef struct StackTop {
    StackChunk *chunk;
    uint32_t used;
    const LocalBinding *locals; /* of the innermost call */
} StackTop;

typedef struct Evaluator {
    Checker *checker;
    StackTop top;
    Bits *result; /* where the innermost call's `return` puts its value */
    uint32_t step_count, call_depth;
    Diag *diag;     /* that gets the reason for a failure, or NULL */
    bool met_error; /* the failure is an error that has been reported */
    jmp_buf failure;
} Evaluator;

/* evaluator.c */

/* Ends the evaluation. `reason` may show `name` with %N. */
NORETURN void evaluation_fail(Evaluator *e, Span span, const char *reason, const Name *name);
void evaluation_count_steps(Evaluator *e, uint32_t count, Span span);
/* Returns zeroed cells on the stack. Each counts as a step. */
Bits *evaluation_take(Evaluator *e, uint32_t count, Span span);

/* expression.c */

/* The result stays as it is until the stack is restored, whatever is assigned meanwhile. */
const Bits *evaluate_expr(Evaluator *e, const Expr *expr);
Location evaluate_location(Evaluator *e, const Expr *expr);
/* Returns a copy. */
Bits *location_load(Evaluator *e, Location location, const Expr *expr);
void location_store(Location location, const Type *type, const Bits *value);
/* As EXPR_CONVERT does. */
Bits *evaluate_conversion(Evaluator *e, const Bits *value, const Type *from, const Type *to,
                          Span span);

/* statement.c */

const Bits *evaluate_call(Evaluator *e, const Expr *call);

#endif
