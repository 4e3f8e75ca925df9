/* A generated program: its tree, and what can be done with it. */
#ifndef HLSLC_GENERATOR_PROGRAM_H
#define HLSLC_GENERATOR_PROGRAM_H

#include "test/generator/arithmetic.h"

typedef struct Expr Expr;
typedef struct Stmt Stmt;
typedef struct Function Function;
typedef struct Declaration Declaration;

typedef enum Storage { LOCAL, CONST, IN, OUT, INOUT, STATIC, GROUPSHARED, EXTERNAL } Storage;

/* Bits that stand for variables in sets. Each function numbers its own from the first local. */
enum { BUFFERS_BIT, THIS_BIT, FIRST_GLOBAL_BIT, FIRST_LOCAL_BIT = 16, BIT_COUNT = 64 };

/* There is no recursion, so a variable can hold its own value. */
typedef struct Variable {
    const char *name;
    const Type *type;
    Storage storage;
    bool is_read_only;
    unsigned bit;
    Declaration *declaration; /* of a global */
    Value value;
    bool is_initialized;
    const struct Place *referent; /* what a parameter that was passed by reference stands for */
} Variable;

typedef enum ExprKind {
    LITERAL,
    VARIABLE,
    THIS,
    PICK, /* a member, swizzle or constant index: the cells in `picks`, spelled as `text` */
    INDEX,
    NON_UNIFORM, /* a ticket: its operand modulo the length of descriptor arrays */
    CAST,
    BIT_CAST,
    REPACK, /* vk::bit_cast, to integers of any width */
    CONSTRUCT,
    INITIALIZER_LIST,
    OPERATION,
    SHORT_CIRCUIT,
    CONDITIONAL,
    COMMA,
    SELECT,
    REDUCTION, /* any or all */
    PRODUCT,   /* mul or dot */
    TRANSPOSE,
    ASSIGN,
    PREFIX,
    POSTFIX,
    LOAD,   /* its operand is a part of `bytes`, and is written as an offset */
    STORE,  /* the same, and the value */
    ATOMIC, /* the place, the value, and the variable that gets what the place held */
    CALL,   /* a method's object is the last operand */
} ExprKind;

/* Ways to write one expression that all give the same value. */
typedef enum Spelling {
    PLAINLY,
    BY_LOAD, /* this and the next two index a texture */
    BY_SAMPLE_LEVEL,
    BY_SAMPLE,
    MARKED_FIRST, /* NonUniformResourceIndex comes before the modulo */
    BY_OPCODE,    /* an operator is inline SPIR-V, where one instruction does its job */
} Spelling;

struct Expr {
    ExprKind kind;
    const Type *type;
    Operator op;
    const char *text; /* also the name of an intrinsic */
    Spelling spelling;
    LIST(Expr *) operands;
    Cell literal;
    uint8_t picks[MAX_CELLS];
    BitField field; /* of the one cell that is picked */
    Variable *variable;
    Function *function;
    bool is_target;   /* it must stay an l-value */
    bool is_implicit; /* a cast or literal that leaves its type unsaid where that means the same */
};

typedef enum StmtKind {
    NOTHING,
    BLOCK,
    DECLARE,
    EVALUATE,
    IF,
    SWITCH, /* its children are cases */
    CASE,   /* the default has no expression */
    FOR,
    WHILE,
    DO,
    BREAK,
    CONTINUE,
    RETURN,
} StmtKind;

struct Stmt {
    StmtKind kind;
    const char *attribute;
    Variable *variable;
    Expr *expr, *step;
    Stmt *start, *body, *otherwise;
    LIST(Stmt *) children;
    bool is_essential; /* without it, a value would be undefined */
};

enum { MAX_PARAMETERS = 5 };

struct Function {
    const char *name, *attribute;
    const Type *result;
    const Type *owner;     /* the type of `this`, or NULL */
    bool may_be_constexpr; /* it is, unless a resource is in its signature */
    bool is_static;        /* it is a static method of the struct that it returns */
    LIST(Variable *) parameters;
    bool takes_hash; /* as its first parameter */
    Variable *input; /* the parameter that stands for the input, if it sees no globals */
    Stmt *body;
    bool is_used;
};

/* A struct with its methods, a function, or a global variable. It mentions only earlier ones. */
struct Declaration {
    size_t position;
    const Type *record;
    LIST(Function *) functions;
    LIST(Function *) prototypes; /* methods that are defined further on */
    Stmt *global;
    bool is_used;
};

enum { RECORD_OFFSET = 8 };    /* in a byte address buffer */
enum { THREAD_COMPONENT = 1 }; /* of the input */

typedef enum SourceKind { CONSTANT_BUFFER, STRUCTURED_BUFFER, BYTE_BUFFER } SourceKind;

/* What a buffer or texture holds before and after a run. */
typedef struct Descriptor {
    Value initial[RESOURCE_LENGTH], final[RESOURCE_LENGTH];
} Descriptor;

/* A family of programs dwells on one part of the language. */
typedef struct Family {
    const char *name;
    unsigned threads;
    bool favours_calls;     /* methods, repeated calls, and arguments that change one another */
    bool favours_resources; /* textures, descriptor arrays, tickets, and structs that hold them */
} Family;

typedef struct Program {
    uint32_t seed;
    const Family *family;
    LIST(Declaration *) declarations;
    Function *entry; /* returns a hash of what it saw */
    Variable *input; /* an int4 whose x and y are small; with many threads, y is the thread */

    /* Only some programs have resources. The source and the writable buffers hold `record`. */
    const Type *record;
    SourceKind source_kind;
    Variable *source;
    LIST(Variable *) resources;
    LIST(Descriptor *) descriptors;
    Variable *bytes; /* what a writable byte address buffer holds, or NULL */
    Value initial_bytes;

    uint32_t hashes[MAX_THREADS]; /* what the entry must return to each thread */

    /* Every node, each after those it holds. */
    LIST(Expr *) expressions;
    LIST(Stmt *) statements;
} Program;

/* Whether its inputs are `const` where they are constants, so that the front end can run it. */
static inline bool has_const_inputs(const Program *program)
{
    return program->seed % 3 == 0;
}

/* The program has been evaluated, and is well defined. */
Program *generate_program(uint32_t seed, const Family *family);

/* Works out what a run must leave. If that is not well defined, returns false and gives the
 * expression to blame, or NULL. */
bool evaluate_program(Program *program, Expr **culprit);

/* Replaces an expression with a simpler one of its type, if there is one. */
bool simplify_expression(Program *program, Expr *expr);

/* The declarations that the entry needs. Inputs and buffers go between the two parts. */
typedef struct Listing {
    const char *types, *code;
} Listing;

Listing print_program(const Program *program);
const char *print_value(const Type *type, const Value *value);

#endif
