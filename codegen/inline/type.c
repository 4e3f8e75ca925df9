/* Lowers the types of inline SPIR-V. One that HLSL has too becomes the same node, as a module may
 * not declare it twice. */
#include "codegen/inline/inline.h"
#include "codegen/resources/resources.h"

/* The operands of the types that the rest of codegen looks into: `t` is a type, `l` a literal and
 * `c` a constant. */
static const char core_type_operands[][8] = {
    [SpvOpTypeInt - SpvOpTypeVoid] = "ll",        [SpvOpTypeFloat - SpvOpTypeVoid] = "l",
    [SpvOpTypeVector - SpvOpTypeVoid] = "tl",     [SpvOpTypeMatrix - SpvOpTypeVoid] = "tl",
    [SpvOpTypeImage - SpvOpTypeVoid] = "tllllll", [SpvOpTypeSampledImage - SpvOpTypeVoid] = "t",
    [SpvOpTypeArray - SpvOpTypeVoid] = "tc",      [SpvOpTypeRuntimeArray - SpvOpTypeVoid] = "t",
    [SpvOpTypePointer - SpvOpTypeVoid] = "lt",
};

void append_literal(Lowering *l, Words *operands, Scalar scalar, Bits bits)
{
    ARRAY_PUSH(l->ctx, operands, ir_literal(l->ir, (uint32_t)bits));
    if (scalar_width(scalar) == 64)
        ARRAY_PUSH(l->ctx, operands, ir_literal(l->ir, (uint32_t)(bits >> 32)));
}

static NORETURN void refuse_spirv_type(Lowering *l, const Type *type, const char *why)
{
    diag_fatal(l->ctx, l->ctx->progress, DIAG_BAD_TYPE, "%T is no SPIR-V type: %s", type, why);
}

static Value operand_type_of(Lowering *l, const Type *type)
{
    if (!type->has_object)
        return lower_type(l, type);
    if (type->kind == TYPE_OBJECT)
        return resource_ir_type(l, type);
    if (type->kind != TYPE_ARRAY)
        refuse_spirv_type(l, type, "it holds a resource");
    Value element = operand_type_of(l, type->element);
    return ir_array_type(l->ir, element, type->length ? ir_uint(l->ir, type->length) : 0, 0);
}

/* Returns the operand's letter, as in core_type_operands. */
static char append_type_operand(Lowering *l, Words *operands, const Type *operand)
{
    const TemplateArgument *number = spirv_operand_value(operand);
    bool is_literal = type_is_spirv_form(operand, SPIRV_LITERAL);
    if (is_literal && !number)
        diag_fatal(l->ctx, l->ctx->progress, DIAG_BAD_TYPE,
                   "the argument of %T must be a 'vk::integral_constant'", operand);
    if (is_literal) {
        append_literal(l, operands, number->type->scalar, number->value);
        return 'l';
    }
    Value id = number ? ir_constant(l->ir, number->type->scalar, number->value)
                      : operand_type_of(l, operand);
    ARRAY_PUSH(l->ctx, operands, id);
    return number ? 'c' : 't';
}

static bool is_hlsl_width(uint32_t width)
{
    return width == 16 || width == 32 || width == 64;
}

/* `operands` are as core_type_operands asks. */
static Value lower_core_type(Ir *ir, SpvOp op, const uint32_t *operands, uint32_t count)
{
    uint32_t first = count && ir_is_literal(operands[0]) ? ir_literal_value(operands[0]) : 0;
    uint32_t second = count > 1 && ir_is_literal(operands[1]) ? ir_literal_value(operands[1]) : 0;
    if (op == SpvOpTypeBool)
        return ir_numeric_type(ir, SCALAR_BOOL, 1);
    if (op == SpvOpTypeInt && is_hlsl_width(first))
        return ir_numeric_type(ir, integer_of_width(first, second), 1);
    if (op == SpvOpTypeFloat && is_hlsl_width(first))
        return ir_numeric_type(ir,
                               first == 16   ? SCALAR_FLOAT16
                               : first == 32 ? SCALAR_FLOAT
                                             : SCALAR_DOUBLE,
                               1);
    if (op == SpvOpTypeVector && ir_node(ir, operands[0])->lanes == 1 && second >= 2 && second <= 4)
        return ir_numeric_type(ir, ir_node(ir, operands[0])->scalar, second);
    if (op == SpvOpTypeArray || op == SpvOpTypeRuntimeArray)
        return ir_array_type(ir, operands[0], count > 1 ? operands[1] : 0, 0);
    if (op == SpvOpTypePointer)
        return ir_pointer_type(ir, (SpvStorageClass)first, operands[1]);
    Value type = ir_global(ir, op, 0, operands, count);
    if (op == SpvOpTypeInt && first == 8)
        ir_declare_capability(ir, type, SpvCapabilityInt8);
    return type;
}

