/* Builds declarations for the grammar's actions, and enters their names in the parser's scopes. */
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

AstDeclarator *ast_declarator(Parser *p, Span span, AstName *name);
AstDeclarator *ast_add_dimension(Parser *p, AstDeclarator *declarator, AstDimension *dimension);
AstDeclarator *ast_annotate(Parser *p, Span span, AstDeclarator *declarator,
                            AstAnnotation *annotation);
AstDeclarator *ast_bit_field(Parser *p, Span span, AstDeclarator *declarator, AstExpr *width);
AstDeclarator *ast_initialize(AstDeclarator *declarator, AstExpr *value);

/* Keeps attributes that follow a name for the declaration that is being read. */
void ast_hold_attributes(Parser *p, AttributeChain attributes);

AstDecl *ast_decl(Parser *p, AstDeclKind kind, Span span, AstName *name);
OpenVariables ast_variables(Parser *p, AstType *type, AstDeclarator *first);
OpenVariables ast_add_variable(Parser *p, OpenVariables variables, AstDeclarator *next);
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

/* Adds a declaration, which may be NULL, to a file, namespace, buffer or struct. */
DeclChain ast_add_member(Parser *p, DeclChain members, AstDecl *decl);

/* Functions */

AstDecl *ast_function(Parser *p, AstType *type, AstName *name, Span name_span, AstDecl *parameters);
void ast_qualify_method(Parser *p, Span span, AstDecl *function, Modifiers modifiers);
OpenBody ast_open_function(Parser *p, AstDecl *function);
AstDecl *ast_close_function(Parser *p, Span span, OpenBody open, AstStmt *first);

/* Structs, enums, buffers and namespaces */

/* Makes an AST_STRUCT or AST_ENUM. `is_declaration` tells `struct S;` from `struct S s;`. */
AstDecl *ast_tag(Parser *p, AstDeclKind kind, Span span, uint32_t flags, AstName *name,
                 bool is_declaration);
AstType *ast_tag_type(Parser *p, Span span, AstDecl *tag, bool is_declaration);
AstBase *ast_base(Parser *p, AstName *name);
OpenBody ast_open_body(Parser *p, AstDecl *decl);
OpenBody ast_open_struct(Parser *p, AstDecl *record, AstBase *bases);
OpenBody ast_open_namespace(Parser *p, Span span, AstName *name);
AstDecl *ast_close_body(Parser *p, Span span, OpenBody open, AstDecl *members);
AstType *ast_close_struct(Parser *p, Span span, OpenBody open, AstDecl *members);
AstType *ast_close_enum(Parser *p, Span span, AstDecl *tag, AstDeclarator *enumerators);
AstDecl *ast_buffer(Parser *p, uint32_t flags, AstDeclarator *declarator);
AstDecl *ast_using(Parser *p, AstDeclKind kind, Span span, AstName *path);

/* Templates */

AstDecl *ast_type_parameter(Parser *p, Span span, AstName *name, AstType *fallback);
AstDecl *ast_value_parameter(Parser *p, Span span, AstType *type, AstName *name, AstExpr *fallback);
AstDecl *ast_template(Parser *p, Span span, TemplateHead head, AstDecl *decl);

#endif
