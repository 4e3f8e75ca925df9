/* The files that --fix was given, and the places in them that HLSL 2021 changes. */
#ifndef HLSLC_TOOLS_HLSLC_MIGRATION_H
#define HLSLC_TOOLS_HLSLC_MIGRATION_H

#include <stdbool.h>

#include "hlslc.h"
#include "tools/hlslc/patch.h"

enum { MOST_SITE_EDITS = 4, LONGEST_SITE_EDIT = 127 };

typedef enum SiteKind {
    SITE_OPERATOR,
    SITE_CONVERSION,    /* between structs, which now needs a cast */
    SITE_LOOP_VARIABLE, /* which is used after its loop, and so must be declared before it */
    SITE_CHANGED_NAME,  /* such a use, where the name now means another variable; only reported */
    SITE_KIND_COUNT,
} SiteKind;

/* Where one such thing is spelt, and what all its uses agree on. */
typedef struct Site {
    SiteKind kind;
    uint32_t offset, line, column;
    char spelling[3];
    bool has_vector_use, has_skipped_effect, is_in_macro;
    bool is_on_trial; /* left out for now, to see whether it is what breaks a file */
    Buffer obstacle;  /* why it must stay, if not empty */
    size_t edit_count;
    struct {
        uint32_t offset, end_offset;
        char text[LONGEST_SITE_EDIT + 1];
    } edits[MOST_SITE_EDITS];
} Site;

static inline bool site_needs_rewrite(const Site *site)
{
    return site->kind == SITE_OPERATOR ? site->has_vector_use : site->kind != SITE_CHANGED_NAME;
}

static inline bool site_is_to_rewrite(const Site *site)
{
    return site_needs_rewrite(site) && !site->obstacle.size;
}

typedef struct MigratedFile {
    const char *path;
    Buffer saved, patched;
    Buffer sites;    /* of Site, by offset and kind */
    Buffer includes; /* of MigratedFile *: those that checking this one reads, itself too */
    size_t error_count;
    bool is_included;
} MigratedFile;

typedef struct Migration {
    MigratedFile *files;
    size_t file_count;
    const char **flags; /* with room for those that each check adds */
    size_t flag_count;
    uint32_t features;
    hlslc_message_format message_format;
    hlslc_cache *cache;
    Buffer known_paths;
} Migration;

enum { ADDED_FLAG_COUNT = 4 };

/* A Buffer can hold a list of any one type. */
#define EACH(Item, item, buffer)                                                                   \
    Item *item = (Item *)(void *)(buffer).bytes;                                                   \
    item && (char *)item < (buffer).bytes + (buffer).size;                                         \
    item++

/* Finds the sites, and leaves in `patched` each file with the rewrites that are safe. */
void migration_plan(Migration *migration);

/* Checks the patched text under HLSL 2021. Returns NULL for a header that only makes sense where
 * another of the files includes it. */
hlslc_result *migration_check(Migration *migration, const MigratedFile *file);

/* A missing entry point does not count: one `-T` serves all the files, headers among them. */
size_t migration_count_errors(const hlslc_result *result);

void migration_free(Migration *migration);

#endif
