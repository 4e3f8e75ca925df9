/* Moving values between stage variables and the types that the source gives them. */
#include "codegen/stages/state.h"

static bool has_scalar_parts(const Type *type)
{
    return type->kind != TYPE_ARRAY && !type_has_rows(type);
}

/* Between a value and its form in a variable, where both have one shape. `type` is the source's,
 * and `wanted` is the IR type of either form. */
static Value convert_stored(Lowering *l, Value value, const Type *type, Value wanted)
{
    Ir *ir = l->ir;
    if (ir_type_of(ir, value) == wanted)
        return value;
    if (has_scalar_parts(type))
        return ir_convert(ir, value, ir_node(ir, wanted)->scalar);
    context_check_stack(l->ctx, l->ctx->progress);
    Value *parts = parts_new(l, part_count(type));
    for (uint32_t i = 0; i < part_count(type); i++) {
        Value part = ir_extract(ir, value, i);
        parts[i] = convert_stored(l, part, part_type(type, i), ir_part_type(ir, wanted, i));
    }
    return ir_construct(ir, wanted, parts, part_count(type));
}

/* One value, or a part of it, in the variables of a tree. */
typedef struct StageSite {
    const StageTree *tree;
    Value vertex;
    Value pointer; /* into a variable that is not a built-in */
    Value first;   /* of a built-in, the component or element at which the part starts */
} StageSite;

static StageSite site_of(Lowering *l, const StageTree *tree, Value vertex)
{
    StageSite site = {tree, vertex, 0, 0};
    const StageVariable *variable = tree->variable;
    if (!variable || !variable->ir_variable)
        return site;
    site.pointer = vertex ? ir_access(l->ir, variable->ir_variable, vertex) : variable->ir_variable;
    if (variable->is_builtin)
        site.first = ir_uint(l->ir, variable->location);
    return site;
}

static StageSite site_part(Lowering *l, StageSite site, const Type *type, Value index)
{
    Ir *ir = l->ir;
    if (!site.tree->variable)
        return site_of(l, &site.tree->members[ir_bits(ir, index, 0)], site.vertex);
    if (site.first) {
        Value size = ir_uint(ir, part_type(type, 0)->scalar_count);
        Value offset = ir_binary(ir, OP_MULTIPLY, ir_convert(ir, index, SCALAR_UINT), size);
        site.first = ir_binary(ir, OP_ADD, site.first, offset);
    } else if (type->kind == TYPE_ARRAY || type->kind == TYPE_STRUCT || part_count(type) > 1) {
        site.pointer = ir_access(ir, site.pointer, index);
    }
    return site;
}

/* Whether the site's pointer refers to a value of just this shape. */
static bool site_is_whole(Lowering *l, const StageSite *site, const Type *type)
{
    if (!site->first)
        return site->pointer;
    const IrNode *stored = ir_node(l->ir, ir_pointee_of(l->ir, site->pointer));
    return has_scalar_parts(type) && stored->lanes == type->scalar_count;
}

/* Inputs */

static Value load_builtin(Lowering *l, const StageVariable *variable, Value pointer)
{
    Ir *ir = l->ir;
    const Options *options = &l->ctx->options;
    Value value = ir_load_fixed(ir, pointer);
    if (variable->system == SYSTEM_POINT_SIZE && variable->port == PORT_PIXEL_IN)
        ir_refuse_if_used(ir, value, variable->span, DIAG_WRONG_STAGE,
                          "a pixel shader cannot read the built-in 'PointSize'");
    bool is_vertex = variable->system == SYSTEM_VERTEX && options->nonzero_base_vertex;
    if (is_vertex || (variable->system == SYSTEM_INSTANCE && options->nonzero_base_instance)) {
        Value base = stage_builtin_variable(
            l, is_vertex ? SpvBuiltInBaseVertex : SpvBuiltInBaseInstance, ir_type_of(ir, value));
        return ir_binary(ir, OP_SUBTRACT, value, ir_load_fixed(ir, base));
    }
    if (variable->system == SYSTEM_POSITION && variable->port == PORT_PIXEL_IN &&
        options->dx_position_w) {
        Value w = ir_extract(ir, value, 3);
        return ir_insert(ir, value, 3,
                         ir_binary(ir, OP_DIVIDE, ir_real(ir, ir_type_of(ir, w), 1), w));
    }
    return value;
}

