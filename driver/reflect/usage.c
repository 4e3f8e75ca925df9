/* Turns the bytes of a buffer that the code touches into the members that it uses. */
#include "driver/reflect/reflector.h"

typedef enum Coverage { COVERAGE_NONE, COVERAGE_PART, COVERAGE_ALL } Coverage;

static Coverage coverage_of_bytes(ByteRanges ranges, uint32_t begin, uint32_t size)
{
    uint32_t low = 0; /* the first range that ends after `begin` */
    for (uint32_t high = ranges.count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (ranges.items[middle].end <= begin)
            low = middle + 1;
        else
            high = middle;
    }
    if (!size || low == ranges.count || ranges.items[low].begin >= begin + size)
        return COVERAGE_NONE;
    bool is_all = ranges.items[low].begin <= begin && ranges.items[low].end >= begin + size;
    return is_all ? COVERAGE_ALL : COVERAGE_PART;
}

/* What is wholly used or unused is made once for each type, which keeps the work linear. */
static const hlslc_usage *usage_at(Reflector *r, ByteRanges ranges, const hlslc_type *type,
                                   uint32_t offset)
{
    context_check_stack(r->ctx, r->ctx->progress);
    type = reflected_without_arrays(type);
    /* Anything but a struct is touched from its first byte on, or not at all. */
    Coverage coverage =
        coverage_of_bytes(ranges, offset, type->kind == HLSLC_TYPE_STRUCT ? type->size : 1);
    hlslc_usage *usage = map_get(&r->uniform_usages, type, coverage);
    if (usage)
        return usage;
    usage = NEW(r->ctx, hlslc_usage);
    if (coverage != COVERAGE_PART)
        map_put(r->ctx, &r->uniform_usages, type, coverage, usage);
    usage->is_used = usage->is_wholly_used = coverage == COVERAGE_ALL;
    if (!type->member_count)
        return usage;

    const hlslc_usage **members = NEW_ARRAY(r->ctx, const hlslc_usage *, type->member_count);
    usage->members = members;
    usage->is_wholly_used = true;
    for (size_t i = 0; i < type->member_count; i++) {
        members[i] = usage_at(r, ranges, type->members[i]->type, offset + type->members[i]->offset);
        usage->is_used |= members[i]->is_used;
        usage->is_wholly_used &= members[i]->is_wholly_used;
    }
    return usage;
}

const hlslc_usage *reflect_usage(Reflector *r, const Descriptor *descriptor)
{
    return usage_at(r, accessed_bytes(r->accesses, descriptor), reflect_contents(r, descriptor), 0);
}
