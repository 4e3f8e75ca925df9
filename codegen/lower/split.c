/* A struct variable that starts as a copy from a read-only buffer and is never replaced whole. Each
 * member gets the storage that it needs, so an array that is only read stays in its buffer. */
#include "codegen/lower/frame.h"

bool variable_splits(const Lowering *l, const Variable *variable, Value value)
{
    return value && (ir_node(l->ir, value)->flags & IR_UNFINISHED) &&
           variable->type->kind == TYPE_STRUCT && l->ctx->options.optimize &&
           !(variable_usage(l->summaries, variable) & (USE_REPLACED | USE_ADDRESSED));
}

static const Place *split_struct(Lowering *l, Holder holder, Value value)
{
    context_check_stack(l->ctx, l->ctx->progress);
    const Record *record = holder.type->record;
    const Place **members = NEW_ARRAY(l->ctx, const Place *, record->members.count);
    for (uint32_t i = 0; i < record->members.count; i++) {
        const Member *member = &record->members.items[i];
        Value part = value_part(l, value, holder.type, i);
        Holder inner = holder;
        inner.type = member->type;
        inner.qualifiers |= qualifiers_of(member->field->modifiers);
        bool is_assigned = member_is_assigned(l->summaries, member);
        if (!is_assigned && member->type->kind == TYPE_STRUCT) {
            members[i] = split_struct(l, inner, part);
            continue;
        }
        if (!is_assigned)
            inner.usage &= ~(uint32_t)USE_ASSIGNED;
        members[i] = holder_storage(l, inner, part);
    }
    Place *place = place_new(l, PLACE_SPLIT, holder.type);
    place->members = members;
    return place;
}

const Place *variable_split(Lowering *l, const Variable *variable, Value value)
{
    return split_struct(l, holder_of(l, variable), value);
}
