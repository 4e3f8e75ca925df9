/* Packs programs into one compute shader, and holds what it computes against what it should. */
#ifndef HLSLC_GENERATOR_SHADER_H
#define HLSLC_GENERATOR_SHADER_H

#include "test/generator/layout.h"
#include "test/generator/program.h"

enum { PACK_SIZE = 16, VARIANT_COUNT = 4 };

typedef struct Variant {
    bool has_constant_inputs, is_optimized, is_replicated;
    const char *target;
    Rules rules;
    bool defaults_to_rows;
} Variant;

typedef struct Pack {
    size_t count;
    const Program *programs[PACK_SIZE];
    Listing listings[PACK_SIZE];
} Pack;

/* A pack's variants pair each level with each kind of input, and each of those with an old and a
 * new target. What else goes together changes from pack to pack. */
Variant choose_variant(uint32_t seed, unsigned index);

void add_to_pack(Pack *pack, const Program *program);

/* Compiles, validates and runs. A failure's first words tell its kind. */
void check_pack(const Pack *pack, Variant variant);

/* The same check, as a file for the test runner. */
const char *pack_as_test(const Pack *pack, Variant variant);

#endif
