/* Sharing never shows. Generated sequences of jobs, whose macros, flags and files keep changing,
 * give the same results through one cache as each does alone.
 * Usage: sharing [FIRST_SEED COUNT] */
#include <pthread.h>

#include "test/api/heap.h"
#include "test/api/same_result.h"

enum { FILE_COUNT = 8, HEADER_COUNT = 5, FILE_SIZE = 4096, JOB_COUNT = 40, THREAD_COUNT = 4 };

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* In these lines `@` becomes a number that no other line has, `$` one from 0 to 2, and `^` that of
 * a later header. Several change what an earlier header has declared. */
static const char *const lines[] = {
    "#include \"^\"",
    "#include \"^\"",
    "#include \"^\"",
    "#if M$\n#include \"^\"\n#endif",
    "#ifndef M$\n#define M$ $\n#endif",
    "#undef M$",
    "#define M$ (@ + $)",
    "#ifdef M$\nstatic const int c@ = M$; static int2 w@ = int3(M$, 1, 2);\n#endif",
    "#if defined(M$) && M$ > 1\nint f$(float@ x);\n#endif",
    "#define NARROW(x) int2(1, 1) + int3(x, x, x)\nint2 n@() { return NARROW($); }",
    "#ifdef WIDE\nint2 wide@() { return WIDE; }\n#endif",
    "EMPTY",
    "#undef USE\n#define USE j@\n#define J@(a, b) a##b\nstatic int j@ = J@(1, @) + 2\\\n$;",
    "int later(int x);",
    "#ifndef LATER\n#define LATER\nint later(int x) { return x * @; }\n#endif",
    "struct Open; int take@(Open o);",
    "#ifndef O\n#define O\nstruct Open { static const int k; };\nconst int Open::k = @;\n#endif",
    "int pick(Box<Tag<@> > b) { return @; } static int s@ = pick((Box<Tag<@> >)0);",
    "#ifndef PICK$\n#define PICK$\nint pick(int$x x) { return @; }\n#endif",
    "template <> struct Box<Tag<-@> > { float v; };",
    "static Box<vector<float, $ + 1> > box@; float use@() { return box@.get().x; }",
    "namespace n$ { int g@() { return @; } }\nusing namespace n$;",
    "namespace n$ {\n#include \"^\"\n}",
    "struct S@ {\n#include \"empty\"\nint a; };",
    "float u@; float2x3 m@; Texture2D t@;\n#undef USE\n#define USE u@ + m@._12 + t@[uint2(0, 0)].x",
    "cbuffer B@ { float3x2 b@; };",
    "Texture2D r@ : register(ps, t@) : register(t1@);\n#undef USE\n#define USE r@[uint2(0, 0)].x",
    "#if __SHADER_TARGET_STAGE == __SHADER_STAGE_PIXEL\n#undef USE\n#define USE @\n#endif",
    "#if __SHADER_TARGET_MINOR > 2\nstatic int2 model@ = int3(1, 2, 3);\n#endif",
    "#undef USE\n#define USE l@\nstatic const int l@ = __LINE__ + __COUNTER__ * 99 + sizeof(half);",
    "#undef USE\n#define USE i@\nstatic const int i@ = __INCLUDE_LEVEL__;",
    "#pragma pack_matrix(row_major)",
    "#pragma pack_matrix(column_major)",
    "#pragma warning(push)\n#pragma warning(disable: conversion)",
    "#pragma warning(pop)",
    "#pragma push_macro(\"M$\")",
    "#pragma pop_macro(\"M$\")",
    "#if __has_include(\"missing\")\n#endif\n#warning note @",
    "#if M$ == 2 && M$ == 1\n#line 7@ \"elsewhere\"\n#endif",
    "template <typename T> T early@(T x) { return x + (int2)1 + pick(x); }",
    "#if M0 == 2 && M1 == 2\nstatic int bad@ = 1 +;\n#endif",
    "#ifdef WIDE\n#if M0 == 1\n#include \"missing\"\n#endif\n#endif",
};

static const char prelude[] = "#pragma once\n#define EMPTY\n#define USE 0\n"
                              "#define int0x float\n#define int1x uint\n#define int2x bool\n"
                              "template <int N> struct Tag { int v; };\n"
                              "template <typename T> struct Box { T v; T get() { return v; } };\n"
                              "int pick(int x) { return 0; }\n";

static const char ending[] = "RWStructuredBuffer<float> Out;\n"
                             "[numthreads(1, 1, 1)] void main() { Out[0] = USE + pick(1u)\n"
                             "#ifdef LATER\n+ later(2)\n#endif\n; }\n";

static const char *const flags[] = {
    "-DM0=1",
    "-DM0=2",
    "-DM1=2",
    "-DM1",
    "-DM2=0",
    "-DUNREAD=long_enough_to_move_the_rest",
    "-DWIDE=int3(1,2,3)",
    "-DWIDE=int3(1,2,3)",
    "-Zpr",
    "-Wno-conversion",
    "-Zi",
    "-fspv-debug=vulkan-with-source",
    "-enable-16bit-types",
};

