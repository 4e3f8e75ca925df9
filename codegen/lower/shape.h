/* Carrying arguments into a function that is not inlined.
 *
 * SPIR-V cannot pass a resource, or a pointer into a buffer. So the caller splits each argument
 * into its shape, which is known now, and the plain numbers that are left, such as indices. The
 * function is lowered once for each shape, and puts the argument together from its parameters. */
#ifndef HLSLC_CODEGEN_LOWER_SHAPE_H
#define HLSLC_CODEGEN_LOWER_SHAPE_H

#include "codegen/lower/value.h"

typedef struct Shape {
    ARRAY(uintptr_t) words; /* equal for arguments that can share an instance */
    ARRAY(Value) operands;  /* of the call, after the function */
    bool keeps_constants;   /* in the words, so that the callee can fold them */
    bool is_impossible;
} Shape;

void shape_add_word(Lowering *l, Shape *shape, uintptr_t word);
void shape_add_value(Lowering *l, Shape *shape, Value value, const Type *type);
/* The place must lie outside the caller's own variables. */
void shape_add_place(Lowering *l, Shape *shape, const Place *place);

/* Takes back in the callee what the caller added, in the same order. */
typedef struct ShapeReader {
    const uintptr_t *word;
    const Value *parameter;
} ShapeReader;

Value shape_take_value(Lowering *l, ShapeReader *reader, const Type *type);
const Place *shape_take_place(Lowering *l, ShapeReader *reader);

#endif
