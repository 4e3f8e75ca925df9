/* Turns the words of `data:` and `expect:` into scalars at places in a variable. */
#ifndef HLSLC_TEST_CELLS_H
#define HLSLC_TEST_CELLS_H

#include "test/runner/variable.h"

typedef struct Cell {
    Variable *variable;
    Slot slot;
    uint64_t bits;
    double tolerance;
    const char *pointee; /* the buffer whose address is added to `bits`, or NULL */
    unsigned line, position;
} Cell;

typedef LIST(Cell) Cells;

/* Where the next value goes. */
typedef struct Cursor {
    Variable *variable;
    size_t slot;
    uint32_t offset;
    bool slot_is_stale; /* `offset` has moved on without it */
} Cursor;

void move_to_slot(Cursor *cursor, size_t slot);

/* Appends the values in `text` to `cells`, and applies its settings to the cursor's variable. */
void parse_cells(const char *text, unsigned line, Cursor *cursor, Cells *cells);

/* The words of a directive, in which commas and brackets count as spaces. */
Strings split_values(const char *text);

/* The position of `text` among the words of `choices`. Fails if it is none of them. */
uint32_t parse_choice(const char *text, const char *choices);

/* Reads W, WxH or WxHxD. */
VkExtent3D parse_extent(const char *text);

#endif
