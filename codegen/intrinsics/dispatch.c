/* From a call's row to its instructions. */
#include "codegen/intrinsics/handlers.h"
#include "codegen/resources/resources.h"
#include "codegen/stages/stages.h"
#include "sema/intrinsics/intrinsic.h"

typedef enum RowId {
#define ROW(id, ...) id,
#include "sema/intrinsics/table.def"
#undef ROW
} RowId;

/* Three GLSL opcodes fit in a variant as digits of this base. */
enum { GLSL_BASE = 128 };

static const uint32_t row_variants[] = {
#define ROW(id, name, owners, signature, types, needs, lowering, ...) VARIANT_##lowering,
#define VARIANT_CUSTOM(function, variant) variant
#define VARIANT_BY_ROW(function, variant) variant
#define VARIANT_CORE(op) SpvOp##op
#define VARIANT_GLSL(op) GLSLstd450##op
#define VARIANT_GLSL_BY(for_float, for_signed, for_unsigned)                                       \
    GLSLstd450##for_float +                                                                        \
        (GLSLstd450##for_signed + GLSLstd450##for_unsigned * GLSL_BASE) * GLSL_BASE
#define VARIANT_IN_SEMA 0
#include "sema/intrinsics/table.def"
#undef ROW
};

uint32_t call_variant(const Call *call)
{
    return row_variants[call->expr->intrinsic - intrinsic_rows];
}

bool call_constant(Lowering *l, const Call *call, uint32_t index, const char *role, Bits *value)
{
    if (value_to_constant(l, call->arguments[index].value, call->arguments[index].type, value))
        return true;
    diag_error(l->ctx, call->expr->arguments[index]->span, DIAG_NOT_CONSTANT,
               "the %s of '%s' must be known at compile time", role, call_name(call));
    return false;
}

/* Where an intrinsic may be used */

static COLD void report_wrong_stage(Lowering *l, const Call *call)
{
    Text stages = {0};
    intrinsic_spell_stages(l->ctx, &stages, call->expr->intrinsic);
    diag_error(l->ctx, call->expr->span, DIAG_WRONG_STAGE,
               "'%s' is only for %s shaders, and the entry point %N is not one", call_name(call),
               text_finish(l->ctx, &stages), l->entry->function->name);
}

static bool require_available(Lowering *l, const Call *call)
{
    const Intrinsic *row = call->expr->intrinsic;
    const Options *options = &l->ctx->options;
    uint32_t stages = intrinsic_stages(row);
    if (stages && l->entry && !(stages & STAGE_BIT(l->entry->stage)))
        report_wrong_stage(l, call);
    else if (options->target < intrinsic_least_target(row))
        diag_error(l->ctx, call->expr->span, DIAG_WRONG_TARGET,
                   "'%s' needs -fspv-target-env=%s or later", call_name(call),
                   intrinsic_target_flag(row));
    else
        return true;
    return false;
}

/* The call's value if its arguments are constants, otherwise 0. */
static NOINLINE Value fold_intrinsic(Lowering *l, const Call *call)
{
    /* Whether mad is fused is the device's choice, and it must be the same at every call. */
    if (intrinsic_evaluation(call->expr->intrinsic) == EVALUATE_MAD &&
        scalar_is_float(call->expr->type->scalar))
        return 0;
    if (call->expr->out_arguments)
        return 0;
    enum { MOST_ARGUMENTS = 3 };
    /* Room for each argument, and then for the result. */
    Bits local[(MOST_ARGUMENTS + 1) * MAX_MATRIX_SCALARS];
    size_t room =
        max_u32(max_u32(call->arguments[0].type->scalar_count, call->expr->type->scalar_count),
                MAX_MATRIX_SCALARS);
    Bits *values =
        room > MAX_MATRIX_SCALARS ? NEW_ARRAY(l->ctx, Bits, (MOST_ARGUMENTS + 1) * room) : local;
    const Bits *const arguments[MOST_ARGUMENTS] = {values, values + room, values + 2 * room};
    Bits *result = values + MOST_ARGUMENTS * room;
    for (uint32_t i = 0; i < call->count; i++) {
        if (!value_to_constant(l, call->arguments[i].value, call->arguments[i].type,
                               values + i * room))
            return 0;
    }
    if (!intrinsic_evaluate(call->expr, arguments, result))
        return 0;
    return value_from_constant(l, result, call->expr->type);
}

/* Row by row */

typedef Value RowFunction(Lowering *l, RowCall *row);

static Value lower_core_row(Lowering *l, RowCall *row)
{
    return ir_pure(l->ir, (SpvOp)row->variant, row->type, row->operands, row->call->count);
}

static Value lower_glsl_row(Lowering *l, RowCall *row)
{
    return ir_glsl(l->ir, (enum GLSLstd450)row->variant, row->type, row->operands,
                   row->call->count);
}

static Value lower_glsl_row_by_type(Lowering *l, RowCall *row)
{
    if (!scalar_is_float(row->scalar))
        row->variant /= scalar_is_signed(row->scalar) ? GLSL_BASE : GLSL_BASE * GLSL_BASE;
    row->variant %= GLSL_BASE;
    /* Without NaNs, the forms that need not pass over them will do. */
    if (l->ctx->options.finite_math_only && scalar_is_float(row->scalar))
        row->variant = row->variant == GLSLstd450NMin ? GLSLstd450FMin : GLSLstd450FMax;
    return lower_glsl_row(l, row);
}

/* Stores an `out` argument, whose rows have the shape of the first argument's. */
static void store_rows(Lowering *l, const Call *call, uint32_t index, const Value *rows)
{
    const Type *type = type_with_scalar(call->arguments[0].type, ir_node(l->ir, rows[0])->scalar);
    Value value = type_computes_by_parts(l, type) ? value_compose(l, type, rows) : rows[0];
    place_store_as(l, call->arguments[index].place, value, type);
}

/* Calls `function` on the operands that `row` holds. */
static Value lower_one_row(Lowering *l, RowCall *row, RowFunction *function)
{
    if (row->call->count) {
        const IrNode *first = ir_node(l->ir, row->operands[0]);
        row->operand_type = first->type;
        row->scalar = first->scalar;
        row->lanes = first->lanes;
    }
    row->variant = call_variant(row->call);
    return function(l, row);
}

static NOINLINE Value lower_each_row(Lowering *l, const Call *call, RowFunction *function)
{
    const Type *result = call->expr->type;
    uint32_t outputs = call->expr->out_arguments, rows = part_count(call->arguments[0].type);
    RowCall row = {.call = call};
    if (result->kind != TYPE_VOID)
        row.type = lower_type(l, part_type(result, 0));
    /* The rows of the result, and then those of each argument but the first, which is never `out`.
     */
    Value *results = parts_new(l, call->count * rows);
    for (uint32_t r = 0; r < rows; r++) {
        for (uint32_t i = 0; i < call->count; i++)
            row.operands[i] = outputs >> i & 1 ? 0 : row_of(l, &call->arguments[i], r);
        results[r] = lower_one_row(l, &row, function);
        if (!results[r] && row.type)
            return 0;
        for (uint32_t i = 1; i < call->count; i++)
            results[i * rows + r] = row.operands[i];
    }
    for (uint32_t i = 1; i < call->count; i++) {
        if (outputs >> i & 1)
            store_rows(l, call, i, &results[(size_t)i * rows]);
    }
    return row.type ? value_compose(l, result, results) : 0;
}

static Value lower_by_row(Lowering *l, const Call *call, RowFunction *function)
{
    if (call->count && type_computes_by_parts(l, call->arguments[0].type))
        return lower_each_row(l, call, function);
    RowCall row = {.call = call};
    if (call->expr->type->kind != TYPE_VOID)
        row.type = lower_type(l, call->expr->type);
    for (uint32_t i = 0; i < call->count; i++)
        row.operands[i] = call->arguments[i].value;
    Value result = lower_one_row(l, &row, function);
    for (uint32_t i = 1; call->expr->out_arguments >> i && (result || !row.type); i++) {
        if (call->expr->out_arguments >> i & 1)
            store_rows(l, call, i, &row.operands[i]);
    }
    return result;
}

Value lower_intrinsic(Lowering *l, const Call *call)
{
    const Intrinsic *row = call->expr->intrinsic;
    if (!require_available(l, call))
        return 0;
    if (intrinsic_evaluation(row) && ir_is_constant(l->ir, call->arguments[0].value)) {
        Value folded = fold_intrinsic(l, call);
        if (folded)
            return folded;
    }
    switch ((RowId)(row - intrinsic_rows)) { /* NOLINTBEGIN(bugprone-branch-clone) */
#define ROW(id, name, owners, signature, types, needs, lowering, ...)                              \
    case id:                                                                                       \
        return LOWER_##lowering;
#define LOWER_CUSTOM(function, variant) function(l, call)
#define LOWER_BY_ROW(function, variant) lower_by_row(l, call, function)
#define LOWER_CORE(op) lower_by_row(l, call, lower_core_row)
#define LOWER_GLSL(op) lower_by_row(l, call, lower_glsl_row)
#define LOWER_GLSL_BY(...) lower_by_row(l, call, lower_glsl_row_by_type)
#define LOWER_IN_SEMA 0
#include "sema/intrinsics/table.def"
#undef ROW
    } /* NOLINTEND(bugprone-branch-clone) */
    return 0;
}
