/* A layer is one stretch of text, checked on top of one state of the checker. The states form a
 * tree whose root depends on the flags. A compile walks down it for as long as layers fit, restores
 * the state that it has reached only when it meets a token to check, and adds layers from there on.
 * Where no layer fits, the stretch's tokens may still have been recorded.
 */
#include "driver/share/layers.h"

#include "driver/share/checkpoint.h"
#include "driver/share/recordings.h"
#include "sema/index.h"

/* A stretch that has been read in this many ways is unlikely to be read in one of them again. */
enum { MOST_LAYERS_OF_A_STRETCH = 32 };

/* The front end between two declarations. */
typedef struct FrontState {
    Checkpoint memory;
    Checker *checker; /* NULL at a root */
    Index index;      /* for an editor */
    Span last_token;
    bool has_children;
} FrontState;

/* Workspace.layers holds these by their state and the offset of their stretch. One without tokens
 * fits on top of any state, and is held by the root. */
typedef struct Layer {
    const struct Layer *sibling;
    uint32_t sibling_count;
    const Stretch *stretch;
    FrontState *state; /* after it; NULL if it has no tokens */
} Layer;

typedef struct LayerWalk {
    Context *ctx;
    Workspace *workspace;
    Preprocessor *pp;
    Parser *parser;
    FrontState *root, *state;
    bool is_restored;      /* the workspace's checker is at `state` */
    bool has_left_tree;    /* it adds no more layers, and follows only those without tokens */
    ArenaMark state_begin; /* of the checker's memory that `state` does not cover */
} LayerWalk;

static void append_flag_list(Context *ctx, Text *key, const StringList *list)
{
    for (uint32_t i = 0; i < list->count; i++)
        text_append(ctx, key, list->items[i], strlen(list->items[i]) + 1);
    ARRAY_PUSH(ctx, key, '\n');
}

/* Every option counts, except those that are known not to reach the front end unnoticed. */
static FrontState *root_for_options(Context *ctx, Workspace *workspace)
{
    Options shared;
    memcpy(&shared, &ctx->options, sizeof shared);
    shared.stage = STAGE_NONE;
    shared.shader_model = 0;
    shared.entry_name = shared.entry_rename = shared.command_line = NULL;
    shared.defines = shared.include_folders = shared.extensions = shared.warning_flags =
        (StringList){0};
    memset(&shared.shifts, 0, sizeof shared.shifts);
    memset(&shared.register_bindings, 0, sizeof shared.register_bindings);

    Text key = {0};
    text_append(ctx, &key, (const char *)&shared, sizeof shared);
    append_flag_list(ctx, &key, &ctx->options.extensions);
    append_flag_list(ctx, &key, &ctx->options.warning_flags);
    const Name *name = name_intern(ctx, key.items, key.count);
    FrontState *root = map_get(&workspace->layers, name, 0);
    if (!root) {
        root = NEW_IN(ctx, &workspace->permanent, FrontState);
        map_put_in(ctx, &workspace->permanent, &workspace->layers, name, 0, root);
    }
    return root;
}

static const Layer *layers_on(const LayerWalk *walk, const FrontState *state, uint32_t offset)
{
    return map_get(&walk->workspace->layers, state, offset);
}

static const Layer *find_fitting_layer(const LayerWalk *walk, const FrontState *state)
{
    const Layer *layer = layers_on(walk, state, stretch_offset(walk->pp));
    while (layer && ((layer->state && (state != walk->state || walk->has_left_tree)) ||
                     !stretch_fits(walk->pp, layer->stretch)))
        layer = layer->sibling;
    return layer;
}

static bool replay_layer(LayerWalk *walk)
{
    const Layer *layer = find_fitting_layer(walk, walk->state);
    if (!layer && walk->state != walk->root)
        layer = find_fitting_layer(walk, walk->root);
    if (!layer)
        return false;
    stretch_replay(walk->pp, layer->stretch);
    /* Once it has restored a state, a compile makes new ones, which have no layers yet. */
    assert(!layer->state || !walk->is_restored);
    if (layer->state)
        walk->state = layer->state;
    return true;
}

static Checker *restore_state(LayerWalk *walk)
{
    Context *ctx = walk->ctx;
    Workspace *workspace = walk->workspace;
    const FrontState *state = walk->state;
    if (walk->is_restored)
        return workspace->checker;
    walk->is_restored = true;
    walk->state_begin = arena_mark(&ctx->arena);
    if (!state->checker)
        return workspace->checker = checker_open(ctx, walk->parser);
    checkpoint_restore(&state->memory);
    if (ctx->index) {
        *ctx->index = state->index;
        ctx->index->preprocessor = preprocessor_record(walk->pp);
    }
    checker_resume(state->checker, ctx, walk->parser);
    walk->parser->input->token.span = state->last_token;
    return workspace->checker = state->checker;
}

