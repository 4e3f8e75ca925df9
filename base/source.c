/* Hands out offsets, and leads from an offset back to its file, line and macro. */
#include "base/source.h"

#include "base/context.h"
#include "base/warning_level.h"

uint32_t source_allot(Context *ctx, uint32_t size, Span cause)
{
    /* The gap keeps offset 0 free, and the end of each range apart from the next. */
    uint32_t begin = ctx->sources.next_offset + 1;
    if (UNLIKELY(size >= UINT32_MAX - begin))
        diag_fatal(ctx, cause, DIAG_LIMIT, "macros expand to more than 4 GB of text");
    ctx->sources.next_offset = begin + size;
    return begin;
}

static void check_source_size(Context *ctx, const char *path, size_t size)
{
    if (size > LIMIT_SOURCE_BYTES)
        diag_fatal(ctx, ctx->progress, DIAG_LIMIT, "'%s' is larger than %d MB", path,
                   LIMIT_SOURCE_BYTES >> 20);
}

SourceFile *source_decode(Context *ctx, const char *path, const char *bytes, size_t size)
{
    check_source_size(ctx, path, size);
    return source_decode_padded(ctx, path, encoding_pad(ctx, bytes, size), size);
}

SourceFile *source_decode_padded(Context *ctx, const char *path, const char *bytes, size_t size)
{
    check_source_size(ctx, path, size);
    DecodedText decoded = encoding_decode_padded(ctx, bytes, size);
    SourceFile *file = NEW(ctx, SourceFile);
    file->path = path;
    file->text = decoded.text;
    file->size = decoded.size;
    file->first_inclusion = file;
    return file;
}

SourceFile *source_include(Context *ctx, SourceFile *file, Span included_from)
{
    Sources *sources = &ctx->sources;
    sources->included_bytes += file->size;
    if (sources->included_bytes > LIMIT_SOURCE_BYTES)
        diag_fatal(ctx, included_from, DIAG_LIMIT, "the included files add up to more than %d MB",
                   LIMIT_SOURCE_BYTES >> 20);
    SourceFile *inclusion = file;
    if (file->begin) {
        inclusion = NEW(ctx, SourceFile);
        inclusion->path = file->path;
        inclusion->text = file->text;
        inclusion->size = file->size;
        inclusion->first_inclusion = file;
    }
    inclusion->included_from = included_from;
    if (sources->place)
        sources->place(ctx, sources->place_state, inclusion);
    else
        inclusion->begin = source_allot(ctx, file->size, included_from);
    ARRAY_PUSH(ctx, &sources->inclusions, inclusion);
    SourceFile **slot = &ARRAY_LAST(&sources->inclusions);
    for (; slot > sources->inclusions.items && slot[-1]->begin > inclusion->begin; slot--)
        slot[0] = slot[-1];
    *slot = inclusion;
    return inclusion;
}

uint32_t source_expand(Context *ctx, const Name *macro, Span body, Span use)
{
    uint32_t begin = source_allot(ctx, body.end - body.begin, use);
    ARRAY_PUSH_IN(ctx, ctx->sources.expansion_arena, &ctx->sources.expansions,
                  (Expansion){begin, body.begin, use, NO_SPAN, macro});
    return begin - body.begin;
}

