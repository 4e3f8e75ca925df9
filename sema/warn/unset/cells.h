/* A cell is the smallest part of a variable that is known to be set or unset: a scalar, a component
 * or a resource. Unlike the leaves of a flattened value, the elements of a long array, or of an
 * array of structs, share their cells, so that large variables have few. */
#ifndef HLSLC_SEMA_WARN_UNSET_CELLS_H
#define HLSLC_SEMA_WARN_UNSET_CELLS_H

#include "sema/decl/checker.h"

enum { MAX_CELLS = 1024, NO_CELL = MAX_CELLS, CELL_WORDS = MAX_CELLS / 64 };

typedef struct CellSet {
    uint64_t words[CELL_WORDS];
} CellSet;

static inline bool cell_is_in(const CellSet *set, uint32_t cell)
{
    return set->words[cell / 64] >> cell % 64 & 1;
}

void cell_put(CellSet *set, uint32_t cell, bool is_in);
void cells_add_all(CellSet *set, const CellSet *others);
uint32_t cells_count_in(const CellSet *set, uint32_t first, uint32_t count);

/* A position that only `(S)0` has cleared is set, but not written. */
typedef struct CellStates {
    CellSet set;     /* on every path */
    CellSet written; /* on some path */
} CellStates;

static inline bool cell_is_ever_set(const CellStates *states, uint32_t cell)
{
    return cell_is_in(&states->set, cell) || cell_is_in(&states->written, cell);
}

/* Returns more than MAX_CELLS for a type that is too large to track. */
uint32_t type_cell_count(const Type *type);

uint32_t field_cell_count(const Field *field);
uint32_t field_first_cell(const Type *record, const Field *field);

/* Spells the largest part of a variable that holds `cell` and none of `others`, as in `light.x`.
 * The variable's cells begin at `first`. */
const char *cell_spelling(Context *ctx, const char *name, const Type *type, uint32_t first,
                          uint32_t cell, const CellSet *others);

#endif
