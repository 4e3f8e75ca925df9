/* The attributes and the kinds of parameter that an entry point of each stage must have. */
#include "base/context.h"
#include "layout/stage_interface.h"

enum { MAX_CONTROL_POINTS = 32, MAX_GROUP_THREADS = 1024, MAX_STREAMS = 4 };

static const Attribute *required_attribute(Context *ctx, const StageInterface *stage,
                                           AttributeKind kind)
{
    const Function *function = stage->entry->function;
    const Attribute *attribute = attribute_find(function->attributes, kind);
    if (!attribute)
        diag_error(ctx, function->span, DIAG_BAD_ENTRY_POINT,
                   "the entry point %N needs a '%s' attribute", function->name,
                   attribute_spelling(kind));
    return attribute;
}

static uint32_t required_count(Context *ctx, const StageInterface *stage, AttributeKind kind,
                               uint32_t most)
{
    const Attribute *attribute = required_attribute(ctx, stage, kind);
    uint32_t count = attribute ? attribute->arguments[0].integer : 0;
    if (attribute && (!count || count > most))
        diag_error(ctx, attribute->span, DIAG_BAD_ATTRIBUTE, "'%s' must be from 1 to %u, not %d",
                   attribute_spelling(kind), most, (int)count);
    return count;
}

static void check_group_size(Context *ctx, StageInterface *stage)
{
    const Attribute *attribute = required_attribute(ctx, stage, ATTRIBUTE_NUM_THREADS);
    if (!attribute)
        return;
    const Function *function = stage->entry->function;
    uint32_t *size = stage->group_size, threads = 1;
    for (uint32_t i = 0; i < 3; i++) {
        size[i] = attribute->arguments[i].integer;
        stage->specialized_group_size[i] = attribute->arguments[FIRST_SPECIALIZED_SIZE + i].expr;
        threads *= min_u32(size[i], MAX_GROUP_THREADS + 1);
    }
    if (threads && threads <= MAX_GROUP_THREADS)
        return;
    Diag *diag =
        diag_error(ctx, function->span, DIAG_BAD_ENTRY_POINT,
                   "a group of %N must have from 1 to %u threads, not %d by %d by %d",
                   function->name, MAX_GROUP_THREADS, (int)size[0], (int)size[1], (int)size[2]);
    diag_note(ctx, diag, attribute->span, "the size is given here");
}

static void check_one_of(Context *ctx, const Attribute *list, AttributeKind first,
                         AttributeKind last)
{
    const Attribute *seen = NULL;
    for (; list; list = list->next) {
        if (list->kind < first || list->kind > last)
            continue;
        if (seen && seen->kind != list->kind)
            diag_error(ctx, list->span, DIAG_BAD_ATTRIBUTE, "'%s' contradicts '%s'",
                       attribute_spelling(list->kind), attribute_spelling(seen->kind));
        seen = list;
    }
}

/* Tessellation */

static void check_hull_entry(Context *ctx, StageInterface *stage)
{
    const Attribute *attributes = stage->entry->function->attributes;
    required_attribute(ctx, stage, ATTRIBUTE_PATCH_CONSTANT_FUNC);
    stage->output_vertices =
        required_count(ctx, stage, ATTRIBUTE_OUTPUT_CONTROL_POINTS, MAX_CONTROL_POINTS);
    const Attribute *partitioning = attribute_find(attributes, ATTRIBUTE_PARTITIONING);
    if (partitioning && text_equal_ignoring_case(partitioning->arguments[0].string, "pow2"))
        diag_error(ctx, partitioning->span, DIAG_NOT_SUPPORTED,
                   "'pow2' partitioning is not supported, as Vulkan does not have it");
    const Attribute *topology = required_attribute(ctx, stage, ATTRIBUTE_OUTPUT_TOPOLOGY);
    if (topology && text_equal_ignoring_case(topology->arguments[0].string, "triangle"))
        diag_error(ctx, topology->span, DIAG_BAD_ATTRIBUTE,
                   "a hull shader's triangles must be 'triangle_cw' or 'triangle_ccw'");
}

/* Geometry */

static void set_topology(Context *ctx, Topology *topology, Topology found,
                         const Variable *parameter)
{
    if (*topology && *topology != found)
        diag_error(ctx, parameter->span, DIAG_BAD_ENTRY_POINT,
                   "this parameter has another kind of primitive than the one before it");
    *topology = found;
}

