/* Hands a module to spirv-val. */
#ifndef HLSLC_TEST_VALIDATE_H
#define HLSLC_TEST_VALIDATE_H

#include "test/runner/module.h"

/* Fails the test if the module is not valid for the flags that it was compiled with. Returns false,
 * having marked the test as skipped, if the validator is too old to tell. */
bool validate_module(Module module, Strings args);

#endif
