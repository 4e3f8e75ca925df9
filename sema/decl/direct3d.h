/* Work graphs and the namespace `dx`. Their code is checked, so that a source which Direct3D shares
 * compiles for Vulkan as long as the entry point does not reach it. */
#ifndef HLSLC_SEMA_DECL_DIRECT3D_H
#define HLSLC_SEMA_DECL_DIRECT3D_H

#include "sema/decl/checker.h"

/* dx.c */

/* `dx`, which exists without being declared. */
Scope *scope_dx(Checker *checker);

/* The function of `dx`, or static method of dx::HitObject, that the name means here, or NULL. */
const Intrinsic *find_dx_intrinsic(Checker *checker, const AstName *name);

/* work_graph.c */

/* Each reports what is wrong. `record` is a struct of numbers. */
void check_node_record(Checker *checker, const Type *record, Span use);
/* Does nothing unless the function is marked [Shader("node")]. */
void check_node_shader(Context *ctx, const Function *function);

/* One of the object's records, or one output of an array of them. */
Expr *index_node_object(Checker *checker, Expr *object, Expr *index, Span span);

/* Takes a checked call to a method of a foreign object, and returns what stands for it. */
Expr *finish_foreign_call(Checker *checker, Expr *call);

#endif
