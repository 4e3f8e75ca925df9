/* IDxcResult: the status of a compile and its outputs, each of which is a blob and may have a name.
 */
#ifndef HLSLC_TOOLS_DXCOMPILER_RESULT_H
#define HLSLC_TOOLS_DXCOMPILER_RESULT_H

#include "tools/dxcompiler/interfaces.h"

typedef struct OutputBytes {
    const void *bytes; /* NULL if there is no such output; UTF-8 if it is text */
    size_t size;
    const char *name; /* may be NULL */
} OutputBytes;

typedef struct Outcome {
    Hresult status;
    DxcOutputKind primary; /* what GetResult gives */
    OutputBytes outputs[DXC_OUTPUT_KIND_COUNT];
} Outcome;

OutputBytes output_of_string(const char *string);

/* Copies the outputs, and gives those that are text in CODE_PAGE_UTF8 or CODE_PAGE_WIDE. */
Hresult result_create(DxcHeap *heap, const Outcome *outcome, uint32_t code_page,
                      DxcResult **result);

#endif
