/* Lists the variables of a module that a host sees. */
#include "test/runner/variable.h"

#include <string.h>

#include "test/runner/directive.h"

enum { UNBOUNDED_ARRAY_LENGTH = 8 };

/* Operands of OpTypeImage. */
enum { IMAGE_SCALAR = 2, IMAGE_DIM, IMAGE_ARRAYED = 5, IMAGE_MS, IMAGE_SAMPLED, IMAGE_FORMAT };

typedef struct TexelFormat {
    const char *name;
    VkFormat vulkan;
    SpvImageFormat spirv;
    uint32_t channels;
    ScalarType type;
} TexelFormat;

/* The first row with a given type and number of channels is the default for those. */
/* clang-format off */
#define FORMATS(name, bits, vulkan, spirv, kind)                                                   \
    {"r" name, VK_FORMAT_R##bits##_##vulkan, SpvImageFormatR##spirv, 1, {kind, (bits) / 8}},       \
    {"rg" name, VK_FORMAT_R##bits##G##bits##_##vulkan, SpvImageFormatRg##spirv, 2,                 \
     {kind, (bits) / 8}},                                                                          \
    {"rgba" name, VK_FORMAT_R##bits##G##bits##B##bits##A##bits##_##vulkan,                         \
     SpvImageFormatRgba##spirv, 4, {kind, (bits) / 8}}
static const TexelFormat formats[] = {
    FORMATS("32f",  32, SFLOAT, 32f,  FLOATING),
    FORMATS("32i",  32, SINT,   32i,  SIGNED),
    FORMATS("32ui", 32, UINT,   32ui, UNSIGNED),
    FORMATS("16f",  16, SFLOAT, 16f,  FLOATING),
    FORMATS("16i",  16, SINT,   16i,  SIGNED),
    FORMATS("16ui", 16, UINT,   16ui, UNSIGNED),
    FORMATS("8ui",  8,  UINT,   8ui,  UNSIGNED),
    FORMATS("8",    8,  UNORM,  8,    UNSIGNED),
    {"r64i",  VK_FORMAT_R64_SINT,   SpvImageFormatR64i,  1, {SIGNED, 8}},
    {"r64ui", VK_FORMAT_R64_UINT,   SpvImageFormatR64ui, 1, {UNSIGNED, 8}},
    {"d32f",  VK_FORMAT_D32_SFLOAT, SpvImageFormatMax,   1, {FLOATING, 4}},
};
/* clang-format on */

/* A test lists `channels` values for each texel, which may be fewer than the format has. */
static void use_format(Variable *variable, const TexelFormat *texel, uint32_t channels)
{
    variable->resource.format = texel->vulkan;
    variable->resource.texel_size = texel->channels * texel->type.size;
    variable->shape = vector_shape(texel->type, channels, variable->resource.texel_size);
}

void set_texel_format(Variable *variable, const char *name)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (equal(formats[i].name, name)) {
            use_format(variable, &formats[i], formats[i].channels);
            return;
        }
    }
    fail("unknown format '%s'", name);
}

static void use_default_format(Variable *variable, ScalarType type, uint32_t channels)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        const TexelFormat *texel = &formats[i];
        if (texel->type.kind == type.kind && texel->type.size == type.size &&
            texel->channels >= channels) {
            use_format(variable, texel, channels);
            return;
        }
    }
    fail("the runner has no format for %s", variable->name);
}

static VkImageViewType view_type(Instruction image)
{
    bool arrayed = image[IMAGE_ARRAYED];
    switch (image[IMAGE_DIM]) {
    case SpvDim1D: return arrayed ? VK_IMAGE_VIEW_TYPE_1D_ARRAY : VK_IMAGE_VIEW_TYPE_1D;
    case SpvDim3D: return VK_IMAGE_VIEW_TYPE_3D;
    case SpvDimCube: return arrayed ? VK_IMAGE_VIEW_TYPE_CUBE_ARRAY : VK_IMAGE_VIEW_TYPE_CUBE;
    case SpvDimSubpassData: fail("the runner cannot bind a subpass input");
    default: return arrayed ? VK_IMAGE_VIEW_TYPE_2D_ARRAY : VK_IMAGE_VIEW_TYPE_2D;
    }
}

