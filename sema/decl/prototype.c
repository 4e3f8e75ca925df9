/* What a function declares ahead of its body: its result, parameters and default arguments. */
#include "sema/decl/direct3d.h"
#include "sema/expr/expr.h"
#include "sema/inline/inline.h"
#include "sema/template/template.h"

static void check_default_argument(Checker *checker, Variable *parameter, const AstExpr *syntax)
{
    const Type *type = parameter->type;
    parameter->initializer = check_initializer(checker, syntax, &type);
    Expr *value = parameter->initializer;
    if (!(parameter->modifiers & MODIFIER(OUT)) ||
        (value->flags & EXPR_IS_LVALUE && !(value->flags & EXPR_IS_CONST)))
        return;
    if (parameter->modifiers & MODIFIER(IN) || type->has_object) {
        require_assignable(checker, value);
        return;
    }
    parameter->initializer = expr_unnamed_static(checker, type, value->span);
}

/* A method's default may name later members. A template's need not suit every instance; one that
 * does not is left out. */
static void handle_default_argument(Checker *checker, Function *function, Variable *parameter,
                                    const AstExpr *syntax, const AstDecl *declaration)
{
    FunctionOrigin *origin = function->origin;
    if (checker->around.instantiation) {
        Muting outer_muting = trial_begin(checker->ctx);
        check_default_argument(checker, parameter, syntax);
        if (!trial_succeeded(checker->ctx, outer_muting))
            parameter->initializer = NULL;
    } else if (checker->around.waiting_methods && !(declaration->flags & AST_IS_TEMPLATE)) {
        if (!origin->waiting_defaults)
            ARRAY_PUSH(checker->ctx, checker->around.waiting_methods, function);
        origin->waiting_defaults = declaration;
    } else {
        check_default_argument(checker, parameter, syntax);
    }
}

static Variable *check_parameter(Checker *checker, Function *function, const AstDecl *syntax,
                                 const AstDecl *declaration)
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
    parameter->attributes = declaration_attributes(checker, syntax, ON_PARAMETER);
    if (!declarator)
        return parameter;
    if (declarator->annotations)
        parameter->semantic =
            check_annotations(checker, declarator->annotations, parameter->type, ON_PARAMETER)
                .semantic;
    if (declarator->initializer)
        handle_default_argument(checker, function, parameter, declarator->initializer, declaration);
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
    const AstDecl *list = syntax->parameters;
    uint32_t count = function->has_this;
    for (const AstDecl *parameter = list; parameter; parameter = parameter->next)
        count++;
    function->parameters = NEW_ARRAY(checker->ctx, Variable *, count);
    if (function->has_this)
        function->parameters[function->parameter_count++] = this_parameter(checker, syntax, owner);
    for (const AstDecl *parameter = list; parameter; parameter = parameter->next) {
        Variable *variable = check_parameter(checker, function, parameter, syntax);
        function->parameters[function->parameter_count++] = variable;
    }
}

/* HLSL 202x allows a groupshared parameter only in a function that can be inlined. */
static void check_shared_parameters(Context *ctx, const Function *function, Span declaration)
{
    const Attribute *no_inline = attribute_find(function->attributes, ATTRIBUTE_NO_INLINE);
    if (!no_inline && !(function->modifiers & MODIFIER(EXPORT)))
        return;
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        if (function->parameters[i]->modifiers & MODIFIER(GROUPSHARED)) {
            diag_error(ctx, no_inline ? no_inline->span : declaration, DIAG_BAD_DECLARATION,
                       "%N has a 'groupshared' parameter, so it cannot be %s", function->name,
                       no_inline ? "[noinline]" : "exported");
            return;
        }
    }
}

/* As in C++, an instance of a template may have any types, and is then called at run time. */
static void check_constexpr_signature(Checker *checker, const Function *function)
{
    for (uint32_t i = function->has_this; i <= function->parameter_count; i++) {
        const Variable *parameter = i < function->parameter_count ? function->parameters[i] : NULL;
        const Type *type = parameter ? parameter->type : function->return_type;
        if ((type->has_object || type->kind == TYPE_OBJECT) && !checker->around.instantiation)
            diag_error(checker->ctx, parameter ? parameter->span : function->span, DIAG_BAD_TYPE,
                       "a 'constexpr' function takes and returns only numbers, found %T", type);
    }
}

Function *function_from_signature(Checker *checker, const AstDecl *syntax, const Type *owner)
{
    Context *ctx = checker->ctx;
    const AstDeclarator *declarator = syntax->declarators;
    Function *function = NEW(ctx, Function);
    function->origin = NEW(ctx, FunctionOrigin);
    function->id = checker->program->function_count++;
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
    if (syntax->attributes) {
        function->attributes = check_attributes(checker, syntax->attributes, ON_FUNCTION);
        check_node_shader(ctx, function);
    }
    if (declarator->annotations)
        function->semantic =
            check_annotations(checker, declarator->annotations, function->return_type, ON_FUNCTION)
                .semantic;
    if (UNLIKELY(function->modifiers & MODIFIER(CONSTEXPR)))
        check_constexpr_signature(checker, function);
    if (ctx->options.hlsl_version > 2021)
        check_shared_parameters(ctx, function, syntax->type->span);
    return function;
}

void check_defaults_come_last(Checker *checker, const Function *function)
{
    for (uint32_t i = 1; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        if (function->parameters[i - 1]->initializer && !parameter->initializer)
            diag_error(checker->ctx, parameter->span, DIAG_BAD_DECLARATION,
                       "this parameter needs a default argument, as the one before it has one");
    }
}

void check_waiting_defaults(Checker *checker, Function *method)
{
    CheckerPosition position;
    checker_move_to(checker, &position, method->origin->scope);
    Variable **parameter = method->parameters + method->has_this;
    for (const AstDecl *syntax = method->origin->waiting_defaults->parameters; syntax;
         syntax = syntax->next, parameter++) {
        if (syntax->declarators && syntax->declarators->initializer)
            check_default_argument(checker, *parameter, syntax->declarators->initializer);
    }
    check_defaults_come_last(checker, method);
    method->origin->waiting_defaults = NULL;
    checker_move_back(checker, &position);
}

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
    for (const AstDecl *item = syntax->parameters; item; item = item->next)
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
