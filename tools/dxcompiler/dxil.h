/* The real DXC, to which work on DXIL is passed on if HLSLC_DXIL_COMPILER names its library. */
#ifndef HLSLC_TOOLS_DXCOMPILER_DXIL_H
#define HLSLC_TOOLS_DXCOMPILER_DXIL_H

#include "tools/dxcompiler/interfaces.h"

/* Creates one of DXC's own objects. `object` is the address of an interface pointer. Without
 * DXC, this gives HRESULT_NO_CLASS. */
Hresult dxil_create_instance(DxcHeap *heap, const Guid *clsid, const Guid *iid, void *object);

/* Makes the failed result of a compile that wants DXIL, whose message says why DXC is not there. */
Hresult dxil_refuse(DxcHeap *heap, DxcResult **result);

#endif
