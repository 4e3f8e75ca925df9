/* Shrinks a failing pack for as long as it still fails. */
#define _DEFAULT_SOURCE
#include "test/generator/reduce.h"

#include <stdio.h>
#include <string.h>
#include <sys/mman.h>

#include "test/generator/check.h"
#include "test/runner/workers.h"

enum { MAX_EDITS = 4096, TELLING_LENGTH = 24 };

/* Attempts run in a worker, since they may crash. It shares this with the parent. */
typedef struct Search {
    Trial trial;
    Verdict failure;
    size_t edits[MAX_EDITS], edit_count;
} Search;

static Search *search;

/* Edits are numbered: removing each statement, unwrapping each, simplifying each expression. */
static bool apply_edit(Program *program, size_t edit)
{
    size_t statements = program->statements.count;
    if (edit >= 2 * statements)
        return simplify_expression(program, program->expressions.items[edit - 2 * statements]);
    Stmt *stmt = program->statements.items[edit % statements];
    if (stmt->is_essential || stmt->kind == NOTHING)
        return false;
    if (edit < statements)
        stmt->kind = NOTHING;
    else if (stmt->body && stmt->kind != CASE)
        *stmt = *stmt->body;
    else
        return false;
    return true;
}

static Program *edited_program(uint32_t seed)
{
    Program *program = generate_program(seed, search->trial.family);
    for (size_t i = 0; i < search->edit_count; i++)
        apply_edit(program, search->edits[i]);
    return program;
}

static Variant variant_of_search(void)
{
    return choose_variant(search->trial.first_seed, search->trial.variant);
}

static void check_alone(Program *program)
{
    Expr *culprit;
    Pack pack = {0};
    if (!evaluate_program(program, &culprit))
        return;
    add_to_pack(&pack, program);
    check_pack(&pack, variant_of_search());
}

static void try_seed(const void *index)
{
    if (search->failure.outcome != FAILED)
        check_alone(generate_program(search->trial.first_seed + *(const size_t *)index,
                                     search->trial.family));
}

static void keep_failing_seed(size_t index, const Verdict *verdict)
{
    if (verdict->outcome != FAILED)
        return;
    search->failure = *verdict;
    search->trial.first_seed += (uint32_t)index;
    search->trial.count = 1;
}

static void try_edit(const void *index)
{
    Program *program = edited_program(search->trial.first_seed);
    const char *before = print_program(program).code;
    if (apply_edit(program, *(const size_t *)index) && !equal(print_program(program).code, before))
        check_alone(program);
}

static void keep_failing_edit(size_t index, const Verdict *verdict)
{
    if (verdict->outcome != FAILED || search->edit_count == MAX_EDITS ||
        strncmp(verdict->message, search->failure.message, TELLING_LENGTH) != 0)
        return;
    search->failure = *verdict;
    search->edits[search->edit_count++] = index;
}

static void cut_down(void)
{
    size_t edits_before;
    do {
        edits_before = search->edit_count;
        const Program *program = edited_program(search->trial.first_seed);
        size_t count = 2 * program->statements.count + program->expressions.count;
        run_batch(&(Batch){count, 1, SECONDS_PER_PACK, try_edit, keep_failing_edit});
    } while (search->edit_count > edits_before);
}

static void save(void)
{
    Pack pack = {0};
    for (uint32_t i = 0; i < search->trial.count; i++) {
        Expr *culprit;
        Program *program = edited_program(search->trial.first_seed + i);
        evaluate_program(program, &culprit);
        add_to_pack(&pack, program);
    }
    const char *path = format("%s-%u.hlsl", search->trial.family->name, search->trial.first_seed);
    const char *message =
        search->failure.outcome == FAILED ? search->failure.message : "no program fails alone";
    int length = (int)strcspn(message, "\n");
    const char *test =
        format("// As found: %.*s\n%s", length, message, pack_as_test(&pack, variant_of_search()));
    FILE *file = fopen(path, "w");
    if (!file || fputs(test, file) < 0 || fclose(file) != 0)
        fail("cannot write %s", path);
    printf("saved %s: %.*s\n", path, length, message);
}

void reduce_failure(Trial trial)
{
    search = mmap(NULL, sizeof *search, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (search == MAP_FAILED)
        fail("cannot share memory with a worker");
    search->trial = trial;
    run_batch(&(Batch){trial.count, 1, SECONDS_PER_PACK, try_seed, keep_failing_seed});
    if (search->failure.outcome == FAILED)
        cut_down();
    save();
    munmap(search, sizeof *search);
}
