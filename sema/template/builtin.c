/* Built-in templates, such as `vector`, as the arguments of other templates. Each stands as an
 * alias template that is made when it is first needed: `template <class T, int N> using V =
 * vector<T, N>`. */
#include "sema/template/dependent.h"

/* How many types, at most one, and then how many integers a built-in template takes. */
typedef struct BuiltinShape {
    uint32_t type_count, value_count;
} BuiltinShape;

static BuiltinShape builtin_shape(BuiltinName builtin)
{
    if (builtin.kind != BUILTIN_OBJECT)
        return (BuiltinShape){1, builtin.kind == BUILTIN_MATRIX ? 2 : 1};
    const ObjectInfo *info = object_info(builtin.which);
    if (info->object_class == CLASS_RAY_QUERY)
        return (BuiltinShape){0, 1};
    return (BuiltinShape){1, info->is_multisampled || info->object_class == CLASS_PATCH};
}

static AstName *made_name(Context *ctx, const char *text)
{
    AstName *name = NEW(ctx, AstName);
    *name = (AstName){.name = name_from(ctx, text), .span = ctx->progress};
    return name;
}

static AstType *made_type(Context *ctx, AstName *name)
{
    AstType *type = NEW(ctx, AstType);
    *type = (AstType){.name = name, .span = name->span, .packs_rows = ctx->options.row_major};
    return type;
}

static AstDecl *made_decl(Context *ctx, AstDeclKind kind, AstName *name, AstType *type)
{
    AstDecl *decl = NEW(ctx, AstDecl);
    *decl = (AstDecl){.kind = kind, .span = name->span, .name = name, .type = type};
    if (type) {
        decl->declarators = NEW(ctx, AstDeclarator);
        decl->declarators->name = name;
    }
    return decl;
}

/* Puts a parameter in front of the alias's others, and passes it on to the built-in template. */
static void prepend_parameter(Context *ctx, AstDecl *alias, const char *text, bool is_value)
{
    AstName *name = made_name(ctx, text);
    AstTemplateArgument *argument = NEW(ctx, AstTemplateArgument);
    AstDecl *parameter;
    if (is_value) {
        parameter = made_decl(ctx, AST_VARIABLES, name, made_type(ctx, made_name(ctx, "int")));
        argument->value = NEW(ctx, AstExpr);
        *argument->value = (AstExpr){.kind = AST_NAME, .span = name->span, .name = name};
    } else {
        parameter = made_decl(ctx, AST_TYPE_PARAMETER, name, NULL);
        argument->type = made_type(ctx, name);
    }
    parameter->next = alias->template_parameters;
    alias->template_parameters = parameter;
    argument->next = alias->type->name->arguments;
    alias->type->name->arguments = argument;
}

static Template *alias_of_builtin(Checker *checker, Name *name)
{
    Context *ctx = checker->ctx;
    AstName *target = made_name(ctx, name->text);
    target->has_arguments = true;
    AstDecl *alias =
        made_decl(ctx, AST_TYPEDEF, made_name(ctx, name->text), made_type(ctx, target));
    BuiltinShape shape = builtin_shape(builtin_name(name));
    for (uint32_t i = 0; i < shape.value_count; i++)
        prepend_parameter(ctx, alias, i ? "Rows" : "Count", true);
    if (shape.type_count)
        prepend_parameter(ctx, alias, "Element", false);

    Template *generic = NEW(ctx, Template);
    generic->name = name;
    generic->declaration = generic->definition =
        (TemplateDecl){.syntax = alias,
                       .parameters = alias->template_parameters,
                       .parameter_count = shape.type_count + shape.value_count,
                       .scope = checker->global_scope};
    return generic;
}

TemplateArgument builtin_as_argument(Checker *checker, Name *name)
{
    Template *generic = map_get(&checker->templates_by_signature, name, 0);
    if (!generic) {
        generic = alias_of_builtin(checker, name);
        map_put(checker->ctx, &checker->templates_by_signature, name, 0, generic);
    }
    return template_as_argument(checker,
                                &(Symbol){.kind = SYMBOL_TYPE_TEMPLATE, .generic = generic});
}

bool names_builtin_template(const AstName *name)
{
    BuiltinName builtin = builtin_type_named(name);
    return builtin.is_template &&
           (builtin.kind == BUILTIN_VECTOR || builtin.kind == BUILTIN_MATRIX ||
            builtin.kind == BUILTIN_OBJECT || builtin.kind == BUILTIN_POINTER);
}

Name *builtin_template_of(Context *ctx, const Type *type)
{
    switch (type->kind) {
    case TYPE_VECTOR: return name_from(ctx, "vector");
    case TYPE_MATRIX: return name_from(ctx, "matrix");
    case TYPE_POINTER: return name_from(ctx, "BufferPointer");
    case TYPE_OBJECT: {
        const ObjectInfo *info = object_info(type->object);
        return info->is_template ? name_from(ctx, info->spelling) : NULL;
    }
    default: return NULL;
    }
}
