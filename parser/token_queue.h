/* The parser's input, with any amount of lookahead: the preprocessor's tokens, or saved ones. */
#ifndef HLSLC_PARSER_TOKEN_QUEUE_H
#define HLSLC_PARSER_TOKEN_QUEUE_H

#include "base/context.h"
#include "lexer/preprocessor.h"

/* Kinds of token that only the parser makes. */
enum {
    TOKEN_BODY_START = TOKEN_KIND_COUNT, /* the `{` of a deferred body */
    TOKEN_OPEN_ANGLE,                    /* a `<` that opens template arguments or parameters */
};

/* Tokens wait between `next` and `end`. The first slot is kept free for queue_put_back. */
typedef struct TokenQueue {
    Token *next, *end;
    Token *slots, *limit;
    Context *ctx;
    Preprocessor *pp; /* NULL for saved tokens, whose `flags` say whether matrices pack rows */
    Span final_span;  /* where saved tokens end */
} TokenQueue;

TokenQueue queue_open(Context *ctx, Preprocessor *pp);

/* Gives the memory back. No copy of the queue may be used afterwards. */
void queue_close(const TokenQueue *queue);

/* Moves the tokens before the `}` that closes the current block into a new queue, which ends with
 * a copy of that `}`. */
TokenQueue queue_save_block(TokenQueue *queue);

/* The slow path of queue_peek. */
Token *queue_fill(TokenQueue *queue, uint32_t index);

static inline void queue_read(TokenQueue *queue, Token *token)
{
    if (UNLIKELY(!queue->pp))
        *token = (Token){.kind = TOKEN_END, .span = queue->final_span};
    else
        preprocessor_next(queue->pp, token);
}

static inline void queue_take(TokenQueue *queue, Token *token)
{
    if (queue->next != queue->end)
        *token = *queue->next++;
    else
        queue_read(queue, token);
}

/* The token is valid until the next call on the queue. */
static inline Token *queue_peek(TokenQueue *queue, uint32_t index)
{
    if ((size_t)(queue->end - queue->next) > index)
        return queue->next + index;
    if (index != 0)
        return queue_fill(queue, index);
    queue->next = queue->slots + 1;
    queue->end = queue->slots + 2;
    queue_read(queue, queue->next);
    return queue->next;
}

/* Drops tokens that were peeked at. */
static inline void queue_skip(TokenQueue *queue, uint32_t count)
{
    queue->next += count;
}

/* Puts a token in front. At most once between takes. */
static inline void queue_put_back(TokenQueue *queue, Token token)
{
    *--queue->next = token;
}

#endif
