/* Functions and methods: signatures, redeclarations and when bodies are checked. */
#include "sema/decl/template.h"
#include "sema/expr/expr.h"
#include "sema/index.h"

/* Signatures */

static void check_default_argument(Checker *checker, Function *function, Variable *parameter,
                                   const AstExpr *syntax)
{
    CallList *outer = checker->around.calls;
    checker->around.calls = &function->origin->calls;
    const Type *type = parameter->type;
    parameter->initializer = check_initializer(checker, syntax, &type);
    checker->around.calls = outer;
    Expr *value = parameter->initializer;
    if (!(parameter->modifiers & MODIFIER(OUT)) ||
        (value->flags & EXPR_IS_LVALUE && !(value->flags & EXPR_IS_CONST)))
        return;
    if (parameter->modifiers & MODIFIER(IN) || type->has_object) {
        require_assignable(checker, value);
        return;
    }
    /* The result goes to a variable that nothing reads. */
    Variable *sink =
        variable_new(checker, NULL, (ModifiedType){type, MODIFIER(STATIC)}, STORAGE_STATIC);
    sink->name = name_from(checker->ctx, "unused");
    sink->qualified_name = sink->name->text;
    sink->span = value->span;
    ARRAY_PUSH(checker->ctx, &checker->program->globals, (Global){.variable = sink});
    parameter->initializer = expr_variable(checker, sink, value->span);
}

/* A method's default may name later members. A template's need not suit every instance; one that
 * does not is left out. */
static void handle_default_argument(Checker *checker, Function *function, Variable *parameter,
                                    const AstExpr *syntax)
{
    FunctionOrigin *origin = function->origin;
    if (checker->around.instantiation) {
        uint32_t errors = trial_begin(checker->ctx);
        check_default_argument(checker, function, parameter, syntax);
        if (!trial_succeeded(checker->ctx, errors))
            parameter->initializer = NULL;
    } else if (checker->around.waiting_methods && !(origin->declaration->flags & AST_IS_TEMPLATE)) {
        if (!origin->has_waiting_defaults)
            ARRAY_PUSH(checker->ctx, checker->around.waiting_methods, function);
        origin->has_waiting_defaults = true;
    } else {
        check_default_argument(checker, function, parameter, syntax);
    }
}

static Variable *check_parameter(Checker *checker, Function *function, const AstDecl *syntax)
{
    const AstDeclarator *declarator = syntax->declarators;
    ModifiedType specifiers = resolve_specifiers(checker, syntax->type, ON_PARAMETER);
    if (specifiers.modifiers & MODIFIER(GROUPSHARED))
        specifiers.modifiers |= PARAMETER_DIRECTIONS;
    if (!(specifiers.modifiers & PARAMETER_DIRECTIONS))
        specifiers.modifiers |= MODIFIER(IN);
    Variable *parameter = variable_new(checker, declarator, specifiers, STORAGE_PARAMETER);
    if (!parameter->name)
        parameter->span = syntax->span;
    if (parameter->type->kind == TYPE_VOID || parameter->type->kind == TYPE_STRING)
        parameter->type = require_value_type(checker, parameter->type, ON_PARAMETER, syntax->span);
    if (type_is_object_of(parameter->type, CLASS_STREAM) &&
        (parameter->modifiers & PARAMETER_DIRECTIONS) != PARAMETER_DIRECTIONS)
        diag_error(checker->ctx, parameter->span, DIAG_BAD_DECLARATION,
                   "a parameter of type %T must be 'inout'", parameter->type);
    if (syntax->attributes)
        parameter->attributes = check_attributes(checker, syntax->attributes, ON_PARAMETER);
    if (!declarator)
        return parameter;
    if (declarator->annotations)
        parameter->semantic =
            check_annotations(checker, declarator->annotations, parameter->type, ON_PARAMETER)
                .semantic;
    if (declarator->initializer)
        handle_default_argument(checker, function, parameter, declarator->initializer);
    return parameter;
}

static Variable *this_parameter(Checker *checker, const AstDecl *syntax, const Type *owner)
{
    Modifiers modifiers = PARAMETER_DIRECTIONS;
    if (syntax->flags & AST_IS_CONST_METHOD)
        modifiers |= MODIFIER(CONST);
    Variable *parameter =
        variable_new(checker, NULL, (ModifiedType){owner, modifiers}, STORAGE_PARAMETER);
    parameter->name = name_from(checker->ctx, "this");
    parameter->span = declared_name(syntax)->span;
    return parameter;
}

