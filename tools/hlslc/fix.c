/* Runs --fix and --diff. */
#include "tools/hlslc/fix.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "tools/common/file.h"
#include "tools/common/unicode.h"
#include "tools/hlslc/interrupt.h"
#include "tools/hlslc/migration.h"
#include "tools/hlslc/printout.h"

static bool is_flag(const char *word, const char *name)
{
    return word[0] == '-' && strcmp(word + 1 + (word[1] == '-'), name) == 0;
}

static bool has_flag(const hlslc_request *command, const char *name)
{
    for (size_t i = 0; i < command->arg_count && strcmp(command->args[i], "--") != 0; i++) {
        if (is_flag(command->args[i], name))
            return true;
    }
    return false;
}

bool fix_is_requested(const hlslc_request *command)
{
    return has_flag(command, "fix") || has_flag(command, "diff");
}

/* Arguments */

/* Only the library knows which words are the values of flags, so it reads them on an empty file. */
static hlslc_result *try_flags(Migration *migration, const char *next_word)
{
    migration->flags[migration->flag_count] = next_word;
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.source = "";
    request.args = migration->flags;
    request.arg_count = migration->flag_count + 1;
    request.command_line = "-fsyntax-only";
    request.features = migration->features;
    return hlslc_compile(&request);
}

static bool names_file(Migration *migration, const char *word)
{
    hlslc_result *result = try_flags(migration, word);
    const char *input = hlslc_result_file(result, 0);
    bool is_input = input && strcmp(input, word) == 0;
    hlslc_result_free(result);
    return is_input;
}

static bool add_file(Migration *migration, const char *path, Printout *printout)
{
    FileIdentity identity = file_identify(path);
    for (size_t i = 0; i < migration->file_count; i++) {
        if (file_is_same(identity, migration->files[i].path))
            return true;
    }
    if (strcmp(path, "-") == 0 || file_is_stream(path))
        return printout_refuse(printout, "fix", path, "it is not a regular file");
    MigratedFile *file = &migration->files[migration->file_count++];
    file->path = path;
    return file_read(path, &file->saved) ||
           printout_refuse(printout, "read", path, strerror(errno));
}

static bool read_arguments(Migration *migration, const hlslc_request *command, Printout *printout)
{
    bool has_passed_flags = false, is_good = true;
    for (size_t i = 0; i < command->arg_count; i++) {
        const char *word = command->args[i];
        if (has_passed_flags || names_file(migration, word))
            is_good = add_file(migration, word, printout) && is_good;
        else if (strcmp(word, "--") == 0)
            has_passed_flags = true;
        else if (!is_flag(word, "fix") && !is_flag(word, "diff"))
            migration->flags[migration->flag_count++] = word;
    }
    hlslc_result *result = try_flags(migration, "");
    migration->message_format = hlslc_result_message_format(result);
    if (migration_count_errors(result)) {
        buffer_append_string(&printout->errors, hlslc_result_messages(result));
        is_good = false;
    } else if (migration->message_format > HLSLC_MESSAGES_MSVC) {
        buffer_append_string(
            &printout->errors,
            "hlslc: error: '--fix' and '--diff' are not supported with the formats "
            "json and sarif; expected clang or msvc\n");
        is_good = false;
    } else if (is_good && !migration->file_count) {
        buffer_append_string(&printout->errors,
                             "hlslc: error: expected the files to fix on the command line\n");
        is_good = false;
    }
    hlslc_result_free(result);
    return is_good;
}

/* Results */

static void begin_warning(Buffer *errors, hlslc_message_format format, const MigratedFile *file,
                          const Site *site)
{
    unicode_append_printable(errors, file->path, "");
    buffer_format(errors, format == HLSLC_MESSAGES_MSVC ? "(%u,%u)" : ":%u:%u",
                  (unsigned)site->line, (unsigned)site->column);
    buffer_append_string(errors, ": warning: ");
    if (site->kind == SITE_OPERATOR)
        buffer_format(errors, "this '%s' ", site->spelling[0] == '?' ? "?:" : site->spelling);
    else if (site->kind == SITE_CONVERSION)
        buffer_append_string(errors, "this conversion ");
    else if (site->kind == SITE_LOOP_VARIABLE)
        buffer_append_string(errors, "this loop's variable ");
}

