/* Where the members that one file declares lie in the buffers that hold them. */
#include <stdlib.h>

#include "driver/query/query.h"

typedef struct LayoutWalk {
    Query *query;
    const Descriptor *descriptor;
    Map visited; /* by Layout */
} LayoutWalk;

Interface *query_interface(Query *query)
{
    if (!*query->interface)
        *query->interface = interface_build(query->ctx, query->index->checker->program);
    return *query->interface;
}

static int compare_member_places(const void *a, const void *b)
{
    const MemberLayout *first = a, *second = b;
    uint64_t x = (uint64_t)first->offset << 32 | first->index;
    uint64_t y = (uint64_t)second->offset << 32 | second->index;
    return (x > y) - (x < y);
}

/* `limit` is where the next member or element begins. */
static void add_member_layout(LayoutWalk *walk, const Layout *layout, const MemberLayout *member,
                              uint32_t limit)
{
    Query *query = walk->query;
    uint32_t index = member->index, end = member->offset + member->layout->size;
    if (!member->name)
        return;
    Span span = layout->type ? layout->type->record->members.items[index].field->span
                             : walk->descriptor->buffer->members.items[index]->span;
    FileRange range = query_name_range(query, member->name, span);
    if (range.file != query->file)
        return;
    hlslc_item *item =
        query_add(query, layout->type ? HLSLC_ITEM_FIELD : HLSLC_ITEM_VARIABLE, member->name->text);
    item->range = query_publish(query, range);
    item->remarks = walk->descriptor->name;
    item->offset = member->offset;
    item->size = member->layout->size;
    item->padding = limit > end ? limit - end : 0;
}

static void walk_layout(LayoutWalk *walk, const Layout *layout)
{
    context_check_stack(walk->query->ctx, walk->descriptor->span);
    uint32_t extent = layout->size;
    for (; layout->element; layout = layout->element)
        extent = layout->stride;
    if (!layout->member_count || map_get(&walk->visited, layout, 0))
        return;
    map_put(walk->query->ctx, &walk->visited, layout, 0, walk);
    uint32_t count = layout->member_count;
    MemberLayout *members = NEW_ARRAY(walk->query->ctx, MemberLayout, count);
    memcpy(members, layout->members, count * sizeof *members);
    qsort(members, count, sizeof *members, compare_member_places);
    for (uint32_t i = 0; i < count; i++) {
        add_member_layout(walk, layout, &members[i],
                          i + 1 < count ? members[i + 1].offset : extent);
        walk_layout(walk, members[i].layout);
    }
}

void ask_layouts(Query *query)
{
    if (!query->index->checker)
        return;
    Interface *interface = query_interface(query);
    LayoutWalk walk = {.query = query};
    for (uint32_t i = 0; i < interface->descriptors.count; i++) {
        walk.descriptor = interface->descriptors.items[i];
        if (descriptor_has_layout(walk.descriptor))
            walk_layout(&walk, descriptor_layout(interface, walk.descriptor));
    }
}
