/* What the files that make up programs share. A seed must give the same program under every C
 * compiler, so no argument list holds two calls that draw numbers or make nodes. */
#ifndef HLSLC_GENERATOR_GENERATOR_H
#define HLSLC_GENERATOR_GENERATOR_H

#include "test/generator/program.h"

/* Each program leans one way, since a rare combination turns up only where its parts are common.
 * These are percentages. */
typedef struct Mix {
    unsigned control_flow, calls; /* of statements */
    unsigned deep, effects;       /* of expressions */
    unsigned scalars, arrays;     /* of types */
    unsigned alike;               /* of the palette's scalars, which are the first again */
    unsigned globals;             /* the chance of one more */
    unsigned ignored;             /* of the scalars of a variable that goes out of scope */
    unsigned weaves;              /* of statements, which use one component of a tree of vectors */
} Mix;

typedef struct Generator {
    Program *program;
    uint64_t random;
    Mix mix;
    bool favours_copies;        /* of the source, whose struct then has an array */
    Scalar palette[3];          /* few scalars, so that types often match */
    LIST(const Type *) records; /* those that are neither opaque nor divided */
    LIST(const Type *) opaque_types, divided_types;
    const Type *ticket;        /* or NULL, if the family has none */
    const Type *record_buffer; /* the type of the read-only structured buffers, or NULL */
    LIST(Function *) functions;
    LIST(Variable *) scope;
    Expr
        *busy; /* a scalar in a global or a buffer that blocks everywhere read and write, or NULL */
    unsigned name_count, global_count, local_count;

    /* Within a function. */
    Function *function;
    Variable *hash;
    Variable *counter; /* of the innermost loop */
    Expr *focus;       /* a place that the call being made passes, or NULL */
    Stmt *block;
    bool may_break, may_continue;
    int budget; /* in statements */
} Generator;

/* choices.c */
unsigned below(Generator *g, unsigned limit);
bool chance(Generator *g, unsigned percent);
Scalar random_scalar(Generator *g);
Cell random_cell(Generator *g, Scalar scalar);
const Type *random_numeric_type(Generator *g, Scalar scalar);
const Type *random_type(Generator *g);
Mix random_mix(Generator *g);
Member random_member(Generator *g);
const Type *random_scalar_array(Generator *g);
const Type *random_divided_type(Generator *g);
Value random_value(Generator *g, const Type *type);

#define ONE_OF(g, array) (array)[below(g, COUNT_OF(array))]
#define ONE_IN(g, list) (list).items[below(g, (unsigned)(list).count)]

/* functions.c */
void add_function(Generator *g, Declaration *declaration,
                  const Type *owner); /* which may be NULL */
void add_maker(Generator *g, Type *record);
void add_entry(Generator *g);

/* nodes.c; unused operands are NULL */
Expr *make(Generator *g, ExprKind kind, const Type *type, Expr *first, Expr *second);
Expr *make_literal(Generator *g, Scalar scalar, Cell cell);
Expr *make_number(Generator *g, const Type *type, int64_t number);
Expr *make_name(Generator *g, Variable *variable);
Expr *make_cast(Generator *g, const Type *type, Expr *operand);
Expr *make_operation(Generator *g, Operator op, Expr *left, Expr *right);
Expr *make_with_number(Generator *g, Operator op, Expr *left, int64_t right);
Expr *make_update(Generator *g, ExprKind kind, Operator op, Expr *target, Expr *value);
Expr *make_pick(Generator *g, Expr *whole, const Type *type, unsigned first, const char *text);
Expr *make_thread(Generator *g);
Expr *named(Expr *expr, const char *intrinsic);
Expr *as_target(Expr *expr);
Stmt *make_stmt(Generator *g, StmtKind kind, Expr *expr);
Stmt *add_stmt(Generator *g, StmtKind kind, Expr *expr);
Declaration *add_declaration(Generator *g);
Variable *add_external(Generator *g, const Type *type, const char *name);
Variable *new_variable(Generator *g, const Type *type, Storage storage);
Variable *add_variable(Generator *g, const Type *type, Storage storage, Expr *initializer);

/* places.c */
Variable *visible_input(const Generator *g);
bool sees_globals(const Generator *g);
Expr *random_swizzle(Generator *g, Expr *whole, unsigned length, bool is_target);
Expr *pick_member(Generator *g, Expr *whole, unsigned index, unsigned first);
Expr *random_element(Generator *g, Expr *whole, int depth);
Expr *random_part(Generator *g, Expr *whole, bool is_target, int depth);
Expr *scalar_at(Generator *g, Expr *whole, unsigned cell);
Expr *random_place(Generator *g, bool is_target, int depth);
Expr *find_place(Generator *g, const Type *type, bool is_target, int depth); /* or NULL */
Expr *random_bytes(Generator *g, int depth);
Expr *find_atomic_place(Generator *g); /* or NULL */

/* resources.c */
const Type *add_resources(Generator *g, View view, const Type *element);
void add_ticket_type(Generator *g);
Expr *random_opaque(Generator *g, const Type *type, int depth);
Expr *random_opaque_list(Generator *g, const Type *type, int depth);
Expr *random_descriptor(Generator *g, Expr *array, int depth);
Expr *redeem_ticket(Generator *g, Expr *ticket);
Expr *index_resource(Generator *g, Expr *resource, Expr *index);
Expr *find_stored_record(Generator *g, const Type *type, int depth); /* or NULL */
void add_resource_statement(Generator *g);

/* copies.c */
Expr *find_copy(Generator *g, const Type *type); /* or NULL */
Expr *list_members(Generator *g, Expr *original);
void add_copy(Generator *g);
void use_copy(Generator *g);

/* expressions.c */
Expr *random_input(Generator *g, const Type *type);
Expr *random_expr(Generator *g, const Type *type, int depth);
Expr *random_initializer(Generator *g, const Type *type, int depth);
Expr *random_weave(Generator *g, Scalar scalar, unsigned length, int depth);
Expr *random_conversion(Generator *g, Expr *expr, const Type *type);

/* operators.c */
Expr *random_condition(Generator *g, int depth);
Operator random_arithmetic(Generator *g, Scalar scalar);
Expr *random_right_operand(Generator *g, Operator op, const Type *type, int depth);
Expr *random_operation(Generator *g, const Type *type, int depth);
Expr *random_linear_algebra(Generator *g, const Type *type, int depth); /* or NULL */
Expr *random_bit_cast(Generator *g, const Type *type, int depth);       /* or NULL */

/* effects.c */
Expr *writable_place(Generator *g, const Type *type, int depth);
Expr *random_update(Generator *g, int depth);
Expr *random_call(Generator *g, Function *function, int depth);
Expr *random_effect(Generator *g, const Type *type, int depth); /* NULL outside a function */

/* jumps.c */
void add_jumping_loop(Generator *g);

/* statements.c */
void add_statements(Generator *g, unsigned count, int depth);
void add_call(Generator *g, Function *function);
void visit_busy_scalar(Generator *g);
void add_random_variable(Generator *g);
void add_return(Generator *g);
void observe_scalar(Generator *g, Expr *expr);
void observe_variables(Generator *g, size_t first_in_scope);

#endif
