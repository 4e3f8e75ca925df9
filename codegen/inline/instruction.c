/* Lowers the call of a function with vk::ext_instruction to that instruction. Its node is an
 * IR_OP_INLINE, so nothing folds or rewrites it. */
#include "codegen/inline/inline.h"
#include "codegen/lower/value.h"
#include "codegen/resources/resources.h"
#include "sema/expr/expr.h"

typedef enum OpcodeClass {
    OPCODE_EFFECT,     /* any that is not listed: it stays where it is */
    OPCODE_PURE,       /* depends on its operands alone */
    OPCODE_CONSTANT,   /* stands outside functions */
    OPCODE_TERMINATOR, /* ends the invocation */
    OPCODE_STRUCTURE,  /* shapes the module or its control flow, which is the compiler's job */
} OpcodeClass;

typedef struct OpcodeRange {
    uint16_t first, last;
    uint8_t opcode_class;
} OpcodeRange;

/* Older SPIRV-Headers lack this number. */
enum { OPCODE_COOPERATIVE_MATRIX_LENGTH = 4460 };

#define OPCODES(first, last, opcode_class)                                                         \
    {                                                                                              \
        SpvOp##first, SpvOp##last, OPCODE_##opcode_class                                           \
    }
/* clang-format off */
static const OpcodeRange opcode_ranges[] = {
    OPCODES(Undef, Undef, CONSTANT),
    OPCODES(SourceContinued, ExtInstImport, STRUCTURE),
    OPCODES(ExtInst, TypeForwardPointer, STRUCTURE),
    OPCODES(ConstantTrue, SpecConstantOp, CONSTANT),
    OPCODES(Function, Variable, STRUCTURE),
    OPCODES(AccessChain, ArrayLength, PURE),
    OPCODES(Decorate, GroupMemberDecorate, STRUCTURE),
    OPCODES(VectorExtractDynamic, Transpose, PURE),
    OPCODES(ConvertFToU, BitCount, PURE),
    OPCODES(Phi, Switch, STRUCTURE),
    OPCODES(Kill, Kill, TERMINATOR),
    OPCODES(Return, ReturnValue, STRUCTURE),
    OPCODES(Unreachable, Unreachable, TERMINATOR),
    OPCODES(ModuleProcessed, DecorateId, STRUCTURE),
    OPCODES(CopyLogical, PtrDiff, PURE),
    OPCODES(TerminateInvocation, TerminateInvocation, TERMINATOR),
    OPCODES(IgnoreIntersectionKHR, TerminateRayKHR, TERMINATOR),
    {OPCODE_COOPERATIVE_MATRIX_LENGTH, OPCODE_COOPERATIVE_MATRIX_LENGTH, OPCODE_PURE},
    OPCODES(EmitMeshTasksEXT, EmitMeshTasksEXT, TERMINATOR),
    OPCODES(DecorateString, MemberDecorateString, STRUCTURE),
};
/* clang-format on */
#undef OPCODES

static OpcodeClass opcode_class_of(uint32_t opcode)
{
    for (size_t i = 0; i < COUNT_OF(opcode_ranges); i++) {
        if (opcode >= opcode_ranges[i].first && opcode <= opcode_ranges[i].last)
            return (OpcodeClass)opcode_ranges[i].opcode_class;
    }
    return opcode > SpvOpCodeMask ? OPCODE_STRUCTURE : OPCODE_EFFECT;
}

/* One instruction while it is put together. */
typedef struct InlineInstruction {
    Lowering *l;
    const Call *call;
    uint32_t opcode;
    const char *set; /* of an extended instruction, otherwise NULL */
    Value type;      /* of its result, or 0 */
    Words words;     /* the node's operands */
    uint32_t first;  /* the first of them that an argument gave */
    /* By argument: the variable that stands in for a reference which has no pointer. */
    const Place *copies[MAX_INTRINSIC_ARGUMENTS];
} InlineInstruction;

static bool is_glsl_instruction(const InlineInstruction *instruction)
{
    return instruction->set && strcmp(instruction->set, "GLSL.std.450") == 0;
}

/* Operands. Each of these returns 0 after a report. */

static Value refuse_operand(const InlineInstruction *instruction, uint32_t index, const char *need)
{
    const Expr *call = instruction->call->expr;
    diag_error(instruction->l->ctx, call->arguments[index]->span, DIAG_BAD_ARGUMENT,
               "argument %u of %N must be %s", index + 1, call->function->name, need);
    return 0;
}