static void check_parameters(Checker *checker, Function *function, const AstDecl *syntax,
                             const Type *owner)
{
    const AstDecl *list = syntax->members;
    uint32_t count = function->has_this;
    for (const AstDecl *parameter = list; parameter; parameter = parameter->next)
        count++;
    function->parameters = NEW_ARRAY(checker->ctx, Variable *, count);
    if (function->has_this)
        function->parameters[function->parameter_count++] = this_parameter(checker, syntax, owner);
    for (const AstDecl *parameter = list; parameter; parameter = parameter->next) {
        Variable *variable = check_parameter(checker, function, parameter);
        function->parameters[function->parameter_count++] = variable;
    }
}

Function *function_from_signature(Checker *checker, const AstDecl *syntax, const Type *owner)
{
    Context *ctx = checker->ctx;
    const AstDeclarator *declarator = syntax->declarators;
    Function *function = NEW(ctx, Function);
    function->origin = NEW(ctx, FunctionOrigin);
    function->id = checker->program->function_count++;
    function->origin->declaration = syntax;
    function->origin->scope = checker->scope;
    function->name = declarator->name->name;
    function->span = declarator->name->span;

    ModifiedType result =
        resolve_specifiers(checker, syntax->type, owner ? ON_METHOD : ON_FUNCTION);
    function->modifiers = result.modifiers;
    function->return_type = apply_dimensions(checker, result.type, declarator->dimensions);
    if (function->return_type->kind == TYPE_STRING || type_is_unbounded(function->return_type)) {
        diag_error(ctx, function->span, DIAG_BAD_TYPE, "a function cannot return %T",
                   function->return_type);
        function->return_type = type_error();
    }
    function->has_this = owner && !(result.modifiers & MODIFIER(STATIC));
    if (syntax->flags & AST_IS_CONST_METHOD && !function->has_this)
        diag_error(ctx, function->span, DIAG_BAD_DECLARATION,
                   "only a method that is not static can be 'const'");
    check_parameters(checker, function, syntax, owner);
    if (syntax->attributes)
        function->attributes = check_attributes(checker, syntax->attributes, ON_FUNCTION);
    if (declarator->annotations)
        function->semantic =
            check_annotations(checker, declarator->annotations, function->return_type, ON_FUNCTION)
                .semantic;
    return function;
}

static bool is_const_method(const Function *function)
{
    return function->has_this && function->parameters[0]->modifiers & MODIFIER(CONST);
}

bool function_same_parameters(const Function *a, const Function *b)
{
    uint32_t count = a->parameter_count - a->has_this;
    if (count != b->parameter_count - b->has_this || is_const_method(a) != is_const_method(b))
        return false;
    for (uint32_t i = 0; i < count; i++) {
        const Variable *left = a->parameters[i + a->has_this];
        const Variable *right = b->parameters[i + b->has_this];
        if (left->type != right->type || left->type->kind == TYPE_ERROR ||
            (left->modifiers ^ right->modifiers) & (PARAMETER_DIRECTIONS | MODIFIER(GROUPSHARED)))
            return false;
    }
    return true;
}

bool symbol_is_method_like(const Symbol *symbol, const Function *function)
{
    return symbol->kind == SYMBOL_FUNCTION && symbol->owner &&
           function_same_parameters(symbol->function, function);
}

static void check_defaults_come_last(Checker *checker, const Function *function)
{
    for (uint32_t i = 1; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        if (function->parameters[i - 1]->initializer && !parameter->initializer)
            diag_error(checker->ctx, parameter->span, DIAG_BAD_DECLARATION,
                       "this parameter needs a default argument, as the one before it has one");
    }
}

/* Operators */

