/* Calls to `constexpr` functions, which are run as they are checked if their arguments are known.
 */
#ifndef HLSLC_SEMA_CONSTEXPR_CONSTEXPR_H
#define HLSLC_SEMA_CONSTEXPR_CONSTEXPR_H

#include "sema/decl/checker.h"

/* Returns the constant that an EXPR_CALL gives, or the call itself if it must wait for run time. */
Expr *fold_constexpr_call(Checker *checker, Expr *call);

/* Adds a note to `diag`, which may be NULL, that says which part of `expr` is not constant. */
COLD void note_why_not_constant(Checker *checker, Diag *diag, const Expr *expr);

#endif
