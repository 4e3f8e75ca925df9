/* Reflection as JSON: one line for each item of each list. */
#include "driver/json.h"

#include "driver/reflect/reflector.h"

enum { REFLECTION_JSON_VERSION = 1 };

typedef struct ReflectionWriter {
    Context *ctx;
    Text text;
    ARRAY(const hlslc_type *) structs; /* in the order first met */
    Map struct_indices, descriptor_indices;
} ReflectionWriter;

typedef struct NamedNumber {
    uint32_t number;
    char name[24];
} NamedNumber;

static const NamedNumber json_stage_names[] = {
    {HLSLC_STAGE_VERTEX, "vertex"},
    {HLSLC_STAGE_HULL, "hull"},
    {HLSLC_STAGE_DOMAIN, "domain"},
    {HLSLC_STAGE_GEOMETRY, "geometry"},
    {HLSLC_STAGE_PIXEL, "pixel"},
    {HLSLC_STAGE_COMPUTE, "compute"},
    {HLSLC_STAGE_AMPLIFICATION, "amplification"},
    {HLSLC_STAGE_MESH, "mesh"},
    {HLSLC_STAGE_RAY_GENERATION, "raygeneration"},
    {HLSLC_STAGE_ANY_HIT, "anyhit"},
    {HLSLC_STAGE_CLOSEST_HIT, "closesthit"},
    {HLSLC_STAGE_MISS, "miss"},
    {HLSLC_STAGE_INTERSECTION, "intersection"},
    {HLSLC_STAGE_CALLABLE, "callable"},
};

static const NamedNumber json_descriptor_names[] = {
    {HLSLC_DESCRIPTOR_SAMPLER, "sampler"},
    {HLSLC_DESCRIPTOR_COMBINED_IMAGE_SAMPLER, "combined_image_sampler"},
    {HLSLC_DESCRIPTOR_SAMPLED_IMAGE, "sampled_image"},
    {HLSLC_DESCRIPTOR_STORAGE_IMAGE, "storage_image"},
    {HLSLC_DESCRIPTOR_UNIFORM_TEXEL_BUFFER, "uniform_texel_buffer"},
    {HLSLC_DESCRIPTOR_STORAGE_TEXEL_BUFFER, "storage_texel_buffer"},
    {HLSLC_DESCRIPTOR_UNIFORM_BUFFER, "uniform_buffer"},
    {HLSLC_DESCRIPTOR_STORAGE_BUFFER, "storage_buffer"},
    {HLSLC_DESCRIPTOR_INPUT_ATTACHMENT, "input_attachment"},
    {HLSLC_DESCRIPTOR_ACCELERATION_STRUCTURE, "acceleration_structure"},
};

static const char json_type_names[][8] = {
    [HLSLC_TYPE_SCALAR] = "scalar", [HLSLC_TYPE_VECTOR] = "vector",
    [HLSLC_TYPE_MATRIX] = "matrix", [HLSLC_TYPE_ARRAY] = "array",
    [HLSLC_TYPE_STRUCT] = "struct", [HLSLC_TYPE_POINTER] = "pointer",
};

static const char json_scalar_names[][8] = {
    [HLSLC_SCALAR_BOOL] = "bool",
    [HLSLC_SCALAR_INT] = "int",
    [HLSLC_SCALAR_UINT] = "uint",
    [HLSLC_SCALAR_FLOAT] = "float",
};

static const char json_shape_names[][8] = {
    [HLSLC_IMAGE_1D] = "1d",     [HLSLC_IMAGE_2D] = "2d",         [HLSLC_IMAGE_3D] = "3d",
    [HLSLC_IMAGE_CUBE] = "cube", [HLSLC_IMAGE_BUFFER] = "buffer", [HLSLC_IMAGE_SUBPASS] = "subpass",
};

/* The number must be in the table. */
static const char *name_of_number(const NamedNumber *table, uint32_t number)
{
    while (table->number != number)
        table++;
    return table->name;
}

/* Values. A NULL key makes an item of a list. */

static void put_key(ReflectionWriter *w, const char *key)
{
    if (!strchr("{[ ", ARRAY_LAST(&w->text)))
        text_append_string(w->ctx, &w->text, ", ");
    if (key)
        text_format(w->ctx, &w->text, "\"%s\": ", key);
}

