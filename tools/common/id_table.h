/* What the disassembler knows of each id: its definition, and a name as spirv-dis would give it. */
#ifndef HLSLC_TOOLS_COMMON_ID_TABLE_H
#define HLSLC_TOOLS_COMMON_ID_TABLE_H

#include <stdbool.h>
#include <stdint.h>

#include "tools/common/buffer.h"

enum { MODULE_HEADER_WORDS = 5, MODULE_BOUND_WORD = 3 };

typedef struct Instruction {
    const uint32_t *words; /* words[0] holds the opcode */
    uint32_t word_count;
    uint32_t opcode;
    uint32_t type, result; /* 0 for none */
} Instruction;

/* Returns false if the instruction does not fit before `end`. */
bool instruction_read(Instruction *instruction, const uint32_t *words, const uint32_t *end);

/* Returns 0 past the end. */
static inline uint32_t instruction_word(const Instruction *instruction, uint32_t index)
{
    return index < instruction->word_count ? instruction->words[index] : 0;
}

/* Appends the string that starts at a word, and returns the index of the word after it. */
uint32_t instruction_string(const Instruction *instruction, uint32_t index, Buffer *output);

typedef struct IdTable IdTable;

/* Returns NULL for words that are no sequence of instructions. */
IdTable *id_table_new(const uint32_t *words, size_t word_count);
void id_table_free(IdTable *table);

/* All zero for an id that is not defined. */
const Instruction *id_definition(const IdTable *table, uint32_t id);

/* Appends the name without its %. */
void id_append_name(const IdTable *table, uint32_t id, Buffer *output);

/* Appends the literal of `type` that starts at a word, so that it reads back exactly. Returns the
 * index of the word after it. */
uint32_t id_append_literal(const IdTable *table, uint32_t type, const Instruction *instruction,
                           uint32_t index, Buffer *output);

#endif
