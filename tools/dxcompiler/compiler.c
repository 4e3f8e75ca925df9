/* The compiler's methods, which send each call to hlslc or to DXC. The object has no state, so
 * threads may share one. */
#include "tools/dxcompiler/compiler.h"

#include <string.h>

#include "tools/common/disassemble.h"
#include "tools/dxcompiler/arguments.h"
#include "tools/dxcompiler/blob.h"
#include "tools/dxcompiler/dxil.h"
#include "tools/dxcompiler/job.h"
#include "tools/dxcompiler/result.h"
#include "tools/dxcompiler/version.h"

/* ---- IDxcCompiler3 ---- */

static bool is_result_iid(const Guid *iid)
{
    return iid && (guid_equal(iid, &iid_result) || guid_equal(iid, &iid_operation_result));
}

/* Returns DXC's compiler, as the interface asked for, or NULL if DXC is not there. */
static void *create_dxc_compiler(DxcHeap *heap, const Guid *iid)
{
    void *dxc;
    dxil_create_instance(heap, &clsid_compiler, iid, &dxc);
    return dxc;
}

static Hresult compile3(DxcCompiler3 *self, const DxcBuffer *source, const wchar_t **words,
                        uint32_t word_count, DxcIncludeHandler *handler, const Guid *iid,
                        void **result)
{
    if (!source || !result || (word_count && !words) || !is_result_iid(iid))
        return HRESULT_INVALID_ARGUMENT;
    Job job = {object_heap(self), *source, words, word_count, handler};
    DxcCompiler3 *dxc =
        job_wants_spirv(&job) ? NULL : create_dxc_compiler(job.heap, &iid_compiler3);
    Hresult code = dxc ? dxc->methods->compile(dxc, source, words, word_count, handler, iid, result)
                       : job_run(&job, (DxcResult **)result);
    dxc_release(dxc);
    return code;
}

static bool is_spirv(DxcBuffer program)
{
    static const uint32_t magic_number = 0x07230203;
    return program.bytes && program.size >= sizeof magic_number &&
           memcmp(program.bytes, &magic_number, sizeof magic_number) == 0;
}

static Hresult disassemble_spirv(DxcHeap *heap, DxcBuffer program, DxcResult **result)
{
    if (!is_spirv(program))
        return HRESULT_NOT_IMPLEMENTED;
    if (program.size % sizeof(uint32_t))
        return HRESULT_INVALID_ARGUMENT;
    /* The client's bytes need not be aligned. */
    uint32_t *words = heap_allocate(heap, program.size);
    if (!words)
        return HRESULT_OUT_OF_MEMORY;
    memcpy(words, program.bytes, program.size);
    Buffer assembly = {0};
    Hresult code = HRESULT_INVALID_ARGUMENT;
    if (disassemble(&assembly, words, program.size / sizeof *words)) {
        Outcome outcome = {.primary = DXC_OUTPUT_DISASSEMBLY};
        outcome.outputs[DXC_OUTPUT_DISASSEMBLY] =
            (OutputBytes){assembly.bytes, assembly.size, NULL};
        code = result_create(heap, &outcome, CODE_PAGE_UTF8, result);
    }
    buffer_free(&assembly);
    heap_free(heap, words);
    return code;
}

static Hresult disassemble_program(DxcHeap *heap, DxcBuffer program, DxcResult **result)
{
    *result = NULL;
    DxcCompiler3 *dxc = is_spirv(program) ? NULL : create_dxc_compiler(heap, &iid_compiler3);
    Hresult code = dxc ? dxc->methods->disassemble(dxc, &program, &iid_result, (void **)result)
                       : disassemble_spirv(heap, program, result);
    dxc_release(dxc);
    return code;
}

static Hresult disassemble3(DxcCompiler3 *self, const DxcBuffer *program, const Guid *iid,
                            void **result)
{
    if (!program || !result || !is_result_iid(iid))
        return HRESULT_INVALID_ARGUMENT;
    return disassemble_program(object_heap(self), *program, (DxcResult **)result);
}

/* ---- IDxcCompiler and IDxcCompiler2 ---- */

/* One call of their methods. Only Preprocess has no profile. */
typedef struct OlderCall {
    DxcBlob *source;
    CommandParts parts;
    DxcIncludeHandler *handler;
    wchar_t **pdb_name; /* these two may be NULL */
    DxcBlob **pdb;
} OlderCall;

