/* Finds in a module's words which resources each entry point reaches, and which bytes of each
 * buffer the code reads or writes. Where it cannot tell, it counts too much and never too little.
 */
#ifndef HLSLC_DRIVER_REFLECT_ACCESSES_H
#define HLSLC_DRIVER_REFLECT_ACCESSES_H

#include "codegen/codegen.h"
#include "layout/interface.h"

/* The bytes from `begin` up to `end`. Every element of an array counts as its first. */
typedef struct ByteRange {
    uint32_t begin, end;
} ByteRange;

typedef ARRAY(ByteRange) ByteRanges;
typedef ARRAY(uint32_t) DescriptorIndices;
typedef struct Accesses Accesses;

Accesses *accesses_find(Context *ctx, const Module *module);

/* Takes a descriptor that the module holds. The ranges are in order, and apart from one another. */
ByteRanges accessed_bytes(const Accesses *accesses, const Descriptor *descriptor);

/* Returns indices into Interface.descriptors, in order. `entry` indexes Interface.stages. */
DescriptorIndices accessed_descriptors(Accesses *accesses, uint32_t entry);

#endif
