/* What the parts of the parser share. */
#ifndef HLSLC_PARSER_STATE_H
#define HLSLC_PARSER_STATE_H

#include "base/pool.h"
#include "parser/syntax.h"
#include "parser/token_queue.h"

/* `typedef` may stand anywhere among the modifiers, so it travels as one. */
#define TYPEDEF_MODIFIER ((Modifiers)1 << MODIFIER_COUNT)

/* A list under construction, in the parser's pool. NULL if it is empty. */
#define CHAIN(Node)                                                                                \
    struct {                                                                                       \
        Node *first, *last;                                                                        \
    } *

#define CHAIN_START(chain, node)                                                                   \
    ((chain) = pool_take(p->ctx, &p->nodes, sizeof *(chain)),                                      \
     (chain)->first = (chain)->last = (node))
#define CHAIN_APPEND(chain, node)                                                                  \
    ((chain)->last->next = (node), (chain)->last = (chain)->last->next)

typedef CHAIN(AstAttribute) AttributeChain;
typedef CHAIN(AstBase) BaseChain;
typedef CHAIN(AstDecl) DeclChain;
typedef CHAIN(AstDeclarator) DeclaratorChain;
typedef CHAIN(AstDimension) DimensionChain;
typedef CHAIN(AstExpr) ExprChain;
typedef CHAIN(AstTemplateArgument) TemplateArgumentChain;

/* Declarators that share a type, so far. */
typedef struct OpenVariables {
    AstDecl *decl;
    AstDeclarator *last;
} OpenVariables;

/* The value of a grammar symbol. Every member is one word: the parser copies a value at each step,
 * and a copy that is wider than the last store has to wait for it. */
typedef union SyntaxValue {
    Name *word;
    uintptr_t op; /* Operator */
    Modifiers modifiers;
    uintptr_t flags;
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
    const Braces *braces;
    AttributeChain attributes;
    BaseChain bases;
    DeclChain decls;
    DeclaratorChain declarators;
    DimensionChain dimensions;
    ExprChain exprs;
    TemplateArgumentChain arguments;
    OpenVariables *variables;
} SyntaxValue;

typedef enum BracketKind {
    BRACKET_BRACE,
    BRACKET_PAREN,
    BRACKET_SQUARE,
    BRACKET_ARGUMENTS,  /* the `<` after a template's name */
    BRACKET_PARAMETERS, /* the `<` after `template` */
    BRACKET_DECLTYPE,   /* the `(` after `__decltype`, which the grammar sees as a `<` */
} BracketKind;

typedef struct Bracket {
    BracketKind kind;
    Span span;
    uint32_t pending_uses_before_path; /* see ParserInput; of the path before a `<` */
} Bracket;

typedef enum NameKind {
    NAME_UNDECLARED,
    NAME_VALUE, /* or anything else that is no type, such as a function or namespace */
    NAME_TYPE,
    NAME_DEPENDENT, /* a member of something that is not known yet */
} NameKind;

/* All that the grammar needs to know of a name. */
typedef struct NameMeaning {
    uint8_t kind;     /* NameKind */
    bool is_template; /* a `<` after it opens arguments */
} NameMeaning;

/* Answers the parser's questions from the declarations that have been checked. It reports nothing
 * about the question itself, and knows no built-in types. */
typedef struct NameOracle {
    void *state;
    /* An unqualified name is looked for in `declared_in` first, unless that is NULL. */
    NameMeaning (*look_up)(void *state, const AstName *name, const AstName *declared_in);
    NameMeaning (*look_up_member)(void *state, const AstExpr *object, const AstName *member);
} NameOracle;

/* A name that the declaration or statement being parsed declares, so the oracle cannot know it. */
typedef struct PendingName {
    const Name *name;
    NameMeaning meaning;
    bool is_unresolved; /* a type or a template's parameter, so no path through it is known */
} PendingName;

typedef enum SyntaxPlace { PLACE_FILE, PLACE_STRUCT, PLACE_BLOCK } SyntaxPlace;

/* The parser's progress through the file, or through one pair of braces. */
typedef struct ParserInput {
    struct ParserInput *outer; /* the one that this interrupts */
    SyntaxPlace place;
    Span previous_span;

    /* The terminal that was read last. One run of the grammar may leave it to the next. */
    Token token;
    SyntaxValue value;
    int symbol;
    bool has_lookahead; /* the grammar has yet to shift it */

    uint32_t bracket_floor; /* brackets below this index belong to an outer input */
    uint32_t prefix_depth;  /* prefix operators that wait for their operand */

    AstName *qualifier;         /* the path before the last `::`; NULL for a leading one */
    bool has_qualifier;         /* false if the grammar made no path of that, as in an attribute */
    const AstName *declared_in; /* the qualifier of the name that is being declared */
    uint32_t first_pending_name;
    /* Counts the uses of unresolved pending names. A path has one if the count has grown. */
    uint32_t pending_uses, pending_uses_before_path;
    bool mentions_dependent_name;
    bool follows_template_head;
    bool follows_label;
    const AstExpr *last_parens;
    AstAttribute *held_attributes;

    /* In the body of a template whose parameters have no values, a dependent name is taken for a
     * value. If its statement then does not parse, that is only counted: the name may be a type or
     * a template in each instance, where the statement is parsed again. */
    bool is_dependent;

    uint32_t errors_before_item; /* Parser.error_count before this declaration or statement */
    uint32_t repeated_errors;    /* at one and the same token */
    uint32_t error_offset;
    uint32_t resume_offset;  /* of the token where parsing last went on without skipping any */
    uint32_t statement_ends; /* how many `;`, `{` and `}` have been read */
    uint32_t quiet_until;    /* errors count as follow-ups until statement_ends gets here */
    Diag *last_error;        /* NULL if it was not reported */

    TokenQueue queue; /* comes last, as it needs no zeroing */
} ParserInput;

/* Between two declarations of a file without errors, nothing here bears on what follows. */
typedef struct Parser {
    Context *ctx;
    NameOracle oracle;
    ParserInput *input;
    ARRAY(Bracket) brackets;
    ARRAY(PendingName) pending_names;

    Pool nodes;
    SavedTokens saved_tokens; /* the braces of the file's current declaration */
    uint32_t keep_count;      /* calls of parser_keep_syntax */

    uint32_t error_count;
    bool is_cut_short;        /* the file ended inside braces */
    uint32_t undecided_count; /* see ParserInput.is_dependent */
} Parser;

static inline Token *parser_peek(Parser *p, uint32_t index)
{
    return queue_peek(&p->input->queue, index);
}

#endif
