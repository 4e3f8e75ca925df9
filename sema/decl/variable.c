/* Declarations of variables, and their initializers. */
#include "sema/constexpr/constexpr.h"
#include "sema/decl/decl.h"
#include "sema/expr/expr.h"
#include "sema/index.h"
#include "sema/inline/inline.h"
#include "sema/warn/warn.h"

Variable *variable_new(Checker *checker, const AstDeclarator *declarator, ModifiedType specifiers,
                       Storage storage)
{
    Variable *variable = storage == STORAGE_LOCAL ? NEW_WRITE_ONCE(checker->ctx, Variable)
                                                  : NEW(checker->ctx, Variable);
    variable->id = checker->program->variable_count++;
    variable->storage = storage;
    variable->modifiers = specifiers.modifiers;
    variable->type = specifiers.type;
    if (declarator) {
        variable->name = declarator->name ? declarator->name->name : NULL;
        variable->span = declarator->name ? declarator->name->span : declarator->span;
        variable->type = apply_dimensions(checker, specifiers.type, declarator->dimensions);
    }
    return variable;
}

Expr *expr_unnamed_static(Checker *checker, const Type *type, Span span)
{
    Variable *variable =
        variable_new(checker, NULL, (ModifiedType){type, MODIFIER(STATIC)}, STORAGE_STATIC);
    variable->name = name_from(checker->ctx, "unused");
    variable->qualified_name = variable->name->text;
    variable->span = span;
    if (!checker->scope->is_dependent)
        ARRAY_PUSH(checker->ctx, &checker->program->globals, (Global){.variable = variable});
    return expr_variable(checker, variable, span);
}

/* Initializers */

/* The first place where an expression uses this name without a qualifier, or NULL. */
static const AstName *find_use(Context *ctx, const AstExpr *syntax, const Name *name)
{
    context_check_stack(ctx, syntax->span);
    const AstName *use = NULL;
    for (; !use && syntax && syntax->kind >= AST_PARENS; syntax = syntax->left) {
        const AstExpr *operand = syntax->kind == AST_MEMBER ? NULL : syntax->arguments;
        for (; !use && operand; operand = operand->next)
            use = find_use(ctx, operand, name);
        if (!use && syntax->kind == AST_CONDITIONAL)
            use = find_use(ctx, syntax->otherwise, name);
    }
    if (use || !syntax || syntax->kind != AST_NAME)
        return use;
    use = syntax->name;
    return use->name == name && !use->qualifier && !use->is_global ? use : NULL;
}

static void infer_variable_type(Checker *checker, Variable *variable,
                                const AstDeclarator *declarator)
{
    Context *ctx = checker->ctx;
    const AstExpr *syntax = declarator->initializer;
    if (!syntax || syntax->kind == AST_LIST || declarator->dimensions) {
        diag_error(ctx, variable->span, DIAG_BAD_TYPE,
                   "'auto' needs a plain name and an initializer that is not a list");
        return;
    }
    const AstName *own =
        ctx->options.hlsl_version > 2021 ? find_use(ctx, syntax, variable->name) : NULL;
    if (own) {
        diag_error(ctx, own->span, DIAG_BAD_TYPE,
                   "%N is 'auto', so its own initializer cannot use it", own->name);
        return;
    }
    Expr *value = expr_settle(checker, check_expr(checker, syntax));
    TypeKind kind = value->type->kind;
    if (kind == TYPE_VOID || kind == TYPE_HEAP || kind == TYPE_STRING) {
        diag_error(ctx, syntax->span, DIAG_BAD_TYPE, "'auto' cannot stand for %T", value->type);
        return;
    }
    variable->type = value->type;
    variable->initializer = value;
}

