/* From the typed tree to the words of a module. */
#include "codegen/codegen.h"

#include "codegen/debug/debug.h"
#include "codegen/inline/inline.h"
#include "codegen/lower/frame.h"
#include "codegen/resources/resources.h"
#include "codegen/stages/stages.h"
#include "codegen/warn/lint.h"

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

static void lower_program(Lowering *l)
{
    Context *ctx = l->ctx;
    const Program *program = l->program;
    resources_begin(l);
    if (UNLIKELY(program->has_inline_attributes))
        declare_inline_globals(l);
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
}

/* Whether an index into push constants is uniform shows only in the finished code. */
static Lowering *lower_until_settled(Context *ctx, Program *program, Fidelity fidelity)
{
    for (struct PushedIndices *known = NULL;;) {
        Lowering *l = lowering_new(ctx, program, fidelity);
        l->pushed_indices = known;
        lower_program(l);
        if (ctx->diagnostics.error_count || !push_constants_find_divergent_indices(l))
            return l;
        known = l->pushed_indices;
    }
}

static Module emit_lowered(Lowering *l)
{
    Context *ctx = l->ctx;
    Module module = {.interface = l->interface, .ir = l->ir};
    if (!ctx->diagnostics.error_count)
        declare_specialized_group_sizes(l);
    if (ctx->diagnostics.error_count)
        return module;

    const uint32_t *words = ir_emit(l->ir, &module.word_count);
    resources_mark_used(l);
    push_constants_assign(l);
    module.words = ctx->diagnostics.error_count ? NULL : words;
    return module;
}

static Module lower_closest_to_source(Context *ctx, Program *program)
{
    uint32_t diagnostic_count = ctx->diagnostics.list.count;
    for (Fidelity fidelity = ctx->options.optimize ? FIDELITY_FUNCTIONS : FIDELITY_STATEMENTS;;
         fidelity--) {
        Lowering *l = lower_until_settled(ctx, program, fidelity);
        Module module = emit_lowered(l);
        if (module.words || fidelity == FIDELITY_NONE ||
            (ctx->options.optimize && !l->plan->obeys_no_inline))
            return module;
        /* Vulkan takes some code only once it is dropped or folded: an offset that a function
         * computes, or a derivative that a constant argument turns off. What compiles must not
         * depend on the level. */
        diag_truncate(ctx, diagnostic_count);
    }
}

/* Returns the Escape that ended it, or 0. */
static NOINLINE int lower_for_lint(Context *ctx, Program *program, Lowering **lowering)
{
    switch (setjmp(ctx->escape)) {
    case 0: break;
    case ESCAPE_OUT_OF_MEMORY: return ESCAPE_OUT_OF_MEMORY;
    default: return ESCAPE_FATAL_ERROR;
    }
    *lowering = lowering_new(ctx, program, FIDELITY_NONE);
    (*lowering)->lint = NEW(ctx, Lint);
    lower_program(*lowering);
    return 0;
}

/* A program that passes a limit only when it is all inlined gets no warnings, and no error. */
static COLD void lint_program(Context *ctx, Program *program)
{
    Options *options = &ctx->options, given = *options;
    options->optimize = true;
    options->debug_info = options->source_debugging = false;
    jmp_buf escape;
    memcpy(escape, ctx->escape, sizeof escape);
    size_t size_before = ctx->arena.total_size;
    Muting outer = diag_mute(&ctx->diagnostics, MUTE_ALL);
    uint32_t diagnostic_count = ctx->diagnostics.list.count;
    Lowering *l = NULL;
    int reason = lower_for_lint(ctx, program, &l);
    bool is_sound = diag_unmute(&ctx->diagnostics, outer);
    /* What only warnings needed must not take the compile past its limit on memory. */
    ctx->arena.total_size = size_before;
    memcpy(ctx->escape, escape, sizeof escape);
    *options = given;
    if (reason == ESCAPE_OUT_OF_MEMORY)
        context_escape(ctx, ESCAPE_OUT_OF_MEMORY);
    if (reason)
        diag_truncate(ctx, diagnostic_count);
    else if (is_sound)
        lint_module(l);
}

Module generate_module(Context *ctx, Program *program)
{
    Module module = lower_closest_to_source(ctx, program);
    if (module.words && lint_is_wanted(ctx))
        lint_program(ctx, program);
    return module;
}