void check_operator_declaration(Checker *checker, const AstDecl *syntax, const Type *owner)
{
    /* Each operator, then the numbers of parameters that it may have. */
    static const char arities[][8] = {
        "+ 01", "- 01", "* 01", "& 01", "/ 1",  "% 1",  "<< 1", ">> 1", "| 1", "^ 1",  "< 1", "> 1",
        "<= 1", ">= 1", "== 1", "!= 1", "&& 1", "|| 1", ", 1",  "! 0",  "~ 0", "[] 1", "() *"};
    enum { PREFIX_LENGTH = sizeof "operator" - 1 };
    Context *ctx = checker->ctx;
    const AstName *name = declared_name(syntax);
    const char *text = name->name->text;
    if (text[0] != 'o' || strncmp(text, "operator", PREFIX_LENGTH) != 0 || !text[PREFIX_LENGTH] ||
        !strchr(" +-*/%<>&|^=!~,[(", text[PREFIX_LENGTH]))
        return;
    size_t length = name->name->length - PREFIX_LENGTH;
    const char *counts = NULL;
    for (size_t i = 0; i < COUNT_OF(arities); i++) {
        if (strcspn(arities[i], " ") == length && !memcmp(arities[i], text + PREFIX_LENGTH, length))
            counts = arities[i] + length + 1;
    }
    uint32_t count = 0;
    for (const AstDecl *item = syntax->members; item; item = item->next)
        count++;
    if (!counts)
        diag_error(ctx, name->span, DIAG_BAD_DECLARATION, "%N cannot be overloaded", name->name);
    else if (!owner || (syntax->type && syntax->type->modifiers & MODIFIER(STATIC)))
        diag_error(ctx, name->span, DIAG_BAD_DECLARATION,
                   "%N can only be overloaded by a method that is not static", name->name);
    else if (counts[0] != '*' && (count > 1 || !strchr(counts, (int)('0' + count))))
        diag_error(ctx, name->span, DIAG_BAD_DECLARATION, "%N takes %s, found %u", name->name,
                   counts[1]          ? "at most one parameter"
                   : counts[0] == '1' ? "one parameter"
                                      : "no parameters",
                   count);
}

/* Bodies */

static void declare_parameters(Checker *checker, const Function *function)
{
    for (uint32_t i = function->has_this; i < function->parameter_count; i++) {
        Variable *parameter = function->parameters[i];
        parameter->type =
            require_value_type(checker, parameter->type, ON_PARAMETER, parameter->span);
        if (parameter->name)
            scope_declare(checker, SYMBOL_VARIABLE, parameter->name, parameter->span)->variable =
                parameter;
    }
}

void function_check_body(Checker *checker, Function *function)
{
    FunctionOrigin *origin = function->origin;
    Detour detour;
    detour_begin(checker, &detour, origin->scope);
    checker->function = function;
    checker->around.calls = &origin->calls;
    if (function->return_type->kind != TYPE_VOID)
        function->return_type =
            require_value_type(checker, function->return_type, ON_FUNCTION, function->span);
    scope_open_block(checker);
    FOR_EDITOR(index_scope, checker, checker->scope, origin->definition->span);
    declare_parameters(checker, function);
    function->body = check_function_statements(checker, origin->definition);
    scope_close_block(checker);
    detour_end(checker, &detour);
}

static void check_waiting_defaults(Checker *checker, Function *method)
{
    Detour detour;
    detour_begin(checker, &detour, method->origin->scope);
    Variable **parameter = method->parameters + method->has_this;
    for (const AstDecl *syntax = method->origin->declaration->members; syntax;
         syntax = syntax->next, parameter++) {
        if (syntax->declarators && syntax->declarators->initializer)
            check_default_argument(checker, method, *parameter, syntax->declarators->initializer);
    }
    check_defaults_come_last(checker, method);
    method->origin->has_waiting_defaults = false;
    detour_end(checker, &detour);
}

void check_waiting_methods(Checker *checker, const FunctionList *methods)
{
    for (uint32_t i = 0; i < methods->count; i++) {
        if (methods->items[i]->origin->has_waiting_defaults)
            check_waiting_defaults(checker, methods->items[i]);
    }
    for (uint32_t i = 0; i < methods->count; i++) {
        if (methods->items[i]->origin->definition && !methods->items[i]->body)
            function_check_body(checker, methods->items[i]);
    }
}

void function_schedule_body(Checker *checker, Function *function)
{
    function->origin->is_deferred = checker->around.defers_bodies;
    if (function->origin->is_deferred)
        return;
    if (checker->around.waiting_methods)
        ARRAY_PUSH(checker->ctx, checker->around.waiting_methods, function);
    else
        function_check_body(checker, function);
}

