/* What the files of sema/expr/ share among themselves.
 * Operations on constants fold as they are built; only sema/constexpr/ walks a tree for its value.
 */
#ifndef HLSLC_SEMA_EXPR_INTERNAL_H
#define HLSLC_SEMA_EXPR_INTERNAL_H

#include "sema/expr/expr.h"

/* Marks in the `op` of nodes that have no operator, which say why they cannot be written. */
enum {
    SELECT_IS_CALL = 1,  /* an EXPR_SELECT that was written as `select` */
    SWIZZLE_REPEATS = 1, /* an EXPR_SWIZZLE, or one folded into it, names a component twice */
};

/* node.c */

/* An EXPR_CONSTANT whose values the caller writes through `*values`. */
Expr *expr_new_constant(Checker *checker, const Type *type, Span span, Bits **values);

/* An EXPR_CONSTANT that shares `values`. */
Expr *expr_shared_constant(Checker *checker, const Type *type, const Bits *values, Span span);

Expr *expr_with_operands(Checker *checker, ExprKind kind, const Type *type, Expr *left, Expr *right,
                         Span span);
Expr *expr_copy(Checker *checker, const Expr *expr);
Expr *expr_field(Checker *checker, Expr *object, const Field *field, Span span);
Expr *expr_dereference(Checker *checker, Expr *handle, Span span);

/* The part of a struct that is of type `base`: itself, or a base class at any depth. */
Expr *expr_as_base(Checker *checker, Expr *object, const Type *base);

/* Reports an error and returns an expression of the error type. */
#define EXPR_FAILURE(checker, span, ...)                                                           \
    (diag_error((checker)->ctx, span, __VA_ARGS__), expr_error(checker, span))

static inline bool type_is_compound(const Type *type)
{
    return type->kind == TYPE_ARRAY || type->kind == TYPE_STRUCT;
}

/* flatten.c */

/* An unnamed bit-field is padding. */
static inline uint32_t field_leaf_count(const Field *field)
{
    return field->name || field->is_base ? field->type->scalar_count : 0;
}

uint32_t leaves_before_field(const Record *record, const Field *field);

/* What a bit-field of this width, or with 0 a whole integer, keeps of a value. */
Bits wrap_bit_field(Scalar scalar, uint32_t bit_width, Bits value);
bool type_has_bit_fields(Checker *checker, const Type *type);

/* Neighbouring leaves of one type. A leaf is a scalar, enum, object or pointer. */
typedef struct LeafRun {
    const Type *type;
    uint32_t count;
    uint32_t bit_width; /* 0 unless they are bit-fields */
} LeafRun;

/* A place among the leaves of a type. After the last leaf it starts again. */
typedef struct LeafCursor {
    ARRAY(LeafRun) runs; /* unused for a type that is one run */
    LeafRun run;
    uint32_t run_index, remaining;
} LeafCursor;

/* The type must have a leaf. */
void leaves_start(Checker *checker, LeafCursor *cursor, const Type *type);

/* Steps over at most cursor->remaining leaves. */
void leaves_advance(LeafCursor *cursor, uint32_t count);

/* Converts a constant for the leaf at the cursor, and steps over it. */
Bits leaves_convert_next(LeafCursor *cursor, Scalar from, Bits value);

/* Whether an EXPR_CONSTANT can have this type: its leaves are numbers, and their count is fixed. */
bool type_can_be_constant(Checker *checker, const Type *type);

/* Whether `base` is a base class of `derived`, at any depth. */
bool type_derives_from(Checker *checker, const Type *derived, const Type *base);

/* literal.c */

/* The value of a number as written, and in `*scalar` its type. */
Bits number_value(Checker *checker, const AstExpr *syntax, Scalar *scalar);

/* An expression of literal type, with components of another. */
Expr *retype_literal(Checker *checker, Expr *expr, Scalar scalar);

/* rank.c */

/* common_scalar for two arithmetic types, which may be enums. */
Scalar common_components(const Type *a, const Type *b);

/* conversion.c */

bool can_convert_shape(const Type *from, const Type *to);
bool can_convert(Checker *checker, const Type *from, const Type *to, bool is_explicit);

/* For two structs or arrays. */
bool conversion_needs_cast_since_2021(const Type *from, const Type *to);

/* Makes a conversion that is known to be allowed, without a warning. */
Expr *convert_unchecked(Checker *checker, Expr *expr, const Type *type);

Expr *convert_explicitly(Checker *checker, Expr *expr, const Type *type, Span span);

/* operator.c */

/* The one of two arithmetic types whose shape the other converts to, or NULL. */
const Type *common_shape(const Type *a, const Type *b);

