/* The descriptions of each table stand one after another, with no pointers or offsets, and apart
 * from the rows so that a compile never touches them. They are members of a struct since C limits
 * the length of one string. */
#include "driver/query/descriptions.h"

#define ROW(id, name, owners, signature, types, needs, lowering, text) DESCRIPTION(id, text)
#define SYSTEM_VALUE(kind, spelling, ports, model, scalar, lanes, length, text)                    \
    DESCRIPTION(of_##kind, text)
#define ATTRIBUTE(kind, spelling, arguments, sites, text) DESCRIPTION(of_##kind, text)

typedef struct Descriptions {
#define DESCRIPTION(id, text) char id[sizeof(text)];
    struct {
#include "sema/intrinsics/table.def"
    } intrinsics;
    struct {
#include "layout/system_value.def"
    } system_values;
    struct {
#include "sema/attributes.def"
    } attributes;
#undef DESCRIPTION
} Descriptions;

static const Descriptions descriptions = {
#define DESCRIPTION(id, text) text,
    {
#include "sema/intrinsics/table.def"
    },
    {
#include "layout/system_value.def"
    },
    {
#include "sema/attributes.def"
    },
#undef DESCRIPTION
};

#undef ROW
#undef SYSTEM_VALUE
#undef ATTRIBUTE

static const char *nth_description(size_t table_offset, size_t index)
{
    const char *text = (const char *)&descriptions + table_offset;
    while (index--)
        text += strlen(text) + 1;
    return text;
}

const char *intrinsic_description(const Intrinsic *row)
{
    const char *text =
        nth_description(offsetof(Descriptions, intrinsics), (size_t)(row - intrinsic_rows));
    bool repeats =
        !*text && row > intrinsic_rows && strcmp(intrinsic_name(row - 1), intrinsic_name(row)) == 0;
    return repeats ? intrinsic_description(row - 1) : text;
}

const char *system_value_description(SystemValue value)
{
    return nth_description(offsetof(Descriptions, system_values), value);
}

const char *attribute_description(AttributeKind kind)
{
    return nth_description(offsetof(Descriptions, attributes), kind);
}
