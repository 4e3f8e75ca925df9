/* Building composites and taking them apart. A vector is rebuilt from where its components first
 * came from, so any nest of swizzles and constructors over two vectors is one shuffle. */
#include "codegen/ir/ir.h"

/* One component of a vector, or a scalar. */
typedef struct Lane {
    Value source;
    uint32_t index;
} Lane;

static bool lists_parts(const IrNode *node)
{
    return node->op == SpvOpCompositeConstruct || node->op == SpvOpConstantComposite ||
           node->op == SpvOpSpecConstantComposite;
}

Value ir_splatted(const Ir *ir, Value value)
{
    const IrNode *node = ir_node(ir, value);
    return node->lanes == 1 ? value : ir_repeats_part(node) ? node->operands[0] : 0;
}

/* Finds component `index` among vectors and scalars laid end to end. */
static Lane lane_among(const Ir *ir, const Value *parts, uint32_t index)
{
    /* NOLINTNEXTLINE(*CallAndMessage): the parts hold more lanes than `index` */
    while (index >= ir_node(ir, *parts)->lanes)
        index -= ir_node(ir, *parts++)->lanes;
    return (Lane){*parts, index};
}

static Lane trace_lane(const Ir *ir, Lane lane)
{
    for (;;) {
        lane.source = ir_resolve(ir, lane.source);
        const IrNode *node = ir_node(ir, lane.source);
        const uint32_t *operands = node->operands;
        if (node->op == SpvOpVectorShuffle)
            lane = lane_among(ir, operands, ir_literal_value(operands[2 + lane.index]));
        else if (node->op == SpvOpCompositeExtract && ir_is_short(ir_node(ir, operands[0])))
            lane = (Lane){operands[0], ir_literal_value(operands[1])};
        else if (node->op == SpvOpCompositeInsert)
            lane = ir_literal_value(operands[2]) == lane.index ? (Lane){operands[0], 0}
                                                               : (Lane){operands[1], lane.index};
        else if (lists_parts(node))
            lane = lane_among(ir, operands, lane.index);
        else if (ir_repeats_part(node))
            lane = (Lane){operands[0], 0};
        else
            return lane;
    }
}

static Value lane_value(Ir *ir, Lane lane)
{
    const IrNode *node = ir_node(ir, lane.source);
    if (node->lanes == 1)
        return lane.source;
    Value component_type = ir_node(ir, node->type)->operands[0];
    return IR_PURE(ir, SpvOpCompositeExtract, component_type, lane.source, IR_LITERAL(lane.index));
}

/* Makes the constant or instruction that lists `parts`. */
static Value compose(Ir *ir, Value type, const Value *parts, uint32_t count, bool repeats)
{
    uint32_t flags = IR_CONSTANT | IR_GLOBAL | IR_ZERO;
    for (uint32_t i = 0; i < count; i++)
        flags &= ir_node(ir, parts[i])->flags;
    if (!(flags & IR_CONSTANT) || (repeats && !ir_part_count(ir, type))) {
        if (repeats && (flags & IR_GLOBAL) && ir->ctx->options.replicated_composites)
            return ir_global(ir, SpvOpSpecConstantCompositeReplicateEXT, type, parts, count);
        SpvOp op = repeats ? SpvOpCompositeConstructReplicateEXT : SpvOpCompositeConstruct;
        return ir_pure(ir, op, type, parts, count);
    }
    SpvOp op = repeats ? SpvOpConstantCompositeReplicateEXT : SpvOpConstantComposite;
    Value constant = ir_global(ir, op, type, parts, count);
    ir_node(ir, constant)->flags |= (uint16_t)flags;
    return constant;
}

Value ir_replicate(Ir *ir, Value type, Value part)
{
    return compose(ir, type, &part, 1, true);
}

Value ir_splat(Ir *ir, Value scalar, uint32_t lanes)
{
    if (lanes == 1)
        return scalar;
    return ir_replicate(ir, ir_numeric_type(ir, ir_node(ir, scalar)->scalar, lanes), scalar);
}

static Value compose_parts(Ir *ir, Value type, const Value *parts, uint32_t count)
{
    uint32_t same = 1;
    while (same < count && parts[same] == parts[0])
        same++;
    bool repeats = same == count && count > 1 && count == ir_part_count(ir, type);
    return compose(ir, type, parts, repeats ? 1 : count, repeats);
}

