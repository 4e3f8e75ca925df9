/* What the files that check declarations share. */
#ifndef HLSLC_SEMA_DECL_DECL_H
#define HLSLC_SEMA_DECL_DECL_H

#include "sema/decl/scope.h"

/* Where modifiers, annotations and attributes stand. */
typedef enum Site {
    ON_GLOBAL = 1 << 0,
    ON_LOCAL = 1 << 1,
    ON_PARAMETER = 1 << 2,
    ON_FIELD = 1 << 3,
    ON_STATIC_MEMBER = 1 << 4,
    ON_TYPEDEF = 1 << 5,
    ON_FUNCTION = 1 << 6,
    ON_METHOD = 1 << 7,
    ON_STRUCT = 1 << 8,
    ON_ENUM = 1 << 9,
    ON_BUFFER = 1 << 10,
    ON_LOOP = 1 << 11,
    ON_IF = 1 << 12,
    ON_SWITCH = 1 << 13,
    ON_OTHER_STATEMENT = 1 << 14,
    ON_VARIABLE = ON_GLOBAL | ON_LOCAL | ON_STATIC_MEMBER,
    ON_DECLARATION = ON_VARIABLE | ON_PARAMETER | ON_FIELD | ON_TYPEDEF | ON_FUNCTION,
} Site;

/* "a parameter", for the lowest site of a set. */
const char *site_description(uint32_t sites);

/* declaration.c */

void check_declaration(Checker *checker, const AstDecl *syntax);

/* assertion.c */

void check_static_assert(Checker *checker, const AstDecl *syntax);

/* specifier.c */

typedef struct ModifiedType {
    const Type *type;
    Modifiers modifiers;
} ModifiedType;

#define ORIENTATIONS (MODIFIER(ROW_MAJOR) | MODIFIER(COLUMN_MAJOR))
#define PARAMETER_DIRECTIONS (MODIFIER(IN) | MODIFIER(OUT))
/* Those that make another type of it, as a template's argument. */
#define QUALIFIERS (MODIFIER(CONST) | MODIFIER(REFERENCE))
#define NORMALIZATIONS (MODIFIER(SNORM) | MODIFIER(UNORM))

/* The type may be incomplete, and a matrix has an orientation only if one was written. */
ModifiedType resolve_type(Checker *checker, const AstType *syntax);
ModifiedType resolve_type_name(Checker *checker, const AstName *name);

/* Goes on from lookup_type_name. `wanted` says what the name should have been, for a report. */
ModifiedType resolve_found_type(Checker *checker, const AstName *name, const Symbol *symbol,
                                const char *wanted);

/* As resolve_type, for the specifiers of a declaration, with the default orientation filled in. */
ModifiedType resolve_specifiers(Checker *checker, const AstType *syntax, Site site);

/* The modifiers of `written`, with the orientation that a matrix has by default at `syntax`. */
Modifiers with_default_orientation(ModifiedType written, const AstType *syntax);

bool is_auto_type(Checker *checker, const AstType *syntax);

const Type *apply_dimensions(Checker *checker, const Type *element, const AstDimension *dimensions);

/* Returns `type`, or after a report the error type if nothing at this site can have it. */
const Type *require_value_type(Checker *checker, const Type *type, Site site, Span span);

/* builtin_type.c */

ModifiedType resolve_builtin_type(Checker *checker, const AstName *name, BuiltinName builtin);

/* What a name means if nothing declared hides it. */
BuiltinName builtin_type_named(const AstName *name);

void builtin_type_suggest(Suggestion *suggestion);

/* Checks what pointers refer to, which may be defined after them. */
void check_pointees(Checker *checker);

/* empty_array.c */

/* Lets the declarator's first dimension be 0, which then gives an unbounded array's type. */
static inline void allow_empty_array(Checker *checker, const AstDeclarator *declarator)
{
    checker->around.emptiable_length =
        declarator->dimensions ? declarator->dimensions->length : NULL;
}

/* Whether `type`, which the declarator gave after allow_empty_array, is of such an array. */
static inline bool declares_empty_array(const AstDeclarator *declarator, const Type *type)
{
    return UNLIKELY(type_is_unbounded(type)) && declarator->name && declarator->dimensions &&
           declarator->dimensions->length;
}

/* `storage` is STORAGE_STATIC or STORAGE_GROUPSHARED. */
COLD void declare_empty_array(Checker *checker, const AstName *name, const Type *type,
                              Storage storage);

/* function_type.c */

/* `name` is a BUILTIN_FUNCTION. Returns the error type after a report. */
COLD const Type *resolve_function_type(Checker *checker, const AstName *name);

/* modifier.c */

/* Applies the modifiers written at `syntax` that belong to the type itself. */
ModifiedType apply_modifiers(Checker *checker, ModifiedType base, const AstType *syntax);

void check_modifier_site(Checker *checker, const AstType *syntax, Site site);

/* annotation.c */

typedef struct Annotations {
    Semantic semantic;
    const Register *binding, *pack_offset;
} Annotations;

/* `type` is NULL for a cbuffer or tbuffer. */
Annotations check_annotations(Checker *checker, const AstAnnotation *list, const Type *type,
                              Site site);

/* attribute.c */

const Attribute *check_attributes(Checker *checker, const AstAttribute *list, Site site);

/* The attributes of `newer`, then those of `older`. */
const Attribute *join_attributes(Checker *checker, const Attribute *newer, const Attribute *older);

/* variable.c */

Variable *variable_new(Checker *checker, const AstDeclarator *declarator, ModifiedType specifiers,
                       Storage storage);

/* Statements in order, as they are made. */
typedef struct StmtList {
    Stmt *first, *last;
} StmtList;

