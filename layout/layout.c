/* Works out offsets, strides and sizes under each layout rule. */
#include "layout/layout.h"

#include <spirv/unified1/spirv.h>
#include <stdlib.h>

#include "base/context.h"
#include "layout/interface.h"
#include "sema/spirv_type.h"

enum { REGISTER_BYTES = 16, MAX_LAYOUT_BYTES = 0x7FFFFF00 };

/* How a rule set departs from std430. A layout is cached under its type and these bits. */
typedef enum LayoutRule {
    RULE_REGISTER_ALIGNED = 1 << 0, /* arrays, structs and matrix vectors start a register */
    RULE_SCALAR_VECTORS = 1 << 1,   /* a vector is aligned as its components are */
    RULE_PACKED_VECTORS = 1 << 2,   /* a vector member goes anywhere inside one register */
    RULE_OPEN_ENDED = 1 << 3,       /* the next member may use an aggregate's final padding */
    /* These two concern matrices outside structs. */
    RULE_ROW_MAJOR = 1 << 4,
    RULE_MATRIX_AS_ARRAY = 1 << 5,
} LayoutRule;

static const uint8_t layout_rules[][2] = {
    [LAYOUT_FLAG_NONE] = {RULE_REGISTER_ALIGNED | RULE_PACKED_VECTORS, RULE_PACKED_VECTORS},
    [LAYOUT_FLAG_DX] = {RULE_REGISTER_ALIGNED | RULE_SCALAR_VECTORS | RULE_PACKED_VECTORS |
                            RULE_OPEN_ENDED,
                        RULE_SCALAR_VECTORS},
    [LAYOUT_FLAG_GL] = {RULE_REGISTER_ALIGNED, 0},
    [LAYOUT_FLAG_SCALAR] = {RULE_SCALAR_VECTORS, RULE_SCALAR_VECTORS},
};

static uint32_t rules_for(const Interface *interface, Packing packing)
{
    return layout_rules[interface->ctx->options.layout][packing];
}

static uint32_t rules_with_orientation(uint32_t rules, Modifiers modifiers)
{
    rules &= ~(uint32_t)(RULE_ROW_MAJOR | RULE_MATRIX_AS_ARRAY);
    return modifiers & MODIFIER(ROW_MAJOR) ? rules | RULE_ROW_MAJOR : rules;
}

static uint32_t aggregate_alignment(uint32_t alignment, uint32_t rules)
{
    return rules & RULE_REGISTER_ALIGNED ? max_u32(alignment, REGISTER_BYTES) : alignment;
}

/* Returns 0 for a size that is too large, so that what holds it is not reported as well. */
static uint32_t checked_layout_size(Context *ctx, uint64_t size, Span span)
{
    if (size <= MAX_LAYOUT_BYTES)
        return (uint32_t)size;
    diag_error(ctx, span, DIAG_BAD_LAYOUT,
               "a buffer's layout must fit in 2 GB, but needs %llu bytes",
               (unsigned long long)size);
    return 0;
}

static const Layout *layout_under(Interface *interface, const Type *type, uint32_t rules,
                                  Span span);

/* Straddling. Only the default rules for storage can lead to it, by packing a vector in a struct
 * that then begins inside a register. */

static bool straddles_registers(uint32_t offset, uint32_t size)
{
    return offset % REGISTER_BYTES != 0 && offset % REGISTER_BYTES + size > REGISTER_BYTES;
}

static bool may_straddle(uint32_t rules)
{
    return (rules & (RULE_PACKED_VECTORS | RULE_REGISTER_ALIGNED)) == RULE_PACKED_VECTORS;
}

static void add_bad_starts(Layout *whole, const Layout *part, uint32_t offset)
{
    uint32_t twice = (uint32_t)part->bad_starts << REGISTER_BYTES | part->bad_starts;
    whole->bad_starts |= (uint16_t)(twice >> offset % REGISTER_BYTES);
}

static const Layout *checked_for_straddling(Context *ctx, const Layout *layout, Span span)
{
    /* A bad explicit offset has been reported already. */
    if ((layout->bad_starts & 1) && !ctx->diagnostics.error_count)
        diag_error(ctx, span, DIAG_BAD_LAYOUT,
                   "a vector in this buffer would straddle a multiple of 16 bytes; pad its struct, "
                   "or use -fvk-use-scalar-layout or -fvk-use-gl-layout");
    return layout;
}

