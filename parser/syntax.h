/* The syntax tree of one declaration or statement: what was written, with no name resolved. Lists
 * are chained through `next`. After a syntax error the tree is still well formed, with *_ERROR
 * nodes where parts are missing. */
#ifndef HLSLC_PARSER_SYNTAX_H
#define HLSLC_PARSER_SYNTAX_H

#include "lexer/literal.h"

typedef struct AstDecl AstDecl;
typedef struct AstExpr AstExpr;
typedef struct AstStmt AstStmt;
typedef struct AstType AstType;

/* clang-format off */
#define OPERATORS(X) \
    X(NONE, "") \
    X(ADD, "+") X(SUBTRACT, "-") X(MULTIPLY, "*") X(DIVIDE, "/") X(REMAINDER, "%") \
    X(SHIFT_LEFT, "<<") X(SHIFT_RIGHT, ">>") X(BIT_AND, "&") X(BIT_OR, "|") X(BIT_XOR, "^") \
    X(LESS, "<") X(GREATER, ">") X(LESS_EQUAL, "<=") X(GREATER_EQUAL, ">=") \
    X(EQUAL, "==") X(NOT_EQUAL, "!=") X(AND, "&&") X(OR, "||") X(COMMA, ",") \
    X(PLUS, "+") X(NEGATE, "-") X(NOT, "!") X(COMPLEMENT, "~") \
    X(PRE_INCREMENT, "++") X(PRE_DECREMENT, "--") X(POST_INCREMENT, "++") X(POST_DECREMENT, "--")

/* Words that modify a declaration or its type. */
#define MODIFIERS(X) \
    X(CONST, "const") X(STATIC, "static") X(EXTERN, "extern") X(UNIFORM, "uniform") \
    X(VOLATILE, "volatile") X(SHARED, "shared") X(GROUPSHARED, "groupshared") \
    X(INLINE, "inline") X(EXPORT, "export") X(PRECISE, "precise") \
    X(GLOBALLY_COHERENT, "globallycoherent") X(REORDER_COHERENT, "reordercoherent") X(ROW_MAJOR, "row_major") \
    X(COLUMN_MAJOR, "column_major") X(SNORM, "snorm") X(UNORM, "unorm") X(UNSIGNED, "unsigned") \
    X(IN, "in") X(OUT, "out") \
    X(LINEAR, "linear") X(CENTROID, "centroid") X(NO_INTERPOLATION, "nointerpolation") \
    X(NO_PERSPECTIVE, "noperspective") X(SAMPLE, "sample") X(CENTER, "center") \
    X(POINT, "point") X(LINE, "line") X(TRIANGLE, "triangle") X(LINE_ADJACENCY, "lineadj") \
    X(TRIANGLE_ADJACENCY, "triangleadj") \
    X(VERTICES, "vertices") X(INDICES, "indices") X(PRIMITIVES, "primitives") X(PAYLOAD, "payload") \
    X(CONSTEXPR, "constexpr") X(REFERENCE, "&") /* only `__decltype` gives a reference */

typedef enum Operator {
#define X(name, spelling) OP_##name,
    OPERATORS(X)
#undef X
} Operator;

static inline bool operator_compares(Operator op)
{
    return op >= OP_LESS && op <= OP_NOT_EQUAL;
}

enum {
#define X(name, spelling) MODIFIER_INDEX_##name,
    MODIFIERS(X)
#undef X
    MODIFIER_COUNT
};
/* clang-format on */

/* A set of MODIFIER(name) bits. `inout` sets both IN and OUT. */
typedef uint64_t Modifiers;
#define MODIFIER(name) ((Modifiers)1 << MODIFIER_INDEX_##name)

const char *operator_spelling(Operator op);

/* The spelling of the lowest modifier in a set that is not empty. */
const char *modifier_spelling(Modifiers modifiers);

/* The body of a function or struct, or a block, is no part of the tree. It stays an array of tokens
 * until it is checked. The first is the `{`, whose `length` is the index of the matching `}`, or of
 * a TOKEN_END if the file ended first. */
typedef Token Braces;

static inline Span braces_span(const Braces *braces)
{
    return span_join(braces->span, braces[braces->length].span);
}

/* Names */

