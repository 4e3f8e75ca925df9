/* What declared and implied descriptors share. For layout/ alone. */
#ifndef HLSLC_LAYOUT_IMPLIED_H
#define HLSLC_LAYOUT_IMPLIED_H

#include "layout/interface.h"

/* The counter has no binding yet. */
void descriptor_add_counter(Interface *interface, Descriptor *buffer);

/* A vk::counter_binding is kept from other resources only if the counter is mentioned. */
void interface_add_bound_counters(Interface *interface);

#endif