/* Numbers and arrays */

static void lay_out_vector(Layout *layout, uint32_t lanes, uint32_t rules)
{
    uint32_t bytes = scalar_width(layout->type->scalar) / 8;
    layout->size = lanes * bytes;
    layout->alignment = rules & RULE_SCALAR_VECTORS ? bytes : (lanes > 2 ? 4 : lanes) * bytes;
    /* Otherwise 16-bit ones would straddle wherever their struct began in mid-register. */
    if (lanes > MAX_SHORT_LENGTH && may_straddle(rules))
        layout->alignment = max_u32(layout->alignment, REGISTER_BYTES);
    for (uint32_t start = bytes; may_straddle(rules) && lanes > 1 && start < REGISTER_BYTES;
         start += bytes)
        layout->bad_starts |= (uint16_t)(straddles_registers(start, layout->size) << start);
}

static void lay_out_matrix(Layout *layout, uint32_t rules)
{
    const Type *type = layout->type;
    layout->is_row_major = rules & RULE_ROW_MAJOR;
    uint32_t vectors = layout->is_row_major ? type->rows : type->columns;
    uint32_t lanes = type->scalar_count / vectors;
    /* In a Direct3D constant buffer, even vectors of one component take a register each. */
    if (vectors == 1 || (lanes == 1 && !(rules & RULE_OPEN_ENDED))) {
        lay_out_vector(layout, type->scalar_count, rules);
        return;
    }
    lay_out_vector(layout, lanes, rules & RULE_OPEN_ENDED ? 0 : rules);
    layout->alignment = aggregate_alignment(layout->alignment, rules);
    layout->stride = round_up(layout->size, layout->alignment);
    uint32_t last = rules & RULE_OPEN_ENDED ? layout->size : layout->stride;
    layout->size = (vectors - 1) * layout->stride + last;
    if (lanes == 1 || !scalar_is_float(type->scalar) || rules & RULE_MATRIX_AS_ARRAY)
        layout->form = layout->is_row_major ? LAYOUT_ROWS : LAYOUT_COLUMNS;
    else if (layout->is_row_major)
        layout->overhang = (uint8_t)(layout->stride - last);
}

/* SPIR-V allows no stride of 0, even between empty structs. */
static uint32_t stride_between(const Layout *element, uint32_t alignment)
{
    return round_up(element->size ? element->size : 4, alignment);
}

static void lay_out_array(Interface *interface, Layout *layout, const Type *element,
                          uint32_t length, uint32_t rules, Span span)
{
    layout->element = layout_under(interface, element, rules, span);
    layout->alignment = aggregate_alignment(layout->element->alignment, rules);
    layout->stride = stride_between(layout->element, layout->alignment);
    layout->overhang = layout->element->overhang;
    for (uint32_t i = 0; layout->element->bad_starts && i < min_u32(length - 1, REGISTER_BYTES) + 1;
         i++)
        add_bad_starts(layout, layout->element, i * (layout->stride % REGISTER_BYTES));
    if (length == 0)
        return;
    uint64_t size = (uint64_t)layout->stride * length;
    if (rules & RULE_OPEN_ENDED && layout->element->size)
        size -= layout->stride - layout->element->size;
    layout->size = checked_layout_size(interface->ctx, size, span);
}

/* Members */

typedef enum Placement { PLACED_IN_TURN, PLACED_BY_OFFSET, PLACED_BY_REGISTER } Placement;

/* A member on its way to an offset. */
typedef struct PendingMember {
    MemberLayout *member;
    Placement placement;
    Span span;
} PendingMember;

static bool is_stored_as_vector(const Layout *layout)
{
    return type_is_numeric(layout->type) && layout->stride == 0;
}

static uint32_t next_member_offset(const Layout *layout, uint32_t end, uint32_t rules)
{
    if (!(rules & RULE_PACKED_VECTORS) || !is_stored_as_vector(layout))
        return round_up(end, layout->alignment);
    uint32_t bytes = scalar_width(layout->type->scalar) / 8;
    uint32_t offset = round_up(end, bytes <= 4 ? bytes : layout->alignment);
    return straddles_registers(offset, layout->size) ? round_up(offset, REGISTER_BYTES) : offset;
}

