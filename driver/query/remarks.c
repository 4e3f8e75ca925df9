/* What a declaration does not show: bindings, offsets, and what an intrinsic does and needs. */
#include "driver/query/query.h"

enum { MOST_REMARKS = 6 };

static void remark_on_descriptor(Query *query, Text *text, const Descriptor *descriptor)
{
    Context *ctx = query->ctx;
    if (descriptor->is_part)
        text_format(ctx, text, "%s: ", descriptor->name);
    if (descriptor->kind >= DESCRIPTOR_PUSH_CONSTANT)
        text_append_string(ctx, text,
                           descriptor->kind == DESCRIPTOR_PUSH_CONSTANT ? "push constants"
                                                                        : "shader record");
    else
        text_format(ctx, text, "set %u, binding %u", descriptor->set, descriptor->binding);
    if (descriptor_has_layout(descriptor)) {
        const Layout *layout = descriptor_layout(query_interface(query), descriptor);
        text_format(ctx, text, layout->element ? ", stride %u" : ", %u bytes",
                    layout->element ? layout->stride : layout->size);
    }
    ARRAY_PUSH(ctx, text, '\n');
}

static void remark_on_bindings(Query *query, Text *text, const void *declaration)
{
    const Declared *declared = interface_find(query_interface(query), declaration);
    for (uint32_t i = 0; declared && i < min_u32(declared->descriptor_count, MOST_REMARKS); i++)
        remark_on_descriptor(query, text, &declared->descriptors[i]);
}

void remark_on_buffer(Query *query, Text *text, const Buffer *buffer)
{
    remark_on_bindings(query, text, buffer);
}

static void remark_on_member(Query *query, Text *text, const MemberLayout *member)
{
    text_format(query->ctx, text, "offset %u, size %u", member->offset, member->layout->size);
    if (member->layout->stride)
        text_format(query->ctx, text, ", stride %u", member->layout->stride);
}

void remark_on_variable(Query *query, Text *text, const Variable *variable)
{
    if (variable->storage < STORAGE_RESOURCE)
        return;
    if (variable->storage != STORAGE_BUFFER_MEMBER || !variable->buffer) {
        remark_on_bindings(query, text, variable);
        return;
    }
    const Declared *declared = interface_find(query_interface(query), variable->buffer);
    if (!declared || !declared->descriptor_count)
        return;
    const Layout *layout = descriptor_layout(query_interface(query), declared->descriptors);
    if (variable->buffer_index >= layout->member_count)
        return;
    remark_on_member(query, text, &layout->members[variable->buffer_index]);
    text_format(query->ctx, text, "\nin %N: ", variable->buffer->name);
    remark_on_descriptor(query, text, declared->descriptors);
}

/* Where a field lies in its struct, somewhere inside `layout`. */
static const MemberLayout *find_field_layout(Query *query, const Layout *layout, const Field *field,
                                             Map *visited)
{
    context_check_stack(query->ctx, field->span);
    while (layout->element)
        layout = layout->element;
    if (!layout->member_count || map_get(visited, layout, 0))
        return NULL;
    map_put(query->ctx, visited, layout, 0, visited);
    const Record *record = layout->type ? layout->type->record : NULL;
    for (uint32_t i = 0; record && i < record->fields.count; i++) {
        if (record->fields.items[i] == field)
            return &layout->members[field->member];
    }
    const MemberLayout *found = NULL;
    for (uint32_t i = 0; !found && i < layout->member_count; i++)
        found = find_field_layout(query, layout->members[i].layout, field, visited);
    return found;
}

/* A struct has no layout of its own, so this names a buffer for each that it gets. */
void remark_on_field(Query *query, Text *text, const Field *field)
{
    Interface *interface = query_interface(query);
    const MemberLayout *shown[MOST_REMARKS];
    uint32_t count = 0;
    Map visited = {0};
    for (uint32_t i = 0; i < interface->descriptors.count && count < MOST_REMARKS; i++) {
        const Descriptor *descriptor = interface->descriptors.items[i];
        if (!descriptor_has_layout(descriptor))
            continue;
        const MemberLayout *member =
            find_field_layout(query, descriptor_layout(interface, descriptor), field, &visited);
        for (uint32_t j = 0; member && j < count; j++) {
            if (shown[j]->offset == member->offset &&
                shown[j]->layout->size == member->layout->size)
                member = NULL;
        }
        if (!member)
            continue;
        shown[count++] = member;
        remark_on_member(query, text, member);
        text_format(query->ctx, text, " in its struct, as laid out in '%s'\n", descriptor->name);
    }
}

void remark_on_intrinsic(Query *query, Text *text, const Intrinsic *row)
{
    Context *ctx = query->ctx;
    text_format(ctx, text, "%s\n", intrinsic_description(row));
    Text generic = {0}, stages = {0};
    intrinsic_spell_generic(ctx, &generic, row);
    if (generic.count)
        text_format(ctx, text, "T is %s\n", text_finish(ctx, &generic));
    intrinsic_spell_stages(ctx, &stages, row);
    if (stages.count)
        text_format(ctx, text, "only in %s shaders\n", text_finish(ctx, &stages));
    if (*intrinsic_target_flag(row))
        text_format(ctx, text, "needs -fspv-target-env=%s\n", intrinsic_target_flag(row));
}

void finish_symbol_item(Query *query, hlslc_item *item, FileRange definition, Text *remarks)
{
    remark_from_comment(query, remarks, definition);
    item->remarks = text_finish(query->ctx, remarks);
    item->definition = query_publish(query, definition);
}