/* How many of the lanes stand where they do in `source`, if that is a vector of `count`. */
static uint32_t lanes_in_place(const Ir *ir, const Lane *lanes, uint32_t count, Value source)
{
    uint32_t in_place = 0;
    if (ir_node(ir, source)->lanes == count) {
        for (uint32_t i = 0; i < count; i++)
            in_place += lanes[i].source == source && lanes[i].index == i;
    }
    return in_place;
}

/* One shuffle of two vectors, or of a vector and the constant lanes; 0 if that is not enough. */
static Value shuffle_lanes(Ir *ir, Value type, const Lane *lanes, uint32_t count)
{
    uint32_t words[2 + MAX_SHORT_LENGTH] = {0};
    Value constants[MAX_SHORT_LENGTH];
    uint32_t constant_count = 0;
    for (uint32_t i = 0; i < count; i++) {
        Value source = lanes[i].source;
        if (ir_is_constant(ir, source))
            constants[constant_count++] = source;
        else if (ir_node(ir, source)->lanes == 1)
            return 0;
        else if (!words[0] || words[0] == source)
            words[0] = source;
        else if (!words[1] || words[1] == source)
            words[1] = source;
        else
            return 0;
    }
    if (!words[0] || (constant_count && words[1]))
        return 0;

    const IrNode *first = ir_node(ir, words[0]);
    if (constant_count == 1)
        words[1] = ir_splat(ir, constants[0], 2);
    else if (constant_count)
        words[1] = compose_parts(ir, ir_numeric_type(ir, first->scalar, constant_count), constants,
                                 constant_count);
    else if (!words[1])
        words[1] = words[0];
    for (uint32_t i = 0, next_constant = 0; i < count; i++) {
        uint32_t index = ir_is_constant(ir, lanes[i].source) ? next_constant++ : lanes[i].index;
        words[2 + i] = IR_LITERAL(lanes[i].source == words[0] ? index : first->lanes + index);
    }
    return ir_pure(ir, SpvOpVectorShuffle, type, words, 2 + count);
}

static Value vector_from_lanes(Ir *ir, const Lane *lanes, uint32_t count);

/* The length of the run of lanes, from the first, that come from one vector. */
static uint32_t run_length(const Ir *ir, const Lane *lanes, uint32_t count)
{
    uint32_t length = 1;
    if (ir_node(ir, lanes[0].source)->lanes > 1) {
        while (length < count && lanes[length].source == lanes[0].source)
            length++;
    }
    return length;
}

/* Whether a constructor could list the lanes as they are: scalars, and at most one whole vector. */
static bool lanes_are_whole(const Ir *ir, const Lane *lanes, uint32_t count)
{
    uint32_t vectors = 0;
    for (uint32_t i = 0, length; i < count; i += length) {
        length = run_length(ir, lanes + i, count - i);
        vectors += length > 1;
        if (lanes_in_place(ir, lanes + i, length, lanes[i].source) != length)
            return false;
    }
    return vectors <= 1;
}

static Value construct_from_runs(Ir *ir, Value type, const Lane *lanes, uint32_t count)
{
    Value parts[MAX_SHORT_LENGTH];
    uint32_t part_count = 0;
    for (uint32_t i = 0, length; i < count; i += length) {
        length = run_length(ir, lanes + i, count - i);
        parts[part_count++] = vector_from_lanes(ir, lanes + i, length);
    }
    return compose_parts(ir, type, parts, part_count);
}

static Value vector_from_lanes(Ir *ir, const Lane *lanes, uint32_t count)
{
    if (count == 1)
        return lane_value(ir, lanes[0]);
    if (lanes_in_place(ir, lanes, count, lanes[0].source) == count)
        return lanes[0].source;
    Value type = ir_numeric_type(ir, ir_node(ir, lanes[0].source)->scalar, count);
    if (ir->ctx->options.replicated_composites &&
        memcmp(lanes, lanes + 1, (count - 1) * sizeof *lanes) == 0)
        return ir_replicate(ir, type, lane_value(ir, lanes[0]));
    if (lanes_are_whole(ir, lanes, count))
        return construct_from_runs(ir, type, lanes, count);

    Value shuffle = shuffle_lanes(ir, type, lanes, count);
    if (shuffle)
        return shuffle;
    for (uint32_t odd = 0; odd < count; odd++) {
        Value rest = lanes[odd ? 0 : 1].source;
        if (lanes[odd].source != rest && lanes_in_place(ir, lanes, count, rest) == count - 1)
            return IR_PURE(ir, SpvOpCompositeInsert, type, lane_value(ir, lanes[odd]), rest,
                           IR_LITERAL(odd));
    }
    return construct_from_runs(ir, type, lanes, count);
}

