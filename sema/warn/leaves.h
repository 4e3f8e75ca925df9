/* The parts of variables that can be set one by one, and what a function does with them. */
#ifndef HLSLC_SEMA_WARN_LEAVES_H
#define HLSLC_SEMA_WARN_LEAVES_H

#include "sema/decl/checker.h"

/* A leaf is a number, or a component of one. The elements of a long array, or of one of structs,
 * share their leaves. */
enum { MAX_LEAVES = 1024, NO_LEAF = MAX_LEAVES };

typedef struct LeafSet {
    uint64_t words[MAX_LEAVES / 64];
} LeafSet;

static inline bool leaf_is_in(const LeafSet *set, uint32_t leaf)
{
    return set->words[leaf / 64] >> leaf % 64 & 1;
}

static inline void leaf_put(LeafSet *set, uint32_t leaf, bool is_in)
{
    uint64_t *word = &set->words[leaf / 64];
    *word = (*word & ~((uint64_t)1 << leaf % 64)) | (uint64_t)is_in << leaf % 64;
}

uint32_t leaves_count_in(const LeafSet *set, uint32_t first, uint32_t count);

/* A leaf that is set but not written is part of a position that `(S)0` has cleared. */
typedef struct LeafStates {
    LeafSet set;     /* on every path */
    LeafSet written; /* on some path */
} LeafStates;

/* Returns more than MAX_LEAVES for a type that is too large to follow. */
uint32_t type_leaf_count(const Type *type);

uint32_t field_first_leaf(const Type *record, const Field *field);

/* Spells the largest part of a variable that holds `leaf` and none of `others`, as in `light.xy`.
 * The variable's leaves begin at `first`. */
const char *leaf_spelling(Context *ctx, const char *name, const Type *type, uint32_t first,
                          uint32_t leaf, const LeafSet *others);

/* Calls `visit` for each field, at any depth, whose semantic is SV_Position or an SV_Target. */
typedef void OutputVisitor(void *state, const Field *field, uint32_t first_leaf, bool is_position);
void visit_outputs(const Type *type, uint32_t first, OutputVisitor *visit, void *state);

/* What a checked function does with its parameters, and which leaves its result has. */
typedef struct ParameterUses {
    LeafSet read; /* on every path, before they are written */
    LeafStates at_exit, result;
    Span last_exit;
    bool knows_result;
    uint16_t first_leaves[]; /* by parameter; NO_LEAF for one that is not followed */
} ParameterUses;

/* outputs.c */

/* Warns of each position, or with `wants_targets` each target, that `states` lacks in a value whose
 * leaves begin at `first`. */
void warn_of_unwritten_outputs(Context *ctx, Span span, const Type *type, const LeafStates *states,
                               uint32_t first, bool wants_targets);

#endif