static void put_raw(ReflectionWriter *w, const char *key, const char *value)
{
    put_key(w, key);
    text_append_string(w->ctx, &w->text, value);
}

static void put_string(ReflectionWriter *w, const char *key, const char *value)
{
    if (value)
        put_raw(w, key, json_quote(w->ctx, value));
}

static void put_number(ReflectionWriter *w, const char *key, uint32_t value)
{
    put_key(w, key);
    text_format(w->ctx, &w->text, "%u", value);
}

static void put_flag(ReflectionWriter *w, const char *key, bool value)
{
    put_raw(w, key, value ? "true" : "false");
}

static void put_end(ReflectionWriter *w, char bracket)
{
    ARRAY_PUSH(w->ctx, &w->text, bracket);
}

static void put_new_line(ReflectionWriter *w, int depth)
{
    if (!strchr("{[", ARRAY_LAST(&w->text)))
        ARRAY_PUSH(w->ctx, &w->text, ',');
    text_format(w->ctx, &w->text, "\n%.*s", depth * 2, "      ");
}

static void put_list(ReflectionWriter *w, const char *key)
{
    put_new_line(w, 1);
    put_raw(w, key, "[");
}

static void put_named_item(ReflectionWriter *w, int depth, const char *key, const char *name)
{
    put_new_line(w, depth);
    put_raw(w, NULL, "{");
    put_string(w, key, name);
}

/* Types */

static uint32_t json_struct_index(ReflectionWriter *w, const hlslc_type *type)
{
    uint32_t *index = map_get(&w->struct_indices, type, 0);
    if (!index) {
        index = NEW(w->ctx, uint32_t);
        *index = w->structs.count;
        map_put(w->ctx, &w->struct_indices, type, 0, index);
        ARRAY_PUSH(w->ctx, &w->structs, type);
    }
    return *index;
}

static void put_type_fields(ReflectionWriter *w, const hlslc_type *type)
{
    put_string(w, "kind", json_type_names[type->kind]);
    put_string(w, "name", type->name);
    if (type->size)
        put_number(w, "size", type->size);
    if (type->scalar) {
        put_string(w, "scalar", json_scalar_names[type->scalar]);
        put_number(w, "bits", type->bits);
        put_number(w, "rows", type->rows);
        put_number(w, "columns", type->columns);
    }
    if (type->stride)
        put_number(w, "stride", type->stride);
    if (type->kind == HLSLC_TYPE_MATRIX && type->stride)
        put_flag(w, "row_major", type->is_row_major);
    if (type->kind == HLSLC_TYPE_ARRAY)
        put_number(w, "length", type->length);
    if (type->kind == HLSLC_TYPE_STRUCT)
        put_number(w, "struct", json_struct_index(w, type));
}

static void put_type(ReflectionWriter *w, const char *key, const hlslc_type *type)
{
    uint32_t depth = 0;
    for (; type; type = type->element) {
        put_raw(w, depth++ ? "element" : key, "{");
        put_type_fields(w, type);
    }
    while (depth--)
        put_end(w, '}');
}

/* The list grows as members are written. */
static void put_structs(ReflectionWriter *w)
{
    put_list(w, "structs");
    for (uint32_t i = 0; i < w->structs.count; i++) {
        const hlslc_type *type = w->structs.items[i];
        put_named_item(w, 2, "name", type->name);
        put_raw(w, "members", "[");
        for (size_t j = 0; j < type->member_count; j++) {
            const hlslc_member *member = type->members[j];
            put_named_item(w, 3, "name", member->name);
            put_number(w, "offset", member->offset);
            if (member->bit_width) {
                put_number(w, "bit_offset", member->bit_offset);
                put_number(w, "bit_width", member->bit_width);
            }
            put_type(w, "type", member->type);
            put_end(w, '}');
        }
        put_end(w, ']');
        put_end(w, '}');
    }
    put_end(w, ']');
}

/* Entry points */

static void put_stage_variables(ReflectionWriter *w, const char *key,
                                const hlslc_stage_variable *const *variables, size_t count)
{
    put_raw(w, key, "[");
    for (size_t i = 0; i < count; i++) {
        put_named_item(w, 3, "semantic", variables[i]->semantic);
        put_string(w, "builtin", variables[i]->builtin);
        if (!variables[i]->builtin) {
            put_number(w, "location", variables[i]->location);
            put_number(w, "index", variables[i]->index);
        }
        if (variables[i]->component)
            put_number(w, "component", variables[i]->component);
        if (variables[i]->vertex_count)
            put_number(w, "vertex_count", variables[i]->vertex_count);
        put_type(w, "type", variables[i]->type);
        if (variables[i]->vk_format)
            put_number(w, "vk_format", variables[i]->vk_format);
        put_end(w, '}');
    }
    put_end(w, ']');
}

