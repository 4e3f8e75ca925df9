/* The Sample and Gather methods, and the level of detail. */
#include "codegen/resources/images.h"
#include "codegen/stages/stages.h"

/* Takes the sampler, the location and any value to compare with. Returns the next argument. */
static uint32_t begin_sampling(Lowering *l, const Call *call, ImageAccess *access)
{
    uint32_t next;
    access->image = image_with_sampler(l, call, &next);
    access->coordinate = call->arguments[next++].value;
    access->status = call_status(call);
    if (call_variant(call) & SAMPLE_COMPARE)
        access->third = call->arguments[next++].value;
    return next;
}

static void check_sampled_type(Lowering *l, const Call *call, Scalar scalar)
{
    if (scalar_is_float(scalar))
        return;
    if (call_variant(call) & SAMPLE_COMPARE)
        diag_error(l->ctx, call->expr->span, DIAG_BAD_ARGUMENT,
                   "'%s' needs a texture of floats, not a %T", call_name(call),
                   call->arguments[0].type);
    else if (l->ctx->options.shader_model < 67)
        diag_error(l->ctx, call->expr->span, DIAG_WRONG_TARGET,
                   "'%s' on a %T needs shader model 6.7; use 'Load' or 'Gather' for integers",
                   call_name(call), call->arguments[0].type);
}

bool sampling_take_gradients(Lowering *l, Call *call)
{
    Ir *ir = l->ir;
    uint32_t variant = call_variant(call);
    stage_require_derivatives(l, variant & SAMPLE_LEVEL_QUERY ? "" : "; use 'SampleLevel'");
    if (variant & SAMPLE_LEVEL_QUERY)
        return false;
    const ObjectInfo *info = object_info(call->arguments[0].type->object);
    const Argument *location = &call->arguments[info->is_combined ? 1 : 2];
    Value point = ir_slice(ir, location->value, 0, location->type->scalar_count - info->is_arrayed);
    for (int i = 0; i < 2; i++) {
        call->gradients[i] = IR_READ(ir, i ? SpvOpDPdy : SpvOpDPdx, ir_type_of(ir, point), point);
        if (!(variant & SAMPLE_BIAS))
            continue;
        /* Each level of detail doubles the gradients. */
        Value bias = location[variant & SAMPLE_COMPARE ? 2 : 1].value;
        Value scale = IR_GLSL(ir, GLSLstd450Exp2, ir_type_of(ir, bias), bias);
        call->gradients[i] = ir_binary(ir, OP_MULTIPLY, call->gradients[i], scale);
    }
    return true;
}

Value lower_sample(Lowering *l, const Call *call)
{
    const Resource *image = &call->arguments[0].resource;
    uint32_t variant = call_variant(call);
    ImageAccess access = {0};
    uint32_t next = begin_sampling(l, call, &access);
    uint32_t end = call->count - (access.status != NULL);
    if (variant & SAMPLE_BIAS)
        access.bias = call->arguments[next++].value;
    if (variant & SAMPLE_LEVEL)
        access.level = call->arguments[next++].value;
    if (variant & SAMPLE_LEVEL_ZERO)
        access.level = ir_constant(l->ir, SCALAR_FLOAT, 0);
    for (int i = 0; i < 2 && variant & SAMPLE_GRADIENTS; i++)
        access.gradients[i] = call->arguments[next++].value;
    if (next < end && resource_info(image)->shape != SHAPE_CUBE)
        image_set_constant_offset(l, &access, call, next++);
    if (next < end)
        access.least_level = call->arguments[next].value;
    if (call->gradients[0]) {
        access.bias = 0;
        memcpy(access.gradients, call->gradients, sizeof access.gradients);
    }

    bool is_explicit = access.level || access.gradients[0];
    const Type *type = image_device_texel(l, image);
    check_sampled_type(l, call, type->scalar);
    if (variant & SAMPLE_COMPARE) {
        access.op = is_explicit ? SpvOpImageSampleDrefExplicitLod : SpvOpImageSampleDrefImplicitLod;
        type = type_scalar(type->scalar);
    } else {
        access.op = is_explicit ? SpvOpImageSampleExplicitLod : SpvOpImageSampleImplicitLod;
    }
    return value_convert(l, image_access(l, image, &access, type), type, call->expr->type);
}

/* One instruction takes four offsets only if they are constant. Otherwise each gives one texel. */
static Value gather_with_four_offsets(Lowering *l, const Resource *image, ImageAccess *access,
                                      const Argument *offsets)
{
    Ir *ir = l->ir;
    const Type *type = image_device_texel(l, image);
    Value parts[4];
    bool are_constant = true;
    for (uint32_t i = 0; i < 4; i++) {
        parts[i] = offsets[i].value;
        are_constant = are_constant && ir_is_constant(ir, parts[i]);
    }
    if (are_constant) {
        Value array = ir_array_type(ir, ir_type_of(ir, parts[0]), ir_uint(ir, 4), 0);
        access->constant_offsets = ir_construct(ir, array, parts, 4);
        return image_access(l, image, access, type);
    }
    for (uint32_t i = 0; i < 4; i++) {
        access->offset = parts[i];
        parts[i] = ir_extract(ir, image_access(l, image, access, type), i);
    }
    return ir_construct(ir, lower_type(l, type), parts, 4);
}

Value lower_gather(Lowering *l, const Call *call)
{
    const Resource *image = &call->arguments[0].resource;
    const Type *type = image_device_texel(l, image);
    uint32_t variant = call_variant(call);
    ImageAccess access = {.op = variant & SAMPLE_COMPARE ? SpvOpImageDrefGather : SpvOpImageGather};
    uint32_t next = begin_sampling(l, call, &access);
    uint32_t offset_count = call->count - (access.status != NULL) - next;
    if (!(variant & SAMPLE_COMPARE))
        access.third = ir_uint(l->ir, variant & SAMPLE_COMPONENT_MASK);
    if (offset_count == 1 && ir_is_constant(l->ir, call->arguments[next].value))
        image_set_constant_offset(l, &access, call, next);
    else if (offset_count == 1)
        access.offset = call->arguments[next].value;
    Value texels = offset_count == 4
                       ? gather_with_four_offsets(l, image, &access, &call->arguments[next])
                       : image_access(l, image, &access, type);
    return value_convert(l, texels, type, call->expr->type);
}

Value lower_level_of_detail(Lowering *l, const Call *call)
{
    uint32_t next;
    Value image = image_with_sampler(l, call, &next);
    Value levels = IR_READ(l->ir, SpvOpImageQueryLod, ir_numeric_type(l->ir, SCALAR_FLOAT, 2),
                           image, call->arguments[next].value);
    ir_require(l->ir, levels, SpvCapabilityImageQuery);
    stage_require_derivatives(l, "");
    return ir_extract(l->ir, levels, call_variant(call) & SAMPLE_COMPONENT_MASK);
}
