/* Reads the directives that say how a test's shaders are started: dispatch, draw and record. */
#ifndef HLSLC_TEST_PLAN_H
#define HLSLC_TEST_PLAN_H

#include "test/runner/directive.h"
#include "test/runner/stage.h"
#include "test/runner/variable.h"

typedef struct NamedShader {
    const Stage *stage;
    const char *entry;
} NamedShader;

typedef LIST(NamedShader) NamedShaders;

/* The entry points that `draw:` names for other stages. */
NamedShaders drawn_shaders(Directives directives);

/* A job that lacks only its resources. Shader records find their data among `variables`. */
Job plan_job(Directives directives, Module shader, Modules other_stages, Variables variables);

#endif
