/* Mesh and amplification shaders: indices, payloads and their intrinsics. */
#include "codegen/intrinsics/handlers.h"
#include "codegen/ir/block.h"
#include "codegen/stages/state.h"

const Place *mesh_indices_place(Lowering *l, const Variable *parameter)
{
    uint32_t builtin = SpvBuiltInPrimitivePointIndicesEXT + parameter->type->element->columns - 1;
    Value variable = builtin_variable(l, (SpvBuiltIn)builtin, SpvStorageClassOutput,
                                      lower_type(l, parameter->type));
    ir_entry_keep(l->ir, l->ir_entry, variable);
    return place_in_memory(l, parameter->type, variable, NULL);
}

static Value new_task_payload(Lowering *l, const Type *type)
{
    return payload_variable(l, SpvStorageClassTaskPayloadWorkgroupEXT, type);
}

const Place *mesh_payload_place(Lowering *l, const Variable *parameter)
{
    Value variable = new_task_payload(l, parameter->type);
    if (l->ctx->options.preserve_interface)
        ir_entry_keep(l->ir, l->ir_entry, variable);
    Place *place = place_in_memory(l, parameter->type, variable, NULL);
    place->is_fixed = true;
    return place;
}

void store_default_point_size(Lowering *l, Value vertex)
{
    Ir *ir = l->ir;
    const StageInterface *stage = l->stage->interface;
    if (stage->output_topology != TOPOLOGY_POINTS)
        return;
    for (uint32_t i = 0; i < stage->outputs.count; i++) {
        if (stage->outputs.items[i]->system == SYSTEM_POINT_SIZE)
            return;
    }
    Value size = ir_numeric_type(ir, SCALAR_FLOAT, 1);
    Value type = ir_array_type(ir, size, ir_uint(ir, stage->output_vertices), 0);
    Value sizes = builtin_variable(l, SpvBuiltInPointSize, SpvStorageClassOutput, type);
    ir_store(ir, ir_access(ir, sizes, vertex), ir_real(ir, size, 1));
}

void dispatch_no_meshes(Lowering *l)
{
    Value none = ir_uint(l->ir, 0);
    if (ir_is_reachable(l->ir))
        ir_terminate(l->ir, SpvOpEmitMeshTasksEXT, IR_LIST(none, none, none));
}

static void check_output_count(Lowering *l, const Call *call, Value user, uint32_t index,
                               uint32_t declared)
{
    Value count = call->arguments[index].value;
    if (ir_is_constant(l->ir, count) && ir_bits(l->ir, count, 0) > declared)
        ir_refuse_if_used(l->ir, user, call->expr->arguments[index]->span, DIAG_BAD_ARGUMENT,
                          text_printf(l->ctx, "the count of %s is %u, but the shader declares %u",
                                      index ? "primitives" : "vertices",
                                      (uint32_t)ir_bits(l->ir, count, 0), declared));
}

Value lower_mesh_output_counts(Lowering *l, const Call *call)
{
    Value set =
        IR_DO(l->ir, SpvOpSetMeshOutputsEXT, 0, call->arguments[0].value, call->arguments[1].value);
    ir_require(l->ir, set, SpvCapabilityMeshShadingEXT); /* for an export, which has no stage */
    if (l->entry) {
        const StageInterface *stage = l->stage->interface;
        check_output_count(l, call, set, 0, stage->output_vertices);
        check_output_count(l, call, set, 1, stage->output_primitives);
    }
    return 0;
}

/* Turns a groupshared variable, and every pointer into it so far, into the payload itself. */
static void move_to_task_payload(Ir *ir, Value variable)
{
    const SpvStorageClass storage = SpvStorageClassTaskPayloadWorkgroupEXT;
    ir_node(ir, variable)->operands[0] = IR_LITERAL(storage);
    for (Value value = variable, end = ir->nodes.count; value < end; value++) {
        IrNode *node = ir_node(ir, value);
        if (value == variable || (node->op == SpvOpAccessChain && !(node->flags & IR_REPLACED) &&
                                  ir_storage_of(ir, node->operands[0]) == storage))
            node->type = ir_pointer_type(ir, storage, ir_pointee_of(ir, value));
    }
}

/* The variable, if the place is a whole groupshared one that no other entry point can use. */
static Value movable_payload(const Lowering *l, const Place *place)
{
    if (place->kind != PLACE_MEMORY || l->ctx->options.stage == STAGE_LIBRARY ||
        place->type->has_length_expr)
        return 0;
    Value pointer = place->memory.pointer;
    bool is_movable = ir_node(l->ir, pointer)->op == SpvOpVariable &&
                      ir_storage_of(l->ir, pointer) == SpvStorageClassWorkgroup;
    return is_movable ? pointer : 0;
}

Value lower_dispatch_mesh(Lowering *l, const Call *call)
{
    Ir *ir = l->ir;
    StageState *state = stage_state(l);
    const Argument *arguments = call->arguments;
    const Place *given = arguments[3].place;
    if (!state->task_payload || !l->entry) {
        state->task_payload = movable_payload(l, given);
        if (state->task_payload)
            move_to_task_payload(ir, state->task_payload);
        else
            state->task_payload = new_task_payload(l, given->type);
    }
    Value payload = state->task_payload;
    if (ir_pointee_of(ir, payload) != lower_type(l, given->type)) {
        diag_error(l->ctx, call->expr->arguments[3]->span, DIAG_BAD_ARGUMENT,
                   "an earlier call gave a payload of another type than %T", given->type);
        return 0;
    }
    ir_require(ir, payload, SpvCapabilityMeshShadingEXT); /* for an export, which has no stage */
    Value group = ir_uint(ir, SpvScopeWorkgroup);
    Value semantics =
        ir_uint(ir, SpvMemorySemanticsAcquireReleaseMask | SpvMemorySemanticsWorkgroupMemoryMask);
    IR_DO(ir, SpvOpControlBarrier, 0, group, group, semantics);
    if (given->kind != PLACE_MEMORY || given->memory.pointer != payload) {
        Value value = place_load(l, given);
        place_store(l, place_in_memory(l, given->type, payload, NULL), value);
    }
    ir_terminate(l->ir, SpvOpEmitMeshTasksEXT,
                 IR_LIST(arguments[0].value, arguments[1].value, arguments[2].value, payload));
    return 0;
}