static void reflect_image(Module module, Instruction image, Variable *variable)
{
    Resource *resource = &variable->resource;
    variable->is_writable = image[IMAGE_SAMPLED] == 2;
    if (image[IMAGE_DIM] == SpvDimBuffer)
        resource->kind = variable->is_writable ? RESOURCE_STORAGE_TEXELS : RESOURCE_UNIFORM_TEXELS;
    else
        resource->kind = variable->is_writable ? RESOURCE_STORAGE_IMAGE : RESOURCE_SAMPLED_IMAGE;
    resource->view_type = view_type(image);
    resource->layers = image[IMAGE_DIM] == SpvDimCube ? 6 : 1;
    resource->samples = image[IMAGE_MS] ? 4 : 1;

    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (formats[i].spirv == image[IMAGE_FORMAT]) {
            use_format(variable, &formats[i], formats[i].channels);
            return;
        }
    }
    ScalarType type = scalar_type_of(module, image[IMAGE_SCALAR]);
    use_default_format(variable, type, type.size == 8 ? 1 : 4);
}

static void reflect_block(Module module, uint32_t type, SpvStorageClass storage, Variable *variable)
{
    variable->shape = block_shape(module, type);
    if (storage == SpvStorageClassPushConstant) {
        variable->resource.kind = RESOURCE_PUSH_CONSTANTS;
    } else if (storage == SpvStorageClassStorageBuffer ||
               find_decoration(module, type, NO_MEMBER, SpvDecorationBufferBlock)) {
        variable->resource.kind = RESOURCE_STORAGE_BUFFER;
        variable->is_writable = !find_decoration(module, type, 0, SpvDecorationNonWritable);
    } else {
        variable->resource.kind = RESOURCE_UNIFORM_BUFFER;
    }
}

static Variable new_variable(Module module, uint32_t id)
{
    return (Variable){
        .name = find_name(module, id, NO_MEMBER),
        .resource = {.view_type = VK_IMAGE_VIEW_TYPE_2D,
                     .extent = {1, 1, 1},
                     .layers = 1,
                     .levels = 1,
                     .samples = 1,
                     .address_mode = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE},
    };
}

static void add_variable(Variables *variables, const Variable *variable)
{
    const Resource *added = &variable->resource;
    for (size_t i = 0; i < variables->count; i++) {
        const Resource *known = &variables->items[i]->resource;
        if (known->set != added->set || known->binding != added->binding ||
            known->element != added->element)
            continue;
        if (known->kind == added->kind)
            return;
        if (resource_has_descriptor(known) && resource_has_descriptor(added))
            fail("the runner cannot bind %s and %s to one descriptor", variables->items[i]->name,
                 variable->name);
    }
    APPEND(*variables, duplicate(variable, sizeof *variable));
}

static void reflect_resource(Module module, uint32_t id, Instruction type, SpvStorageClass storage,
                             Variables *variables)
{
    Variable variable = new_variable(module, id);
    uint32_t count = 1;
    while (opcode_of(type) == SpvOpTypeArray || opcode_of(type) == SpvOpTypeRuntimeArray) {
        variable.is_array = true;
        count *=
            opcode_of(type) == SpvOpTypeArray ? array_length(module, type) : UNBOUNDED_ARRAY_LENGTH;
        type = find_type(module, type[2]);
    }
    switch (opcode_of(type)) {
    case SpvOpTypeSampler: variable.resource.kind = RESOURCE_SAMPLER; break;
    case SpvOpTypeAccelerationStructureKHR:
        variable.resource.kind = RESOURCE_ACCELERATION_STRUCTURE;
        break;
    case SpvOpTypeImage: reflect_image(module, type, &variable); break;
    case SpvOpTypeSampledImage:
        reflect_image(module, find_type(module, type[2]), &variable);
        variable.resource.kind = RESOURCE_COMBINED_IMAGE;
        break;
    default: reflect_block(module, type[1], storage, &variable);
    }
    if (storage != SpvStorageClassPushConstant) {
        variable.resource.set = decoration_value(module, id, NO_MEMBER, SpvDecorationDescriptorSet);
        variable.resource.binding = decoration_value(module, id, NO_MEMBER, SpvDecorationBinding);
    }
    for (; variable.resource.element < count; variable.resource.element++)
        add_variable(variables, &variable);
}

