/* Source files and macro expansions, and the offset space that spans point into. */
#ifndef HLSLC_BASE_SOURCE_H
#define HLSLC_BASE_SOURCE_H

#include "base/array.h"
#include "base/name.h"

typedef struct SourceFile {
    const char *path;
    const char *text; /* UTF-8, NUL-terminated */
    uint32_t size;
    uint32_t begin; /* the offset of text[0] */
    Span included_from;
} SourceFile;

typedef struct Sources {
    ARRAY(SourceFile *) files; /* in the order first read */
    const SourceFile *main_file;
    uint32_t next_offset;
} Sources;

/* A place as a person would name it. Lines and columns count from 1; columns count bytes. */
typedef struct Position {
    const SourceFile *file; /* NULL for nowhere */
    const char *path;       /* as #line has it */
    uint32_t line, column;
} Position;

/* An offset in a macro's body resolves to where the outermost macro was used. */
Position source_position(Context *ctx, uint32_t offset);

#endif
