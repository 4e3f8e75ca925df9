/* A library that stands in for DXC's, to show that calls are passed on. It has just the methods
 * that the client's checks of DXIL reach, and answers each with a fixed text. */
#include "tools/dxcompiler/object.h"
#include "tools/dxcompiler/result.h"

static Hresult answer(DxcOutputKind kind, const char *text, DxcResult **result)
{
    Outcome outcome = {.primary = kind};
    outcome.outputs[kind] = output_of_string(text);
    return result_create(NULL, &outcome, CODE_PAGE_UTF8, result);
}

static Hresult compile3(DxcCompiler3 *self, const DxcBuffer *source, const wchar_t **words,
                        uint32_t word_count, DxcIncludeHandler *handler, const Guid *iid,
                        void **result)
{
    (void)self, (void)handler, (void)iid;
    if (!source->size || word_count != 2 || words[0][1] != L'T')
        return HRESULT_INVALID_ARGUMENT;
    return answer(DXC_OUTPUT_OBJECT, "DXBC DXIL", (DxcResult **)result);
}

static Hresult disassemble3(DxcCompiler3 *self, const DxcBuffer *program, const Guid *iid,
                            void **result)
{
    (void)self, (void)program, (void)iid;
    return answer(DXC_OUTPUT_DISASSEMBLY, "dxil-ms-dx", (DxcResult **)result);
}

static Hresult compile_with_debug(DxcCompiler2 *self, DxcBlob *source, const wchar_t *name,
                                  const wchar_t *entry, const wchar_t *profile,
                                  const wchar_t **words, uint32_t word_count,
                                  const DxcDefine *defines, uint32_t define_count,
                                  DxcIncludeHandler *handler, DxcResult **result,
                                  wchar_t **pdb_name, DxcBlob **pdb)
{
    (void)self, (void)source, (void)words, (void)defines, (void)handler, (void)pdb_name, (void)pdb;
    if (name[0] != L'a' || entry[0] != L'm' || profile[0] != L'p' || word_count || define_count)
        return HRESULT_INVALID_ARGUMENT;
    return answer(DXC_OUTPUT_OBJECT, "DXBC DXIL", result);
}

static Hresult get_dxil_container_part(DxcUtils *self, const DxcBuffer *container, uint32_t kind,
                                       void **part, uint32_t *size)
{
    (void)self, (void)kind;
    *size = 4;
    *part = (char *)container->bytes + container->size - *size;
    return HRESULT_OK;
}

static Hresult validate(DxcValidator *self, DxcBlob *program, uint32_t flags, DxcResult **result)
{
    (void)self, (void)program, (void)flags;
    return answer(DXC_OUTPUT_ERRORS, "", result);
}

static const DxcCompiler3Methods compiler3_methods = {OBJECT_METHODS, compile3, disassemble3};
static const DxcCompiler2Methods compiler2_methods = {OBJECT_METHODS,
                                                      .compile_with_debug = compile_with_debug};
static const DxcUtilsMethods utils_methods = {OBJECT_METHODS,
                                              .get_dxil_container_part = get_dxil_container_part};
static const DxcValidatorMethods validator_methods = {OBJECT_METHODS, .validate = validate};

static const Class every_class = {sizeof(Object),
                                  NULL,
                                  {{&compiler3_methods, {&iid_compiler3}},
                                   {&compiler2_methods, {&iid_compiler2}},
                                   {&utils_methods, {&iid_utils}},
                                   {&validator_methods, {&iid_validator}}}};

DXC_EXPORT Hresult DxcCreateInstance2(DxcHeap *heap, const Guid *clsid, const Guid *iid,
                                      void **object)
{
    if (guid_equal(clsid, &clsid_hlslc))
        return HRESULT_NO_CLASS;
    return object_create(&every_class, heap, iid, object);
}
