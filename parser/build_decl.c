/* Makes the syntax nodes of declarations. */
#include "parser/build_decl.h"

#include "parser/brackets.h"
#include "parser/build_expr.h"
#include "parser/builtin_names.h"
#include "parser/classify.h"
#include "parser/errors.h"
#include "parser/grammar.h"
#include "parser/lookahead.h"
#include "parser/names.h"
#include "parser/words.h"

/* Attributes and annotations */

AstAttribute *ast_attribute(Parser *p, Span span, Name *name, const AstExpr *list)
{
    AstAttribute *attribute = POOL_NEW(p->ctx, &p->nodes, AstAttribute);
    attribute->name = name;
    attribute->arguments = list ? list->arguments : NULL;
    attribute->span = span;
    return attribute;
}

void ast_prepend_attributes(AstAttribute **list, AttributeChain attributes)
{
    if (attributes) {
        attributes->last->next = *list;
        *list = attributes->first;
    }
}

AstDecl *ast_attributed_decl(Span span, AttributeChain attributes, AstDecl *decl)
{
    if (decl) {
        ast_prepend_attributes(&decl->attributes, attributes);
        decl->span = span;
    }
    return decl;
}

AttributeChain ast_join_attributes(AttributeChain first, AttributeChain second)
{
    if (!second)
        return first;
    ast_prepend_attributes(&second->first, first);
    return second;
}

void ast_hold_attributes(Parser *p, AttributeChain attributes)
{
    ast_prepend_attributes(&p->input->held_attributes, attributes);
}

AstAnnotation *ast_annotation(Parser *p, AstAnnotationKind kind, Span span, Name *name)
{
    AstAnnotation *annotation = POOL_NEW(p->ctx, &p->nodes, AstAnnotation);
    annotation->kind = kind;
    annotation->span = span;
    annotation->name = name;
    return annotation;
}

AstAnnotation *ast_pack_offset(Parser *p, Span span, Name *name, Name *component)
{
    AstAnnotation *annotation = ast_annotation(p, AST_PACK_OFFSET, span, name);
    annotation->component = component;
    return annotation;
}

AstAnnotation *ast_payload_access(Parser *p, Span span, Name *name, const AstExpr *stages)
{
    AstAnnotation *annotation = ast_annotation(p, AST_PAYLOAD_ACCESS, span, name);
    annotation->index = stages->arguments;
    return annotation;
}

static Name *register_operand_name(const AstExpr *operand)
{
    return (operand->kind == AST_INDEX ? operand->left : operand)->name->name;
}

static bool is_register_space(const AstExpr *operand)
{
    return operand->kind == AST_NAME && strncmp(operand->name->name->text, "space", 5) == 0;
}

/* Such as `ps` or `vs_5_0`; a register has a digit in second place. */
static bool is_register_profile(const AstExpr *operand)
{
    if (!operand->next || operand->kind != AST_NAME || is_register_space(operand->next))
        return false;
    char second = operand->name->name->text[1];
    return second < '0' || second > '9';
}

AstAnnotation *ast_register(Parser *p, Span span, const AstExpr *operands)
{
    AstAnnotation *annotation = ast_annotation(p, AST_REGISTER, span, NULL);
    if (is_register_profile(operands)) {
        annotation->profile = register_operand_name(operands);
        operands = operands->next;
    }
    if (!is_register_space(operands)) {
        annotation->name = register_operand_name(operands);
        annotation->index = operands->kind == AST_INDEX ? operands->right : NULL;
        operands = operands->next;
    }
    if (operands && is_register_space(operands)) {
        annotation->space = register_operand_name(operands);
        operands = operands->next;
    }
    if (!operands)
        return annotation;
    parser_error(p, operands->span, "expected %s, found %N",
                 annotation->space ? "')'" : "a register space such as 'space1'",
                 register_operand_name(operands));
    return NULL;
}

/* Declarators and variables */

AstName *ast_declared_name(Parser *p, AstName *name)
{
    if (UNLIKELY(name->qualifier) && !name->qualifier->is_unresolved)
        p->input->declared_in = name->qualifier;
    return name;
}

AstDeclarator *ast_declarator(Parser *p, Span span, AstName *name)
{
    AstDeclarator *declarator = POOL_NEW(p->ctx, &p->nodes, AstDeclarator);
    declarator->name = name;
    declarator->span = span;
    return declarator;
}

static void limit_declarator_parts(Parser *p, uint32_t count)
{
    if (count >= LIMIT_NESTING)
        diag_fatal(p->ctx, p->input->token.span, DIAG_LIMIT,
                   "a name has more than %d dimensions or annotations", LIMIT_NESTING);
}

