/* Writes entry points and annotations, and puts the sections together. */
#include "codegen/debug/debug.h"
#include "codegen/ir/annotation.h"
#include "codegen/ir/emitter.h"
#include "codegen/ir/heap.h"
#include "codegen/ir/inline.h"
#include "codegen/ir/memory_model.h"
#include "codegen/ir/sweep.h"
#include "codegen/ir/uniformity.h"

static bool belongs_in_interface(const Emitter *e, Value variable)
{
    SpvStorageClass storage = ir_storage_of(e->ir, variable);
    return e->ctx->options.spirv_version >= 14 || storage == SpvStorageClassInput ||
           storage == SpvStorageClassOutput;
}

static void emit_entry_point(Emitter *e, const IrEntryPoint *entry)
{
    const IrFunction *function = ir_function_of(e->ir, entry->function);
    uint32_t count = 0;
    for (uint32_t i = 0; i < function->globals.count; i++)
        count += belongs_in_interface(e, function->globals.items[i]);
    uint32_t *out =
        emit_with_string(e, &e->sections[SECTION_ENTRY_POINTS], SpvOpEntryPoint,
                         IR_LIST(entry->model, e->ids[entry->function]), entry->name, count);
    for (uint32_t i = 0; i < function->globals.count; i++) {
        if (belongs_in_interface(e, function->globals.items[i]))
            *out++ = e->ids[function->globals.items[i]];
    }
}

static void emit_modes(Emitter *e, const IrEntryPoint *entry)
{
    for (uint32_t i = 0; i < entry->modes.count; i++) {
        const IrMode *mode = &entry->modes.items[i];
        uint32_t words[] = {e->ids[entry->function], mode->mode, mode->arguments[0],
                            mode->arguments[1], mode->arguments[2]};
        bool takes_ids = mode->has_ids;
        for (uint32_t k = 0; takes_ids && k < mode->argument_count; k++)
            words[2 + k] = emit_id(e, mode->arguments[k]);
        emit_words(e, SECTION_ENTRY_POINTS, takes_ids ? SpvOpExecutionModeId : SpvOpExecutionMode,
                   words, 2 + mode->argument_count);
    }
}

/* Strings and counter buffers came with an extension, and became core in SPIR-V 1.4. */
static void require_hlsl_decorations(Emitter *e, const IrAnnotation *note)
{
    if (note->what == SpvDecorationUserTypeGOOGLE)
        require_extension(e->ir, &e->needs, "SPV_GOOGLE_user_type", note->span);
    if (e->ctx->options.spirv_version < 14)
        require_extension(e->ir, &e->needs, "SPV_GOOGLE_hlsl_functionality1", note->span);
}

static void emit_decoration(Emitter *e, const IrAnnotation *note)
{
    bool is_member = note->member != IR_WHOLE;
    uint32_t words[4] = {e->ids[note->target], note->member};
    uint32_t count = is_member ? 2 : 1;
    words[count++] = note->what;
    Words *section = &e->sections[SECTION_DECORATIONS];

    if (note->what == SpvDecorationLinkageAttributes) {
        require_capability(e->ir, &e->needs, SpvCapabilityLinkage, note->span);
        *emit_with_string(e, section, SpvOpDecorate, words, count, note->text, 1) =
            SpvLinkageTypeExport;
    } else if (note->kind == ANNOTATION_DECORATION_STRING) {
        require_hlsl_decorations(e, note);
        SpvOp op = is_member ? SpvOpMemberDecorateString : SpvOpDecorateString;
        emit_with_string(e, section, op, words, count, note->text, 0);
    } else if (note->what == SpvDecorationArrayStrideIdEXT) {
        EMIT(e, SECTION_DECORATIONS, SpvOpDecorateId, words[0], note->what, e->ids[note->argument]);
    } else if (note->what == SpvDecorationCounterBuffer) {
        if (!e->ids[note->argument])
            return;
        require_hlsl_decorations(e, note);
        EMIT(e, SECTION_DECORATIONS, SpvOpDecorateId, words[0], note->what, e->ids[note->argument]);
    } else {
        if (note->what == SpvDecorationNonUniform)
            require_capability(e->ir, &e->needs, SpvCapabilityShaderNonUniform, note->span);
        if (note->kind == ANNOTATION_DECORATION_WITH)
            words[count++] = note->argument;
        emit_words(e, SECTION_DECORATIONS, is_member ? SpvOpMemberDecorate : SpvOpDecorate, words,
                   count);
    }
}

