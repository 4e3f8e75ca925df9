/* Finds the places that --fix rewrites, and checks the rewrites. */
#include "tools/hlslc/migration.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tools/common/file.h"

/* Includes reach one file by many spellings. */
typedef struct KnownPath {
    Buffer path;
    MigratedFile *file; /* NULL if it is not one to fix */
} KnownPath;

static const KnownPath *find_known_path(const Migration *migration, const char *path)
{
    for (EACH(KnownPath, known, migration->known_paths)) {
        if (strcmp(known->path.bytes, path) == 0)
            return known;
    }
    return NULL;
}

static MigratedFile *identify_file(Migration *migration, const char *path)
{
    const KnownPath *found = find_known_path(migration, path);
    if (found)
        return found->file;
    KnownPath known = {0};
    buffer_append_string(&known.path, path);
    FileIdentity file = file_identify(path);
    for (size_t i = 0; i < migration->file_count && !known.file; i++) {
        if (file_is_same(file, migration->files[i].path))
            known.file = &migration->files[i];
    }
    buffer_append(&migration->known_paths, &known, sizeof known);
    return known.file;
}

static hlslc_read_status read_patched(void *user, const char *path, const char **bytes,
                                      size_t *size)
{
    const KnownPath *known = find_known_path(user, path);
    if (!known || !known->file)
        return HLSLC_READ_FROM_DISK;
    *bytes = known->file->patched.bytes;
    *size = known->file->patched.size;
    return HLSLC_READ_OK;
}

/* A dry run lists the operators, and takes none of them for an error. */
static hlslc_result *check_file(Migration *migration, const MigratedFile *file, bool is_dry_run)
{
    static const char *const added[ADDED_FLAG_COUNT] = {"-fsyntax-only", "-HV=2021", "-no-warnings",
                                                        "--fix"};
    memcpy(migration->flags + migration->flag_count, added, sizeof added);
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.path = file->path;
    request.source = file->patched.bytes;
    request.source_size = file->patched.size;
    request.args = migration->flags;
    request.arg_count = migration->flag_count + ADDED_FLAG_COUNT - !is_dry_run;
    request.features = migration->features;
    request.cache = migration->cache;
    request.read_file = read_patched;
    request.read_user = migration;
    return hlslc_compile(&request);
}

size_t migration_count_errors(const hlslc_result *result)
{
    size_t count = 0;
    for (size_t i = 0; i < hlslc_result_diagnostic_count(result); i++) {
        const hlslc_diagnostic *found = hlslc_result_diagnostic(result, i);
        bool lacks_entry_point = !found->range->file && strcmp(found->name, "bad-entry-point") == 0;
        count += found->severity == HLSLC_SEVERITY_ERROR && !lacks_entry_point;
    }
    return count;
}

/* Sites */

static void add_obstacle(Site *site, const char *reason)
{
    if (!site->obstacle.size)
        buffer_append_string(&site->obstacle, reason);
}

static SiteKind kind_of_use(const hlslc_diagnostic *use)
{
    if (strcmp(use->name, "for-redefinition") == 0)
        return use->edit_count > 1 ? SITE_LOOP_VARIABLE : SITE_CHANGED_NAME;
    return strcmp(use->name, "bad-conversion") == 0 ? SITE_CONVERSION : SITE_OPERATOR;
}

static Site *find_or_add_site(MigratedFile *file, const hlslc_diagnostic *use)
{
    SiteKind kind = kind_of_use(use);
    const hlslc_edit *spelling = use->edits[0];
    const hlslc_range *range = spelling->range;
    size_t count = file->sites.size / sizeof(Site), low = 0;
    Site *sites = (Site *)(void *)file->sites.bytes;
    for (size_t high = count; low < high;) {
        size_t middle = (low + high) / 2;
        Site *site = &sites[middle];
        if (site->offset == range->offset && site->kind == kind)
            return site;
        if (site->offset == range->offset ? site->kind < kind : site->offset < range->offset)
            low = middle + 1;
        else
            high = middle;
    }
    Site site = {
        .kind = kind, .offset = range->offset, .line = range->line, .column = range->column};
    snprintf(site.spelling, sizeof site.spelling, "%s", spelling->replacement);
    buffer_append(&file->sites, &site, sizeof site);
    sites = (Site *)(void *)file->sites.bytes;
    memmove(sites + low + 1, sites + low, (count - low) * sizeof site);
    sites[low] = site;
    return &sites[low];
}

