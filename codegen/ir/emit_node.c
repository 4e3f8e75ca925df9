/* Writes one node, declaring first the types and constants that it mentions. */
#include "codegen/ir/emitter.h"
#include "codegen/ir/inline.h"

enum {
    MAX_INSTRUCTION_WORDS = 65535,
    MAX_GLOBAL_VARIABLES = 65535,
    MAX_STRUCT_MEMBERS = 16383,
    MAX_STRUCT_DEPTH = 255
};

uint32_t *emit_with_string(Emitter *e, Words *words, SpvOp op, const uint32_t *leading,
                           uint32_t leading_count, const char *text, uint32_t trailing)
{
    size_t length = strlen(text);
    if (length / 4 + 2 + leading_count + trailing > MAX_INSTRUCTION_WORDS)
        diag_fatal(e->ctx, e->ctx->progress, DIAG_LIMIT,
                   "a name, a string or an entry point's interface is too long for SPIR-V");
    uint32_t string_words = (uint32_t)length / 4 + 1;
    uint32_t *out = emit_reserve(e, words, op, leading_count + string_words + trailing);
    for (uint32_t i = 0; i < leading_count; i++)
        *out++ = leading[i];
    const uint8_t *bytes = (const uint8_t *)text;
    for (; length >= 4; length -= 4, bytes += 4)
        *out++ = bytes[0] | bytes[1] << 8 | bytes[2] << 16 | (uint32_t)bytes[3] << 24;
    *out = 0;
    while (length--)
        *out = *out << 8 | bytes[length];
    return out + 1;
}

static void declare_scalar_constant(Emitter *e, Value value)
{
    const IrNode *node = ir_node(e->ir, value);
    uint32_t words[] = {emit_id(e, node->type), e->ids[value], node->operands[0],
                        node->operands[1]};
    SpvOp op = node->op;
    uint32_t count = scalar_width(node->scalar) == 64 ? 4 : 3;
    if (node->scalar == SCALAR_BOOL) {
        if (op == SpvOpConstant)
            op = node->operands[0] ? SpvOpConstantTrue : SpvOpConstantFalse;
        else
            op = node->operands[0] ? SpvOpSpecConstantTrue : SpvOpSpecConstantFalse;
        count = 2;
    }
    emit_words(e, SECTION_GLOBALS, op, words, count);
}

static void declare_array_type(Emitter *e, Value type)
{
    const IrNode *node = ir_node(e->ir, type);
    uint32_t words[3] = {e->ids[type], emit_id(e, node->operands[0])};
    if (node->op == SpvOpTypeArray)
        words[2] = emit_id(e, node->operands[1]);
    emit_words(e, SECTION_GLOBALS, node->op, words, node->count);
    uint32_t stride = ir_literal_word(e->ir, node->operands[node->count - 1]);
    if (stride)
        EMIT(e, SECTION_DECORATIONS, SpvOpDecorate, words[0], SpvDecorationArrayStride, stride);
}

static void check_struct_limits(Emitter *e, IrNode *node)
{
    for (uint32_t i = 0; i < node->count; i++) {
        const IrNode *member = ir_node(e->ir, node->operands[i]);
        if (member->op == SpvOpTypeStruct)
            node->struct_depth = max_u32(node->struct_depth, member->struct_depth + 1);
    }
    check_spirv_limit(e, node->count, MAX_STRUCT_MEMBERS, "members in a struct or buffer");
    check_spirv_limit(e, node->struct_depth + 1, MAX_STRUCT_DEPTH, "structs inside one another");
}

static void declare_struct_type(Emitter *e, Value type)
{
    e->open_structs++;
    emit_node(e, SECTION_GLOBALS, type);
    check_struct_limits(e, ir_node(e->ir, type));
    e->open_structs--;
    while (!e->open_structs && e->forward_pointers.count)
        emit_node(e, SECTION_GLOBALS, e->forward_pointers.items[--e->forward_pointers.count]);
}

static void declare_pointer_type(Emitter *e, Value type)
{
    const IrNode *node = ir_node(e->ir, type);
    Value pointee = node->operands[1];
    if (!(node->flags & IR_HAS_POINTER) || ir_node(e->ir, pointee)->op != SpvOpTypeStruct ||
        !(ir_node(e->ir, pointee)->flags & IR_HAS_POINTER)) {
        emit_node(e, SECTION_GLOBALS, type);
        return;
    }
    /* The struct may hold this very pointer. */
    EMIT(e, SECTION_GLOBALS, SpvOpTypeForwardPointer, e->ids[type],
         SpvStorageClassPhysicalStorageBuffer);
    if (e->open_structs)
        ARRAY_PUSH(e->ctx, &e->forward_pointers, type);
    else
        emit_node(e, SECTION_GLOBALS, type);
}

