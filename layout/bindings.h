/* Choosing sets and bindings, in the order that dxc does. For layout/ alone. */
#ifndef HLSLC_LAYOUT_BINDINGS_H
#define HLSLC_LAYOUT_BINDINGS_H

#include "layout/interface.h"

/* Adds to each declared descriptor's binding, which starts as its distance from the first of its
 * declaration. */
void bindings_assign(Interface *interface);

/* For a counter that comes after bindings_assign. */
void bindings_assign_counter(Interface *interface, const Descriptor *buffer);

/* Gives a heap the first free binding of set 0, unless it has one. */
void bindings_assign_heap(Interface *interface, BindingOption *heap, const char *flag, Span span);

/* The bindings that a global of this type spans when arrays are counted by element. */
uint32_t bindings_spanned(Context *ctx, const Type *type);

#endif
