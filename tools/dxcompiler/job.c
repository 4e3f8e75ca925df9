/* Turns a job into a request for hlslc, and hlslc's result into the outputs that DXC would give. */
#include "tools/dxcompiler/job.h"

#include <string.h>
#include <wchar.h>

#include "hlslc.h"
#include "tools/dxcompiler/dxil.h"
#include "tools/dxcompiler/includes.h"
#include "tools/dxcompiler/object.h"
#include "tools/dxcompiler/platform.h"
#include "tools/dxcompiler/result.h"
#include "tools/dxcompiler/text.h"

/* ---- Flags ---- */

/* The words in UTF-8, and what the library must know of them. hlslc reads the rest. */
typedef struct Flags {
    const char **words, **folders; /* the folders point into the words */
    size_t word_count, folder_count;
    uint32_t code_page; /* of text outputs, and of sources that do not tell theirs */
} Flags;

static bool is_flag(const wchar_t *word, const wchar_t *name)
{
    return word && (word[0] == L'-' || word[0] == L'/') && wcscmp(word + 1, name) == 0;
}

static bool has_flag(const Job *job, const wchar_t *name)
{
    for (uint32_t i = 0; i < job->word_count; i++) {
        if (is_flag(job->words[i], name))
            return true;
    }
    return false;
}

bool job_wants_spirv(const Job *job)
{
    return has_flag(job, L"spirv") || has_flag(job, L"-spirv");
}

static bool only_preprocesses(const Job *job)
{
    return has_flag(job, L"P") || has_flag(job, L"Po") || has_flag(job, L"M");
}

static bool equals_in_any_case(const wchar_t *word, const char *lower_case)
{
    for (; *lower_case; word++, lower_case++) {
        if ((*word >= L'A' && *word <= L'Z' ? *word - L'A' + L'a' : *word) != *lower_case)
            return false;
    }
    return !*word;
}

static bool names_wide_encoding(const wchar_t *name)
{
    return name && (equals_in_any_case(name, "wide") ||
                    equals_in_any_case(name, sizeof(wchar_t) == 2 ? "utf16" : "utf32"));
}

static void list_folders(Flags *flags)
{
    for (size_t i = 0; i < flags->word_count; i++) {
        const char *word = flags->words[i];
        if ((word[0] != '-' && word[0] != '/') || word[1] != 'I')
            continue;
        if (word[2])
            flags->folders[flags->folder_count++] = word + 2 + strspn(word + 2, " \t");
        else if (++i < flags->word_count)
            flags->folders[flags->folder_count++] = flags->words[i];
    }
}

/* Returns false when memory runs out. Either way, the flags must be freed. */
static bool read_flags(const Job *job, Flags *flags)
{
    *flags = (Flags){.code_page = CODE_PAGE_UTF8};
    flags->words = heap_allocate(job->heap, job->word_count * sizeof *flags->words);
    flags->folders = heap_allocate(job->heap, job->word_count * sizeof *flags->folders);
    if (!flags->words || !flags->folders)
        return false;
    for (uint32_t i = 0; i < job->word_count; i++) {
        /* hlslc knows only UTF-8, so the library converts in its stead. */
        if (is_flag(job->words[i], L"encoding") && i + 1 < job->word_count &&
            names_wide_encoding(job->words[i + 1])) {
            flags->code_page = CODE_PAGE_WIDE;
            i++;
        } else if (!(flags->words[flags->word_count++] = text_narrow(job->heap, job->words[i]))) {
            return false;
        }
    }
    list_folders(flags);
    return true;
}

static void free_flags(DxcHeap *heap, Flags *flags)
{
    for (size_t i = 0; i < flags->word_count; i++)
        heap_free(heap, flags->words[i]);
    heap_free(heap, flags->words);
    heap_free(heap, flags->folders);
}

/* ---- Results ---- */

