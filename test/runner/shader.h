/* Runs one .hlsl test: compiles it with each set of flags and makes every check that it states. */
#ifndef HLSLC_TEST_SHADER_H
#define HLSLC_TEST_SHADER_H

/* `command` is the hlslc that prints assembly. */
void test_shader(const char *path, const char *command);

#endif
