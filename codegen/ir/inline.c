/* Keeps and writes the decorations and requirements that the program spells itself. */
#include "codegen/ir/inline.h"

#include "codegen/ir/annotation.h"

void ir_declare_capability(Ir *ir, Value user, uint32_t capability)
{
    ir_annotate(ir, ANNOTATION_INLINE_CAPABILITY, user, IR_WHOLE, capability);
    /* This one also changes how memory is accessed. */
    if (capability == SpvCapabilityVulkanMemoryModel)
        ir_require(ir, user, SpvCapabilityVulkanMemoryModel);
}

void ir_declare_extension(Ir *ir, Value user, const char *extension)
{
    ir_annotate(ir, ANNOTATION_INLINE_EXTENSION, user, IR_WHOLE, 0)->text = extension;
}

void ir_decorate_inline(Ir *ir, Value target, uint32_t member, SpvOp op, const uint32_t *operands,
                        uint32_t count)
{
    Value list = ir_add_node(ir, IR_OP_INLINE, 0, operands, count);
    ir_annotate(ir, ANNOTATION_INLINE_DECORATION, target, member, op)->argument = list;
    ir->has_inline_decorations = true;
}

void ir_append_string(Ir *ir, Words *operands, const char *text)
{
    size_t length = strlen(text);
    for (size_t start = 0; start <= length; start += 4) {
        uint32_t word = 0;
        for (size_t i = 0; i < 4 && start + i < length; i++)
            word |= (uint32_t)(uint8_t)text[start + i] << 8 * i;
        ARRAY_PUSH(ir->ctx, operands, ir_literal(ir, word));
    }
}

bool ir_type_has_null(const Ir *ir, Value type)
{
    const IrNode *node = ir_node(ir, type);
    context_check_stack(ir->ctx, ir->ctx->progress);
    if (node->op != SpvOpTypeStruct && node->op != SpvOpTypeArray)
        return node->op >= SpvOpTypeBool && node->op <= SpvOpTypeMatrix;
    for (uint32_t i = 0; i < (node->op == SpvOpTypeStruct ? node->count : 1U); i++) {
        if (!ir_type_has_null(ir, node->operands[i]))
            return false;
    }
    return true;
}

void declare_decoration_ids(Emitter *e)
{
    for (uint32_t i = 0; i < e->ir->annotations.count; i++) {
        const IrAnnotation *note = &e->ir->annotations.items[i];
        if (note->kind != ANNOTATION_INLINE_DECORATION)
            continue;
        const IrNode *list = ir_node(e->ir, note->argument);
        for (uint32_t k = 0; k < list->count; k++) {
            if (!ir_is_literal(list->operands[k]))
                emit_id(e, list->operands[k]);
        }
    }
}

/* Whether the section's last instruction, which starts at `start`, says nothing new. `key_length`
 * of its operands name the target and the decoration. */
static bool repeats_decoration(Emitter *e, uint32_t start, uint32_t key_length, Span span)
{
    const Words *section = &e->sections[SECTION_DECORATIONS];
    const uint32_t *added = section->items + start;
    SpvOp op = (SpvOp)(added[0] & SpvOpCodeMask);
    for (const uint32_t *words = section->items; words < added;
         words += words[0] >> SpvWordCountShift) {
        if ((words[0] & SpvOpCodeMask) != op ||
            memcmp(words + 1, added + 1, key_length * sizeof *words) != 0)
            continue;
        if (words[0] == added[0] &&
            memcmp(words, added, (section->count - start) * sizeof *words) == 0)
            return true;
        if (op != SpvOpDecorateString && op != SpvOpMemberDecorateString)
            diag_error(e->ctx, span, DIAG_BAD_ATTRIBUTE,
                       "this already has the decoration %u, with other operands",
                       added[key_length]);
    }
    return false;
}

static void emit_inline_decoration(Emitter *e, const IrAnnotation *note)
{
    const IrNode *list = ir_node(e->ir, note->argument);
    bool is_member = note->member != IR_WHOLE;
    SpvOp op = (SpvOp)note->what;
    if (is_member)
        op = op == SpvOpDecorate ? SpvOpMemberDecorate : SpvOpMemberDecorateString;
    Words *section = &e->sections[SECTION_DECORATIONS];
    uint32_t start = section->count;
    uint32_t *out = emit_reserve(e, section, op, 1U + is_member + list->count);
    *out++ = e->ids[note->target];
    if (is_member)
        *out++ = note->member;
    for (uint32_t i = 0; i < list->count; i++) {
        uint32_t operand = list->operands[i];
        *out++ = ir_is_literal(operand) ? ir_literal_word(e->ir, operand) : e->ids[operand];
    }
    if (repeats_decoration(e, start, 2U + is_member, note->span))
        section->count = start;
}

void emit_inline_decorations(Emitter *e)
{
    for (uint32_t i = 0; i < e->ir->annotations.count; i++) {
        const IrAnnotation *note = &e->ir->annotations.items[i];
        if (note->kind == ANNOTATION_INLINE_DECORATION && e->ids[note->target])
            emit_inline_decoration(e, note);
    }
}