AstDeclarator *ast_add_dimension(Parser *p, AstDeclarator *declarator, AstDimension *dimension)
{
    AstDimension **link = &declarator->dimensions;
    for (uint32_t count = 1; *link; link = &(*link)->next)
        limit_declarator_parts(p, count++);
    *link = dimension;
    declarator->span.end = dimension->span.end;
    if (declarator->annotations)
        parser_error(p, dimension->span, "the size of an array goes before the ':'");
    return declarator;
}

AstDeclarator *ast_annotate(Parser *p, Span span, AstDeclarator *declarator,
                            AstAnnotation *annotation)
{
    AstAnnotation **link = &declarator->annotations;
    for (uint32_t count = 1; *link; link = &(*link)->next)
        limit_declarator_parts(p, count++);
    *link = annotation;
    declarator->span.end = span.end;
    return declarator;
}

AstDeclarator *ast_bit_field(Parser *p, Span span, AstDeclarator *declarator, AstExpr *width)
{
    declarator->span = span;
    if (width->kind == AST_EXPR_ERROR)
        return declarator;
    if (p->input->place != PLACE_STRUCT || bracket_kind_at(p, 0) == BRACKET_PAREN)
        parser_error(p, width->span, "expected a semantic, 'register' or 'packoffset' after ':'");
    else if (p->ctx->options.hlsl_version < 2021)
        parser_error(p, width->span, "bit-fields need -HV 2021");
    else
        declarator->bit_width = width;
    return declarator;
}

AstDeclarator *ast_initialize(AstDeclarator *declarator, AstExpr *value)
{
    declarator->initializer = value;
    declarator->span.end = value->span.end;
    return declarator;
}

AstDecl *ast_decl(Parser *p, AstDeclKind kind, Span span, AstName *name)
{
    AstDecl *decl = pool_take(p->ctx, &p->nodes, sizeof *decl);
    *decl = (AstDecl){.kind = kind, .span = span, .name = name};
    return decl;
}

static AstDecl *ast_typed_decl(Parser *p, AstDeclKind kind, AstType *type, AstDeclarator *first)
{
    AstDecl *decl = ast_decl(p, kind, span_join(type->span, first->span), NULL);
    decl->type = type;
    decl->declarators = first;
    decl->attributes = p->input->held_attributes;
    p->input->held_attributes = NULL;
    return decl;
}

/* Most built-in type names can be hidden, but those that C++ has are keywords. */
static void refuse_type_keyword(Parser *p, const AstName *name)
{
    if (!name || word_class(name->name) != WORD_CLASS_TYPE)
        return;
    BuiltinName builtin = builtin_name(name->name);
    bool is_scalar = builtin.kind == BUILTIN_NUMERIC && !builtin.columns;
    if (builtin.kind == BUILTIN_VOID || builtin.kind == BUILTIN_AUTO ||
        (is_scalar && (builtin.which == WORD_BOOL || builtin.which == WORD_INT ||
                       builtin.which == WORD_FLOAT || builtin.which == WORD_DOUBLE)))
        parser_error(p, name->span, "expected a name, found the type %N", name->name);
}

static void declare_declarator(Parser *p, const AstDecl *decl, const AstName *name)
{
    refuse_type_keyword(p, name);
    note_declared_name(p, name, decl->kind == AST_TYPEDEF ? NAME_TYPE : NAME_VALUE);
}

OpenVariables *ast_variables(Parser *p, AstType *type, AstDeclarator *first)
{
    AstDeclKind kind = type->modifiers & TYPEDEF_MODIFIER ? AST_TYPEDEF : AST_VARIABLES;
    type->modifiers &= ~TYPEDEF_MODIFIER;
    if (kind == AST_TYPEDEF && p->input->place == PLACE_STRUCT)
        diag_error(p->ctx, type->span, DIAG_BAD_DECLARATION,
                   "a struct cannot hold a typedef; write 'using Name = Type;'");
    AstDecl *decl = ast_typed_decl(p, kind, type, first);
    declare_declarator(p, decl, first->name);
    OpenVariables *variables = pool_take(p->ctx, &p->nodes, sizeof *variables);
    *variables = (OpenVariables){decl, first};
    return variables;
}

