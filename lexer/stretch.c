/* Notes what a stretch reads and changes, compares that with a later compile, and replays it. */
#include "lexer/stretch.h"

#include "lexer/header.h"

#define SLICE(Item)                                                                                \
    struct {                                                                                       \
        Item const *items;                                                                         \
        uint32_t count;                                                                            \
    }

/* Makes `slice` a lasting copy of an array's items from index `first` on. */
#define KEEP_TAIL(pp, slice, array, first)                                                         \
    ((slice).count = (array).count - (first),                                                      \
     (slice).items = (slice).count ? pp_lasting_copy(pp, (const void *)((array).items + (first)),  \
                                                     (slice).count * sizeof *(array).items)        \
                                   : NULL)

struct Stretch {
    Span span;

    /* What it depends on. */
    SLICE(MacroBinding) reads;
    PragmaState pragmas_before;
    uint32_t profile_reads, shader_model;
    Stage stage;
    bool shows_definitions; /* a warning points at a macro's definition, which must not move */

    /* What it did. */
    SLICE(Token) tokens; /* none unless they were asked for */
    SLICE(MacroBinding) writes;
    SLICE(Expansion) expansions;
    SLICE(Diag *) warnings;
    SLICE(WarningMark) warning_marks;
    SLICE(OpenConditional) conditionals; /* all of its file's that are open at its end */
    SLICE(Span) skipped_regions;
    SLICE(const MacroRecord *) macro_records;
    SLICE(MacroUseRecord) macro_uses;
    PragmaState pragmas_after;
    uint32_t expansion_cost;
    Span progress;
    Name *guard;
    bool marks_once;
};

/* Names */

void pp_note_first_read(Preprocessor *pp, Name *name)
{
    name->read_stamp = pp->stamp;
    if (!name->lexer_word)
        pp_examine_name(pp, name);
    if (pp->stretch.is_recording)
        ARRAY_PUSH_IN(pp->ctx, pp_lasting_arena(pp), &pp->stretch.reads,
                      (MacroBinding){name, name->macro});
}

void pp_bind(Preprocessor *pp, Name *name, Macro *macro)
{
    if (pp->shares_names)
        ARRAY_PUSH_IN(pp->ctx, pp_lasting_arena(pp), &pp->bound_names, name);
    name->macro = macro;
}

void preprocessor_share_names(Preprocessor *pp, uint32_t stamp)
{
    pp->shares_names = true;
    pp->stamp = stamp;
}

void preprocessor_unbind_names(Preprocessor *pp)
{
    while (pp->frames.count)
        pp_pop_frame(pp);
    for (; pp->bound_names.count; pp->bound_names.count--) {
        ARRAY_LAST(&pp->bound_names)->macro = NULL;
        ARRAY_LAST(&pp->bound_names)->lexer_word = 0; /* it may be predefined */
    }
}

/* Boundaries */

bool preprocessor_next_in_stretch(Preprocessor *pp, Token *token)
{
    pp->stops_at_boundary = true;
    preprocessor_next(pp, token);
    pp->stops_at_boundary = false;
    return token->kind != TOKEN_END;
}

bool preprocessor_cross_boundary(Preprocessor *pp)
{
    assert(!pp->frames.count && !pp->stretch.is_recording);
    Token token;
    scanner_next(&pp->scanner, &token);
    if (token.kind == TOKEN_END)
        return pp->files.count > 1 && pp_leave_file(pp);
    pp_directive(pp, &token);
    return true;
}

/* Recording */

void *pp_lasting_copy(Preprocessor *pp, const void *bytes, size_t size)
{
    return size ? memcpy(arena_take_from(pp->ctx, pp_lasting_arena(pp), size), bytes, size) : NULL;
}

StretchStart stretch_begin(Preprocessor *pp, bool records_tokens)
{
    Context *ctx = pp->ctx;
    const PreprocessorRecord *record = pp->record;
    pp->stamp++;
    pp->stretch.reads.count = pp->stretch.tokens.count = 0;
    pp->stretch = (StretchNotes){
        .is_recording = true, .reads = pp->stretch.reads, .tokens = pp->stretch.tokens};
    pp->token_sharing = records_tokens ? TOKENS_RECORDED : TOKENS_UNSHARED;
    ctx->profile_reads = 0;
    return (StretchStart){
        .offset = stretch_offset(pp),
        .boundary_count = pp->boundary_count,
        .expansion_cost = pp->expansion_cost,
        .expansion_count = ctx->sources.expansions.count,
        .diagnostic_count = ctx->diagnostics.list.count,
        .warning_mark_count = ARRAY_LAST(&pp->files).inclusion->warning_marks.count,
        .skipped_region_count = record ? record->skipped_regions.count : 0,
        .macro_count = record ? record->macros.count : 0,
        .macro_use_count = record ? record->macro_uses.count : 0,
        .pragmas = pp->pragmas,
    };
}

