/* Compares the syntax of templates without instantiating them. */
#include "sema/decl/template.h"

int32_t template_parameter_index(const AstDecl *parameters, const AstName *name)
{
    if (!name || name->qualifier || name->is_global)
        return -1;
    for (int32_t index = 0; parameters; parameters = parameters->next, index++) {
        const AstName *declared = declared_name(parameters);
        if (declared && declared->name == name->name)
            return index;
    }
    return -1;
}

/* Sameness */

/* The parameters of the two templates being compared. Parameters are the same if their places
 * are, so syntax depends on a template's parameters if it differs from itself without them. */
typedef struct PatternPair {
    Context *ctx;
    const AstDecl *left, *right;
} PatternPair;

static bool same_type_syntax(const PatternPair *pair, const AstType *a, const AstType *b);
static bool same_expr_syntax(const PatternPair *pair, const AstExpr *a, const AstExpr *b);

static bool same_argument_syntax(const PatternPair *pair, const AstTemplateArgument *a,
                                 const AstTemplateArgument *b)
{
    for (; a && b; a = a->next, b = b->next) {
        if (!same_type_syntax(pair, a->type, b->type) ||
            !same_expr_syntax(pair, a->value, b->value))
            return false;
    }
    return !a && !b;
}

static bool same_name_syntax(const PatternPair *pair, const AstName *a, const AstName *b)
{
    for (; a && b; a = a->qualifier, b = b->qualifier) {
        int32_t index = template_parameter_index(pair->left, a);
        if (index != template_parameter_index(pair->right, b) ||
            (index < 0 && a->name != b->name) ||
            !same_argument_syntax(pair, a->arguments, b->arguments))
            return false;
    }
    return !a && !b;
}

static bool same_dimension_syntax(const PatternPair *pair, const AstDimension *a,
                                  const AstDimension *b)
{
    for (; a && b && same_expr_syntax(pair, a->length, b->length); a = a->next)
        b = b->next;
    return !a && !b;
}

static bool same_type_syntax(const PatternPair *pair, const AstType *a, const AstType *b)
{
    if (!a || !b)
        return a == b;
    context_check_stack(pair->ctx, a->span);
    return !((a->modifiers ^ b->modifiers) & (MODIFIER(UNSIGNED) | MODIFIER(OUT))) &&
           same_name_syntax(pair, a->name, b->name) &&
           same_dimension_syntax(pair, a->dimensions, b->dimensions);
}

static bool same_expr_list_syntax(const PatternPair *pair, const AstExpr *a, const AstExpr *b)
{
    for (; a && b && same_expr_syntax(pair, a, b); a = a->next)
        b = b->next;
    return !a && !b;
}

static bool same_expr_syntax(const PatternPair *pair, const AstExpr *a, const AstExpr *b)
{
    if (!a || !b)
        return a == b;
    context_check_stack(pair->ctx, a->span);
    if (a->kind != b->kind || a->op != b->op)
        return false;
    switch ((AstExprKind)a->kind) {
    case AST_EXPR_ERROR:
    case AST_THIS:
    case AST_STRING: return true;
    case AST_NUMBER: return a->number.integer == b->number.integer;
    case AST_BOOL: return a->truth == b->truth;
    case AST_NAME: return same_name_syntax(pair, a->name, b->name);
    case AST_MEMBER:
        return same_expr_syntax(pair, a->left, b->left) &&
               same_name_syntax(pair, a->member, b->member);
    case AST_CONDITIONAL:
        return same_expr_syntax(pair, a->left, b->left) &&
               same_expr_syntax(pair, a->right, b->right) &&
               same_expr_syntax(pair, a->otherwise, b->otherwise);
    default:
        return same_expr_syntax(pair, a->left, b->left) &&
               same_expr_list_syntax(pair, a->arguments, b->arguments) &&
               same_type_syntax(pair, a->type, b->type);
    }
}

bool name_is_dependent(Checker *checker, const AstDecl *parameters, const AstName *name)
{
    return !same_name_syntax(&(PatternPair){checker->ctx, parameters, NULL}, name, name);
}

static const AstDimension *declarator_dimensions(const AstDecl *syntax)
{
    return syntax->declarators ? syntax->declarators->dimensions : NULL;
}

/* Of function parameters or of template parameters. */
static bool same_parameter_syntax(const PatternPair *pair, const AstDecl *a, const AstDecl *b)
{
    for (; a && b && a->kind == b->kind; a = a->next, b = b->next) {
        if (a->kind != AST_TYPE_PARAMETER &&
            (!same_type_syntax(pair, a->type, b->type) ||
             !same_dimension_syntax(pair, declarator_dimensions(a), declarator_dimensions(b))))
            return false;
    }
    return !a && !b;
}

bool same_function_template(Checker *checker, const TemplateText *a, const TemplateText *b)
{
    PatternPair pair = {checker->ctx, a->parameters, b->parameters};
    return !((a->syntax->flags ^ b->syntax->flags) & AST_IS_CONST_METHOD) &&
           same_parameter_syntax(&pair, a->parameters, b->parameters) &&
           same_parameter_syntax(&pair, a->syntax->members, b->syntax->members) &&
           same_type_syntax(&pair, a->syntax->type, b->syntax->type);
}

