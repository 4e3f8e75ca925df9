/* What is bound for standard output and standard error, held so that jobs can print in order. */
#ifndef HLSLC_TOOLS_HLSLC_PRINTOUT_H
#define HLSLC_TOOLS_HLSLC_PRINTOUT_H

#include <stdbool.h>

#include "tools/common/buffer.h"

typedef struct Printout {
    Buffer output, errors;
} Printout;

/* Adds the error "cannot VERB 'PATH': REASON", and returns false. A NULL path shows as `-`. */
bool printout_refuse(Printout *printout, const char *verb, const char *path, const char *reason);

/* Prints the printout and empties it. Returns false if standard output could not be written. */
bool printout_flush(Printout *printout);

#endif