static Value load_site(Lowering *l, StageSite site, const Type *type)
{
    Ir *ir = l->ir;
    StageVariable *variable = site.tree->variable;
    if (variable && variable->system == SYSTEM_HELPER)
        return load_is_helper(l);
    if (variable && !site.first) {
        bool is_flat = variable->port == PORT_PIXEL_IN && variable->is_uninterpolated;
        Value value = is_flat ? load_flat_input(l, variable) : ir_load_fixed(ir, site.pointer);
        return convert_stored(l, with_precision_of(l, type, value), type, lower_type(l, type));
    }
    if (variable && has_scalar_parts(type)) {
        bool is_array = !ir_node(ir, ir_pointee_of(ir, site.pointer))->lanes;
        if (!is_array && ir_is_constant(ir, site.first)) {
            Value whole = load_builtin(l, variable, site.pointer);
            Value part =
                ir_slice(ir, whole, (uint32_t)ir_bits(ir, site.first, 0), type->scalar_count);
            return ir_convert(ir, part, type->scalar);
        }
        if (type->scalar_count == 1)
            return ir_convert(ir, ir_load_fixed(ir, ir_access(ir, site.pointer, site.first)),
                              type->scalar);
    }
    context_check_stack(l->ctx, l->ctx->progress);
    uint32_t count = part_count(type);
    Value *parts = parts_new(l, count);
    for (uint32_t i = 0; i < count; i++)
        parts[i] = load_site(l, site_part(l, site, type, ir_uint(ir, i)), part_type(type, i));
    return value_compose(l, type, parts);
}

Value stage_load(Lowering *l, const StageTree *tree, Value vertex)
{
    return load_site(l, site_of(l, tree, vertex), tree->type);
}

/* Outputs */

/* `value` is a whole position, or its component `first`. */
static Value invert_y(Ir *ir, Value value, Value first)
{
    if (ir_node(ir, value)->lanes > 1)
        return ir_insert(ir, value, 1, ir_unary(ir, OP_NEGATE, ir_extract(ir, value, 1)));
    Value is_y = ir_binary(ir, OP_EQUAL, first, ir_uint(ir, 1));
    return ir_select(ir, is_y, ir_unary(ir, OP_NEGATE, value), value);
}

static bool is_marked_precise(const Ir *ir, Value value)
{
    for (uint32_t i = ir->precise_roots.count; i--;) {
        if (ir_resolve(ir, ir->precise_roots.items[i]) == ir_resolve(ir, value))
            return true;
    }
    return false;
}

/* A precise position must be the same in all the shaders that compute it alike, which takes more
 * than NoContraction. Other outputs stay as DXC decorates them. */
static void keep_position_invariant(Lowering *l, const StageVariable *position, Value value)
{
    if (l->stage->has_invariant_position ||
        !(l->ctx->options.ieee_strict || is_marked_precise(l->ir, value)))
        return;
    l->stage->has_invariant_position = true;
    ir_decorate(l->ir, position->ir_variable, IR_WHOLE, SpvDecorationInvariant);
}

