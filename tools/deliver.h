/* Writes what a compile's flags ask for. */
#ifndef HLSLC_TOOLS_DELIVER_H
#define HLSLC_TOOLS_DELIVER_H

#include <stdbool.h>

#include "hlslc.h"
#include "tools/buffer.h"

/* What is bound for standard output and standard error, held so that jobs can print in order. */
typedef struct Printout {
    Buffer output, errors;
} Printout;

/* Returns whether the compile and every write succeeded. No file is replaced before all have been
 * written in full. The printout must be empty. `job_list` is NULL, or the path of one more input.
 */
bool deliver(const hlslc_result *result, const char *job_list, Printout *printout);

/* Prints the printout and empties it. Returns false if standard output could not be written. */
bool printout_flush(Printout *printout);

#endif