static void check_geometry_input(Context *ctx, StageInterface *stage, const Variable *parameter)
{
    static const struct {
        Modifiers modifier;
        Topology topology;
        uint32_t vertices;
    } primitives[] = {
        {MODIFIER(POINT), TOPOLOGY_POINTS, 1},
        {MODIFIER(LINE), TOPOLOGY_LINES, 2},
        {MODIFIER(TRIANGLE), TOPOLOGY_TRIANGLES, 3},
        {MODIFIER(LINE_ADJACENCY), TOPOLOGY_LINES_ADJACENCY, 4},
        {MODIFIER(TRIANGLE_ADJACENCY), TOPOLOGY_TRIANGLES_ADJACENCY, 6},
    };
    const Type *type = parameter->type;
    for (size_t i = 0; i < COUNT_OF(primitives); i++) {
        if (!(parameter->modifiers & primitives[i].modifier))
            continue;
        set_topology(ctx, &stage->input_topology, primitives[i].topology, parameter);
        if (type->kind != TYPE_ARRAY ||
            (type->length != primitives[i].vertices && type->element->scalar_count))
            diag_error(ctx, parameter->span, DIAG_BAD_ENTRY_POINT,
                       "this primitive is an array of %u vertices, not %T", primitives[i].vertices,
                       type);
    }
}

static void check_geometry_entry(Context *ctx, StageInterface *stage)
{
    const Function *function = stage->entry->function;
    stage->output_vertices = required_count(ctx, stage, ATTRIBUTE_MAX_VERTEX_COUNT, INT32_MAX);
    if (attribute_find(function->attributes, ATTRIBUTE_INSTANCE))
        required_count(ctx, stage, ATTRIBUTE_INSTANCE, INT32_MAX);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        check_geometry_input(ctx, stage, parameter);
        if (!type_is_object_of(parameter->type, CLASS_STREAM))
            continue;
        set_topology(ctx, &stage->output_topology,
                     (Topology)(TOPOLOGY_POINTS + parameter->type->object - OBJECT_POINT_STREAM),
                     parameter);
        if (++stage->stream_count > MAX_STREAMS)
            diag_error(ctx, parameter->span, DIAG_BAD_ENTRY_POINT,
                       "a geometry shader has at most %u streams", MAX_STREAMS);
    }
    if (!stage->input_topology)
        diag_error(ctx, function->span, DIAG_BAD_ENTRY_POINT,
                   "%N needs a parameter marked 'point', 'line', 'triangle', 'lineadj' or "
                   "'triangleadj'",
                   function->name);
    if (!stage->output_topology)
        stage->output_topology = TOPOLOGY_POINTS;
}

/* Meshes */

/* The one parameter with this modifier, or NULL. */
static const Variable *mesh_parameter(Context *ctx, const Function *function, Modifiers modifier,
                                      const char *spelling)
{
    const Variable *found = NULL;
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        if (!(parameter->modifiers & modifier))
            continue;
        if (found)
            diag_error(ctx, parameter->span, DIAG_BAD_ENTRY_POINT,
                       "only one parameter can be marked '%s'", spelling);
        else
            found = parameter;
    }
    if (!found && (modifier & (MODIFIER(VERTICES) | MODIFIER(INDICES))))
        diag_error(ctx, function->span, DIAG_BAD_ENTRY_POINT, "%N needs a parameter marked '%s'",
                   function->name, spelling);
    return found;
}

/* The length of an array of `element`, or of any struct for NULL. */
static uint32_t mesh_array_length(Context *ctx, const Variable *parameter, const Type *element)
{
    if (!parameter)
        return 0;
    const Type *type = parameter->type;
    if (type->kind == TYPE_ARRAY && type->length && !type->length_expr &&
        type->length <= LIMIT_STAGE_VALUES &&
        (element ? type->element == element : type->element->kind == TYPE_STRUCT))
        return type->length;
    diag_error(ctx, parameter->span, DIAG_BAD_ENTRY_POINT,
               "this output must be an array of %s with 1 to %u elements, not %T",
               element ? text_printf(ctx, "%T", element) : "structs", LIMIT_STAGE_VALUES, type);
    return 0;
}

static Topology mesh_topology(Context *ctx, const StageInterface *stage)
{
    static const char names[][9] = {"point", "line", "triangle"};
    const Attribute *attribute = required_attribute(ctx, stage, ATTRIBUTE_OUTPUT_TOPOLOGY);
    if (!attribute)
        return TOPOLOGY_NONE;
    for (uint32_t i = 0; i < COUNT_OF(names); i++) {
        if (text_equal_ignoring_case(attribute->arguments[0].string, names[i]))
            return (Topology)(TOPOLOGY_POINTS + i);
    }
    diag_error(ctx, attribute->span, DIAG_BAD_ATTRIBUTE,
               "a mesh shader's topology must be 'point', 'line' or 'triangle', not '%s'",
               attribute->arguments[0].string);
    return TOPOLOGY_NONE;
}

