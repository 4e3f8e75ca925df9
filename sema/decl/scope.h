/* Scopes, and declaring and finding names in them. */
#ifndef HLSLC_SEMA_DECL_SCOPE_H
#define HLSLC_SEMA_DECL_SCOPE_H

#include "sema/decl/checker.h"

typedef enum ScopeKind { SCOPE_NAMESPACE, SCOPE_RECORD, SCOPE_TEMPLATE, SCOPE_BLOCK } ScopeKind;

/* `using namespace` */
typedef struct UsingDirective {
    struct UsingDirective *next;
    Scope *nominated;
} UsingDirective;

struct Scope {
    uint8_t kind;                  /* ScopeKind */
    bool shares_names_with_parent; /* as a body does with its statement's parentheses */
    bool is_dependent;             /* it is inside a template whose parameters have no values */
    uint32_t last_visible;        /* of a template: the last serial that its definition could see */
    uint32_t visit, visible_mark; /* of a namespace; see Checker.visit and VisibleNamespaces */
    /* Of a visible namespace: its names appear as if declared in this one, the innermost that
     * encloses both it and the directive. */
    const Scope *appears_in;
    Scope *parent;
    Symbol *newest;
    UsingDirective *directives;
    union {
        const char *qualified_name; /* of a namespace; NULL for the global one */
        Type *type;                 /* of a struct or enum */
        Scope *function_scope;      /* of a block: the outermost block around it */
    };
};

Scope *scope_new(Checker *checker, ScopeKind kind, Scope *parent);
void scope_open_block(Checker *checker);
void scope_close_block(Checker *checker);

/* The scope that new declarations go into. */
Scope *scope_declaring(const Checker *checker);

/* The struct whose members a scope holds, or NULL. */
Type *scope_owner(const Scope *scope);

bool scope_encloses(const Scope *outer, const Scope *inner);

/* `vk`, which exists without being declared. */
Scope *scope_vk(Checker *checker);

const char *scope_qualify(Checker *checker, const Scope *scope, const Name *name);

/* The newest declaration of a name in this very scope, or NULL. */
Symbol *scope_find_own(const Checker *checker, const Scope *scope, const Name *name);

/* Adds a symbol, hiding any other of its name. */
Symbol *scope_add(Checker *checker, Scope *scope, SymbolKind kind, Name *name, Span span);

/* Adds a symbol to the declaring scope. If the name is taken, reports that and returns a symbol
 * that no look-up finds. Functions join the overloads of their name. */
Symbol *scope_declare(Checker *checker, SymbolKind kind, Name *name, Span span);

void report_redefinition(Checker *checker, const Name *name, Span span, Span previous);

static inline bool symbol_is_callable(const Symbol *symbol)
{
    return symbol->kind == SYMBOL_FUNCTION || symbol->kind == SYMBOL_FUNCTION_TEMPLATE;
}

static inline bool symbol_same_entity(const Symbol *a, const Symbol *b)
{
    return a->kind == b->kind && a->variable == b->variable;
}

/* Whether it can stand before `::`. */
static inline bool symbol_is_type_or_namespace(const Symbol *symbol)
{
    return symbol->kind >= SYMBOL_TYPE;
}

/* As lookup_declaration, but an editor does not hear of the last part. */
const Symbol *lookup_unrecorded(Checker *checker, const AstName *name);

/* As lookup_name, but passes over variables and functions. */
const Symbol *lookup_type_name(Checker *checker, const AstName *name);

/* The scope that a name such as `a::b<T>` stands for, or NULL after a report. */
Scope *lookup_scope(Checker *checker, const AstName *name);

/* For a declaration with a qualified name: makes the qualifier's scope current, keeping any
 * template parameters in view, and returns it. Returns NULL after a report. */
Scope *scope_enter_qualifier(Checker *checker, const AstName *name);

/* using_builtin.c */

/* Checks `using vk::name` or `using dx::name`. Returns false if it names nothing that is built in.
 */
bool use_builtin(Checker *checker, const AstName *name);

/* The intrinsic that such a declaration lets this name stand for, or NULL. */
const Intrinsic *find_used_intrinsic(Checker *checker, const AstName *name);

/* using_directive.c */

void check_using_directive(Checker *checker, const AstName *name);

/* Notes that a namespace other than the global one declares a name. */
void note_declaring_namespace(Checker *checker, Scope *scope, const Name *name);

typedef struct ScopeList {
    Scope *const *items;
    uint32_t count;
} ScopeList;

/* Returns some namespaces, among them all that declare the name and that directives make visible
 * here. namespace_appears_in says which are visible, until the next call. */
ScopeList namespaces_to_search(Checker *checker, const Name *name);

static inline bool namespace_appears_in(const Checker *checker, const Scope *scope,
                                        const Scope *level)
{
    return scope->visible_mark == checker->visible.mark && scope->appears_in == level;
}

/* Where checking was before it moved into a template or a method's body. */
typedef struct CheckerPosition {
    Scope *scope;
    Function *function;
    Surroundings around;
} CheckerPosition;

/* Moves to `scope`, outside any function, buffer or struct. */
void checker_move_to(Checker *checker, CheckerPosition *position, Scope *scope);
void checker_move_back(Checker *checker, const CheckerPosition *position);

#endif