/* An EXPR_BINARY on operands of one type, or the constant that it gives. */
Expr *expr_binary(Checker *checker, Operator op, Expr *left, Expr *right, Span span);

Expr *offset_pointer(Checker *checker, Operator op, Expr *pointer, Expr *count, Span span);
Expr *check_unary(Checker *checker, const AstExpr *syntax);
Expr *check_binary(Checker *checker, const AstExpr *syntax);
Expr *check_assignment(Checker *checker, const AstExpr *syntax);

/* select.c */

/* Checks an operand that matters only when `guard` is `needed`. */
Expr *check_guarded(Checker *checker, const AstExpr *syntax, const Expr *guard, bool needed);

Expr *check_conditional(Checker *checker, const AstExpr *syntax);
Expr *check_logical_operator(Checker *checker, const AstExpr *syntax, Expr *left, Expr *right);

/* rewrite.c */

/* Adds the edits that turn `?:`, `&&` or `||` into a call, if the text can be edited safely. */
void add_call_rewrite(Context *ctx, Diag *diag, const AstExpr *syntax, const char *opening);

/* operator_list.c */

/* Under --fix, lists a use of `?:`, `&&` or `||` and returns true. `first` and `second`, which may
 * be NULL, are the operands that a scalar one can skip. */
bool list_operator_use(Checker *checker, const AstExpr *syntax, bool is_vector, const Expr *first,
                       const Expr *second);

/* migration_list.c */

/* Returns what a name meant in HLSL 2018. If that is a loop's variable, and not what it now means,
 * which is `found` or NULL, the use is listed. */
COLD const Symbol *list_use_after_loop(Checker *checker, const AstName *name, const Symbol *found);

/* Lists an implicit conversion to a struct or array, if HLSL 2021 wants a cast for it. */
COLD void list_struct_conversion(Checker *checker, const Expr *expr, const Type *type);

/* swizzle.c */

Expr *expr_swizzle(Checker *checker, Expr *source, const uint8_t *components, uint32_t count,
                   Span span);
Expr *check_swizzle(Checker *checker, Expr *source, const AstName *name, Span span);

/* access.c */

Expr *report_no_member(Checker *checker, const Type *type, const AstName *name);

/* Finds the member of a struct that `name` names, or reports that there is none. */
const Symbol *find_member(Checker *checker, const Type *type, const AstName *name);

/* `object.name`, where a struct's `name` is not called. */
Expr *access_member(Checker *checker, Expr *object, const AstName *name, Span span);

Expr *check_index(Checker *checker, const AstExpr *syntax);

/* construct.c */

Expr *check_construction(Checker *checker, const AstExpr *syntax);
Expr *check_cast(Checker *checker, const AstExpr *syntax);

/* name.c */

/* `this`, or NULL outside a method. */
Expr *expr_this(Checker *checker, Span span);

/* The value of a symbol. A field is taken from `object`, or if that is NULL, from `this`. */
Expr *expr_for_symbol(Checker *checker, const Symbol *symbol, Expr *object, Span span);

/* The part of `object`, or if that is NULL of `this`, that declares a member. */
Expr *member_owner(Checker *checker, const Symbol *member, Expr *object, Span span);

/* The use of a static member, after any effects of the `object`, which may be NULL, that named it.
 */
Expr *after_object(Checker *checker, Expr *object, Expr *use);

const Intrinsic *find_named_intrinsic(Checker *checker, const AstName *name);
Expr *report_undeclared(Checker *checker, const AstName *name, bool is_called);
Expr *check_name(Checker *checker, const AstExpr *syntax);

/* call.c */

enum { MAX_FOLDED_ARGUMENTS = 4 };

/* Whether an expression has the form that intrinsic_evaluate takes. */
static inline bool intrinsic_call_may_fold(const Expr *call)
{
    return call->kind == EXPR_INTRINSIC && type_is_numeric(call->type) && call->argument_count &&
           call->argument_count <= MAX_FOLDED_ARGUMENTS;
}

Expr *check_call(Checker *checker, const AstExpr *syntax);

/* Calls a struct's `operator` method, with one operand or none. NULL if it has no such method. */
Expr *call_operator(Checker *checker, const char *spelling, Expr *object, Expr *operand, Span span);

/* overload.c */

typedef struct PendingCall {
    const AstName *name;
    Expr *object;     /* NULL if there is none */
    Expr **arguments; /* preceded by a free place for the object */
    uint32_t argument_count;
    Span span;
} PendingCall;

Expr *call_best_overload(Checker *checker, const PendingCall *call, const Symbol *overloads);

#endif
