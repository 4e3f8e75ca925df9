/* Holds a job's output until it is its turn to print. */
#include "tools/hlslc/printout.h"

#include <errno.h>
#include <string.h>

#include "tools/common/system.h"
#include "tools/common/unicode.h"

bool printout_refuse(Printout *printout, const char *verb, const char *path, const char *reason)
{
    buffer_format(&printout->errors, "hlslc: error: cannot %s '", verb);
    unicode_append_printable(&printout->errors, path ? path : "-", "");
    buffer_format(&printout->errors, "': %s\n", reason);
    return false;
}

bool printout_flush(Printout *printout)
{
    system_write(STANDARD_ERROR, printout->errors.bytes, printout->errors.size);
    printout->errors.size = 0;
    bool is_written =
        system_write(STANDARD_OUTPUT, printout->output.bytes, printout->output.size) ||
        printout_refuse(printout, "write", NULL, strerror(errno));
    system_write(STANDARD_ERROR, printout->errors.bytes, printout->errors.size);
    buffer_free(&printout->errors);
    buffer_free(&printout->output);
    return is_written;
}
