/* IDxcCompiler, IDxcCompiler2 and IDxcCompiler3, which are one object. */
#ifndef HLSLC_TOOLS_DXCOMPILER_COMPILER_H
#define HLSLC_TOOLS_DXCOMPILER_COMPILER_H

#include "tools/dxcompiler/object.h"

extern const Class compiler_class;

#endif
