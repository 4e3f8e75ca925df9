/* The typed tree: names resolved, templates instantiated, and every conversion a node.
 * In a program without errors, no expression has a literal, heap or error type. */
#ifndef HLSLC_SEMA_TREE_H
#define HLSLC_SEMA_TREE_H

#include "base/options.h"
#include "sema/attribute.h"
#include "sema/fold.h"

typedef struct Function Function;
typedef struct Intrinsic Intrinsic;
typedef struct Stmt Stmt;
typedef struct Variable Variable;

/* Declarations */

typedef enum Storage {
    STORAGE_LOCAL,
    STORAGE_PARAMETER,    /* has IN, OUT or both; `this` has both */
    STORAGE_STATIC,       /* a static global or static member */
    STORAGE_STATIC_LOCAL, /* initialised when control first reaches it */
    STORAGE_GROUPSHARED,
    STORAGE_INLINE,        /* a built-in of inline SPIR-V, or in a storage class that it names */
    STORAGE_SPEC_CONSTANT, /* `constant` is its default */
    STORAGE_RESOURCE,      /* a global object, or an array or struct of them */
    STORAGE_PUSH_CONSTANT, /* a struct, or a ConstantBuffer of one */
    STORAGE_SHADER_RECORD, /* likewise */
    STORAGE_BUFFER_MEMBER, /* a number or aggregate in a cbuffer, a tbuffer or $Globals */
} Storage;

/* A `cbuffer` or `tbuffer` block, or $Globals. */
typedef struct Buffer {
    Name *name;
    Span span;
    bool is_tbuffer, is_globals;
    const Attribute *attributes;
    const Register *binding;
    ARRAY(Variable *) members;
} Buffer;

struct Variable {
    Name *name;                 /* NULL for an unnamed parameter */
    const char *qualified_name; /* of a global, with its namespaces */
    Span span;                  /* of the name */
    const Type *type;
    Modifiers modifiers; /* a matrix, or array of them, has ROW_MAJOR or COLUMN_MAJOR */
    Storage storage;
    uint32_t id; /* below Program.variable_count; statics are initialised in this order */
    const Attribute *attributes;
    Semantic semantic;
    const Register *binding; /* the `register` that applies to this profile */
    const Register *pack_offset;
    Expr *initializer;    /* of the variable's type; also a default argument */
    const Bits *constant; /* the flattened value, if it is const and known at compile time */
    Buffer *buffer;       /* for STORAGE_BUFFER_MEMBER, with its place in buffer->members */
    uint32_t buffer_index;
};

struct Function {
    Name *name;
    Span span;   /* of the name */
    uint32_t id; /* dense within a compile */
    uint32_t parameter_count;
    Variable **parameters; /* those of the definition; a method's first is `this` */
    bool has_this;
    const Type *return_type;
    Modifiers modifiers;
    const Attribute *attributes;
    Semantic semantic;
    Stmt *body;                    /* NULL if only declared */
    struct FunctionOrigin *origin; /* sema's own */
};

/* Expressions */

typedef enum ExprKind {
    EXPR_ERROR,
    EXPR_CONSTANT, /* `constant`: type->scalar_count values, flattened */
    EXPR_STRING,
    EXPR_VARIABLE,

    EXPR_FIELD, /* left.field; a base class is a field too */
    /* left[right], of an array, vector, matrix, patch, structured buffer or image. `right` is an
     * int or uint of any width, or for an image a uint or vector of them. `extra` is the level of
     * `left.mips[extra][right]` or the sample of `left.sample[extra][right]`. */
    EXPR_INDEX,
    /* Components of a scalar, vector or matrix. One component gives a scalar.
     * A matrix's are numbered row * columns + column. */
    EXPR_SWIZZLE,
    EXPR_DEREFERENCE, /* what `left`, a pointer, ConstantBuffer or TextureBuffer, refers to */
    EXPR_HEAP,        /* element `left`, a uint, of the heap that holds objects of this type */

    /* An enum operand has been converted to its integer, and bool to int where arithmetic needs. */
    EXPR_UNARY,  /* op left: OP_NEGATE, OP_NOT or OP_COMPLEMENT, with left of this type */
    EXPR_BINARY, /* left op right, OP_ADD to OP_OR: both of one numeric type, both evaluated */
    EXPR_SHORT_CIRCUIT,  /* left op right, OP_AND or OP_OR: scalar bools */
    EXPR_COMMA,          /* left, right */
    EXPR_CONDITIONAL,    /* left ? right : extra; `left` is a scalar bool; one arm is evaluated */
    EXPR_SELECT,         /* the same with all evaluated; `left` is a bool, or bools of this shape */
    EXPR_POINTER_OFFSET, /* the pointer `left` plus `right` elements, an int or int64_t */

    /* left = right, where `right` has the type of `left`. With an op it is left op= right:
     * `left` is converted to the type of `right`, and the result back. A pointer takes OP_ADD,
     * with `right` as in EXPR_POINTER_OFFSET. */
    EXPR_ASSIGN,
    EXPR_INCREMENT, /* op left: OP_PRE_INCREMENT to OP_POST_DECREMENT */

    /* `left` as this type. One scalar fills all. A matrix to a matrix that it covers keeps the top
     * left. Otherwise scalars pair up in flattened order, converted one by one, and any surplus is
     * dropped. To void it discards. Between pointers, or a pointer and uint64_t, it keeps bits. */
    EXPR_CONVERT,
    /* The `arguments`, of any types, flattened and converted one by one. The counts agree. */
    EXPR_CONSTRUCT,

    /* `arguments` match the parameters, defaults filled in, a method's object first. An `in`
     * argument has its parameter's type. An `out` or `inout` one is an l-value of its own type,
     * converted each way as by EXPR_CONVERT. A method's object need not be an l-value. */
    EXPR_CALL,
    EXPR_INTRINSIC, /* likewise; see sema/intrinsics/intrinsic.h */
} ExprKind;

