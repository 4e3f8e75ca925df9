/* What references and rename share: every place in the workspace that names one thing. */
#ifndef HLSLC_TOOLS_LSP_REFERENCES_H
#define HLSLC_TOOLS_LSP_REFERENCES_H

#include "tools/lsp/index.h"

/* unseen_uses.c */

typedef struct UnseenUses {
    const char *name;
    bool is_macro;
    Buffer tests; /* the Places where a directive tests the macro, which are sure to mean it */
    size_t count; /* of the other places */
    Buffer list;  /* the first of those, as text */
} UnseenUses;

/* The places that could mean the same as the FoundUses, but that the index knows nothing of. The
 * caller frees the buffers. */
UnseenUses find_unseen_uses(const Server *server, const char *name, const Buffer *found);

/* Tells the user what a rename has left. */
void report_unseen_uses(Server *server, const UnseenUses *unseen);

/* references.c. `items` are the answer of the unit in view to HLSLC_ASK_REFERENCES. */

typedef struct References {
    json_t *ranges; /* by path, then by offset */
    Buffer found;   /* the FoundUses of the index */
    UnseenUses unseen;
    bool takes_declarations;
    bool has_unspelt; /* a reference that no edit can reach */
} References;

/* Whether another shader or variant may name the same thing, or clash with `new_name`. That may be
 * NULL. */
bool needs_index(Unit *unit, const hlslc_item *const *items, const char *new_name);

/* Adds what the index knows, if the call has waited for it. */
References gather_references(const Call *call, const hlslc_item *const *items,
                             bool takes_declarations);
void references_free(References *all);

/* clashes.c */

typedef struct Renaming {
    Unit *unit;
    const hlslc_item *const *items; /* the references in the unit */
    const hlslc_item *origin;       /* the one at the cursor */
    References references;
    const char *new_name;
} Renaming;

/* Whether the rename would break the unit, or change what one of its names means. */
bool clashes_in_unit(const Renaming *renaming);

/* Returns the path of a file whose declaration of the new name may clash in another shader or
 * variant, or NULL. */
const char *find_clash_elsewhere(const Renaming *renaming);

#endif