/* The input that a variable is an unchanged copy of, or 0. Only an input can be interpolated. */
static Value copied_input(const Ir *ir, Value pointer)
{
    const IrNode *variable = ir_node(ir, pointer);
    if (variable->op != SpvOpVariable || !variable->next_store)
        return 0;
    const IrNode *store = ir_node(ir, variable->next_store);
    const IrNode *load = ir_node(ir, ir_resolve(ir, store->operands[1]));
    return !store->next_store && store->operands[0] == pointer && load->op == SpvOpLoad &&
                   ir_storage_of(ir, load->operands[0]) == SpvStorageClassInput
               ? load->operands[0]
               : 0;
}

static Value reference_operand(InlineInstruction *instruction, uint32_t index)
{
    Lowering *l = instruction->l;
    const Expr *call = instruction->call->expr;
    const Place *place = instruction->call->arguments[index].place;
    if (!(call->arguments[index]->flags & EXPR_IS_LVALUE) ||
        place->type != call->function->parameters[index]->type)
        return refuse_operand(instruction, index,
                              "a variable of the parameter's type, for 'vk::ext_reference'");
    if (place->kind == PLACE_MEMORY) {
        bool interpolates = is_glsl_instruction(instruction) &&
                            instruction->opcode >= GLSLstd450InterpolateAtCentroid;
        Value input = interpolates ? copied_input(l->ir, place->memory.pointer) : 0;
        return input ? input : memory_operand_pointer(l, place);
    }
    /* A copy will not do if others see the place, or if the result may point into it. */
    if (place_is_shared(l, place) || (!place->is_fixed && call->type->has_spirv)) {
        Value pointer = place_atomic_pointer(l, place);
        return pointer ? pointer
                       : refuse_operand(instruction, index, "something that a pointer can lead to");
    }
    const Place *copy = place_variable(l, place->type, SpvStorageClassFunction, 0);
    place_store(l, copy, place_load(l, place));
    instruction->copies[index] = place->is_fixed ? NULL : copy;
    return copy->memory.pointer;
}

/* An OpSampledImage must stand in the block that uses it, so one from another block is repeated. */
static Value in_current_block(Ir *ir, Value value)
{
    const IrNode *node = ir_node(ir, ir_resolve(ir, value));
    if (ir_written_op(node) != SpvOpSampledImage || ir->blocks.items[node->block] == ir->block)
        return value;
    return ir_read(ir, node->op, node->type, node->operands, node->count);
}

static Value id_operand(InlineInstruction *instruction, uint32_t index)
{
    Lowering *l = instruction->l;
    const Argument *argument = &instruction->call->arguments[index];
    const Variable *parameter = instruction->call->expr->function->parameters[index];
    if (argument->place)
        return reference_operand(instruction, index);
    if (!instruction->set && instruction->opcode == OPCODE_COOPERATIVE_MATRIX_LENGTH)
        return lower_type(l, argument->type);
    if (argument->resource.source.type)
        return resource_operand(l, &argument->resource,
                                attribute_find(parameter->attributes, ATTRIBUTE_EXT_REFERENCE));
    if (argument->type->has_object)
        return refuse_operand(instruction, index, "a single resource, or hold none");
    Value value = value_convert(l, argument->value, argument->type, parameter->type);
    return in_current_block(l->ir, value_materialize(l, value, parameter->type));
}

static bool append_operand(InlineInstruction *instruction, uint32_t index)
{
    Lowering *l = instruction->l;
    const Expr *call = instruction->call->expr;
    const Expr *argument = call->arguments[index];
    if (!attribute_find(call->function->parameters[index]->attributes, ATTRIBUTE_EXT_LITERAL)) {
        Value id = id_operand(instruction, index);
        ARRAY_PUSH(l->ctx, &instruction->words, id);
        return id;
    }
    const Bits *value = constant_value(argument);
    if (!value || !type_holds_numbers(argument->type))
        return refuse_operand(instruction, index, "a constant number, for 'vk::ext_literal'");
    for (uint32_t i = 0; i < argument->type->scalar_count; i++)
        append_literal(l, &instruction->words, argument->type->scalar, value[i]);
    return true;
}

/* The instruction */

/* The type of the operand that an argument gave, or 0 for a literal or one that is missing. */
static Value given_type(const InlineInstruction *instruction, uint32_t index)
{
    const Words *words = &instruction->words;
    index += instruction->first;
    return index < words->count && !ir_is_literal(words->items[index])
               ? ir_type_of(instruction->l->ir, words->items[index])
               : 0;
}

static bool is_pointer_type(const Ir *ir, Value type)
{
    return ir_node(ir, type)->op == SpvOpTypePointer;
}

