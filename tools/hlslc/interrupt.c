/* Holds signals back while temporary files exist. */
#if !defined(_WIN32) && !defined(_GNU_SOURCE)
#define _GNU_SOURCE
#endif

#include "tools/hlslc/interrupt.h"

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

static SRWLOCK holders = SRWLOCK_INIT;

/* Windows calls this on a thread of its own, and ends the process when it returns. */
static BOOL WINAPI await_holders(DWORD event)
{
    (void)event;
    AcquireSRWLockExclusive(&holders);
    return FALSE;
}

void interrupt_start(void)
{
    SetConsoleCtrlHandler(await_holders, TRUE);
}

void interrupt_hold(void)
{
    AcquireSRWLockShared(&holders);
}

void interrupt_release(void)
{
    ReleaseSRWLockShared(&holders);
}

#else

#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

/* A holder counts itself before it looks for a signal, and the handler notes the signal before it
 * looks for holders. So at least one of the two sees the other. */
static atomic_int holder_count, pending_signal;

/* The process dies of the signal itself, so that a shell or Make knows to stop too. */
static void die_of_signal(int number)
{
    enum { SHELL_SIGNAL_STATUS = 128 };
    (void)signal(number, SIG_DFL);
    (void)raise(number);
    _exit(SHELL_SIGNAL_STATUS + number); /* the first process of a container outlives the signal */
}

static void note_signal(int number)
{
    pending_signal = number;
    if (!holder_count)
        die_of_signal(number);
}

void interrupt_start(void)
{
    /* SIGPIPE is here because one job of a batch may print while another writes its files. */
    static const int numbers[] = {SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM};
    struct sigaction action = {.sa_handler = note_signal, .sa_flags = SA_RESTART | SA_NODEFER};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < sizeof numbers / sizeof numbers[0]; i++) {
        struct sigaction inherited;
        if (sigaction(numbers[i], &action, &inherited) == 0 && inherited.sa_handler == SIG_IGN)
            sigaction(numbers[i], &inherited, NULL); /* as nohup asks */
    }
}

void interrupt_hold(void)
{
    holder_count++;
    if (!pending_signal)
        return;
    interrupt_release();
    for (;;)
        pause();
}

void interrupt_release(void)
{
    if (--holder_count == 0 && pending_signal)
        die_of_signal(pending_signal);
}

#endif
