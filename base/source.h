/* Source files and macro expansions, and the offset space that spans point into. */
#ifndef HLSLC_BASE_SOURCE_H
#define HLSLC_BASE_SOURCE_H

#include "base/array.h"
#include "base/encoding.h"
#include "base/name.h"

/* From `offset` on, #line has given the file another name and numbering. */
typedef struct LineMark {
    uint32_t offset;
    uint32_t line_shift; /* added to the true line, modulo 2^32 */
    const char *path;
} LineMark;

/* From `offset` on, pragmas have set these levels. */
typedef struct WarningMark {
    uint32_t offset;
    const struct WarningLevels *levels;
} WarningMark;

/* One inclusion of a file. All inclusions share `path` and `text`. */
typedef struct SourceFile {
    const char *path;
    /* UTF-8 without a byte-order mark, then TEXT_PADDING NULs. Line ends are as saved, and so are
     * the bytes of a legacy encoding. */
    const char *text;
    uint32_t size;
    uint32_t begin; /* the offset of text[0] */
    Span included_from;

    struct SourceFile *first_inclusion;
    ARRAY(uint32_t) line_starts; /* of the first inclusion, once asked for */
    ARRAY(LineMark) line_marks;
    ARRAY(WarningMark) warning_marks;
} SourceFile;

/* Starts the path of each header that comes with the library, and that no disk has. */
#define BUNDLED_FOLDER "<built-in:hlsl>/"

static inline bool source_is_bundled(const SourceFile *file)
{
    return strncmp(file->path, BUNDLED_FOLDER, strlen(BUNDLED_FOLDER)) == 0;
}

/* One use of a macro. Its offsets mirror the text of the macro's body. */
typedef struct Expansion {
    uint32_t begin;
    uint32_t body_begin; /* where the body is spelt, always in a file */
    Span use;
    Span outermost_use; /* in a file; each end is 0 until it is asked for */
    const Name *macro;
} Expansion;

typedef ARRAY(Expansion) ExpansionList;

/* Offsets say nothing of the order of reading, as shared files keep theirs between compiles. */
typedef struct Sources {
    ARRAY(SourceFile *) files; /* in the order first read */
    const SourceFile *main_file;
    uint32_t next_offset;
    uint32_t included_bytes;
    ARRAY(SourceFile *) inclusions; /* by offset */
    ExpansionList expansions;       /* by offset */
    struct Arena *expansion_arena;  /* where that list grows, if not in the context's own */
    /* Optional. Sets the `begin` of an inclusion, and may move its text to where it lasts longer.
     */
    void (*place)(Context *ctx, void *state, SourceFile *inclusion);
    void *place_state;
} Sources;

/* A place as a person would name it. Lines and columns count from 1; columns count bytes. */
typedef struct Position {
    const SourceFile *file; /* NULL for nowhere */
    const char *path;       /* as #line has it */
    uint32_t line, column;
    uint32_t true_line; /* whatever #line says */
} Position;

/* The bytes file->text[begin] to file->text[end - 1]. */
typedef struct FileRange {
    const SourceFile *file; /* NULL for nowhere */
    uint32_t begin, end;
    bool touches_macro; /* an end of the span lies in a macro's body */
} FileRange;

/* Decodes a file. It has no offsets until it is included. */
SourceFile *source_decode(Context *ctx, const char *path, const char *bytes, size_t size);

/* The same without a copy, for bytes as a FileReader gives them. */
SourceFile *source_decode_padded(Context *ctx, const char *path, const char *bytes, size_t size);

/* Allots offsets to one more inclusion of a decoded file. */
SourceFile *source_include(Context *ctx, SourceFile *file, Span included_from);

/* Returns the first of `size` offsets that nothing has yet. */
uint32_t source_allot(Context *ctx, uint32_t size, Span cause);

/* Adds expansions that kept their offsets from an earlier compile. Returns the copy. */
Expansion *source_add_expansions(Context *ctx, const Expansion *expansions, uint32_t count);

/* Allots offsets to one use of a macro. Returns what to add to the offsets of its body. */
uint32_t source_expand(Context *ctx, const Name *macro, Span body, Span use);

/* Returns NULL if the offset is in a file, or nowhere. Valid until the next expansion. */
const Expansion *source_expansion_at(const Context *ctx, uint32_t offset);

/* An offset in a macro's body resolves to where the outermost macro was used. */
Position source_position(Context *ctx, uint32_t offset);

/* Where to show a span: an end in a macro's body widens to the outermost macro's use. */
FileRange source_range(const Context *ctx, Span span);

/* Where to edit a span: in a file, or in the #define if it lies within one macro's body.
 * Nowhere if its ends are spelt in different places. */
FileRange source_spelling(const Context *ctx, Span span);

/* The levels that pragmas give warnings at an offset; NULL if they set none. */
const struct WarningLevels *source_warning_levels(const Context *ctx, uint32_t offset);

#endif