static void store_site(Lowering *l, StageSite site, const Type *type, Value value)
{
    Ir *ir = l->ir;
    const StageVariable *variable = site.tree->variable;
    bool is_whole = site_is_whole(l, &site, type);
    if (!is_whole && (!variable || !has_scalar_parts(type) || type->scalar_count > 1)) {
        context_check_stack(l->ctx, l->ctx->progress);
        for (uint32_t i = 0; i < part_count(type); i++) {
            StageSite part = site_part(l, site, type, ir_uint(ir, i));
            store_site(l, part, part_type(type, i), value_part(l, value, type, i));
        }
        return;
    }
    Value pointer = is_whole ? site.pointer : ir_access(ir, site.pointer, site.first);
    value = convert_stored(l, value_materialize(l, value, type), type, ir_pointee_of(ir, pointer));
    if (variable->modifiers & MODIFIER(PRECISE))
        ir_mark_precise(ir, value);
    if (variable->is_builtin && variable->system == SYSTEM_POSITION)
        keep_position_invariant(l, variable, value);
    if (l->ctx->options.invert_y && variable->system == SYSTEM_POSITION && variable->is_builtin &&
        variable->port != PORT_HULL_POINTS_OUT)
        value = invert_y(ir, value, site.first);
    ir_store(ir, pointer, value);
    if (variable->system == SYSTEM_POSITION && variable->port == PORT_MESH_VERTICES_OUT)
        store_default_point_size(l, site.vertex);
}

void stage_store(Lowering *l, const StageTree *tree, Value vertex, Value value)
{
    store_site(l, site_of(l, tree, vertex), tree->type, value);
}

/* Arrays over vertices, as places */

static const Place *stage_place_part(Lowering *l, const Place *whole, Value index);
static const Place *stage_place_vertex(Lowering *l, const Place *whole, Value index);

static void stage_place_store(Lowering *l, const Place *place, Value value)
{
    store_site(l, *(const StageSite *)place->custom.data, place->type, value);
}

/* A mesh shader's outputs, which it may not read by Vulkan's rules. */
static Value stage_place_load(Lowering *l, const Place *place)
{
    diag_error(l->ctx, l->ctx->progress, DIAG_BAD_ENTRY_POINT,
               "a mesh shader cannot read its outputs");
    return ir_zero(l->ir, lower_type(l, place->type));
}

static const PlaceClass stage_site_class = {stage_place_part, stage_place_store, stage_place_load,
                                            true};
static const PlaceClass stage_vertices_class = {stage_place_vertex, NULL, NULL, true};

static const Place *place_of_site(Lowering *l, StageSite site, const Type *type, bool is_input)
{
    /* An array whose elements are variables of their own takes no run-time index. */
    if (is_input && type->kind != TYPE_STRUCT && (type->kind != TYPE_ARRAY || !site.tree->variable))
        return place_of_value(l, type, load_site(l, site, type));
    StageSite *kept = NEW(l->ctx, StageSite);
    *kept = site;
    Place *place = place_new(l, PLACE_CUSTOM, type);
    place->is_fixed = is_input;
    place->custom.place_class = &stage_site_class;
    place->custom.data = kept;
    return place;
}

static const Place *stage_place_part(Lowering *l, const Place *whole, Value index)
{
    const Type *type = whole->type;
    if (type->kind == TYPE_SCALAR || type->kind == TYPE_ENUM)
        return whole;
    uint32_t member = type->kind == TYPE_STRUCT ? (uint32_t)ir_bits(l->ir, index, 0) : 0;
    StageSite site = site_part(l, *(const StageSite *)whole->custom.data, type, index);
    return place_of_site(l, site, part_type(type, member), whole->is_fixed);
}

static const Place *stage_place_vertex(Lowering *l, const Place *whole, Value index)
{
    const StageTree *tree = whole->custom.data;
    return place_of_site(l, site_of(l, tree, index), tree->type, whole->is_fixed);
}

const Place *stage_vertices_place(Lowering *l, const StageTree *tree, const Type *type,
                                  bool is_input)
{
    Place *place = place_new(l, PLACE_CUSTOM, type);
    place->is_fixed = is_input;
    place->custom.place_class = &stage_vertices_class;
    place->custom.data = tree;
    return place;
}
