/* Runs generated programs through the compiler, the validator and the device. */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "test/generator/check.h"
#include "test/generator/reduce.h"
#include "test/runner/workers.h"

static const char usage[] =
    "usage: run-generated [-j WORKERS] [-f FAMILY] [-r FAILURES] [-1] [-p] FIRST_SEED COUNT\n"
    "  -f  plain, calls, resources, shared or divergent; they take turns unless given\n"
    "  -r  how many failures to reduce and save; 3 unless given\n"
    "  -1  run each program in one of its variants, and not in all\n"
    "  -p  print the programs instead of running them";

/* Their number shares no factor with the periods of a pack's variants, so each meets them all. */
static const Family families[] = {
    {"plain", .threads = 1},
    {"calls", .threads = 1, .favours_calls = true},
    {"resources", .threads = 1, .favours_resources = true},
    {"shared", .threads = MAX_THREADS, .favours_calls = true},
    {"divergent", .threads = MAX_THREADS, .favours_resources = true},
};

static const Family *only_family;
static uint32_t first_seed, end_seed;
static uint32_t runs_per_pack = VARIANT_COUNT;
static size_t outcomes[OUTCOME_COUNT];
static LIST(Trial) failures;

/* A seed is in the same pack, and so gets the same flags, whatever range is asked for. */
static Trial trial_at(size_t index)
{
    uint32_t start = (first_seed / PACK_SIZE + (uint32_t)(index / runs_per_pack)) * PACK_SIZE;
    uint32_t end = start + PACK_SIZE < end_seed ? start + PACK_SIZE : end_seed;
    start = start > first_seed ? start : first_seed;
    const Family *family =
        only_family ? only_family : &families[start / PACK_SIZE % COUNT_OF(families)];
    /* The top bits of a hash, as the variants' flags too have periods. */
    size_t turn = runs_per_pack == 1 ? start / PACK_SIZE * 2654435761U >> 24 : index;
    return (Trial){start, end - start, turn % VARIANT_COUNT, family};
}

static const Family *find_family(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        if (equal(families[i].name, name))
            return &families[i];
    }
    fail("%s", usage);
}

static Pack generate_pack(Trial trial)
{
    Pack pack = {0};
    for (uint32_t i = 0; i < trial.count; i++)
        add_to_pack(&pack, generate_program(trial.first_seed + i, trial.family));
    return pack;
}

static void run_trial(const void *index)
{
    Trial trial = trial_at(*(const size_t *)index);
    Pack pack = generate_pack(trial);
    check_pack(&pack, choose_variant(trial.first_seed, trial.variant));
}

static void print_trial(const void *index)
{
    Trial trial = trial_at(*(const size_t *)index);
    Pack pack = generate_pack(trial);
    fputs(pack_as_test(&pack, choose_variant(trial.first_seed, trial.variant)), stdout);
}

static void report(size_t index, const Verdict *verdict)
{
    Trial trial = trial_at(index);
    if (outcomes[verdict->outcome]++ == 0 && verdict->outcome == SKIPPED)
        printf("%s, so some checks are left out\n", verdict->message);
    if (verdict->outcome != FAILED)
        return;
    printf("%s, seeds %u to %u, variant %u: %.*s\n", trial.family->name, trial.first_seed,
           trial.first_seed + trial.count - 1, trial.variant, (int)strcspn(verdict->message, "\n"),
           verdict->message);
    fflush(stdout);
    if (!failures.count || failures.items[failures.count - 1].first_seed != trial.first_seed)
        APPEND(failures, trial);
}

int main(int argc, char **argv)
{
    uint32_t workers = 1, reductions = 3;
    bool prints = false;
    for (int option; (option = getopt(argc, argv, "j:f:r:1p")) != -1;) {
        switch (option) {
        case 'j': workers = parse_count(optarg); break;
        case 'f': only_family = find_family(optarg); break;
        case 'r': reductions = parse_count(optarg); break;
        case '1': runs_per_pack = 1; break;
        case 'p': prints = true; break;
        default: fail("%s", usage);
        }
    }
    if (argc - optind != 2 || workers == 0 || parse_count(argv[optind + 1]) == 0)
        fail("%s", usage);
    first_seed = parse_count(argv[optind]);
    end_seed = first_seed + parse_count(argv[optind + 1]);
    size_t count =
        (size_t)((end_seed - 1) / PACK_SIZE - first_seed / PACK_SIZE + 1) * runs_per_pack;
    if (prints) {
        for (size_t i = 0; i < count; i += runs_per_pack)
            run_test(print_trial, &i);
        return 0;
    }

    /* Each shader runs once, on few threads, so lavapipe should spend little on compiling it. */
    setenv("GALLIVM_PERF", "nopt", 0);
    setenv("LP_NATIVE_VECTOR_WIDTH", "128", 0);
    setenv("MESA_SHADER_CACHE_DISABLE", "true", 0);
    run_batch(&(Batch){count, workers, SECONDS_PER_PACK, run_trial, report});
    for (size_t i = 0; i < failures.count && i < reductions; i++)
        reduce_failure(failures.items[i]);
    printf("%u programs in %zu modules: %zu failed\n", end_seed - first_seed, count,
           outcomes[FAILED]);
    return outcomes[FAILED] ? 1 : outcomes[SKIPPED] ? EXIT_SKIPPED : 0;
}
