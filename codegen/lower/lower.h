/* Lowering the typed tree to SSA: its state, and what it offers to intrinsics, resources and
 * stages. */
#ifndef HLSLC_CODEGEN_LOWER_LOWER_H
#define HLSLC_CODEGEN_LOWER_LOWER_H

#include "codegen/ir/ir.h"
#include "layout/layout.h"

typedef struct Lowering Lowering;
typedef struct Place Place;

struct Lowering {
    Context *ctx; /* ctx->progress is the expression being lowered */
    Ir *ir;
    Program *program;
    Interface *interface;
    const EntryPoint *entry; /* NULL in an exported function and what it calls */
    IrEntryPoint *ir_entry;

    struct ResourceState *resources;      /* codegen/resources */
    struct PushedIndices *pushed_indices; /* likewise; NULL until it is needed */
    struct StageState *stage;             /* codegen/stages */
    struct Lint *lint; /* codegen/warn; NULL while the module itself is lowered */

    /* The rest is for codegen/lower alone. */
    struct Summaries *summaries;
    /* Whether to keep functions, and without optimisation variables, where the source has them. */
    bool follows_source;
    /* Whether to keep too the branches, variables and calls that a debugger would step through. */
    bool keeps_statements;
    struct Plan *plan;
    struct Flow *flow;
    struct Frame *frame;
    Value *types;           /* by Type.id, from BUILTIN_TYPE_COUNT on */
    const Place **bindings; /* by Variable.id */
    ARRAY(const Variable *) locals;
    ARRAY(const Place *) deferred;
    ARRAY(struct Source) sources;
    struct Choices *choices;
    Map instances;                                    /* by Summary and the hash of their shape */
    ARRAY(struct CalledInstance *) pending_instances; /* called, and still to be lowered */
    struct Statics *statics;
    Map tables;
    Map declared_needs; /* what codegen/inline has dealt with */
    Value handle_type;
    uint32_t steps, parts_handled;
    bool is_specializing; /* inside lower_specialized */
};

/* Values.
 *
 * floatRxC is a SPIR-V matrix of R vectors, and other matrices are arrays of R vectors. One with a
 * single row or column is a vector, and a vector of one is a scalar. An object is a handle. A
 * struct or array may be deferred, so it goes only through the functions here, until
 * value_materialize. */

Value lower_type(Lowering *l, const Type *type);

static inline bool type_has_rows(const Type *type)
{
    return type->kind == TYPE_MATRIX && type->rows > 1 && type->columns > 1;
}

/* Whether it is a min* type, or an array, image or buffer of one, which may be held at 16 bits. */
static inline bool type_is_relaxed(const Type *type)
{
    const uint32_t relaxed = 1U << SCALAR_MIN12INT | 1U << SCALAR_MIN16INT |
                             1U << SCALAR_MIN16UINT | 1U << SCALAR_MIN10FLOAT |
                             1U << SCALAR_MIN16FLOAT;
    while (type->element && type->kind != TYPE_POINTER)
        type = type->element;
    return type_is_numeric(type) && (relaxed >> type->scalar & 1);
}

/* Until precision_end, instructions with the components of `type` have its precision. Nothing but
 * the one operation on that type may be built meanwhile. */
static inline void precision_begin(Lowering *l, const Type *type)
{
    if (UNLIKELY(type_is_relaxed(type)) && type_is_numeric(type))
        l->ir->relaxed_scalar = scalar_is_float(type->scalar)
                                    ? SCALAR_FLOAT
                                    : integer_of_width(32, scalar_is_signed(type->scalar));
}

static inline Value precision_end(Lowering *l, Value result)
{
    l->ir->relaxed_scalar = SCALAR_BOOL;
    return result;
}

/* Gives a new variable, phi or read the precision of the type that it holds, and returns it. */
static inline Value with_precision_of(Lowering *l, const Type *type, Value value)
{
    if (UNLIKELY(type_is_relaxed(type)))
        ir_node(l->ir, value)->flags |= IR_RELAXED;
    return value;
}

