/* The version that the library reports, and the validator, which does nothing but report it. */
#ifndef HLSLC_TOOLS_DXCOMPILER_VERSION_H
#define HLSLC_TOOLS_DXCOMPILER_VERSION_H

#include "tools/dxcompiler/object.h"

extern const DxcVersionInfoMethods version_info_methods;
extern const DxcVersionInfo3Methods version_info3_methods;

extern const Class validator_class;

#endif
