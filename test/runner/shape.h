/* Where the scalars of a resource lie, in the order that a test lists them. */
#ifndef HLSLC_TEST_SHAPE_H
#define HLSLC_TEST_SHAPE_H

#include "test/runner/module.h"
#include "test/runner/scalar.h"

typedef struct Slot {
    uint32_t offset;
    ScalarType type;
} Slot;

typedef struct Member {
    const char *name;
    size_t first_slot;
} Member;

typedef struct Shape {
    LIST(Slot) slots;
    LIST(Member) members;
    /* Unless the stride is 0, the slots from this one on are an element that repeats. */
    size_t element_slot;
    uint32_t stride;
} Shape;

ScalarType scalar_type_of(Module module, uint32_t type);
Shape block_shape(Module module, uint32_t type);

/* Elements of `count` scalars each, as texels and vertex inputs are. */
Shape vector_shape(ScalarType type, uint32_t count, uint32_t stride);

Slot shape_slot(const Shape *shape, size_t index);
size_t shape_element_start(const Shape *shape, size_t element);

/* The index of the first slot at or after a byte offset. */
size_t shape_slot_from(const Shape *shape, uint32_t offset);

/* The size in bytes that holds the fixed part, and whole elements up to at least `extent`. */
size_t shape_size(const Shape *shape, size_t extent);

#endif
