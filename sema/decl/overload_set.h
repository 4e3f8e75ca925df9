/* The overloads of one name form a list. A long one is also indexed by the types of parameters, so
 * that a declaration or call need not go through all of it. */
#ifndef HLSLC_SEMA_DECL_OVERLOAD_SET_H
#define HLSLC_SEMA_DECL_OVERLOAD_SET_H

#include "sema/decl/checker.h"

typedef ARRAY(const Symbol *) SymbolList;

typedef struct OverloadSet {
    Symbol *last;
    const Symbol *last_indexed;
    /* Templates, and functions with a parameter that takes more than its type says. */
    SymbolList unindexed;
} OverloadSet;

void overload_append(Checker *checker, Symbol *first, Symbol *added);

/* The set that starts with `first`, or NULL if it is short. */
const OverloadSet *overload_set(Checker *checker, const Symbol *first);

/* The indexed overloads whose parameter at `position`, not counting `this`, has this type. */
const SymbolList *overloads_taking(const Checker *checker, const OverloadSet *set,
                                   uint32_t position, const Type *type);

#endif