/* Whether the instruction loads or stores an aggregate whose type says nothing of its layout. */
static bool moves_without_layout(const InlineInstruction *instruction)
{
    const Call *call = instruction->call;
    const Type *moved =
        instruction->opcode == SpvOpLoad ? call->expr->type : call->arguments[1].type;
    if (moved->kind != TYPE_STRUCT || !moved->record->members.count)
        return moved->kind == TYPE_ARRAY;
    return !attribute_find_decoration(moved->record->members.items[0].field->attributes,
                                      SpvDecorationOffset);
}

/* What is sure to make a core instruction invalid, or NULL. */
static const char *instruction_fault(const InlineInstruction *instruction)
{
    const Ir *ir = instruction->l->ir;
    uint32_t op = instruction->opcode;
    OpcodeClass opcode_class = opcode_class_of(op);
    bool is_atomic = ir_op_is_atomic((SpvOp)op);
    bool is_chain = op >= SpvOpAccessChain && op <= SpvOpPtrAccessChain;
    bool needs_result = opcode_class == OPCODE_PURE || opcode_class == OPCODE_CONSTANT ||
                        op == SpvOpLoad || (is_atomic && op != SpvOpAtomicStore);
    Value first = given_type(instruction, 0);
    if (opcode_class == OPCODE_STRUCTURE)
        return "is not one that a call can stand for";
    if (instruction->type && (opcode_class == OPCODE_TERMINATOR || op == SpvOpStore))
        return "has no result";
    if (!instruction->type && needs_result)
        return "needs a result";
    if (op == SpvOpCopyObject && first != instruction->type)
        return "needs an operand of the result's type";
    if (!is_atomic && !is_chain && op != SpvOpLoad && op != SpvOpStore)
        return NULL;
    /* A type that is not known may be a pointer of another kind. */
    if (!is_pointer_type(ir, first))
        return ir_node(ir, first)->op == IR_OP_INLINE
                   ? NULL
                   : "needs a pointer first, as from 'vk::ext_reference'";
    if (is_atomic || is_chain)
        return NULL;
    Value moved = op == SpvOpLoad ? instruction->type : given_type(instruction, 1);
    if (moved != ir_node(ir, first)->operands[1])
        return "moves another type than its pointer leads to";
    return (ir_node(ir, first)->flags & IR_HAS_POINTER) && moves_without_layout(instruction)
               ? "needs a struct in a buffer to state its offsets, with 'vk::ext_decorate(35, N)'"
               : NULL;
}

static Value build_constant(InlineInstruction *instruction)
{
    Lowering *l = instruction->l;
    Words *words = &instruction->words;
    for (uint32_t i = 1; i < words->count; i++) {
        if (!ir_is_literal(words->items[i]))
            words->items[i] = ir_specialize(l->ir, words->items[i]);
        if (!words->items[i]) {
            diag_error(l->ctx, l->ctx->progress, DIAG_NOT_CONSTANT,
                       "opcode %u makes a constant, so its operands must be constants",
                       instruction->opcode);
            return 0;
        }
    }
    return ir_global(l->ir, IR_OP_INLINE, instruction->type, words->items, words->count);
}

static Value build_core_instruction(InlineInstruction *instruction)
{
    Lowering *l = instruction->l;
    Ir *ir = l->ir;
    const uint32_t *words = instruction->words.items;
    uint32_t count = instruction->words.count;
    Value type = instruction->type, first = given_type(instruction, 0);
    bool copies = instruction->opcode == SpvOpCopyObject || instruction->opcode == SpvOpCopyLogical;
    if (copies && count == 2 && first) {
        /* A copy of a reference is how a program takes an address. Two pointers to one type behind
         * an address may be different types, which only a cast converts. */
        if (first == type)
            return words[1];
        if (is_pointer_type(ir, type) && is_pointer_type(ir, first) &&
            (ir_node(ir, type)->flags & ir_node(ir, first)->flags & IR_HAS_POINTER))
            return ir_bitcast(ir, type, words[1]);
    }
    const char *fault = instruction_fault(instruction);
    if (fault) {
        diag_error(l->ctx, l->ctx->progress, DIAG_BAD_ARGUMENT, "%N has the opcode %u, which %s",
                   instruction->call->expr->function->name, instruction->opcode, fault);
        return 0;
    }
    switch (opcode_class_of(instruction->opcode)) {
    case OPCODE_PURE: return ir_pure(ir, IR_OP_INLINE, type, words, count);
    case OPCODE_CONSTANT: return build_constant(instruction);
    case OPCODE_TERMINATOR:
        interlock_before_kill(l);
        ir_terminate(ir, IR_OP_INLINE, words, count);
        return 0;
    default: return ir_effect(ir, IR_OP_INLINE, type, words, count);
    }
}

