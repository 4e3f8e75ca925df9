/* The state of checking, and what declarations offer to expressions. */
#ifndef HLSLC_SEMA_DECL_CHECKER_H
#define HLSLC_SEMA_DECL_CHECKER_H

#include "base/context.h"
#include "base/suggestion.h"
#include "sema/sema.h"
#include "sema/summary.h"

typedef struct Scope Scope;
typedef struct Template Template;

typedef enum SymbolKind {
    SYMBOL_ERROR, /* a failed declaration, or a parameter with no value; its uses stay quiet */
    SYMBOL_VARIABLE,
    SYMBOL_CONSTANT, /* an enumerator or a template's value parameter */
    SYMBOL_FIELD,
    SYMBOL_FUNCTION,
    SYMBOL_FUNCTION_TEMPLATE,
    SYMBOL_TYPE,
    SYMBOL_TYPE_TEMPLATE,
    SYMBOL_NAMESPACE,
} SymbolKind;

typedef struct Symbol {
    SymbolKind kind;
    Name *name;
    Span span;
    const Type *owner;       /* the struct that declares it, if it is a member */
    struct Symbol *overload; /* the next function or function template of this name */
    union {
        Variable *variable;
        const Expr *constant; /* an EXPR_CONSTANT */
        const Field *field;
        Function *function;
        Template *generic;
        const Type *type;
        Scope *scope;
        const TemplateArgument *dependent; /* what such a parameter stands for, or else NULL */
    };
    Modifiers modifiers;     /* that a typedef carries */
    Scope *home;             /* where it is declared */
    struct Symbol *older;    /* the previous symbol of that scope */
    struct Symbol *shadowed; /* the declaration of this name that it hides */
    uint32_t serial;         /* counts up through the source */
    bool is_from_using;
    bool is_empty_array; /* its `variable` is a stand-in; see sema/decl/empty_array.c */
} Symbol;

typedef ARRAY(Function *) FunctionList;

/* What encloses the code being checked, besides its scope and function. */
typedef struct Surroundings {
    Buffer *buffer;
    FunctionList *waiting_methods;       /* whose bodies wait for the outermost struct to end */
    struct Instantiation *instantiation; /* the innermost */
    const Variable *initializing;        /* until its initializer is found to name it */
    const AstExpr *emptiable_length;     /* of an array that may have no elements */
    bool defers_bodies;                  /* in a template's struct, until they are called */
    bool is_in_for_initializer;
    bool is_unevaluated; /* in the operand of `sizeof` or `__decltype` */
    bool is_unreachable; /* a constant condition or a jump keeps control from this code */
} Surroundings;

typedef struct PointerUse {
    const Type *pointee;
    Span span;
} PointerUse;

/* The namespaces that `using namespace` makes visible from one scope, kept until that changes. */
typedef struct VisibleNamespaces {
    const Scope *from; /* the innermost that has a directive, or NULL if the list is out of date */
    ARRAY(Scope *) list;
    uint32_t mark; /* what those in the list have as Scope.visible_mark */
} VisibleNamespaces;

typedef ARRAY(struct TemplateDefinition) TemplateDefinitionList;

struct Checker {
    Context *ctx;
    Parser *parser;
    Program *program;
    Scope *scope;       /* the innermost */
    Function *function; /* whose body is being checked, or NULL */
    Surroundings around;

    Scope *global_scope, *vk_scope;
    Scope *dx_scope, *hit_scope; /* NULL until `dx` is named; see direct3d.h */
    Map members; /* by scope and name; the global scope and blocks use Name.symbol instead */
    uint32_t symbol_count;
    uint32_t visit; /* marks the scopes that the current search has seen */
    VisibleNamespaces visible;
    Map declaring_namespaces;                    /* by name; see using_directive.c */
    Map directives;                              /* by their scope and the nominated one */
    ARRAY(struct UsedIntrinsic) used_intrinsics; /* see using_builtin.c */
    Map overload_sets;                           /* by their first symbol; see overload_set.h */
    Map method_templates;                        /* the names that any has */
    ARRAY(struct OpenGroup) groups;