/* Holds an explicit offset to what Vulkan demands, which is less than what the rules choose. */
static void check_member_alignment(Context *ctx, const PendingMember *pending, uint32_t rules)
{
    const Layout *layout = pending->member->layout;
    uint32_t offset = pending->member->offset;
    uint32_t alignment = layout->alignment;
    if (rules & RULE_SCALAR_VECTORS)
        alignment = max_u32(type_natural_alignment(layout->type), 1);
    else if (rules & RULE_PACKED_VECTORS && is_stored_as_vector(layout))
        alignment = straddles_registers(offset, layout->size)
                        ? REGISTER_BYTES
                        : type_natural_alignment(layout->type);
    if (offset % alignment != 0)
        diag_error(ctx, pending->span, DIAG_BAD_LAYOUT,
                   "a %T cannot start at byte %u; the next offset that suits it is %u",
                   layout->type, offset, round_up(offset, alignment));
}

static int compare_u32(uint32_t a, uint32_t b)
{
    return (a > b) - (a < b);
}

/* Members with a register come first, by register. The others keep their order. */
static int compare_placing_order(const void *left, const void *right)
{
    const PendingMember *a = left, *b = right;
    bool a_is_fixed = a->placement == PLACED_BY_REGISTER;
    if (a_is_fixed != (b->placement == PLACED_BY_REGISTER))
        return a_is_fixed ? -1 : 1;
    if (a_is_fixed && a->member->offset != b->member->offset)
        return compare_u32(a->member->offset, b->member->offset);
    return compare_u32(a->member->index, b->member->index);
}

static int compare_member_offsets(const void *left, const void *right)
{
    const MemberLayout *a = ((const PendingMember *)left)->member;
    const MemberLayout *b = ((const PendingMember *)right)->member;
    return a->offset != b->offset ? compare_u32(a->offset, b->offset)
                                  : compare_u32(a->index, b->index);
}

static void report_overlap(Context *ctx, const PendingMember *low, const PendingMember *high)
{
    bool blames_low = low->placement == PLACED_BY_REGISTER
                          ? low->member->offset == high->member->offset
                          : low->member->index > high->member->index;
    const PendingMember *blamed = blames_low ? low : high;
    const PendingMember *other = blames_low ? high : low;
    Diag *diag = diag_error(
        ctx, blamed->span, DIAG_BAD_LAYOUT, "this %T at byte %u overlaps the %T at bytes %u to %u",
        blamed->member->layout->type, blamed->member->offset, other->member->layout->type,
        other->member->offset, other->member->offset + other->member->layout->size - 1);
    diag_note(ctx, diag, other->span, "the other member is placed here");
}

static void check_overlaps(Context *ctx, PendingMember *pending, uint32_t count)
{
    qsort(pending, count, sizeof *pending, compare_member_offsets);
    const PendingMember *furthest = NULL;
    uint64_t end = 0;
    for (uint32_t i = 0; i < count; i++) {
        const MemberLayout *member = pending[i].member;
        if (furthest && member->offset < end)
            report_overlap(ctx, furthest, &pending[i]);
        if ((uint64_t)member->offset + member->layout->size > end) {
            end = (uint64_t)member->offset + member->layout->size;
            furthest = &pending[i];
        }
    }
}

/* Gives offsets to the members that have none, and works out the whole's size. */
static void place_members(Context *ctx, Layout *layout, PendingMember *pending, uint32_t rules)
{
    uint32_t placements = 0;
    for (uint32_t i = 0; i < layout->member_count; i++)
        placements |= 1U << pending[i].placement;
    if (placements >> PLACED_BY_REGISTER & 1)
        qsort(pending, layout->member_count, sizeof *pending, compare_placing_order);

    uint32_t end = 0;
    for (uint32_t i = 0; i < layout->member_count; i++) {
        MemberLayout *member = pending[i].member;
        if (pending[i].placement == PLACED_IN_TURN)
            member->offset = next_member_offset(member->layout, end, rules);
        else if (member->offset <= MAX_LAYOUT_BYTES)
            check_member_alignment(ctx, &pending[i], rules);
        if (member->offset >= end && member->offset - end < layout->overhang)
            diag_error(ctx, pending[i].span, DIAG_BAD_LAYOUT,
                       "Vulkan does not let this %T share a register with the last row of the "
                       "matrix before it",
                       member->layout->type);
        layout->overhang = member->layout->overhang;
        add_bad_starts(layout, member->layout, member->offset);
        end = checked_layout_size(ctx, (uint64_t)member->offset + member->layout->size,
                                  pending[i].span);
        layout->size = max_u32(layout->size, end);
        layout->alignment = max_u32(layout->alignment, member->layout->alignment);
    }
    layout->alignment = aggregate_alignment(layout->alignment, rules);
    if (!(rules & RULE_OPEN_ENDED))
        layout->size = round_up(layout->size, layout->alignment);
    if (placements >> PLACED_BY_OFFSET)
        check_overlaps(ctx, pending, layout->member_count);
}

