/* Finds the files that #include names, and keeps each that it has read. */
#ifndef HLSLC_LEXER_HEADER_H
#define HLSLC_LEXER_HEADER_H

#include "lexer/state.h"

typedef struct IncludeRequest {
    const char *written_name;
    const char *name; /* with forward slashes */
    Span span;
    bool is_angled;
    bool ignores_case;
    bool is_resolved_by_host;
    const char *denied_path;
} IncludeRequest;

/* The headers that come with the library: a name and a text for each, all ending in a NUL, and then
 * an empty name. */
extern const char bundled_headers[];

Header *header_add(Preprocessor *pp, SourceFile *file);

/* Unwinds the compile if the path is past LIMIT_PATH_BYTES. */
void header_check_path(Preprocessor *pp, const char *path, Span span);

/* Returns NULL if there is no such file. A bundled header serves for a name in <> that no file has.
 * Another letter case is the last resort, and sets `ignores_case`. */
Header *header_find(Preprocessor *pp, IncludeRequest *request);

/* Takes a request that header_find has failed. Returns only in an editor. */
COLD void header_report_missing(Preprocessor *pp, IncludeRequest *request);

void header_mark_once(Preprocessor *pp, Header *header);

/* Whether `#pragma once` or a guard would keep all of its text out. */
bool header_gives_nothing(Preprocessor *pp, const Header *header);

#endif
