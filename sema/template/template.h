/* Templates. One is instantiated by checking its declaration, and parsing and checking its body,
 * with its parameters bound. */
#ifndef HLSLC_SEMA_TEMPLATE_TEMPLATE_H
#define HLSLC_SEMA_TEMPLATE_TEMPLATE_H

#include "sema/decl/decl.h"

/* One `template <...>` declaration, and what it could see. */
typedef struct TemplateDecl {
    const AstDecl *syntax;
    const AstDecl *parameters;
    uint32_t parameter_count;
    uint32_t last_visible; /* the serial of the last symbol that it could see */
    Scope *scope;
    /* What deduction matches, as a DEPENDENT_LIST: the types of a function's parameters and then of
     * its result, or the arguments of a partial specialisation or of a member's owner. */
    const Type *patterns;
    const AstName *owner; /* of a member that is defined outside its struct template */
    uint32_t number;      /* of a partial specialisation, in the order of declaration */
    Type *unbound_struct; /* as check_template_definitions saw it, or NULL */
} TemplateDecl;

/* What a template gives for one list of arguments. */
typedef union Instance {
    Type *record;
    Function *function;
    Symbol *symbol; /* of an alias or variable */
    const Type *dependent;
} Instance;

struct Template {
    Name *name;
    TemplateDecl declaration; /* the one with the default arguments */
    TemplateDecl definition;  /* its syntax is NULL until one is seen */
    uint32_t partial_count;
    const Type *as_argument; /* NULL until it is the argument of another template */
    ARRAY(const TemplateDecl *) outside_members; /* defined after the struct */
    ARRAY(Type *) instantiated;
    Instance root; /* of the tree in Checker.instances */
};

/* A step of "in the instantiation of". */
typedef struct Instantiation {
    struct Instantiation *outer;
    const Name *name;
    const Type *record; /* NULL unless it is a struct */
    Span request;
    uint32_t depth;
} Instantiation;

static inline bool symbol_is_variable_template(const Symbol *symbol)
{
    return symbol->kind == SYMBOL_TYPE_TEMPLATE &&
           symbol->generic->declaration.syntax->kind == AST_VARIABLES;
}

/* In a trial, such as substituting deduced arguments, a failure is a result and not an error. */
static inline Muting trial_begin(Context *ctx)
{
    return diag_mute(&ctx->diagnostics, MUTE_ALL);
}

static inline bool trial_succeeded(Context *ctx, Muting outer)
{
    return diag_unmute(&ctx->diagnostics, outer);
}

/* declare.c */

/* Any declaration with AST_IS_TEMPLATE. */
void check_template(Checker *checker, const AstDecl *syntax);

/* The name that a declaration declares, or NULL. */
const AstName *declared_name(const AstDecl *syntax);

/* Reports a name that two parameters, of a template or a function, share. */
void check_parameter_names(Checker *checker, const AstDecl *parameters);

bool template_parameter_has_default(const AstDecl *parameter);

/* explicit.c */

/* Takes `template <>` and a function, in the scope of its name's qualifier. */
void check_function_specialization(Checker *checker, const AstDecl *syntax);

/* Any declaration with AST_IS_INSTANTIATION. */
void check_explicit_instantiation(Checker *checker, const AstDecl *syntax);

/* partial.c */

/* The partial specialisation with these patterns, or NULL. */
TemplateDecl *partial_with_patterns(const Checker *checker, const Template *generic,
                                    const Type *patterns);

void partial_add(Checker *checker, Template *generic, TemplateDecl *partial);

typedef struct ChosenDecl {
    const TemplateDecl *decl;
    TemplateArgument *values; /* of its own parameters */
} ChosenDecl;

/* The narrowest specialisation that fits an instance's arguments, or else the primary template. */
ChosenDecl choose_definition(Checker *checker, const Template *generic,
                             const TemplateArgument *arguments, Span use);

/* argument.c */

/* A bad one is reported and has the error type. */
TemplateArgument check_template_argument(Checker *checker, const AstTemplateArgument *syntax);

/* The argument as a type, in `storage` if need be, or NULL if it is a value. */
const AstType *template_argument_as_type(Checker *checker, const AstTemplateArgument *syntax,
                                         AstType *storage);

