/* The rare steps of the parser: growing its stack, and meeting a syntax error. */
#include "parser/automaton.h"

#include "parser/errors.h"

StackEntry *parser_grow_stack(Parser *p, ParserStack *stack, const StackEntry *top)
{
    size_t count = (size_t)(top - stack->bottom) + 1;
    if (count >= LIMIT_PARSER_STACK)
        diag_fatal(p->ctx, p->input->token.span, DIAG_LIMIT, "the code is nested too deeply");
    size_t size = count * sizeof *top;
    stack->bottom = memcpy(arena_take(p->ctx, 2 * size), stack->bottom, size);
    stack->limit = stack->bottom + 2 * count - STACK_ROOM;
    return stack->bottom + count - 1;
}

StackEntry *parser_shift_error(Parser *p, const ParserTables *tables, StackEntry *top)
{
    bool is_expected[TERMINAL_COUNT];
    for (int terminal = 0; terminal < TERMINAL_COUNT; terminal++)
        is_expected[terminal] = parser_cell(tables, tables->action_rows[top->state], terminal) != 0;
    report_unexpected_token(p, is_expected);

    Span span = p->input->token.span;
    int state;
    for (; (state = parser_cell(tables, tables->action_rows[top->state], TERM_ERROR)) <= 0; top--) {
        assert(top->state != 0); /* the first state shifts it */
        span.begin = top->span.begin;
    }
    top[1] = (StackEntry){.span = span, .state = state};
    return top + 1;
}
