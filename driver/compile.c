/* Takes a request through flags, front end and codegen, and makes its result. */
#include "driver/compile.h"

#include "codegen/codegen.h"
#include "driver/allocator.h"
#include "driver/files.h"
#include "driver/outputs.h"
#include "driver/reflect/reflect.h"
#include "driver/report.h"
#include "driver/share/layers.h"
#include "sema/index.h"
#include "sema/sema.h"

typedef struct Compilation {
    Context ctx;
    hlslc_request request;
    Invocation invocation;
    Files files;
    FileBytes source; /* of the main file; without bytes unless there is one to compile */
    size_t workspace_limit;
    hlslc_result result;
    hlslc_result *lasting_result; /* where it moves to at the end, in the arena */
    bool has_good_flags;
    bool is_for_editor;
} Compilation;

static void check_id_bound(Context *ctx, const Module *module, uint32_t max_id)
{
    enum { BOUND_WORD = 3 };
    if (max_id && !ctx->diagnostics.error_count && module->words[BOUND_WORD] > max_id)
        diag_error(ctx, NO_SPAN, DIAG_LIMIT,
                   "the module's id bound is 0x%x, but '-fspv-max-id' allows 0x%x",
                   module->words[BOUND_WORD], max_id);
}

static bool only_preprocesses(const Compilation *compilation)
{
    return compilation->ctx.options.preprocess_only || compilation->invocation.dependencies_only;
}

static Program *run_front_end(Context *ctx, Preprocessor *preprocessor, Workspace *workspace)
{
    Checker *checker = workspace ? check_shared_declarations(ctx, workspace)
                                 : checker_open(ctx, parser_open(ctx, preprocessor));
    while (check_next_declaration(checker))
        continue;
    Program *program = checker_finish(checker);
    if (workspace) {
        workspace->is_checked = true;
        workspace_leave(workspace, ctx);
    }
    return program;
}

static void run_pipeline(Compilation *compilation)
{
    Context *ctx = &compilation->ctx;
    const Invocation *invocation = &compilation->invocation;
    hlslc_result *result = &compilation->result;
    Workspace *workspace = compilation->files.workspace;
    const char *path = arena_copy_string(ctx, invocation->input_path);
    SourceFile *main_file =
        source_decode(ctx, path, compilation->source.bytes, compilation->source.size);
    Preprocessor *preprocessor =
        workspace ? workspace_attach(workspace, ctx, compilation->workspace_limit)
                  : preprocessor_new(ctx);
    preprocessor_open(preprocessor, main_file);
    if (ctx->index)
        ctx->index->preprocessor = preprocessor_record(preprocessor);
    if (only_preprocesses(compilation)) {
        Text text = {0};
        preprocessor_print(preprocessor, &text);
        if (!ctx->diagnostics.error_count && ctx->options.preprocess_only) {
            result->preprocessed_size = text.count;
            result->preprocessed = text_finish(ctx, &text);
        }
        return;
    }

    Program *program = run_front_end(ctx, preprocessor, workspace);
    if (ctx->diagnostics.error_count || ctx->options.syntax_only)
        return;

    Module module = generate_module(ctx, program);
    check_id_bound(ctx, &module, invocation->max_id);
    if (!ctx->diagnostics.error_count) {
        if (invocation->reflects)
            result->reflection = reflect_module(ctx, &module);
        result->words = module.words;
        result->word_count = module.word_count;
    }
}

static const hlslc_batch *read_batch(Context *ctx, const Invocation *invocation)
{
    FileBytes list = files_read_input(ctx, invocation->batch_path);
    DecodedText jobs = encoding_decode(ctx, list.bytes, list.size);
    if (strlen(jobs.text) != jobs.size)
        diag_fatal(ctx, NO_SPAN, DIAG_FILE_ACCESS, "expected text in '%s', found a NUL byte",
                   invocation->batch_path);
    const char **args = NEW_ARRAY(ctx, const char *, invocation->job_args.count);
    for (uint32_t i = 0; i < invocation->job_args.count; i++)
        args[i] = text_printf(ctx, "%s", invocation->job_args.items[i]);
    hlslc_batch *batch = NEW(ctx, hlslc_batch);
    *batch = (hlslc_batch){text_printf(ctx, "%s", invocation->batch_path), jobs.text,
                           invocation->thread_count, args, invocation->job_args.count};
    return batch;
}

static void settle_for_editor(Context *ctx, Invocation *invocation)
{
    Options *options = &invocation->options;
    options->record_for_editor = options->syntax_only = options->ignore_line_directives = true;
    options->gives_extra_warnings = true;
    options->preprocess_only = invocation->dependencies_only = false;
    ctx->index = NEW(ctx, Index);
}

/* Does all that comes before the pipeline. */
static void read_request(Compilation *compilation)
{
    Context *ctx = &compilation->ctx;
    const hlslc_request *request = &compilation->request;
    Invocation *invocation = &compilation->invocation;

    invocation_parse(ctx, invocation, request);
    if (compilation->is_for_editor)
        settle_for_editor(ctx, invocation);
    if (!ctx->diagnostics.error_count && !invocation_shows_text(invocation))
        invocation_settle(ctx, invocation, request);
    compilation->has_good_flags = !ctx->diagnostics.error_count;
    if (!compilation->has_good_flags || invocation_shows_text(invocation))
        return;
    if (invocation->batch_path) {
        compilation->result.batch = read_batch(ctx, invocation);
        return;
    }
    compilation->source = request->source
                              ? (FileBytes){READ_OK, request->source, request->source_size}
                              : files_read_input(ctx, invocation->input_path);
}