/* The argument that stands for the template which `symbol` is, or one without a type if none. */
TemplateArgument template_as_argument(Checker *checker, const Symbol *symbol);

/* Declares a parameter, in the current scope, as what the argument is. */
void declare_template_argument(Checker *checker, const AstDecl *parameter,
                               TemplateArgument argument);

/* If `symbol` is a parameter that stands for a template, fills in the missing arguments for which
 * it has defaults of its own. Returns false after a report. */
bool apply_own_defaults(Checker *checker, const Symbol *symbol, TemplateArgument *values, Span use);

/* Gives a constant the type of its parameter, or reports why it cannot. */
bool convert_value_argument(Checker *checker, const AstDecl *parameter, TemplateArgument *argument,
                            Span use);

Span template_argument_span(const AstTemplateArgument *syntax);

/* Returns room for all of a template's arguments, holding those written in `name`, which may be
 * NULL. Returns NULL after a report. */
TemplateArgument *check_template_arguments(Checker *checker, const TemplateDecl *decl,
                                           const AstName *name);

/* Returns a scope in which the parameters have these values, after filling in the defaults of those
 * whose type is NULL and converting constants. Returns NULL after a report. */
Scope *bind_template_arguments(Checker *checker, const TemplateDecl *decl, TemplateArgument *values,
                               Span use);

bool template_argument_equal(TemplateArgument a, TemplateArgument b);

/* builtin.c */

/* Whether a name that nothing declares is a built-in template that can be another's argument. */
bool names_builtin_template(const AstName *name);
TemplateArgument builtin_as_argument(Checker *checker, Name *name);
/* The name of the built-in template that a type is an instance of, or NULL. */
Name *builtin_template_of(Context *ctx, const Type *type);

/* instance.c */

/* The node after `from` on a path through Checker.instances, which is made if need be. */
Instance *instance_step(Checker *checker, const void *from, uint64_t key);

Instance *template_instance(Checker *checker, Template *generic, const TemplateArgument *values);

Instantiation *instantiation_new(Checker *checker, const Name *name, Span request);

/* The type that `name`, with its arguments, makes of a struct or alias template. `symbol` is what
 * the name was found as, or NULL if that cannot be a template's parameter. */
ModifiedType instantiate_type(Checker *checker, Template *generic, const Symbol *symbol,
                              const AstName *name);

const Symbol *instantiate_variable(Checker *checker, Template *generic, const AstName *name);

/* Defines a struct if it is an instance of a template that has been defined. */
void instantiate_members(Checker *checker, const Type *type, Span use);

/* Gives an instance a member that is defined outside its template, if it is meant for it. */
void instantiate_outside_member(Checker *checker, const Type *type, const TemplateDecl *member);

/* Has the body of a template's function or method checked at the end, if it is not already. */
void want_body(Checker *checker, Function *function, Span request);

/* Checks it now. It must be wanted. */
void instantiate_body(Checker *checker, Function *function);
void instantiate_wanted_bodies(Checker *checker);

/* An incomplete instance of a struct template, without its arguments. */
Type *struct_instance_new(Checker *checker, Template *generic);

/* definition.c */

typedef struct TemplateDefinition {
    Template *generic;
    TemplateDecl *decl;
} TemplateDefinition;

/* Has a template's body checked, without arguments, once the outermost declaration has ended. */
void note_template_definition(Checker *checker, Template *generic, TemplateDecl *decl);
void check_template_definitions(Checker *checker);

/* Comes last, as a later declaration may supply a name. */
void report_undeclared_in_templates(Checker *checker);

/* deduce.c */

/* The parameters' values that make `written`, the syntax of its patterns, stand for an instance's
 * arguments, or NULL. */
TemplateArgument *deduce_from_instance(Checker *checker, const TemplateDecl *decl,
                                       const AstTemplateArgument *written, const Template *generic,
                                       const TemplateArgument *arguments);

/* The instance of a function template that an explicit specialisation is about, or NULL. */
Function *deduce_from_signature(Checker *checker, const Symbol *generic, const AstName *name,
                                const Function *signature);

/* Of two function templates or partial specialisations that both fit one use: whether `b` fits
 * everything that `a` does, and more. */
bool template_is_narrower(Checker *checker, const TemplateDecl *a, const TemplateDecl *b);

#endif
