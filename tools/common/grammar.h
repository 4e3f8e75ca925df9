/* SPIR-V's instructions and operands, as the grammar in SPIRV-Headers gives them. */
#ifndef HLSLC_TOOLS_COMMON_GRAMMAR_H
#define HLSLC_TOOLS_COMMON_GRAMMAR_H

#include <stdint.h>

#include "tools/common/spirv_grammar.h"

/* Spelt as in the grammar. */
typedef enum OperandClass {
    CLASS_Instruction,
    CLASS_Id,
    CLASS_Literal,
    CLASS_ValueEnum,
    CLASS_BitEnum,
    CLASS_Composite,
} OperandClass;

enum { OPERAND_REPEATS = 0x8000 };

/* An instruction, an enumerant, or the parts of a composite kind under the value 0. */
typedef struct GrammarEntry {
    uint32_t value;
    uint16_t kind;
    uint16_t operands_offset;
    uint32_t name_offset;
} GrammarEntry;

/* Returns NULL for a value that the grammar lacks. */
const GrammarEntry *grammar_find(OperandKind kind, uint32_t value);

const char *grammar_name(const GrammarEntry *entry);

/* Kinds, perhaps with OPERAND_REPEATS, ending in KIND_NONE. */
const uint16_t *grammar_operands(const GrammarEntry *entry);

OperandClass grammar_class(OperandKind kind);

#endif