static void check_mesh_entry(Context *ctx, StageInterface *stage)
{
    const Function *function = stage->entry->function;
    uint32_t error_count = ctx->diagnostics.error_count;
    stage->output_topology = mesh_topology(ctx, stage);
    if (!stage->output_topology)
        return;
    uint32_t corners = stage->output_topology - TOPOLOGY_POINTS + 1;
    const Type *corner_type =
        corners > 1 ? type_vector(SCALAR_UINT, corners) : type_scalar(SCALAR_UINT);
    const Variable *payload = mesh_parameter(ctx, function, MODIFIER(PAYLOAD), "payload");
    if (payload && (payload->type->kind != TYPE_STRUCT || payload->type->has_object))
        diag_error(ctx, payload->span, DIAG_BAD_ENTRY_POINT,
                   "a payload must be a struct of numbers, not %T", payload->type);
    const Variable *primitives = mesh_parameter(ctx, function, MODIFIER(PRIMITIVES), "primitives");
    uint32_t primitive_count = mesh_array_length(ctx, primitives, NULL);
    stage->output_vertices =
        mesh_array_length(ctx, mesh_parameter(ctx, function, MODIFIER(VERTICES), "vertices"), NULL);
    stage->output_primitives = mesh_array_length(
        ctx, mesh_parameter(ctx, function, MODIFIER(INDICES), "indices"), corner_type);
    if (primitives && primitive_count != stage->output_primitives &&
        ctx->diagnostics.error_count == error_count)
        diag_error(ctx, function->span, DIAG_BAD_ENTRY_POINT,
                   "%N has %u elements of 'primitives' but %u of 'indices'", function->name,
                   primitive_count, stage->output_primitives);
}

/* Every stage */

static void check_parameter_kinds(Context *ctx, const Function *function, Stage stage,
                                  bool is_patch_function)
{
    const Modifiers mesh_only =
        MODIFIER(VERTICES) | MODIFIER(INDICES) | MODIFIER(PRIMITIVES) | MODIFIER(PAYLOAD);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        const Type *type = parameter->type;
        bool fits = true;
        if (type_is_object_of(type, CLASS_STREAM))
            fits = stage == STAGE_GEOMETRY;
        else if (type_is_object_of(type, CLASS_PATCH) && type->object == OBJECT_INPUT_PATCH)
            fits = stage == STAGE_HULL;
        else if (type_is_object_of(type, CLASS_PATCH))
            fits = stage == STAGE_DOMAIN || is_patch_function;
        if (!fits)
            diag_error(ctx, parameter->span, DIAG_BAD_ENTRY_POINT,
                       "a shader of this stage cannot take %T", type);
        else if (type_is_object_of(type, CLASS_PATCH) &&
                 (!type->length || type->length > LIMIT_STAGE_VALUES))
            diag_error(ctx, parameter->span, DIAG_BAD_ENTRY_POINT,
                       "a patch must have from 1 to %u control points, not %u", LIMIT_STAGE_VALUES,
                       type->length);
        else if ((parameter->modifiers & mesh_only) && stage != STAGE_MESH)
            diag_error(ctx, parameter->span, DIAG_BAD_ENTRY_POINT,
                       "only a mesh shader has 'vertices', 'indices', 'primitives' or 'payload'");
    }
}

static void warn_of_ignored_attributes(Context *ctx, const Attribute *attribute)
{
    for (; attribute; attribute = attribute->next) {
        if (attribute->kind == ATTRIBUTE_WAVE_SIZE)
            diag_warning(ctx, attribute->span, DIAG_IGNORED_ATTRIBUTE,
                         "'WaveSize' has no effect, as Vulkan sets the size in the pipeline");
        else if (attribute->kind == ATTRIBUTE_CLIP_PLANES)
            diag_warning(ctx, attribute->span, DIAG_IGNORED_ATTRIBUTE,
                         "'clipplanes' has no effect; write 'SV_ClipDistance' instead");
    }
}

void stage_check_entry(Context *ctx, StageInterface *stage)
{
    const EntryPoint *entry = stage->entry;
    const Attribute *attributes = entry->function->attributes;
    check_parameter_kinds(ctx, entry->function, entry->stage, false);
    if (entry->patch_function)
        check_parameter_kinds(ctx, entry->patch_function, entry->stage, true);
    warn_of_ignored_attributes(ctx, attributes);
    switch (entry->stage) {
    case STAGE_HULL: check_hull_entry(ctx, stage); break;
    case STAGE_GEOMETRY: check_geometry_entry(ctx, stage); break;
    case STAGE_PIXEL:
        check_one_of(ctx, attributes, ATTRIBUTE_STENCIL_SAME_FRONT, ATTRIBUTE_STENCIL_LESS_FRONT);
        check_one_of(ctx, attributes, ATTRIBUTE_STENCIL_SAME_BACK, ATTRIBUTE_STENCIL_LESS_BACK);
        break;
    case STAGE_COMPUTE:
    case STAGE_AMPLIFICATION: check_group_size(ctx, stage); break;
    case STAGE_MESH:
        check_group_size(ctx, stage);
        check_mesh_entry(ctx, stage);
        break;
    default: break;
    }
}
