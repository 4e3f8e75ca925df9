/* Copies of structs, which carry along which of their cells are set. */
#include "sema/expr/expr.h"
#include "sema/warn/unset/walk.h"

static bool is_all_zeros(const Expr *expr)
{
    const Bits *values = constant_value(expr);
    for (uint32_t i = 0; values && i < expr->type->scalar_count; i++) {
        if (values[i])
            return false;
    }
    return values;
}

/* Zero is a likely color, but no position. */
static void forget_positions(const Type *type, CellSet *written)
{
    OutputFields outputs = {0};
    find_output_fields(type, 0, &outputs);
    for (const OutputField *at = outputs.items; at < outputs.items + outputs.count; at++) {
        for (uint32_t i = 0; at->is_position && i < at->count; i++)
            cell_put(written, at->first + i, false);
    }
}

/* Evaluates a struct, and gives the states of its cells from 0 on. A cell that some path sets
 * counts as set, as the copy has no fork to explain it. */
static COLD void walk_struct(Walk *walk, const Expr *expr, bool is_given_out, CellStates *states)
{
    Part part = walk_place(walk, expr);
    read_part(walk, part, expr->type, expr->span);
    if (is_given_out)
        read_outputs(walk, part, expr->type, expr->span);
    const CellSummary *callee =
        expr->kind == EXPR_CALL ? cell_summary_of(walk->checker, expr->function) : NULL;
    memset(states, 0xFF, sizeof *states);
    if (callee && callee->returns) {
        *states = callee->result;
    } else if (part_is_exact(part) && !part.whole->is_callers && !part.whole->finding &&
               walk->now.guard) {
        for (uint32_t i = 0; i < part.count; i++) {
            cell_put(&states->written, i, cell_is_in(&walk->now.cells.written, part.first + i));
            cell_put(&states->set, i, cell_is_ever_set(&walk->now.cells, part.first + i));
        }
    } else if (is_all_zeros(expr)) {
        forget_positions(expr->type, &states->written);
    }
}

void copy_struct(Walk *walk, const Expr *place, const Variable *declared, const Expr *value)
{
    CellStates states;
    walk_struct(walk, value, false, &states);
    Part part = place ? walk_place(walk, place) : whole_part(track_variable(walk, declared));
    write_part(walk, part);
    if (!part_is_exact(part) || !walk->now.guard)
        return;
    for (uint32_t i = 0; i < part.count; i++) {
        cell_put(&walk->now.cells.set, part.first + i, cell_is_in(&states.set, i));
        cell_put(&walk->now.cells.written, part.first + i, cell_is_in(&states.written, i));
    }
}

void return_struct(Walk *walk, const Stmt *stmt)
{
    CellSummary *summary = walk->summary;
    CellStates states;
    walk_struct(walk, stmt->expr, true, &states);
    if (!walk->now.guard)
        return;
    cells_add_all(&summary->result.set, &states.set);
    cells_add_all(&summary->result.written, &states.written);
    StructReturn *record = NEW_WRITE_ONCE(walk->checker->ctx, StructReturn);
    *record = (StructReturn){summary->returns, stmt->span, states.set};
    summary->returns = record;
}

void append_vertex(Walk *walk, const Expr *vertex)
{
    CellStates states;
    walk_struct(walk, vertex, true, &states);
    if (!walk->has_given_up)
        warn_of_unwritten_position(walk->checker->ctx, vertex, &states);
}
