/* Decides which readings of a stretch are recorded, and finds one that fits. */
#include "driver/share/recordings.h"

/* Recording costs fresh memory. So it starts at a stretch's second reading, and once the first
 * attempts are spent, each further one must be earned by a replay. */
enum { FREE_ATTEMPTS = 3, MOST_ATTEMPTS = 32 };

struct Recordings {
    ARRAY(const Stretch *) stretches;
    uint32_t miss_count, hit_count, attempt_count;
};

Recordings *recordings_here(Workspace *workspace, const void *flags_key)
{
    Context *ctx = workspace->preprocessor->ctx;
    uint32_t offset = stretch_offset(workspace->preprocessor);
    Recordings *recordings = map_get(&workspace->recordings, flags_key, offset);
    if (!recordings) {
        recordings = NEW_IN(ctx, &workspace->permanent, Recordings);
        map_put_in(ctx, &workspace->permanent, &workspace->recordings, flags_key, offset,
                   recordings);
    }
    return recordings;
}

const Stretch *recordings_find(Recordings *recordings, Preprocessor *pp)
{
    for (uint32_t i = recordings->stretches.count; i--;) {
        if (stretch_fits(pp, recordings->stretches.items[i])) {
            recordings->hit_count++;
            return recordings->stretches.items[i];
        }
    }
    recordings->miss_count++;
    return NULL;
}

bool recordings_want_more(const Recordings *recordings)
{
    return recordings->miss_count > 1 && recordings->attempt_count < MOST_ATTEMPTS &&
           recordings->attempt_count < FREE_ATTEMPTS + recordings->hit_count;
}

void recordings_add(Workspace *workspace, Recordings *recordings, const Stretch *stretch)
{
    Context *ctx = workspace->preprocessor->ctx;
    recordings->attempt_count++;
    if (!stretch || !stretch_has_tokens(stretch))
        return;
    workspace->next_offset = ctx->sources.next_offset; /* its expansions keep their offsets */
    ARRAY_PUSH_IN(ctx, &workspace->permanent, &recordings->stretches, stretch);
}
