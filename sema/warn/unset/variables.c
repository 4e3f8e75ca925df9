/* What reads and writes do to the tracked variables. */
#include "sema/warn/unset/walk.h"

Tracked *track_variable(Walk *walk, const Variable *variable)
{
    const Tracked *last = walk->tracked_count ? &walk->tracked[walk->tracked_count - 1] : NULL;
    uint32_t first = last ? last->first + last->count : 0;
    const Type *element = type_without_arrays(variable->type);
    uint32_t count = walk->summary ? type_cell_count(variable->type)
                                   : element->scalar_count && element->kind != TYPE_OBJECT;
    if (!count || first + count > MAX_CELLS || walk->tracked_count == MAX_TRACKED ||
        !variable->name)
        return NULL;
    for (uint32_t cell = first; cell < first + count; cell++) {
        cell_put(&walk->now.cells.set, cell, !walk->now.guard);
        cell_put(&walk->now.cells.written, cell, false);
    }
    Tracked *tracked = &walk->tracked[walk->tracked_count++];
    *tracked = (Tracked){.variable = variable, .first = first, .count = count};
    return tracked;
}

static bool part_has_cell(Part part, uint32_t offset)
{
    return !part.lanes || (part.lanes >> offset & 1);
}

/* Reads */

static COLD void note_unset_read(Walk *walk, Part part, uint32_t cell, Span span, bool is_exit)
{
    Context *ctx = walk->checker->ctx;
    Tracked *whole = part.whole;
    const CellStates *cells = &walk->now.cells;
    const Guard *guard = walk->now.guard;
    assert(guard && !cell_is_in(&cells->set, cell));
    bool is_sometimes_set = cell_is_in(&cells->written, cell);
    if (whole->is_callers) {
        if (!is_sometimes_set && !guard->branch_time)
            cell_put(&walk->summary->read, cell, true);
        return;
    }
    if (is_sometimes_set &&
        (whole->may_be_covered || !whole->fork.event || guards_may_stop_unset_paths(walk, whole)))
        return;
    whole->unset_read_time = ++walk->clock;
    whole->unset_read_guard = guard;
    if (whole->finding)
        return;
    const Variable *variable = whole->variable;
    const char *spelling = variable->name->text;
    if (walk->summary)
        spelling = cell_spelling(ctx, spelling, variable->type, whole->first, cell,
                                 is_sometimes_set ? &cells->set : &cells->written);
    whole->finding = NEW_WRITE_ONCE(ctx, UnsetRead);
    *whole->finding =
        (UnsetRead){.variable = variable,
                    .spelling = spelling,
                    .span = span,
                    .fork = is_sometimes_set ? whole->fork : (Fork){NO_SPAN, NULL, NULL},
                    .cell = cell,
                    .time = walk->clock,
                    .branch_time = guard->branch_time,
                    .is_exit = is_exit,
                    .is_any_element = part.is_any_element};
    *walk->end_of_findings = whole->finding;
    walk->end_of_findings = &whole->finding->next;
}

/* Returns a cell that makes the part unfit to read, or NO_CELL. Without `needs_all`, one set cell
 * is enough, and one that some path writes is preferred, as its fork explains more. */
static uint32_t find_unset_cell(const Walk *walk, Part part, bool needs_all)
{
    const CellStates *cells = &walk->now.cells;
    uint32_t found = NO_CELL;
    for (uint32_t i = part.count; i--;) {
        uint32_t cell = part.first + i;
        if (!part_has_cell(part, i))
            continue;
        bool is_written = cell_is_in(&cells->written, cell);
        if (cell_is_in(&cells->set, cell) || (part.is_any_element && is_written)) {
            if (!needs_all)
                return NO_CELL;
        } else if (found == NO_CELL || needs_all || is_written) {
            found = cell;
        }
    }
    return found;
}

void read_part(Walk *walk, Part part, const Type *type, Span span)
{
    if (!part.whole)
        return;
    bool needs_all = !part.is_too_wide && type->kind != TYPE_STRUCT && type->kind != TYPE_ARRAY;
    part.is_any_element |= type->kind == TYPE_ARRAY;
    if (part.whole->is_callers) {
        for (uint32_t i = 0; needs_all && !part.is_any_element && i < part.count; i++) {
            if (part_has_cell(part, i))
                read_cell(walk, part.whole, part.first + i, span);
        }
        return;
    }
    uint32_t cell = find_unset_cell(walk, part, needs_all);
    if (cell != NO_CELL)
        note_unset_read(walk, part, cell, span, false);
}

NOINLINE void read_cell(Walk *walk, Tracked *whole, uint32_t cell, Span span)
{
    if (!cell_is_in(&walk->now.cells.set, cell))
        note_unset_read(walk, whole_part(whole), cell, span, false);
}

void read_outputs(Walk *walk, Part part, const Type *type, Span span)
{
    OutputFields outputs = {0};
    if (part_is_exact(part) && type->kind == TYPE_STRUCT)
        find_output_fields(type, part.first, &outputs);
    for (uint32_t i = 0; i < outputs.count; i++) {
        const OutputField *output = &outputs.items[i];
        if (output->field->type->kind != TYPE_ARRAY &&
            cell_is_in(&walk->now.cells.written, output->first))
            read_cell(walk, part.whole, output->first, span);
    }
}

/* Writes */

void write_part(Walk *walk, Part part)
{
    Tracked *whole = part.whole;
    if (!whole || !walk->now.guard)
        return;
    whole->may_be_covered |= whole->fork.event && guards_may_pass_unset_paths(walk, whole);
    whole->write_time = ++walk->clock;
    for (uint32_t i = 0; i < part.count; i++) {
        if (part_has_cell(part, i)) {
            cell_put(&walk->now.cells.set, part.first + i, true);
            cell_put(&walk->now.cells.written, part.first + i, true);
        }
    }
}

/* Exits */

/* The parameter must have some cell that is set on every path, and none that is set on no path. */
static void check_out_parameter(Walk *walk, Tracked *whole, Span span)
{
    Part part = whole_part(whole);
    part.is_any_element = whole->variable->type->kind == TYPE_ARRAY;
    uint32_t cell = find_unset_cell(walk, part, false);
    for (uint32_t i = 0; cell == NO_CELL && !part.is_any_element && i < part.count; i++)
        cell = cell_is_ever_set(&walk->now.cells, part.first + i) ? NO_CELL : part.first + i;
    if (cell != NO_CELL)
        note_unset_read(walk, part, cell, span, true);
    else if (walk->summary)
        read_outputs(walk, part, whole->variable->type, span);
}

void leave_function(Walk *walk, Span span)
{
    if (!walk->now.guard)
        return;
    for (uint32_t i = 0; i < walk->parameter_count; i++) {
        if (!walk->tracked[i].is_callers)
            check_out_parameter(walk, &walk->tracked[i], span);
    }
    if (walk->summary) {
        walk->summary->last_exit = span;
        cells_add_all(&walk->summary->at_exit.set, &walk->now.cells.set);
        cells_add_all(&walk->summary->at_exit.written, &walk->now.cells.written);
    }
}
