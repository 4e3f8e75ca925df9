/* Makes a missing NonUniform decoration show in the values that a module computes. */
#ifndef HLSLC_GENERATOR_NON_UNIFORM_H
#define HLSLC_GENERATOR_NON_UNIFORM_H

#include "test/runner/module.h"

/* A GPU takes the first active thread's index into a descriptor array for all threads, unless the
 * access is decorated. Lavapipe often does not. This returns a module that spells that step out, or
 * the same module if it has no such index. The module must be valid. */
Module enforce_uniform_indices(Module module);

#endif