static void initialize_variable(Checker *checker, Variable *variable, const AstExpr *syntax)
{
    if (syntax && !variable->initializer) {
        const Type *type = variable->type;
        checker->around.initializing = variable;
        Expr *value = check_initializer(checker, syntax, &type);
        variable->type = type;
        variable->initializer = value;
        if (UNLIKELY(!checker->around.initializing))
            warn_if_read_by_initializer(checker, variable);
        checker->around.initializing = NULL;
    }
    if (!variable->initializer || !(variable->modifiers & MODIFIER(CONST)))
        return;
    if (expr_is_error(variable->initializer))
        variable->type = type_error(); /* so that its use as a constant is not reported too */
    else if (!variable->type->has_object && variable->type->kind != TYPE_STRING)
        variable->constant = constant_value(variable->initializer);
}

void require_initializer(Checker *checker, Variable *variable, const char *why)
{
    if (variable->initializer || variable->type->kind == TYPE_ERROR)
        return;
    diag_error(checker->ctx, variable->span, DIAG_BAD_INITIALIZER, "%N needs an initializer, as %s",
               variable->name, why);
    variable->type = type_error();
}

static void require_constant(Checker *checker, Variable *variable)
{
    require_initializer(checker, variable, "it is 'constexpr'");
    const Type *type = variable->type;
    if (variable->constant || type->kind == TYPE_ERROR ||
        (type->kind == TYPE_STRUCT && !type->scalar_count))
        return;
    Diag *diag =
        diag_error(checker->ctx, variable->initializer->span, DIAG_NOT_CONSTANT,
                   "%N is 'constexpr', so its value must be known at compile time", variable->name);
    note_why_not_constant(checker, diag, variable->initializer);
    variable->type = type_error();
}

/* Subobjects configure a Direct3D pipeline. They are checked, and have no place in a module. */
static void check_subobject(Checker *checker, const Variable *variable, const AstExpr *syntax)
{
    Context *ctx = checker->ctx;
    const Record *record = variable->type->record;
    uint32_t count = 0;
    bool is_list = syntax && syntax->kind == AST_LIST;
    for (const AstExpr *item = is_list ? syntax->arguments : NULL; item; item = item->next) {
        Expr *value = check_expr(checker, item);
        const Type *wanted =
            count < record->fields.count ? record->fields.items[count]->type : NULL;
        if (wanted && value->type != wanted)
            convert_implicitly(checker, value, wanted);
        count++;
    }
    if (count != record->fields.count)
        diag_error(ctx, variable->span, DIAG_BAD_INITIALIZER,
                   "a %T needs an initializer list of %u values, found %u", variable->type,
                   record->fields.count, count);
}

/* Static members */

/* `int S::count = 1;`. The variable moves here among the globals; see finish_statics. */
static void define_static_member(Checker *checker, const AstDeclarator *declarator,
                                 const Scope *home, const Type *type)
{
    Context *ctx = checker->ctx;
    const AstName *name = declarator->name;
    const Symbol *symbol = scope_find_own(checker, home, name->name);
    if (!symbol || symbol->kind != SYMBOL_VARIABLE) {
        diag_error(ctx, name->span, DIAG_UNDECLARED, "no static variable named %N in %N",
                   name->name, name->qualifier->name);
        return;
    }
    FOR_EDITOR(index_redeclaration, checker, name->name, name->span, symbol);
    Variable *variable = symbol->variable;
    type = apply_dimensions(checker, type, declarator->dimensions);
    if (type->kind == TYPE_ERROR || variable->type->kind == TYPE_ERROR)
        return;
    bool is_open = type_is_unbounded(type) || type_is_unbounded(variable->type);
    if (is_open ? type->element != variable->type->element : type != variable->type) {
        diag_error(ctx, name->span, DIAG_REDEFINITION, "%N was declared as %T, not %T", name->name,
                   variable->type, type);
        return;
    }
    if (!declarator->initializer)
        return;
    if (variable->initializer || variable->storage != STORAGE_STATIC) {
        report_redefinition(checker, name->name, name->span, variable->span);
        return;
    }
    if (!type_is_unbounded(type))
        variable->type = type;
    initialize_variable(checker, variable, declarator->initializer);

    Global *globals = checker->program->globals.items;
    for (uint32_t i = 1; i < checker->program->globals.count; i++) {
        if (globals[i - 1].variable == variable) {
            globals[i - 1] = globals[i];
            globals[i] = (Global){.variable = variable};
        }
    }
}

