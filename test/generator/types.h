/* The types and values of generated programs. */
#ifndef HLSLC_GENERATOR_TYPES_H
#define HLSLC_GENERATOR_TYPES_H

#include "test/runner/support.h"

enum {
    MAX_CELLS = 48,
    MAX_THREADS = 4,
    MAX_SHORT_VECTOR = 4, /* a longer one has no swizzles, and stays out of constant buffers */
    RESOURCE_LENGTH = 2,  /* in elements or texels */
    DESCRIPTOR_ARRAY_LENGTH = 3,
};

typedef enum Scalar {
    BOOL,
    INT16,
    UINT16,
    INT,
    UINT,
    INT64,
    UINT64,
    HALF,
    FLOAT,
    DOUBLE,
    SCALAR_COUNT
} Scalar;

typedef struct ScalarTraits {
    const char *name, *suffix, *test_word;
    unsigned bytes;
    bool is_signed;
    double limit; /* for floats: sixteenths up to this are exact, with bits to spare */
} ScalarTraits;

extern const ScalarTraits scalar_traits[SCALAR_COUNT];

/* A ticket is an index into descriptor arrays that is either 0 or a result of
 * NonUniformResourceIndex. So it may be used wherever it ends up, even if threads disagree on it.
 */
typedef enum Shape { SCALAR, VECTOR, MATRIX, ARRAY, STRUCT, RESOURCE, TICKET, VOID } Shape;
typedef enum View { WRITABLE_RECORDS, RECORDS, TEXEL_BUFFER, TEXTURE, VIEW_COUNT } View;
typedef enum Order { DEFAULT_ORDER, ROW_MAJOR, COLUMN_MAJOR } Order;

typedef struct Type Type;

typedef struct Member {
    const Type *type;
    Order order;
    unsigned low_bits; /* unless 0, the integer is two bit-fields, and the first is this wide */
} Member;

struct Type {
    Shape shape;
    const char *name, *dimensions; /* what comes before and after a declared name */
    unsigned rows, columns;
    const Type *element; /* what indexing gives */
    unsigned length;
    LIST(Member) members;
    struct Declaration *declaration; /* of the struct that `name` mentions */

    /* A value is a flat run of cells, with matrices row by row. */
    unsigned count;
    Scalar scalars[MAX_CELLS];
    unsigned low_bits[MAX_CELLS];
    bool has_bit_fields, has_long_vector;

    /* Resources and tickets are opaque, and so is what holds them: no cast makes or takes one. */
    bool is_opaque, is_descriptor_array;
    View view;             /* of a resource */
    struct Expr *simplest; /* a value of an opaque type other than an array */

    /* Each thread keeps to its own element of a divided array or vector. A divided struct has only
     * such members. */
    bool is_divided;
};

/* Some bits of a cell. A width of 0 stands for all of it. */
typedef struct BitField {
    unsigned offset, width;
} BitField;

/* An integer is extended to 64 bits by its sign. A resource is its descriptor's number. */
typedef union Cell {
    uint64_t bits;
    double real;
} Cell;

typedef struct Value {
    Cell cells[MAX_CELLS];
} Value;

static inline bool is_float(Scalar scalar)
{
    return scalar >= HALF;
}

static inline bool is_integer(Scalar scalar)
{
    return scalar != BOOL && !is_float(scalar);
}

static inline unsigned width_of(Scalar scalar)
{
    return scalar_traits[scalar].bytes * 8;
}

static inline bool is_numeric(const Type *type)
{
    return type->shape <= MATRIX;
}

static inline bool is_long_vector(const Type *type)
{
    return type->shape == VECTOR && type->length > MAX_SHORT_VECTOR;
}

static inline bool is_writable_resource(const Type *type)
{
    return type->shape == RESOURCE && type->view == WRITABLE_RECORDS;
}

const Type *void_type(void);
const Type *scalar_type(Scalar scalar);
const Type *vector_type(Scalar scalar, unsigned length);
const Type *numbers_type(Scalar scalar, unsigned count); /* a scalar for one, or else a vector */
const Type *matrix_type(Scalar scalar, unsigned rows, unsigned columns);
const Type *array_type(const Type *element, unsigned length);
const Type *divided_type(const Type *whole); /* of an array or vector */
const Type *descriptor_array_type(const Type *resource);
Type *resource_type(View view, const Type *element);
Type *ticket_type(void);
Type *struct_type(const char *name);
void add_member(Type *record, Member member);

/* The same numeric shape, of another scalar. */
const Type *with_scalar(const Type *type, Scalar scalar);
bool same_type(const Type *a, const Type *b);

/* The first or second of the two that fill a cell. */
BitField bit_field_in(const Type *type, unsigned cell, bool is_second);

/* Whether an operator on the two computes in `to`. */
bool promotes_to(Scalar from, Scalar to);

#endif