void function_note_call(Checker *checker, Function *callee, Span call)
{
    Context *ctx = checker->ctx;
    FunctionOrigin *origin = callee->origin;
    if (callee->return_type->kind == TYPE_STRUCT)
        require_complete_type(checker, callee->return_type, call);
    CallList *calls = checker->around.calls;
    if (!calls->count || ARRAY_LAST(calls).callee != callee)
        ARRAY_PUSH(ctx, calls, (CallSite){callee, call});
    if (origin->is_deferred && !origin->instantiation) {
        origin->instantiation = instantiation_new(checker, callee->name, call);
        ARRAY_PUSH(ctx, &checker->wanted_bodies, callee);
    }
}

/* Declarations */

static void merge_default_arguments(Checker *checker, const Function *older, const Function *newer)
{
    for (uint32_t i = 0; i < older->parameter_count; i++) {
        Variable *earlier = older->parameters[i];
        Variable *later = newer->parameters[i];
        if (earlier->initializer && later->initializer && !older->origin->generic) {
            Diag *diag = diag_error(checker->ctx, later->span, DIAG_REDEFINITION,
                                    "this parameter already has a default argument");
            diag_note(checker->ctx, diag, earlier->initializer->span, "it is given here");
        }
        if (later->initializer)
            earlier->initializer = later->initializer;
        later->initializer = earlier->initializer;
    }
}

void function_redeclare(Checker *checker, Function *function, Function *newer,
                        const AstDecl *syntax)
{
    Context *ctx = checker->ctx;
    /* Outside its struct, a method does not say whether it is static. */
    if (newer->has_this && !function->has_this)
        newer->parameters++;
    FOR_EDITOR(index_redeclaration, checker, newer->name, newer->span,
               &(Symbol){.kind = SYMBOL_FUNCTION, .function = function});
    merge_default_arguments(checker, function, newer);
    for (uint32_t i = 0; i < newer->origin->calls.count; i++)
        ARRAY_PUSH(ctx, &function->origin->calls, newer->origin->calls.items[i]);
    function->modifiers |= newer->modifiers & ~ORIENTATIONS;
    function->attributes = join_attributes(checker, newer->attributes, function->attributes);
    if (!(syntax->flags & AST_HAS_BODY))
        return;
    function->span = newer->span;
    function->parameters = newer->parameters;
    if (newer->semantic.name)
        function->semantic = newer->semantic;
    function->origin->definition = syntax;
    function->origin->scope = checker->scope;
}

/* With -enable-16bit-types, `min16float` and its kin are the 16-bit types. DXC still lets them
 * overload those, so such functions are both declared, and a call to them is ambiguous. */
static bool differ_in_minimum_precision(const AstDecl *a, const AstDecl *b)
{
    for (; a && b; a = a->next, b = b->next) {
        if (!a->type || !b->type || !a->type->name || !b->type->name)
            continue;
        BuiltinName left = builtin_name(a->type->name->name);
        BuiltinName right = builtin_name(b->type->name->name);
        bool is_minimum = (left.which >= WORD_MIN10FLOAT && left.which <= WORD_MIN16UINT) ||
                          (right.which >= WORD_MIN10FLOAT && right.which <= WORD_MIN16UINT);
        if (left.kind == BUILTIN_NUMERIC && right.kind == BUILTIN_NUMERIC && is_minimum &&
            left.which != right.which &&
            !((a->type->modifiers | b->type->modifiers) & MODIFIER(UNSIGNED)))
            return true;
    }
    return false;
}

static Function *find_earlier_declaration(Checker *checker, const Scope *scope,
                                          const Function *function)
{
    const Symbol *symbol = scope_find_own(checker, scope, function->name);
    for (; symbol; symbol = symbol->overload) {
        if (symbol->kind == SYMBOL_FUNCTION && symbol->home == scope && !symbol->is_from_using &&
            function_same_parameters(symbol->function, function) &&
            !differ_in_minimum_precision(symbol->function->origin->declaration->members,
                                         function->origin->declaration->members))
            return symbol->function;
    }
    return NULL;
}

