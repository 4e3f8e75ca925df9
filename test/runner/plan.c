/* Turns `dispatch:`, `draw:` and `record:` into a job. */
#include "test/runner/plan.h"

#include <string.h>

#include "test/runner/cells.h"

static Strings words_of(Directives directives, DirectiveKind kind)
{
    Strings words = {0};
    for (size_t i = 0; i < directives.count; i++) {
        Strings line =
            split(directives.items[i].kind == kind ? directives.items[i].text : "", " ,");
        for (size_t j = 0; j < line.count; j++)
            APPEND(words, line.items[j]);
    }
    return words;
}

/* Reads a setting such as `hull=ENTRY`. The stage is NULL if the word is another setting. */
static NamedShader parse_named_shader(const char *word)
{
    const char *equals = strchr(word, '=');
    if (!equals)
        return (NamedShader){0};
    return (NamedShader){find_graphics_stage(copy_text(word, (size_t)(equals - word))), equals + 1};
}

NamedShaders drawn_shaders(Directives directives)
{
    NamedShaders shaders = {0};
    Strings words = words_of(directives, DIRECTIVE_DRAW);
    for (size_t i = 0; i < words.count; i++) {
        NamedShader shader = parse_named_shader(words.items[i]);
        if (shader.stage)
            APPEND(shaders, shader);
    }
    return shaders;
}

static VkPrimitiveTopology parse_topology(const char *text)
{
    static const VkPrimitiveTopology lists[] = {
        VK_PRIMITIVE_TOPOLOGY_POINT_LIST,
        VK_PRIMITIVE_TOPOLOGY_LINE_LIST,
        VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST,
        VK_PRIMITIVE_TOPOLOGY_LINE_LIST_WITH_ADJACENCY,
        VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST_WITH_ADJACENCY,
    };
    return lists[parse_choice(text, "point line triangle lineadj triangleadj")];
}

static void apply_draw_setting(Draw *draw, const char *word)
{
    const char *value;
    if ((value = after_prefix(word, "size="))) {
        VkExtent3D size = parse_extent(value);
        draw->size = (VkExtent2D){size.width, size.height};
    } else if ((value = after_prefix(word, "layers="))) {
        draw->layers = parse_count(value);
    } else if ((value = after_prefix(word, "viewports="))) {
        draw->viewports = parse_count(value);
    } else if ((value = after_prefix(word, "vertices="))) {
        draw->vertices = parse_count(value);
    } else if ((value = after_prefix(word, "instances="))) {
        draw->instances = parse_count(value);
    } else if ((value = after_prefix(word, "topology="))) {
        draw->topology = parse_topology(value);
    } else if ((value = after_prefix(word, "patch="))) {
        draw->patch_size = parse_count(value);
    } else if (!parse_named_shader(word).stage) {
        fail("unknown setting '%s' in 'draw:'", word);
    }
}

static Draw plan_draw(Directives directives)
{
    Draw draw = {.size = {1, 1},
                 .layers = 1,
                 .viewports = 1,
                 .vertices = 3,
                 .instances = 1,
                 .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST,
                 .patch_size = 3};
    Strings words = words_of(directives, DIRECTIVE_DRAW);
    for (size_t i = 0; i < words.count; i++)
        apply_draw_setting(&draw, words.items[i]);
    return draw;
}

static Instruction named_entry_point(Module module, const char *name, unsigned line)
{
    for (Instruction at = NULL; (at = next_entry_point(module, at));) {
        if (equal(entry_point_name(at), name))
            return at;
    }
    fail("line %u: the module has no entry point '%s'", line, name);
}

static ShaderRecord parse_record(const Directive *directive, Module module, Variables variables)
{
    ShaderRecord record = {0};
    Strings names = split(directive->text, " ,");
    if (!names.count)
        fail("line %u: 'record:' names no entry point", directive->line);
    for (size_t i = 0; i < names.count; i++)
        APPEND(record.entry_points, named_entry_point(module, names.items[i], directive->line));
    if (*directive->subject) {
        const Variable *data = find_variable(variables, directive->subject, 0);
        if (!data)
            fail("line %u: there is no 'data %s:'", directive->line, directive->subject);
        record.data = &data->resource;
    }
    return record;
}

static bool has_record(const Job *job, Instruction entry_point)
{
    for (size_t i = 0; i < job->records.count; i++) {
        const ShaderRecord *record = &job->records.items[i];
        for (size_t j = 0; j < record->entry_points.count; j++) {
            if (record->entry_points.items[j] == entry_point)
                return true;
        }
    }
    return false;
}

static void plan_records(Directives directives, Variables variables, Job *job)
{
    for (size_t i = 0; i < directives.count; i++) {
        if (directives.items[i].kind == DIRECTIVE_RECORD)
            APPEND(job->records, parse_record(&directives.items[i], job->shader, variables));
    }
    for (Instruction at = NULL; (at = next_entry_point(job->shader, at));) {
        if (stage_of(at)->pipeline != VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR || has_record(job, at))
            continue;
        ShaderRecord record = {0};
        APPEND(record.entry_points, at);
        APPEND(job->records, record);
    }
}

Job plan_job(Directives directives, Module shader, Modules other_stages, Variables variables)
{
    Job job = {.shader = shader, .other_stages = other_stages, .draw = plan_draw(directives)};
    Strings groups = words_of(directives, DIRECTIVE_DISPATCH);
    for (size_t i = 0; i < COUNT_OF(job.groups); i++)
        job.groups[i] = i < groups.count ? parse_count(groups.items[i]) : 1;
    plan_records(directives, variables, &job);
    return job;
}