static bool argument_is_const(const AstTemplateArgument *argument)
{
    return argument->type && argument->type->modifiers & MODIFIER(CONST);
}

bool same_argument_patterns(Checker *checker, const TemplateText *a, const AstName *a_name,
                            const TemplateText *b, const AstName *b_name)
{
    const AstTemplateArgument *left = a_name->arguments;
    for (const AstTemplateArgument *right = b_name->arguments; left && right; right = right->next) {
        if (argument_is_const(left) != argument_is_const(right))
            return false;
        left = left->next;
    }
    return same_argument_syntax(&(PatternPair){checker->ctx, a->parameters, b->parameters},
                                a_name->arguments, b_name->arguments);
}

/* Partial ordering */

/* A type, with the dimensions that are left to match, or a value. */
typedef struct PatternPart {
    const AstType *type;
    const AstDimension *dimensions;
    const AstExpr *value;
} PatternPart;

/* Asks whether `general` fits whatever `special` does. Both are known to fit one use, so the parts
 * that depend on no parameter agree. */
typedef struct Covering {
    Context *ctx;
    const AstDecl *general, *special; /* template parameters */
    PatternPart *bound;               /* what each of general's stands for */
} Covering;

static PatternPart argument_part(const AstTemplateArgument *argument)
{
    return (PatternPart){argument->type, argument->type ? argument->type->dimensions : NULL,
                         argument->value};
}

static bool same_part(const PatternPair *pair, PatternPart a, PatternPart b)
{
    return same_expr_syntax(pair, a.value, b.value) &&
           same_dimension_syntax(pair, a.dimensions, b.dimensions) &&
           same_name_syntax(pair, a.type ? a.type->name : NULL, b.type ? b.type->name : NULL);
}

static bool part_is_dependent(Context *ctx, const AstDecl *parameters, PatternPart part)
{
    return !same_part(&(PatternPair){ctx, parameters, NULL}, part, part);
}

static const AstName *part_name(PatternPart part)
{
    if (part.type)
        return part.type->name;
    return part.value && part.value->kind == AST_NAME ? part.value->name : NULL;
}

static bool bind_pattern_parameter(Covering *covering, int32_t index, PatternPart special)
{
    PatternPart *bound = &covering->bound[index];
    if (!bound->type && !bound->value) {
        *bound = special;
        return true;
    }
    if (!part_is_dependent(covering->ctx, covering->special, *bound))
        return !part_is_dependent(covering->ctx, covering->special, special);
    return same_part(&(PatternPair){covering->ctx, covering->special, covering->special}, *bound,
                     special);
}

static bool part_covers(Covering *covering, PatternPart general, PatternPart special);

static bool arguments_cover(Covering *covering, const AstTemplateArgument *general,
                            const AstTemplateArgument *special)
{
    for (; general && special; general = general->next, special = special->next) {
        if (argument_is_const(general) && !argument_is_const(special))
            return false;
        if (!part_covers(covering, argument_part(general), argument_part(special)))
            return false;
    }
    return true;
}

static bool part_covers(Covering *covering, PatternPart general, PatternPart special)
{
    Context *ctx = covering->ctx;
    context_check_stack(ctx, ctx->progress);
    for (; general.dimensions && special.dimensions;
         special.dimensions = special.dimensions->next) {
        if (!part_covers(covering, (PatternPart){.value = general.dimensions->length},
                         (PatternPart){.value = special.dimensions->length}))
            return false;
        general.dimensions = general.dimensions->next;
    }
    const AstName *name = part_name(general);
    int32_t index = template_parameter_index(covering->general, name);
    if (index >= 0 && !general.dimensions)
        return bind_pattern_parameter(covering, index, special);
    if (!part_is_dependent(ctx, covering->special, special))
        return true;
    if (general.dimensions || !part_is_dependent(ctx, covering->general, general))
        return false;
    bool is_deducible = general.type && name &&
                        same_name_syntax(&(PatternPair){ctx, covering->general, NULL},
                                         name->qualifier, name->qualifier);
    if (!is_deducible)
        return true;
    const AstName *other = part_name(special);
    return other && other->name == name->name &&
           arguments_cover(covering, name->arguments, other->arguments);
}

static bool template_covers(Checker *checker, const TemplateText *general,
                            const TemplateText *special)
{
    Context *ctx = checker->ctx;
    Covering covering = {ctx, general->parameters, special->parameters,
                         NEW_ARRAY(ctx, PatternPart, general->parameter_count)};
    if (general->syntax->kind != AST_FUNCTION)
        return arguments_cover(&covering, declared_name(general->syntax)->arguments,
                               declared_name(special->syntax)->arguments);
    const AstDecl *a = general->syntax->members;
    const AstDecl *b = special->syntax->members;
    for (; a && b; a = a->next, b = b->next) {
        if (!part_covers(&covering, (PatternPart){a->type, declarator_dimensions(a), NULL},
                         (PatternPart){b->type, declarator_dimensions(b), NULL}))
            return false;
    }
    return true;
}

bool template_is_narrower(Checker *checker, const TemplateText *a, const TemplateText *b)
{
    return template_covers(checker, b, a) && !template_covers(checker, a, b);
}
