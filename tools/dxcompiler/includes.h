/* Finds a compile's includes through the client's handler. Handlers often look a path up as a
 * string, so each gets the paths that DXC would give it, spelt alike and in the same order. */
#ifndef HLSLC_TOOLS_DXCOMPILER_INCLUDES_H
#define HLSLC_TOOLS_DXCOMPILER_INCLUDES_H

#include "hlslc.h"
#include "tools/dxcompiler/interfaces.h"

typedef struct Includes {
    DxcHeap *heap;
    DxcIncludeHandler *handler; /* if NULL, no include is found */
    uint32_t default_code_page; /* of a file that has neither a code page nor a mark */
    const char *const *folders; /* from -I */
    size_t folder_count;

    /* The rest starts as zero. */
    struct Probe *probes;    /* every path that was tried */
    struct Probe *innermost; /* the last includer, from which the other open files are linked */
    bool is_out_of_memory;   /* which the compile took for a missing file */
} Includes;

/* Makes the request read files in no other way. */
void includes_attach(Includes *includes, hlslc_request *request);

/* Releases the blobs that the handler gave. */
void includes_free(Includes *includes);

#endif
