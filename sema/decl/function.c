/* Declares functions and methods, as new overloads or as redeclarations. */
#include "sema/decl/overload_set.h"
#include "sema/index.h"
#include "sema/template/template.h"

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
    /* Outside its struct, a method does not say whether it is static. */
    if (newer->has_this && !function->has_this)
        newer->parameters++;
    FOR_EDITOR(index_redeclaration, checker, newer->name, newer->span,
               &(Symbol){.kind = SYMBOL_FUNCTION, .function = function});
    merge_default_arguments(checker, function, newer);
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

/* The ScalarWord of each parameter's type, or WORD_COUNT for one that is spelt otherwise. */
static const uint8_t *scalar_words_of(Context *ctx, const Function *function, const AstDecl *syntax)
{
    uint8_t *words = arena_take(ctx, function->parameter_count);
    uint8_t *word = words;
    for (const AstDecl *parameter = syntax->parameters; parameter; parameter = parameter->next) {
        const AstType *type = parameter->type;
        bool is_plain = type->name && !(type->modifiers & MODIFIER(UNSIGNED));
        BuiltinName builtin = is_plain ? builtin_name(type->name->name) : (BuiltinName){0};
        *word++ = builtin.kind == BUILTIN_NUMERIC ? builtin.which : WORD_COUNT;
    }
    return words;
}

static bool is_minimum_precision(ScalarWord word)
{
    return word >= WORD_MIN10FLOAT && word <= WORD_MIN16UINT;
}

/* With -enable-16bit-types, `min16float` and its kin are the 16-bit types. DXC still lets them
 * overload those, so such functions are both declared, and a call to them is ambiguous. */
static bool differ_in_minimum_precision(const Function *a, const Function *b)
{
    const uint8_t *left = a->origin->scalar_words, *right = b->origin->scalar_words;
    for (uint32_t i = 0; left && right && i < a->parameter_count - a->has_this; i++) {
        if (left[i] != right[i] && left[i] != WORD_COUNT && right[i] != WORD_COUNT &&
            (is_minimum_precision(left[i]) || is_minimum_precision(right[i])))
            return true;
    }
    return false;
}

/* A method is also like one that `using` brought from a base. */
static bool is_overload_like(const Symbol *symbol, const Function *function)
{
    if (symbol->is_from_using)
        return symbol_is_method_like(symbol, function);
    return symbol->kind == SYMBOL_FUNCTION &&
           function_same_parameters(symbol->function, function) &&
           !differ_in_minimum_precision(symbol->function, function);
}

static const Symbol *find_like_in(const SymbolList *list, const Function *function)
{
    for (uint32_t i = 0; i < list->count; i++) {
        if (is_overload_like(list->items[i], function))
            return list->items[i];
    }
    return NULL;
}

/* The overload in the declaring scope that has the same parameters, or NULL. */
static Symbol *find_like_overload(Checker *checker, const Function *function)
{
    const Symbol *symbol = scope_find_own(checker, scope_declaring(checker), function->name);
    const OverloadSet *set = overload_set(checker, symbol);
    const SymbolList *fewest = NULL;
    for (uint32_t i = function->has_this; set && i < function->parameter_count; i++) {
        const SymbolList *list =
            overloads_taking(checker, set, i - function->has_this, function->parameters[i]->type);
        if (!fewest || list->count < fewest->count)
            fewest = list;
    }
    if (fewest) {
        symbol = find_like_in(fewest, function);
        return (Symbol *)(symbol ? symbol : find_like_in(&set->unindexed, function));
    }
    while (symbol && !is_overload_like(symbol, function))
        symbol = symbol->overload;
    return (Symbol *)symbol;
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
        (function_is_defined(earlier) && syntax->flags & AST_HAS_BODY && !replaces_pattern)) {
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

/* A method takes over the `symbol`, if any, of one like it that `using` brought from a base. */
static void declare_overload(Checker *checker, Function *function, Symbol *symbol)
{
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
    if (checker->ctx->options.enable_16bit_types)
        newer->origin->scalar_words = scalar_words_of(checker->ctx, newer, syntax);
    Symbol *like = find_like_overload(checker, newer);
    Function *earlier = like && !like->is_from_using ? like->function : NULL;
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
        declare_overload(checker, newer, like);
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
    check_parameter_names(checker, syntax->parameters);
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
    if (!function->origin->is_listed && belongs_to_library(function) &&
        !checker->scope->is_dependent) {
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
