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
} Variable;

typedef enum ExprKind {
    LITERAL,
    VARIABLE,
    THIS,
    PICK, /* a member, swizzle or constant index: the cells in `picks`, spelled as `text` */
    INDEX,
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

struct Expr {
    ExprKind kind;
    const Type *type;
    Operator op;
    const char *text; /* also the name of an intrinsic */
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

struct Function {
    const char *name, *attribute;
    const Type *result, *owner;
    LIST(Variable *) parameters;
    bool takes_hash; /* as its first parameter */
    Variable *input; /* the parameter that stands for the input, if it sees no globals */
    Stmt *body;
    bool is_used;
};

/* A struct with its methods, a function, or a global variable. It mentions only earlier ones. */
struct Declaration {
    const Type *record;
    LIST(Function *) functions;
    Stmt *global;
    bool is_used;
};

enum { RECORD_OFFSET = 8 }; /* in a byte address buffer */

typedef enum SourceKind { CONSTANT_BUFFER, STRUCTURED_BUFFER, BYTE_BUFFER } SourceKind;

typedef struct Program {
    uint32_t seed;
    LIST(Declaration *) declarations;
    Function *entry; /* returns a hash of what it saw */
    Variable *input; /* an int4 whose x and y are small */

    /* Only some programs have buffers, which all hold `record`. */
    const Type *record;
    SourceKind source_kind;
    Variable *source, *buffers[2];
    Variable *bytes; /* what a writable byte address buffer holds, or NULL */
    Value initial[2][BUFFER_LENGTH], initial_bytes;

    /* What a run must leave. */
    uint32_t hash;
    Value final[2][BUFFER_LENGTH];

    /* Every node, each after those it holds. */
    LIST(Expr *) expressions;
    LIST(Stmt *) statements;
} Program;

/* The program has been evaluated, and is well defined. One seed in four has buffers. */
Program *generate_program(uint32_t seed);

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