/* Which of DXC's outputs each of hlslc's is. Assembly and C headers are left to the client. */
static const DxcOutputKind output_kinds[] = {
    [HLSLC_OUTPUT_MODULE] = DXC_OUTPUT_OBJECT,
    [HLSLC_OUTPUT_MESSAGES] = DXC_OUTPUT_ERRORS,
    [HLSLC_OUTPUT_PREPROCESSED] = DXC_OUTPUT_HLSL,
    [HLSLC_OUTPUT_DEPENDENCIES] = DXC_OUTPUT_TEXT,
    [HLSLC_OUTPUT_TEXT] = DXC_OUTPUT_REMARKS,
    [HLSLC_OUTPUT_REFLECTION] = DXC_OUTPUT_REFLECTION,
};

/* Whether DXC finds this error as it reads the flags. It takes the flags that hlslc does not
 * support, and checks some others only once it is compiling. */
static bool is_early_flag_error(const hlslc_diagnostic *diagnostic)
{
    static const char *const late_topics[] = {"profile", "'-fspv-target-env'", "'-fspv-extension'",
                                              "'-fvk-invert-y'", "-layout'"};
    for (size_t i = 0; i < sizeof late_topics / sizeof *late_topics; i++) {
        if (strstr(diagnostic->message, late_topics[i]))
            return false;
    }
    return diagnostic->severity == HLSLC_SEVERITY_ERROR &&
           strcmp(diagnostic->name, "not-supported") != 0;
}

static bool has_bad_flags(const hlslc_result *compiled)
{
    if (hlslc_result_status(compiled) != HLSLC_BAD_REQUEST)
        return false;
    const hlslc_diagnostic *diagnostic;
    for (size_t i = 0; (diagnostic = hlslc_result_diagnostic(compiled, i)); i++) {
        if (is_early_flag_error(diagnostic))
            return true;
    }
    return false;
}

static DxcOutputKind primary_kind(const Job *job, const Outcome *outcome)
{
    if (outcome->outputs[DXC_OUTPUT_OBJECT].bytes)
        return DXC_OUTPUT_OBJECT;
    if (outcome->outputs[DXC_OUTPUT_TEXT].bytes || has_flag(job, L"M"))
        return DXC_OUTPUT_TEXT;
    return only_preprocesses(job) ? DXC_OUTPUT_HLSL : DXC_OUTPUT_OBJECT;
}

/* Unless the flags are bad, there are a primary output and remarks, even if they are empty. */
static Outcome outcome_of(const Job *job, const hlslc_result *compiled)
{
    Outcome outcome = {.status = HRESULT_INVALID_ARGUMENT};
    OutputBytes *outputs = outcome.outputs;
    outputs[DXC_OUTPUT_ERRORS] = output_of_string(hlslc_result_messages(compiled));
    if (has_bad_flags(compiled))
        return outcome;

    outcome.status = hlslc_result_status(compiled) == HLSLC_OK ? HRESULT_OK : HRESULT_FAILED;
    outputs[DXC_OUTPUT_REMARKS] = output_of_string("");
    size_t word_count = 0;
    outputs[DXC_OUTPUT_OBJECT].bytes = hlslc_result_spirv(compiled, &word_count);
    outputs[DXC_OUTPUT_OBJECT].size = word_count * sizeof(uint32_t);
    const hlslc_output *output;
    for (size_t i = 0; (output = hlslc_result_output(compiled, i)); i++) {
        if (output->kind < sizeof output_kinds / sizeof *output_kinds && output_kinds[output->kind])
            outputs[output_kinds[output->kind]] =
                (OutputBytes){output->bytes, output->size, output->path};
    }
    outcome.primary = primary_kind(job, &outcome);
    if (!outputs[outcome.primary].bytes)
        outputs[outcome.primary] = output_of_string("");
    return outcome;
}

/* ---- Compiling ---- */

static void *allocate_for_hlslc(void *heap, size_t size)
{
    return heap_allocate(heap, size);
}

static void release_for_hlslc(void *heap, void *block, size_t size)
{
    (void)size;
    heap_free(heap, block);
}

/* Blanks the first word that is `name`, as hlslc skips blank words. */
static bool drop_word(Flags *flags, const char *name)
{
    for (size_t i = 0; name && *name && i < flags->word_count; i++) {
        if (strcmp(flags->words[i], name) == 0) {
            *(char *)flags->words[i] = '\0';
            return true;
        }
    }
    return false;
}

