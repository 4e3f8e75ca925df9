/* The command. The library reads the flags and compiles; this writes what the result lists. */
#include "tools/hlslc/command.h"

#include <stdlib.h>

#include "hlslc.h"
#include "tools/common/system.h"
#include "tools/hlslc/batch.h"
#include "tools/hlslc/deliver.h"
#include "tools/hlslc/fix.h"
#include "tools/hlslc/interrupt.h"

int command_run(int argc, char **argv)
{
    interrupt_start();
    const char *no_color = getenv("NO_COLOR");
    bool has_color = !(no_color && *no_color) && system_is_terminal(STANDARD_ERROR);

    hlslc_request request = HLSLC_REQUEST_INIT;
    request.args = (const char *const *)argv + 1;
    request.arg_count = argc > 0 ? (size_t)argc - 1 : 0;
    request.features = HLSLC_FEATURE_BATCH | (has_color ? HLSLC_FEATURE_COLOR : 0);
    if (fix_is_requested(&request))
        return fix_run(&request) ? EXIT_SUCCESS : EXIT_FAILURE;
    hlslc_result *result = hlslc_compile(&request);

    Printout printout = {0};
    bool has_succeeded = deliver(result, NULL, &printout);
    has_succeeded = printout_flush(&printout) && has_succeeded;
    if (has_succeeded && hlslc_result_batch(result))
        has_succeeded = batch_run(result, has_color);
    hlslc_result_free(result);
    return has_succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
