/* Runs a test's modules on its data and compares the results with its expectations. */
#ifndef HLSLC_TEST_VALUES_H
#define HLSLC_TEST_VALUES_H

#include "test/runner/directive.h"
#include "test/runner/job.h"

/* The value of a setting of `draw:` such as "size=", or else `otherwise`. */
const char *draw_setting(Directives directives, const char *key, const char *otherwise);

/* `vertex_shader` is empty for a compute shader. `activity` opens each failure's message. */
void check_values(Directives directives, Module shader, Module vertex_shader, const char *activity);

#endif
