/* Looks up instructions and operands in SPIR-V's grammar. */
#include "tools/common/grammar.h"

#include <stdlib.h>

#define GRAMMAR_TABLES
#include "tools/common/spirv_grammar.h" /* NOLINT(readability-duplicate-include) */

static int compare_entries(const void *left, const void *right)
{
    const GrammarEntry *a = left, *b = right;
    if (a->kind != b->kind)
        return a->kind - b->kind;
    return (a->value > b->value) - (a->value < b->value);
}

const GrammarEntry *grammar_find(OperandKind kind, uint32_t value)
{
    GrammarEntry key = {.value = value, .kind = (uint16_t)kind};
    return bsearch(&key, grammar_entries, sizeof grammar_entries / sizeof key, sizeof key,
                   compare_entries);
}

const char *grammar_name(const GrammarEntry *entry)
{
    return grammar_names + entry->name_offset;
}

const uint16_t *grammar_operands(const GrammarEntry *entry)
{
    return grammar_operand_lists + entry->operands_offset;
}

OperandClass grammar_class(OperandKind kind)
{
    return (OperandClass)grammar_classes[kind];
}
