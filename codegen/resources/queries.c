/* The sizes of images, and where their samples lie. */
#include "codegen/resources/images.h"

/* `level` is 0 for a query that takes none. */
static Value query_image(Lowering *l, SpvOp op, uint32_t lanes, Value image, Value level)
{
    Value type = ir_numeric_type(l->ir, SCALAR_UINT, lanes);
    Value answer = ir_pure(l->ir, op, type, (Value[]){image, level}, level ? 2 : 1);
    ir_require(l->ir, answer, SpvCapabilityImageQuery);
    return answer;
}

Value lower_image_dimensions(Lowering *l, const Call *call)
{
    const Type *uint_type = type_scalar(SCALAR_UINT);
    const ObjectInfo *info = resource_info(&call->arguments[0].resource);
    Value image = image_object(l, &call->arguments[0].resource);
    bool names_level = !(call->expr->out_arguments >> 1 & 1);
    bool ends_with_count = names_level || info->is_multisampled;
    uint32_t first = names_level ? 2 : 1;
    uint32_t lanes = call->count - first - ends_with_count;

    Value level = 0;
    if (!info->is_writable && !info->is_multisampled && info->shape != SHAPE_BUFFER)
        level = names_level ? call->arguments[1].value : ir_uint(l->ir, 0);
    Value size =
        query_image(l, level ? SpvOpImageQuerySizeLod : SpvOpImageQuerySize, lanes, image, level);
    for (uint32_t i = 0; i < lanes; i++)
        place_store_as(l, call->arguments[first + i].place, ir_extract(l->ir, size, i), uint_type);
    if (ends_with_count) {
        SpvOp op = names_level ? SpvOpImageQueryLevels : SpvOpImageQuerySamples;
        place_store_as(l, call_status(call), query_image(l, op, 1, image, 0), uint_type);
    }
    return 0;
}

enum { SAMPLE_POSITION_COUNT = 32 };

/* Vulkan's standard sample locations, in sixteenths of a pixel from its centre. Those for N samples
 * start at N. */
/* clang-format off */
static const int8_t standard_sample_positions[SAMPLE_POSITION_COUNT][2] = {
    {0, 0},
    {0, 0},
    {4, 4}, {-4, -4},
    {-2, -6}, {6, -2}, {-6, 2}, {2, 6},
    {1, -3}, {-1, 3}, {5, 1}, {-3, -5}, {-5, 5}, {-7, -1}, {3, 7}, {7, -7},
    {1, 1}, {-1, -3}, {-3, 2}, {4, -1}, {-5, -2}, {2, 5}, {5, 3}, {3, -5},
    {-2, 6}, {0, -7}, {-4, -6}, {-6, 4}, {-8, 0}, {7, -4}, {6, 7}, {-7, -8},
};
/* clang-format on */

static Value sample_position_table(Lowering *l)
{
    Ir *ir = l->ir;
    Value *table = resource_cache_slot(l, l->resources, CACHED_SAMPLE_POSITIONS);
    if (*table)
        return *table;
    Value scalar = ir_numeric_type(ir, SCALAR_FLOAT, 1);
    Value vector = ir_numeric_type(ir, SCALAR_FLOAT, 2);
    Value positions[SAMPLE_POSITION_COUNT];
    for (uint32_t i = 0; i < SAMPLE_POSITION_COUNT; i++) {
        Value x = ir_real(ir, scalar, standard_sample_positions[i][0] / 16.0);
        Value y = ir_real(ir, scalar, standard_sample_positions[i][1] / 16.0);
        positions[i] = ir_construct(ir, vector, IR_LIST(x, y));
    }
    Value type = ir_array_type(ir, vector, ir_uint(ir, SAMPLE_POSITION_COUNT), 0);
    *table = ir_variable(ir, SpvStorageClassPrivate, type,
                         ir_construct(ir, type, positions, SAMPLE_POSITION_COUNT));
    return *table;
}

/* A sample that the image lacks, or one of more than 16, lies at the centre. */
Value lower_sample_position(Lowering *l, const Call *call)
{
    Ir *ir = l->ir;
    Value image = image_object(l, &call->arguments[0].resource);
    Value count = query_image(l, SpvOpImageQuerySamples, 1, image, 0);
    Value sample = ir_convert(ir, call->arguments[1].value, SCALAR_UINT);
    Value index = ir_binary(ir, OP_ADD, count, sample);
    Value exists = ir_binary(ir, OP_LESS, sample, count);
    Value is_listed = ir_binary(ir, OP_LESS, index, ir_uint(ir, SAMPLE_POSITION_COUNT));
    Value is_known = ir_binary(ir, OP_AND, exists, is_listed);
    index = ir_select(ir, is_known, index, ir_uint(ir, 0));
    return ir_load_fixed(ir, ir_access(ir, sample_position_table(l), index));
}