static PendingMember *begin_members(Context *ctx, Layout *layout, uint32_t count)
{
    layout->member_count = count;
    layout->members = NEW_ARRAY(ctx, MemberLayout, count);
    PendingMember *pending = NEW_ARRAY(ctx, PendingMember, count);
    for (uint32_t i = 0; i < count; i++) {
        layout->members[i].index = i;
        pending[i].member = &layout->members[i];
    }
    return pending;
}

static void fix_member(PendingMember *pending, Placement placement, uint32_t offset, Span span)
{
    pending->placement = placement;
    pending->member->offset = offset;
    pending->span = span;
}

static void read_member_offset(PendingMember *pending, const Attribute *attributes,
                               const Register *pack_offset, Span span)
{
    const Attribute *offset = attribute_find(attributes, ATTRIBUTE_OFFSET);
    pending->span = span;
    if (offset)
        fix_member(pending, PLACED_BY_OFFSET, offset->arguments[0].integer, span);
    else if (pack_offset)
        fix_member(pending, PLACED_BY_OFFSET, pack_offset->number, pack_offset->span);
}

static void lay_out_struct(Interface *interface, Layout *layout, uint32_t rules)
{
    const Record *record = layout->type->record;
    PendingMember *pending = begin_members(interface->ctx, layout, record->members.count);
    for (uint32_t i = 0; i < record->members.count; i++) {
        const Field *field = record->members.items[i].field;
        layout->members[i].name = field->name;
        layout->members[i].layout =
            layout_under(interface, record->members.items[i].type,
                         rules_with_orientation(rules, field->modifiers), field->span);
        read_member_offset(&pending[i], field->attributes, field->pack_offset, field->span);
    }
    place_members(interface->ctx, layout, pending, rules);
}

/* Any type */

/* DXC takes an opaque type for a struct of one int, which is too small for an address. */
static void lay_out_spirv_type(Layout *layout, uint32_t rules)
{
    const SpirvType *spirv = layout->type->spirv;
    uint32_t word = spirv->opcode == SpvOpTypePointer ? 8 : 4;
    uint32_t opaque_size = aggregate_alignment(word, rules);
    layout->size = spirv->form == SPIRV_SIZED ? spirv->size
                   : rules & RULE_OPEN_ENDED  ? word
                                              : opaque_size;
    layout->alignment = spirv->form == SPIRV_SIZED ? spirv->alignment : opaque_size;
}

static Layout *new_cached_layout(Interface *interface, const void *key, uint32_t rules)
{
    Layout *layout = NEW(interface->ctx, Layout);
    layout->alignment = 1;
    map_put(interface->ctx, &interface->layouts, key, rules, layout);
    return layout;
}

