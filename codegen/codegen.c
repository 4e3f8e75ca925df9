#include "codegen/codegen.h"

#include "codegen/lower/frame.h"
#include "codegen/resources/resources.h"
#include "codegen/stages/stages.h"

Module generate_module(Context *ctx, Program *program)
{
    Ir *ir = arena_take(ctx, sizeof *ir);
    ir_init(ir, ctx);
    Lowering *l = NEW(ctx, Lowering);
    l->ctx = ctx;
    l->ir = ir;
    l->program = program;
    l->flow = NEW(ctx, Flow);
    l->statics = NEW(ctx, Statics);
    l->types = NEW_ARRAY(ctx, Value, program->types.count - BUILTIN_TYPE_COUNT);
    l->bindings = NEW_ARRAY(ctx, const Place *, program->variable_count);
    l->analysis = analyze_program(ctx, program);

    resources_begin(l);
    Module module = {.interface = l->interface, .ir = ir};
    for (uint32_t i = 0; i < program->entry_points.count; i++) {
        l->entry = &program->entry_points.items[i];
        ctx->progress = l->entry->function->span;
        lower_entry_point(l);
    }
    l->entry = NULL;
    l->ir_entry = NULL;
    for (uint32_t i = 0; i < program->exports.count; i++)
        lower_export(l, program->exports.items[i]);
    resources_end(l);
    if (ctx->diagnostics.error_count)
        return module;

    const uint32_t *words = ir_emit(ir, &module.word_count);
    resources_mark_used(l);
    push_constants_assign(l);
    module.words = ctx->diagnostics.error_count ? NULL : words;
    return module;
}
