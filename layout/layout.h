/* Where the parts of a type lie in a buffer. */
#ifndef HLSLC_LAYOUT_LAYOUT_H
#define HLSLC_LAYOUT_LAYOUT_H

#include "sema/tree.h"

typedef struct Interface Interface;
typedef struct Layout Layout;

/* Each set of layout rules comes in two variants. */
typedef enum Packing {
    PACKING_UNIFORM, /* cbuffer, ConstantBuffer and $Globals */
    PACKING_STORAGE,
} Packing;

typedef enum LayoutForm {
    LAYOUT_DIRECT,  /* as its value is, but with uint for bool */
    LAYOUT_ROWS,    /* a matrix stored as an array of its rows, each a vector or a scalar */
    LAYOUT_COLUMNS, /* the same, by columns */
} LayoutForm;

typedef struct MemberLayout {
    const Layout *layout;
    const Name *name; /* NULL for a base class */
    uint32_t offset;
    uint32_t index; /* in the SPIR-V struct */
} MemberLayout;

struct Layout {
    const Type *type; /* NULL for a Buffer or a counter */
    LayoutForm form;
    bool is_row_major; /* of a matrix, in HLSL's sense */
    uint32_t size, alignment;
    uint32_t stride;       /* between an array's elements, or a matrix's rows or columns */
    const Layout *element; /* of an array */
    MemberLayout *members; /* one for each of Record.members or Buffer.members */
    uint32_t member_count;
    /* Bit n: a vector in it would straddle 16 bytes if it began n bytes past a multiple of 16. */
    uint16_t bad_starts;
    uint8_t overhang; /* padding past `size` that Vulkan still counts as part of a matrix */
};

/* These report what cannot be laid out, once, and still return a layout. */

/* `modifiers` say whether matrices outside structs are ROW_MAJOR. A structured or byte address
 * buffer is laid out as an array of no elements. `span` locates errors. */
const Layout *layout_of_type(Interface *interface, const Type *type, Modifiers modifiers,
                             Packing packing, Span span);

const Layout *layout_of_buffer(Interface *interface, const Buffer *buffer, Packing packing);

/* What a buffer pointer refers to. Only a struct's member can carry a matrix stride, so any other
 * matrix is an array of its rows. */
const Layout *layout_of_pointee(Interface *interface, const Type *type, Span span);

/* The alignment that an expression of a buffer pointer's type is sure to have: that of its type,
 * or less after a step. It is 0 if the type gives none. */
uint32_t pointer_alignment(Interface *interface, const Expr *pointer);

/* A struct of one int. */
const Layout *layout_of_counter(Interface *interface);

/* The distance between neighbours in an array with PACKING_STORAGE. */
uint32_t layout_array_stride(const Layout *element);

#endif
