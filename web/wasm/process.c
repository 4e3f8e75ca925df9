/* The command's threads and interrupts. It has one thread, and Node's main thread takes the
 * signals; see web/node/launch.ts. */
#include "tools/common/threads.h"
#include "tools/hlslc/interrupt.h"
#include "web/wasm/host.h"

IMPORT("system", "hold_interrupts") void host_hold_interrupts(void);
IMPORT("system", "release_interrupts") void host_release_interrupts(void);

void interrupt_start(void)
{
}

void interrupt_hold(void)
{
    host_hold_interrupts();
}

void interrupt_release(void)
{
    host_release_interrupts();
}

unsigned threads_core_count(void)
{
    return 1;
}

void threads_run(unsigned count, void (*work)(void *), void *argument)
{
    (void)count;
    work(argument);
}

void threads_lock(void)
{
}

void threads_unlock(void)
{
}
