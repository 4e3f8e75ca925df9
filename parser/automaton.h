/* The stack and the steps of the LALR(1) parser that bison writes; see skeleton.m4. */
#ifndef HLSLC_PARSER_AUTOMATON_H
#define HLSLC_PARSER_AUTOMATON_H

#include "parser/classify.h"
#include "parser/grammar.h"

/* Parses one declaration, or else one statement or label. Returns its node, or NULL. */
SyntaxValue parser_run_grammar(Parser *p, bool wants_declaration);

/* A symbol, with the state that it led to. */
typedef struct StackEntry {
    SyntaxValue value;
    Span span;
    int state;
} StackEntry;

typedef struct ParserStack {
    StackEntry *bottom, *limit;
} ParserStack;

/* The entries from `limit` on. Between two choices by the lookahead, the parser pushes at most one
 * token or `error`, and two empty rules. */
enum { STACK_ROOM = 3 };

/* Moves the stack to a larger place, and returns its top there. */
COLD StackEntry *parser_grow_stack(Parser *p, ParserStack *stack, const StackEntry *top);

/* Bison's packed table. Only errors need it, as the rest of it is compiled into switches. */
typedef struct ActionTable {
    const int16_t *rows, *cells, *columns;
    size_t cell_count;
} ActionTable;

/* Reports the lookahead, pops until `error` can be shifted, pushes it, and returns the new top. No
 * token is discarded: each rule with `error` ends there, and its action does that. */
COLD StackEntry *parser_shift_error(Parser *p, StackEntry *top, ActionTable table);

/* A run may be suspended at each level of a template, so its frame is small. */
#define BEGIN_RUN()                                                                                \
    StackEntry first_entries[22], *top = first_entries;                                            \
    ParserInput *input = p->input;                                                                 \
    SyntaxValue value;                                                                             \
    Span span;                                                                                     \
    ParserStack stack = {first_entries, first_entries + COUNT_OF(first_entries) - STACK_ROOM};     \
    *top = ((StackEntry){.span = input->previous_span})

#define MAKE_ROOM()                                                                                \
    if (UNLIKELY(top >= stack.limit))                                                              \
    goto grow_stack
#define SHIFT()                                                                                    \
    (top++, top->value = input->value, top->span = input->token.span, input->has_lookahead = false)

/* WebAssembly cannot jump into the middle of a loop. There all states go through one switch, which
 * is smaller and faster than the many that its compiler would add. */
#ifdef __wasm__
#define GO_TO_ACTIONS(label) goto resume
#else
#define GO_TO_ACTIONS(label) goto label
#endif
#define ENTER(number, actions)                                                                     \
    assert(top < stack.limit + STACK_ROOM);                                                        \
    top->state = (number);                                                                         \
    GO_TO_ACTIONS(actions)

#define STATE_BELOW() (top[-1].state)

/* `value` and `span` are $$ and @$. An empty rule lies just after the symbol before it. */
#define BEGIN_RULE(length)                                                                         \
    (value = top[(length) ? 1 - (length) : 0].value,                                               \
     span = (Span){(length) ? top[1 - (length)].span.begin : top->span.end, top->span.end})
#define END_RULE(length) (top += 1 - (length), top->value = value, top->span = span)

#endif