static void emit_annotation(Emitter *e, const IrAnnotation *note)
{
    uint32_t id = e->ids[note->target];
    bool is_needed = id || !note->target || (ir_node(e->ir, note->target)->flags & IR_LIVE);
    if (note->kind == ANNOTATION_CAPABILITY) {
        if (is_needed)
            require_capability(e->ir, &e->needs, (SpvCapability)note->what, note->span);
    } else if (note->kind == ANNOTATION_EXTENSION) {
        if (is_needed)
            require_extension(e->ir, &e->needs, note->text, note->span);
    } else if (note->kind >= ANNOTATION_INLINE_CAPABILITY) {
        if (is_needed && note->kind == ANNOTATION_INLINE_CAPABILITY)
            add_stated_capability(e->ir, &e->needs, note->what);
        else if (is_needed && note->kind == ANNOTATION_INLINE_EXTENSION)
            add_extension(e->ir, &e->needs, note->text);
    } else if (note->kind == ANNOTATION_REFUSAL) {
        if (is_needed)
            diag_error(e->ctx, note->span, (DiagCode)note->what, "%s", note->text);
    } else if (id && note->kind == ANNOTATION_NAME) {
        bool is_member = note->member != IR_WHOLE;
        emit_with_string(e, &e->sections[SECTION_NAMES], is_member ? SpvOpMemberName : SpvOpName,
                         (const uint32_t[]){id, note->member}, is_member ? 2 : 1, note->text, 0);
    } else if (id) {
        emit_decoration(e, note);
    }
}

/* An id in a decoration must be declared before the decoration's target. */
static void declare_ids_of_decorations(Emitter *e)
{
    for (uint32_t i = 0; i < e->ir->annotations.count; i++) {
        const IrAnnotation *note = &e->ir->annotations.items[i];
        if (note->kind == ANNOTATION_DECORATION_WITH &&
            (note->what == SpvDecorationArrayStrideIdEXT ||
             (note->what == SpvDecorationCounterBuffer &&
              (ir_node(e->ir, note->argument)->flags & IR_LIVE))))
            emit_id(e, note->argument);
    }
}

static void emit_code(Emitter *e)
{
    Ir *ir = e->ir;
    uint32_t next_entry = 0;
    for (uint32_t i = 0; i < ir->functions.count; i++) {
        IrFunction *function = ir->functions.items[i];
        if (!(ir_node(ir, function->value)->flags & IR_LIVE))
            continue;
        emit_function(e, function);
        if (next_entry == ir->entry_points.count ||
            ir->entry_points.items[next_entry]->function != function->value)
            continue;
        const IrEntryPoint *entry = ir->entry_points.items[next_entry++];
        for (uint32_t k = 0; k < entry->kept.count; k++)
            emit_id(e, entry->kept.items[k]);
    }
    e->root = NULL;
    for (uint32_t i = 0; i < ir->kept.count; i++)
        emit_id(e, ir->kept.items[i]);
}

static void emit_memory_model(Emitter *e)
{
    bool has_addresses =
        requirements_include(&e->needs, SpvCapabilityPhysicalStorageBufferAddresses);
    bool is_vulkan = requirements_include(&e->needs, SpvCapabilityVulkanMemoryModel);
    EMIT(e, SECTION_IMPORTS, SpvOpMemoryModel,
         has_addresses ? SpvAddressingModelPhysicalStorageBuffer64 : SpvAddressingModelLogical,
         is_vulkan ? SpvMemoryModelVulkan : SpvMemoryModelGLSL450);
}

