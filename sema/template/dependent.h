/* Types and values that depend on a template's parameters. They are interned like other types, so
 * two are the same if their addresses are, whatever the parameters were called. Each is a
 * TYPE_ERROR with a `dependent`. A dependent value is a TemplateArgument with such a type. */
#ifndef HLSLC_SEMA_TEMPLATE_DEPENDENT_H
#define HLSLC_SEMA_TEMPLATE_DEPENDENT_H

#include "sema/template/template.h"

typedef enum DependentKind {
    DEPENDENT_PARAMETER, /* `number` is its place, and `variant` its AstDeclKind */
    DEPENDENT_ARRAY,     /* parts: the element, and the length unless there is none */
    DEPENDENT_BUILTIN,  /* `variant` is a BuiltinNameKind, `number` its `which`; parts: arguments */
    DEPENDENT_INSTANCE, /* parts: a struct template or a parameter for one, then the arguments */
    DEPENDENT_ALIAS,    /* the same for an alias template, which stands for `expansion` */
    /* Nothing can be deduced from these. */
    DEPENDENT_NAME,       /* `name`; parts: its qualifier if `variant` is 1, then its arguments */
    DEPENDENT_EXPRESSION, /* `variant` is an AstExprKind, `number` its operator; parts: operands */
    DEPENDENT_LIST,       /* only a sequence of parts, to be compared as one */
} DependentKind;

typedef ARRAY(TemplateArgument) ArgumentList;

typedef struct Dependent {
    DependentKind kind;
    uint32_t variant;
    uint64_t number;
    const Name *name;
    ArgumentList parts;
    TemplateArgument expansion; /* follows from the rest */
} Dependent;

/* dependent.c */

/* Returns the one type that looks like `wanted`, whose parts it may keep. */
const Type *dependent_type(Checker *checker, Dependent wanted);

static inline bool argument_is_dependent(TemplateArgument argument)
{
    return argument.type && argument.type->kind == TYPE_ERROR && argument.type->dependent;
}

static inline TemplateArgument type_argument(const Type *type)
{
    return (TemplateArgument){type, 0, false};
}

bool is_template_parameter_for_template(TemplateArgument argument);

/* What an alias stands for, through any number of them. */
TemplateArgument without_aliases(TemplateArgument argument);

/* A scope in which each parameter of a template stands for itself. */
Scope *scope_of_parameters(Checker *checker, const TemplateDecl *decl);

/* pattern.c: from syntax to types that may be dependent. These report nothing, and what is faulty
 * becomes a DEPENDENT_NAME, so that substitution finds the fault. */

/* Sets a function template's `patterns`. Returns a type that only its redeclarations share. */
const Type *read_function_patterns(Checker *checker, TemplateDecl *decl);

/* Sets `patterns` to the arguments of `name`, with the defaults of `generic` unless that is NULL.
 * Returns whether any is dependent. */
bool read_argument_patterns(Checker *checker, TemplateDecl *decl, const Template *generic,
                            const AstName *name);

/* unify.c */

/* Finds values for a template's parameters that make its patterns equal to something. */
typedef struct Unifier {
    Checker *checker;
    const TemplateDecl *decl;
    TemplateArgument *values; /* by parameter; without a type while it is open */
    uint32_t given_count;     /* leading parameters that were written out, and are left alone */
    uint32_t step_count;
    bool has_deduced;  /* since it was last cleared */
    bool has_mismatch; /* some pattern has another form than its counterpart */
    /* The first parameter that would need two values, and the second of those. */
    uint32_t conflict_index;
    TemplateArgument conflict;
} Unifier;

Unifier unifier_new(Checker *checker, const TemplateDecl *decl);

/* Deduces what it can. `actual` may be dependent too; its own parameters then count as unique
 * types. Parts that depend on nothing are not compared, as substitution shows whether they fit. */
void unify(Unifier *unifier, TemplateArgument pattern, TemplateArgument actual);

/* The struct that a struct inherits its fields from, or NULL. */
const Type *concrete_base(const Type *type);

#endif
