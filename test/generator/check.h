/* Holds what a pack's shader computes against what it should. */
#ifndef HLSLC_GENERATOR_CHECK_H
#define HLSLC_GENERATOR_CHECK_H

#include "test/generator/shader.h"

/* Compiles, validates and runs. A failure's first words tell its kind. */
void check_pack(const Pack *pack, Variant variant);

#endif