typedef enum ExprFlag {
    EXPR_IS_LVALUE = 1 << 0, /* names storage */
    EXPR_IS_CONST = 1 << 1,  /* which may not be written */
} ExprFlag;

/* `a + b + c + ...` nests to the left without limit, so walk `left` of EXPR_BINARY,
 * EXPR_SHORT_CIRCUIT and EXPR_COMMA in a loop. */
struct Expr {
    uint8_t kind;  /* ExprKind */
    uint8_t op;    /* Operator */
    uint8_t flags; /* ExprFlag */
    uint32_t argument_count;
    Span span;
    const Type *type;
    union {
        const Bits *constant;
        const char *string;
        Variable *variable;
        struct {
            Expr *left;
            union {
                Expr *right;
                const Field *field;
                uint8_t components[MAX_SHORT_LENGTH]; /* type->scalar_count of them */
            };
            Expr *extra;
        };
        struct {
            Expr **arguments;
            union {
                Function *function;
                const Intrinsic *intrinsic;
            };
            /* Of an intrinsic or inline SPIR-V: bit i is set if argument i is a place, or is
             * wanted as a constant. */
            uint32_t out_arguments, constant_arguments;
        };
    };
};

/* Whether it names an array of no elements; see sema/decl/empty_array.c. */
static inline bool expr_is_empty_array(const Expr *expr)
{
    return UNLIKELY(type_is_unbounded(expr->type)) && expr->kind == EXPR_VARIABLE &&
           expr->type != expr->variable->type;
}

/* Statements */

typedef enum StmtKind {
    STMT_EXPRESSION,  /* expr; */
    STMT_DECLARATION, /* one local or static local `variable` */
    STMT_BLOCK,       /* { body... }, chained through `next` */
    STMT_IF,          /* if (expr) body else otherwise */
    /* switch (expr) { body... }: `expr` is a 32- or 64-bit integer, `body` is a list, and every
     * STMT_CASE of the switch stands directly in it. */
    STMT_SWITCH,
    STMT_CASE, /* `expr` is an EXPR_CONSTANT of the switch's type, or NULL for the default */
    STMT_LOOP, /* for (; expr; step) body; the initialiser stands before it in a block */
    STMT_DO,   /* do body while (expr); */
    STMT_BREAK,
    STMT_CONTINUE,
    STMT_DISCARD,
    STMT_RETURN, /* `expr` has the function's return type, or is NULL */
} StmtKind;

/* Conditions are scalar bools. An empty statement, body or missing part is NULL.
 * `else if` chains nest without limit, so walk `otherwise` in a loop. */
struct Stmt {
    StmtKind kind;
    Span span;
    Stmt *next;
    const Attribute *attributes;
    Expr *expr;
    Stmt *body;
    union {
        Stmt *otherwise;
        Expr *step;
        Variable *variable;
    };
};

/* The whole */

typedef struct EntryPoint {
    Function *function;
    Stage stage;
    Function *patch_function; /* a hull shader's */
} EntryPoint;

/* One of the two is set. */
typedef struct Global {
    Variable *variable;
    Buffer *buffer;
} Global;

typedef struct Program {
    TypeTable types;
    uint32_t variable_count, function_count;
    /* In source order: every buffer, and every variable outside functions that is not a buffer's
     * member. $Globals stands where its first member does. */
    ARRAY(Global) globals;
    ARRAY(EntryPoint) entry_points;
    ARRAY(Function *) exports;   /* of a library */
    struct Summaries *summaries; /* of all that those and the statics' initialisers reach */
    Map numbered_spirv_types;    /* what each vk::ext_type stands for; see sema/spirv_type.h */
    bool has_inline_attributes;  /* some declaration has an attribute of inline SPIR-V */
} Program;

#endif