/* Whatever defines a macro has asked for its name first, so the writes are among the reads. */
static void keep_macro_bindings(Preprocessor *pp, Stretch *stretch)
{
    MacroBindingList *list = &pp->stretch.reads;
    KEEP_TAIL(pp, stretch->reads, *list, 0);
    list->count = 0;
    for (uint32_t i = 0; i < stretch->reads.count; i++) {
        Name *name = stretch->reads.items[i].name;
        if (name->macro != stretch->reads.items[i].macro)
            list->items[list->count++] = (MacroBinding){name, name->macro};
    }
    KEEP_TAIL(pp, stretch->writes, *list, 0);
}

void stretch_abandon(Preprocessor *pp)
{
    pp->stretch.is_recording = false;
    if (pp->token_sharing == TOKENS_RECORDED)
        pp->token_sharing = TOKENS_UNSHARED;
}

/* Fills in what the preprocessor alone has done. */
static void keep_reading(Preprocessor *pp, Stretch *stretch, const StretchStart *start)
{
    Context *ctx = pp->ctx;
    const OpenedFile *file = &ARRAY_LAST(&pp->files);
    *stretch = (Stretch){
        .span = {start->offset, stretch_offset(pp)},
        .pragmas_before = start->pragmas,
        .pragmas_after = pp->pragmas,
        .expansion_cost = pp->expansion_cost - start->expansion_cost,
        .guard = pp->stretch.guard,
        .marks_once = pp->stretch.marks_once,
    };
    keep_macro_bindings(pp, stretch);
    if (!pp->stretch.has_unshareable_tokens)
        KEEP_TAIL(pp, stretch->tokens, pp->stretch.tokens, 0);
    KEEP_TAIL(pp, stretch->expansions, ctx->sources.expansions, start->expansion_count);
    KEEP_TAIL(pp, stretch->warning_marks, file->inclusion->warning_marks,
              start->warning_mark_count);
    KEEP_TAIL(pp, stretch->conditionals, pp->conditionals, file->outer_conditionals);
    if (pp->record) {
        KEEP_TAIL(pp, stretch->skipped_regions, pp->record->skipped_regions,
                  start->skipped_region_count);
        KEEP_TAIL(pp, stretch->macro_records, pp->record->macros, start->macro_count);
        KEEP_TAIL(pp, stretch->macro_uses, pp->record->macro_uses, start->macro_use_count);
    }
}

const Stretch *stretch_end(Preprocessor *pp, const StretchStart *start)
{
    Context *ctx = pp->ctx;
    stretch_abandon(pp);
    if ((!start->replayed && pp->stretch.is_unrepeatable) ||
        pp->boundary_count != start->boundary_count ||
        ARRAY_LAST(&pp->files).inclusion->line_marks.count || ctx->diagnostics.error_count ||
        ctx->diagnostics.list.count >= LIMIT_WARNINGS)
        return NULL;
    Stretch *stretch = NEW_IN(ctx, pp_lasting_arena(pp), Stretch);
    if (start->replayed)
        *stretch = *start->replayed;
    else
        keep_reading(pp, stretch, start);
    stretch->profile_reads |= ctx->profile_reads;
    stretch->shader_model = ctx->options.shader_model;
    stretch->stage = ctx->options.stage;
    stretch->progress = ctx->progress;
    KEEP_TAIL(pp, stretch->warnings, ctx->diagnostics.list, start->diagnostic_count);
    for (uint32_t i = 0; i < stretch->warnings.count; i++)
        stretch->shows_definitions |= stretch->warnings.items[i]->code == DIAG_MACRO_REDEFINED;
    return stretch;
}

bool stretch_has_tokens(const Stretch *stretch)
{
    return stretch->tokens.count != 0;
}

/* Comparing */

static bool warning_levels_equal(const WarningLevels *a, const WarningLevels *b)
{
    return a == b || (a && b && memcmp(a, b, sizeof *a) == 0);
}

static bool pragma_states_equal(const PragmaState *a, const PragmaState *b)
{
    const PushedLevels *left = a->pushed_levels, *right = b->pushed_levels;
    for (; left != right; left = left->below, right = right->below) {
        if (!left || !right || !warning_levels_equal(left->levels, right->levels))
            return false;
    }
    return a->packs_rows == b->packs_rows && a->counter == b->counter &&
           warning_levels_equal(a->warning_levels, b->warning_levels);
}

/* Spans in an expansion mirror the macro's body, so its tokens must also be spaced alike. */
static bool macro_can_stand_for(const Macro *now, const Macro *then, bool must_stay_in_place)
{
    if (!now || !then || !macros_equal(now, then) ||
        (must_stay_in_place && now->name_span.begin != then->name_span.begin))
        return false;
    uint32_t shift = now->body_span.begin - then->body_span.begin;
    for (uint32_t i = 0; i < now->body_length; i++) {
        if (now->body[i].span.begin - then->body[i].span.begin != shift ||
            now->body[i].span.end - then->body[i].span.end != shift)
            return false;
    }
    return true;
}

