/* The files that a compile read, and those that its flags ask the host to write. */
#ifndef HLSLC_DRIVER_OUTPUTS_H
#define HLSLC_DRIVER_OUTPUTS_H

#include "driver/invocation.h"
#include "driver/result.h"

void outputs_list_files_read(Context *ctx, const Invocation *invocation, hlslc_result *result);

/* Call this last: it reads the rest of the result. */
void outputs_list(Context *ctx, const Invocation *invocation, hlslc_result *result);

#endif
