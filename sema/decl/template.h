/* Templates. One is instantiated by checking its syntax again with its parameters bound. */
#ifndef HLSLC_SEMA_DECL_TEMPLATE_H
#define HLSLC_SEMA_DECL_TEMPLATE_H

#include "sema/decl/decl.h"

/* One `template <...>` declaration, and what it could see. */
typedef struct TemplateText {
    const AstDecl *syntax;
    const AstDecl *parameters;
    uint32_t parameter_count;
    uint32_t horizon;
    Scope *scope;
} TemplateText;

/* What a template gives for one list of arguments. */
typedef union Instance {
    Type *record;
    Function *function;
    Symbol *symbol; /* of an alias or variable */
} Instance;

struct Template {
    Name *name;
    TemplateText declaration; /* the one with the default arguments */
    TemplateText definition;  /* its syntax is NULL until one is seen */
    ARRAY(TemplateText) partial_specializations;
    ARRAY(TemplateText) outside_members; /* defined after the struct */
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

/* A failure to substitute arguments is not an error, so trials are muted. */
static inline uint32_t trial_begin(Context *ctx)
{
    ctx->diagnostics.mute_depth++;
    return ctx->diagnostics.muted_error_count;
}

static inline bool trial_succeeded(Context *ctx, uint32_t errors_before)
{
    bool succeeded = ctx->diagnostics.muted_error_count == errors_before;
    ctx->diagnostics.mute_depth--;
    ctx->diagnostics.muted_error_count = errors_before;
    return succeeded;
}

/* template.c */

TemplateText template_text(Checker *checker, const AstDecl *syntax, const AstDecl *parameters);

/* Any declaration with AST_IS_TEMPLATE. */
void check_template(Checker *checker, const AstDecl *syntax);

/* The name that a declaration declares, or NULL. */
const AstName *declared_name(const AstDecl *syntax);

/* Reports a name that two parameters, of a template or a function, share. */
void check_parameter_names(Checker *checker, const AstDecl *parameters);

bool template_parameter_has_default(const AstDecl *parameter);

/* The part of a name's qualifier that is a struct template with these parameters, or NULL. */
const AstName *dependent_qualifier(Checker *checker, const AstDecl *parameters,
                                   const AstName *name);

/* template_argument.c */

/* A bad one is reported and has the error type. */
TemplateArgument check_template_argument(Checker *checker, const AstTemplateArgument *syntax);

/* The argument as a type, in `storage` if need be, or NULL if it is a value. */
const AstType *template_argument_as_type(Checker *checker, const AstTemplateArgument *syntax,
                                         AstType *storage);

Span template_argument_span(const AstTemplateArgument *syntax);

/* Returns room for all of a template's arguments, holding those written in `name`, which may be
 * NULL. Returns NULL after a report. */
TemplateArgument *check_template_arguments(Checker *checker, const TemplateText *text,
                                           const AstName *name);

/* Returns a scope in which the parameters have these values, after filling in the defaults of those
 * whose type is NULL and converting constants. Returns NULL after a report. */
Scope *bind_template_arguments(Checker *checker, const TemplateText *text, TemplateArgument *values,
                               Span use);

bool template_argument_equal(TemplateArgument a, TemplateArgument b);

/* instance.c */

Instance *template_instance(Checker *checker, Template *generic, const TemplateArgument *values);

Instantiation *instantiation_new(Checker *checker, const Name *name, Span request);

/* The type that `name`, with its arguments, makes of a struct or alias template. */
ModifiedType instantiate_type(Checker *checker, Template *generic, const AstName *name);

const Symbol *instantiate_variable(Checker *checker, Template *generic, const AstName *name);

/* Defines a struct if it is an instance of a template that has been defined. */
void instantiate_members(Checker *checker, const Type *type, Span use);

/* Gives an instance a member that is defined outside its template, if it is meant for it. */
void instantiate_outside_member(Checker *checker, const Type *type, const TemplateText *member);

void instantiate_wanted_bodies(Checker *checker);

/* An incomplete instance of a struct template, without its arguments. */
Type *struct_instance_new(Checker *checker, Template *generic);

/* rehearsal.c */

typedef struct Rehearsal {
    Template *generic;
    TemplateText text;
} Rehearsal;

void template_rehearse_later(Checker *checker, Template *generic, const TemplateText *text);

/* Comes last, as what it makes is not part of the program. */
void rehearse_templates(Checker *checker);

/* deduce.c */

/* The parameters' values that make `patterns` stand for an instance's arguments, or NULL. */
TemplateArgument *deduce_from_instance(Checker *checker, const TemplateText *text,
                                       const AstTemplateArgument *patterns, const Template *generic,
                                       const TemplateArgument *arguments);

/* The instance of a function template that an explicit specialisation is about, or NULL. */
Function *deduce_from_signature(Checker *checker, const Symbol *generic, const AstName *name,
                                const Function *signature);

/* pattern.c: comparing the syntax of templates without instantiating them */

/* The place of the parameter that a name is, or -1. */
int32_t template_parameter_index(const AstDecl *parameters, const AstName *name);

bool name_is_dependent(Checker *checker, const AstDecl *parameters, const AstName *name);

/* The same but for the names of template parameters. */
bool same_function_template(Checker *checker, const TemplateText *a, const TemplateText *b);
bool same_argument_patterns(Checker *checker, const TemplateText *a, const AstName *a_name,
                            const TemplateText *b, const AstName *b_name);

/* Of two function templates or partial specialisations that both fit one use: whether `b` fits
 * everything that `a` does, and more. */
bool template_is_narrower(Checker *checker, const TemplateText *a, const TemplateText *b);

#endif
