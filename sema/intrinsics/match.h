/* Fitting a call's arguments to one row. */
#ifndef HLSLC_SEMA_INTRINSICS_MATCH_H
#define HLSLC_SEMA_INTRINSICS_MATCH_H

#include "sema/expr/expr.h"
#include "sema/intrinsics/signature.h"

typedef enum Misfit {
    MISFIT_NONE,
    MISFIT_COUNT,
    MISFIT_ARGUMENT,    /* `culprit` is not of a kind that its formal takes */
    MISFIT_SHAPES,      /* `culprit` is a vector where T is a matrix, or the reverse */
    MISFIT_LONG_VECTOR, /* `culprit` is or holds one, and the row takes none */
} Misfit;

typedef struct Match {
    /* Given */
    const Intrinsic *row;
    const Type *object;           /* NULL for a function */
    const Type *template_type;    /* NULL if not written; then deduced */
    Modifiers template_modifiers; /* written with it */
    Expr *const *arguments;       /* without the object */
    uint32_t count;

    /* Found */
    const Signature *signature;
    Misfit misfit;
    uint32_t culprit;
    uint64_t cost;
    const Type *generic;
    Scalar literal; /* T's literal type if only literals decided T, otherwise SCALAR_BOOL */
    const Type *result;
    const Type *parameters[MAX_ACTUALS];
} Match;

/* Returns whether the row fits. Reports nothing. */
bool match_row(Checker *checker, Match *match);

static inline const Formal *match_formal(const Match *match, uint32_t argument)
{
    return &match->signature->formals[min_u32(argument, match->signature->count - 1U)];
}

/* The type that a formal stands for whatever its argument is, or NULL. */
const Type *match_wanted_type(Checker *checker, const Match *match, const Formal *formal);

/* Checks the casts and Get(), whose arguments are as many as the row says. */
Expr *check_intrinsic_cast(Checker *checker, const IntrinsicCall *call);

/* Checks a template argument that must be a type. Returns the error type after a report. */
const Type *check_intrinsic_type_argument(Checker *checker, const AstName *name,
                                          Modifiers *modifiers);

/* An EXPR_INTRINSIC on a copy of the call's arguments. */
Expr *intrinsic_expr(Checker *checker, const IntrinsicCall *call, const Intrinsic *row,
                     const Type *result);

#endif
