/* Starts threads and holds the lock, on each system. */
#if !defined(_WIN32) && !defined(_GNU_SOURCE)
#define _GNU_SOURCE
#endif

#include "tools/common/threads.h"

#include <stdlib.h>

#include "tools/common/buffer.h"

enum { THREAD_STACK_BYTES = 4 << 20 };

typedef struct ThreadStart {
    void (*work)(void *);
    void *argument;
} ThreadStart;

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <process.h>

static SRWLOCK command_lock = SRWLOCK_INIT;

unsigned threads_core_count(void)
{
    SYSTEM_INFO info;
    GetSystemInfo(&info);
    return info.dwNumberOfProcessors;
}

static unsigned __stdcall start_thread(void *start)
{
    ((ThreadStart *)start)->work(((ThreadStart *)start)->argument);
    return 0;
}

void threads_run(unsigned count, void (*work)(void *), void *argument)
{
    ThreadStart start = {work, argument};
    uintptr_t *threads = allocate_or_exit(count, sizeof *threads);
    for (unsigned i = 1; i < count; i++)
        threads[i] = _beginthreadex(NULL, THREAD_STACK_BYTES, start_thread, &start,
                                    STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
    work(argument);
    for (unsigned i = 1; i < count; i++) {
        if (threads[i]) {
            WaitForSingleObject((HANDLE)threads[i], INFINITE);
            CloseHandle((HANDLE)threads[i]);
        }
    }
    free(threads);
}

void threads_lock(void)
{
    AcquireSRWLockExclusive(&command_lock);
}

void threads_unlock(void)
{
    ReleaseSRWLockExclusive(&command_lock);
}

#else

#include <pthread.h>
#include <sched.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

static pthread_mutex_t command_lock = PTHREAD_MUTEX_INITIALIZER;

unsigned threads_core_count(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (unsigned)CPU_COUNT(&allowed);
#endif
    long count = sysconf(_SC_NPROCESSORS_ONLN);
    return count > 0 ? (unsigned)count : 1;
}

static void *start_thread(void *start)
{
    ((ThreadStart *)start)->work(((ThreadStart *)start)->argument);
    return NULL;
}

void threads_run(unsigned count, void (*work)(void *), void *argument)
{
#ifdef __GLIBC__
    /* Each job would otherwise hand its memory to the kernel, and the next fault it in again. */
    mallopt(M_TRIM_THRESHOLD, 256 << 20);
    mallopt(M_MMAP_THRESHOLD, 16 << 20);
#endif
    ThreadStart start = {work, argument};
    pthread_t *threads = allocate_or_exit(count, sizeof *threads);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, THREAD_STACK_BYTES);
    unsigned started = 0;
    while (started + 1 < count &&
           !pthread_create(&threads[started], &attributes, start_thread, &start))
        started++;
    pthread_attr_destroy(&attributes);
    work(argument);
    while (started)
        pthread_join(threads[--started], NULL);
    free(threads);
}

void threads_lock(void)
{
    pthread_mutex_lock(&command_lock);
}

void threads_unlock(void)
{
    pthread_mutex_unlock(&command_lock);
}

#endif