static const char *const profiles[] = {"cs_6_6", "cs_6_6", "cs_6_2", "ps_6_6", "lib_6_6"};

/* Files are named by their index. The last HEADER_COUNT are headers, and the rest main files. */
typedef struct Project {
    unsigned long long random;
    unsigned next_number;
    char files[FILE_COUNT][FILE_SIZE];
} Project;

static unsigned below(Project *project, size_t bound)
{
    project->random = project->random * 6364136223846793005U + 1442695040888963407U;
    return (unsigned)((project->random >> 33) % bound);
}

static void append(char *text, const char *format, unsigned number)
{
    size_t length = strlen(text);
    CHECK(snprintf(text + length, FILE_SIZE - length, format, number) < (int)(FILE_SIZE - length));
}

static void append_line(Project *project, unsigned file)
{
    char *text = project->files[file];
    unsigned first_header = file < FILE_COUNT - HEADER_COUNT ? FILE_COUNT - HEADER_COUNT : file + 1;
    unsigned number = ++project->next_number, digit = below(project, 3);
    /* The first four lines, which include, come up more often than the others. */
    const char *line = lines[below(project, below(project, 4) ? COUNT_OF(lines) : 4)];
    for (; *line; line++) {
        if (*line == '^')
            append(text, "%u", first_header + below(project, FILE_COUNT + 1 - first_header));
        else if (*line == '@' || *line == '$')
            append(text, "%u", *line == '@' ? number : digit);
        else
            append(text, "%c", (unsigned char)*line);
    }
    append(text, "%c", '\n');
}

static void write_file(Project *project, unsigned file)
{
    char *text = project->files[file];
    bool is_main = file < FILE_COUNT - HEADER_COUNT;
    bool is_guarded = !is_main && below(project, 2);
    text[0] = '\0';
    append(text, is_guarded ? "#ifndef G%u\n" : is_main ? "" : "#pragma once\n", file);
    append(text, is_guarded ? "#define G%u\n" : "", file);
    append(text, "#include \"prelude\"\n", 0);
    append(text, is_main ? "#include \"%u\"\n" : "", FILE_COUNT - HEADER_COUNT + below(project, 2));
    for (unsigned count = 1 + below(project, is_main ? 3 : 8); count; count--)
        append_line(project, file);
    append(text, is_guarded ? "#endif\n" : is_main ? ending : "", 0);
}

static hlslc_read_status read_file(void *user, const char *path, const char **bytes, size_t *size)
{
    const Project *project = user;
    unsigned file = (unsigned)(path[0] - '0');
    *bytes = file < FILE_COUNT ? project->files[file] : same(path, "prelude") ? prelude : "";
    *size = strlen(*bytes);
    return same(path, "missing") ? HLSLC_READ_NOT_FOUND : HLSLC_READ_OK;
}

/* Returns whether the job compiles. */
static bool run_job(Project *project, hlslc_cache *cache)
{
    const char *args[8] = {
        "-T", profiles[below(project, COUNT_OF(profiles))], "-Fre", "out.json", "-Fo", "out.spv"};
    char path[] = {(char)('0' + below(project, FILE_COUNT - HEADER_COUNT)), '\0'};
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.path = path;
    request.args = args;
    request.arg_count = 6;
    request.read_file = read_file;
    request.read_user = project;
    for (unsigned count = below(project, 3); count; count--)
        args[request.arg_count++] = flags[below(project, COUNT_OF(flags))];
    hlslc_request shared_request = request;
    shared_request.cache = cache;

    if (!below(project, 4)) {
        hlslc_analysis *alone = hlslc_analyze(&request), *shared = hlslc_analyze(&shared_request);
        CHECK(same_answers(alone, shared, below(project, FILE_SIZE)));
        hlslc_analysis_free(alone);
        hlslc_analysis_free(shared);
        return false;
    }
    hlslc_result *alone = hlslc_compile(&request), *shared = hlslc_compile(&shared_request);
    /* The result must stand though the next compile takes over the memory that made it. */
    shared_request.path = "0";
    hlslc_result_free(hlslc_compile(&shared_request));
    if (!same_result(alone, shared))
        (void)fprintf(stderr, "alone:\n%s\nshared:\n%s\n", hlslc_result_messages(alone),
                      hlslc_result_messages(shared));
    CHECK(same_result(alone, shared));
    bool has_compiled = hlslc_result_status(alone) == HLSLC_OK;
    hlslc_result_free(alone);
    hlslc_result_free(shared);
    return has_compiled;
}

typedef struct Sequence {
    unsigned seed, order;
    hlslc_cache *cache;
    unsigned compiled_count;
} Sequence;

