/* What an editor needs to know of checking: what each name meant, and which scope held where.
 * Kept only under Options.record_for_editor. */
#ifndef HLSLC_SEMA_INDEX_H
#define HLSLC_SEMA_INDEX_H

#include "lexer/record.h"
#include "sema/decl/checker.h"

typedef enum NameRole { NAME_ORDINARY, NAME_SEMANTIC, NAME_ATTRIBUTE } NameRole;

/* A name in the source. Each instance of a template, and each use of a macro, has its own. */
typedef struct Occurrence {
    Span span;
    Name *name;
    const Symbol *symbol;     /* NULL if it is built in or unknown */
    const Symbol *overloads;  /* that a call chose `symbol` from */
    const Function *function; /* that a call chose */
    const Expr *intrinsic_call;
    const Type *object;   /* before the dot of a member */
    const Function *user; /* whose body holds it, or NULL */
    uint8_t role;         /* NameRole */
    bool is_declaration, is_in_vk;
} Occurrence;

/* A dot, with or without a name after it. */
typedef struct MemberAccess {
    Span object_span;
    const Type *object;
} MemberAccess;

/* A call of a name as it is written, before conversions and default arguments. */
typedef struct WrittenCall {
    const Name *name;
    Span name_span;
    const Span *arguments;
    uint32_t argument_count;
} WrittenCall;

/* An argument of a constructor such as float4(), unless it is a plain number. */
typedef struct ConstructorArgument {
    Span type_span;
    uint32_t position, scalar_count;
} ConstructorArgument;

typedef struct ScopeExtent {
    Span span;
    const Scope *scope;
} ScopeExtent;

typedef struct MemberList {
    ARRAY(const AstDecl *) items;
    uint32_t end; /* of a namespace or buffer, whose own span stops at its `{` */
} MemberList;

/* A fatal error leaves it as far as it got, so any pointer may be NULL. */
typedef struct Index {
    const PreprocessorRecord *preprocessor;
    Map members; /* MemberList by its struct, namespace or buffer */
    Checker *checker;
    ARRAY(Occurrence *) occurrences;
    ARRAY(MemberAccess) accesses;
    ARRAY(ScopeExtent) scopes;
    ARRAY(WrittenCall) calls;
    ARRAY(ConstructorArgument) constructor_arguments;
    Map latest; /* Occurrence by name and offset, of those that may be called */
} Index;

/* Calls one of the functions below, if the compile is for an editor. */
#define FOR_EDITOR(hook, checker, ...)                                                             \
    (UNLIKELY((checker)->ctx->options.record_for_editor) ? hook(checker, __VA_ARGS__) : (void)0)

/* `parent` is the struct, namespace or buffer, or NULL for the file. */
COLD void index_member_declaration(Checker *checker, const AstDecl *parent, const AstDecl *member);
COLD void index_group_end(Checker *checker, const AstDecl *group, Span brace);

/* Returns NULL if there are none. */
const MemberList *index_members(const Index *index, const AstDecl *parent);

/* `scope` holds over `span`. */
COLD void index_scope(Checker *checker, const Scope *scope, Span span);

COLD void index_declaration(Checker *checker, const Symbol *symbol);

/* Another declaration of what `like` stands for. Only its kind and entity need be set. */
COLD void index_redeclaration(Checker *checker, Name *name, Span span, const Symbol *like);

/* `found` may be NULL. */
COLD void index_lookup(Checker *checker, const AstName *name, const Symbol *found);

/* `name` is NULL after a syntax error. */
COLD void index_member(Checker *checker, const Expr *object, const AstName *name);

COLD void index_semantic(Checker *checker, const AstAnnotation *syntax);
COLD void index_attribute(Checker *checker, const AstAttribute *syntax);

/* `callee` is the call's own, without parentheses. */
COLD void index_arguments(Checker *checker, const AstExpr *callee, const AstExpr *call);

/* `list` is a constructor or a braced list, and `value` is its checked `item`. */
COLD void index_list_item(Checker *checker, const AstExpr *list, const AstExpr *item,
                          const Expr *value);

/* These say what a name that was looked up turned out to call. */
COLD void index_call(Checker *checker, const AstName *name, const Symbol *chosen,
                     const Function *function);
COLD void index_intrinsic_call(Checker *checker, const AstName *name, const Expr *call);

#endif