/* The first edit of a use is its spelling, and its message is any reason to leave it. */
static void add_use(Site *site, const hlslc_diagnostic *use)
{
    site->has_vector_use |= strcmp(use->name, "vector-condition") == 0;
    site->has_skipped_effect |= strcmp(use->name, "skipped-side-effect") == 0;
    site->is_in_macro |= use->edits_are_guess != 0;
    add_obstacle(site, use->message);
    for (size_t i = 0; i + 1 < use->edit_count && i < MOST_SITE_EDITS; i++) {
        const hlslc_edit *edit = use->edits[i + 1];
        if (strcmp(edit->range->file, use->edits[0]->range->file) != 0)
            add_obstacle(site, "its operands are in another file");
        if (strlen(edit->replacement) > LONGEST_SITE_EDIT)
            add_obstacle(site, "the name of its type is very long");
        if (i == site->edit_count) {
            site->edits[i].offset = edit->range->offset;
            site->edits[i].end_offset = edit->range->end_offset;
            snprintf(site->edits[i].text, sizeof site->edits[i].text, "%s", edit->replacement);
            site->edit_count++;
        } else if (site->edits[i].offset != edit->range->offset) {
            add_obstacle(site, "its uses do not agree on where its operands end");
        } else if (strcmp(site->edits[i].text, edit->replacement) != 0) {
            add_obstacle(site, "its uses do not agree on its type");
        }
    }
}

static void add_uses(Migration *migration, const hlslc_result *dry_run)
{
    for (size_t i = 0; i < hlslc_result_diagnostic_count(dry_run); i++) {
        const hlslc_diagnostic *use = hlslc_result_diagnostic(dry_run, i);
        if (use->severity == HLSLC_SEVERITY_ERROR || !use->edit_count)
            continue;
        MigratedFile *file = identify_file(migration, use->edits[0]->range->file);
        if (file)
            add_use(find_or_add_site(file, use), use);
    }
}

/* What a file with errors says must wait until it is known whether it is only a header. */
static void list_uses(Migration *migration, MigratedFile *file)
{
    hlslc_result *dry_run = check_file(migration, file, true);
    for (size_t i = 0; i < hlslc_result_file_count(dry_run); i++) {
        MigratedFile *read = identify_file(migration, hlslc_result_file(dry_run, i));
        if (read) {
            read->is_included |= read != file;
            buffer_append(&file->includes, &read, sizeof read);
        }
    }
    file->error_count = migration_count_errors(dry_run);
    if (!file->error_count)
        add_uses(migration, dry_run);
    hlslc_result_free(dry_run);
}

static bool is_only_header(const MigratedFile *file)
{
    return file->is_included && file->error_count;
}

static void distrust_macros(const MigratedFile *broken)
{
    for (EACH(MigratedFile *, read, broken->includes)) {
        for (EACH(Site, site, (*read)->sites)) {
            if (site->is_in_macro)
                add_obstacle(site, "other errors may hide some of its macro's uses");
        }
    }
}

/* Patching */

typedef struct RankedSplice {
    Splice splice;
    uint32_t site_end;
} RankedSplice;

/* At one offset, insertions come before a replacement, and an outer call opens first. */
static int compare_splices(const void *left, const void *right)
{
    const RankedSplice *a = left, *b = right;
    if (a->splice.offset != b->splice.offset)
        return a->splice.offset < b->splice.offset ? -1 : 1;
    if (a->splice.end_offset != b->splice.end_offset)
        return a->splice.end_offset < b->splice.end_offset ? -1 : 1;
    return (a->site_end < b->site_end) - (a->site_end > b->site_end);
}

