/* Reads a valid SPIR-V module. It shares no code with the compiler, so it shares no faults. */
#ifndef HLSLC_TEST_MODULE_H
#define HLSLC_TEST_MODULE_H

#include <spirv/unified1/spirv.h>

#include "test/runner/support.h"

typedef struct Module {
    const uint32_t *words;
    size_t word_count;
} Module;

typedef LIST(Module) Modules;
typedef const uint32_t *Instruction;

/* In place of a member's number, this means the id itself. */
#define NO_MEMBER UINT32_MAX

static inline SpvOp opcode_of(Instruction instruction)
{
    return instruction[0] & SpvOpCodeMask;
}

static inline uint32_t length_of(Instruction instruction)
{
    return instruction[0] >> SpvWordCountShift;
}

/* Walks the instructions that come before the first function. Start with NULL; ends with NULL. */
Instruction next_declaration(Module module, Instruction previous);

/* Walks the entry points in the same way. */
Instruction next_entry_point(Module module, Instruction previous);

static inline const char *entry_point_name(Instruction entry_point)
{
    return (const char *)(entry_point + 3);
}

/* The first entry point, which must be there. */
Instruction find_entry_point(Module module);

Instruction find_type(Module module, uint32_t id);
uint32_t array_length(Module module, Instruction array);
bool has_capability(Module module, uint32_t capability);

/* Empty if there is none. */
const char *find_name(Module module, uint32_t id, uint32_t member);

/* Points at the decoration's operands, or is NULL. */
const uint32_t *find_decoration(Module module, uint32_t id, uint32_t member,
                                SpvDecoration decoration);

/* The operand of a decoration that must be there. */
uint32_t decoration_value(Module module, uint32_t id, uint32_t member, SpvDecoration decoration);

#endif
