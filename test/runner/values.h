/* Runs a test's modules on its data and compares the results with its expectations. */
#ifndef HLSLC_TEST_VALUES_H
#define HLSLC_TEST_VALUES_H

#include "test/runner/directive.h"
#include "test/runner/job.h"

/* `other_stages` holds the rest of a draw's shaders. `activity` opens each failure's message. */
void check_values(Directives directives, Module shader, Modules other_stages, const char *activity);

#endif
