/* Builds declarations for the grammar's actions. */
#ifndef HLSLC_PARSER_BUILD_DECL_H
#define HLSLC_PARSER_BUILD_DECL_H

#include "parser/state.h"

/* Attributes and annotations */

AstAttribute *ast_attribute(Parser *p, Span span, Name *name, const AstExpr *list);
void ast_prepend_attributes(AstAttribute **list, AttributeChain attributes);
AttributeChain ast_join_attributes(AttributeChain first, AttributeChain second);
AstDecl *ast_attributed_decl(Span span, AttributeChain attributes, AstDecl *decl);
AstAnnotation *ast_annotation(Parser *p, AstAnnotationKind kind, Span span, Name *name);
AstAnnotation *ast_pack_offset(Parser *p, Span span, Name *name, Name *component);
AstAnnotation *ast_payload_access(Parser *p, Span span, Name *name, const AstExpr *stages);

/* Sorts the operands of `register(...)`, each a name or an indexed name. NULL after an error. */
AstAnnotation *ast_register(Parser *p, Span span, const AstExpr *operands);

/* Declarators and variables */

/* Takes the name that a declaration declares. Later names are looked for in its qualifier too. */
AstName *ast_declared_name(Parser *p, AstName *name);

AstDeclarator *ast_declarator(Parser *p, Span span, AstName *name);
AstDeclarator *ast_add_dimension(Parser *p, AstDeclarator *declarator, AstDimension *dimension);
AstDeclarator *ast_annotate(Parser *p, Span span, AstDeclarator *declarator,
                            AstAnnotation *annotation);
AstDeclarator *ast_bit_field(Parser *p, Span span, AstDeclarator *declarator, AstExpr *width);
AstDeclarator *ast_initialize(AstDeclarator *declarator, AstExpr *value);

/* Keeps attributes that follow a name for the declaration that is being read. */
void ast_hold_attributes(Parser *p, AttributeChain attributes);

AstDecl *ast_decl(Parser *p, AstDeclKind kind, Span span, AstName *name);
OpenVariables *ast_variables(Parser *p, AstType *type, AstDeclarator *first);
OpenVariables *ast_add_variable(Parser *p, OpenVariables *variables, AstDeclarator *next);
AstDecl *ast_lone_type(Parser *p, Span span, AstType *type);
AstDecl *ast_alias(Parser *p, Span span, AstName *name, AstType *type);
AstDecl *ast_parameter(Parser *p, Span span, AstType *type, AstDeclarator *declarator);
void ast_refuse_typedef(Parser *p, AstType *type);

static inline AstDecl *ast_finish_decl(AstDecl *decl, Span span)
{
    decl->span = span;
    return decl;
}

/* For a declaration that a syntax error cut short. */
AstDecl *ast_broken_decl(AstDecl *decl, Span span);

/* Functions */

AstDecl *ast_function(Parser *p, AstType *type, AstName *name, Span name_span, AstDecl *parameters);
void ast_qualify_method(Parser *p, Span span, AstDecl *function, Modifiers modifiers);
AstDecl *ast_add_body(AstDecl *decl, const Braces *braces);

/* Structs, enums, buffers and namespaces */

/* Makes an AST_STRUCT or AST_ENUM. `is_declaration` tells `struct S;` from `struct S s;`. */
AstDecl *ast_tag(Parser *p, AstDeclKind kind, Span span, uint32_t flags, AstName *name,
                 bool is_declaration);
AstType *ast_tag_type(Parser *p, Span span, AstDecl *tag, bool is_declaration);
AstBase *ast_base(Parser *p, AstName *name);
AstType *ast_close_struct(Parser *p, Span span, AstDecl *record, AstBase *bases,
                          const Braces *braces);
AstDeclarator *ast_enumerator(Parser *p, Name *word, Span span);
AstType *ast_close_enum(Parser *p, Span span, AstDecl *tag, AstDeclarator *enumerators);
AstDecl *ast_buffer(Parser *p, uint32_t flags, AstDeclarator *declarator);
AstDecl *ast_namespace(Parser *p, Span span, AstName *name);

/* Takes a buffer or namespace whose `{` was read last. */
AstDecl *ast_open_group(Parser *p, Span span, AstDecl *group);

/* Templates */

AstDecl *ast_type_parameter(Parser *p, Span span, AstName *name, AstType *fallback);
AstDecl *ast_value_parameter(Parser *p, Span span, AstType *type, AstName *name, AstExpr *fallback);
AstDecl *ast_template_parameter(Parser *p, Span span, AstDecl *parameters, AstName *name,
                                AstType *fallback);
AstDecl *ast_template(Parser *p, Span span, AstDecl *parameters, AstDecl *decl);
AstDecl *ast_instantiation(Span span, AstDecl *decl);

#endif