/* Adds to `rewritten`, which counts by SiteKind. */
static void report_sites(Buffer *errors, hlslc_message_format format, const MigratedFile *file,
                         size_t *rewritten)
{
    for (EACH(Site, site, file->sites)) {
        if (site->has_skipped_effect) {
            begin_warning(errors, format, file, site);
            buffer_append_string(errors, "can skip a side effect that HLSL 2018 always ran\n");
        }
        if (site->kind == SITE_CHANGED_NAME) {
            begin_warning(errors, format, file, site);
            buffer_format(errors, "%s\n", site->obstacle.bytes);
        } else if (site_needs_rewrite(site) && site->obstacle.size) {
            begin_warning(errors, format, file, site);
            buffer_format(errors, "is left as it is, because %s\n", site->obstacle.bytes);
        }
        rewritten[site->kind] += site_is_to_rewrite(site);
    }
}

static bool is_patched(const MigratedFile *file)
{
    return file->patched.size != file->saved.size ||
           memcmp(file->patched.bytes, file->saved.bytes, file->saved.size) != 0;
}

/* No file is replaced before all have been written in full. */
static bool save_files(const Migration *migration, Printout *printout)
{
    StagedFile *staged = allocate_or_exit(migration->file_count, sizeof *staged);
    bool is_good = true;
    interrupt_hold();
    for (size_t i = 0; is_good && i < migration->file_count; i++) {
        const MigratedFile *file = &migration->files[i];
        if (is_patched(file) &&
            !file_stage(&staged[i], file->path, file->patched.bytes, file->patched.size))
            is_good = printout_refuse(printout, "write", file->path, strerror(errno));
    }
    for (size_t i = 0; i < migration->file_count; i++) {
        if (is_good && is_patched(&migration->files[i]) && !file_commit(&staged[i]))
            is_good = printout_refuse(printout, "write", migration->files[i].path, strerror(errno));
        file_discard(&staged[i]);
    }
    interrupt_release();
    free(staged);
    return is_good;
}

static void report_totals(Buffer *errors, const char *verb, const size_t *rewritten,
                          size_t file_count)
{
    static const char *const nouns[] = {[SITE_OPERATOR] = "operator",
                                        [SITE_CONVERSION] = "conversion",
                                        [SITE_LOOP_VARIABLE] = "loop"};
    buffer_format(errors, "hlslc: %s", verb);
    for (SiteKind kind = SITE_OPERATOR; kind <= SITE_LOOP_VARIABLE; kind++) {
        if (kind == SITE_OPERATOR || rewritten[kind])
            buffer_format(errors, "%s %zu %s%s", kind == SITE_OPERATOR ? "" : " and",
                          rewritten[kind], nouns[kind], rewritten[kind] == 1 ? "" : "s");
    }
    buffer_format(errors, " in %zu file%s\n", file_count, file_count == 1 ? "" : "s");
}

static bool migrate(Migration *migration, bool only_shows, Printout *printout)
{
    migration_plan(migration);
    size_t rewritten[SITE_KIND_COUNT] = {0}, file_count = 0;
    bool is_clean = true;
    for (size_t i = 0; i < migration->file_count; i++) {
        const MigratedFile *file = &migration->files[i];
        report_sites(&printout->errors, migration->message_format, file, rewritten);
        file_count += is_patched(file);
        if (only_shows && is_patched(file))
            patch_print_diff(&printout->output, file->path, &file->saved, &file->patched);
        hlslc_result *result = migration_check(migration, file);
        if (result && migration_count_errors(result)) {
            buffer_append_string(&printout->errors, hlslc_result_messages(result));
            is_clean = false;
        }
        hlslc_result_free(result);
    }
    if (!only_shows && !save_files(migration, printout))
        return false;
    report_totals(&printout->errors, only_shows ? "would rewrite" : "rewrote", rewritten,
                  file_count);
    return is_clean;
}

bool fix_run(const hlslc_request *command)
{
    Migration migration = {
        .files = allocate_or_exit(command->arg_count, sizeof *migration.files),
        .flags = allocate_or_exit(command->arg_count + ADDED_FLAG_COUNT, sizeof *migration.flags),
        .features = command->features & HLSLC_FEATURE_COLOR,
        .cache = hlslc_cache_new(NULL),
    };
    Printout printout = {0};
    bool has_succeeded = read_arguments(&migration, command, &printout) &&
                         migrate(&migration, has_flag(command, "diff"), &printout);
    migration_free(&migration);
    return printout_flush(&printout) && has_succeeded;
}
