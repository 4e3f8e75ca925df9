/* From the typed tree to the words of a module. */
#include "codegen/codegen.h"

#include "codegen/debug/debug.h"
#include "codegen/lower/frame.h"
#include "codegen/resources/resources.h"
#include "codegen/stages/stages.h"

/* How close the module stays to the source. */
typedef enum Fidelity { FIDELITY_NONE, FIDELITY_FUNCTIONS, FIDELITY_STATEMENTS } Fidelity;

static Lowering *lowering_new(Context *ctx, Program *program, Fidelity fidelity)
{
    Lowering *l = NEW(ctx, Lowering);
    l->ctx = ctx;
    l->ir = arena_take(ctx, sizeof *l->ir);
    ir_init(l->ir, ctx);
    if (ctx->options.source_debugging)
        l->ir->debug = debug_new(l);
    l->program = program;
    l->summaries = program->summaries;
    l->follows_source = fidelity >= FIDELITY_FUNCTIONS;
    l->keeps_statements = fidelity == FIDELITY_STATEMENTS;
    l->flow = NEW(ctx, Flow);
    l->types = NEW_ARRAY(ctx, Value, program->types.count - BUILTIN_TYPE_COUNT);
    l->bindings = NEW_ARRAY(ctx, const Place *, program->variable_count);
    l->plan = plan_inlining(l);
    return l;
}

static Module lower_module(Lowering *l)
{
    Context *ctx = l->ctx;
    const Program *program = l->program;
    resources_begin(l);
    Module module = {.interface = l->interface, .ir = l->ir};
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

    const uint32_t *words = ir_emit(l->ir, &module.word_count);
    resources_mark_used(l);
    push_constants_assign(l);
    module.words = ctx->diagnostics.error_count ? NULL : words;
    return module;
}

Module generate_module(Context *ctx, Program *program)
{
    uint32_t diagnostic_count = ctx->diagnostics.list.count;
    for (Fidelity fidelity = ctx->options.optimize ? FIDELITY_FUNCTIONS : FIDELITY_STATEMENTS;;
         fidelity--) {
        Lowering *l = lowering_new(ctx, program, fidelity);
        Module module = lower_module(l);
        if (module.words || fidelity == FIDELITY_NONE ||
            (ctx->options.optimize && !l->plan->obeys_no_inline))
            return module;
        /* Vulkan takes some code only once it is dropped or folded: an offset that a function
         * computes, or a derivative that a constant argument turns off. What compiles must not
         * depend on the level. */
        diag_truncate(ctx, diagnostic_count);
    }
}
