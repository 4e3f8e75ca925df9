/* Finds out whether the engine's own stack has room. WebAssembly cannot see that stack, whose size
 * differs between engines and threads, and of which the caller may have used any part. So the probe
 * goes deeper on purpose, and JavaScript catches the overflow where it can harm nothing. */
#include "base/context.h"
#include "web/wasm/host.h"

enum {
    /* The room that a probe asks for must last until the next one. It covers that many levels of
     * any recursion, and the calls at the bottom that check nothing. */
    CHECKS_PER_PROBE = 64,
    ROOM_BYTES = 96 << 10,
    FRAME_VALUES = 256,
    FRAME_BYTES = FRAME_VALUES * sizeof(double),
};

/* Calls the export `descend`, and returns whether that came back. */
IMPORT("engine", "can_descend") bool engine_can_descend(size_t frame_count);

static volatile double cells[FRAME_VALUES];

/* An engine must set aside room for all the values that outlive a call, so the branch for
 * `holds_values` makes each frame large. It need not run for that, and the probe is quick if it
 * does not. It runs only on an engine that has been seen to overflow in spite of the probe. */
EXPORT("descend") NOINLINE void descend(size_t frame_count, bool holds_values)
{
    if (!frame_count)
        return;
    if (holds_values) {
        double held[FRAME_VALUES];
#pragma clang loop unroll(full)
        for (int i = 0; i < FRAME_VALUES; i++)
            held[i] = cells[i];
        descend(frame_count - 1, true);
#pragma clang loop unroll(full)
        for (int i = 0; i < FRAME_VALUES; i++)
            cells[FRAME_VALUES - 1 - i] = held[i];
    } else {
        descend(frame_count - 1, false);
        cells[0] = 0; /* keeps the call from becoming a jump */
    }
}

bool stack_probe(size_t extra_bytes)
{
    static unsigned checks_left;
    if (!extra_bytes && checks_left) {
        checks_left--;
        return true;
    }
    bool has_room = engine_can_descend((ROOM_BYTES + extra_bytes) / FRAME_BYTES);
    checks_left = has_room ? CHECKS_PER_PROBE - 1 : 0;
    return has_room;
}