static void put_own_descriptors(ReflectionWriter *w, const hlslc_entry_point *entry)
{
    put_raw(w, "descriptors", "[");
    for (size_t i = 0; i < entry->descriptor_count; i++) {
        const uint32_t *index = map_get(&w->descriptor_indices, entry->descriptors[i], 0);
        put_number(w, NULL, *index);
    }
    put_end(w, ']');
}

static void put_size_constants(ReflectionWriter *w, const hlslc_entry_point *entry)
{
    const hlslc_specialization_constant *const *constants = entry->workgroup_size_constants;
    if (!constants[0] && !constants[1] && !constants[2])
        return;
    put_raw(w, "workgroup_size_constants", "[");
    for (size_t i = 0; i < COUNT_OF(entry->workgroup_size); i++)
        put_raw(w, NULL, constants[i] ? json_quote(w->ctx, constants[i]->name) : "null");
    put_end(w, ']');
    put_raw(w, "workgroup_size_is_computed", "[");
    for (size_t i = 0; i < COUNT_OF(entry->workgroup_size); i++)
        put_flag(w, NULL, entry->workgroup_size_is_computed[i]);
    put_end(w, ']');
}

static void put_entry_point(ReflectionWriter *w, const hlslc_entry_point *entry)
{
    put_named_item(w, 2, "name", entry->name);
    put_string(w, "stage", name_of_number(json_stage_names, entry->stage));
    if (entry->workgroup_size[0]) {
        put_raw(w, "workgroup_size", "[");
        for (size_t i = 0; i < COUNT_OF(entry->workgroup_size); i++)
            put_number(w, NULL, entry->workgroup_size[i]);
        put_end(w, ']');
    }
    put_size_constants(w, entry);
    put_stage_variables(w, "inputs", entry->inputs, entry->input_count);
    put_stage_variables(w, "outputs", entry->outputs, entry->output_count);
    put_string(w, "push_constants", entry->push_constants ? entry->push_constants->name : NULL);
    put_own_descriptors(w, entry);
    put_end(w, '}');
}

/* Resources and constants */

/* A member that is wholly used is named alone, and one that is partly used by its parts. A base
 * class has no name, so its members count as those of the derived struct. */
static void put_member_paths(ReflectionWriter *w, const char *prefix, const hlslc_type *type,
                             const hlslc_usage *usage)
{
    context_check_stack(w->ctx, NO_SPAN);
    type = reflected_without_arrays(type);
    for (size_t i = 0; i < type->member_count; i++) {
        const hlslc_member *member = type->members[i];
        const hlslc_usage *part = usage->members[i];
        if (!part->is_used)
            continue;
        const char *path = text_printf(w->ctx, "%s%s", prefix, member->name);
        if (!member->name[0])
            put_member_paths(w, prefix, member->type, part);
        else if (part->is_wholly_used)
            put_string(w, NULL, path);
        else
            put_member_paths(w, text_printf(w->ctx, "%s.", path), member->type, part);
    }
}

static void put_usage(ReflectionWriter *w, const hlslc_type *contents, const hlslc_usage *usage)
{
    if (!usage || !usage->members)
        return;
    put_raw(w, "used_members", "[");
    put_member_paths(w, "", contents, usage);
    put_end(w, ']');
}

static void put_image(ReflectionWriter *w, const hlslc_image *image)
{
    put_raw(w, "image", "{");
    put_string(w, "shape", json_shape_names[image->shape]);
    put_flag(w, "arrayed", image->is_arrayed);
    put_flag(w, "multisampled", image->is_multisampled);
    put_string(w, "format", image->format);
    if (image->input_attachment != HLSLC_NONE)
        put_number(w, "input_attachment", image->input_attachment);
    put_type(w, "texel", image->texel);
    if (image->vk_format)
        put_number(w, "vk_format", image->vk_format);
    put_end(w, '}');
}