static const Layout *layout_under(Interface *interface, const Type *type, uint32_t rules, Span span)
{
    Context *ctx = interface->ctx;
    if (type_without_arrays(type)->kind != TYPE_MATRIX)
        rules = rules_with_orientation(rules, 0);
    Layout *layout = map_get(&interface->layouts, type, rules);
    if (layout)
        return layout;
    context_check_stack(ctx, span);
    if (UNLIKELY(type->has_spirv))
        refuse_shared_cooperative_matrix(ctx, type, span);
    layout = new_cached_layout(interface, type, rules);
    layout->type = type;
    switch (type->kind) {
    case TYPE_SCALAR:
    case TYPE_VECTOR:
    case TYPE_ENUM: lay_out_vector(layout, type->columns, rules); break;
    case TYPE_MATRIX: lay_out_matrix(layout, rules); break;
    case TYPE_POINTER: layout->size = layout->alignment = 8; break;
    case TYPE_SPIRV: lay_out_spirv_type(layout, rules); break;
    case TYPE_STRUCT: lay_out_struct(interface, layout, rules); break;
    case TYPE_ARRAY:
        if (type->length == 0 || type->length_expr)
            diag_error(ctx, span, DIAG_BAD_LAYOUT,
                       "an array in a buffer needs a length that is known when compiling");
        lay_out_array(interface, layout, type->element, type->length, rules, span);
        break;
    case TYPE_ERROR: break;
    default:
        diag_error(ctx, span, DIAG_BAD_LAYOUT, "a buffer holds only numbers, not a %T", type);
        break;
    }
    return layout;
}

static const Layout *layout_of_elements(Interface *interface, const Type *buffer, uint32_t rules,
                                        Span span)
{
    /* The key differs from that of the same object met, wrongly, inside a buffer. */
    Layout *layout = map_get(&interface->layouts, &buffer->element, rules);
    if (layout)
        return layout;
    layout = new_cached_layout(interface, &buffer->element, rules);
    layout->type = buffer;
    lay_out_array(interface, layout, buffer->element ? buffer->element : type_scalar(SCALAR_UINT),
                  0, rules_with_orientation(rules, buffer->element_modifiers), span);
    return layout;
}

const Layout *layout_of_type(Interface *interface, const Type *type, Modifiers modifiers,
                             Packing packing, Span span)
{
    uint32_t rules = rules_for(interface, packing);
    const Layout *layout =
        type_is_object_of(type, CLASS_STRUCTURED) || type_is_object_of(type, CLASS_BYTES)
            ? layout_of_elements(interface, type, rules, span)
            : layout_under(interface, type, rules_with_orientation(rules, modifiers), span);
    return checked_for_straddling(interface->ctx, layout, span);
}

const Layout *layout_of_buffer(Interface *interface, const Buffer *buffer, Packing packing)
{
    uint32_t rules = rules_for(interface, packing);
    Layout *layout = map_get(&interface->layouts, buffer, rules);
    if (layout)
        return layout;
    layout = new_cached_layout(interface, buffer, rules);
    PendingMember *pending = begin_members(interface->ctx, layout, buffer->members.count);
    for (uint32_t i = 0; i < buffer->members.count; i++) {
        const Variable *variable = buffer->members.items[i];
        const Register *fixed = variable->binding;
        layout->members[i].name = variable->name;
        layout->members[i].layout =
            layout_under(interface, variable->type,
                         rules_with_orientation(rules, variable->modifiers), variable->span);
        read_member_offset(&pending[i], variable->attributes, variable->pack_offset,
                           variable->span);
        if (buffer->is_globals && fixed && fixed->register_class == 'c')
            fix_member(&pending[i], PLACED_BY_REGISTER,
                       min_u32(fixed->number, UINT32_MAX / REGISTER_BYTES) * REGISTER_BYTES,
                       fixed->span);
    }
    place_members(interface->ctx, layout, pending, rules);
    return checked_for_straddling(interface->ctx, layout, buffer->span);
}

const Layout *layout_of_pointee(Interface *interface, const Type *type, Span span)
{
    uint32_t rules = rules_for(interface, PACKING_STORAGE);
    const Layout *layout =
        layout_under(interface, type, rules | RULE_ROW_MAJOR | RULE_MATRIX_AS_ARRAY, span);
    return checked_for_straddling(interface->ctx, layout, span);
}

const Layout *layout_of_counter(Interface *interface)
{
    Layout *layout = map_get(&interface->layouts, interface, 0);
    if (layout)
        return layout;
    layout = new_cached_layout(interface, interface, 0);
    PendingMember *pending = begin_members(interface->ctx, layout, 1);
    layout->members->name = name_from(interface->ctx, "counter");
    layout->members->layout = layout_under(interface, type_scalar(SCALAR_INT), 0, NO_SPAN);
    place_members(interface->ctx, layout, pending, 0);
    return layout;
}

uint32_t layout_array_stride(const Layout *element)
{
    return stride_between(element, element->alignment);
}
