/* Walks the leaves of a type in the order that casts and initialiser lists pair them up. */
#include "sema/expr/internal.h"

static const Type *leaf_type_of(const Type *type)
{
    return type_is_numeric(type) ? type_scalar(type->scalar) : type;
}

static void add_leaf_run(Context *ctx, LeafCursor *cursor, LeafRun run)
{
    LeafRun *last = cursor->runs.count ? &ARRAY_LAST(&cursor->runs) : NULL;
    if (last && last->type == run.type && last->bit_width == run.bit_width)
        last->count += run.count;
    else
        ARRAY_PUSH_IN(ctx, ctx->write_once, &cursor->runs, run);
}

/* `count` leaves, which fill `type` once or more. */
static void add_leaf_runs(Context *ctx, LeafCursor *cursor, const Type *type, uint32_t count,
                          uint32_t bit_width)
{
    type = type_without_arrays(type);
    if (type->kind != TYPE_STRUCT) {
        add_leaf_run(ctx, cursor, (LeafRun){leaf_type_of(type), count, bit_width});
        return;
    }
    context_check_stack(ctx, type->record->span);
    for (uint32_t done = 0; done < count; done += type->scalar_count) {
        for (uint32_t i = 0; i < type->record->fields.count; i++) {
            const Field *field = type->record->fields.items[i];
            if (field_leaf_count(field))
                add_leaf_runs(ctx, cursor, field->type, field_leaf_count(field), field->bit_width);
        }
    }
}

void leaves_start(Checker *checker, LeafCursor *cursor, const Type *type)
{
    type = type_without_arrays(type);
    *cursor = (LeafCursor){.run = {leaf_type_of(type), UINT32_MAX, 0}};
    if (type->kind == TYPE_STRUCT && type->scalar_count) {
        add_leaf_runs(checker->ctx, cursor, type, type->scalar_count, 0);
        assert(cursor->runs.items); /* a struct with scalars has fields */
        cursor->run = cursor->runs.items[0];
    }
    cursor->remaining = cursor->run.count;
}

void leaves_advance(LeafCursor *cursor, uint32_t count)
{
    cursor->remaining -= count;
    if (cursor->remaining)
        return;
    if (cursor->runs.count) {
        cursor->run_index = (cursor->run_index + 1) % cursor->runs.count;
        cursor->run = cursor->runs.items[cursor->run_index];
    }
    cursor->remaining = cursor->run.count;
}

uint32_t leaves_before_field(const Record *record, const Field *field)
{
    uint32_t count = 0;
    for (Field *const *other = record->fields.items; *other != field; other++)
        count += field_leaf_count(*other);
    return count;
}

Bits wrap_bit_field(Scalar scalar, uint32_t bit_width, Bits value)
{
    if (!bit_width)
        return value;
    Bits top = (Bits)1 << (bit_width - 1);
    value &= top | (top - 1);
    return scalar_is_signed(scalar) ? (value ^ top) - top : value;
}

bool type_has_bit_fields(Checker *checker, const Type *type)
{
    LeafCursor leaves;
    leaves_start(checker, &leaves, type);
    for (uint32_t i = 0; i < leaves.runs.count; i++) {
        if (leaves.runs.items[i].bit_width)
            return true;
    }
    return false;
}

Bits leaves_convert_next(LeafCursor *cursor, Scalar from, Bits value)
{
    Scalar to = cursor->run.type->scalar;
    value = wrap_bit_field(to, cursor->run.bit_width, fold_convert(from, to, value));
    leaves_advance(cursor, 1);
    return value;
}

bool type_can_be_constant(Checker *checker, const Type *type)
{
    if (type->has_length_expr)
        return false;
    type = type_without_arrays(type);
    if (type->kind != TYPE_STRUCT)
        return type_holds_numbers(type);
    context_check_stack(checker->ctx, type->record->span);
    for (uint32_t i = 0; i < type->record->fields.count; i++) {
        const Field *field = type->record->fields.items[i];
        if (field_leaf_count(field) && !type_can_be_constant(checker, field->type))
            return false;
    }
    return true;
}

bool type_derives_from(Checker *checker, const Type *derived, const Type *base)
{
    if (derived->kind != TYPE_STRUCT)
        return false;
    const Record *record = derived->record;
    context_check_stack(checker->ctx, record->span);
    for (uint32_t i = 0; i < record->fields.count && record->fields.items[i]->is_base; i++) {
        const Type *direct = record->fields.items[i]->type;
        if (direct == base || type_derives_from(checker, direct, base))
            return true;
    }
    return false;
}