static FrontState *save_state(LayerWalk *walk)
{
    Context *ctx = walk->ctx;
    FrontState *state = NEW_WRITE_ONCE(ctx, FrontState);
    state->memory = checkpoint_make(ctx, &walk->state->memory, walk->state_begin);
    state->checker = walk->workspace->checker;
    state->last_token = walk->parser->input->token.span;
    if (ctx->index)
        state->index = *ctx->index;
    walk->state_begin = arena_mark(&ctx->arena);
    return state;
}

/* Most branches of the tree are never used again, and fresh memory is dear. So in a large workspace
 * a new branch gets one layer, and grows only when another compile has followed it. */
static bool new_branch_may_grow(const LayerWalk *walk)
{
    const Workspace *workspace = walk->workspace;
    return walk->ctx->index || workspace_size(workspace) < workspace->permanent.size_limit / 16;
}

/* Returns whether another layer may go on top. */
static bool add_layer(LayerWalk *walk, const Stretch *stretch, uint32_t offset, bool has_tokens)
{
    Context *ctx = walk->ctx;
    Workspace *workspace = walk->workspace;
    FrontState *parent = has_tokens ? walk->state : walk->root;
    const Layer *sibling = layers_on(walk, parent, offset);
    uint32_t sibling_count = sibling ? sibling->sibling_count + 1 : 0;
    if (sibling_count == MOST_LAYERS_OF_A_STRETCH)
        return false;
    Layer *layer = NEW_WRITE_ONCE(ctx, Layer);
    *layer = (Layer){sibling, sibling_count, stretch, has_tokens ? save_state(walk) : NULL};
    workspace_keep(workspace, ctx);
    map_put_in(ctx, &workspace->permanent, &workspace->layers, parent, offset, layer);
    if (!has_tokens)
        return true;
    bool is_new_branch = parent->has_children;
    parent->has_children = true;
    walk->state = layer->state;
    return !is_new_branch || new_branch_may_grow(walk);
}

/* The command line is short, and a main file is mostly compiled once, or edited. */
static bool is_worth_sharing(const LayerWalk *walk)
{
    const SourceFile *file = ARRAY_LAST(&walk->pp->files).inclusion;
    return file->included_from.begin ||
           (file == walk->ctx->sources.main_file && walk->workspace->has_seen_main_file);
}

/* Checks declarations up to the next boundary that lies between two of them. Returns false if an
 * error or the end of the source comes first. */
static bool check_to_boundary(LayerWalk *walk, bool *has_tokens)
{
    for (;; *has_tokens = true) {
        if (parser_is_between_declarations(walk->parser)) {
            Token token;
            if (!preprocessor_next_in_stretch(walk->pp, &token))
                return true;
            restore_state(walk);
            parser_put_back(walk->parser, token);
        }
        if (!check_next_declaration(walk->workspace->checker) || walk->ctx->diagnostics.error_count)
            return false;
    }
}

/* Checks the next stretch, from its text or its recorded tokens. */
static bool check_stretch(LayerWalk *walk)
{
    Preprocessor *pp = walk->pp;
    Recordings *recordings =
        is_worth_sharing(walk) ? recordings_here(walk->workspace, walk->root) : NULL;
    const Stretch *recorded = recordings ? recordings_find(recordings, pp) : NULL;
    bool records_tokens = recordings && !recorded && recordings_want_more(recordings);
    bool wants_layer = recordings && !walk->has_left_tree;
    StretchStart start = recorded                        ? stretch_replay_tokens(pp, recorded)
                         : records_tokens || wants_layer ? stretch_begin(pp, records_tokens)
                                                         : (StretchStart){0};
    bool has_tokens = false;
    if (!check_to_boundary(walk, &has_tokens)) {
        stretch_abandon(pp);
        return false;
    }
    const Stretch *stretch = records_tokens || wants_layer ? stretch_end(pp, &start) : NULL;
    if (records_tokens)
        recordings_add(walk->workspace, recordings, stretch);
    bool may_go_on = stretch && wants_layer && add_layer(walk, stretch, start.offset, has_tokens);
    walk->has_left_tree |= has_tokens && !may_go_on;
    return true;
}

Checker *check_shared_declarations(Context *ctx, Workspace *workspace)
{
    Preprocessor *pp = workspace->preprocessor;
    LayerWalk walk = {ctx, workspace, pp, parser_open(ctx, pp),
                      .root = root_for_options(ctx, workspace)};
    walk.state = walk.root;
    /* An error changes how later text is checked, so no layer holds one or follows one. */
    while (!ctx->diagnostics.error_count && (replay_layer(&walk) || check_stretch(&walk)) &&
           preprocessor_cross_boundary(pp))
        continue;
    return restore_state(&walk);
}
