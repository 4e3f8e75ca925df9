/* Keeps Ctrl-C and its kin from ending the process while temporary files exist. */
#ifndef HLSLC_TOOLS_HLSLC_INTERRUPT_H
#define HLSLC_TOOLS_HLSLC_INTERRUPT_H

/* Call this once, before any other thread runs. */
void interrupt_start(void);

/* An interrupt that comes between these two calls ends the process when every thread has made the
 * second. From then on the first does not return. A thread may not nest them. */
void interrupt_hold(void);
void interrupt_release(void);

#endif
