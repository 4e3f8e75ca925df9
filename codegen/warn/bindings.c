/* Two resources that one entry point uses on one binding. */
#include "codegen/ir/block.h"
#include "codegen/warn/lint.h"
#include "layout/stage_interface.h"

/* By Value: whether live code of the root has it as an operand. */
static const bool *find_operands(const Ir *ir, Value root)
{
    bool *is_used = NEW_ARRAY(ir->ctx, bool, ir->nodes.count);
    for (uint32_t i = 0; i < ir->functions.count; i++) {
        const IrFunction *function = ir->functions.items[i];
        const IrBlock *block = function->root->value == root ? function->first : NULL;
        for (; block; block = block->next) {
            for (Value value = block->first; value; value = ir_node(ir, value)->next) {
                const IrNode *node = ir_node(ir, value);
                for (uint32_t k = 0; (node->flags & IR_LIVE) && k < node->count; k++) {
                    if (!ir_is_literal(node->operands[k]))
                        is_used[node->operands[k]] = true;
                }
            }
        }
    }
    return is_used;
}

/* An array without a length is how engines make a heap of their own. */
static bool may_share_binding(const Descriptor *a, const Descriptor *b)
{
    bool has_sampler = a->kind == DESCRIPTOR_SAMPLER || b->kind == DESCRIPTOR_SAMPLER;
    bool is_combined = a->kind == DESCRIPTOR_COMBINED_IMAGE_SAMPLER ||
                       b->kind == DESCRIPTOR_COMBINED_IMAGE_SAMPLER;
    bool has_image = a->kind == DESCRIPTOR_SAMPLED_IMAGE || b->kind == DESCRIPTOR_SAMPLED_IMAGE;
    return (has_sampler && (has_image || is_combined)) || (!a->count && !b->count);
}

static void check_stage(Lowering *l, const StageInterface *stage)
{
    typedef ARRAY(const Descriptor *) DescriptorList;
    Context *ctx = l->ctx;
    const bool *is_used = find_operands(l->ir, stage->ir_function);
    Map lists = {0}; /* by set and binding, of those that were not reported */
    for (uint32_t i = 0; i < l->interface->descriptors.count; i++) {
        const Descriptor *descriptor = l->interface->descriptors.items[i];
        if (!descriptor->ir_variable || !is_used[descriptor->ir_variable] || descriptor->is_heap ||
            descriptor->kind >= DESCRIPTOR_PUSH_CONSTANT)
            continue;
        uint64_t binding = (uint64_t)descriptor->set << 32 | descriptor->binding;
        DescriptorList *list = map_get(&lists, l, binding);
        if (!list)
            map_put(ctx, &lists, l, binding, list = NEW(ctx, DescriptorList));
        uint32_t k = 0;
        while (k < list->count && may_share_binding(list->items[k], descriptor))
            k++;
        if (k == list->count) {
            ARRAY_PUSH(ctx, list, descriptor);
            continue;
        }
        const Descriptor *other = list->items[k];
        Diag *diag = diag_warning(ctx, descriptor->span, DIAG_SHARED_BINDING,
                                  "'%s' and '%s' are both in use on binding %u of set %u",
                                  other->name, descriptor->name, other->binding, other->set);
        diag_note(ctx, diag, other->span, "'%s' is declared here", other->name);
    }
}

void warn_of_shared_bindings(Lowering *l)
{
    for (uint32_t i = 0; i < l->interface->stages.count; i++)
        check_stage(l, l->interface->stages.items[i]);
}
