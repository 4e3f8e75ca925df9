/* What the files that check statements share. */
#ifndef HLSLC_SEMA_DECL_STATEMENT_H
#define HLSLC_SEMA_DECL_STATEMENT_H

#include "sema/decl/decl.h"

typedef struct OpenSwitch OpenSwitch;

/* A loop or switch. */
typedef struct JumpTarget {
    bool is_broken_out_of, is_continued; /* by a statement that control can reach */
} JumpTarget;

typedef struct BodyState {
    Checker *checker;
    JumpTarget *break_target, *continue_target;
    OpenSwitch *open_switch;
    const Scope *header; /* of the innermost statement that declares in its parentheses */
    bool is_reachable;
} BodyState;

/* statement.c */

/* Checks a block or a lone statement in a scope of its own. */
void check_scoped(BodyState *body, const AstStmt *syntax, StmtList *list);

/* The value in a statement's parentheses. A variable declared there is added to `list`. */
Expr *check_controlling_value(Checker *checker, const AstStmt *syntax, StmtList *list);

/* switch.c */

void check_switch(BodyState *body, const AstStmt *syntax, StmtList *list);

/* `case` or `default`. */
void check_label(BodyState *body, const AstStmt *syntax, StmtList *list);

/* Whether `list` is the body of the innermost switch, where its labels must stand. */
bool is_list_of_labels(const BodyState *body, const StmtList *list);

#endif