/* DXC calls the source "hlsl.hlsl" unless the words name it, and takes the last of several names.
 * Only hlslc can tell names from the values of flags. It refuses a second name before it reads any
 * source and lists the first as its file, so earlier names are dropped one at a time. */
static hlslc_result *compile_under_last_name(hlslc_request *request, Flags *flags)
{
    request->path = "hlsl.hlsl";
    for (;;) {
        hlslc_result *compiled = hlslc_compile(request);
        if (hlslc_result_status(compiled) != HLSLC_BAD_REQUEST ||
            (!request->path && !drop_word(flags, hlslc_result_file(compiled, 0))))
            return compiled;
        hlslc_result_free(compiled);
        request->path = NULL;
    }
}

/* Engines often make a new compiler object for each shader, so all objects share one cache. It
 * lives from the loading of the library to its unloading. */
static hlslc_cache *header_cache;

#if defined(__GNUC__)
__attribute__((constructor)) static void create_header_cache(void)
{
    header_cache = hlslc_cache_new(NULL);
}

__attribute__((destructor)) static void free_header_cache(void)
{
    hlslc_cache *cache = header_cache;
    header_cache = NULL;
    hlslc_cache_free(cache);
}
#endif

static Hresult compile_source(const Job *job, Flags *flags, SourceText source, DxcResult **result)
{
    hlslc_allocator allocator = {allocate_for_hlslc, release_for_hlslc, job->heap};
    Includes includes = {.heap = job->heap,
                         .handler = job->handler,
                         .default_code_page = flags->code_page,
                         .folders = flags->folders,
                         .folder_count = flags->folder_count};
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.source = source.bytes;
    request.source_size = source.size;
    request.args = flags->words;
    request.arg_count = flags->word_count;
    request.allocator = job->heap ? &allocator : NULL;
    request.cache =
        job->heap ? NULL : header_cache; /* a host's heap gets all of a compile's memory */
    includes_attach(&includes, &request);

    /* An engine's threads may trap on NaNs or flush denormals, which would spoil folding. */
    FloatMode mode = system_reset_float_mode();
    hlslc_result *compiled = compile_under_last_name(&request, flags);
    system_restore_float_mode(mode);

    Hresult code = HRESULT_OUT_OF_MEMORY;
    if (hlslc_result_status(compiled) != HLSLC_OUT_OF_MEMORY && !includes.is_out_of_memory) {
        Outcome outcome = outcome_of(job, compiled);
        code = result_create(job->heap, &outcome, flags->code_page, result);
    }
    hlslc_result_free(compiled);
    includes_free(&includes);
    return code;
}

/* Text that is preprocessed for DXIL must not see the macros that tell of SPIR-V. */
static Hresult hide_spirv_macros(DxcHeap *heap, SourceText *source)
{
    static const char prologue[] = "#undef __spirv__\n"
                                   "#undef __SPIRV_MAJOR_VERSION__\n"
                                   "#undef __SPIRV_MINOR_VERSION__\n"
                                   "#line 1\n";
    size_t prologue_size = sizeof prologue - 1;
    char *joined = heap_allocate(heap, prologue_size + source->size);
    if (!joined)
        return HRESULT_OUT_OF_MEMORY;
    memcpy(joined, prologue, prologue_size);
    memcpy(joined + prologue_size, source->bytes, source->size);
    heap_free(heap, source->block);
    *source = (SourceText){joined, prologue_size + source->size, joined};
    return HRESULT_OK;
}

Hresult job_run(const Job *job, DxcResult **result)
{
    *result = NULL;
    bool wants_spirv = job_wants_spirv(job);
    if (!wants_spirv && !only_preprocesses(job))
        return dxil_refuse(job->heap, result);
    Flags flags;
    SourceText source = {0};
    Hresult code = read_flags(job, &flags)
                       ? text_of_source(job->heap, job->source, flags.code_page, &source)
                       : HRESULT_OUT_OF_MEMORY;
    if (code >= 0 && !wants_spirv)
        code = hide_spirv_macros(job->heap, &source);
    if (code >= 0)
        code = compile_source(job, &flags, source, result);
    heap_free(job->heap, source.block);
    free_flags(job->heap, &flags);
    return code;
}
