/* Where the parts of a type lie in a buffer. */
#ifndef HLSLC_LAYOUT_LAYOUT_H
#define HLSLC_LAYOUT_LAYOUT_H

#include "sema/tree.h"

typedef struct Interface Interface;
typedef struct Layout Layout;

typedef enum LayoutForm {
    LAYOUT_DIRECT,  /* as its value is, but with uint for bool */
    LAYOUT_ROWS,    /* a matrix stored as an array of its rows, each a vector or a scalar */
    LAYOUT_COLUMNS, /* the same, by columns */
} LayoutForm;

typedef struct MemberLayout {
    const Layout *layout;
    uint32_t offset;
    uint32_t index; /* in the SPIR-V struct, which may have another order */
} MemberLayout;

struct Layout {
    const Type *type;
    LayoutForm form;
    uint32_t size, alignment;
    uint32_t stride;       /* between an array's elements, or a matrix's rows or columns */
    const Layout *element; /* of an array */
    MemberLayout *members; /* of a struct: one for each of Record.members */
};

#endif
