/* Packs programs into one compute shader, and says what its resources hold before and after. */
#ifndef HLSLC_GENERATOR_SHADER_H
#define HLSLC_GENERATOR_SHADER_H

#include "test/generator/layout.h"
#include "test/generator/program.h"
#include "test/runner/job.h"

enum { PACK_SIZE = 16, VARIANT_COUNT = 4 };

typedef struct Variant {
    bool has_constant_inputs, is_optimized, is_replicated, has_debug_info;
    const char *target;
    Rules rules;
    bool defaults_to_rows;
} Variant;

typedef struct Pack {
    size_t count;
    const Program *programs[PACK_SIZE];
    Listing listings[PACK_SIZE];
} Pack;

typedef struct Slot {
    unsigned offset;
    Scalar scalar;
    Cell cell;
} Slot;

typedef LIST(Slot) Slots;

/* What one descriptor is bound to. */
typedef struct Binding {
    const char *name;
    ResourceKind kind;
    uint32_t number, element;
    Slots before, after;
} Binding;

typedef struct Shader {
    Variant variant;
    const Family *family;
    const char *text;
    LIST(Binding *) bindings;
} Shader;

/* A pack's variants pair each level with each kind of input, and each of those with an old and a
 * new target. What else goes together changes from pack to pack. */
Variant choose_variant(uint32_t seed, unsigned index);

const char *flags_of(Variant variant);

/* A pack's programs are all of one family. */
void add_to_pack(Pack *pack, const Program *program);
Shader write_shader(const Pack *pack, Variant variant);

/* The shader and what it must compute, as a file for the test runner. */
const char *pack_as_test(const Pack *pack, Variant variant);

#endif
