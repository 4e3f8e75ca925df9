/* The workspace's index: what each name means in every variant of every shader. A header's names
 * are kept once, however many shaders include it. */
#ifndef HLSLC_TOOLS_LSP_INDEX_H
#define HLSLC_TOOLS_LSP_INDEX_H

#include "tools/lsp/server.h"

/* Lets a Buffer serve as an array. */
#define ITEMS(buffer, Type) ((Type *)(void *)(buffer).bytes)
#define ITEM_COUNT(buffer, Type) ((buffer).size / sizeof(Type))

typedef struct Place {
    uint32_t file; /* its index; file 0 stands for the command line and for nowhere */
    uint32_t offset;
} Place;

static inline bool is_same_place(Place a, Place b)
{
    return a.file == b.file && a.offset == b.offset;
}

/* One meaning of a name at one place, or one call. */
typedef struct Use {
    const char *name; /* equal names have one address */
    uint32_t offset, end_offset;
    Place definition;
    Place caller;          /* of a call, the name of the function that makes it; else nowhere */
    uint32_t flags;        /* of an hlslc_item */
    uint32_t holder_count; /* of shaders in which it is so; at 0 the slot is free */
    uint32_t next;         /* in its bucket, counted from 1 */

    /* These are set for a declaration that an outline lists. */
    hlslc_item_kind kind;
    uint32_t whole_offset, whole_end_offset;
    const char *owner; /* or NULL */
} Use;

typedef struct IndexedFile {
    char *path;
    uint32_t index;
    Buffer text;        /* as the compiler saw it */
    json_t *stamp;      /* of that text on disk, or NULL */
    Buffer line_starts; /* uint32_t */
    Buffer uses;        /* Use */
    uint32_t *buckets;  /* the first use in each run of a few bytes, counted from 1 */
    uint32_t holder_count;
} IndexedFile;

/* A shader holds each file that it compiles. This has a bit for each of the file's uses, which is
 * set if the shader has that use. */
typedef struct Holding {
    IndexedFile *file;
    Buffer bits;
} Holding;

typedef struct IndexedShader {
    char *path;
    json_t *variants; /* of which `variant_count` are indexed */
    size_t variant_count;
    Buffer holdings; /* Holding */
    bool misses_include;
    unsigned last_sweep;
} IndexedShader;

typedef enum SweepPhase { SWEEP_DONE, SWEEP_FILES, SWEEP_SHADERS, SWEEP_LONE_HEADERS } SweepPhase;

struct WorkspaceIndex {
    Buffer files, shaders;                 /* pointers */
    json_t *file_indices, *shader_indices; /* by path */
    json_t *names;

    /* A sweep visits everything, and indexes what has changed. */
    SweepPhase phase;
    unsigned sweep;
    json_t *queue; /* the paths to visit in this phase */
    size_t next;
    bool rereads_settings; /* even of shaders whose files are unchanged */
};

typedef struct FoundUse {
    const IndexedFile *file;
    const Use *use;
} FoundUse;

/* index.c */

WorkspaceIndex *workspace_index_new(void);
void workspace_index_free(WorkspaceIndex *index);

static inline size_t indexed_file_count(const WorkspaceIndex *index)
{
    return ITEM_COUNT(index->files, IndexedFile *);
}

static inline IndexedFile *indexed_file(const WorkspaceIndex *index, size_t number)
{
    /* NOLINTNEXTLINE(*NullDereference): a number is known only once its file is added */
    return ITEMS(index->files, IndexedFile *)[number];
}

static inline size_t indexed_shader_count(const WorkspaceIndex *index)
{
    return ITEM_COUNT(index->shaders, IndexedShader *);
}

static inline IndexedShader *indexed_shader(const WorkspaceIndex *index, size_t number)
{
    return ITEMS(index->shaders, IndexedShader *)[number];
}

/* Returns NULL unless some shader holds the file. */
IndexedFile *indexed_file_at(const WorkspaceIndex *index, const char *path);

/* Adds an empty one if there is none. */
IndexedShader *indexed_shader_at(WorkspaceIndex *index, const char *path);

/* Returns NULL if the shader does not hold the file. */
Holding *holding_of(const IndexedShader *shader, const IndexedFile *file);

const IndexedShader *first_holder(const WorkspaceIndex *index, FoundUse found);

/* Adds one variant of a shader. If the unit shows that a file has changed, that file's shaders are
 * emptied instead, and the result is false. */
bool index_unit(WorkspaceIndex *index, IndexedShader *shader, const Unit *unit);

void empty_shader(IndexedShader *shader);

/* Empties the shaders that hold a file, and lets their settings be guessed anew. */
void empty_holders(Server *server, const IndexedFile *file);

/* Steps through the uses that start at an offset. `previous` is NULL for the first. */
const Use *next_use_at(const IndexedFile *file, uint32_t offset, const Use *previous);

/* index_search.c */

/* Returns a FoundUse for each use of the name that is not built in. */
Buffer find_uses_of_name(const WorkspaceIndex *index, const char *name);

/* Returns a FoundUse for each use of the name that means what it does at one of the `places`. Where
 * one place has two meanings, in two variants or two uses of a macro, both count. */
Buffer find_related_uses(const WorkspaceIndex *index, const char *name, const Buffer *places);

/* The outlined declaration that is spelt at the place, or NULL. */
const Use *declaration_at(const WorkspaceIndex *index, Place place);

/* The end of the innermost outlined declaration around the offset, or else of the file. */
uint32_t end_of_declaration_around(const IndexedFile *file, uint32_t offset);

/* Returns a flag for each file, for free(): whether it is in reach, which is to say that some
 * shader compiles it together with a definition of the FoundUses. */
bool *mark_files_in_reach(const WorkspaceIndex *index, const Buffer *found);

TextView indexed_text(const Server *server, const IndexedFile *file);
json_t *indexed_range(const Server *server, const IndexedFile *file, uint32_t offset,
                      uint32_t end_offset);

#endif
