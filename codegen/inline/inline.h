/* Lowers inline SPIR-V: the instructions, types, variables and decorations that a program spells
 * with numbers. */
#ifndef HLSLC_CODEGEN_INLINE_INLINE_H
#define HLSLC_CODEGEN_INLINE_INLINE_H

#include "codegen/ir/inline.h"
#include "codegen/lower/lower.h"
#include "sema/spirv_type.h"

/* type.c */

Value lower_spirv_type(Lowering *l, const Type *type);

/* Appends the words of a number as literal operands. */
void append_literal(Lowering *l, Words *operands, Scalar scalar, Bits bits);

/* instruction.c */

/* The call is an EXPR_CALL of a function that is inline SPIR-V. */
Value lower_inline_call(Lowering *l, const Call *call);

/* declaration.c */

/* Declares the capabilities, extensions and execution modes among a declaration's attributes. */
void declare_inline_needs(Lowering *l, const Attribute *attributes);

/* The same, and gives the target, or one of its members, the decorations among them. */
void apply_inline_attributes(Lowering *l, Value target, uint32_t member,
                             const Attribute *attributes);

/* The same for each member of a struct. `layout` is NULL outside buffers. */
void apply_member_attributes(Lowering *l, Value type, const Record *record, const Layout *layout);

/* Declares the needs of a function and of its parameters. */
void declare_function_needs(Lowering *l, const Function *function);

/* Declares what the attributes of globals ask for, whether or not they are used. */
void declare_inline_globals(Lowering *l);

/* Under -fspv-preserve-interface, gives the entry point the built-ins that it does not use. */
void keep_inline_builtins(Lowering *l);

/* The place of a STORAGE_INLINE variable. */
const Place *inline_variable_place(Lowering *l, const Variable *variable);

/* implied.c */

typedef enum Enumeration {
    ENUMERATION_OPCODE,
    ENUMERATION_GLSL_OPCODE,
    ENUMERATION_MODE,
    ENUMERATION_DECORATION,
    ENUMERATION_BUILTIN,
} Enumeration;

/* Declares the capability that `user` needs for having this number, if that is known. */
void declare_implied_capability(Lowering *l, Value user, Enumeration enumeration, uint32_t number);

/* Whether that function ever declares the capability. */
bool capability_is_implied(uint32_t capability);

#endif
