/* What operators do to scalars. A function returns false where devices may disagree. */
#ifndef HLSLC_GENERATOR_ARITHMETIC_H
#define HLSLC_GENERATOR_ARITHMETIC_H

#include "test/generator/types.h"

typedef enum Operator {
    NO_OPERATOR,
    /* For all numbers. */
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    /* For integers. */
    BIT_AND,
    BIT_OR,
    BIT_XOR,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    /* Comparisons. */
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_EQUAL,
    GREATER,
    GREATER_EQUAL,
    /* With one operand. */
    NEGATE,
    COMPLEMENT,
    NOT,
    /* Written as calls. */
    ABS,
    FLOOR,
    CEIL,
    TRUNC,
    FRAC,
    SATURATE,
    COUNT_BITS,
    REVERSE_BITS,
    STEP,
    MIN,
    MAX,
    AND,
    OR,
    /* With three operands. */
    MAD,
    CLAMP,
    LERP,
} Operator;

Cell cell_of(Scalar scalar, int64_t number);
bool apply_operator(Operator op, Scalar scalar, Cell a, Cell b, Cell *result);
bool apply_to_three(Operator op, Scalar scalar, Cell a, Cell b, Cell c, Cell *result);
bool convert_cell(Scalar from, Scalar to, Cell cell, Cell *result);

Cell read_bit_field(Scalar scalar, Cell cell, BitField field);
Cell write_bit_field(Scalar scalar, Cell cell, BitField field, Cell value);

/* The cell as it lies in memory. */
uint64_t encode_cell(Scalar scalar, Cell cell);
Cell decode_cell(Scalar scalar, uint64_t bits);
bool has_known_bits(Scalar scalar, Cell cell);
bool reinterpret_cell(Scalar from, Scalar to, Cell cell, Cell *result);

const char *spell_cell(Scalar scalar, Cell cell);

#endif
