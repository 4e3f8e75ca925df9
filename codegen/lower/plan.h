/* Which functions stay functions. The answer never changes what a call means. */
#ifndef HLSLC_CODEGEN_LOWER_PLAN_H
#define HLSLC_CODEGEN_LOWER_PLAN_H

#include "codegen/lower/lower.h"
#include "sema/summary.h"

typedef struct FunctionPlan {
    uint32_t copies, depth; /* of its body, and of the deepest among inlined ones */
    bool has_callers;
    bool is_called;  /* rather than inlined */
    bool is_in_call; /* it, or something that it is inlined into, is called */
} FunctionPlan;

typedef struct Plan {
    FunctionPlan *functions; /* by Summary.number */
    Map statics_in_calls;    /* the statics that a function with is_in_call names */
    bool obeys_no_inline;    /* some function is called only because the source says so */
} Plan;

Plan *plan_inlining(const Lowering *l);

#endif
