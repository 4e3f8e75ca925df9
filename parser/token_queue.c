/* Makes room for lookahead, and saves the tokens between braces. */
#include "parser/token_queue.h"

void queue_open(TokenQueue *queue, Context *ctx, Preprocessor *pp, const Braces *braces)
{
    queue->slots = queue->first_slots;
    queue->limit = queue->slots + COUNT_OF(queue->first_slots);
    queue->next = queue->end = queue->slots + 1;
    queue->ctx = ctx;
    queue->pp = pp;
    queue->ends_read = 0;
    queue->saved_next = braces ? braces + 1 : NULL;
    queue->saved_end = braces ? braces + braces->length + 1 : NULL;
}

/* Moves the waiting tokens to the front, of a larger array if they fill half of this one. */
static void queue_make_room(TokenQueue *queue)
{
    size_t count = (size_t)(queue->end - queue->next);
    if (count * 2 + 2 > (size_t)(queue->limit - queue->slots)) {
        size_t capacity = count * 2 + 8;
        queue->slots =
            arena_take(queue->ctx, arena_array_size(queue->ctx, capacity, sizeof(Token)));
        queue->limit = queue->slots + capacity;
    }
    queue->next = memmove(queue->slots + 1, queue->next, count * sizeof(Token));
    queue->end = queue->next + count;
}

Token *queue_fill(TokenQueue *queue, uint32_t index)
{
    while ((size_t)(queue->end - queue->next) <= index) {
        if (queue->end == queue->limit)
            queue_make_room(queue);
        queue_read(queue, queue->end++);
    }
    return queue->next + index;
}

/* Braces inside saved tokens know their partners already. */
static const Braces *skip_saved_braces(TokenQueue *queue)
{
    const Braces *braces = queue->saved_next - (queue->end - queue->next - queue->ends_read) - 1;
    assert(braces->kind == TOKEN_LEFT_BRACE);
    queue->ends_read = 0;
    queue->next = queue->end = queue->slots + 1;
    queue->saved_next = braces + braces->length;
    return braces;
}

static const Braces *save_braces(TokenQueue *queue, const Token *brace, SavedTokens *saved,
                                 Span *unclosed)
{
    uint32_t open[LIMIT_NESTING]; /* the index of each `{` that awaits its partner */
    uint32_t first = open[0] = saved->count;
    ARRAY_PUSH_IN(queue->ctx, queue->ctx->write_once, saved, *brace);
    Token *token = NULL;
    for (uint32_t depth = 1; depth; saved->count++) {
        ARRAY_RESERVE_IN(queue->ctx, queue->ctx->write_once, saved, 1);
        token = &saved->items[saved->count];
        if (queue_is_empty(queue))
            token = preprocessor_next_run(queue->pp, token, &saved->items[saved->capacity - 1]);
        else
            queue_take(queue, token);
        saved->count = (uint32_t)(token - saved->items);
        if (token->kind == TOKEN_LEFT_BRACE) {
            if (depth == LIMIT_NESTING)
                diag_fatal(queue->ctx, token->span, DIAG_LIMIT,
                           "brackets and prefix operators are nested more than %d deep",
                           LIMIT_NESTING);
            open[depth++] = saved->count;
        } else if (token->kind == TOKEN_RIGHT_BRACE) {
            depth--;
            saved->items[open[depth]].length = saved->count - open[depth];
        } else if (UNLIKELY(token->kind == TOKEN_END)) {
            *unclosed = saved->items[open[depth - 1]].span;
            for (; depth; depth--)
                saved->items[open[depth - 1]].length = saved->count - open[depth - 1];
        }
    }
    queue_put_back(queue, *token);
    return &saved->items[first];
}

const Braces *queue_skip_braces(TokenQueue *queue, const Token *brace, SavedTokens *saved,
                                Span *unclosed)
{
    return queue->pp ? save_braces(queue, brace, saved, unclosed) : skip_saved_braces(queue);
}