    Buffer *globals_buffer;
    Map builtin_structs, case_values, instances, entry_names;
    Map alias_attributes, inline_builtins; /* see inline/declaration.c */
    ARRAY(const Type *) specializable_arrays;
    ARRAY(PointerUse) unchecked_pointers;
    ARRAY(Variable *) unplaced_instances;
    FunctionList wanted_bodies;     /* of templates, checked at the end */
    FunctionList library_functions; /* marked `export` or [shader] */
    Map templates_by_signature, partial_specializations;
    Map parameters_with_defaults; /* by Symbol; see template/argument.c */
    TemplateDefinitionList new_definitions, doubtful_definitions; /* see template/definition.c */
    uint32_t instance_count, constexpr_step_count;
    uint32_t traced_diagnostic_count;          /* those that already name their instantiation */
    Map signatures;                            /* of the intrinsics called so far */
    bool tracks_locals, notes_eager_operands;  /* for extra warnings */
    Map cell_summaries;                        /* by Function; see sema/warn/unset/walk.h */
    ARRAY(struct EagerOperand) eager_operands; /* see sema/warn/effects.c */
    struct LoopVariable *loop_variables;       /* under --fix; see sema/expr/migration_list.c */
    Summaries early_summaries;                 /* made while some bodies are still to come */
};

/* Finds a name, qualified or not, ignoring the template arguments of its last part. Returns NULL,
 * without a report, if nothing is declared so; built-in types and intrinsics have no symbols.
 * A bad qualifier is reported and gives a SYMBOL_ERROR. `vk::` is always a good one. */
const Symbol *lookup_name(Checker *checker, const AstName *name);

/* As lookup_name, but a variable template is not instantiated. */
const Symbol *lookup_declaration(Checker *checker, const AstName *name);

/* Finds a member of a struct or of its bases, or returns NULL. */
const Symbol *lookup_member(Checker *checker, const Type *record, Name *name);

/* Adjusts `found`, the result of looking up a callee, to its arguments. An unqualified name gains
 * the functions in the namespaces of their types. */
const Symbol *lookup_by_arguments(Checker *checker, const Symbol *found, const AstName *name,
                                  Expr *const *arguments, uint32_t argument_count);

/* Whether the names inside a built-in namespace, which may be NULL, need no qualifier here. */
bool lookup_sees(const Checker *checker, const Scope *inside);

/* Offers the names in scope, or those inside the name's qualifier. */
void lookup_suggest(Checker *checker, const AstName *name, Suggestion *suggestion);

/* Resolves a type that has no declarator, and reports a bad one. `modifiers`, which may be NULL,
 * receives those written on it or carried by a typedef, and a matrix's orientation. */
const Type *check_type(Checker *checker, const AstType *syntax, Modifiers *modifiers);

/* Returns whether the type's size is known, instantiating a template if need be, else reports. */
bool require_complete_type(Checker *checker, const Type *type, Span use);

/* A use of an array of no elements, given its symbol's variable. */
COLD Expr *expr_empty_array(Checker *checker, Variable *stand_in, Span span);

/* A new variable for an output that nothing reads. */
Expr *expr_unnamed_static(Checker *checker, const Type *type, Span span);

/* The built-in struct of this name, such as "RayDesc". */
const Type *builtin_struct(Checker *checker, const char *name);

/* Returns the instance of a function template that these arguments select, its body not yet
 * checked, or NULL with the reason in `why_not`. The arguments exclude a method's object. */
Function *template_deduce(Checker *checker, const Symbol *generic, const AstName *name,
                          Expr *const *arguments, uint32_t argument_count, const char **why_not);

/* Whether instance `a` comes from a more specialised template than instance `b`. */
bool template_is_more_specialized(Checker *checker, const Function *a, const Function *b);

/* Records a call that overload resolution chose, so that the body gets instantiated. */
void function_note_call(Checker *checker, Function *callee, Span call);

#endif
