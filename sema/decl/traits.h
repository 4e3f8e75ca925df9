/* std::is_same, std::true_type and std::false_type, which need no header. */
#ifndef HLSLC_SEMA_DECL_TRAITS_H
#define HLSLC_SEMA_DECL_TRAITS_H

#include "sema/decl/checker.h"

bool names_standard_trait(const AstName *name);

/* The type that an undeclared name stands for, or NULL if it is not one of these. */
const Type *resolve_standard_trait(Checker *checker, const AstName *name);

#endif
