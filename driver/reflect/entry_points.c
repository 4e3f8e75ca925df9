/* Reflects entry points and their inputs and outputs. */
#include "codegen/ir/annotation.h"
#include "codegen/stages/state.h"
#include "driver/reflect/reflector.h"

static const uint16_t reflected_stages[] = {
    [STAGE_VERTEX] = HLSLC_STAGE_VERTEX,
    [STAGE_HULL] = HLSLC_STAGE_HULL,
    [STAGE_DOMAIN] = HLSLC_STAGE_DOMAIN,
    [STAGE_GEOMETRY] = HLSLC_STAGE_GEOMETRY,
    [STAGE_PIXEL] = HLSLC_STAGE_PIXEL,
    [STAGE_COMPUTE] = HLSLC_STAGE_COMPUTE,
    [STAGE_AMPLIFICATION] = HLSLC_STAGE_AMPLIFICATION,
    [STAGE_MESH] = HLSLC_STAGE_MESH,
    [STAGE_RAY_GENERATION] = HLSLC_STAGE_RAY_GENERATION,
    [STAGE_INTERSECTION] = HLSLC_STAGE_INTERSECTION,
    [STAGE_ANY_HIT] = HLSLC_STAGE_ANY_HIT,
    [STAGE_CLOSEST_HIT] = HLSLC_STAGE_CLOSEST_HIT,
    [STAGE_MISS] = HLSLC_STAGE_MISS,
    [STAGE_CALLABLE] = HLSLC_STAGE_CALLABLE,
};

static const hlslc_stage_variable *reflect_stage_variable(Reflector *r,
                                                          const StageVariable *variable)
{
    hlslc_stage_variable *reflected = NEW(r->ctx, hlslc_stage_variable);
    reflected->semantic = arena_copy_string(r->ctx, variable->semantic->text);
    reflected->type = reflect_type(r, variable->type);
    reflected->builtin = variable->is_builtin ? spirv_builtin_name(builtin_of(variable)) : NULL;
    reflected->location = variable->is_builtin ? HLSLC_NONE : variable->location;
    reflected->component = variable->component;
    reflected->index = variable->blend_index ? variable->blend_index->arguments[0].integer : 0;
    reflected->vertex_count = variable->vertex_count;
    reflected->vk_format = variable->is_builtin ? 0 : vk_format_of_location(reflected->type);
    if (variable->placement && variable->placement->arguments[0].integer == SpvDecorationBuiltIn) {
        reflected->builtin = spirv_builtin_name(variable->placement->arguments[1].integer);
        reflected->location = HLSLC_NONE;
        reflected->vk_format = 0;
    }
    return reflected;
}

static const hlslc_stage_variable *const *
reflect_stage_variables(Reflector *r, const StageVariables *list, size_t *count)
{
    const hlslc_stage_variable **kept =
        NEW_ARRAY(r->ctx, const hlslc_stage_variable *, list->count);
    for (uint32_t i = 0; i < list->count; i++) {
        const StageVariable *variable = list->items[i];
        if (variable->ir_variable && ir_node(r->ir, variable->ir_variable)->flags & IR_LIVE)
            kept[(*count)++] = reflect_stage_variable(r, variable);
    }
    return kept;
}

static void reflect_own_descriptors(Reflector *r, hlslc_entry_point *entry, uint32_t index)
{
    DescriptorIndices used = accessed_descriptors(r->accesses, index);
    const hlslc_descriptor **own = NEW_ARRAY(r->ctx, const hlslc_descriptor *, used.count);
    for (uint32_t i = 0; i < used.count; i++) {
        const Descriptor *descriptor = r->interface->descriptors.items[used.items[i]];
        if (descriptor->kind < DESCRIPTOR_PUSH_CONSTANT)
            own[entry->descriptor_count++] = reflect_descriptor(r, descriptor);
    }
    entry->descriptors = own;
}

/* The first specialization constant that an integer outside functions comes from, or 0. */
static Value first_specialization_constant(const Ir *ir, Value value)
{
    while (ir_node(ir, value)->op == SpvOpSpecConstantOp) {
        const uint32_t *operand = ir_node(ir, value)->operands + 1;
        while (ir_is_constant(ir, *operand))
            operand++;
        value = *operand;
    }
    return ir_node(ir, value)->op == SpvOpSpecConstant ? value : 0;
}

/* Whether `size` is the constant itself, or that plus the zero that makes it unsigned. */
static bool is_value_of(const Ir *ir, Value size, Value constant)
{
    const IrNode *node = ir_node(ir, size);
    return size == constant ||
           (node->operands[0] == IR_LITERAL(SpvOpIAdd) && node->operands[1] == constant &&
            (ir_node(ir, node->operands[2])->flags & IR_ZERO));
}

static const hlslc_specialization_constant *reflected_constant(const Reflector *r, Value constant)
{
    const IrAnnotation *note = r->ir->annotations.items;
    while (note->target != constant || note->kind != ANNOTATION_DECORATION_WITH ||
           note->what != SpvDecorationSpecId)
        note++;
    const hlslc_specialization_constant *const *found = r->reflection->specialization_constants;
    while ((*found)->id != note->argument)
        found++;
    return *found;
}

static void reflect_group_size(Reflector *r, hlslc_entry_point *entry, const StageInterface *stage)
{
    for (uint32_t i = 0; i < 3; i++) {
        entry->workgroup_size[i] = stage->group_size[i];
        Value size = stage->ir_group_size[i];
        Value constant = size ? first_specialization_constant(r->ir, size) : 0;
        if (constant) {
            entry->workgroup_size_constants[i] = reflected_constant(r, constant);
            entry->workgroup_size_is_computed[i] = !is_value_of(r->ir, size, constant);
        }
    }
}

static const hlslc_entry_point *reflect_entry_point(Reflector *r, uint32_t index)
{
    const StageInterface *stage = r->interface->stages.items[index];
    hlslc_entry_point *entry = NEW(r->ctx, hlslc_entry_point);
    entry->name = text_printf(r->ctx, "%s", stage->name); /* it may lie in the request */
    entry->stage = (hlslc_stage)reflected_stages[stage->entry->stage];
    reflect_group_size(r, entry, stage);
    entry->inputs = reflect_stage_variables(r, &stage->inputs, &entry->input_count);
    entry->outputs = reflect_stage_variables(r, &stage->outputs, &entry->output_count);
    entry->push_constants = stage->push_constants ? reflect_block(r, stage->push_constants) : NULL;
    reflect_own_descriptors(r, entry, index);
    return entry;
}

void reflect_entry_points(Reflector *r)
{
    uint32_t count = r->interface->stages.count;
    const hlslc_entry_point **entries = NEW_ARRAY(r->ctx, const hlslc_entry_point *, count);
    for (uint32_t i = 0; i < count; i++)
        entries[i] = reflect_entry_point(r, i);
    r->reflection->entry_points = entries;
    r->reflection->entry_point_count = count;
}
