/* The editor's entry points, and the boundary that its questions unwind to. */
#include "driver/compile.h"
#include "driver/query/query.h"
#include "driver/report.h"

struct hlslc_analysis {
    Context ctx; /* the compile's, with an arena of its own for the answers */
    hlslc_cache *cache;
    Workspace *workspace; /* that the cache lends it for as long as it lives, or NULL */
    hlslc_result *result;
    Interface *interface;
};

static NOINLINE void copy_include_folders(Context *ctx)
{
    StringList folders = {0};
    for (uint32_t i = 0; i < ctx->options.include_folders.count; i++) {
        const char *folder = arena_copy_string(ctx, ctx->options.include_folders.items[i]);
        ARRAY_PUSH(ctx, &folders, folder);
    }
    ctx->options.include_folders = folders;
}

/* The options point into the request, which the analysis outlives. */
static NOINLINE bool detach_from_request(Context *ctx)
{
    if (setjmp(ctx->escape))
        return false;
    copy_include_folders(ctx);
    return true;
}

hlslc_analysis *hlslc_analyze(const hlslc_request *request)
{
    CheckedState checked = {0};
    hlslc_result *result = compile_request(request, &checked);
    hlslc_allocator allocator = checked.ctx.arena.allocator;
    hlslc_analysis *analysis =
        allocator.allocate ? allocator.allocate(allocator.user, sizeof *analysis) : NULL;
    if (!analysis) {
        cache_return_workspace(checked.cache, checked.workspace, &checked.ctx);
        hlslc_result_free(result);
        return NULL;
    }
    *analysis = (hlslc_analysis){checked.ctx, checked.cache, checked.workspace, result, NULL};
    analysis->ctx.arena = arena_new(allocator, false);
    analysis->ctx.arena.forbids_reuse = true;
    analysis->ctx.write_once = &analysis->ctx.arena;
    analysis->ctx.files = (FileReader){0};
    analysis->ctx.diagnostics = (Diagnostics){.muting.level = MUTE_ALL};
    const Index *index = analysis->ctx.index;
    if (index && index->checker)
        index->checker->ctx = &analysis->ctx;
    if (detach_from_request(&analysis->ctx))
        return analysis;
    hlslc_analysis_free(analysis);
    return NULL;
}

void hlslc_analysis_free(hlslc_analysis *analysis)
{
    if (!analysis)
        return;
    hlslc_allocator allocator = analysis->ctx.arena.allocator;
    cache_return_workspace(analysis->cache, analysis->workspace, &analysis->ctx);
    arena_release(&analysis->ctx.arena);
    hlslc_result_free(analysis->result);
    allocator.release(allocator.user, analysis, sizeof *analysis);
}

const hlslc_result *hlslc_analysis_result(const hlslc_analysis *analysis)
{
    return analysis->result;
}

static const SourceFile *analysed_file(const hlslc_analysis *analysis, const char *path)
{
    const Sources *sources = &analysis->ctx.sources;
    for (uint32_t i = 0; path && i < sources->files.count; i++) {
        if (strcmp(sources->files.items[i]->path, path) == 0)
            return sources->files.items[i];
    }
    return NULL;
}

const char *hlslc_analysis_text(const hlslc_analysis *analysis, const char *path, size_t *size)
{
    const SourceFile *file = analysed_file(analysis, path);
    if (size)
        *size = file ? file->size : 0;
    return file ? file->text : NULL;
}

hlslc_item *query_item(Query *query, hlslc_item_kind kind, const char *name)
{
    static const hlslc_range no_place = {0};
    static const char *const no_parameters[] = {NULL};
    hlslc_item *item = NEW(query->ctx, hlslc_item);
    item->kind = kind;
    item->name = name;
    item->detail = item->expansion = item->remarks = "";
    item->range = item->definition = &no_place;
    item->parameters = no_parameters;
    return item;
}

hlslc_item *query_add(Query *query, hlslc_item_kind kind, const char *name)
{
    hlslc_item *item = query_item(query, kind, name);
    ARRAY_PUSH(query->ctx, &query->items, item);
    return item;
}

const hlslc_range *query_publish(Query *query, FileRange range)
{
    return publish_range(query->ctx, range, false);
}

static NOINLINE void answer_question(Query *query, hlslc_question question)
{
    switch (question) {
    case HLSLC_ASK_SYMBOL: ask_symbol(query); break;
    case HLSLC_ASK_REFERENCES: ask_references(query); break;
    case HLSLC_ASK_COMPLETIONS: ask_completions(query); break;
    case HLSLC_ASK_SIGNATURES: ask_signatures(query); break;
    case HLSLC_ASK_OUTLINE: ask_outline(query); break;
    case HLSLC_ASK_INACTIVE: ask_inactive(query); break;
    case HLSLC_ASK_TYPE: ask_type(query); break;
    case HLSLC_ASK_NAMES: ask_names(query); break;
    case HLSLC_ASK_CALLS: ask_calls(query); break;
    case HLSLC_ASK_ARGUMENTS: ask_arguments(query); break;
    case HLSLC_ASK_LAYOUTS: ask_layouts(query); break;
    case HLSLC_ASK_INCLUDE_FOLDERS: ask_include_folders(query); break;
    case HLSLC_ASK_USES: ask_uses(query); break;
    }
    ARRAY_PUSH(query->ctx, &query->items, NULL);
}

static NOINLINE bool answer_guarded(Query *query, hlslc_question question)
{
    query->ctx->stack_base = stack_position();
    query->ctx->arena.total_size = 0;
    if (setjmp(query->ctx->escape))
        return false;
    answer_question(query, question);
    return true;
}

const hlslc_item *const *hlslc_ask(hlslc_analysis *analysis, hlslc_question question,
                                   const char *path, size_t offset)
{
    static const hlslc_item *const nothing[] = {NULL};
    const Index *index = analysis->ctx.index;
    const SourceFile *file = analysed_file(analysis, path);
    if (!file || !file->begin || !index || !index->preprocessor)
        return nothing;
    Query query = {
        .ctx = &analysis->ctx,
        .index = index,
        .preprocessor = index->preprocessor,
        .interface = &analysis->interface,
        .file = file,
        .offset = offset < file->size ? (uint32_t)offset : file->size,
    };
    if (answer_guarded(&query, question))
        return (const hlslc_item *const *)query.items.items;
    analysis->interface = NULL; /* it may hold a layout that is half made */
    return nothing;
}