static NOINLINE void declare_global(Emitter *e, Value value)
{
    IrNode *node = ir_node(e->ir, value);
    context_check_stack(e->ctx, e->ctx->progress);
    node->flags |= IR_LIVE;
    require_for_global(e->ir, &e->needs, node);
    if (node->op == SpvOpVariable)
        check_spirv_limit(e, ++e->global_variable_count, MAX_GLOBAL_VARIABLES, "global variables");
    switch (node->op) {
    case SpvOpString:
    case SpvOpExtInstImport: {
        Words *section = &e->sections[node->op == SpvOpString ? SECTION_STRINGS : SECTION_IMPORTS];
        emit_with_string(e, section, node->op, &e->ids[value], 1,
                         e->ir->strings.items[ir_literal_value(node->operands[0])], 0);
        break;
    }
    case SpvOpConstant:
    case SpvOpSpecConstant: declare_scalar_constant(e, value); break;
    case SpvOpTypeArray:
    case SpvOpTypeRuntimeArray: declare_array_type(e, value); break;
    case SpvOpTypeStruct: declare_struct_type(e, value); break;
    case SpvOpTypePointer: declare_pointer_type(e, value); break;
    default: emit_node(e, SECTION_GLOBALS, value);
    }
}

/* Notes a global variable for the interface, once for each root. */
static void note_global_variable(Emitter *e, Value variable)
{
    IrNode *node = ir_node(e->ir, variable);
    if (e->root && node->listed_for != e->root->value) {
        node->listed_for = e->root->value;
        ARRAY_PUSH(e->ctx, &e->root->globals, variable);
    }
}

static bool is_variable(const IrNode *node)
{
    return node->op == SpvOpVariable || node->op == SpvOpUntypedVariableKHR;
}

static NOINLINE uint32_t mention_global(Emitter *e, Value value)
{
    if (!e->ids[value]) {
        e->ids[value] = e->next_id++;
        declare_global(e, value);
    }
    if (is_variable(ir_node(e->ir, value)))
        note_global_variable(e, value);
    return e->ids[value];
}

uint32_t emit_id(Emitter *e, Value value)
{
    value = ir_resolve(e->ir, value);
    const IrNode *node = ir_node(e->ir, value);
    uint32_t id = e->ids[value];
    if ((node->flags & IR_GLOBAL) && (!id || is_variable(node)))
        return mention_global(e, value);
    return id ? id : (e->ids[value] = e->next_id++);
}

/* Without the extension, the one part is listed as often as the type has parts. */
static void emit_replicated(Emitter *e, Section section, Value value)
{
    const IrNode *node = ir_node(e->ir, value);
    uint32_t type = emit_id(e, node->type);
    uint32_t part = emit_id(e, node->operands[0]);
    uint32_t id = emit_id(e, value);
    if (e->ctx->options.replicated_composites) {
        require_capability(e->ir, &e->needs, SpvCapabilityReplicatedCompositesEXT, NO_SPAN);
        EMIT(e, section, node->op, type, id, part);
        return;
    }
    SpvOp op = node->op == SpvOpConstantCompositeReplicateEXT       ? SpvOpConstantComposite
               : node->op == SpvOpSpecConstantCompositeReplicateEXT ? SpvOpSpecConstantComposite
                                                                    : SpvOpCompositeConstruct;
    uint32_t count = ir_part_count(e->ir, node->type);
    uint32_t *out = emit_reserve(e, &e->sections[section], op, count + 2);
    *out++ = type;
    *out++ = id;
    while (count--)
        *out++ = part;
}

/* Fma has the decoration in any case. */
static bool may_be_contracted(const IrNode *node)
{
    SpvOp op = ir_written_op(node);
    if (op == SpvOpExtInst)
        return node->lanes && scalar_is_float(node->scalar) &&
               node->operands[1] != IR_LITERAL(GLSLstd450Fma);
    return op == SpvOpFNegate || op == SpvOpFAdd || op == SpvOpFSub || op == SpvOpFMul ||
           op == SpvOpFDiv || (op >= SpvOpFRem && op <= SpvOpDot);
}

void emit_node(Emitter *e, Section section, Value value)
{
    const IrNode *node = ir_node(e->ir, value);
    bool is_replicated = ir_repeats_part(node);
    if ((node->flags & IR_ZERO) && !(is_replicated && e->ctx->options.replicated_composites)) {
        uint32_t type = emit_id(e, node->type);
        EMIT(e, section, SpvOpConstantNull, type, e->ids[value]);
        return;
    }
    if (is_replicated) {
        emit_replicated(e, section, value);
        return;
    }

    uint32_t type = node->type ? emit_id(e, node->type) : 0;
    if (section == SECTION_GLOBALS) {
        /* What it mentions goes into this same section, so that comes first. */
        for (uint32_t i = 0; i < node->count; i++) {
            if (!ir_is_literal(node->operands[i]))
                emit_id(e, node->operands[i]);
        }
    }
    bool has_result = type || section == SECTION_GLOBALS;
    uint32_t first = node->op == IR_OP_INLINE;
    SpvOp op = UNLIKELY(first) ? (SpvOp)ir_literal_value(node->operands[0]) : node->op;
    uint32_t *out =
        emit_reserve(e, &e->sections[section], op, node->count - first + (type != 0) + has_result);
    if (type)
        *out++ = type;
    if (has_result)
        *out++ = emit_id(e, value);
    for (uint32_t i = first; i < node->count; i++) {
        uint32_t operand = node->operands[i];
        *out++ = ir_is_literal(operand) ? ir_literal_word(e->ir, operand) : emit_id(e, operand);
    }
    emit_precision(e, value);
    if (((node->flags & IR_PRECISE) || e->ctx->options.ieee_strict) && may_be_contracted(node))
        EMIT(e, SECTION_DECORATIONS, SpvOpDecorate, e->ids[value], SpvDecorationNoContraction);
}
