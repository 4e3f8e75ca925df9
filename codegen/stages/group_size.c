/* The size of a workgroup, which specialization constants may decide. */
#include "codegen/ir/annotation.h"
#include "codegen/stages/state.h"

/* The first of the stage's sizes that is specialized, or NULL. */
static const Expr *first_specialized_size(const StageInterface *stage)
{
    const Expr *const *sizes = stage->specialized_group_size;
    return sizes[0] ? sizes[0] : sizes[1] ? sizes[1] : sizes[2];
}

/* Gives the group the size that the constants have by default, as DXC always does. */
static void fix_group_size(Lowering *l, StageInterface *stage)
{
    diag_warning(l->ctx, first_specialized_size(stage)->span, DIAG_IGNORED_ATTRIBUTE,
                 "the attribute 'numthreads' takes the default value of a specialization constant, "
                 "as entry points that differ in size need -fspv-target-env=vulkan1.3 or later");
    memset(stage->ir_group_size, 0, sizeof stage->ir_group_size);
}

void lower_group_size(Lowering *l)
{
    StageInterface *stage = l->stage->interface;
    for (uint32_t i = 0; first_specialized_size(stage) && i < 3; i++) {
        const Expr *size = stage->specialized_group_size[i];
        stage->ir_group_size[i] =
            size ? lower_specialized(l, size, SCALAR_UINT) : ir_uint(l->ir, stage->group_size[i]);
    }
}

Value group_size_value(Lowering *l)
{
    const StageInterface *stage = l->entry ? l->stage->interface : NULL;
    if (!stage || !stage->group_size[0])
        diag_fatal(l->ctx, l->ctx->progress, DIAG_WRONG_STAGE,
                   "the built-in 'WorkgroupSize' needs an entry point that has 'numthreads'");
    Value sizes[3];
    for (uint32_t i = 0; i < 3; i++)
        sizes[i] = stage->ir_group_size[i] ? stage->ir_group_size[i]
                                           : ir_uint(l->ir, stage->group_size[i]);
    return ir_construct(l->ir, ir_numeric_type(l->ir, SCALAR_UINT, 3), sizes, 3);
}

/* Whether every stage that has groups has the size of this specialized one. */
static bool all_groups_match(const Interface *interface, const StageInterface *model)
{
    for (uint32_t i = 0; i < interface->stages.count; i++) {
        const StageInterface *stage = interface->stages.items[i];
        if (stage->group_size[0] &&
            memcmp(stage->ir_group_size, model->ir_group_size, sizeof model->ir_group_size) != 0)
            return false;
    }
    return true;
}

static void replace_local_size(IrEntryPoint *entry, const Value size[3])
{
    for (uint32_t i = 0; i < entry->modes.count; i++) {
        if (entry->modes.items[i].mode == SpvExecutionModeLocalSize)
            entry->modes.items[i] =
                (IrMode){SpvExecutionModeLocalSizeId, 3, {size[0], size[1], size[2]}, true};
    }
}

/* The built-in constant needs nothing of the device, but holds for all of a module's entry points.
 * The mode holds for one, and needs the feature maintenance4. */
void declare_specialized_group_sizes(Lowering *l)
{
    Ir *ir = l->ir;
    for (uint32_t i = 0; i < l->interface->stages.count; i++) {
        StageInterface *stage = l->interface->stages.items[i];
        if (!stage->ir_group_size[0])
            continue;
        if (all_groups_match(l->interface, stage)) {
            Value size = ir_unique(ir, SpvOpSpecConstantComposite,
                                   ir_numeric_type(ir, SCALAR_UINT, 3), stage->ir_group_size, 3);
            ir_decorate_with(ir, size, IR_WHOLE, SpvDecorationBuiltIn, SpvBuiltInWorkgroupSize);
            ir_keep(ir, size);
            return;
        }
        if (l->ctx->options.spirv_version < 16)
            fix_group_size(l, stage);
        else
            replace_local_size(ir->entry_points.items[i], stage->ir_group_size);
    }
}
