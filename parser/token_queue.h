/* The parser's input, with any amount of lookahead: the preprocessor's tokens, or saved ones. */
#ifndef HLSLC_PARSER_TOKEN_QUEUE_H
#define HLSLC_PARSER_TOKEN_QUEUE_H

#include "base/context.h"
#include "lexer/preprocessor.h"
#include "parser/syntax.h"

/* Kinds of token that only the parser makes. */
enum {
    TOKEN_OPEN_ANGLE = TOKEN_KIND_COUNT, /* a `<` that opens template arguments or parameters */
    TOKEN_OPEN_DECLTYPE,                 /* the `(` after `__decltype` */
};

typedef ARRAY(Token) SavedTokens;

/* Tokens that were peeked at wait between `next` and `end`. The first slot is kept free for
 * queue_put_back. A queue points into itself, so it cannot move. */
typedef struct TokenQueue {
    Token *next, *end;
    Token *slots, *limit;
    Context *ctx;
    Preprocessor *pp;                    /* NULL for saved tokens */
    const Token *saved_next, *saved_end; /* equal unless there are saved tokens left */
    uint32_t ends_read;                  /* after the last saved token */
    Token first_slots[4];
} TokenQueue;

/* Reads from `pp`, or if that is NULL, what follows the `{` of `braces`. */
void queue_open(TokenQueue *queue, Context *ctx, Preprocessor *pp, const Braces *braces);

/* Takes the `{` that was read last, and skips to its partner, which is the next token to be read.
 * Tokens from the preprocessor are added to `saved`. If the file ends first, `*unclosed` is the
 * innermost `{` that is open. */
const Braces *queue_skip_braces(TokenQueue *queue, const Token *brace, SavedTokens *saved,
                                Span *unclosed);

/* The slow path of queue_peek. */
Token *queue_fill(TokenQueue *queue, uint32_t index);

static inline void queue_read(TokenQueue *queue, Token *token)
{
    if (queue->saved_next != queue->saved_end) {
        assert(queue->saved_next);
        *token = *queue->saved_next++;
    } else if (queue->pp) {
        preprocessor_next(queue->pp, token);
    } else {
        *token = (Token){.kind = TOKEN_END, .span = queue->saved_end[-1].span};
        queue->ends_read++;
    }
}

static inline bool queue_is_empty(const TokenQueue *queue)
{
    return queue->next == queue->end;
}

static inline void queue_take(TokenQueue *queue, Token *token)
{
    if (queue_is_empty(queue))
        queue_read(queue, token);
    else
        *token = *queue->next++;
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

/* The next token if it is a saved one, which costs less than queue_peek; otherwise NULL. */
static inline const Token *queue_next_saved(const TokenQueue *queue)
{
    return queue_is_empty(queue) && queue->saved_next != queue->saved_end ? queue->saved_next
                                                                          : NULL;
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
