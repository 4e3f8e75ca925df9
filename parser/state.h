/* What the parts of the parser share. */
#ifndef HLSLC_PARSER_STATE_H
#define HLSLC_PARSER_STATE_H

#include "base/pool.h"
#include "parser/syntax.h"
#include "parser/token_queue.h"

typedef struct SyntaxScope SyntaxScope;

/* `typedef` may stand anywhere among the modifiers, so it travels as one. */
#define TYPEDEF_MODIFIER ((Modifiers)1 << MODIFIER_COUNT)

/* A list under construction. */
#define CHAIN(Node)                                                                                \
    struct {                                                                                       \
        Node *first, *last;                                                                        \
    }

#define CHAIN_START(chain, node) ((chain).first = (chain).last = (node))
#define CHAIN_CLEAR(chain) CHAIN_START(chain, NULL)
#define CHAIN_APPEND(chain, node)                                                                  \
    ((chain).last = *((chain).last ? &(chain).last->next : &(chain).first) = (node))

typedef CHAIN(AstAttribute) AttributeChain;
typedef CHAIN(AstBase) BaseChain;
typedef CHAIN(AstDecl) DeclChain;
typedef CHAIN(AstDeclarator) DeclaratorChain;
typedef CHAIN(AstDimension) DimensionChain;
typedef CHAIN(AstExpr) ExprChain;
typedef CHAIN(AstStmt) StmtChain;
typedef CHAIN(AstTemplateArgument) TemplateArgumentChain;

/* Declarators that share a type, so far. */
typedef struct OpenVariables {
    AstDecl *decl;
    AstDeclarator *last;
} OpenVariables;

/* A declaration whose `{` has been read. */
typedef struct OpenBody {
    AstDecl *decl;
    uint32_t earlier_errors;
} OpenBody;

typedef struct TemplateHead {
    AstDecl *parameters;
    SyntaxScope *scope;
} TemplateHead;

/* The value of a grammar symbol. */
typedef union SyntaxValue {
    Name *word;
    Operator op;
    Modifiers modifiers;
    uint32_t flags;
    AstAnnotation *annotation;
    AstAttribute *attribute;
    AstDecl *decl;
    AstDeclarator *declarator;
    AstDimension *dimension;
    AstExpr *expr;
    AstName *name;
    AstStmt *stmt;
    AstTemplateArgument *argument;
    AstType *type;
    SyntaxScope *scope;
    AttributeChain attributes;
    BaseChain bases;
    DeclChain decls;
    DeclaratorChain declarators;
    DimensionChain dimensions;
    ExprChain exprs;
    StmtChain stmts;
    TemplateArgumentChain arguments;
    OpenVariables variables;
    OpenBody body;
    TemplateHead head;
} SyntaxValue;

typedef enum BracketKind {
    BRACKET_BRACE,
    BRACKET_PAREN,
    BRACKET_SQUARE,
    BRACKET_ARGUMENTS,  /* the `<` after a template's name */
    BRACKET_PARAMETERS, /* the `<` after `template` */
} BracketKind;

typedef struct Bracket {
    BracketKind kind;
    Span span;
    SyntaxScope *scope; /* around a brace; or the members of the template before a `<` */
} Bracket;

/* A method's body, which waits until all the members of its struct are known. */
typedef struct DeferredBody {
    struct DeferredBody *next;
    AstDecl *function;
    SyntaxScope *scope;
    Token brace;
    TokenQueue tokens;
} DeferredBody;

/* Where the parser is in its tokens. A deferred body has one of its own. */
typedef struct ParserInput {
    TokenQueue queue;
    Token token; /* the one last handed to the grammar */
    Span previous_span;
    int symbol;               /* what `token` was handed on as */
    uint32_t bracket_floor;   /* brackets below this index belong to an outer input */
    SyntaxScope *named_scope; /* the members of the qualifier or template just read, if known */
} ParserInput;

typedef struct Parser {
    Context *ctx;
    Pool *nodes;
    ParserInput input;
    ARRAY(Bracket) brackets;
    uint32_t prefix_depth; /* prefix operators that wait for their operand */

    SyntaxScope *scope, *file_scope;
    SyntaxScope *closed_scope; /* the one whose `}` came last */
    uint32_t search_stamp;

    CHAIN(DeferredBody) deferred;
    AstDecl *unit;
    const AstExpr *last_parens;
    AstAttribute *held_attributes;

    uint32_t error_count;
    uint32_t errors_before_declaration;
    uint32_t repeated_errors; /* at one and the same token */
    uint32_t error_offset;
    uint32_t resume_offset;  /* of the token where parsing last went on without skipping any */
    uint32_t statement_ends; /* how many `;`, `{` and `}` have been read */
    uint32_t quiet_until;    /* errors count as follow-ups until statement_ends gets here */
    bool is_cut_short;       /* the file ended inside braces */
    Diag *last_error;        /* NULL if it was not reported */
} Parser;

static inline Token *parser_peek(Parser *p, uint32_t index)
{
    return queue_peek(&p->input.queue, index);
}

static inline bool parser_packs_rows(const Parser *p)
{
    const Preprocessor *pp = p->input.queue.pp;
    return pp ? preprocessor_packs_rows(pp) : p->input.token.flags != 0;
}

#endif
