/* The table of intrinsics as data, and finding rows in it. It holds no pointers, so that loading
 * the library relocates nothing. */
#include "sema/intrinsics/intrinsic.h"

typedef struct IntrinsicText {
#define ROW(id, name, owners, signature, ...) char id[sizeof(name "\0" signature)];
#include "sema/intrinsics/table.def"
#undef ROW
} IntrinsicText;

static const IntrinsicText intrinsic_text = {
#define ROW(id, name, owners, signature, ...) name "\0" signature,
#include "sema/intrinsics/table.def"
#undef ROW
};

const Intrinsic intrinsic_rows[] = {
#define ROW(id, name, owners, signature, types, needs, ...)                                        \
    {owners, needs, types, offsetof(IntrinsicText, id)},
#include "sema/intrinsics/table.def"
#undef ROW
};

/* Apart from the rows, so that memchr can search them. */
static const uint8_t intrinsic_name_lengths[] = {
#define ROW(id, name, ...) sizeof(name) - 1,
#include "sema/intrinsics/table.def"
#undef ROW
};

enum { INTRINSIC_ROW_COUNT = COUNT_OF(intrinsic_rows) };
const uint32_t intrinsic_row_count = INTRINSIC_ROW_COUNT;

const char *intrinsic_name(const Intrinsic *row)
{
    return (const char *)&intrinsic_text + row->text;
}

const char *intrinsic_signature(const Intrinsic *row)
{
    return intrinsic_name(row) + intrinsic_name_lengths[row - intrinsic_rows] + 1;
}

static uint64_t owner_bit(const Type *object)
{
    if (object->kind == TYPE_POINTER)
        return OF_BUFFER_POINTER;
    return object->kind == TYPE_OBJECT ? object_owner(object->object) : 0;
}

/* The first row from `index` on with this name, or INTRINSIC_ROW_COUNT. */
static uint32_t next_row_named(const Name *name, uint32_t index)
{
    for (; index < INTRINSIC_ROW_COUNT && name->length <= UINT8_MAX; index++) {
        const uint8_t *same_length =
            memchr(intrinsic_name_lengths + index, (int)name->length, INTRINSIC_ROW_COUNT - index);
        if (!same_length)
            break;
        index = (uint32_t)(same_length - intrinsic_name_lengths);
        const char *text = intrinsic_name(&intrinsic_rows[index]);
        if (text[0] == name->text[0] && memcmp(text, name->text, name->length) == 0)
            return index;
    }
    return INTRINSIC_ROW_COUNT;
}

const Intrinsic *intrinsic_find_owned(Name *name, uint64_t owner)
{
    if (!name->intrinsic)
        name->intrinsic = (uint16_t)(next_row_named(name, 0) + 1);
    for (uint32_t index = name->intrinsic - 1U; index < INTRINSIC_ROW_COUNT;
         index = next_row_named(name, index + 1)) {
        if (owners_include(intrinsic_rows[index].owners, owner))
            return &intrinsic_rows[index];
    }
    return NULL;
}

const Intrinsic *intrinsic_find(Name *name, bool is_in_vk)
{
    return intrinsic_find_owned(name, is_in_vk ? OF_VK_SCOPE : OF_GLOBAL_SCOPE);
}

const Intrinsic *intrinsic_find_method(const Type *object, Name *name)
{
    return intrinsic_find_owned(name, owner_bit(object));
}

bool intrinsic_is_method_name(Name *name)
{
    return intrinsic_find_owned(name, ~(OF_SCOPES | OF_FOREIGN_OBJECT)) != NULL;
}

const Intrinsic *intrinsic_next_overload(const Intrinsic *row, const Type *object)
{
    uint64_t owner = object ? owner_bit(object) : row->owners;
    size_t first = (size_t)(row - intrinsic_rows);
    uint8_t length = intrinsic_name_lengths[first];
    for (size_t i = first + 1; i < INTRINSIC_ROW_COUNT && intrinsic_name_lengths[i] == length;
         i++) {
        if (memcmp(intrinsic_name(&intrinsic_rows[i]), intrinsic_name(row), length) != 0)
            break;
        if (owners_include(intrinsic_rows[i].owners, owner))
            return &intrinsic_rows[i];
    }
    return NULL;
}

void intrinsic_suggest(const Type *object, Suggestion *suggestion)
{
    uint64_t owners = object ? owner_bit(object) : OF_GLOBAL_SCOPE | OF_VK_SCOPE;
    for (const Intrinsic *row = intrinsic_rows; row < intrinsic_rows + INTRINSIC_ROW_COUNT; row++) {
        if (owners_include(row->owners, owners) && !intrinsic_is_foreign(row))
            suggestion_offer(suggestion, intrinsic_name(row));
    }
}