static void patch_file(MigratedFile *file)
{
    size_t count = 0, room = file->sites.size / sizeof(Site) * MOST_SITE_EDITS + 1;
    RankedSplice *ranked = allocate_or_exit(room, sizeof *ranked);
    Splice *splices = allocate_or_exit(room, sizeof *splices);
    for (EACH(Site, site, file->sites)) {
        for (size_t i = 0; site_is_to_rewrite(site) && !site->is_on_trial && i < site->edit_count;
             i++)
            ranked[count++] = (RankedSplice){
                {site->edits[i].offset, site->edits[i].end_offset, site->edits[i].text},
                site->edits[site->edit_count - 1].offset};
    }
    qsort(ranked, count, sizeof *ranked, compare_splices);
    for (size_t i = 0; i < count; i++)
        splices[i] = ranked[i].splice;
    file->patched.size = 0;
    patch_apply(&file->patched, &file->saved, splices, count);
    free(splices);
    free(ranked);
}

static bool has_new_errors(Migration *migration, const MigratedFile *file)
{
    hlslc_result *dry_run = check_file(migration, file, true);
    bool has_more = migration_count_errors(dry_run) > file->error_count;
    hlslc_result_free(dry_run);
    return has_more;
}

/* A dry run cannot see every use: `#if` may use a macro too. Tries the rewrites one at a time. */
static void undo_harmful_rewrites(Migration *migration, const MigratedFile *file)
{
    for (EACH(MigratedFile *, read, file->includes)) {
        for (EACH(Site, site, (*read)->sites))
            site->is_on_trial = site_is_to_rewrite(site);
        patch_file(*read);
    }
    for (EACH(MigratedFile *, read, file->includes)) {
        for (EACH(Site, site, (*read)->sites)) {
            if (!site->is_on_trial)
                continue;
            site->is_on_trial = false;
            patch_file(*read);
            if (has_new_errors(migration, file))
                add_obstacle(site, site->kind == SITE_OPERATOR
                                       ? "a call would be an error in one of its uses"
                                       : "the rewrite would cause an error");
        }
        patch_file(*read);
    }
}

void migration_plan(Migration *migration)
{
    MigratedFile *files = migration->files, *end = files + migration->file_count;
    for (MigratedFile *file = files; file < end; file++)
        patch_file(file);
    for (MigratedFile *file = files; file < end; file++)
        list_uses(migration, file);
    for (MigratedFile *file = files; file < end; file++) {
        if (file->error_count && !is_only_header(file)) {
            hlslc_result *dry_run = check_file(migration, file, true);
            add_uses(migration, dry_run);
            hlslc_result_free(dry_run);
        }
    }
    for (MigratedFile *file = files; file < end; file++) {
        if (file->error_count && !is_only_header(file))
            distrust_macros(file);
    }
    for (MigratedFile *file = files; file < end; file++)
        patch_file(file);
    for (MigratedFile *file = files; file < end; file++) {
        if (!is_only_header(file) && has_new_errors(migration, file))
            undo_harmful_rewrites(migration, file);
    }
}

hlslc_result *migration_check(Migration *migration, const MigratedFile *file)
{
    return is_only_header(file) ? NULL : check_file(migration, file, false);
}

void migration_free(Migration *migration)
{
    for (size_t i = 0; i < migration->file_count; i++) {
        MigratedFile *file = &migration->files[i];
        for (EACH(Site, site, file->sites))
            buffer_free(&site->obstacle);
        buffer_free(&file->saved);
        buffer_free(&file->patched);
        buffer_free(&file->sites);
        buffer_free(&file->includes);
    }
    for (EACH(KnownPath, known, migration->known_paths))
        buffer_free(&known->path);
    buffer_free(&migration->known_paths);
    hlslc_cache_free(migration->cache);
    free(migration->files);
    free(migration->flags);
}
