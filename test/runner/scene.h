/* Reads what rays can hit: `instance:`, `triangles:` and `boxes:`. */
#ifndef HLSLC_TEST_SCENE_H
#define HLSLC_TEST_SCENE_H

#include "test/runner/directive.h"
#include "test/runner/variable.h"

/* Gives the acceleration structures among `variables` their instances. */
void read_scene(Directives directives, Variables variables, const char *activity);

#endif
