/* Positions and targets that an entry point does not write. */
#include "sema/warn/unset/walk.h"
#include "sema/warn/warn.h"

/* `prefix` is in lower case. */
static bool semantic_starts_with(Semantic semantic, const char *prefix)
{
    const char *text = semantic.name ? semantic.name->text : "";
    for (; *prefix && text_fold_letter(*text) == *prefix; prefix++)
        text++;
    return !*prefix;
}

void find_output_fields(const Type *type, uint32_t first, OutputFields *outputs)
{
    type = type_without_arrays(type);
    for (uint32_t i = 0; type->kind == TYPE_STRUCT && i < type->record->fields.count; i++) {
        const Field *field = type->record->fields.items[i];
        uint32_t count = field_cell_count(field);
        if (!count || outputs->count == COUNT_OF(outputs->items))
            continue;
        bool is_position = semantic_starts_with(field->semantic, "sv_position");
        if (is_position || semantic_starts_with(field->semantic, "sv_target") ||
            semantic_starts_with(field->semantic, "sv_depth"))
            outputs->items[outputs->count++] = (OutputField){field, first, count, is_position};
        else
            find_output_fields(field->type, first, outputs);
        first += count;
    }
}

/* A struct that a shader gives out. */
typedef struct GivenOut {
    const Type *type;
    uint32_t first; /* of its cells */
    const CellStates *states;
    Span span;
    const StructReturn *returns; /* if it is the result */
} GivenOut;

/* Once a cleared position is written in part, the zeros in the rest are taken to be meant. */
static uint32_t find_unwritten_cell(const OutputField *output, const CellStates *states)
{
    if (!cells_count_in(&states->written, output->first, output->count))
        return output->first;
    for (uint32_t cell = output->first; cell < output->first + output->count; cell++) {
        if (!cell_is_ever_set(states, cell))
            return cell;
    }
    return NO_CELL;
}

static void check_output(Context *ctx, const GivenOut *given, const OutputField *output)
{
    const Field *field = output->field;
    const char *kind = output->is_position ? "position" : "target";
    uint32_t cell = find_unwritten_cell(output, given->states);
    const StructReturn *early = given->returns;
    while (early && cells_count_in(&early->set, output->first, output->count))
        early = early->next;
    Diag *diag = NULL;
    if (cell != NO_CELL)
        diag = diag_warning(ctx, given->span, DIAG_UNWRITTEN_OUTPUT, "the %s '%s' is never written",
                            kind,
                            cell_spelling(ctx, field->name->text, field->type, output->first, cell,
                                          &given->states->written));
    else if (early)
        diag = diag_warning(ctx, early->span, DIAG_UNWRITTEN_OUTPUT,
                            "the %s %N is not written before this return", kind, field->name);
    diag_note(ctx, diag, field->span, "it is declared here, as %N", field->semantic.name);
}

/* A pixel shader must write its targets, and any other its position. */
static void check_outputs(Context *ctx, Stage stage, GivenOut given)
{
    OutputFields outputs = {0};
    find_output_fields(given.type, given.first, &outputs);
    for (uint32_t i = 0; i < outputs.count; i++) {
        if (outputs.items[i].is_position != (stage == STAGE_PIXEL))
            check_output(ctx, &given, &outputs.items[i]);
    }
}

void warn_of_unwritten_position(Context *ctx, const Expr *vertex, const CellStates *states)
{
    check_outputs(ctx, STAGE_GEOMETRY, (GivenOut){vertex->type, 0, states, vertex->span, NULL});
}

void warn_of_entry_outputs(Checker *checker, const EntryPoint *entry)
{
    const Function *function = entry->function;
    const CellSummary *summary = cell_summary_of(checker, function);
    Stage stage = entry->stage;
    if (!summary || !(stage == STAGE_PIXEL || stage == STAGE_VERTEX || stage == STAGE_DOMAIN ||
                      stage == STAGE_MESH))
        return;
    if (summary->returns)
        check_outputs(checker->ctx, stage,
                      (GivenOut){function->return_type, 0, &summary->result, summary->last_exit,
                                 summary->returns});
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        if (!(parameter->modifiers & MODIFIER(IN)) && summary->first_cells[i] != NO_CELL)
            check_outputs(checker->ctx, stage,
                          (GivenOut){parameter->type, summary->first_cells[i], &summary->at_exit,
                                     summary->last_exit, NULL});
    }
}
