/* The built-in functions and methods, and how calls to them are checked. */
#ifndef HLSLC_SEMA_INTRINSICS_INTRINSIC_H
#define HLSLC_SEMA_INTRINSICS_INTRINSIC_H

#include "sema/decl/checker.h"
#include "sema/intrinsics/row.h"

/* Each returns the first row of that name, or NULL. */
const Intrinsic *intrinsic_find(Name *name, bool is_in_vk);
const Intrinsic *intrinsic_find_owned(Name *name, uint64_t owner);
const Intrinsic *intrinsic_find_method(const Type *object, Name *name);

/* Whether any built-in type has a method of this name. */
bool intrinsic_is_method_name(Name *name);

/* The next row of the same name, or NULL. `object` is NULL for a function. */
const Intrinsic *intrinsic_next_overload(const Intrinsic *row, const Type *object);

/* Appends the row as a declaration. With an `object`, a method's types are that object's. */
void intrinsic_spell(Context *ctx, Text *text, const Intrinsic *row, const Type *object);

/* Appends what the row's T may be, as in "a scalar or vector of floats", or nothing. */
void intrinsic_spell_generic(Context *ctx, Text *text, const Intrinsic *row);

/* Appends the stages that have the row, as in "compute and mesh", or nothing if all do. */
void intrinsic_spell_stages(Context *ctx, Text *text, const Intrinsic *row);

/* The least -fspv-target-env= that has the row, or "" if all do. */
const char *intrinsic_target_flag(const Intrinsic *row);

/* Offers the names of the functions, or with an `object`, of its methods. */
void intrinsic_suggest(const Type *object, Suggestion *suggestion);

/* A call to check. The arguments are checked but not yet converted. */
typedef struct IntrinsicCall {
    const Intrinsic *first_row;
    const AstName *name; /* with any template arguments */
    Expr **arguments;    /* a method's object comes first */
    uint32_t argument_count;
    Span span;
} IntrinsicCall;

/* Whether a row that outranks the program's own overloads can take the arguments. Reports nothing.
 */
bool intrinsic_accepts(Checker *checker, const IntrinsicCall *call);

/* Chooses a row and converts the arguments, or reports why none fits. */
Expr *check_intrinsic_call(Checker *checker, const IntrinsicCall *call);

/* Evaluates an EXPR_INTRINSIC on its arguments' flattened values. Returns false if it cannot. */
bool intrinsic_evaluate(const Expr *call, const Bits *const *arguments, Bits *result);

/* The same for a row whose evaluation is EVALUATE_MODF or later. Both results have the type of `x`,
 * the first argument. */
COLD bool intrinsic_evaluate_pair(const Expr *call, const Bits *x, Bits *first, Bits *second);

/* The two arguments of Barrier(). */
enum {
    BARRIER_UAV_MEMORY = 0x1,
    BARRIER_GROUP_SHARED_MEMORY = 0x2,
    BARRIER_NODE_INPUT_MEMORY = 0x4,
    BARRIER_NODE_OUTPUT_MEMORY = 0x8,
    BARRIER_ALL_MEMORY = 0xF,
};
enum { BARRIER_GROUP_SYNC = 0x1, BARRIER_GROUP_SCOPE = 0x2, BARRIER_DEVICE_SCOPE = 0x4 };

enum { RAY_FLAG_FORCE_MICROMAP_STATES = 0x400 };

/* A built-in constant such as RAY_FLAG_NONE or vk::DeviceScope, or NULL. */
Expr *intrinsic_constant(Checker *checker, const AstName *name);

/* The name of each of those in turn, then NULL. */
const char *intrinsic_constant_at(size_t index, bool *is_in_vk, uint32_t *value);

#endif
