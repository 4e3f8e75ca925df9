/* Checks a file's declarations as they are parsed, and gives the typed tree. */
#ifndef HLSLC_SEMA_SEMA_H
#define HLSLC_SEMA_SEMA_H

#include "parser/parser.h"
#include "sema/tree.h"

typedef struct Checker Checker;

Checker *checker_open(Context *ctx, Parser *parser);

/* These two are for a checker that a checkpoint brings back between declarations. The first makes
 * it part of another compile and puts its symbols on the names; the second takes them off again. */
void checker_resume(Checker *checker, Context *ctx, Parser *parser);
void checker_unbind_names(const Checker *checker);

/* Parses and checks one declaration, or the start or end of a namespace or buffer. Returns false at
 * the end of the file. */
bool check_next_declaration(Checker *checker);

/* Does what must wait for the end of the file. Unless errors were reported, each function that an
 * entry point or export reaches has a body, and none of them is recursive. */
Program *checker_finish(Checker *checker);

#endif
