/* The memory in which the front ends of many compiles run, one after another, so that each finds
 * what the earlier ones made at the same addresses. A cache lends one to each running compile. */
#ifndef HLSLC_DRIVER_SHARE_WORKSPACE_H
#define HLSLC_DRIVER_SHARE_WORKSPACE_H

#include "lexer/stretch.h"
#include "sema/sema.h"

typedef struct Workspace {
    /* The cache's own. */
    struct Workspace *next_idle;
    size_t size_when_lent;

    /* What a compile takes from the first two is taken back at its end, as far as the marks. */
    Arena changing;   /* checkpoints copy this */
    Arena write_once; /* see Context.write_once */
    Arena permanent;  /* names, macros, stretches, the texts of files, and the tables below */
    ArenaMark changing_kept, write_once_kept;

    NameTable names;
    Map texts;      /* by path and size, and by the serial of the cache's file */
    Map layers;     /* see layers.c */
    Map recordings; /* see recordings.c */
    uint32_t next_offset, next_stamp, compile_count;
    /* These only lend their room to each compile. */
    ExpansionList expansions;
    NameList bound_names;
    StretchNotes stretch_notes;
    PreprocessorRecord record;

    /* Of the compile that it is lent to. */
    Arena parked; /* the compile's own arena, while the context works in `changing` */
    bool is_entered;
    bool has_seen_main_file; /* with this text, in an earlier compile */
    Preprocessor *preprocessor;
    Checker *checker;
    bool is_checked; /* the checker came to its end, so no local name is bound */
} Workspace;

/* Returns NULL when memory runs out. */
Workspace *workspace_new(hlslc_allocator allocator);
void workspace_free(Workspace *workspace);

size_t workspace_size(const Workspace *workspace);

/* Whether it has used up so many offsets or stamps that it should be replaced. */
bool workspace_is_worn(const Workspace *workspace);

/* Gives the context the workspace's names and offsets, and enters it. Each of its arenas may grow
 * to `size_limit`. Returns the preprocessor to use. */
Preprocessor *workspace_attach(Workspace *workspace, Context *ctx, size_t size_limit);

/* These switch the context's arena to `changing`, and back to the compile's own. Leaving twice does
 * no harm. */
void workspace_enter(Workspace *workspace, Context *ctx);
void workspace_leave(Workspace *workspace, Context *ctx);

/* Returns the workspace's own padded copy of a file's bytes. With a `serial` other than 0, bytes
 * that came with the same one before are not compared again. */
const char *workspace_text(Workspace *workspace, Context *ctx, const char *path, const char *bytes,
                           size_t size, uint64_t serial);

/* Makes all that the compile has taken so far last as long as the workspace. */
void workspace_keep(Workspace *workspace, const Context *ctx);

/* Takes back the rest, however the compile ended. The context must have left, and may no longer use
 * anything that the front end made. */
void workspace_detach(Workspace *workspace, const Context *ctx);

#endif