typedef struct AstTemplateArgument {
    struct AstTemplateArgument *next;
    /* One of these two. `T()` has both: it is a function's type, but a value in `__decltype`. */
    AstType *type;
    AstExpr *value;
} AstTemplateArgument;

/* The last part of a path such as `a::b<T>::c`. An operator's name is spelt "operator+", and
 * `__decltype(x)` is a name with the argument `x`. */
typedef struct AstName {
    Name *name;
    struct AstName *qualifier; /* the part before `::`, or NULL */
    AstTemplateArgument *arguments;
    Span span;          /* of the identifier alone */
    bool has_arguments; /* also for `<>` */
    bool is_global;     /* on the first part: the path starts with `::` */
    bool is_unresolved; /* of a qualifier: it uses a name that its own declaration declares */
} AstName;

/* `[name(...)]` or `[[scope::name(...)]]`. */
typedef struct AstAttribute {
    struct AstAttribute *next;
    Name *scope, *name;
    AstExpr *arguments;
    Span span;
} AstAttribute;

/* Types */

typedef struct AstDimension {
    struct AstDimension *next; /* left to right */
    AstExpr *length;           /* NULL for `[]` */
    Span span;
} AstDimension;

/* The specifiers of a declaration, or a type in a cast or template argument.
 * With neither a name nor a definition it is an error, or `unsigned` alone. */
struct AstType {
    AstName *name;            /* built-in types, `void` and `auto` too; `struct S` is just S */
    AstDecl *definition;      /* a struct or enum defined in place */
    AstDimension *dimensions; /* only where there is no declarator, as in `(int[2])x` */
    Modifiers modifiers;
    Span span;
    bool packs_rows;     /* the default matrix orientation here */
    bool follows_struct; /* written `struct S`, which declares S if it is unknown */
};

/* Expressions */

typedef enum AstExprKind {
    AST_EXPR_ERROR,
    AST_NUMBER,
    AST_BOOL,
    AST_STRING,
    AST_NAME,
    AST_THIS,
    AST_PARENS,      /* (left) */
    AST_UNARY,       /* op left, or left op */
    AST_BINARY,      /* left op right */
    AST_ASSIGN,      /* left op= right; OP_NONE for plain `=` */
    AST_CONDITIONAL, /* left ? right : otherwise */
    AST_INDEX,       /* left[right] */
    AST_MEMBER,      /* left.member; member is NULL after a syntax error */
    AST_CALL,        /* left(arguments) */
    AST_CAST,        /* (type)left */
    AST_CONSTRUCT,   /* type(arguments) */
    AST_LIST,        /* { arguments } */
    AST_SIZEOF,      /* sizeof(type), or sizeof left */
} AstExprKind;

/* `a + b + c + ...` nests to the left without limit, so walk `left` of AST_BINARY in a loop. */
struct AstExpr {
    uint8_t kind; /* AstExprKind */
    uint8_t op;   /* Operator */
    uint32_t argument_count;
    Span span;
    Span operator_span; /* the operator, `?` or opening bracket */
    AstExpr *next;
    union {
        Number number;
        bool truth;
        const char *string; /* adjacent literals joined */
        AstName *name;
        struct {
            AstExpr *left;
            union {
                AstExpr *right, *arguments;
                AstName *member;
            };
            union {
                AstType *type;
                AstExpr *otherwise;
            };
        };
    };
};

/* Statements */

typedef enum AstStmtKind {
    AST_STMT_ERROR,
    AST_EMPTY,
    AST_EXPRESSION,  /* expr; */
    AST_DECLARATION, /* decl */
    AST_BLOCK,       /* `braces`; or without them a list, `body`, as in `switch (x) case 1: f();` */
    AST_IF,          /* if (expr) body else otherwise */
    AST_SWITCH,      /* switch (expr) body */
    AST_CASE,        /* case expr: as a statement of its own; `default:` has no expr */
    AST_WHILE,       /* while (expr) body */
    AST_DO,          /* do body while (expr); */
    AST_FOR,         /* for (init expr; step) body; all but the body may be NULL */
    AST_BREAK,
    AST_CONTINUE,
    AST_DISCARD,
    AST_RETURN, /* return expr; */
} AstStmtKind;

