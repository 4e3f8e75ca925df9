#include "parser/token_queue.h"

enum { QUEUE_SPARE_SLOTS = 16 };

static void queue_allocate(TokenQueue *queue, size_t capacity)
{
    queue->slots = arena_take(queue->ctx, arena_array_size(queue->ctx, capacity, sizeof(Token)));
    queue->limit = queue->slots + capacity;
    queue->next = queue->end = queue->slots + 1;
}

TokenQueue queue_open(Context *ctx, Preprocessor *pp)
{
    TokenQueue queue = {.ctx = ctx, .pp = pp};
    queue_allocate(&queue, QUEUE_SPARE_SLOTS);
    return queue;
}

void queue_close(const TokenQueue *queue)
{
    arena_reuse(&queue->ctx->arena, queue->slots,
                (size_t)(queue->limit - queue->slots) * sizeof(Token));
}

/* Moves the waiting tokens to the front, of a larger array if they fill half of this one. */
static void queue_make_room(TokenQueue *queue)
{
    TokenQueue old = *queue;
    size_t count = (size_t)(queue->end - queue->next);
    if (count * 2 + 2 >= (size_t)(queue->limit - queue->slots))
        queue_allocate(queue, count * 2 + QUEUE_SPARE_SLOTS);
    queue->next = memmove(queue->slots + 1, old.next, count * sizeof(Token));
    queue->end = queue->next + count;
    if (queue->slots != old.slots)
        queue_close(&old);
}

static Token *queue_add_slot(TokenQueue *queue)
{
    if (queue->end == queue->limit)
        queue_make_room(queue);
    return queue->end++;
}

Token *queue_fill(TokenQueue *queue, uint32_t index)
{
    while ((size_t)(queue->end - queue->next) <= index)
        queue_read(queue, queue_add_slot(queue));
    return queue->next + index;
}

TokenQueue queue_save_block(TokenQueue *queue)
{
    TokenQueue saved = queue_open(queue->ctx, NULL);
    for (uint32_t depth = 1;;) {
        Token *token = queue_add_slot(&saved);
        queue_take(queue, token);
        if (queue->pp)
            token->flags = preprocessor_packs_rows(queue->pp);
        depth += token->kind == TOKEN_LEFT_BRACE;
        depth -= token->kind == TOKEN_RIGHT_BRACE;
        if (depth == 0 || token->kind == TOKEN_END) {
            queue_put_back(queue, *token);
            saved.final_span = token->span;
            return saved;
        }
    }
}
