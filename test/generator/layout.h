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
    unsigned padded_size; /* up to the end of its last matrix's stride, or 0 */
    bool breaks_vulkan;
} Layout;

Layout lay_out(const Type *type, Order order, Packing packing);

/* dxc's rules can put a member in a matrix's last register, or let a packed vector straddle 16
 * bytes once its struct is nested. Vulkan allows neither. */
bool suits_every_layout(const Type *record);

#endif
