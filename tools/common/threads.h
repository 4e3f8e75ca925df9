/* The command's threads, and its one lock. */
#ifndef HLSLC_TOOLS_COMMON_THREADS_H
#define HLSLC_TOOLS_COMMON_THREADS_H

unsigned threads_core_count(void);

/* Calls `work` on this thread and on up to `count - 1` others, and waits for them all. */
void threads_run(unsigned count, void (*work)(void *), void *argument);

void threads_lock(void);
void threads_unlock(void);

#endif