/* Declarations */

/* What the declarators of one declaration share. */
typedef struct VariableGroup {
    Site site;
    ModifiedType specifiers;
    const Attribute *attributes;
    bool is_auto;
    bool is_instance;     /* of a variable template, which gets no name in any scope */
    const Type *inferred; /* what `auto` stood for in an earlier declarator, or NULL */
} VariableGroup;

static VariableGroup check_variable_group(Checker *checker, const AstDecl *syntax, Site site)
{
    VariableGroup group = {.site = site, .is_auto = is_auto_type(checker, syntax->type)};
    if (group.is_auto) {
        group.specifiers = (ModifiedType){type_error(), syntax->type->modifiers};
        check_modifier_site(checker, syntax->type, site);
    } else {
        group.specifiers = resolve_specifiers(checker, syntax->type, site);
    }
    if (group.specifiers.modifiers & MODIFIER(CONSTEXPR))
        group.specifiers.modifiers |= MODIFIER(CONST) | (site == ON_GLOBAL ? MODIFIER(STATIC) : 0);
    group.attributes =
        declaration_attributes(checker, syntax, syntax->declarators ? site : ON_STRUCT);
    return group;
}

static void require_same_inference(Context *ctx, VariableGroup *group, const Variable *variable)
{
    if (variable->type->kind == TYPE_ERROR)
        return;
    if (group->inferred && group->inferred != variable->type && ctx->options.hlsl_version > 2021)
        diag_error(ctx, variable->span, DIAG_BAD_TYPE,
                   "'auto' stands for %T earlier in this declaration, but for %T here",
                   group->inferred, variable->type);
    group->inferred = variable->type;
}

static void check_static_member(Checker *checker, const Variable *variable,
                                const AstDeclarator *declarator)
{
    if (checker->function)
        diag_error(checker->ctx, variable->span, DIAG_BAD_DECLARATION,
                   "a struct inside a function cannot have a static variable");
    else if (declarator->initializer && !(variable->modifiers & MODIFIER(CONST)))
        diag_error(checker->ctx, variable->span, DIAG_BAD_INITIALIZER,
                   "%N is not 'const', so its initializer must stand outside the struct",
                   variable->name);
}

/* Whether an array may have no elements: nothing fills it, and no layout depends on it. */
static bool may_be_empty(const VariableGroup *group, const AstDeclarator *declarator)
{
    bool is_private = group->specifiers.modifiers & (MODIFIER(STATIC) | MODIFIER(GROUPSHARED));
    return declarator->dimensions && !declarator->initializer && !group->is_instance &&
           (group->site == ON_LOCAL || (group->site == ON_GLOBAL && is_private));
}