static void put_descriptor(ReflectionWriter *w, const hlslc_descriptor *descriptor)
{
    put_named_item(w, 2, "name", descriptor->name);
    put_string(w, "type_name", descriptor->type_name);
    put_string(w, "kind", name_of_number(json_descriptor_names, descriptor->kind));
    put_number(w, "set", descriptor->set);
    put_number(w, "binding", descriptor->binding);
    put_number(w, "count", descriptor->count);
    put_flag(w, "writable", descriptor->is_writable);
    put_string(w, "counter", descriptor->counter ? descriptor->counter->name : NULL);
    put_type(w, "contents", descriptor->contents);
    put_usage(w, descriptor->contents, descriptor->usage);
    if (descriptor->image)
        put_image(w, descriptor->image);
    put_end(w, '}');
}

static void put_blocks(ReflectionWriter *w, const char *key, const hlslc_block *const *blocks,
                       size_t count)
{
    put_list(w, key);
    for (size_t i = 0; i < count; i++) {
        put_named_item(w, 2, "name", blocks[i]->name);
        put_number(w, "offset", blocks[i]->offset);
        put_number(w, "size", blocks[i]->size);
        put_type(w, "contents", blocks[i]->contents);
        put_usage(w, blocks[i]->contents, blocks[i]->usage);
        put_end(w, '}');
    }
    put_end(w, ']');
}

static const char *json_default(Context *ctx, const hlslc_specialization_constant *constant)
{
    uint64_t bits = constant->default_bits, sign = UINT64_C(1) << (constant->type->bits - 1);
    if (constant->type->scalar == HLSLC_SCALAR_BOOL)
        return bits ? "true" : "false";
    if (constant->type->scalar == HLSLC_SCALAR_FLOAT)
        return json_spell_real(ctx, constant->default_value);
    if (constant->type->scalar == HLSLC_SCALAR_INT && bits & sign)
        return text_printf(ctx, "-%llu", (unsigned long long)(sign - (bits - sign)));
    return text_printf(ctx, "%llu", (unsigned long long)bits);
}

static void put_constant(ReflectionWriter *w, const hlslc_specialization_constant *constant)
{
    put_named_item(w, 2, "name", constant->name);
    put_number(w, "id", constant->id);
    put_raw(w, "default", json_default(w->ctx, constant));
    put_type(w, "type", constant->type);
    put_end(w, '}');
}

static void put_requirements(ReflectionWriter *w, const hlslc_reflection *reflection)
{
    put_list(w, "capabilities");
    for (size_t i = 0; i < reflection->capability_count; i++)
        put_string(w, NULL, reflection->capabilities[i]->name);
    put_end(w, ']');
    put_list(w, "extensions");
    for (size_t i = 0; i < reflection->extension_count; i++)
        put_string(w, NULL, reflection->extensions[i]);
    put_end(w, ']');
}

const char *reflection_as_json(Context *ctx, const hlslc_reflection *reflection)
{
    ReflectionWriter writer = {.ctx = ctx}, *w = &writer;
    text_format(ctx, &w->text, "{\n  \"version\": %d", REFLECTION_JSON_VERSION);
    uint32_t *indices = NEW_ARRAY(ctx, uint32_t, reflection->descriptor_count);
    for (uint32_t i = 0; i < reflection->descriptor_count; i++) {
        indices[i] = i;
        map_put(ctx, &w->descriptor_indices, reflection->descriptors[i], 0, &indices[i]);
    }
    put_list(w, "entry_points");
    for (size_t i = 0; i < reflection->entry_point_count; i++)
        put_entry_point(w, reflection->entry_points[i]);
    put_end(w, ']');
    put_list(w, "descriptors");
    for (size_t i = 0; i < reflection->descriptor_count; i++)
        put_descriptor(w, reflection->descriptors[i]);
    put_end(w, ']');
    put_blocks(w, "push_constants", reflection->push_constants, reflection->push_constant_count);
    put_blocks(w, "shader_records", reflection->shader_records, reflection->shader_record_count);
    put_list(w, "specialization_constants");
    for (size_t i = 0; i < reflection->specialization_constant_count; i++)
        put_constant(w, reflection->specialization_constants[i]);
    put_end(w, ']');
    put_structs(w);
    put_requirements(w, reflection);
    text_append_string(ctx, &w->text, "\n}\n");
    return text_finish(ctx, &w->text);
}