static Value build_extended_instruction(const InlineInstruction *instruction)
{
    Lowering *l = instruction->l;
    Ir *ir = l->ir;
    const Words *words = &instruction->words;
    bool is_pure = is_glsl_instruction(instruction);
    for (uint32_t i = 0; i < instruction->call->count; i++)
        is_pure &= !is_pointer_type(ir, given_type(instruction, i));
    Value type = instruction->type ? instruction->type : ir_void_type(ir);
    Value value =
        (is_pure ? ir_pure : ir_effect)(ir, IR_OP_INLINE, type, words->items, words->count);
    if (is_glsl_instruction(instruction))
        declare_implied_capability(l, value, ENUMERATION_GLSL_OPCODE, instruction->opcode);
    else if (strncmp(instruction->set, "SPV_", strlen("SPV_")) == 0)
        ir_declare_extension(ir, value, instruction->set);
    else if (strncmp(instruction->set, "NonSemantic.", strlen("NonSemantic.")) == 0 &&
             l->ctx->options.spirv_version < 16)
        ir_declare_extension(ir, value, "SPV_KHR_non_semantic_info");
    return value;
}

/* Whether the instruction would get an array where the program means a long vector. */
static bool computes_on_spread(const InlineInstruction *instruction)
{
    const Call *call = instruction->call;
    uint32_t op = instruction->opcode;
    if (!instruction->set && (op == SpvOpLoad || op == SpvOpStore || op == SpvOpCopyObject))
        return false;
    bool found = type_is_spread(instruction->l, call->expr->type);
    for (uint32_t i = 0; i < call->count; i++)
        found |= !call->arguments[i].place &&
                 type_is_spread(instruction->l, call->expr->function->parameters[i]->type);
    return found;
}

static Value build_inline_instruction(InlineInstruction *instruction)
{
    Lowering *l = instruction->l;
    if (computes_on_spread(instruction)) {
        diag_error(l->ctx, l->ctx->progress, DIAG_NOT_SUPPORTED,
                   "a long vector in inline SPIR-V is not supported without "
                   "-fspv-extension=SPV_EXT_long_vector");
        return 0;
    }
    if (instruction->set)
        return build_extended_instruction(instruction);
    uint32_t op = instruction->opcode;
    Value value = build_core_instruction(instruction);
    declare_implied_capability(l, value, ENUMERATION_OPCODE, op);
    const IrNode *first = ir_node(l->ir, given_type(instruction, 0));
    if (ir_op_is_atomic((SpvOp)op) && first->op == SpvOpTypePointer) {
        const IrNode *pointee = ir_node(l->ir, first->operands[1]);
        if (pointee->op == SpvOpTypeInt && scalar_width(pointee->scalar) == 64)
            ir_require(l->ir, value, SpvCapabilityInt64Atomics);
    }
    return value;
}

Value lower_inline_call(Lowering *l, const Call *call)
{
    const Function *function = call->expr->function;
    const Attribute *attribute = attribute_find(function->attributes, ATTRIBUTE_EXT_INSTRUCTION);
    declare_function_needs(l, function);
    if (!attribute)
        return 0;
    InlineInstruction instruction = {
        .l = l, .call = call, .opcode = attribute->arguments[0].integer};
    if (function->return_type->kind != TYPE_VOID)
        instruction.type = lower_type(l, function->return_type);
    if (attribute->argument_count > 1 && attribute->arguments[1].string[0]) {
        instruction.set = attribute->arguments[1].string;
        Value import = ir_import(l->ir, instruction.set);
        ARRAY_PUSH(l->ctx, &instruction.words, IR_LITERAL(SpvOpExtInst));
        ARRAY_PUSH(l->ctx, &instruction.words, import);
    }
    ARRAY_PUSH(l->ctx, &instruction.words, ir_literal(l->ir, instruction.opcode));
    instruction.first = instruction.words.count;
    for (uint32_t i = 0; i < call->count; i++) {
        if (!append_operand(&instruction, i))
            return 0;
    }
    Value value = build_inline_instruction(&instruction);
    for (uint32_t i = 0; i < call->count; i++) {
        if (instruction.copies[i])
            place_store(l, call->arguments[i].place, place_load(l, instruction.copies[i]));
    }
    return instruction.type ? value : 0;
}
