/* Holds what a compile reported against the errors, warnings, notes and fixes that a test lists. */
#ifndef HLSLC_TEST_DIAGNOSTICS_H
#define HLSLC_TEST_DIAGNOSTICS_H

#include "hlslc.h"
#include "test/runner/directive.h"

void check_diagnostics(Directives directives, const hlslc_request *request,
                       const hlslc_result *result);

#endif
