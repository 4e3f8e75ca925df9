/* The two functions that the library exports, from which a client reaches everything else. */
#include "tools/dxcompiler/arguments.h"
#include "tools/dxcompiler/compiler.h"
#include "tools/dxcompiler/dxil.h"
#include "tools/dxcompiler/utils.h"
#include "tools/dxcompiler/version.h"

DXC_EXPORT DxcCreateInstanceFunction DxcCreateInstance;
DXC_EXPORT DxcCreateInstance2Function DxcCreateInstance2;

static const struct {
    const Guid *clsid;
    const Class *type;
} classes[] = {
    {&clsid_compiler, &compiler_class},
    {&clsid_hlslc, &compiler_class},
    {&clsid_utils, &utils_class},
    {&clsid_arguments, &arguments_class},
};

static Hresult create_instance(DxcHeap *heap, const Guid *clsid, const Guid *iid, void **object)
{
    if (!clsid || !iid || !object)
        return HRESULT_NULL_POINTER;
    for (size_t i = 0; i < sizeof classes / sizeof *classes; i++) {
        if (guid_equal(clsid, classes[i].clsid))
            return object_create(classes[i].type, heap, iid, object);
    }
    /* Every other class works on DXIL. Clients also ask the validator for the version. */
    Hresult code = dxil_create_instance(heap, clsid, iid, object);
    if (code == HRESULT_NO_CLASS && guid_equal(clsid, &clsid_validator))
        return object_create(&validator_class, heap, iid, object);
    return code;
}

DXC_EXPORT Hresult DxcCreateInstance(const Guid *clsid, const Guid *iid, void **object)
{
    return create_instance(NULL, clsid, iid, object);
}

DXC_EXPORT Hresult DxcCreateInstance2(DxcHeap *heap, const Guid *clsid, const Guid *iid,
                                      void **object)
{
    return create_instance(heap, clsid, iid, object);
}
