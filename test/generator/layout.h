/* Says where each scalar of a value lies in a buffer, by the published rules. */
#ifndef HLSLC_GENERATOR_LAYOUT_H
#define HLSLC_GENERATOR_LAYOUT_H

#include "test/generator/types.h"

typedef enum Rules { RELAXED_RULES, GL_RULES, DX_RULES, SCALAR_RULES, RULES_COUNT } Rules;

typedef struct Packing {
    Rules rules;
    bool is_uniform, defaults_to_rows;
} Packing;

typedef struct Layout {
    unsigned size, alignment;
    unsigned offsets[MAX_CELLS];
    /* Direct3D lets a member share a matrix's last register, but spirv-val may not. */
    unsigned padded_size;
    bool shares_matrix_register;
} Layout;

Layout lay_out(const Type *type, Order order, Packing packing);

#endif
