/* Writes what a compile's flags ask for. */
#ifndef HLSLC_TOOLS_HLSLC_DELIVER_H
#define HLSLC_TOOLS_HLSLC_DELIVER_H

#include "hlslc.h"
#include "tools/hlslc/printout.h"

/* Returns whether the compile and every write succeeded. No file is replaced before all have been
 * written in full. The printout must be empty. `batch` is NULL, or the result that listed this
 * job, whose files are inputs too. */
bool deliver(const hlslc_result *result, const hlslc_result *batch, Printout *printout);

#endif