static Hresult pass_on_older_call(DxcCompiler2 *dxc, const OlderCall *call, DxcResult **result)
{
    const CommandParts *parts = &call->parts;
    if (!parts->profile)
        return dxc->methods->preprocess(dxc, call->source, parts->name, parts->words,
                                        parts->word_count, parts->defines, parts->define_count,
                                        call->handler, result);
    return dxc->methods->compile_with_debug(dxc, call->source, parts->name, parts->entry,
                                            parts->profile, parts->words, parts->word_count,
                                            parts->defines, parts->define_count, call->handler,
                                            result, call->pdb_name, call->pdb);
}

static Hresult run_older_call(DxcHeap *heap, const OlderCall *call, DxcResult **result)
{
    const CommandParts *parts = &call->parts;
    if (!call->source || !result || (parts->word_count && !parts->words) ||
        (parts->define_count && !parts->defines))
        return HRESULT_INVALID_ARGUMENT;
    *result = NULL;
    DxcArguments *list;
    Hresult code = arguments_build(heap, parts, &list);
    const char *preprocess_flags[] = {"-P", "-Fi", "preprocessed.hlsl"};
    if (code >= 0 && !parts->profile)
        code = list->methods->add_arguments_utf8(list, preprocess_flags, 3);
    if (code >= 0) {
        Job job = {heap, blob_content(call->source), list->methods->get_arguments(list),
                   list->methods->get_count(list), call->handler};
        DxcCompiler2 *dxc =
            job_wants_spirv(&job) ? NULL : create_dxc_compiler(heap, &iid_compiler2);
        code = dxc ? pass_on_older_call(dxc, call, result) : job_run(&job, result);
        dxc_release(dxc);
    }
    dxc_release(list);
    return code;
}

/* SPIR-V holds its own debug information, so only DXIL comes with a PDB. */
static Hresult compile_with_debug(DxcCompiler2 *self, DxcBlob *source, const wchar_t *name,
                                  const wchar_t *entry, const wchar_t *profile,
                                  const wchar_t **words, uint32_t word_count,
                                  const DxcDefine *defines, uint32_t define_count,
                                  DxcIncludeHandler *handler, DxcResult **result,
                                  wchar_t **pdb_name, DxcBlob **pdb)
{
    if (!profile)
        return HRESULT_INVALID_ARGUMENT;
    if (pdb_name)
        *pdb_name = NULL;
    if (pdb)
        *pdb = NULL;
    CommandParts parts = {name, entry, profile, words, word_count, defines, define_count};
    OlderCall call = {source, parts, handler, pdb_name, pdb};
    return run_older_call(object_heap(self), &call, result);
}

static Hresult compile2(DxcCompiler2 *self, DxcBlob *source, const wchar_t *name,
                        const wchar_t *entry, const wchar_t *profile, const wchar_t **words,
                        uint32_t word_count, const DxcDefine *defines, uint32_t define_count,
                        DxcIncludeHandler *handler, DxcResult **result)
{
    return compile_with_debug(self, source, name, entry, profile, words, word_count, defines,
                              define_count, handler, result, NULL, NULL);
}

static Hresult preprocess(DxcCompiler2 *self, DxcBlob *source, const wchar_t *name,
                          const wchar_t **words, uint32_t word_count, const DxcDefine *defines,
                          uint32_t define_count, DxcIncludeHandler *handler, DxcResult **result)
{
    CommandParts parts = {name, NULL, NULL, words, word_count, defines, define_count};
    OlderCall call = {source, parts, handler, NULL, NULL};
    return run_older_call(object_heap(self), &call, result);
}

static Hresult disassemble2(DxcCompiler2 *self, DxcBlob *program, DxcBlob **assembly)
{
    if (!program || !assembly)
        return HRESULT_INVALID_ARGUMENT;
    *assembly = NULL;
    DxcResult *result;
    Hresult code = disassemble_program(object_heap(self), blob_content(program), &result);
    if (!result)
        return code;
    result->methods->get_status(result, &code);
    if (code >= 0)
        code = result->methods->get_output(result, DXC_OUTPUT_DISASSEMBLY, &iid_blob_encoding,
                                           (void **)assembly, NULL);
    dxc_release(result);
    return code;
}

static const DxcCompiler3Methods compiler3_methods = {OBJECT_METHODS, compile3, disassemble3};

static const DxcCompiler2Methods compiler2_methods = {OBJECT_METHODS, compile2, preprocess,
                                                      disassemble2, compile_with_debug};

const Class compiler_class = {sizeof(Object),
                              NULL,
                              {{&compiler3_methods, {&iid_compiler3}},
                               {&compiler2_methods, {&iid_compiler, &iid_compiler2}},
                               {&version_info_methods, {&iid_version_info, &iid_version_info2}},
                               {&version_info3_methods, {&iid_version_info3}}}};