static void reflect_stage_variable(Module module, uint32_t id, Instruction type, ResourceKind kind,
                                   Variables *variables)
{
    const uint32_t *location = find_decoration(module, id, NO_MEMBER, SpvDecorationLocation);
    if (!location)
        return;
    Variable variable = new_variable(module, id);
    variable.is_writable = kind == RESOURCE_RENDER_TARGET;
    const char *semantic =
        after_prefix(variable.name, variable.is_writable ? "out.var." : "in.var.");
    if (semantic)
        variable.name = semantic;
    variable.resource.kind = kind;
    variable.resource.binding = *location;
    if (opcode_of(type) == SpvOpTypeMatrix)
        fail("the runner cannot feed the matrix %s", variable.name);
    use_default_format(&variable, scalar_type_of(module, type[1]),
                       opcode_of(type) == SpvOpTypeVector ? type[3] : 1);
    add_variable(variables, &variable);
}

static void reflect_global(Module module, Instruction global, Variables *variables)
{
    SpvExecutionModel model = find_entry_point(module)[1];
    SpvStorageClass storage = global[3];
    uint32_t id = global[2], type = find_type(module, global[1])[3];
    if (storage == SpvStorageClassInput && model == SpvExecutionModelVertex)
        reflect_stage_variable(module, id, find_type(module, type), RESOURCE_VERTEX_INPUT,
                               variables);
    else if (storage == SpvStorageClassOutput && model == SpvExecutionModelFragment)
        reflect_stage_variable(module, id, find_type(module, type), RESOURCE_RENDER_TARGET,
                               variables);
    else if (storage == SpvStorageClassUniformConstant || storage == SpvStorageClassUniform ||
             storage == SpvStorageClassStorageBuffer || storage == SpvStorageClassPushConstant)
        reflect_resource(module, id, find_type(module, type), storage, variables);
}

static void reflect_specialization(Module module, Instruction constant, Variables *variables)
{
    const uint32_t *id = find_decoration(module, constant[2], NO_MEMBER, SpvDecorationSpecId);
    if (!id)
        return;
    Variable variable = new_variable(module, constant[2]);
    variable.resource.kind = RESOURCE_SPECIALIZATION;
    variable.resource.binding = *id;
    variable.shape = vector_shape(scalar_type_of(module, constant[1]), 1, 0);
    add_variable(variables, &variable);
}

void reflect_variables(Module module, Variables *variables)
{
    for (Instruction at = NULL; (at = next_declaration(module, at));) {
        if (opcode_of(at) == SpvOpVariable)
            reflect_global(module, at, variables);
        else if (opcode_of(at) >= SpvOpSpecConstantTrue && opcode_of(at) <= SpvOpSpecConstant)
            reflect_specialization(module, at, variables);
    }
}

Variable *find_variable(Variables variables, const char *name, uint32_t element)
{
    for (size_t i = 0; i < variables.count; i++) {
        Variable *variable = variables.items[i];
        if (equal(variable->name, name) && variable->resource.element == element)
            return variable;
    }
    return NULL;
}

Variable *named_variable(Variables variables, const char *text)
{
    const char *subscript = text + strcspn(text, "[");
    const char *name = copy_text(text, (size_t)(subscript - text));
    uint32_t element = 0;
    take_index(&subscript, &element);
    return find_variable(variables, name, element);
}
