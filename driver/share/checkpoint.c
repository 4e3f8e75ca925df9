/* Copies the pages that have changed, and copies them back. */
#include "driver/share/checkpoint.h"

enum { CHECKPOINT_PAGE_SIZE = 1 << 10 };

typedef struct CheckpointMaker {
    Context *ctx;
    Checkpoint pages;
} CheckpointMaker;

static const char *copy_page(Context *ctx, const char *home, size_t size)
{
    return memcpy(arena_take_write_once(ctx, size), home, size);
}

static void add_new_pages(void *state, char *begin, size_t size)
{
    CheckpointMaker *maker = state;
    Context *ctx = maker->ctx;
    ARENA_MARK_USED(begin, size);
    for (size_t done = 0; done < size; done += CHECKPOINT_PAGE_SIZE) {
        size_t length = size - done < CHECKPOINT_PAGE_SIZE ? size - done : CHECKPOINT_PAGE_SIZE;
        maker->pages.items[maker->pages.count++] =
            (CheckpointPage){begin + done, copy_page(ctx, begin + done, length), length};
    }
}

/* NOLINTNEXTLINE(readability-non-const-parameter): arena_visit_since decides the type */
static void count_new_pages(void *state, char *begin, size_t size)
{
    (void)begin;
    *(size_t *)state += (size + CHECKPOINT_PAGE_SIZE - 1) / CHECKPOINT_PAGE_SIZE;
}

Checkpoint checkpoint_make(Context *ctx, const Checkpoint *parent, ArenaMark mark)
{
    size_t count = parent->count;
    arena_visit_since(&ctx->arena, mark, count_new_pages, &count);
    CheckpointMaker maker = {ctx,
                             {.items = arena_take_write_once(ctx, count * sizeof(CheckpointPage))}};
    for (uint32_t i = 0; i < parent->count; i++) {
        CheckpointPage page = parent->items[i];
        if (memcmp(page.home, page.copy, page.size) != 0)
            page.copy = copy_page(ctx, page.home, page.size);
        maker.pages.items[maker.pages.count++] = page;
    }
    arena_visit_since(&ctx->arena, mark, add_new_pages, &maker);
    return maker.pages;
}

void checkpoint_restore(const Checkpoint *checkpoint)
{
    for (uint32_t i = 0; i < checkpoint->count; i++)
        memcpy(checkpoint->items[i].home, checkpoint->items[i].copy, checkpoint->items[i].size);
}
