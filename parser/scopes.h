/* The parser's own scopes, which know only what the grammar must: the names of types, templates
 * and namespaces, and the values that hide them. */
#ifndef HLSLC_PARSER_SCOPES_H
#define HLSLC_PARSER_SCOPES_H

#include "base/map.h"
#include "parser/state.h"

typedef enum BindingKind { BINDING_VALUE, BINDING_TYPE, BINDING_NAMESPACE } BindingKind;

/* Name.syntax is the latest of these, or NULL if no scope knows the name. */
typedef struct SyntaxBinding {
    BindingKind kind;
    bool is_template;
    bool is_only_global;            /* no other scope has bound the name */
    SyntaxScope *members;           /* of a struct or namespace */
    struct SyntaxBinding *replaced; /* in the same scope */
} SyntaxBinding;

typedef enum SyntaxScopeKind {
    SYNTAX_NAMESPACE,
    SYNTAX_STRUCT,
    SYNTAX_BLOCK, /* an inner one is made only once it has something to hold */
    SYNTAX_TEMPLATE_HEAD,
} SyntaxScopeKind;

struct SyntaxScope {
    SyntaxScopeKind kind;
    uint32_t search_stamp;
    SyntaxScope *parent;
    Map bindings;
    ARRAY(SyntaxScope *) imports; /* bases, specialisations and used namespaces */
};

/* Makes a scope inside the current one, and enters it. */
SyntaxScope *syntax_scope_open(Parser *p, SyntaxScopeKind kind);

/* The scope that a declaration made here belongs to, if it exists yet. */
SyntaxScope *syntax_scope_around_templates(const Parser *p);

/* Look-ups cover the built-in types, and never return NULL: an unknown name is a value. */
const SyntaxBinding *syntax_look_up(Parser *p, Name *name);
const SyntaxBinding *syntax_look_up_member(Parser *p, SyntaxScope *scope, Name *name);
const SyntaxBinding *syntax_look_up_path(Parser *p, const AstName *path);

/* These take the current scope; directly after `template <...>`, they declare a template. */
void syntax_declare_value(Parser *p, const AstName *name);
void syntax_declare_tag(Parser *p, const AstName *name);
void syntax_declare_typedef(Parser *p, const AstName *name, const AstType *meaning);
void syntax_declare_template_parameter(Parser *p, const AstName *name, BindingKind kind);
void syntax_declare_using(Parser *p, const AstName *path);

/* Makes the members of a namespace or base visible in the current scope. */
void syntax_import(Parser *p, const AstName *path);

/* Ends the life of a `for` statement's variables. */
void syntax_forget_variables(Parser *p, const AstDecl *variables);

/* Each is called just after its `{`; the matching `}` leaves the scope. */
void syntax_enter_namespace(Parser *p, const AstName *name);
void syntax_enter_struct(Parser *p, const AstDecl *record);
void syntax_enter_function(Parser *p, const AstDecl *function);

#endif
