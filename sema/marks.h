/* What the `op` of a node without an operator tells later layers. */
#ifndef HLSLC_SEMA_MARKS_H
#define HLSLC_SEMA_MARKS_H

/* Which descriptor heap an EXPR_HEAP indexes. */
typedef enum HeapKind { HEAP_OF_RESOURCES, HEAP_OF_SAMPLERS } HeapKind;

/* How the T of an EXPR_INTRINSIC such as Load<T> lies in memory, if it is a matrix or an array of
 * them. */
typedef enum MatrixOrder { MATRIX_BY_COLUMNS, MATRIX_BY_ROWS } MatrixOrder;

#endif
