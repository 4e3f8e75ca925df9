/* Times whole processes. The commands take turns, so that noise falls on all alike. */
#define _POSIX_C_SOURCE 200809L
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>

enum { MOST_COMMANDS = 8, MOST_ROUNDS = 10000 };

extern char **environ;

static const char usage[] = "usage: launch ROUNDS -- PROGRAM [ARGUMENT]... [-- PROGRAM ...]...\n"
                            "With no arguments it is an empty C program, to compare with.\n";

static double times[MOST_COMMANDS][MOST_ROUNDS];

static double microseconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3;
}

static double time_command(char **command)
{
    double start = microseconds_now();
    pid_t child;
    int status;
    if (!*command || posix_spawn(&child, *command, NULL, NULL, command, environ) != 0 ||
        waitpid(child, &status, 0) < 0 || status != 0) {
        (void)fprintf(stderr, "launch: '%s' failed\n", *command ? *command : "");
        exit(EXIT_FAILURE);
    }
    return microseconds_now() - start;
}

static int compare_times(const void *left, const void *right)
{
    double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

int main(int argc, char **argv)
{
    if (argc == 1)
        return EXIT_SUCCESS;
    long rounds = strtol(argv[1], NULL, 10);
    char **commands[MOST_COMMANDS];
    int count = 0;
    for (int i = 2; i < argc && count < MOST_COMMANDS; i++) {
        if (strcmp(argv[i], "--") == 0) {
            argv[i] = NULL;
            commands[count++] = &argv[i + 1];
        }
    }
    if (rounds < 1 || rounds > MOST_ROUNDS || !count) {
        (void)fputs(usage, stderr);
        return EXIT_FAILURE;
    }

    for (long round = 0; round < rounds; round++) {
        for (int i = 0; i < count; i++)
            times[i][round] = time_command(commands[i]);
    }
    puts("   median us     least us  median/first  program");
    for (int i = 0; i < count; i++) {
        qsort(times[i], (size_t)rounds, sizeof **times, compare_times);
        printf("%12.0f %12.0f %13.2f  %s\n", times[i][rounds / 2], times[i][0],
               times[i][rounds / 2] / times[0][rounds / 2], *commands[i]);
    }
    return EXIT_SUCCESS;
}