/* Any object but a patch, which is an array. */
static inline bool type_is_handle(const Type *type)
{
    return type->kind == TYPE_OBJECT && type->has_object;
}

/* The type of a struct's member, an array's or patch's element, a matrix's row or a component. */
const Type *part_type(const Type *type, uint32_t index);
uint32_t part_count(const Type *type);

/* Room for a Value for each of `count` parts, which count towards LIMIT_LOWERED_PARTS. */
Value *parts_new(Lowering *l, uint32_t count);

Value value_part(Lowering *l, Value value, const Type *type, uint32_t index);
Value value_compose(Lowering *l, const Type *type, const Value *parts);

/* As EXPR_CONVERT does. */
Value value_convert(Lowering *l, Value value, const Type *from, const Type *to);
/* As EXPR_BINARY does, on operands of `type`. */
Value value_binary(Lowering *l, Operator op, Value left, Value right, const Type *type);
/* With a scalar condition, of any type; otherwise of a scalar, vector or matrix of its shape. */
Value value_select(Lowering *l, Value condition, const Type *condition_type, Value if_true,
                   Value if_false, const Type *type);

Value value_from_constant(Lowering *l, const Bits *scalars, const Type *type);
/* Flattens a scalar, vector or matrix into `scalars`, if it is constant. */
bool value_to_constant(Lowering *l, Value value, const Type *type, Bits *scalars);

/* Stands for the contents of a read-only struct or array, whose parts are loaded where used. */
Value value_defer(Lowering *l, const Place *place);
/* The value as an operand for any instruction. */
Value value_materialize(Lowering *l, Value value, const Type *type);

Value lower_expr(Lowering *l, const Expr *expr);
/* An integer that depends on specialization constants alone, as a `scalar` outside functions. */
Value lower_specialized(Lowering *l, const Expr *expr, Scalar scalar);

/* Handles.
 *
 * A handle is plain data, a source's number and an index, so objects go wherever numbers do. The
 * number is nearly always a constant by the time it is used. If not, see lower/choice.h. */

typedef struct Source {
    const Type *type; /* of the object */
    void *data;       /* its maker's; NULL for a RayQuery */
    Value variable;   /* a RayQuery's */
} Source;

typedef struct Resource {
    Source source;
    Value index; /* a uint, 0 outside arrays */
} Resource;

uint32_t source_add(Lowering *l, const Type *type, void *data);
Value handle_make(Lowering *l, uint32_t source, Value index);

/* Places: what l-values are lowered to. They never change once made. */

typedef enum PlaceKind {
    PLACE_SLOT,   /* an SSA variable */
    PLACE_VALUE,  /* a temporary that is only read */
    PLACE_SPLIT,  /* a struct whose members are variables of their own */
    PLACE_MEMORY, /* behind a pointer */
    PLACE_CUSTOM,
    PLACE_TEXEL,
    PLACE_CHOICE, /* the contents of a resource that is not known until run time */
    PLACE_PART,   /* of a parent that has no pointer to it */
    PLACE_SWIZZLE,
    PLACE_BITS,
} PlaceKind;

/* A struct or array whose parts lie apart. */
typedef struct PlaceClass {
    /* `index` is an integer; for a struct, a constant. NULL means that the part is read and written
     * through the whole. */
    const Place *(*part)(Lowering *l, const Place *whole, Value index);
    /* Optional: without them, it is stored and loaded through its parts. */
    void (*store)(Lowering *l, const Place *place, Value value);
    Value (*load)(Lowering *l, const Place *place);
    bool is_write_only;
} PlaceClass;

/* Modifiers of a declaration that hold for every value that it is given. */
typedef enum Qualifier {
    QUALIFIER_PRECISE = 1 << 0,  /* it is computed without contraction */
    QUALIFIER_COHERENT = 1 << 1, /* its resources are globally coherent */
} Qualifier;