static uint32_t *join_sections(Emitter *e, size_t *word_count)
{
    enum { HEADER_WORDS = 5, MAX_EXTENSION_WORDS = 16 };
    uint32_t size = HEADER_WORDS + 2 * e->needs.capabilities.count +
                    MAX_EXTENSION_WORDS * e->needs.extensions.count;
    for (int i = 0; i < SECTION_COUNT; i++)
        size += e->sections[i].count;
    Words module = {0};
    ARRAY_RESERVE(e->ctx, &module, size);

    uint32_t version = e->ctx->options.spirv_version;
    const uint32_t header[HEADER_WORDS] = {SpvMagicNumber, version / 10 << 16 | version % 10 << 8,
                                           0, e->next_id, 0};
    memcpy(module.items, header, sizeof header);
    module.count = HEADER_WORDS;
    for (uint32_t i = 0; i < e->needs.capabilities.count; i++)
        *emit_reserve(e, &module, SpvOpCapability, 1) = e->needs.capabilities.items[i];
    for (uint32_t i = 0; i < e->needs.extensions.count; i++)
        emit_with_string(e, &module, SpvOpExtension, NULL, 0, e->needs.extensions.items[i], 0);
    for (int i = 0; i < SECTION_COUNT; i++) {
        const Words *section = &e->sections[i];
        ARRAY_RESERVE(e->ctx, &module, section->count);
        memcpy(module.items + module.count, section->items, section->count * sizeof(uint32_t));
        module.count += section->count;
    }
    *word_count = module.count;
    return module.items;
}

uint32_t *ir_emit(Ir *ir, size_t *word_count)
{
    Context *ctx = ir->ctx;
    ir_mark_live(ir);
    ir_verify(ir);
    ir_spread_precise(ir);
    ir_decorate_non_uniform(ir);
    ir_apply_memory_model(ir);
    if (UNLIKELY(ctx->options.descriptor_heap))
        ir_restate_heaps(ir);

    Emitter emitter = {.ir = ir, .ctx = ctx, .next_id = 1};
    Emitter *e = &emitter;
    e->ids = NEW_ARRAY(ctx, uint32_t, ir->nodes.count);
    static const uint16_t first_sizes[SECTION_COUNT] = {16, 32, 4, 4, 192, 128, 256, 256};
    for (int i = 0; i < SECTION_COUNT; i++)
        ARRAY_RESERVE(ctx, &e->sections[i],
                      first_sizes[i] + (i == SECTION_CODE ? 2 * ir->nodes.count : 0));
    require_capability(ir, &e->needs, SpvCapabilityShader, NO_SPAN);
    if (!ir->entry_points.count)
        require_capability(ir, &e->needs, SpvCapabilityLinkage, NO_SPAN);

    emit_source(e);
    if (ctx->options.reflect || ctx->options.descriptor_heap)
        declare_ids_of_decorations(e);
    if (UNLIKELY(ir->has_inline_decorations))
        declare_decoration_ids(e);
    emit_code(e);
    if (UNLIKELY(ir->debug))
        debug_emit_globals(ir->debug);
    for (uint32_t i = 0; i < ir->entry_points.count; i++)
        emit_entry_point(e, ir->entry_points.items[i]);
    for (uint32_t i = 0; i < ir->entry_points.count; i++)
        emit_modes(e, ir->entry_points.items[i]);

    require_for_uses(ir, &e->needs);
    for (uint32_t i = 0; i < ir->annotations.count; i++)
        emit_annotation(e, &ir->annotations.items[i]);
    if (UNLIKELY(ir->has_inline_decorations))
        emit_inline_decorations(e);
    emit_memory_model(e);
    requirements_finish(ir, &e->needs);
    if (e->next_id > LIMIT_MODULE_IDS)
        diag_fatal(ctx, ctx->progress, DIAG_LIMIT, "the module needs more than %u ids",
                   LIMIT_MODULE_IDS);
    return join_sections(e, word_count);
}
