/* Moves a compile into a workspace and out again, and gives each text its lasting offsets. */
#include "driver/share/workspace.h"

enum { WORN_COUNT = 1 << 30 };

/* One version of a file. */
typedef struct KnownText {
    struct KnownText *older; /* with the same path and size */
    const char *text;
    ARRAY(uint32_t) begins; /* of its first inclusion in a compile, its second, and so on */
    uint32_t last_compile, inclusion_count;
} KnownText;

Workspace *workspace_new(hlslc_allocator allocator)
{
    Workspace *workspace = allocator.allocate(allocator.user, sizeof *workspace);
    /* Huge pages pay only where they are used again and again, and this memory is kept. */
    Arena arena = arena_new(allocator, false);
    arena.forbids_reuse = true;
    if (workspace)
        *workspace = (Workspace){
            .changing = arena, .write_once = arena, .permanent = arena, .next_stamp = 1};
    return workspace;
}

void workspace_free(Workspace *workspace)
{
    hlslc_allocator allocator = workspace->permanent.allocator;
    arena_release(&workspace->changing);
    arena_release(&workspace->write_once);
    arena_release(&workspace->permanent);
    allocator.release(allocator.user, workspace, sizeof *workspace);
}

size_t workspace_size(const Workspace *workspace)
{
    return sizeof *workspace + workspace->changing.total_size + workspace->write_once.total_size +
           workspace->permanent.total_size;
}

bool workspace_is_worn(const Workspace *workspace)
{
    return workspace->next_offset > WORN_COUNT || workspace->next_stamp > WORN_COUNT;
}

static KnownText *find_or_add_text(Workspace *workspace, Context *ctx, const char *path,
                                   const char *bytes, size_t size)
{
    const Name *key = name_from(ctx, path);
    KnownText *newest = map_get(&workspace->texts, key, size);
    for (KnownText *known = newest; known; known = known->older) {
        if (known->text == bytes || !size || memcmp(known->text, bytes, size) == 0)
            return known;
    }
    char *text = arena_take_from(ctx, &workspace->permanent, size + TEXT_PADDING);
    if (size)
        memcpy(text, bytes, size);
    memset(text + size, 0, TEXT_PADDING);
    KnownText *added = NEW_IN(ctx, &workspace->permanent, KnownText);
    *added = (KnownText){.older = newest, .text = text};
    map_put_in(ctx, &workspace->permanent, &workspace->texts, key, size, added);
    return added;
}

const char *workspace_text(Workspace *workspace, Context *ctx, const char *path, const char *bytes,
                           size_t size, uint64_t serial)
{
    KnownText *known = serial ? map_get(&workspace->texts, workspace, serial) : NULL;
    if (!known) {
        known = find_or_add_text(workspace, ctx, path, bytes, size);
        if (serial)
            map_put_in(ctx, &workspace->permanent, &workspace->texts, workspace, serial, known);
    }
    return known->text;
}

static void place_inclusion(Context *ctx, void *state, SourceFile *inclusion)
{
    Workspace *workspace = state;
    KnownText *known =
        find_or_add_text(workspace, ctx, inclusion->path, inclusion->text, inclusion->size);
    if (known->last_compile != workspace->compile_count) {
        if (inclusion == ctx->sources.main_file)
            workspace->has_seen_main_file = known->last_compile != 0;
        known->last_compile = workspace->compile_count;
        known->inclusion_count = 0;
    }
    if (known->inclusion_count == known->begins.count) {
        uint32_t begin = source_allot(ctx, inclusion->size, inclusion->included_from);
        workspace->next_offset = ctx->sources.next_offset;
        ARRAY_PUSH_IN(ctx, &workspace->permanent, &known->begins, begin);
    }
    inclusion->begin = known->begins.items[known->inclusion_count++];
    inclusion->text = known->text;
}

void workspace_enter(Workspace *workspace, Context *ctx)
{
    assert(!workspace->is_entered);
    workspace->parked = ctx->arena;
    ctx->arena = workspace->changing;
    workspace->is_entered = true;
}

void workspace_leave(Workspace *workspace, Context *ctx)
{
    if (!workspace->is_entered)
        return;
    workspace->changing = ctx->arena;
    ctx->arena = workspace->parked;
    workspace->is_entered = false;
}

Preprocessor *workspace_attach(Workspace *workspace, Context *ctx, size_t size_limit)
{
    workspace->changing.size_limit = workspace->write_once.size_limit =
        workspace->permanent.size_limit = size_limit;
    workspace->compile_count++;
    ctx->arena.forbids_reuse = true;
    ctx->write_once = &workspace->write_once;
    ctx->names = workspace->names;
    ctx->names.arena = &workspace->permanent;
    ctx->diagnostics.seen = (Map){0}; /* it holds names from the old table */
    ctx->sources = (Sources){.next_offset = workspace->next_offset,
                             .expansions = workspace->expansions,
                             .expansion_arena = &workspace->permanent,
                             .place = place_inclusion,
                             .place_state = workspace};
    workspace_enter(workspace, ctx);
    Preprocessor *pp = workspace->preprocessor = preprocessor_new(ctx);
    preprocessor_share_names(pp, workspace->next_stamp);
    pp->bound_names = workspace->bound_names;
    pp->stretch = (StretchNotes){.reads = workspace->stretch_notes.reads,
                                 .tokens = workspace->stretch_notes.tokens};
    if (pp->record) {
        pp->record = &workspace->record;
        pp->record->arena = &workspace->permanent;
    }
    return pp;
}

void workspace_keep(Workspace *workspace, const Context *ctx)
{
    assert(workspace->is_entered);
    workspace->changing_kept = arena_mark(&ctx->arena);
    workspace->write_once_kept = arena_mark(&workspace->write_once);
    workspace->next_offset = ctx->sources.next_offset;
}

static void unbind_symbols(const Workspace *workspace)
{
    if (workspace->is_checked) {
        checker_unbind_names(workspace->checker);
        return;
    }
    for (uint32_t i = 0; i < workspace->names.capacity; i++) {
        if (workspace->names.slots[i])
            workspace->names.slots[i]->symbol = NULL;
    }
}

void workspace_detach(Workspace *workspace, const Context *ctx)
{
    assert(!workspace->is_entered);
    Preprocessor *pp = workspace->preprocessor;
    if (!pp)
        return; /* the compile failed before it was attached */
    workspace->names = ctx->names;
    workspace->expansions = ctx->sources.expansions;
    workspace->expansions.count = 0;
    PreprocessorRecord *record = &workspace->record;
    record->skipped_regions.count = record->macros.count = record->macro_uses.count =
        record->includes.count = 0;
    preprocessor_unbind_names(pp);
    workspace->bound_names = pp->bound_names;
    workspace->stretch_notes = pp->stretch;
    workspace->next_stamp = pp->stamp + 1;
    unbind_symbols(workspace);
    workspace->preprocessor = NULL;
    workspace->checker = NULL;
    workspace->is_checked = false;
    arena_rewind(&workspace->changing, workspace->changing_kept);
    arena_rewind(&workspace->write_once, workspace->write_once_kept);
}
