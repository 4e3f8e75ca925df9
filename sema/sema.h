/* Syntax tree in, typed tree out. */
#ifndef HLSLC_SEMA_SEMA_H
#define HLSLC_SEMA_SEMA_H

#include "sema/tree.h"

/* Checks every declaration. Unless errors were reported, each function that an entry point or
 * export reaches has a body, and none of them is recursive. */
Program *check_unit(Context *ctx, const AstDecl *declarations);

#endif