/* Globals, static members, or with `statements` to add to, locals. */
void check_variables(Checker *checker, const AstDecl *syntax, StmtList *statements);

/* An instance of a variable template, which gets no name in any scope, or NULL. */
Variable *check_variable_instance(Checker *checker, const AstDecl *syntax);

/* Reports a variable without an initializer, and gives it the error type. */
void require_initializer(Checker *checker, Variable *variable, const char *why);

/* global.c */

void choose_global_storage(Checker *checker, Variable *variable);

/* Adds a checked variable to the program or to its buffer. */
void place_global(Checker *checker, Variable *variable);

/* The same for an instance of a variable template. As in DXC, one that the host can see waits for
 * place_waiting_instances, so that its binding or offset follows those of all declared variables.
 */
void place_instance(Checker *checker, Variable *variable);
void place_waiting_instances(Checker *checker);
/* Once no more can be defined, puts them in the order of initialization. */
void finish_statics(Checker *checker);

/* group.c */

/* Takes an AST_NAMESPACE or AST_BUFFER. */
void open_group(Checker *checker, const AstDecl *syntax);
void close_group(Checker *checker, Span brace);
void close_unclosed_groups(Checker *checker);

/* Only for an editor. NULL outside all groups. */
const AstDecl *innermost_group(const Checker *checker);

/* oracle.c */

NameOracle checker_oracle(Checker *checker);

/* Starts to parse what stands between braces, in the current scope. parser_leave_braces ends it. */
void enter_braces(Checker *checker, ParserInput *input, const Braces *braces, SyntaxPlace place);

/* record.c and enum.c */

typedef struct RecordOrigin {
    Template *generic;      /* that it is an instance of, or NULL */
    const AstDecl *pattern; /* the definition that it was instantiated from */
    Symbol *own_name;       /* an instance's name, as its members see it */
    uint32_t weight;        /* its scalars, counting an empty struct as one */
    uint32_t inheritance_depth;
    bool is_being_defined;
    bool is_specialized; /* explicitly, so never instantiated */
    bool is_interface;
    bool is_subobject; /* ray-tracing state, which has no place in a module */
} RecordOrigin;

/* An incomplete struct or enum inside `parent`. */
Type *record_new(Checker *checker, TypeKind kind, Scope *parent, Name *name, Span span);

/* Finds or makes the type that a struct or enum declaration is about. */
Type *record_declare(Checker *checker, TypeKind kind, const AstDecl *syntax);

/* Appends a field that has a member to itself. */
Field *record_add_field(Checker *checker, Type *type, Name *name, const Type *field_type,
                        Span span);

void record_define(Checker *checker, Type *type, const AstDecl *syntax);

/* What a type counts for against LIMIT_TYPE_SCALARS. */
uint64_t type_weight(const Type *type);

/* Parts without scalars take no room, so no other limit keeps walks over them short. */
void limit_empty_parts(Context *ctx, const Type *type, Span span);

const Type *check_struct(Checker *checker, const AstDecl *syntax);
const Type *check_enum(Checker *checker, const AstDecl *syntax);

/* prototype.c */

typedef struct FunctionOrigin {
    /* Syntax does not last, so these are set only while they wait to be checked. */
    const AstDecl *waiting_defaults; /* the declaration of a method, until its struct ends */
    const AstDecl *definition;
    const uint8_t *scalar_words; /* how each parameter's type was spelt; see function.c */
    Scope *scope;                /* around the definition */
    Template *generic;           /* that it is an instance of, or NULL */
    TemplateArgument *arguments;
    struct Instantiation *instantiation; /* that its first call began */
    bool is_deferred;                    /* its body is checked only if it is called */
    bool is_specialized;                 /* explicitly */
    bool is_being_checked;               /* its body is */
    bool is_listed;                      /* in Checker.library_functions */
} FunctionOrigin;

static inline bool function_is_defined(const Function *function)
{
    return function->body || function->origin->definition;
}

/* Checks all but the body. `owner` is the type of `this`, or NULL. */
Function *function_from_signature(Checker *checker, const AstDecl *syntax, const Type *owner);

void check_defaults_come_last(Checker *checker, const Function *function);
void check_waiting_defaults(Checker *checker, Function *method);

/* Reports an operator that cannot be overloaded as `syntax` would. */
void check_operator_declaration(Checker *checker, const AstDecl *syntax, const Type *owner);

/* function.c */

bool function_same_parameters(const Function *a, const Function *b);

bool symbol_is_method_like(const Symbol *symbol, const Function *function);

/* Merges a later declaration, checked into `newer` in the current scope. */
void function_redeclare(Checker *checker, Function *function, Function *newer,
                        const AstDecl *syntax);

void check_function(Checker *checker, const AstDecl *syntax);

/* body.c */

/* Checks the body now, or arranges for that to happen when it may. */
void function_schedule_body(Checker *checker, Function *function);

void function_check_body(Checker *checker, Function *function);

/* Checks a body ahead of its turn, so that it can be run. Returns whether the function has one. */
bool function_check_body_now(Checker *checker, Function *function, Span request);
/* Checks the default arguments and bodies that waited for their struct to end. */
void check_waiting_methods(Checker *checker, const FunctionList *methods);

/* statement.c */

Stmt *stmt_append(Checker *checker, StmtList *list, StmtKind kind, Span span);

/* Checks the body of the current function, in the scope of its parameters. */
Stmt *check_function_statements(Checker *checker, const AstDecl *syntax);

/* entry.c, ray_signature.c and call_graph.c */

/* And the exports. */
void find_entry_points(Checker *checker);

void check_ray_signature(Context *ctx, const Function *function, Stage stage);

/* Reports those that are recursive or have no body. */
void check_reached_functions(Checker *checker);

#endif
