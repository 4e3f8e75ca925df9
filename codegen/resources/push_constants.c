/* Vulkan's two rules for push constants: an entry point uses one block at most, and indexes its
 * arrays only with values that are the same in all invocations. */
#include "codegen/ir/uniformity.h"
#include "codegen/lower/value.h"
#include "codegen/resources/descriptors.h"
#include "layout/stage_interface.h"

enum { MAX_PUSHED_ELEMENTS = 1024 }; /* more than any device has room for */

/* An access that takes its index to be uniform. Its array and span are the same in each lowering.
 */
typedef struct PushedAccess {
    Value pointer;
    const Type *array;
    uint64_t span;
} PushedAccess;

typedef struct PushedIndices {
    ARRAY(PushedAccess) accesses; /* of this lowering */
    Map divergent;                /* by array and span: what earlier lowerings found */
} PushedIndices;

bool push_constants_find_divergent_indices(Lowering *l)
{
    PushedIndices *indices = l->pushed_indices;
    if (!indices || !indices->accesses.count)
        return false;
    const IrDependences *graph = ir_find_divergence(l->ir, NULL, 0);
    uint32_t known_count = indices->divergent.count;
    for (uint32_t i = 0; i < indices->accesses.count; i++) {
        const PushedAccess *access = &indices->accesses.items[i];
        if (ir_value_has(graph, access->pointer, IR_DIVERGES))
            map_put(l->ctx, &indices->divergent, access->array, access->span, indices);
    }
    indices->accesses.count = 0;
    return indices->divergent.count != known_count;
}

const Place *push_constant_element(Lowering *l, const Place *array, Value index)
{
    Ir *ir = l->ir;
    if (ir_storage_of(ir, array->memory.pointer) != SpvStorageClassPushConstant ||
        array->type->length > MAX_PUSHED_ELEMENTS || (ir_node(ir, index)->flags & IR_GLOBAL))
        return NULL;
    if (!l->pushed_indices)
        l->pushed_indices = NEW(l->ctx, PushedIndices);
    uint64_t span = (uint64_t)l->ctx->progress.begin << 32 | l->ctx->progress.end;
    if (!map_get(&l->pushed_indices->divergent, array->type, span)) {
        Value pointer = ir_access(ir, array->memory.pointer, index);
        ARRAY_PUSH(l->ctx, &l->pushed_indices->accesses,
                   (PushedAccess){pointer, array->type, span});
        return NULL;
    }
    const Type *element = array->type->element;
    index = ir_convert(ir, index, SCALAR_UINT);
    Value chosen = 0;
    for (uint32_t i = 0; i < array->type->length; i++) {
        Value candidate = place_load(l, place_part(l, array, ir_uint(ir, i)));
        chosen = i ? value_select(l, ir_binary_with(ir, OP_EQUAL, index, i),
                                  type_scalar(SCALAR_BOOL), candidate, chosen, element)
                   : candidate;
    }
    return place_of_value(l, element, chosen);
}

static void assign_block(Lowering *l, StageInterface *stage, const Descriptor *block)
{
    const Descriptor *other = stage->push_constants;
    stage->push_constants = block;
    if (!other)
        return;
    Diag *diag = diag_error(l->ctx, block->span, DIAG_BAD_BINDING,
                            "%N uses the push constants '%s' and '%s', but an entry point can use "
                            "only one block of them",
                            stage->entry->function->name, other->name, block->name);
    diag_note(l->ctx, diag, other->span, "the other block is here");
}

static bool stage_uses_variable(const Ir *ir, const StageInterface *stage, Value variable)
{
    const IrFunction *function = ir_function_of(ir, stage->ir_function);
    for (uint32_t i = 0; i < function->globals.count; i++) {
        if (function->globals.items[i] == variable)
            return true;
    }
    return false;
}

void push_constants_assign(Lowering *l)
{
    const Interface *interface = l->interface;
    for (uint32_t i = 0; i < interface->descriptors.count; i++) {
        const Descriptor *block = interface->descriptors.items[i];
        if (block->kind != DESCRIPTOR_PUSH_CONSTANT || !block->is_used)
            continue;
        for (uint32_t k = 0; k < interface->stages.count; k++) {
            if (stage_uses_variable(l->ir, interface->stages.items[k], block->ir_variable))
                assign_block(l, interface->stages.items[k], block);
        }
    }
}
