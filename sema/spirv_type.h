/* The types of inline SPIR-V, which a program spells as an opcode and its operands. */
#ifndef HLSLC_SEMA_SPIRV_TYPE_H
#define HLSLC_SEMA_SPIRV_TYPE_H

#include "sema/tree.h"

/* What a TYPE_SPIRV is: one of the templates of SpirvForm, with its arguments as written. */
typedef struct SpirvType {
    SpirvForm form;
    const TemplateArgument *arguments;
    uint32_t argument_count;
    /* The rest repeats the arguments of a SPIRV_SIZED or SPIRV_OPAQUE type. */
    uint32_t opcode, size, alignment;
    const TemplateArgument *operands;
    uint32_t operand_count;
} SpirvType;

static inline bool type_is_spirv_form(const Type *type, SpirvForm form)
{
    return type->kind == TYPE_SPIRV && type->spirv->form == form;
}

/* For a vk::ext_type, the opaque type that it stands for, or NULL if nothing defines it. Any other
 * type stands for itself. */
static inline const Type *spirv_type_defined(const Program *program, const Type *type)
{
    return type_is_spirv_form(type, SPIRV_NUMBERED)
               ? map_get(&program->numbered_spirv_types, type_void(),
                         type->spirv->arguments[0].value)
               : type;
}

/* The value of a vk::integral_constant, alone or in a vk::Literal. NULL for any other type. */
static inline const TemplateArgument *spirv_operand_value(const Type *operand)
{
    if (type_is_spirv_form(operand, SPIRV_LITERAL))
        operand = operand->spirv->arguments[0].type;
    return type_is_spirv_form(operand, SPIRV_CONSTANT) ? &operand->spirv->arguments[1] : NULL;
}

/* Ends the compile if the type holds a cooperative matrix, which only private memory can. */
void refuse_shared_cooperative_matrix(Context *ctx, const Type *type, Span span);

/* Whether a call of it is an instruction or defines a vk::ext_type, so that it needs no body. */
static inline bool function_is_inline_spirv(const Function *function)
{
    return UNLIKELY(function->attributes) &&
           (attribute_find(function->attributes, ATTRIBUTE_EXT_INSTRUCTION) ||
            attribute_find(function->attributes, ATTRIBUTE_EXT_TYPE_DEF));
}

#endif
