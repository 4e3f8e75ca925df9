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

/* Bison's tables; skeleton.m4 says how they are packed. As a rule only errors read them. */
typedef struct ParserTables {
    const int16_t *action_rows, *default_rules; /* by state */
    const int16_t *goto_rows, *default_gotos;   /* by nonterminal */
    const int16_t *cells, *columns;
    int no_row; /* of a state that needs no lookahead */
    unsigned cell_count;
} ParserTables;

/* Returns a state, a rule's negated number, or 0 where the default applies. */
static inline int parser_cell(const ParserTables *tables, int row, int column)
{
    unsigned index = (unsigned)(row + column);
    return index < tables->cell_count && tables->columns[index] == column ? tables->cells[index]
                                                                          : 0;
}

/* Reports the lookahead, pops until `error` can be shifted, pushes it, and returns the new top. No
 * token is discarded: each rule with `error` ends there, and its action does that. */
COLD StackEntry *parser_shift_error(Parser *p, const ParserTables *tables, StackEntry *top);

/* WebAssembly cannot jump into a loop, so there code for each state is larger and slower than a
 * walk of the tables. */
#ifdef __wasm__
#define PARSES_BY_TABLES

/* Shifts tokens until a rule is due. Returns its number, or 0 for a syntax error. */
static inline int parser_shift_to_rule(Parser *p, const ParserTables *tables, ParserStack *stack,
                                       StackEntry **top)
{
    ParserInput *input = p->input;
    for (int state = (*top)->state;;) {
        int row = tables->action_rows[state];
        if (row == tables->no_row)
            return tables->default_rules[state];
        if (UNLIKELY(*top >= stack->limit))
            *top = parser_grow_stack(p, stack, *top);
        int action = parser_cell(tables, row, parser_lookahead(p, input));
        if (action <= 0)
            return action ? -action : tables->default_rules[state];
        input->has_lookahead = false;
        *++*top = (StackEntry){input->value, input->token.span, state = action};
    }
}

static inline int parser_goto(const ParserTables *tables, int nonterminal, int state_below)
{
    int state = parser_cell(tables, tables->goto_rows[nonterminal], state_below);
    return state ? state : tables->default_gotos[nonterminal];
}
#endif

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
#define ENTER(number) (assert(top < stack.limit + STACK_ROOM), top->state = (number))
#define STATE_BELOW() (top[-1].state)

/* `value` and `span` are $$ and @$. An empty rule lies just after the symbol before it. */
#define BEGIN_RULE(length)                                                                         \
    (value = top[(length) ? 1 - (length) : 0].value,                                               \
     span = (Span){(length) ? top[1 - (length)].span.begin : top->span.end, top->span.end})
#define END_RULE(length) (top += 1 - (length), top->value = value, top->span = span)

#endif
