/* Finds the instructions and decorations of a module. */
#include "test/runner/module.h"

enum { HEADER_WORDS = 5 };

Instruction next_declaration(Module module, Instruction previous)
{
    Instruction next = previous ? previous + length_of(previous) : module.words + HEADER_WORDS;
    if (next >= module.words + module.word_count || opcode_of(next) == SpvOpFunction)
        return NULL;
    return next;
}

Instruction next_entry_point(Module module, Instruction previous)
{
    Instruction at = next_declaration(module, previous);
    while (at && opcode_of(at) != SpvOpEntryPoint)
        at = next_declaration(module, at);
    return at;
}

Instruction find_entry_point(Module module)
{
    Instruction first = next_entry_point(module, NULL);
    if (!first)
        fail("the module has no entry point to run");
    return first;
}

Instruction find_type(Module module, uint32_t id)
{
    for (Instruction at = NULL; (at = next_declaration(module, at));) {
        bool is_type = (opcode_of(at) >= SpvOpTypeVoid && opcode_of(at) <= SpvOpTypePointer) ||
                       opcode_of(at) == SpvOpTypeAccelerationStructureKHR;
        if (is_type && at[1] == id)
            return at;
    }
    fail("the runner cannot bind the type %%%u", id);
}

uint32_t array_length(Module module, Instruction array)
{
    for (Instruction at = NULL; (at = next_declaration(module, at));) {
        bool is_number = opcode_of(at) == SpvOpConstant || opcode_of(at) == SpvOpSpecConstant;
        if (is_number && at[2] == array[3])
            return at[3];
    }
    fail("the runner cannot work out the length of the array %%%u", array[1]);
}

bool has_capability(Module module, uint32_t capability)
{
    for (Instruction at = NULL; (at = next_declaration(module, at));) {
        if (opcode_of(at) == SpvOpCapability && at[1] == capability)
            return true;
    }
    return false;
}

/* If the instruction annotates that id or member, returns its remaining operands. */
static const uint32_t *annotation(Instruction at, SpvOp opcode, SpvOp member_opcode, uint32_t id,
                                  uint32_t member)
{
    if (member == NO_MEMBER)
        return opcode_of(at) == opcode && at[1] == id ? at + 2 : NULL;
    return opcode_of(at) == member_opcode && at[1] == id && at[2] == member ? at + 3 : NULL;
}

const char *find_name(Module module, uint32_t id, uint32_t member)
{
    for (Instruction at = NULL; (at = next_declaration(module, at));) {
        const uint32_t *name = annotation(at, SpvOpName, SpvOpMemberName, id, member);
        if (name)
            return (const char *)name;
    }
    return "";
}

const uint32_t *find_decoration(Module module, uint32_t id, uint32_t member,
                                SpvDecoration decoration)
{
    for (Instruction at = NULL; (at = next_declaration(module, at));) {
        const uint32_t *operands = annotation(at, SpvOpDecorate, SpvOpMemberDecorate, id, member);
        if (operands && operands[0] == decoration)
            return operands + 1;
    }
    return NULL;
}

uint32_t decoration_value(Module module, uint32_t id, uint32_t member, SpvDecoration decoration)
{
    const uint32_t *operands = find_decoration(module, id, member, decoration);
    if (!operands)
        fail("%%%u lacks decoration %d", id, decoration);
    return operands[0];
}
