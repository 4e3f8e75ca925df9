/* Collects names, decorations and requirements for emission. */
#include "codegen/ir/annotation.h"

enum { FIRST_ANNOTATION_CAPACITY = 32 };

IrAnnotation *ir_annotate(Ir *ir, AnnotationKind kind, Value target, uint32_t member, uint32_t what)
{
    if (!ir->annotations.capacity)
        ARRAY_RESERVE(ir->ctx, &ir->annotations, FIRST_ANNOTATION_CAPACITY);
    ARRAY_PUSH(ir->ctx, &ir->annotations,
               (IrAnnotation){kind, target, what, member, {0}, ir->ctx->progress});
    if (target)
        ir_node(ir, target)->flags |= IR_ANNOTATED;
    return &ARRAY_LAST(&ir->annotations);
}

void ir_name(Ir *ir, Value target, uint32_t member, const char *name)
{
    ir_annotate(ir, ANNOTATION_NAME, target, member, 0)->text = name;
}

void ir_decorate(Ir *ir, Value target, uint32_t member, SpvDecoration decoration)
{
    IrNode *node = ir_node(ir, target);
    if (!(node->flags & IR_GLOBAL)) {
        /* Value numbering hands the same instruction to several callers. */
        if (map_get(&ir->decorated_instructions, node, decoration))
            return;
        map_put(ir->ctx, &ir->decorated_instructions, node, decoration, node);
    }
    if (decoration == SpvDecorationBufferBlock)
        node->flags |= IR_BUFFER_BLOCK;
    ir_annotate(ir, ANNOTATION_DECORATION, target, member, decoration);
}

void ir_decorate_with(Ir *ir, Value target, uint32_t member, SpvDecoration decoration,
                      uint32_t argument)
{
    ir_annotate(ir, ANNOTATION_DECORATION_WITH, target, member, decoration)->argument = argument;
}

void ir_decorate_string(Ir *ir, Value target, uint32_t member, SpvDecoration decoration,
                        const char *text)
{
    ir_annotate(ir, ANNOTATION_DECORATION_STRING, target, member, decoration)->text = text;
}

void ir_require(Ir *ir, Value user, SpvCapability capability)
{
    ir->mentions_memory_model |= capability == SpvCapabilityVulkanMemoryModel;
    ir_annotate(ir, ANNOTATION_CAPABILITY, user, IR_WHOLE, capability);
}

void ir_require_extension(Ir *ir, Value user, const char *extension)
{
    ir_annotate(ir, ANNOTATION_EXTENSION, user, IR_WHOLE, 0)->text = extension;
}

void ir_refuse_if_used(Ir *ir, Value value, Span span, DiagCode code, const char *message)
{
    IrAnnotation *refusal = ir_annotate(ir, ANNOTATION_REFUSAL, value, IR_WHOLE, code);
    refusal->text = message;
    refusal->span = span;
}

void ir_keep(Ir *ir, Value global)
{
    ir_node(ir, global)->flags |= IR_LIVE;
    ARRAY_PUSH(ir->ctx, &ir->kept, global);
}

void ir_mark_precise(Ir *ir, Value value)
{
    ARRAY_PUSH(ir->ctx, &ir->precise_roots, value);
}

IrEntryPoint *ir_entry_point(Ir *ir, SpvExecutionModel model, Value function, const char *name)
{
    IrEntryPoint *entry = NEW(ir->ctx, IrEntryPoint);
    *entry = (IrEntryPoint){.model = model, .function = function, .name = name};
    ARRAY_PUSH(ir->ctx, &ir->entry_points, entry);
    return entry;
}

void ir_entry_keep(Ir *ir, IrEntryPoint *entry, Value variable)
{
    ARRAY_PUSH(ir->ctx, &entry->kept, variable);
}

void ir_entry_mode(Ir *ir, IrEntryPoint *entry, SpvExecutionMode mode, const uint32_t *arguments,
                   uint32_t count)
{
    IrMode added = {.mode = mode, .argument_count = count};
    for (uint32_t i = 0; i < count; i++)
        added.arguments[i] = arguments[i];
    ir_entry_add_mode(ir, entry, added);
}

void ir_entry_add_mode(Ir *ir, IrEntryPoint *entry, IrMode added)
{
    for (uint32_t i = 0; i < entry->modes.count; i++) {
        if (memcmp(&entry->modes.items[i], &added, sizeof added) == 0)
            return;
    }
    ARRAY_PUSH(ir->ctx, &entry->modes, added);
}
