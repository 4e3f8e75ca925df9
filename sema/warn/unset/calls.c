/* Takes the walk through calls. A callee's summary says which cells it reads and writes. */
#include "sema/intrinsics/row.h"
#include "sema/warn/unset/walk.h"

/* An instruction of inline SPIR-V is taken to write through each pointer that it gets. */
static bool call_writes_argument(const Expr *call, uint32_t number)
{
    return (number < 32 && (call->out_arguments >> number & 1)) ||
           (call->kind == EXPR_CALL &&
            (call->function->parameters[number]->modifiers & MODIFIER(OUT)));
}

static COLD void pass_to_function(Walk *walk, const Expr *call, uint32_t number, Part part)
{
    const Variable *parameter = call->function->parameters[number];
    const Expr *argument = call->arguments[number];
    const CellSummary *callee = cell_summary_of(walk->checker, call->function);
    uint32_t first = callee ? callee->first_cells[number] : NO_CELL;
    bool is_written = call_writes_argument(call, number);
    /* As in DXC, a scalar `out` parameter must be set before it is passed on as `inout`. */
    const Modifiers inout = MODIFIER(IN) | MODIFIER(OUT);
    bool needs_value =
        (parameter->modifiers & inout) == inout && argument->type->kind == TYPE_SCALAR &&
        part.whole->variable->storage == STORAGE_PARAMETER && !part.whole->is_callers;
    if (!is_written || needs_value)
        read_part(walk, part, argument->type, argument->span);
    if (first == NO_CELL || argument->type != parameter->type || !part_is_exact(part)) {
        if (is_written)
            write_part(walk, part);
        return;
    }
    for (uint32_t i = 0; i < part.count; i++) {
        uint32_t cell = part.first + i;
        if (cell_is_in(&callee->read, first + i))
            read_cell(walk, part.whole, cell, argument->span);
        if (!is_written || !cell_is_ever_set(&callee->at_exit, first + i))
            continue;
        write_part(walk, (Part){.whole = part.whole, .first = cell, .count = 1});
        /* A position that the callee has only cleared is still unwritten. */
        if (!(parameter->modifiers & MODIFIER(IN)) &&
            !cell_is_in(&callee->at_exit.written, first + i))
            cell_put(&walk->now.cells.written, cell, false);
    }
}

static COLD void pass_to_intrinsic(Walk *walk, const Expr *call, uint32_t number, Part part)
{
    const Type *type = call->arguments[number]->type;
    Span span = call->arguments[number]->span;
    if (call_writes_argument(call, number)) {
        write_part(walk, part);
        return;
    }
    /* The lane that is read may be the only one that has a value. */
    part.is_any_element |= strstr(intrinsic_name(call->intrinsic), "ReadLane") != NULL;
    read_part(walk, part, type, span);
    /* Any other struct is only copied. */
    const char *name = type->kind == TYPE_STRUCT ? type->record->qualified_name : NULL;
    bool is_ray = name && strcmp(name, "RayDesc") == 0;
    for (uint32_t i = 0; is_ray && part_is_exact(part) && i < part.count; i++)
        read_cell(walk, part.whole, part.first + i, span);
}

static void pass_argument(Walk *walk, const Expr *call, uint32_t number)
{
    Part part = walk_place(walk, call->arguments[number]);
    if (part.whole && call->kind == EXPR_CALL)
        pass_to_function(walk, call, number, part);
    else if (part.whole)
        pass_to_intrinsic(walk, call, number, part);
}

void walk_call(Walk *walk, const Expr *call)
{
    if (call->kind == EXPR_CALL && walk->is_in_condition)
        note_subject(walk, call, call->function);
    if (call->kind == EXPR_INTRINSIC && call->argument_count == 2 &&
        is_tracked_struct(walk, call->arguments[1]->type) &&
        type_is_object_of(call->arguments[0]->type, CLASS_STREAM)) {
        append_vertex(walk, call->arguments[1]);
        return;
    }
    /* Arguments are written only once all the others have been read. */
    bool writes_any = false;
    for (uint32_t i = 0; i < call->argument_count; i++) {
        if (call_writes_argument(call, i))
            writes_any = true;
        else
            pass_argument(walk, call, i);
    }
    for (uint32_t i = 0; writes_any && i < call->argument_count; i++) {
        if (call_writes_argument(call, i))
            pass_argument(walk, call, i);
    }
}
