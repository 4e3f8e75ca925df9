/* Turns a pack that fails into a small test. */
#ifndef HLSLC_GENERATOR_REDUCE_H
#define HLSLC_GENERATOR_REDUCE_H

#include "test/generator/shader.h"

enum { SECONDS_PER_PACK = 120 };

typedef struct Trial {
    uint32_t first_seed, count;
    unsigned variant;
    const Family *family;
} Trial;

/* Finds a program that fails alone, cuts it down while it fails in the same way, and saves it in
 * the current folder. If there is none, saves the whole pack. */
void reduce_failure(Trial trial);

#endif
