/* Memory for a process that compiles once, and so touches every page for the first time. */
#ifndef HLSLC_TOOLS_HLSLC_PAGES_H
#define HLSLC_TOOLS_HLSLC_PAGES_H

#include "hlslc.h"

/* Maps large blocks whole, which costs less than a fault for each page. NULL where the system
 * cannot. */
const hlslc_allocator *pages_allocator(void);

#endif