bool stretch_fits(Preprocessor *pp, const Stretch *stretch)
{
    const Context *ctx = pp->ctx;
    assert(stretch->span.begin == stretch_offset(pp));
    if ((stretch->profile_reads & PROFILE_STAGE && stretch->stage != ctx->options.stage) ||
        (stretch->profile_reads & PROFILE_SHADER_MODEL &&
         stretch->shader_model != ctx->options.shader_model) ||
        !pragma_states_equal(&stretch->pragmas_before, &pp->pragmas) ||
        ARRAY_LAST(&pp->files).inclusion->line_marks.count ||
        pp->expansion_cost + stretch->expansion_cost > LIMIT_MACRO_TOKENS ||
        ctx->diagnostics.list.count + stretch->warnings.count >= LIMIT_WARNINGS)
        return false;
    for (uint32_t i = 0; i < stretch->reads.count; i++) {
        MacroBinding read = stretch->reads.items[i];
        if (UNLIKELY(!read.name->lexer_word) && read.name->text[0] == '_')
            pp_examine_name(pp, read.name);
        if (read.name->macro != read.macro &&
            !macro_can_stand_for(read.name->macro, read.macro, stretch->shows_definitions))
            return false;
    }
    return true;
}

/* Replaying. A macro from outside the stretch may be defined elsewhere than it was, as on another
 * command line, so whatever points at its definition is made to point at the current one. */

static bool is_outside_stretch(const Stretch *stretch, uint32_t offset)
{
    return offset < stretch->span.begin || offset > stretch->span.end;
}

static void replay_expansions(Context *ctx, const Stretch *stretch)
{
    if (!stretch->expansions.count)
        return;
    Expansion *copy =
        source_add_expansions(ctx, stretch->expansions.items, stretch->expansions.count);
    for (uint32_t i = 0; i < stretch->expansions.count; i++) {
        if (is_outside_stretch(stretch, copy[i].body_begin))
            copy[i].body_begin = copy[i].macro->macro->body_span.begin;
    }
}

static void replay_for_editor(Context *ctx, PreprocessorRecord *record, const Stretch *stretch)
{
    for (uint32_t i = 0; i < stretch->skipped_regions.count; i++)
        ARRAY_PUSH_IN(ctx, record->arena, &record->skipped_regions,
                      stretch->skipped_regions.items[i]);
    for (uint32_t i = 0; i < stretch->macro_records.count; i++)
        ARRAY_PUSH_IN(ctx, record->arena, &record->macros, stretch->macro_records.items[i]);
    for (uint32_t i = 0; i < stretch->macro_uses.count; i++) {
        MacroUseRecord use = stretch->macro_uses.items[i];
        if (use.definition && is_outside_stretch(stretch, use.definition->name_span.begin))
            use.definition = use.name->macro->record;
        ARRAY_PUSH_IN(ctx, record->arena, &record->macro_uses, use);
    }
}

static void replay_reading(Preprocessor *pp, const Stretch *stretch)
{
    Context *ctx = pp->ctx;
    const OpenedFile *file = &ARRAY_LAST(&pp->files);
    replay_expansions(ctx, stretch);
    if (pp->record)
        replay_for_editor(ctx, pp->record, stretch);
    for (uint32_t i = 0; i < stretch->writes.count; i++)
        pp_bind(pp, stretch->writes.items[i].name, stretch->writes.items[i].macro);
    for (uint32_t i = 0; i < stretch->warning_marks.count; i++)
        ARRAY_PUSH(ctx, &file->inclusion->warning_marks, stretch->warning_marks.items[i]);
    pp->conditionals.count = file->outer_conditionals;
    for (uint32_t i = 0; i < stretch->conditionals.count; i++)
        ARRAY_PUSH(ctx, &pp->conditionals, stretch->conditionals.items[i]);
    if (stretch->guard)
        file->header->guard = stretch->guard;
    if (stretch->marks_once)
        header_mark_once(pp, file->header);
    pp->pragmas = stretch->pragmas_after;
    pp->expansion_cost += stretch->expansion_cost;
    pp->scanner.cursor = pp->scanner.text + (stretch->span.end - pp->scanner.begin);
}

void stretch_replay(Preprocessor *pp, const Stretch *stretch)
{
    replay_reading(pp, stretch);
    for (uint32_t i = 0; i < stretch->warnings.count; i++)
        diag_repeat(pp->ctx, stretch->warnings.items[i]);
    pp->ctx->progress = stretch->progress;
}

StretchStart stretch_replay_tokens(Preprocessor *pp, const Stretch *stretch)
{
    assert(stretch_has_tokens(stretch) && !pp->stretch.is_recording);
    replay_reading(pp, stretch);
    pp->scanner.first_token = pp->scanner.cursor; /* so that a `#` there starts its line */
    pp->token_sharing = TOKENS_REPLAYED;
    pp->replayed_next = stretch->tokens.items;
    pp->replayed_end = stretch->tokens.items + stretch->tokens.count;
    pp->ctx->profile_reads = 0;
    return (StretchStart){.offset = stretch->span.begin,
                          .boundary_count = pp->boundary_count,
                          .diagnostic_count = pp->ctx->diagnostics.list.count,
                          .replayed = stretch};
}