static void check_core_operands(Lowering *l, const Type *type, SpvOp op, const Text *letters,
                                Words operands)
{
    const char *wanted = core_type_operands[op - SpvOpTypeVoid];
    bool fits = op == SpvOpTypeStruct || letters->count == strlen(wanted);
    fits &= operands.count == letters->count;
    for (uint32_t i = 0; fits && i < letters->count; i++) {
        uint32_t operand = operands.items[i];
        fits = letters->items[i] == (op == SpvOpTypeStruct ? 't' : wanted[i]) &&
               !(ir_is_literal(operand) && (operand & IR_WIDE_LITERAL_BIT));
    }
    if (fits)
        return;
    Text text = {0};
    for (const char *letter = op == SpvOpTypeStruct ? "t" : wanted; *letter; letter++)
        text_format(l->ctx, &text, "%s%s", text.count ? ", " : "",
                    *letter == 't'   ? "type"
                    : *letter == 'l' ? "vk::Literal"
                                     : "vk::integral_constant");
    refuse_spirv_type(
        l, type,
        text_printf(l->ctx, "the operands of opcode %u are (%s)", op, text_finish(l->ctx, &text)));
}

/* An extension's type. It may compute with its operands' types, so a 16-bit one needs arithmetic.
 */
static Value lower_unknown_type(Ir *ir, Words words)
{
    Value type = ir_global(ir, IR_OP_INLINE, 0, words.items, words.count);
    for (uint32_t i = 1; i < words.count; i++) {
        const IrNode *operand = ir_node(ir, ir_is_literal(words.items[i]) ? 0 : words.items[i]);
        if (operand->lanes && (operand->flags & IR_HAS_16_BITS))
            ir_require(ir, type,
                       scalar_is_float(operand->scalar) ? SpvCapabilityFloat16
                                                        : SpvCapabilityInt16);
    }
    return type;
}

Value lower_spirv_type(Lowering *l, const Type *type)
{
    enum { FIRST_EXTENSION_OPCODE = 4096 };
    const Type *defined = spirv_type_defined(l->program, type);
    if (!defined)
        refuse_spirv_type(l, type, "no function with its number in 'vk::ext_type_def' is called");
    if (defined != type)
        return lower_type(l, defined);
    const SpirvType *spirv = type->spirv;
    SpvOp op = (SpvOp)spirv->opcode;
    if (spirv->form != SPIRV_SIZED && spirv->form != SPIRV_OPAQUE)
        refuse_spirv_type(l, type, "it can only be the operand of one");
    bool is_core = op >= SpvOpTypeBool && op <= SpvOpTypePointer && op != SpvOpTypeOpaque;
    if (spirv->opcode > SpvOpCodeMask || (spirv->opcode < FIRST_EXTENSION_OPCODE && !is_core))
        refuse_spirv_type(l, type, "its opcode declares none that a shader's values can have");

    Words words = {0};
    Text letters = {0};
    ARRAY_PUSH(l->ctx, &words, IR_LITERAL(op));
    for (uint32_t i = 0; i < spirv->operand_count; i++) {
        char letter = append_type_operand(l, &words, spirv->operands[i].type);
        ARRAY_PUSH(l->ctx, &letters, letter);
    }
    l->ir->has_inline_types = true;
    Words operands = {words.items + 1, words.count - 1, 0};
    /* A second operand of a float is its encoding, as for bfloat16. */
    if (is_core && (op != SpvOpTypeFloat || operands.count != 2)) {
        check_core_operands(l, type, op, &letters, operands);
        return lower_core_type(l->ir, op, operands.items, operands.count);
    }
    bool is_shared_with_hlsl =
        !operands.count && (op == SpvOpTypeRayQueryKHR || op == SpvOpTypeAccelerationStructureKHR);
    Value lowered =
        is_shared_with_hlsl ? ir_global(l->ir, op, 0, NULL, 0) : lower_unknown_type(l->ir, words);
    declare_implied_capability(l, lowered, ENUMERATION_OPCODE, op);
    return lowered;
}
