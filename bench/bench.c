/* Times hlslc and glslang in one process, on every .vert, .frag and .comp file under a folder. */
#define _POSIX_C_SOURCE 200809L
#include <math.h>
#include <shaderc/shaderc.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "bench/chart.h"
#include "hlslc.h"

enum { REPETITIONS = 5 };

typedef struct Stage {
    const char *suffix, *profile;
    shaderc_shader_kind kind;
} Stage;

static const Stage stages[] = {
    {".vert", "vs_6_6", shaderc_vertex_shader},
    {".frag", "ps_6_6", shaderc_fragment_shader},
    {".comp", "cs_6_6", shaderc_compute_shader},
};

typedef struct Shader {
    const char *path, *text;
    size_t size;
    const Stage *stage;
} Shader;

typedef struct Contender {
    bool (*compile)(const Shader *shader);
    Series accepted;
} Contender;

static shaderc_compiler_t glslang;
static shaderc_compile_options_t glslang_options;

static bool compile_with_hlslc(const Shader *shader)
{
    const char *args[] = {"-T", shader->stage->profile, "-E", "main"};
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.source = shader->text;
    request.source_size = shader->size;
    request.path = shader->path;
    request.args = args;
    request.arg_count = COUNT_OF(args);
    hlslc_result *result = hlslc_compile(&request);
    bool is_accepted = hlslc_result_spirv(result, NULL);
    hlslc_result_free(result);
    return is_accepted;
}

static bool compile_with_glslang(const Shader *shader)
{
    shaderc_compilation_result_t result =
        shaderc_compile_into_spv(glslang, shader->text, shader->size, shader->stage->kind,
                                 shader->path, "main", glslang_options);
    bool is_accepted =
        shaderc_result_get_compilation_status(result) == shaderc_compilation_status_success;
    shaderc_result_release(result);
    return is_accepted;
}

static double microseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3;
}

/* Returns the best time, or NaN if the shader is refused. */
static double measure(Contender *contender, const Shader *shader)
{
    double best = INFINITY;
    for (int i = 0; i < REPETITIONS; i++) {
        double start = microseconds();
        if (!contender->compile(shader))
            return NAN;
        best = fmin(best, microseconds() - start);
    }
    APPEND(contender->accepted.points, (Point){(double)shader->size, best});
    return best;
}

static int compare_times(const void *a, const void *b)
{
    double first = ((const Point *)a)->microseconds, second = ((const Point *)b)->microseconds;
    return (first > second) - (first < second);
}

static void print_row(Contender *contender, size_t shader_count)
{
    size_t count = contender->accepted.points.count;
    Point *points = contender->accepted.points.items;
    double median = NAN;
    if (count) {
        qsort(points, count, sizeof *points, compare_times);
        median = (points[(count - 1) / 2].microseconds + points[count / 2].microseconds) / 2;
    }
    printf("%-10s accepts %zu of %zu, median %.1f us\n", contender->accepted.name, count,
           shader_count, median);
}

static const Stage *stage_of(const char *path)
{
    for (size_t i = 0; i < COUNT_OF(stages); i++) {
        if (ends_with(path, stages[i].suffix))
            return &stages[i];
    }
    return NULL;
}

int main(int argc, char **argv)
{
    bool is_verbose = argc == 4 && equal(argv[1], "-v");
    if (argc != 3 && !is_verbose)
        fail("usage: bench [-v] FOLDER CHART.svg");
    Strings paths = {0};
    find_files(argv[argc - 2], &paths);

    glslang = shaderc_compiler_initialize();
    glslang_options = shaderc_compile_options_initialize();
    shaderc_compile_options_set_source_language(glslang_options, shaderc_source_language_hlsl);
    shaderc_compile_options_set_auto_bind_uniforms(glslang_options, true);
    shaderc_compile_options_set_optimization_level(glslang_options,
                                                   shaderc_optimization_level_performance);

    Contender ours = {compile_with_hlslc, {.name = "hlslc", .colour = "#1668b8"}};
    Contender theirs = {compile_with_glslang, {.name = "glslang -O", .colour = "#c2571a"}};
    size_t shader_count = 0, common_count = 0;
    double log_sum = 0;
    for (size_t i = 0; i < paths.count; i++) {
        Shader shader = {.path = paths.items[i], .stage = stage_of(paths.items[i])};
        if (!shader.stage)
            continue;
        shader.text = read_file(shader.path, &shader.size);
        double our_time = measure(&ours, &shader), their_time = measure(&theirs, &shader);
        double ratio = their_time / our_time;
        if (is_verbose)
            printf("%9.1f us %9.1f us %7.1f  %s\n", our_time, their_time, ratio, shader.path);
        shader_count++;
        if (!isnan(ratio)) {
            common_count++;
            log_sum += log(ratio);
        }
    }
    shaderc_compile_options_release(glslang_options);
    shaderc_compiler_release(glslang);

    write_chart(argv[argc - 1], (const Series *[]){&theirs.accepted, &ours.accepted}, 2);
    print_row(&ours, shader_count);
    print_row(&theirs, shader_count);
    if (!common_count)
        fail("there is no shader that both compilers accept");
    printf("hlslc has %.1f times glslang's speed: the geometric mean over the %zu that both "
           "accept, best of %d each\n",
           exp(log_sum / (double)common_count), common_count, REPETITIONS);
    return 0;
}
