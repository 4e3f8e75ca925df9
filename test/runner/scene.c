/* Turns `instance:`, `triangles:` and `boxes:` into the contents of acceleration structures. */
#include "test/runner/scene.h"

#include <string.h>

#include "test/runner/cells.h"

static float parse_float(const char *word)
{
    uint32_t bits = (uint32_t)parse_scalar(word, (ScalarType){FLOATING, sizeof(float)});
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static Instance *parse_instance(const char *text)
{
    Instance instance = {.transform = {{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}}, .mask = 0xFF};
    LIST(float) matrix = {0};
    Strings words = split_values(text);
    for (size_t i = 0; i < words.count; i++) {
        const char *word = words.items[i], *value;
        if ((value = after_prefix(word, "id=")))
            instance.id = parse_count(value);
        else if ((value = after_prefix(word, "mask=")))
            instance.mask = parse_count(value);
        else if ((value = after_prefix(word, "offset=")))
            instance.record_offset = parse_count(value);
        else
            APPEND(matrix, parse_float(word));
    }
    if (matrix.count * sizeof(float) == sizeof instance.transform)
        memcpy(&instance.transform, matrix.items, sizeof instance.transform);
    else if (matrix.count)
        fail("a transform has three rows of four numbers, but %zu are given", matrix.count);
    return duplicate(&instance, sizeof instance);
}

/* Puts the instance in the acceleration structure with that name, or in all if it is empty. */
static void place_instance(const Instance *instance, const char *name, Variables variables)
{
    const Variable *named = named_variable(variables, name);
    bool is_placed = false;
    for (size_t i = 0; i < variables.count; i++) {
        Variable *variable = variables.items[i];
        if (variable->resource.kind == RESOURCE_ACCELERATION_STRUCTURE &&
            (!*name || variable == named)) {
            APPEND(variable->resource.instances, instance);
            is_placed = true;
        }
    }
    if (!is_placed)
        fail("the module has no acceleration structure%s%s", *name ? " " : "", name);
}

static void add_geometry(Instance *instance, VkGeometryTypeKHR type, const char *text)
{
    Geometry geometry = {.type = type};
    Strings words = split_values(text);
    for (size_t i = 0; i < words.count; i++) {
        if (equal(words.items[i], "opaque"))
            geometry.is_opaque = true;
        else
            APPEND(geometry.coordinates, parse_float(words.items[i]));
    }
    uint32_t each = 3 * points_per_primitive(type);
    if (!geometry.coordinates.count || geometry.coordinates.count % each)
        fail("a primitive has %u numbers, but %zu are given", each, geometry.coordinates.count);
    if (instance->geometries.count && instance->geometries.items[0].type != type)
        fail("one instance cannot hold both triangles and boxes");
    APPEND(instance->geometries, geometry);
}

void read_scene(Directives directives, Variables variables, const char *activity)
{
    Instance *instance = NULL;
    for (size_t i = 0; i < directives.count; i++) {
        const Directive *directive = &directives.items[i];
        DirectiveKind kind = directive->kind;
        if (kind != DIRECTIVE_INSTANCE && kind != DIRECTIVE_TRIANGLES && kind != DIRECTIVE_BOXES)
            continue;
        set_activity(format("%sline %u: ", activity, directive->line));
        if (kind == DIRECTIVE_INSTANCE || !instance) {
            instance = parse_instance(kind == DIRECTIVE_INSTANCE ? directive->text : "");
            place_instance(instance, directive->subject, variables);
        }
        if (kind == DIRECTIVE_TRIANGLES)
            add_geometry(instance, VK_GEOMETRY_TYPE_TRIANGLES_KHR, directive->text);
        else if (kind == DIRECTIVE_BOXES)
            add_geometry(instance, VK_GEOMETRY_TYPE_AABBS_KHR, directive->text);
    }
    set_activity(activity);
}
