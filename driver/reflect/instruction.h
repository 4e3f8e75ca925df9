/* Reading the instructions of a finished module. */
#ifndef HLSLC_DRIVER_REFLECT_INSTRUCTION_H
#define HLSLC_DRIVER_REFLECT_INSTRUCTION_H

#include "base/context.h"
#include "codegen/spirv_supplement.h"

enum { MODULE_BOUND_WORD = 3, MODULE_HEADER_WORDS = 5 };

static inline uint32_t instruction_opcode(const uint32_t *instruction)
{
    return instruction[0] & SpvOpCodeMask;
}

static inline uint32_t instruction_length(const uint32_t *instruction)
{
    return instruction[0] >> SpvWordCountShift;
}

/* Copies the string that starts at word `first` and ends the instruction. */
static inline const char *instruction_string(Context *ctx, const uint32_t *instruction,
                                             uint32_t first)
{
    size_t size = (size_t)(instruction_length(instruction) - first) * 4;
    char *string = NEW_ARRAY(ctx, char, size);
    for (size_t i = 0; i < size; i++)
        string[i] = (char)(instruction[first + i / 4] >> i % 4 * 8);
    return string;
}

#endif
