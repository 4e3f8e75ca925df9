/* Reading a pixel shader's input at another position, or at one vertex. The argument is traced back
 * to the inputs that it was gathered from, and gathered again from their other values. */
#include "codegen/intrinsics/handlers.h"
#include "codegen/stages/state.h"

enum { TRIANGLE_CORNERS = 3, MAX_RETRACE_STEPS = 4096, SNAPPED_OFFSET_BITS = 4 };

typedef struct Retrace {
    Lowering *l;
    /* Gives what stands for `load`, or 0 if it cannot be read that way. */
    Value (*reload)(const struct Retrace *retrace, Value load);
    enum GLSLstd450 op;
    Value operand;
    uint32_t steps;
} Retrace;

static bool only_moves_or_converts(SpvOp op)
{
    return (op >= SpvOpVectorExtractDynamic && op <= SpvOpTranspose) ||
           (op >= SpvOpConvertFToU && op <= SpvOpFConvert) || op == SpvOpBitcast ||
           op == SpvOpINotEqual || op == SpvOpCompositeConstructReplicateEXT;
}

static Value retrace_value(Retrace *retrace, Value value)
{
    Ir *ir = retrace->l->ir;
    context_check_stack(ir->ctx, ir->ctx->progress);
    value = ir_resolve(ir, value);
    const IrNode *node = ir_node(ir, value);
    if (node->flags & IR_GLOBAL)
        return value;
    if (node->op == SpvOpLoad)
        return ir_storage_of(ir, node->operands[0]) == SpvStorageClassInput
                   ? retrace->reload(retrace, value)
                   : 0;
    if (!only_moves_or_converts(node->op) || ++retrace->steps > MAX_RETRACE_STEPS)
        return 0;
    uint32_t *operands = NEW_ARRAY(ir->ctx, uint32_t, node->count);
    for (uint32_t i = 0; i < node->count; i++) {
        uint32_t operand = node->operands[i];
        bool is_index = ir_is_literal(operand) || (node->op == SpvOpVectorExtractDynamic && i);
        operands[i] = is_index ? operand : retrace_value(retrace, operand);
        if (!operands[i])
            return 0;
    }
    if (node->op == SpvOpCompositeExtract) {
        for (uint32_t i = 1; i < node->count; i++)
            operands[0] = ir_extract(ir, operands[0], ir_literal_value(operands[i]));
        return operands[0];
    }
    return ir_pure(ir, node->op, node->type, operands, node->count);
}

static Value retrace_argument(Retrace *retrace, const Call *call, const char *kind)
{
    Lowering *l = retrace->l;
    Value value = l->entry ? retrace_value(retrace, call->arguments[0].value) : 0;
    if (!value)
        diag_error(l->ctx, call->expr->arguments[0]->span, DIAG_BAD_ARGUMENT,
                   "'%s' needs %s input of the pixel shader, unchanged", call_name(call), kind);
    return value;
}

/* EvaluateAttribute* */

static Value interpolate_at(const Retrace *retrace, Value pointer)
{
    Ir *ir = retrace->l->ir;
    Value type = ir_pointee_of(ir, pointer);
    const IrNode *node = ir_node(ir, type);
    if (node->lanes && node->scalar != SCALAR_FLOAT)
        return node->scalar == SCALAR_FLOAT16 ? 0 : ir_load_fixed(ir, pointer);
    if (node->lanes) {
        const Value operands[] = {pointer, retrace->operand};
        Value value = ir_glsl(ir, retrace->op, type, operands, retrace->operand ? 2 : 1);
        ir_require(ir, value, SpvCapabilityInterpolationFunction);
        return value;
    }
    context_check_stack(ir->ctx, ir->ctx->progress);
    uint32_t count = ir_part_count(ir, type);
    Value *parts = NEW_ARRAY(ir->ctx, Value, count);
    for (uint32_t i = 0; i < count; i++) {
        parts[i] = interpolate_at(retrace, ir_access(ir, pointer, ir_uint(ir, i)));
        if (!parts[i])
            return 0;
    }
    return ir_construct(ir, type, parts, count);
}

static FlatInput *flat_input_of(const Lowering *l, Value load)
{
    for (uint32_t i = 0; i < l->stage->flat_inputs.count; i++) {
        FlatInput *flat = &l->stage->flat_inputs.items[i];
        if (flat->load == load || flat->first_vertex == load)
            return flat;
    }
    return NULL;
}

