/* Declarations of variables, and their initializers. */
#include "sema/decl/decl.h"
#include "sema/expr/expr.h"
#include "sema/index.h"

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
        Expr *value = check_initializer(checker, syntax, &type);
        variable->type = type_is_unbounded(type) ? type_error() : type;
        variable->initializer = value;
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
} VariableGroup;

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

static Variable *check_variable(Checker *checker, const VariableGroup *group,
                                const AstDeclarator *declarator)
{
    Variable *variable = variable_new(checker, declarator, group->specifiers,
                                      group->site == ON_LOCAL ? STORAGE_LOCAL : STORAGE_STATIC);
    variable->attributes = group->attributes;
    if (group->is_auto)
        infer_variable_type(checker, variable, declarator);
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
    scope_declare(checker, SYMBOL_VARIABLE, variable->name, variable->span)->variable = variable;
    if (group->site == ON_STATIC_MEMBER)
        check_static_member(checker, variable, declarator);
    if (!is_open)
        initialize_variable(checker, variable, declarator->initializer);
    else if (variable->storage != STORAGE_RESOURCE && group->site != ON_STATIC_MEMBER)
        require_initializer(checker, variable, "its array has no length");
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
    VariableGroup group = {.site = statements                              ? ON_LOCAL
                                   : scope_owner(scope_declaring(checker)) ? ON_STATIC_MEMBER
                                                                           : ON_GLOBAL};
    group.is_auto = is_auto_type(checker, syntax->type);
    if (group.is_auto) {
        group.specifiers = (ModifiedType){type_error(), syntax->type->modifiers};
        check_modifier_site(checker, syntax->type, group.site);
    } else {
        group.specifiers = resolve_specifiers(checker, syntax->type, group.site);
    }
    if (syntax->attributes)
        group.attributes = check_attributes(checker, syntax->attributes,
                                            syntax->declarators ? group.site : ON_STRUCT);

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
    ModifiedType specifiers = resolve_specifiers(checker, syntax->type, ON_GLOBAL);
    Variable *variable = variable_new(checker, syntax->declarators, specifiers, STORAGE_STATIC);
    variable->qualified_name = scope_qualify(checker, checker->scope, variable->name);
    variable->type = require_value_type(checker, variable->type, ON_STATIC_MEMBER, variable->span);
    if (!(variable->modifiers & MODIFIER(STATIC)))
        diag_error(checker->ctx, variable->span, DIAG_NOT_SUPPORTED,
                   "a variable template that is not 'static' is not supported");
    initialize_variable(checker, variable, syntax->declarators->initializer);
    place_global(checker, variable);
    return variable;
}