static Variable *check_variable(Checker *checker, VariableGroup *group,
                                const AstDeclarator *declarator)
{
    bool is_emptiable = may_be_empty(group, declarator);
    if (is_emptiable)
        allow_empty_array(checker, declarator);
    Variable *variable = variable_new(checker, declarator, group->specifiers,
                                      group->site == ON_LOCAL ? STORAGE_LOCAL : STORAGE_STATIC);
    if (is_emptiable && declares_empty_array(declarator, variable->type)) {
        declare_empty_array(checker, declarator->name, variable->type,
                            variable->modifiers & MODIFIER(GROUPSHARED) ? STORAGE_GROUPSHARED
                                                                        : STORAGE_STATIC);
        return NULL;
    }
    variable->attributes = group->attributes;
    if (UNLIKELY(declarator->attributes))
        variable->attributes =
            join_attributes(checker, check_attributes(checker, declarator->attributes, group->site),
                            group->attributes);
    if (group->is_auto) {
        infer_variable_type(checker, variable, declarator);
        require_same_inference(checker->ctx, group, variable);
    }
    /* A struct may declare a static member of its own type, whose value comes later. */
    bool is_of_open_struct = group->site == ON_STATIC_MEMBER && !declarator->initializer &&
                             variable->type->kind == TYPE_STRUCT &&
                             variable->type->record->origin->is_being_defined;
    if (!is_of_open_struct)
        variable->type = require_value_type(checker, variable->type, group->site, variable->span);
    if (group->site != ON_LOCAL)
        choose_global_storage(checker, variable);
    else if (variable->modifiers & MODIFIER(STATIC))
        variable->storage = STORAGE_STATIC_LOCAL;
    if (declarator->annotations) {
        Annotations annotations =
            check_annotations(checker, declarator->annotations, variable->type, group->site);
        variable->semantic = annotations.semantic;
        variable->binding = annotations.binding;
        variable->pack_offset = annotations.pack_offset;
    }
    if (declarator->bit_width)
        diag_error(checker->ctx, variable->span, DIAG_BAD_DECLARATION, "%s cannot be a bit-field",
                   site_description(group->site));

    if (variable->type->kind == TYPE_STRUCT && variable->type->record->origin->is_subobject) {
        check_subobject(checker, variable, declarator->initializer);
        scope_declare(checker, SYMBOL_CONSTANT, variable->name, variable->span)->constant =
            expr_constant(checker, type_scalar(SCALAR_UINT), 0, variable->span);
        return NULL;
    }
    /* A variable is in scope in its own initializer, unless that decides its type. */
    bool is_open = type_is_unbounded(variable->type);
    if (is_open)
        initialize_variable(checker, variable, declarator->initializer);
    if (!group->is_instance)
        scope_declare(checker, SYMBOL_VARIABLE, variable->name, variable->span)->variable =
            variable;
    if (group->site == ON_STATIC_MEMBER)
        check_static_member(checker, variable, declarator);
    if (!is_open)
        initialize_variable(checker, variable, declarator->initializer);
    if (UNLIKELY(variable->attributes))
        check_inline_variable(checker, variable);
    if (is_open && variable->storage != STORAGE_RESOURCE && group->site != ON_STATIC_MEMBER)
        require_initializer(checker, variable, "its array has no length");
    if (UNLIKELY(variable->modifiers & MODIFIER(CONSTEXPR)))
        require_constant(checker, variable);
    return variable;
}

static void check_qualified_variable(Checker *checker, const VariableGroup *group,
                                     const AstDeclarator *declarator)
{
    Scope *outer = checker->scope;
    const Scope *home = scope_enter_qualifier(checker, declarator->name);
    if (home)
        define_static_member(checker, declarator, home, group->specifiers.type);
    checker->scope = outer;
}

void check_variables(Checker *checker, const AstDecl *syntax, StmtList *statements)
{
    Site site = statements                              ? ON_LOCAL
                : scope_owner(scope_declaring(checker)) ? ON_STATIC_MEMBER
                                                        : ON_GLOBAL;
    VariableGroup group = check_variable_group(checker, syntax, site);
    for (const AstDeclarator *declarator = syntax->declarators; declarator;
         declarator = declarator->next) {
        if (!declarator->name)
            continue;
        if (declarator->name->qualifier) {
            check_qualified_variable(checker, &group, declarator);
            continue;
        }
        Variable *variable = check_variable(checker, &group, declarator);
        if (variable && statements)
            stmt_append(checker, statements, STMT_DECLARATION, variable->span)->variable = variable;
        else if (variable)
            place_global(checker, variable);
    }
}

Variable *check_variable_instance(Checker *checker, const AstDecl *syntax)
{
    VariableGroup group = check_variable_group(checker, syntax, ON_GLOBAL);
    group.is_instance = true;
    Variable *variable = check_variable(checker, &group, syntax->declarators);
    if (!variable)
        return NULL;
    if (scope_owner(scope_declaring(checker)) && !(variable->modifiers & MODIFIER(STATIC)))
        diag_error(checker->ctx, variable->span, DIAG_BAD_TEMPLATE,
                   "a variable template in a struct must be 'static'");
    place_instance(checker, variable);
    return variable;
}