struct Place {
    PlaceKind kind;
    bool is_fixed; /* nothing writes it while the shader runs */
    uint8_t qualifiers;
    const Type *type;
    const Place *parent;
    union {
        uint32_t slot;
        Value value;
        const Place *const *members;
        struct {
            Value pointer;
            uint32_t alignment;   /* behind a buffer pointer, otherwise 0 */
            const Layout *layout; /* NULL where memory holds the value as it is */
        } memory;
        struct {
            const PlaceClass *place_class;
            const void *data; /* NULL if the place means the same in every function */
            uint32_t number;
            Value index;
        } custom;
        struct {
            Value handle;
            Value index; /* a coordinate, an element, or 0 for a ConstantBuffer */
            Value extra; /* a level or sample, or 0 */
            const Type *object;
        } resource;
        Value index;
        uint8_t components[MAX_SHORT_LENGTH];
        const Field *field;
    };
};

Place *place_new(Lowering *l, PlaceKind kind, const Type *type);
Place *place_in_memory(Lowering *l, const Type *type, Value pointer, const Layout *layout);
Place *place_of_value(Lowering *l, const Type *type, Value value);
/* A variable that lasts to the end of the statement or entry point, and starts as `value`, or as
 * zero for 0. Control flow made here may assign it, and gets its phis. */
const Place *place_temporary(Lowering *l, const Type *type, Value value);
/* What a buffer pointer, or a uint64_t address, points to. 0 asks for the natural alignment. */
const Place *place_at_address(Lowering *l, const Type *type, Value address, uint32_t alignment);

const Place *place_part(Lowering *l, const Place *whole, Value index);
const Place *place_field(Lowering *l, const Place *whole, const Field *field);

Value place_load(Lowering *l, const Place *place);
void place_store(Lowering *l, const Place *place, Value value);
/* Converts from `type` first, as an `out` argument needs. */
void place_store_as(Lowering *l, const Place *place, Value value, const Type *type);

/* A pointer for an atomic operation on a scalar: into a buffer, an image or groupshared memory.
 * Returns 0 for any other place. */
Value place_atomic_pointer(Lowering *l, const Place *place);

const Place *lower_place(Lowering *l, const Expr *expr);

/* Calls to intrinsics, with arguments evaluated and resources known. */

enum { MAX_INTRINSIC_ARGUMENTS = 32 };

typedef struct Argument {
    const Type *type;
    Value value;        /* of an `in` argument; of a string, its OpString */
    const Place *place; /* of one in Expr.out_arguments */
    Resource resource;  /* of an object other than a patch or stream */
} Argument;

typedef struct Call {
    const Expr *expr;
    const Argument *arguments;
    uint32_t count;
    Value gradients[2]; /* if not 0, a sample takes these in place of its own derivatives */
} Call;

/* Control flow:
 *
 *     Branch *branch = branch_begin(l, condition, SpvSelectionControlMaskNone);
 *     if (branch_then(l, branch)) ...
 *     if (branch_else(l, branch)) ...
 *     branch_end(l, branch);
 *
 * Each returns false for an arm that cannot run. branch_else may be left out. */

typedef struct Branch Branch;

Branch *branch_begin(Lowering *l, Value condition, SpvSelectionControlMask control);
bool branch_then(Lowering *l, Branch *branch);
bool branch_else(Lowering *l, Branch *branch);
void branch_end(Lowering *l, Branch *branch);

/* Runs `body` for each uint below `count`. It may write memory, but no SSA variable from outside.
 */
void lower_counted_loop(Lowering *l, Value count, void (*body)(Lowering *, Value, const void *),
                        const void *data);

/* Entry points. A stage's wrapper opens a function, which initialises the statics, makes a place
 * for each parameter, calls, and stores the results. */

Value lower_entry_begin(Lowering *l, const char *name);
/* An `in` parameter is loaded from its place. An `out` or `inout` one is its place. */
Value lower_entry_call(Lowering *l, const Function *function, const Place *const *arguments);
void lower_entry_end(Lowering *l);

/* For a second phase of the entry point, which finds the statics as they were when saved. */
const Value *statics_save(Lowering *l);
void statics_restore(Lowering *l, const Value *saved);

#endif