OpenVariables *ast_add_variable(Parser *p, OpenVariables *variables, AstDeclarator *next)
{
    /* Those before the declaration are attached last, so any by now stood after its first name. */
    if (variables->decl->attributes) {
        variables->last->attributes = variables->decl->attributes;
        variables->decl->attributes = NULL;
    }
    next->attributes = p->input->held_attributes;
    p->input->held_attributes = NULL;
    variables->last->next = next;
    variables->last = next;
    declare_declarator(p, variables->decl, next->name);
    return variables;
}

void ast_refuse_typedef(Parser *p, AstType *type)
{
    if (type->modifiers & TYPEDEF_MODIFIER)
        parser_error(p, type->span, "'typedef' is not allowed here");
    type->modifiers &= ~TYPEDEF_MODIFIER;
}

AstDecl *ast_lone_type(Parser *p, Span span, AstType *type)
{
    type->modifiers &= ~TYPEDEF_MODIFIER;
    AstDecl *decl = ast_decl(p, AST_VARIABLES, span, NULL);
    decl->type = type;
    return decl;
}

AstDecl *ast_alias(Parser *p, Span span, AstName *name, AstType *type)
{
    AstDecl *decl = ast_typed_decl(p, AST_TYPEDEF, type, ast_declarator(p, name->span, name));
    declare_declarator(p, decl, name);
    return ast_finish_decl(decl, span);
}

AstDecl *ast_parameter(Parser *p, Span span, AstType *type, AstDeclarator *declarator)
{
    ast_refuse_typedef(p, type);
    refuse_type_keyword(p, declarator->name);
    return ast_finish_decl(ast_typed_decl(p, AST_VARIABLES, type, declarator), span);
}

AstDecl *ast_broken_decl(AstDecl *decl, Span span)
{
    decl->flags |= AST_HAS_ERRORS;
    return ast_finish_decl(decl, span);
}

/* Functions */

static bool is_void_parameter_list(const AstDecl *first)
{
    if (!first || first->next || first->declarators->name || first->declarators->dimensions)
        return false;
    const AstName *type = first->type->name;
    return type && builtin_name(type->name).kind == BUILTIN_VOID;
}

AstDecl *ast_function(Parser *p, AstType *type, AstName *name, Span name_span, AstDecl *parameters)
{
    ast_refuse_typedef(p, type);
    AstDecl *function = ast_typed_decl(p, AST_FUNCTION, type, ast_declarator(p, name_span, name));
    function->parameters = is_void_parameter_list(parameters) ? NULL : parameters;
    refuse_type_keyword(p, name);
    return function;
}

void ast_qualify_method(Parser *p, Span span, AstDecl *function, Modifiers modifiers)
{
    if (modifiers == MODIFIER(CONST))
        function->flags |= AST_IS_CONST_METHOD;
    else
        parser_error(p, span, "of the modifiers, only 'const' may follow the parameters");
}

AstDecl *ast_add_body(AstDecl *decl, const Braces *braces)
{
    decl->flags |= AST_HAS_BODY;
    decl->braces = braces;
    decl->span.end = braces_span(braces).end;
    return decl;
}

/* Structs, enums, buffers and namespaces */

AstDecl *ast_tag(Parser *p, AstDeclKind kind, Span span, uint32_t flags, AstName *name,
                 bool is_declaration)
{
    AstDecl *tag = ast_decl(p, kind, span, name);
    tag->flags = flags;
    if (kind == AST_ENUM && p->ctx->options.hlsl_version < 2017)
        parser_error(p, span, "enums need -HV 2017 or later");
    if (is_declaration) {
        refuse_type_keyword(p, name);
        note_declared_name(p, name, NAME_TYPE);
    }
    return tag;
}

AstType *ast_tag_type(Parser *p, Span span, AstDecl *tag, bool is_declaration)
{
    if (!tag->name && !(tag->flags & AST_HAS_BODY)) {
        parser_error(p, span, "expected a name or '{' after 'enum'");
        is_declaration = false;
    }
    AstType *type = ast_type(p, span, is_declaration ? NULL : tag->name);
    if (is_declaration)
        type->definition = ast_finish_decl(tag, span);
    type->follows_struct = !is_declaration && tag->kind == AST_STRUCT;
    if (type->follows_struct && tag->name &&
        name_meaning(p, tag->name->name).kind == NAME_UNDECLARED)
        note_declared_name(p, tag->name, NAME_TYPE);
    return type;
}

AstBase *ast_base(Parser *p, AstName *name)
{
    AstBase *base = POOL_NEW(p->ctx, &p->nodes, AstBase);
    base->name = name;
    return base;
}

static AstType *close_tag_definition(Parser *p, Span span, AstDecl *tag)
{
    if (p->input->symbol == TERM_RIGHT_BRACE && ahead_is_next_declaration(p))
        supply_semicolon(p);
    return ast_tag_type(p, span, tag, true);
}