static void *run_sequence(void *argument)
{
    Sequence *sequence = argument;
    Project project = {.random = sequence->seed};
    for (unsigned file = 0; file < FILE_COUNT; file++)
        write_file(&project, file);
    project.random += sequence->order;
    for (unsigned job = 0; job < JOB_COUNT; job++) {
        if (!below(&project, 12))
            write_file(&project, below(&project, FILE_COUNT));
        sequence->compiled_count += run_job(&project, sequence->cache);
    }
    return NULL;
}

static void test_sequences(unsigned first_seed, unsigned count)
{
    unsigned compiled_count = 0;
    for (unsigned seed = first_seed; seed < first_seed + count; seed++) {
        Sequence sequence = {seed, 0, hlslc_cache_new(NULL), 0};
        run_sequence(&sequence);
        hlslc_cache_free(sequence.cache);
        compiled_count += sequence.compiled_count;
    }
    CHECK(compiled_count > count * JOB_COUNT / 4);
}

static void test_threads(void)
{
    hlslc_cache *cache = hlslc_cache_new(NULL);
    Sequence sequences[THREAD_COUNT];
    pthread_t threads[THREAD_COUNT];
    for (unsigned i = 0; i < THREAD_COUNT; i++) {
        sequences[i] = (Sequence){1, i, cache, 0};
        CHECK(pthread_create(&threads[i], NULL, run_sequence, &sequences[i]) == 0);
    }
    hlslc_cache_set_limit(cache, 3 << 20);
    hlslc_cache_forget(cache, NULL);
    for (unsigned i = 0; i < THREAD_COUNT; i++)
        CHECK(pthread_join(threads[i], NULL) == 0);
    hlslc_cache_free(cache);
}

/* A cache that is short of memory does less, and the results stay the same. */
static void test_memory(void)
{
    enum { CACHE_OVERHEAD = 32 << 10 };
    for (size_t round = 0; round < 12; round++) {
        size_t limit = round < 4 ? round * (300 << 10) : 64 << 20;
        Heap heap = {.failing_call = round < 4 ? 0 : round - 1};
        hlslc_allocator allocator = heap_allocator(&heap);
        Sequence sequence = {2, 0, hlslc_cache_new(&allocator), 0};
        hlslc_cache_set_limit(sequence.cache, limit);
        run_sequence(&sequence);
        CHECK(heap.live_bytes <= limit + CACHE_OVERHEAD);
        hlslc_cache_free(sequence.cache);
        CHECK(heap.live_bytes == 0);
    }
}

/* A header that is shared is not checked again, so a second compile takes no memory for it. */
static void test_work_is_shared(void)
{
    enum { FUNCTION_COUNT = 5000 };
    FILE *file = fopen("large.hlsli", "w");
    for (int i = 0; file && i < FUNCTION_COUNT; i++)
        CHECK(fprintf(file, "int f%d(int x) { return x * SCALE + %d; }\n", i, i) > 0);
    CHECK(file && fclose(file) == 0);
    Heap heap = {0};
    hlslc_allocator allocator = heap_allocator(&heap);
    hlslc_request request = request_for("#include \"large.hlsli\"\n" SHADER, "-T ps_6_0 -DSCALE=2");
    hlslc_cache *cache = request.cache = hlslc_cache_new(&allocator);
    CHECK(gives(&request, HLSLC_OK, ""));
    size_t first_size = heap.live_bytes;
    request = request_for("#define UNREAD\n#include \"large.hlsli\"\n\n" SHADER,
                          "-T ps_6_6 -DOTHER -DSCALE=2");
    request.cache = cache;
    CHECK(gives(&request, HLSLC_OK, "") && heap.live_bytes < first_size + first_size / 8);
    request.command_line = "-T ps_6_0 -DSCALE=3";
    CHECK(gives(&request, HLSLC_OK, "") && heap.live_bytes > first_size + first_size / 2);

    /* The disk is read again only once the host says so, under any spelling of the path. */
    save("large.hlsli", "#error changed\n");
    CHECK(gives(&request, HLSLC_OK, ""));
    hlslc_cache_forget(cache, "some/folder/../../large.hlsli");
    CHECK(gives(&request, HLSLC_FAILED, "changed"));

    request.allocator = &allocator;
    hlslc_analysis *analysis = hlslc_analyze(&request);
    hlslc_cache_free(cache);
    CHECK(same(hlslc_ask(analysis, HLSLC_ASK_OUTLINE, "main.hlsl", 0)[1]->name, "main"));
    hlslc_analysis_free(analysis);
    CHECK(heap.live_bytes == 0);
}

int main(int argc, char **argv)
{
    if (argc == 3) {
        test_sequences((unsigned)strtoul(argv[1], NULL, 10), (unsigned)strtoul(argv[2], NULL, 10));
        return EXIT_SUCCESS;
    }
    test_sequences(0, 40);
    test_threads();
    test_memory();
    test_work_is_shared();
    return EXIT_SUCCESS;
}
