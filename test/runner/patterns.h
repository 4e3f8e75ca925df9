/* The `check` directives, which look for patterns in assembly or preprocessed text. */
#ifndef HLSLC_TEST_PATTERNS_H
#define HLSLC_TEST_PATTERNS_H

#include "test/runner/directive.h"

bool has_patterns(Directives directives);
void check_patterns(Directives directives, const char *text);

#endif
