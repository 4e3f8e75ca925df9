/* Marks code with the source that it came from, and runs the checks of it. */
#include "codegen/warn/lint.h"

#include "base/warning_level.h"
#include "codegen/ir/sweep.h"
#include "sema/intrinsics/row.h"

bool lint_is_wanted(const Context *ctx)
{
    return extra_warning_is_on(ctx, DIAG_DIVERGENT_BARRIER) ||
           extra_warning_is_on(ctx, DIAG_DIVERGENT_DERIVATIVE) ||
           extra_warning_is_on(ctx, DIAG_DIVERGENT_INDEX) ||
           extra_warning_is_on(ctx, DIAG_SHARED_BINDING);
}

/* A constant stays as it is, so that it folds. */
Value lint_copy(Lowering *l, MarkKind kind, const Expr *expr, Value value)
{
    Ir *ir = l->ir;
    if (!value || (ir_node(ir, value)->flags & IR_GLOBAL) || l->is_specializing ||
        (kind == MARK_INDEX && !expr->type->has_object))
        return value;
    Value copy = IR_READ(ir, SpvOpCopyObject, ir_type_of(ir, value), value);
    ARRAY_PUSH(l->ctx, &l->lint->marks, (Mark){kind, copy, copy + 1, 0, expr});
    return copy;
}

/* Returns the number of the argument that a call differentiates, or else the count of all. */
static uint32_t find_differentiated(const Expr *call)
{
    if (call->kind == EXPR_INTRINSIC) {
        uint32_t number = 0;
        if (!(intrinsic_traits(call->intrinsic) & TRAIT_DERIVATIVES))
            return call->argument_count;
        while (call->arguments[number]->type->kind == TYPE_OBJECT)
            number++;
        return number;
    }
    const Attribute *instruction =
        attribute_find(call->function->attributes, ATTRIBUTE_EXT_INSTRUCTION);
    if (!instruction || (instruction->argument_count > 1 && instruction->arguments[1].string[0]))
        return call->argument_count;
    uint32_t op = instruction->arguments[0].integer;
    switch (op) {
    case SpvOpImageSampleImplicitLod:
    case SpvOpImageSampleDrefImplicitLod:
    case SpvOpImageSampleProjImplicitLod:
    case SpvOpImageSampleProjDrefImplicitLod:
    case SpvOpImageQueryLod:
    case SpvOpImageSparseSampleImplicitLod:
    case SpvOpImageSparseSampleDrefImplicitLod: return 1;
    default: return op >= SpvOpDPdx && op <= SpvOpFwidthCoarse ? 0 : call->argument_count;
    }
}

static void mark_derivative(Lowering *l, const Expr *call, Argument *arguments, uint32_t number)
{
    Argument *argument = &arguments[number];
    Value point = argument->value;
    /* The builder may have reused an equal value from before a branch, which others need not do. */
    if (call->arguments[number]->kind == EXPR_BINARY)
        point = 0;
    else if (call->kind == EXPR_INTRINSIC && number &&
             object_info(arguments->type->object)->is_arrayed &&
             !strstr(intrinsic_name(call->intrinsic), "LevelOfDetail"))
        point = ir_slice(l->ir, point, 0, argument->type->scalar_count - 1);
    Value copy = lint_copy(l, MARK_DERIVATIVE, call, argument->value);
    if (copy != argument->value)
        ARRAY_LAST(&l->lint->marks).point = point;
    argument->value = copy;
}

void lint_begin_call(Lowering *l, const Expr *call, Argument *arguments)
{
    uint32_t number = find_differentiated(call);
    if (number < call->argument_count)
        mark_derivative(l, call, arguments, number);
    Value next = l->ir->nodes.count;
    ARRAY_PUSH(l->ctx, &l->lint->marks, (Mark){MARK_CALL, next, next, 0, call});
}

void lint_end_call(Lowering *l)
{
    Mark *mark = &ARRAY_LAST(&l->lint->marks);
    if (mark->kind == MARK_CALL)
        mark->end = l->ir->nodes.count;
}

const Mark *lint_mark_of(const Lint *lint, Value value)
{
    uint32_t low = 0;
    for (uint32_t high = lint->marks.count; low < high;) {
        uint32_t middle = (low + high) / 2;
        if (lint->marks.items[middle].value <= value)
            low = middle + 1;
        else
            high = middle;
    }
    return low && value < lint->marks.items[low - 1].end ? &lint->marks.items[low - 1] : NULL;
}

const char *lint_callee_name(const Mark *mark)
{
    const Expr *call = mark->expr;
    assert(mark->kind == MARK_CALL || mark->kind == MARK_DERIVATIVE);
    return call->kind == EXPR_CALL ? call->function->name->text : intrinsic_name(call->intrinsic);
}

void lint_module(Lowering *l)
{
    ir_mark_live(l->ir);
    warn_of_shared_bindings(l);
    warn_of_divergence(l);
}
