/* Lays values out in buffers, apart from the compiler. */
#include "test/generator/layout.h"

enum { REGISTER_SIZE = 16 };

static unsigned align_to(unsigned offset, unsigned alignment)
{
    /* NOLINTNEXTLINE(*UndefinedBinaryOperatorResult): no alignment is 0 */
    return (offset + alignment - 1) / alignment * alignment;
}

static bool is_in_registers(Packing packing)
{
    return packing.rules == DX_RULES && packing.is_uniform;
}

static Layout lay_out_vector(Scalar scalar, unsigned length, Packing packing)
{
    unsigned bytes = scalar_traits[scalar].bytes;
    Layout layout = {.size = bytes * length, .alignment = bytes};
    if (packing.rules == RELAXED_RULES || packing.rules == GL_RULES)
        layout.alignment *= length > 2 ? 4 : length;
    if (packing.rules == RELAXED_RULES && length > MAX_SHORT_VECTOR && bytes == 2)
        layout.alignment = REGISTER_SIZE;
    for (unsigned i = 0; i < length; i++)
        layout.offsets[i] = i * bytes;
    return layout;
}

static void align_aggregate(Layout *layout, Packing packing)
{
    if (packing.is_uniform && packing.rules != SCALAR_RULES && layout->alignment < REGISTER_SIZE)
        layout->alignment = REGISTER_SIZE;
}

static Layout repeat(Layout element, unsigned cells, unsigned length, Packing packing)
{
    Layout layout = {.alignment = element.alignment};
    align_aggregate(&layout, packing);
    unsigned stride = align_to(element.size, layout.alignment);
    layout.size = stride * (length - 1) + (is_in_registers(packing) ? element.size : stride);
    layout.padded_size = element.padded_size ? stride * (length - 1) + element.padded_size : 0;
    layout.breaks_vulkan = element.breaks_vulkan;
    for (unsigned i = 0; i < cells * length; i++)
        layout.offsets[i] = i / cells * stride + element.offsets[i % cells];
    return layout;
}

static Layout lay_out_matrix(const Type *type, Order order, Packing packing)
{
    bool by_rows = order == DEFAULT_ORDER ? packing.defaults_to_rows : order == ROW_MAJOR;
    unsigned length = by_rows ? type->columns : type->rows;
    /* In registers, dxc aligns a matrix's vectors as std140 does. */
    Packing of_vector = is_in_registers(packing) ? (Packing){.rules = GL_RULES} : packing;
    Layout stored = repeat(lay_out_vector(type->scalars[0], length, of_vector), length,
                           type->count / length, packing);
    Layout layout = stored;
    layout.padded_size = align_to(stored.size, stored.alignment);
    for (unsigned i = 0; !by_rows && i < type->count; i++)
        layout.offsets[i] = stored.offsets[i % type->columns * type->rows + i / type->columns];
    return layout;
}

static unsigned place_member(const Type *type, Layout member, unsigned end, Packing packing)
{
    if (type->shape != VECTOR || (packing.rules != RELAXED_RULES && !is_in_registers(packing)))
        return align_to(end, member.alignment);
    /* dxc relaxes only vectors of up to 32 bits a component. */
    unsigned bytes = scalar_traits[type->scalars[0]].bytes;
    unsigned offset = align_to(end, bytes == 8 ? member.alignment : bytes);
    bool straddles = offset / REGISTER_SIZE != (offset + member.size - 1) / REGISTER_SIZE;
    return straddles ? align_to(offset, REGISTER_SIZE) : offset;
}

static Layout lay_out_struct(const Type *type, Packing packing)
{
    Layout layout = {.alignment = 1};
    unsigned cell = 0;
    bool is_packed = false;
    for (size_t i = 0; i < type->members.count; i++) {
        Member member = type->members.items[i];
        Layout inner = lay_out(member.type, member.order, packing);
        unsigned offset = place_member(member.type, inner, layout.size, packing);
        for (unsigned j = 0; j < member.type->count; j++)
            layout.offsets[cell++] = offset + inner.offsets[j];
        layout.breaks_vulkan |= inner.breaks_vulkan || offset < layout.padded_size;
        /* NOLINTNEXTLINE(*UndefinedBinaryOperatorResult): no alignment is 0 */
        is_packed |= offset % inner.alignment != 0;
        layout.size = offset + inner.size;
        layout.padded_size = inner.padded_size ? offset + inner.padded_size : 0;
        if (inner.alignment > layout.alignment)
            layout.alignment = inner.alignment;
    }
    align_aggregate(&layout, packing);
    layout.breaks_vulkan |= is_packed && layout.alignment < REGISTER_SIZE;
    if (!is_in_registers(packing))
        layout.size = align_to(layout.size, layout.alignment);
    return layout;
}

Layout lay_out(const Type *type, Order order, Packing packing)
{
    switch (type->shape) {
    case MATRIX: return lay_out_matrix(type, order, packing);
    case STRUCT: return lay_out_struct(type, packing);
    case ARRAY:
        return repeat(lay_out(type->element, order, packing), type->element->count, type->length,
                      packing);
    default: return lay_out_vector(type->scalars[0], type->count, packing);
    }
}

bool suits_every_layout(const Type *record)
{
    static const Packing risky[] = {
        {RELAXED_RULES, false, false},
        {RELAXED_RULES, false, true},
        {DX_RULES, true, false},
        {DX_RULES, true, true},
    };
    for (size_t i = 0; i < COUNT_OF(risky); i++) {
        if (lay_out_struct(record, risky[i]).breaks_vulkan)
            return false;
    }
    return true;
}
