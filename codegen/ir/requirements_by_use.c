/* The needs of a module that depend on what its live code does with a type or variable. */
#include "codegen/ir/block.h"
#include "codegen/ir/requirements.h"

/* Operands of OpTypeImage, and a value of the operand IMAGE_SAMPLED. */
enum { IMAGE_DIMENSION = 1, IMAGE_ARRAYED = 3, IMAGE_SAMPLED = 5, IMAGE_FORMAT = 6 };
enum { IMAGE_WITH_SAMPLER = 1 };

typedef enum TypeTrait {
    TYPE_HOLDS_FLOAT16 = 1 << 0,
    TYPE_HOLDS_INT16 = 1 << 1,
    TYPE_IS_READ = 1 << 2, /* an image of this type is */
    TYPE_IS_WRITTEN = 1 << 3,
    NARROW_TRAITS = TYPE_HOLDS_FLOAT16 | TYPE_HOLDS_INT16,
} TypeTrait;

typedef struct UseScan {
    Ir *ir;
    Requirements *needs;
    uint8_t *traits;   /* by the Value of a type */
    uint32_t declared; /* the NARROW_TRAITS of the types in the module */
    uint32_t computed; /* those of them that the code does more with than load, store and convert */
} UseScan;

static bool is_in_module(const IrNode *node)
{
    return (node->flags & (IR_LIVE | IR_REPLACED)) == IR_LIVE;
}

/* 16-bit numbers. The storage capabilities cover loading, storing and changing the width, and many
 * devices have those without Float16 or Int16. */

static bool declares_type(const IrNode *node)
{
    return node->op >= SpvOpTypeVoid && node->op <= SpvOpTypeFunction;
}

/* The narrow numbers in the operands: in a value's type, or in a type itself. */
static uint32_t narrow_operands(const UseScan *scan, const IrNode *node)
{
    uint32_t traits = 0;
    for (uint32_t i = 0; i < node->count; i++) {
        if (ir_is_literal(node->operands[i]))
            continue;
        Value operand = ir_resolve(scan->ir, node->operands[i]);
        traits |= scan->traits[declares_type(node) ? operand : ir_type_of(scan->ir, operand)];
    }
    return traits & NARROW_TRAITS;
}

static bool has_narrow_storage(const IrNode *pointer)
{
    switch (ir_literal_value(pointer->operands[0])) {
    case SpvStorageClassInput:
    case SpvStorageClassOutput:
    case SpvStorageClassPushConstant:
    case SpvStorageClassUniform:
    case SpvStorageClassStorageBuffer:
    case SpvStorageClassPhysicalStorageBuffer: return true;
    default: return false;
    }
}

/* A type comes after the types that it holds, so their traits are known by now. */
static void scan_type(UseScan *scan, Value type)
{
    const IrNode *node = ir_node(scan->ir, type);
    uint32_t traits = narrow_operands(scan, node);
    if (node->lanes && scalar_width(node->scalar) == 16)
        traits = scalar_is_float(node->scalar) ? TYPE_HOLDS_FLOAT16 : TYPE_HOLDS_INT16;
    scan->declared |= traits;
    if (node->op == SpvOpTypePointer)
        scan->computed |= has_narrow_storage(node) ? 0 : traits;
    else if (node->op == SpvOpTypeFunction || node->op == SpvOpTypeImage)
        scan->computed |= traits;
    else
        scan->traits[type] |= (uint8_t)traits;
}

static bool is_scalar_vector_or_matrix(const Ir *ir, Value type)
{
    return ir_node(ir, type)->lanes || ir_node(ir, type)->op == SpvOpTypeMatrix;
}

static bool only_moves_or_resizes(const Ir *ir, const IrNode *node)
{
    switch (node->op) {
    case SpvOpFConvert:
    case SpvOpSConvert:
    case SpvOpUConvert: return true;
    case SpvOpLoad: return is_scalar_vector_or_matrix(ir, node->type);
    case SpvOpStore: return is_scalar_vector_or_matrix(ir, ir_pointee_of(ir, node->operands[0]));
    default: return false;
    }
}

static void scan_narrow_use(UseScan *scan, const IrNode *node)
{
    if (only_moves_or_resizes(scan->ir, node))
        return;
    scan->computed |= scan->traits[node->type] & NARROW_TRAITS;
    /* The operands of a scalar constant are its bits. */
    if (node->op != SpvOpConstant && node->op != SpvOpSpecConstant)
        scan->computed |= narrow_operands(scan, node);
}