/* `else if` chains nest without limit, so walk `otherwise` in a loop. */
struct AstStmt {
    AstStmtKind kind;
    Span span;
    AstStmt *next;
    AstAttribute *attributes;
    AstExpr *expr, *step;
    AstDecl *decl; /* also a condition that declares, as in `if (int n = f())`, in place of expr */
    AstStmt *body;
    union {
        AstStmt *otherwise, *init;
        const Braces *braces;
    };
};

/* Declarations */

typedef enum AstAnnotationKind {
    AST_SEMANTIC,       /* : name */
    AST_REGISTER,       /* : register(profile, name[index], space) */
    AST_PACK_OFFSET,    /* : packoffset(name.component) */
    AST_PAYLOAD_ACCESS, /* : read(...) or : write(...), with the stages as AST_NAMEs in `index` */
} AstAnnotationKind;

typedef struct AstAnnotation {
    struct AstAnnotation *next;
    AstAnnotationKind kind;
    Span span;
    Name *name; /* NULL in `register(space1)` */
    Name *profile, *space, *component;
    AstExpr *index;
} AstAnnotation;

/* One declared name. A field's `: N` is a bit width unless N is a lone name, which stays a
 * semantic here; sema reads it as a width if it names a constant. */
typedef struct AstDeclarator {
    struct AstDeclarator *next;
    AstName *name; /* NULL for an unnamed parameter or bit-field */
    AstDimension *dimensions;
    AstAnnotation *annotations;
    AstAttribute *attributes; /* those after this name, in a declaration of several */
    AstExpr *bit_width;
    AstExpr *initializer; /* also a default argument or an enumerator's value */
    Span span;
} AstDeclarator;

typedef struct AstBase {
    struct AstBase *next;
    AstName *name;
} AstBase;

typedef enum AstDeclKind {
    AST_DECL_EMPTY,      /* a lone `;`, or text that was skipped after an error */
    AST_VARIABLES,       /* type declarators; also a parameter, fields, or `struct S {...};` */
    AST_TYPEDEF,         /* typedef type declarators; also `using name = type;` */
    AST_FUNCTION,        /* type declarators(parameters) braces; one declarator */
    AST_STRUCT,          /* struct name : bases braces; only as an AstType's definition */
    AST_ENUM,            /* enum name : type { declarators }; only as an AstType's definition */
    AST_BUFFER,          /* cbuffer declarators {; one declarator */
    AST_NAMESPACE,       /* namespace name { */
    AST_GROUP_END,       /* the `}` of one of those two, whose members come one by one before it */
    AST_USING,           /* using name; */
    AST_USING_NAMESPACE, /* using namespace name; */
    AST_STATIC_ASSERT,   /* _Static_assert(arguments); outside blocks also static_assert */
    AST_TYPE_PARAMETER,  /* typename name = type; a value parameter is AST_VARIABLES */
    AST_TEMPLATE_PARAMETER, /* template <template_parameters> class name = type */
} AstDeclKind;

typedef enum AstDeclFlag {
    AST_IS_TEMPLATE = 1 << 0, /* with no parameters, a full specialisation */
    AST_HAS_BODY = 1 << 1,    /* not a forward declaration */
    AST_IS_CONST_METHOD = 1 << 2,
    AST_IS_SCOPED = 1 << 3, /* enum class */
    AST_IS_TBUFFER = 1 << 4,
    AST_IS_INTERFACE = 1 << 5,
    AST_HAS_ERRORS = 1 << 6,       /* the parser skipped text inside it */
    AST_IS_INSTANTIATION = 1 << 7, /* `template` stands before it, without `<` */
    AST_IS_CPP_ASSERTION = 1 << 8, /* spelt `static_assert` */
} AstDeclFlag;

/* A struct template's parameters stand on its AST_STRUCT, not on the AST_VARIABLES around it. */
struct AstDecl {
    AstDeclKind kind;
    uint32_t flags; /* AstDeclFlag */
    Span span;
    AstDecl *next;
    AstAttribute *attributes;
    AstDecl *template_parameters;
    AstDecl *outer_template_parameters; /* the first of two `template <...>` heads */
    AstName *name;                      /* NULL if anonymous; has arguments in a specialisation */
    AstType *type;
    AstDeclarator *declarators;
    const Braces *braces;
    union {
        AstDecl *parameters;
        AstBase *bases;
        AstExpr *arguments;
    };
};

#endif
