/* Checks inline SPIR-V: its types, and the declarations and calls that its attributes change. */
#ifndef HLSLC_SEMA_INLINE_INLINE_H
#define HLSLC_SEMA_INLINE_INLINE_H

#include "sema/decl/decl.h"
#include "sema/spirv_type.h"

/* type.c */

/* `name` is one of the templates in `vk`. Returns the error type after a report. */
const Type *resolve_spirv_type(Checker *checker, const AstName *name, SpirvForm form);

/* Makes a call of a function with vk::ext_type_def define its vk::ext_type. */
void define_numbered_type(Checker *checker, const Expr *call, const Attribute *definition);

/* declaration.c */

/* Notes what an alias asks of each declaration that names it. The key is its Symbol, or the AstDecl
 * of a template. */
void note_alias_attributes(Checker *checker, const void *alias, const Attribute *attributes);

/* `own`, and then the attributes of the alias that `type` names, if it names one. */
const Attribute *with_alias_attributes(Checker *checker, const AstType *type, const Attribute *own);

/* The attributes that stand on a declaration, and those that come with its type. */
static inline const Attribute *declaration_attributes(Checker *checker, const AstDecl *syntax,
                                                      Site site)
{
    const Attribute *own =
        syntax->attributes ? check_attributes(checker, syntax->attributes, site) : NULL;
    return UNLIKELY(checker->alias_attributes.count)
               ? with_alias_attributes(checker, syntax->type, own)
               : own;
}

/* Gives a built-in, or a variable with vk::ext_storage_class, its storage. */
void check_inline_variable(Checker *checker, Variable *variable);

/* Completes an EXPR_CALL of a function that is inline SPIR-V. */
void check_inline_call(Checker *checker, Expr *call);

#endif
