/* What a module takes from its host and hands back, found by the names that it carries. */
#ifndef HLSLC_TEST_VARIABLE_H
#define HLSLC_TEST_VARIABLE_H

#include "test/runner/job.h"
#include "test/runner/shape.h"

/* Each element of an array of resources is a variable of its own. */
typedef struct Variable {
    const char *name;
    Resource resource;
    Shape shape;
    bool is_array, is_writable;
} Variable;

typedef LIST(Variable *) Variables;

/* Adds the module's variables, but for those that an earlier module has added. */
void reflect_variables(Module module, Variables *variables);

/* The variable with that name and element, or NULL. */
Variable *find_variable(Variables variables, const char *name, uint32_t element);

/* The same for a text of the form NAME or NAME[N]. */
Variable *named_variable(Variables variables, const char *text);

/* Gives an image or texel buffer a format such as `rgba32f`. */
void set_texel_format(Variable *variable, const char *name);

#endif
