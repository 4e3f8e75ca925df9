/* Finds DXC anew for each call. The system loads it only once, so no state is needed here. */
#include "tools/dxcompiler/dxil.h"

#include "tools/dxcompiler/platform.h"
#include "tools/dxcompiler/result.h"

#define VARIABLE "HLSLC_DXIL_COMPILER"

enum { REASON_SIZE = 1024 };

/* Returns NULL if DXC is not there, with the reason unless the variable is unset. */
static DxcCreateInstance2Function *find_dxc(char reason[REASON_SIZE])
{
    DxcCreateInstance2Function *create = system_load_compiler(VARIABLE, reason, REASON_SIZE);
    /* Passing a call on to this library, or to a copy of it, would never end. */
    void *ours = NULL;
    if (!create || create(NULL, &clsid_hlslc, &iid_unknown, &ours) < 0)
        return create;
    dxc_release(ours);
    (void)snprintf(reason, REASON_SIZE, "it is hlslc's library, not DXC's");
    return NULL;
}

Hresult dxil_create_instance(DxcHeap *heap, const Guid *clsid, const Guid *iid, void *object)
{
    char reason[REASON_SIZE];
    DxcCreateInstance2Function *create = find_dxc(reason);
    *(void **)object = NULL;
    return create ? create(heap, clsid, iid, object) : HRESULT_NO_CLASS;
}

Hresult dxil_refuse(DxcHeap *heap, DxcResult **result)
{
    char reason[REASON_SIZE], message[2 * REASON_SIZE];
    find_dxc(reason);
    (void)snprintf(message, sizeof message,
                   "hlslc: error: a compile without '-spirv' asks for DXIL, and hlslc makes only "
                   "SPIR-V; %s%s\n",
                   *reason ? "cannot use the library that " VARIABLE " names: "
                           : "add '-spirv', or set " VARIABLE " to the path of DXC's own library",
                   reason);
    Outcome outcome = {.status = HRESULT_FAILED, .primary = DXC_OUTPUT_OBJECT};
    outcome.outputs[DXC_OUTPUT_OBJECT] = output_of_string("");
    outcome.outputs[DXC_OUTPUT_ERRORS] = output_of_string(message);
    outcome.outputs[DXC_OUTPUT_REMARKS] = output_of_string("");
    return result_create(heap, &outcome, CODE_PAGE_UTF8, result);
}