static Value reload_interpolated(const Retrace *retrace, Value load)
{
    const FlatInput *flat = flat_input_of(retrace->l, load);
    if (flat && (flat->input->modifiers & MODIFIER(NO_INTERPOLATION)))
        return load;
    return interpolate_at(retrace, ir_node(retrace->l->ir, load)->operands[0]);
}

/* The low four bits of each component count sixteenths of a pixel, with a sign. */
static Value snapped_offset(Ir *ir, Value offset)
{
    Value unused_bits = ir_integer(ir, ir_type_of(ir, offset), 32 - SNAPPED_OFFSET_BITS);
    offset = ir_binary(ir, OP_SHIFT_LEFT, offset, unused_bits);
    offset = ir_convert(ir, ir_binary(ir, OP_SHIFT_RIGHT, offset, unused_bits), SCALAR_FLOAT);
    Value step = ir_real(ir, ir_type_of(ir, offset), 1.0 / (1 << SNAPPED_OFFSET_BITS));
    return ir_binary(ir, OP_MULTIPLY, offset, step);
}

Value lower_evaluate_attribute(Lowering *l, const Call *call)
{
    Retrace retrace = {l, reload_interpolated, (enum GLSLstd450)call_variant(call), 0, 0};
    if (call->count > 1)
        retrace.operand = call->arguments[1].value;
    if (retrace.op == GLSLstd450InterpolateAtOffset)
        retrace.operand = snapped_offset(l->ir, retrace.operand);
    return retrace_argument(&retrace, call, "a 32-bit");
}

/* GetAttributeAtVertex */

Value load_flat_input(Lowering *l, StageVariable *input)
{
    Ir *ir = l->ir;
    FlatInput flat = {.input = input, .load = ir_load_fixed(ir, input->ir_variable)};
    Value type = ir_array_type(ir, ir_type_of(ir, flat.load), ir_uint(ir, TRIANGLE_CORNERS), 0);
    flat.vertices = ir_variable(ir, SpvStorageClassInput, type, 0);
    flat.first_vertex = ir_load_fixed(ir, ir_access(ir, flat.vertices, ir_uint(ir, 0)));
    ARRAY_PUSH(l->ctx, &l->stage->flat_inputs, flat);
    return flat.load;
}

/* As in DXC, once one input is read by vertex, every `nointerpolation` one is an array. */
static void switch_to_vertex_arrays(Lowering *l)
{
    for (uint32_t i = 0; i < l->stage->flat_inputs.count; i++) {
        const FlatInput *flat = &l->stage->flat_inputs.items[i];
        flat->input->ir_variable = flat->vertices;
        flat->input->vertex_count = TRIANGLE_CORNERS;
        ir_replace(l->ir, flat->load, flat->first_vertex);
        describe_stage_variable(l, flat->input, flat->vertices);
        decorate_interpolation(l, flat->input, flat->vertices);
        ir_decorate(l->ir, flat->vertices, IR_WHOLE, SpvDecorationPerVertexKHR);
        ir_require(l->ir, flat->vertices, SpvCapabilityFragmentBarycentricKHR);
    }
}

static Value reload_at_vertex(const Retrace *retrace, Value load)
{
    Lowering *l = retrace->l;
    const FlatInput *flat = flat_input_of(l, load);
    if (!flat)
        return 0;
    if (flat->input->ir_variable != flat->vertices)
        switch_to_vertex_arrays(l);
    return ir_load_fixed(l->ir, ir_access(l->ir, flat->vertices, retrace->operand));
}

Value lower_attribute_at_vertex(Lowering *l, const Call *call)
{
    Value vertex = call->arguments[1].value;
    if (ir_is_constant(l->ir, vertex) && ir_bits(l->ir, vertex, 0) >= TRIANGLE_CORNERS) {
        diag_error(l->ctx, call->expr->arguments[1]->span, DIAG_OUT_OF_BOUNDS,
                   "the vertex must be 0, 1 or 2, not %u", (uint32_t)ir_bits(l->ir, vertex, 0));
        return 0;
    }
    Retrace retrace = {.l = l, .reload = reload_at_vertex, .operand = vertex};
    return retrace_argument(&retrace, call, "a 'nointerpolation'");
}
