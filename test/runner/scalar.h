/* Numbers of every width: reading, comparing and showing their bits. */
#ifndef HLSLC_TEST_SCALAR_H
#define HLSLC_TEST_SCALAR_H

#include "test/runner/support.h"

typedef enum ScalarKind { SIGNED, UNSIGNED, FLOATING } ScalarKind;

typedef struct ScalarType {
    ScalarKind kind;
    uint32_t size;
} ScalarType;

/* Reads a word such as `u16`. */
bool parse_scalar_type(const char *word, ScalarType *type);

/* Fails unless the word is a value of that type. */
uint64_t parse_scalar(const char *word, ScalarType type);

bool scalars_match(ScalarType type, uint64_t expected, uint64_t found, double tolerance);
const char *show_scalar(ScalarType type, uint64_t bits);

#endif