Value ir_shuffle(Ir *ir, Value first, Value second, const uint8_t *components, uint32_t count)
{
    const Value sources[] = {first, second};
    Lane lanes[MAX_SHORT_LENGTH] = {{0}};
    for (uint32_t i = 0; i < count; i++)
        lanes[i] = trace_lane(ir, lane_among(ir, sources, components[i]));
    return vector_from_lanes(ir, lanes, count);
}

Value ir_slice(Ir *ir, Value vector, uint32_t first, uint32_t count)
{
    static const uint8_t in_order[] = {0, 1, 2, 3};
    if (count == ir_node(ir, vector)->lanes)
        return vector;
    assert(ir_is_short(ir_node(ir, vector)));
    return ir_shuffle(ir, vector, 0, in_order + first, count);
}

/* The composite whose parts these are, all of them and in order, or 0. */
static Value common_whole(const Ir *ir, Value type, const Value *parts, uint32_t count)
{
    Value whole = 0;
    for (uint32_t i = 0; i < count; i++) {
        const IrNode *part = ir_node(ir, parts[i]);
        if (part->op != SpvOpCompositeExtract || part->operands[1] != IR_LITERAL(i) ||
            (whole && part->operands[0] != whole))
            return 0;
        whole = part->operands[0];
    }
    return ir_type_of(ir, whole) == type ? whole : 0;
}

Value ir_construct(Ir *ir, Value type, const Value *parts, uint32_t count)
{
    uint32_t lane_count = ir_node(ir, type)->lanes;
    if (!count)
        return ir_zero(ir, type);
    if (!lane_count || lane_count > MAX_SHORT_LENGTH) {
        Value whole = common_whole(ir, type, parts, count);
        return whole ? whole : compose_parts(ir, type, parts, count);
    }
    if (count == 1)
        return parts[0];
    Lane lanes[MAX_SHORT_LENGTH];
    for (uint32_t i = 0; i < lane_count; i++)
        lanes[i] = trace_lane(ir, lane_among(ir, parts, i));
    return vector_from_lanes(ir, lanes, lane_count);
}

Value ir_extract(Ir *ir, Value composite, uint32_t index)
{
    composite = ir_resolve(ir, composite);
    const IrNode *node = ir_node(ir, composite);
    if (ir_is_short(node))
        return lane_value(ir, trace_lane(ir, (Lane){composite, index}));
    if (lists_parts(node))
        return ir_resolve(ir, node->operands[index]);
    if (ir_repeats_part(node))
        return ir_resolve(ir, node->operands[0]);
    Value type = ir_part_type(ir, node->type, index);
    if (node->op == SpvOpConstantNull)
        return ir_zero(ir, type);
    return IR_PURE(ir, SpvOpCompositeExtract, type, composite, IR_LITERAL(index));
}

Value ir_insert(Ir *ir, Value composite, uint32_t index, Value part)
{
    const IrNode *node = ir_node(ir, composite);
    if (ir_is_short(node)) {
        uint8_t components[] = {0, 1, 2, 3};
        components[index] = (uint8_t)node->lanes;
        return ir_shuffle(ir, composite, part, components, node->lanes);
    }
    if (node->lanes)
        return IR_PURE(ir, SpvOpCompositeInsert, node->type, part, composite, IR_LITERAL(index));
    Value rows[MAX_SHORT_LENGTH];
    uint32_t count = ir_part_count(ir, node->type);
    for (uint32_t i = 0; i < count; i++)
        rows[i] = i == index ? part : ir_extract(ir, composite, i);
    return ir_construct(ir, node->type, rows, count);
}