static void report_memory_limit(Compilation *compilation)
{
    diag_fatal(&compilation->ctx, compilation->ctx.progress, DIAG_LIMIT,
               "compiling this needs more than %d MB of memory", LIMIT_MEMORY_BYTES >> 20);
}

static void finish_result(Compilation *compilation)
{
    Context *ctx = &compilation->ctx;
    hlslc_result *result = &compilation->result;
    if (ctx->diagnostics.error_count)
        result->status = compilation->has_good_flags ? HLSLC_FAILED : HLSLC_BAD_REQUEST;
    report_diagnostics(ctx, &compilation->invocation, result);
    outputs_list_files_read(ctx, &compilation->invocation, result);
    outputs_list(ctx, &compilation->invocation, result);
    compilation->lasting_result = NEW(ctx, hlslc_result);
}

/* Returns the Escape that ended the step, or 0. */
static NOINLINE int run_guarded(Compilation *compilation, void (*step)(Compilation *))
{
    switch (setjmp(compilation->ctx.escape)) {
    case 0: step(compilation); return 0;
    case ESCAPE_FATAL_ERROR: return ESCAPE_FATAL_ERROR;
    case ESCAPE_MEMORY_LIMIT: return ESCAPE_MEMORY_LIMIT;
    default: return ESCAPE_OUT_OF_MEMORY;
    }
}

/* Runs the pipeline in a workspace of the cache. Returns false, with the compilation as it was, if
 * there is none to be had or it runs out of memory. A compile without sharing may need less. */
static bool run_shared_pipeline(Compilation *compilation, int *escape)
{
    Context *ctx = &compilation->ctx;
    Files *files = &compilation->files;
    /* The list for --fix depends on macros that the checker reads, which no layer records. */
    if (!compilation->request.cache || only_preprocesses(compilation) ||
        ctx->options.lists_operators)
        return false;
    files->workspace = cache_lend_workspace(
        compilation->request.cache, compilation->is_for_editor ? &ctx->arena.allocator : NULL,
        &compilation->workspace_limit);
    if (!files->workspace)
        return false;
    if (compilation->workspace_limit > LIMIT_MEMORY_BYTES)
        compilation->workspace_limit = LIMIT_MEMORY_BYTES;
    Context before = *ctx;
    *escape = run_guarded(compilation, run_pipeline);
    workspace_leave(files->workspace, ctx);
    if (*escape != ESCAPE_OUT_OF_MEMORY && *escape != ESCAPE_MEMORY_LIMIT)
        return true;

    files_close(files);
    cache_return_workspace(compilation->request.cache, files->workspace, NULL);
    files->workspace = NULL;
    files->missing_includes.count = 0;
    size_t size_before = before.arena.total_size;
    before.arena = ctx->arena;
    *ctx = before;
    ctx->arena.total_size = size_before;
    ctx->diagnostics.seen = (Map){0};
    if (ctx->index)
        *ctx->index = (Index){0};
    return false;
}

/* Fields that the host's version lacks are zero. Fields that ours lacks must be. */
static bool copy_request(hlslc_request *copy, const hlslc_request *request)
{
    if (!request || request->size < offsetof(hlslc_request, command_line))
        return false;
    for (size_t i = sizeof *copy; i < request->size; i++) {
        if (((const char *)request)[i])
            return false;
    }
    memcpy(copy, request, request->size < sizeof *copy ? request->size : sizeof *copy);
    return (copy->args || !copy->arg_count) && (copy->folders || !copy->folder_count) &&
           (!copy->allocator || (copy->allocator->allocate && copy->allocator->release));
}

hlslc_result *compile_request(const hlslc_request *request, CheckedState *for_editor)
{
    Compilation compilation = {.is_for_editor = for_editor != NULL};
    Context *ctx = &compilation.ctx;
    if (!copy_request(&compilation.request, request))
        return result_bad_request();
    ctx->arena = arena_new(allocator_or_default(compilation.request.allocator),
                           !compilation.request.allocator);
    ctx->write_once = &ctx->arena;
    ctx->stack_base = stack_position();
    files_attach(ctx, &compilation.files, &compilation.request);

    int escape = run_guarded(&compilation, read_request);
    if (!escape && compilation.source.bytes && !run_shared_pipeline(&compilation, &escape))
        escape = run_guarded(&compilation, run_pipeline);
    files_close(&compilation.files);
    /* Reporting has a budget of its own, so that it works after the compile has spent its. */
    ctx->arena.total_size = 0;
    if (escape == ESCAPE_MEMORY_LIMIT)
        escape = run_guarded(&compilation, report_memory_limit);
    if (escape == ESCAPE_OUT_OF_MEMORY || run_guarded(&compilation, finish_result)) {
        cache_return_workspace(compilation.request.cache, compilation.files.workspace, NULL);
        arena_release(&ctx->arena);
        return result_out_of_memory();
    }
    compilation.result.arena = ctx->arena;
    *compilation.lasting_result = compilation.result;
    if (for_editor)
        *for_editor = (CheckedState){*ctx, compilation.request.cache, compilation.files.workspace};
    else
        cache_return_workspace(compilation.request.cache, compilation.files.workspace, ctx);
    return compilation.lasting_result;
}

hlslc_result *hlslc_compile(const hlslc_request *request)
{
    return compile_request(request, NULL);
}