/* Counts the items at or before `offset`, in a sorted array of items that start with an offset. */
static uint32_t count_up_to(const void *items, uint32_t count, size_t item_size, uint32_t offset)
{
    uint32_t low = 0, high = count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2, key;
        memcpy(&key, (const char *)items + middle * item_size, sizeof key);
        if (key <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

#define COUNT_UP_TO(array, offset)                                                                 \
    count_up_to((array).items, (array).count, sizeof *(array).items, offset)

Expansion *source_add_expansions(Context *ctx, const Expansion *expansions, uint32_t count)
{
    ExpansionList *list = &ctx->sources.expansions;
    ARRAY_RESERVE_IN(ctx, ctx->sources.expansion_arena, list, count);
    uint32_t index = COUNT_UP_TO(*list, expansions->begin);
    Expansion *place = list->items + index;
    memmove(place + count, place, (list->count - index) * sizeof *place);
    list->count += count;
    return memcpy(place, expansions, count * sizeof *place);
}

static const SourceFile *inclusion_at(const Context *ctx, uint32_t offset)
{
    uint32_t low = 0, high = ctx->sources.inclusions.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        const SourceFile *file = ctx->sources.inclusions.items[middle];
        if (offset < file->begin)
            high = middle;
        else if (offset - file->begin > file->size)
            low = middle + 1;
        else
            return file;
    }
    return NULL;
}

static Expansion *expansion_at(const Context *ctx, uint32_t offset)
{
    if (inclusion_at(ctx, offset))
        return NULL;
    uint32_t count = COUNT_UP_TO(ctx->sources.expansions, offset);
    return count ? &ctx->sources.expansions.items[count - 1] : NULL;
}

const Expansion *source_expansion_at(const Context *ctx, uint32_t offset)
{
    return expansion_at(ctx, offset);
}

static uint32_t *span_side(Span *span, bool is_end)
{
    return is_end ? &span->end : &span->begin;
}

/* Each expansion on the way keeps the answer, as macros that end in one another's names make
 * chains of any length. */
static uint32_t outermost_offset(const Context *ctx, uint32_t offset, bool is_end)
{
    uint32_t outermost = offset;
    for (Expansion *step; (step = expansion_at(ctx, outermost));) {
        uint32_t known = *span_side(&step->outermost_use, is_end);
        outermost = known ? known : *span_side(&step->use, is_end);
    }
    while (offset != outermost) {
        Expansion *step = expansion_at(ctx, offset);
        uint32_t *kept = span_side(&step->outermost_use, is_end);
        offset = *kept ? outermost : *span_side(&step->use, is_end);
        *kept = outermost;
    }
    return outermost;
}

static void find_line_starts(Context *ctx, SourceFile *file)
{
    ARRAY_PUSH(ctx, &file->line_starts, 0);
    for (uint32_t i = 0; i < file->size; i++) {
        if (file->text[i] == '\n' || (file->text[i] == '\r' && file->text[i + 1] != '\n'))
            ARRAY_PUSH(ctx, &file->line_starts, i + 1);
    }
}

Position source_position(Context *ctx, uint32_t offset)
{
    offset = outermost_offset(ctx, offset, false);
    const SourceFile *file = inclusion_at(ctx, offset);
    if (!file)
        return (Position){0};
    SourceFile *first = file->first_inclusion;
    if (!first->line_starts.count)
        find_line_starts(ctx, first);
    uint32_t index = offset - file->begin;
    uint32_t line = COUNT_UP_TO(first->line_starts, index);
    uint32_t column = index - first->line_starts.items[line - 1] + 1;
    Position position = {file, file->path, line, column, line};
    uint32_t mark_count = COUNT_UP_TO(file->line_marks, offset);
    if (mark_count) {
        position.path = file->line_marks.items[mark_count - 1].path;
        position.line += file->line_marks.items[mark_count - 1].line_shift;
    }
    return position;
}

FileRange source_range(const Context *ctx, Span span)
{
    uint32_t begin = outermost_offset(ctx, span.begin, false);
    uint32_t end = outermost_offset(ctx, span.end, true);
    const SourceFile *file = inclusion_at(ctx, begin);
    if (!file)
        return (FileRange){0};
    bool touches_macro = begin != span.begin || end != span.end;
    /* A macro may swap its arguments, and a construct may end in another file. */
    if (end < begin || end - file->begin > file->size)
        end = begin;
    return (FileRange){file, begin - file->begin, end - file->begin, touches_macro};
}

FileRange source_spelling(const Context *ctx, Span span)
{
    const Expansion *expansion = source_expansion_at(ctx, span.begin);
    if (span.end < span.begin || expansion != source_expansion_at(ctx, span.end))
        return (FileRange){0};
    uint32_t shift = expansion ? expansion->begin - expansion->body_begin : 0;
    const SourceFile *file = inclusion_at(ctx, span.begin - shift);
    if (!file || span.end - shift - file->begin > file->size)
        return (FileRange){0};
    shift += file->begin;
    return (FileRange){file, span.begin - shift, span.end - shift, expansion != NULL};
}

const WarningLevels *source_warning_levels(const Context *ctx, uint32_t offset)
{
    for (;;) {
        offset = outermost_offset(ctx, offset, false);
        const SourceFile *file = inclusion_at(ctx, offset);
        if (!file)
            return NULL;
        uint32_t mark_count = COUNT_UP_TO(file->warning_marks, offset);
        if (mark_count)
            return file->warning_marks.items[mark_count - 1].levels;
        offset = file->included_from.begin;
    }
}
