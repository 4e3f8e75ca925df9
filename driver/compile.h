/* The pipeline, and the boundary that errors unwind to. */
#ifndef HLSLC_DRIVER_COMPILE_H
#define HLSLC_DRIVER_COMPILE_H

#include "driver/cache.h"

/* What a compile for an editor leaves behind. It points into the result's arena, and into the
 * workspace if there is one. */
typedef struct CheckedState {
    Context ctx;
    hlslc_cache *cache;
    Workspace *workspace; /* still attached to `ctx` */
} CheckedState;

/* As hlslc_compile. With `for_editor` it only checks, keeps an index and leaves its state there,
 * unless it had no memory or no valid request. */
hlslc_result *compile_request(const hlslc_request *request, CheckedState *for_editor);

#endif
