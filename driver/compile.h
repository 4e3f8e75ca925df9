/* The pipeline, and the boundary that errors unwind to. */
#ifndef HLSLC_DRIVER_COMPILE_H
#define HLSLC_DRIVER_COMPILE_H

#include "base/context.h"

/* As hlslc_compile. With `for_editor` it only checks, keeps an index and leaves its state there,
 * unless it had no memory or no valid request. That state lies in the result's arena. */
hlslc_result *compile_request(const hlslc_request *request, Context *for_editor);

#endif