static bool may_redeclare(Checker *checker, const Function *earlier, const Function *newer,
                          const AstDecl *syntax)
{
    Context *ctx = checker->ctx;
    if (earlier->return_type != newer->return_type && earlier->return_type->kind != TYPE_ERROR &&
        newer->return_type->kind != TYPE_ERROR) {
        Diag *diag = diag_error(ctx, newer->span, DIAG_REDEFINITION,
                                "%N was declared with these parameters to return %T, not %T",
                                newer->name, earlier->return_type, newer->return_type);
        diag_note(ctx, diag, earlier->span, "the earlier declaration is here");
        return false;
    }
    bool is_member_twice = checker->around.waiting_methods != NULL;
    bool replaces_pattern = syntax->flags & AST_IS_TEMPLATE && earlier->origin->is_deferred;
    if (newer->modifiers & ~earlier->modifiers & MODIFIER(STATIC)) {
        Diag *diag = diag_error(ctx, newer->span, DIAG_REDEFINITION, "%N was not declared 'static'",
                                newer->name);
        diag_note(ctx, diag, earlier->span, "the earlier declaration is here");
        return false;
    }
    if (is_member_twice ||
        (earlier->origin->definition && syntax->flags & AST_HAS_BODY && !replaces_pattern)) {
        report_redefinition(checker, newer->name, newer->span, earlier->span);
        return false;
    }
    return true;
}

static bool belongs_to_library(const Function *function)
{
    return function->modifiers & MODIFIER(EXPORT) ||
           attribute_find(function->attributes, ATTRIBUTE_SHADER);
}

/* A method replaces one like it that `using` brought from a base. */
static void declare_overload(Checker *checker, Function *function)
{
    Symbol *symbol = scope_find_own(checker, scope_declaring(checker), function->name);
    while (symbol && !(symbol->is_from_using && symbol_is_method_like(symbol, function)))
        symbol = symbol->overload;
    if (symbol) {
        symbol->is_from_using = false;
        symbol->owner = scope_owner(symbol->home);
    } else {
        symbol = scope_declare(checker, SYMBOL_FUNCTION, function->name, function->span);
    }
    symbol->function = function;
}

/* Returns the function that the declaration is about, which is `newer` unless it is known. */
static Function *declare_function(Checker *checker, Function *newer, const AstDecl *syntax)
{
    const AstName *name = declared_name(syntax);
    Function *earlier = find_earlier_declaration(checker, scope_declaring(checker), newer);
    if (earlier && earlier->origin->is_specialized && checker->around.defers_bodies)
        return NULL;
    if (earlier && may_redeclare(checker, earlier, newer, syntax)) {
        function_redeclare(checker, earlier, newer, syntax);
        earlier->origin->is_specialized |= (syntax->flags & AST_IS_TEMPLATE) != 0;
        return earlier;
    }
    if (!earlier && name->qualifier)
        diag_error(checker->ctx, name->span, DIAG_UNDECLARED,
                   "no function %N with these parameters is declared in %N", name->name,
                   name->qualifier->name);
    else if (!earlier)
        declare_overload(checker, newer);
    newer->origin->is_deferred = checker->around.defers_bodies;
    if (syntax->flags & AST_HAS_BODY)
        newer->origin->definition = syntax;
    return newer;
}

static void check_prototype(Checker *checker, const AstDecl *syntax)
{
    const AstName *name = declared_name(syntax);
    if (name->qualifier && !(syntax->flags & (AST_IS_TEMPLATE | AST_HAS_ERRORS)))
        diag_error(checker->ctx, name->span, DIAG_BAD_DECLARATION,
                   "a declaration of %N outside %N needs a body", name->name,
                   name->qualifier->name);
    check_parameter_names(checker, syntax->members);
}

static void check_function_here(Checker *checker, const AstDecl *syntax)
{
    const Type *owner = scope_owner(scope_declaring(checker));
    check_operator_declaration(checker, syntax, owner);
    Function *function = function_from_signature(checker, syntax, owner);
    function = declare_function(checker, function, syntax);
    if (!function)
        return;
    if (!checker->around.instantiation)
        check_defaults_come_last(checker, function);
    if (!function->origin->is_listed && belongs_to_library(function)) {
        function->origin->is_listed = true;
        ARRAY_PUSH(checker->ctx, &checker->library_functions, function);
    }
    if (syntax->flags & AST_HAS_BODY)
        function_schedule_body(checker, function);
    else
        check_prototype(checker, syntax);
}

void check_function(Checker *checker, const AstDecl *syntax)
{
    const AstName *name = declared_name(syntax);
    if (!name)
        return;
    Scope *outer = checker->scope;
    if (outer->kind == SCOPE_BLOCK) {
        if (syntax->flags & AST_HAS_BODY)
            return; /* the parser has reported it */

        while (checker->scope->kind != SCOPE_NAMESPACE)
            checker->scope = checker->scope->parent;
    }
    if (!name->qualifier || scope_enter_qualifier(checker, name))
        check_function_here(checker, syntax);
    checker->scope = outer;
}
