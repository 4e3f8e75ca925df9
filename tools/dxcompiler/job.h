/* One call of Compile, carried out by hlslc. */
#ifndef HLSLC_TOOLS_DXCOMPILER_JOB_H
#define HLSLC_TOOLS_DXCOMPILER_JOB_H

#include "tools/dxcompiler/interfaces.h"

typedef struct Job {
    DxcHeap *heap;
    DxcBuffer source;
    const wchar_t **words;
    uint32_t word_count;
    DxcIncludeHandler *handler; /* may be NULL */
} Job;

bool job_wants_spirv(const Job *job);

/* Errors in the source or the flags give a result that holds them, and are no failure of the call.
 * A job that does not want SPIR-V can only be preprocessed. */
Hresult job_run(const Job *job, DxcResult **result);

#endif
