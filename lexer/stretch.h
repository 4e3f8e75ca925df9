/* Records what reading a stretch of text did, so that a later compile can skip the reading.
 *
 * A stretch runs from one boundary to the next, and a boundary is an #include or the start or end
 * of a file. Boundaries are never skipped. So each compile still looks for its includes, reads them
 * and tests their guards, and only the text between them is replayed. */
#ifndef HLSLC_LEXER_STRETCH_H
#define HLSLC_LEXER_STRETCH_H

#include "lexer/state.h"

typedef struct Stretch Stretch;

/* Where a recording, or a replay of tokens, started. */
typedef struct StretchStart {
    uint32_t offset;
    uint32_t boundary_count, expansion_cost, expansion_count, diagnostic_count;
    uint32_t warning_mark_count, skipped_region_count, macro_count, macro_use_count;
    PragmaState pragmas;
    const Stretch *replayed; /* or NULL if the text is being read */
} StretchStart;

/* Makes a new preprocessor fit to work on names that other compiles use before and after it.
 * `stamp` is above all that they have used. */
void preprocessor_share_names(Preprocessor *pp, uint32_t stamp);

/* Takes its macros off the names, wherever it has stopped. */
void preprocessor_unbind_names(Preprocessor *pp);

/* As preprocessor_next, but returns false and stays there if a boundary comes first. */
bool preprocessor_next_in_stretch(Preprocessor *pp, Token *token);

/* Takes a preprocessor that has stopped at a boundary. Returns false at the end of the main file.
 */
bool preprocessor_cross_boundary(Preprocessor *pp);

/* Where the next stretch starts. It is the same in two compiles only if their text there is. */
static inline uint32_t stretch_offset(const Preprocessor *pp)
{
    return scanner_span(&pp->scanner, pp->scanner.cursor, pp->scanner.cursor).begin;
}

/* With `records_tokens`, the stretch will hold its tokens too, if they can be replayed. */
StretchStart stretch_begin(Preprocessor *pp, bool records_tokens);

/* Ends the recording at a boundary. Returns NULL if it cannot be replayed. The stretch lasts as
 * long as the names, but its warnings only as long as what the compile has made so far. */
const Stretch *stretch_end(Preprocessor *pp, const StretchStart *start);

/* Ends the recording anywhere, and makes no stretch. */
void stretch_abandon(Preprocessor *pp);

bool stretch_has_tokens(const Stretch *stretch);

/* Whether reading the text now would do what it did then. The caller compares the flags, other than
 * the profile. */
bool stretch_fits(Preprocessor *pp, const Stretch *stretch);

/* Does all that reading a stretch that fits would do, except to give its tokens. */
void stretch_replay(Preprocessor *pp, const Stretch *stretch);

/* Takes a stretch that fits and has tokens, which preprocessor_next then gives. They are checked
 * anew, so its warnings are left out. */
StretchStart stretch_replay_tokens(Preprocessor *pp, const Stretch *stretch);

#endif
