/* IDxcCompilerArgs: a growing list of the words of a command line. */
#ifndef HLSLC_TOOLS_DXCOMPILER_ARGUMENTS_H
#define HLSLC_TOOLS_DXCOMPILER_ARGUMENTS_H

#include "tools/dxcompiler/object.h"

extern const Class arguments_class;

/* A command line in the parts that IDxcCompiler and BuildArguments take. Any may be NULL. */
typedef struct CommandParts {
    const wchar_t *name, *entry, *profile;
    const wchar_t **words;
    uint32_t word_count;
    const DxcDefine *defines;
    uint32_t define_count;
} CommandParts;

/* Joins the parts in that order. An entry point or a profile replaces any among the words. */
Hresult arguments_build(DxcHeap *heap, const CommandParts *parts, DxcArguments **arguments);

#endif