static void require_narrow_arithmetic(UseScan *scan)
{
    Ir *ir = scan->ir;
    for (uint32_t i = 0; i < ir->blocks.count; i++) {
        const IrBlock *block = ir->blocks.items[i];
        if (block->exit == SpvOpSwitch && is_in_module(ir_node(ir, ir_resolve(ir, block->operand))))
            scan->computed |= scan->traits[ir_type_of(ir, block->operand)];
    }
    bool has_storage = false;
    for (uint32_t each = SpvCapabilityStorageBuffer16BitAccess;
         each <= SpvCapabilityStorageInputOutput16; each++)
        has_storage |= requirements_include(scan->needs, (SpvCapability)each);
    uint32_t needed = has_storage ? scan->computed : scan->declared;
    if (needed & TYPE_HOLDS_FLOAT16)
        require_capability(ir, scan->needs, SpvCapabilityFloat16, NO_SPAN);
    if (needed & TYPE_HOLDS_INT16)
        require_capability(ir, scan->needs, SpvCapabilityInt16, NO_SPAN);
}

/* Arrays of descriptors */

const IrNode *descriptor_array_element(const Ir *ir, const IrNode *variable)
{
    uint32_t storage = ir_literal_value(variable->operands[0]);
    const IrNode *held = ir_node(ir, ir_node(ir, variable->type)->operands[1]);
    bool is_descriptor = storage == SpvStorageClassUniformConstant ||
                         storage == SpvStorageClassUniform ||
                         storage == SpvStorageClassStorageBuffer;
    bool is_array = held->op == SpvOpTypeArray || held->op == SpvOpTypeRuntimeArray;
    return is_descriptor && is_array ? ir_node(ir, held->operands[0]) : NULL;
}

static SpvCapability image_indexing_capability(const IrNode *image)
{
    bool is_sampled = ir_literal_value(image->operands[IMAGE_SAMPLED]) == IMAGE_WITH_SAMPLER;
    switch (ir_literal_value(image->operands[IMAGE_DIMENSION])) {
    case SpvDimSubpassData: return SpvCapabilityInputAttachmentArrayDynamicIndexing;
    case SpvDimBuffer:
        return is_sampled ? SpvCapabilityUniformTexelBufferArrayDynamicIndexing
                          : SpvCapabilityStorageTexelBufferArrayDynamicIndexing;
    default:
        return is_sampled ? SpvCapabilitySampledImageArrayDynamicIndexing
                          : SpvCapabilityStorageImageArrayDynamicIndexing;
    }
}

static SpvCapability indexing_capability(const IrNode *variable, const IrNode *element)
{
    switch (element->op) {
    case SpvOpTypeImage: return image_indexing_capability(element);
    case SpvOpTypeSampler:
    case SpvOpTypeSampledImage: return SpvCapabilitySampledImageArrayDynamicIndexing;
    case SpvOpTypeStruct:
        return ir_literal_value(variable->operands[0]) == SpvStorageClassUniform &&
                       !(element->flags & IR_BUFFER_BLOCK)
                   ? SpvCapabilityUniformBufferArrayDynamicIndexing
                   : SpvCapabilityStorageBufferArrayDynamicIndexing;
    default: return SpvCapabilityShader;
    }
}

static void require_dynamic_indexing(UseScan *scan, const IrNode *chain)
{
    Ir *ir = scan->ir;
    const IrNode *base = ir_node(ir, ir_resolve(ir, chain->operands[0]));
    const IrNode *element = base->op == SpvOpVariable ? descriptor_array_element(ir, base) : NULL;
    if (!element || (ir_node(ir, ir_resolve(ir, chain->operands[1]))->flags & IR_GLOBAL))
        return;
    SpvCapability capability = indexing_capability(base, element);
    /* DXC declares none of these, so a list of extensions may well lack the one that some need. */
    if (capability < SpvCapabilityShaderNonUniform || ir->ctx->options.spirv_version >= 15 ||
        ir_allows_extension(ir, "SPV_EXT_descriptor_indexing"))
        require_capability(ir, scan->needs, capability, NO_SPAN);
}

/* Arrays of cubes. One that is only kept for its binding asks nothing of the device. */