AstType *ast_close_struct(Parser *p, Span span, AstDecl *record, AstBase *bases,
                          const Braces *braces)
{
    record->bases = bases;
    return close_tag_definition(p, span, ast_add_body(record, braces));
}

AstDeclarator *ast_enumerator(Parser *p, Name *word, Span span)
{
    AstName *name = ast_name(p, word, span);
    note_declared_name(p, name, NAME_VALUE);
    return ast_declarator(p, span, name);
}

AstType *ast_close_enum(Parser *p, Span span, AstDecl *tag, AstDeclarator *enumerators)
{
    tag->flags |= AST_HAS_BODY;
    tag->declarators = enumerators;
    for (; enumerators && !(tag->flags & AST_IS_SCOPED); enumerators = enumerators->next)
        refuse_type_keyword(p, enumerators->name);
    return close_tag_definition(p, span, tag);
}

AstDecl *ast_buffer(Parser *p, uint32_t flags, AstDeclarator *declarator)
{
    if (p->input->place == PLACE_STRUCT)
        parser_error(p, declarator->span, "a constant buffer cannot be a member of a struct");
    AstDecl *buffer = ast_decl(p, AST_BUFFER, declarator->span, NULL);
    buffer->flags = flags;
    buffer->declarators = declarator;
    return buffer;
}

AstDecl *ast_namespace(Parser *p, Span span, AstName *name)
{
    if (name->qualifier || name->is_global || name->has_arguments) {
        parser_error(p, name->span, "a namespace has a plain name; open nested ones one by one");
        name = ast_name(p, name->name, name->span);
    }
    return ast_decl(p, AST_NAMESPACE, span, name);
}

AstDecl *ast_open_group(Parser *p, Span span, AstDecl *group)
{
    group->span = span;
    if (p->input->place != PLACE_FILE)
        return ast_add_body(group, parser_skip_braces(p)); /* it is misplaced, and gets reported */
    p->brackets.count--;
    return group;
}

/* Templates */

AstDecl *ast_type_parameter(Parser *p, Span span, AstName *name, AstType *fallback)
{
    note_template_parameter(p, name, (NameMeaning){NAME_TYPE, false});
    AstDecl *parameter = ast_decl(p, AST_TYPE_PARAMETER, span, name);
    parameter->type = fallback;
    return parameter;
}

AstDecl *ast_value_parameter(Parser *p, Span span, AstType *type, AstName *name, AstExpr *fallback)
{
    note_template_parameter(p, name, (NameMeaning){NAME_VALUE, false});
    AstDeclarator *declarator = ast_declarator(p, name ? name->span : span, name);
    declarator->initializer = fallback;
    return ast_parameter(p, span, type, declarator);
}

AstDecl *ast_template_parameter(Parser *p, Span span, AstDecl *parameters, AstName *name,
                                AstType *fallback)
{
    /* The names of its own parameters end here. */
    for (const AstDecl *own = parameters; own; own = own->next)
        p->pending_names.count -= own->name || (own->declarators && own->declarators->name);
    note_template_parameter(p, name, (NameMeaning){NAME_TYPE, true});
    AstDecl *parameter = ast_decl(p, AST_TEMPLATE_PARAMETER, span, name);
    parameter->template_parameters = parameters;
    parameter->type = fallback;
    return parameter;
}

/* The part of a declaration that `template` applies to. */
static AstDecl *template_subject(AstDecl *decl)
{
    return decl->kind == AST_VARIABLES && decl->type->definition ? decl->type->definition : decl;
}

AstDecl *ast_instantiation(Span span, AstDecl *decl)
{
    template_subject(decl)->flags |= AST_IS_INSTANTIATION;
    return ast_finish_decl(decl, span);
}

AstDecl *ast_template(Parser *p, Span span, AstDecl *parameters, AstDecl *decl)
{
    AstDecl *subject = template_subject(decl);
    if (subject->kind != AST_STRUCT && subject->kind != AST_FUNCTION &&
        subject->kind != AST_TYPEDEF && subject->kind != AST_VARIABLES) {
        parser_error(p, decl->span, "only a function, struct, alias or variable can be a template");
        return decl;
    }
    if (subject->flags & AST_IS_TEMPLATE)
        subject->outer_template_parameters = parameters;
    else
        subject->template_parameters = parameters;
    subject->flags |= AST_IS_TEMPLATE;
    return ast_finish_decl(decl, span);
}
