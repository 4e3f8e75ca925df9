/* Takes one shader test through its compiles and checks. */
#include "test/runner/shader.h"

#include <string.h>

#include "test/runner/diagnostics.h"
#include "test/runner/patterns.h"
#include "test/runner/plan.h"
#include "test/runner/validate.h"
#include "test/runner/values.h"

static const char covering_triangle[] =
    "float4 main(uint id : SV_VertexID, out float2 uv : TEXCOORD) : SV_Position\n"
    "{\n"
    "    uv = float2(id & 2, (id & 1) * 2);\n"
    "    return float4(uv * 2 - 1, 0, 1);\n"
    "}\n";

typedef struct Source {
    const char *path, *text;
    size_t size;
} Source;

typedef struct Run {
    Source source;
    Directives directives;
    Strings args;
    const char *activity;
} Run;

typedef struct Output {
    Module module;
    const char *preprocessed;
} Output;

/* Diagnostics are held against `listed`, unless that is NULL. */
static Output compile(Source source, Strings args, const Directives *listed)
{
    /* A failed check leaves without freeing its result, so the next compile does that. */
    static hlslc_result *result;
    hlslc_result_free(result);

    hlslc_request request = HLSLC_REQUEST_INIT;
    request.source = source.text;
    request.source_size = source.size;
    request.path = source.path;
    request.args = args.items;
    request.arg_count = args.count;
    result = hlslc_compile(&request);
    if (listed)
        check_diagnostics(*listed, &request, result);
    else if (hlslc_result_status(result) != HLSLC_OK)
        fail("%s", hlslc_result_messages(result));

    Output output = {0};
    size_t size;
    const uint32_t *words = hlslc_result_spirv(result, &size);
    if (words)
        output.module = (Module){duplicate(words, size * sizeof *words), size};
    const char *preprocessed = hlslc_result_preprocessed(result, &size);
    if (preprocessed)
        output.preprocessed = copy_text(preprocessed, size);
    return output;
}

static bool has_flag(Strings args, const char *prefix)
{
    for (size_t i = 0; i < args.count; i++) {
        if (after_prefix(args.items[i], prefix))
            return true;
    }
    return false;
}

/* The same flags and shader model, but for another stage and entry point. Only the tested
 * shader turns positions over. */
static Strings args_for_shader(Strings given, NamedShader shader)
{
    Strings args = {0};
    for (size_t i = 0; i < given.count; i++) {
        const char *arg = given.items[i];
        if (after_prefix(arg, "-E")) {
            i += equal(arg, "-E");
        } else if (after_prefix(arg, "-T")) {
            const char *profile = equal(arg, "-T") ? given.items[++i] : arg;
            APPEND(args, format("-T%s%s", shader.stage->profile, profile + strcspn(profile, "_")));
        } else if (!equal(arg, "-fvk-invert-y")) {
            APPEND(args, arg);
        }
    }
    APPEND(args, "-E");
    APPEND(args, shader.entry);
    return args;
}

/* Returns false if the validator is too old for the module. */
static bool add_stage_module(const Run *run, const char *stage, Source source, Strings args,
                             Modules *modules)
{
    set_activity(format("%sthe %s shader: ", run->activity, stage));
    Module module = compile(source, args, NULL).module;
    bool is_valid = validate_module(module, args);
    set_activity(run->activity);
    APPEND(*modules, module);
    return is_valid;
}

/* Compiles the rest of a draw's shaders. Returns false if the validator is too old for one. */
static bool compile_other_stages(const Run *run, const Stage *tested, Modules *modules)
{
    VkShaderStageFlags stages = tested->bit;
    NamedShaders named = drawn_shaders(run->directives);
    for (size_t i = 0; i < named.count; i++) {
        const Stage *stage = named.items[i].stage;
        if (stages & stage->bit)
            fail("the draw has two %s shaders", stage->name);
        stages |= stage->bit;
        if (!add_stage_module(run, stage->name, run->source,
                              args_for_shader(run->args, named.items[i]), modules))
            return false;
    }
    if (stages & (VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_MESH_BIT_EXT))
        return true;
    if (stages & VK_SHADER_STAGE_TASK_BIT_EXT)
        fail("an amplification shader needs a mesh shader");
    Source built_in = {"covering_triangle.hlsl", covering_triangle, strlen(covering_triangle)};
    return add_stage_module(run, "vertex", built_in, split("-T vs_6_0", " "), modules);
}

static void validate_and_execute(const Run *run, Module module)
{
    bool expects_values = find_directive(run->directives, DIRECTIVE_EXPECT);
    if (!module.words && expects_values)
        fail("there is no module to run");
    if (!module.words || !validate_module(module, run->args) || !expects_values)
        return;
    Modules other_stages = {0};
    const Stage *stage = stage_of(find_entry_point(module));
    if (stage->pipeline == VK_PIPELINE_BIND_POINT_GRAPHICS &&
        !compile_other_stages(run, stage, &other_stages))
        return;
    check_values(run->directives, module, other_stages, run->activity);
}

static const char *assembly_of(const Run *run, const char *command)
{
    const char *line = format("exec %s %s", shell_quote(command), shell_quote(run->source.path));
    for (size_t i = 0; i < run->args.count; i++)
        line = format("%s %s", line, shell_quote(run->args.items[i]));
    char *assembly;
    int status = run_shell(format("%s 2>/dev/null", line), &assembly);
    if (status != 0 || !*assembly)
        fail("the command printed no assembly, and exited with %d", status);
    return assembly;
}

static void test_run(Source source, Directives directives, const char *flags, const char *command)
{
    Run run = {source, directives, split(flags, " \t"), *flags ? format("with %s: ", flags) : ""};
    if (!has_flag(run.args, "-T")) {
        APPEND(run.args, "-T");
        APPEND(run.args, "cs_6_6");
    }
    set_activity(run.activity);
    Output output = compile(source, run.args, &directives);
    validate_and_execute(&run, output.module);
    if (has_patterns(directives)) {
        check_patterns(directives,
                       output.preprocessed ? output.preprocessed : assembly_of(&run, command));
    }
    if (!find_directive(directives, DIRECTIVE_EXPECT) || has_flag(run.args, "-O"))
        return;
    APPEND(run.args, "-O0");
    run.activity = format("with %s%s-O0: ", flags, *flags ? " " : "");
    set_activity(run.activity);
    validate_and_execute(&run, compile(source, run.args, NULL).module);
}

void test_shader(const char *path, const char *command)
{
    Source source = {.path = path};
    source.text = read_file(path, &source.size);
    Directives all = parse_directives(source.text, source.size);
    if (!find_directive(all, DIRECTIVE_ARGS))
        test_run(source, all, "", command);
    for (size_t i = 0; i < all.count; i++) {
        const Directive *args = &all.items[i];
        if (args->kind == DIRECTIVE_ARGS)
            test_run(source, directives_for_run(all, args->label), args->text, command);
    }
}