bool is_cube_array(const IrNode *type)
{
    return type->op == SpvOpTypeImage &&
           ir_literal_value(type->operands[IMAGE_DIMENSION]) == SpvDimCube &&
           ir_literal_value(type->operands[IMAGE_ARRAYED]);
}

static void require_for_load(UseScan *scan, const IrNode *load)
{
    const IrNode *type = ir_node(scan->ir, load->type);
    if (type->op == SpvOpTypeSampledImage)
        type = ir_node(scan->ir, type->operands[0]);
    if (is_cube_array(type))
        require_capability(scan->ir, scan->needs, SpvCapabilitySampledCubeArray, NO_SPAN);
}

/* Storage images without a format. Before Vulkan 1.3, a device needs one feature for those that
 * are not NonReadable and another for those that are not NonWritable. */

bool is_storage_image_without_format(const IrNode *type)
{
    return type->op == SpvOpTypeImage &&
           ir_literal_value(type->operands[IMAGE_SAMPLED]) != IMAGE_WITH_SAMPLER &&
           ir_literal_value(type->operands[IMAGE_DIMENSION]) != SpvDimSubpassData &&
           ir_literal_value(type->operands[IMAGE_FORMAT]) == SpvImageFormatUnknown;
}

static void decorate_unused_accesses(const UseScan *scan, Value variable)
{
    Ir *ir = scan->ir;
    Value type = ir_pointee_of(ir, variable);
    if (descriptor_array_element(ir, ir_node(ir, variable)))
        type = ir_node(ir, type)->operands[0];
    if (!is_storage_image_without_format(ir_node(ir, type)))
        return;
    if (!(scan->traits[type] & TYPE_IS_READ))
        ir_decorate(ir, variable, IR_WHOLE, SpvDecorationNonReadable);
    if (!(scan->traits[type] & TYPE_IS_WRITTEN))
        ir_decorate(ir, variable, IR_WHOLE, SpvDecorationNonWritable);
}

/* An instruction that is not known may read and write the images that it is given. */
static void scan_inline_use(const UseScan *scan, const IrNode *node)
{
    const Ir *ir = scan->ir;
    for (uint32_t i = 0; i < node->count; i++) {
        Value type = ir_is_literal(node->operands[i]) ? 0 : ir_type_of(ir, node->operands[i]);
        while (ir_node(ir, type)->op == SpvOpTypePointer)
            type = ir_node(ir, type)->operands[1];
        if (ir_node(ir, type)->op == SpvOpTypeArray ||
            ir_node(ir, type)->op == SpvOpTypeRuntimeArray)
            type = ir_node(ir, type)->operands[0];
        if (ir_node(ir, type)->op == SpvOpTypeImage)
            scan->traits[type] |= TYPE_IS_READ | TYPE_IS_WRITTEN;
    }
}

void require_for_uses(Ir *ir, Requirements *needs)
{
    if (!needs->depends_on_uses)
        return;
    UseScan scan = {ir, needs, NEW_ARRAY(ir->ctx, uint8_t, ir->nodes.count), 0, 0};
    ARRAY(Value) variables = {0};
    for (Value value = 1; value < ir->nodes.count; value++) {
        const IrNode *node = ir_node(ir, value);
        if (!is_in_module(node))
            continue;
        if (declares_type(node))
            scan_type(&scan, value);
        else if (scan.declared)
            scan_narrow_use(&scan, node);

        if (node->op == SpvOpAccessChain)
            require_dynamic_indexing(&scan, node);
        else if (node->op == SpvOpLoad)
            require_for_load(&scan, node);
        else if (node->op == SpvOpImageRead || node->op == SpvOpImageSparseRead)
            scan.traits[ir_type_of(ir, node->operands[0])] |= TYPE_IS_READ;
        else if (node->op == SpvOpImageWrite)
            scan.traits[ir_type_of(ir, node->operands[0])] |= TYPE_IS_WRITTEN;
        else if (node->op == IR_OP_INLINE)
            scan_inline_use(&scan, node);
        else if (node->op == SpvOpVariable)
            ARRAY_PUSH(ir->ctx, &variables, value);
    }
    if (scan.declared)
        require_narrow_arithmetic(&scan);
    for (uint32_t i = 0; ir->ctx->options.spirv_version < 16 && i < variables.count; i++)
        decorate_unused_accesses(&scan, variables.items[i]);
}
