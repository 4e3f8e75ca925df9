/* Reads a test's data and expectations into scalars. */
#include "test/runner/cells.h"

#include <stdlib.h>
#include <string.h>

#define DEFAULT_TOLERANCE 1e-4

/* The state that lasts for one directive. */
typedef struct Reader {
    Cursor *cursor;
    Cells *cells;
    ScalarType packed; /* of size 0 before the first type word */
    double tolerance;
    unsigned line, position;
} Reader;

VkExtent3D parse_extent(const char *text)
{
    Strings sides = split(text, "x");
    if (sides.count < 1 || sides.count > 3)
        fail("expected a size such as 2x2, found '%s'", text);
    while (sides.count < 3)
        APPEND(sides, "1");
    return (VkExtent3D){parse_count(sides.items[0]), parse_count(sides.items[1]),
                        parse_count(sides.items[2])};
}

uint32_t parse_choice(const char *text, const char *choices)
{
    Strings names = split(choices, " ");
    for (uint32_t i = 0; i < names.count; i++) {
        if (equal(names.items[i], text))
            return i;
    }
    fail("expected one of '%s', found '%s'", choices, text);
}

/* Each list of choices is in the order of Vulkan's enumeration. */
static void apply_setting(Variable *variable, const char *word)
{
    Resource *resource = &variable->resource;
    const char *value;
    if ((value = after_prefix(word, "size=")))
        resource->extent = parse_extent(value);
    else if ((value = after_prefix(word, "layers=")))
        resource->layers = parse_count(value);
    else if ((value = after_prefix(word, "levels=")))
        resource->levels = parse_count(value);
    else if ((value = after_prefix(word, "samples=")))
        resource->samples = parse_count(value);
    else if ((value = after_prefix(word, "format=")))
        set_texel_format(variable, value);
    else if ((value = after_prefix(word, "filter=")))
        resource->filter = parse_choice(value, "nearest linear");
    else if ((value = after_prefix(word, "address=")))
        resource->address_mode = parse_choice(value, "repeat mirror clamp border");
    else if ((value = after_prefix(word, "compare=")))
        resource->compare =
            parse_choice(value, "none less equal lessequal greater notequal greaterequal");
    else
        fail("unknown setting '%s'", word);
}

void move_to_slot(Cursor *cursor, size_t slot)
{
    cursor->slot = slot;
    cursor->offset = shape_slot(&cursor->variable->shape, slot).offset;
    cursor->slot_is_stale = false;
}

static Slot take_slot(Cursor *cursor, ScalarType packed)
{
    Slot slot;
    if (packed.size) {
        slot = (Slot){(cursor->offset + packed.size - 1) / packed.size * packed.size, packed};
    } else {
        if (cursor->slot_is_stale)
            cursor->slot = shape_slot_from(&cursor->variable->shape, cursor->offset);
        slot = shape_slot(&cursor->variable->shape, cursor->slot++);
    }
    cursor->offset = slot.offset + slot.type.size;
    cursor->slot_is_stale = packed.size;
    return slot;
}

static void read_value(Reader *reader, const char *word)
{
    Cell cell = {.variable = reader->cursor->variable,
                 .tolerance = reader->tolerance,
                 .line = reader->line,
                 .position = ++reader->position};
    if (*word == '&') {
        cell.slot = take_slot(reader->cursor, (ScalarType){UNSIGNED, reader->packed.size ? 8 : 0});
        if (cell.slot.type.size != 8)
            fail("the address %s needs 64 bits", word);
        const char *plus = word + strcspn(word, "+");
        cell.pointee = copy_text(word + 1, (size_t)(plus - word - 1));
        cell.bits = *plus ? parse_count(plus + 1) : 0;
    } else {
        cell.slot = take_slot(reader->cursor, reader->packed);
        if (equal(word, "_"))
            return;
        cell.bits = parse_scalar(word, cell.slot.type);
    }
    APPEND(*reader->cells, cell);
}

static void read_word(Reader *reader, const char *word)
{
    const char *star = strchr(word, '*'), *dots = strstr(word, "..");
    if (parse_scalar_type(word, &reader->packed))
        return;
    if (strchr(word, '=')) {
        apply_setting(reader->cursor->variable, word);
    } else if (*word == '~') {
        reader->tolerance = word[1] ? strtod(word + 1, NULL) : DEFAULT_TOLERANCE;
    } else if (*word == '@') {
        reader->cursor->offset = parse_count(word + 1);
        reader->cursor->slot_is_stale = true;
    } else if (star) {
        const char *value = copy_text(word, (size_t)(star - word));
        for (uint32_t left = parse_count(star + 1); left; left--)
            read_value(reader, value);
    } else if (dots) {
        uint32_t first = parse_count(copy_text(word, (size_t)(dots - word)));
        for (uint32_t value = first, last = parse_count(dots + 2); value <= last; value++)
            read_value(reader, format("%u", value));
    } else {
        read_value(reader, word);
    }
}

Strings split_values(const char *text)
{
    return split(text, " \t,(){}");
}

void parse_cells(const char *text, unsigned line, Cursor *cursor, Cells *cells)
{
    Reader reader = {.cursor = cursor, .cells = cells, .line = line};
    Strings words = split_values(text);
    for (size_t i = 0; i < words.count; i++)
        read_word(&reader, words.items[i]);
}
