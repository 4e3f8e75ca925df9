/* IDxcUtils and IDxcLibrary, which make blobs, lists of arguments and the default include handler.
 */
#ifndef HLSLC_TOOLS_DXCOMPILER_UTILS_H
#define HLSLC_TOOLS_DXCOMPILER_UTILS_H

#include "tools/dxcompiler/object.h"

extern const Class utils_class;

#endif
