/* Positions and targets that an entry point never writes. */
#include "sema/warn/leaves.h"
#include "sema/warn/warn.h"

typedef struct OutputCheck {
    Context *ctx;
    Span span;
    const LeafStates *states;
    bool wants_targets;
} OutputCheck;

static void check_output(void *state, const Field *field, uint32_t first, bool is_position)
{
    const OutputCheck *check = state;
    const LeafStates *states = check->states;
    uint32_t count = type_leaf_count(field->type);
    /* Once a cleared position is written in part, the zeros in the rest are taken to be meant. */
    bool is_begun = leaves_count_in(&states->written, first, count);
    uint32_t leaf = first;
    while (is_begun && leaf < first + count &&
           (leaf_is_in(&states->written, leaf) || leaf_is_in(&states->set, leaf)))
        leaf++;
    if (leaf == first + count || is_position == check->wants_targets)
        return;
    Context *ctx = check->ctx;
    Diag *diag = diag_warning(
        ctx, check->span, DIAG_UNWRITTEN_OUTPUT, "the %s '%s' is never written",
        is_position ? "position" : "target",
        leaf_spelling(ctx, field->name->text, field->type, first, leaf, &states->written));
    diag_note(ctx, diag, field->span, "it is declared here, as %N", field->semantic.name);
}

void warn_of_unwritten_outputs(Context *ctx, Span span, const Type *type, const LeafStates *states,
                               uint32_t first, bool wants_targets)
{
    visit_outputs(type, first, check_output, &(OutputCheck){ctx, span, states, wants_targets});
}

void warn_of_entry_outputs(Checker *checker, const EntryPoint *entry)
{
    const Function *function = entry->function;
    const ParameterUses *uses = map_get(&checker->uses_of_parameters, function, 0);
    bool is_pixel = entry->stage == STAGE_PIXEL;
    if (!uses || !(is_pixel || entry->stage == STAGE_VERTEX || entry->stage == STAGE_DOMAIN ||
                   entry->stage == STAGE_MESH))
        return;
    if (uses->knows_result)
        warn_of_unwritten_outputs(checker->ctx, uses->last_exit, function->return_type,
                                  &uses->result, 0, is_pixel);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        if ((parameter->modifiers & (MODIFIER(IN) | MODIFIER(OUT))) == MODIFIER(OUT) &&
            uses->first_leaves[i] != NO_LEAF)
            warn_of_unwritten_outputs(checker->ctx, uses->last_exit, parameter->type,
                                      &uses->at_exit, uses->first_leaves[i], is_pixel);
    }
}
