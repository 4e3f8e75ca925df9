/* Rewrites a module so that a missing NonUniform changes its values. */
#include "test/generator/non_uniform.h"

enum { VERSION_WORD = 1, BOUND_WORD = 3, HEADER_WORDS = 5, SUBGROUP_VERSION = 0x10300 };

/* What is known of an id. */
typedef struct Fact {
    bool is_non_uniform, is_constant, is_descriptor_array;
    uint32_t origin;  /* the access chain into a descriptor array that it comes from, or 0 */
    bool is_image;    /* that array holds images, so a load through it is not yet the access */
    bool is_unmarked; /* it is such a chain, and some access through it lacks the decoration */
} Fact;

typedef struct Scan {
    Fact *facts;
    uint32_t uint_type; /* or 0 */
    bool has_unmarked;
} Scan;

typedef LIST(uint32_t) Words;

static void note_variable(Scan *scan, Module module, Instruction variable)
{
    SpvStorageClass storage = variable[3];
    Fact *fact = &scan->facts[variable[2]];
    fact->is_image = storage == SpvStorageClassUniformConstant;
    if (fact->is_image || storage == SpvStorageClassUniform ||
        storage == SpvStorageClassStorageBuffer) {
        Instruction pointee = find_type(module, find_type(module, variable[1])[3]);
        fact->is_descriptor_array = opcode_of(pointee) == SpvOpTypeArray;
    }
}

static void note_step(Scan *scan, Instruction step)
{
    Fact *result = &scan->facts[step[2]];
    const Fact *base = &scan->facts[step[3]];
    bool is_origin = base->is_descriptor_array && opcode_of(step) == SpvOpAccessChain &&
                     !scan->facts[step[4]].is_constant;
    result->origin = is_origin ? step[2] : base->origin;
    result->is_image = base->is_image;
}

/* Vulkan wants the decoration on the very pointer or image that is accessed. */
static void note_access(Scan *scan, uint32_t operand)
{
    const Fact *fact = &scan->facts[operand];
    if (fact->origin && !fact->is_non_uniform)
        scan->facts[fact->origin].is_unmarked = scan->has_unmarked = true;
}

static void note_instruction(Scan *scan, Module module, Instruction at)
{
    SpvOp opcode = opcode_of(at);
    switch (opcode) {
    case SpvOpDecorate:
        scan->facts[at[1]].is_non_uniform |= at[2] == SpvDecorationNonUniform;
        break;
    case SpvOpTypeInt:
        if (at[2] == 32 && !at[3])
            scan->uint_type = at[1];
        break;
    case SpvOpConstant: scan->facts[at[2]].is_constant = true; break;
    case SpvOpVariable: note_variable(scan, module, at); break;
    case SpvOpAccessChain:
    case SpvOpCopyObject:
    case SpvOpSampledImage:
    case SpvOpImage: note_step(scan, at); break;
    case SpvOpLoad:
        if (scan->facts[at[3]].is_image)
            note_step(scan, at);
        else
            note_access(scan, at[3]);
        break;
    case SpvOpStore:
    case SpvOpAtomicStore: note_access(scan, at[1]); break;
    default:
        if ((opcode >= SpvOpImageSampleImplicitLod && opcode <= SpvOpImageRead) ||
            (opcode >= SpvOpAtomicLoad && opcode <= SpvOpAtomicXor) ||
            opcode == SpvOpAtomicFAddEXT || opcode == SpvOpAtomicFMinEXT ||
            opcode == SpvOpAtomicFMaxEXT)
            note_access(scan, at[3]);
    }
}

/* Returns the index of the instruction's first word. */
static size_t add_instruction(Words *words, SpvOp opcode, const uint32_t *operands, uint32_t count)
{
    APPEND(*words, (count + 1) << SpvWordCountShift | opcode);
    for (uint32_t i = 0; i < count; i++)
        APPEND(*words, operands[i]);
    return words->count - count - 1;
}

static uint32_t new_id(Words *words)
{
    return words->items[BOUND_WORD]++;
}

/* The index may be signed, so it is first made a uint. */
static uint32_t add_broadcast(Words *words, uint32_t uint_type, uint32_t scope, uint32_t index)
{
    uint32_t converted = new_id(words), first = new_id(words);
    add_instruction(words, SpvOpBitcast, (uint32_t[]){uint_type, converted, index}, 3);
    add_instruction(words, SpvOpGroupNonUniformBroadcastFirst,
                    (uint32_t[]){uint_type, first, scope, converted}, 4);
    return first;
}

static Module rewrite(const Scan *scan, Module module)
{
    Words words = {0};
    for (size_t i = 0; i < HEADER_WORDS; i++)
        APPEND(words, module.words[i]);
    if (module.words[VERSION_WORD] < SUBGROUP_VERSION)
        words.items[VERSION_WORD] = SUBGROUP_VERSION;
    add_instruction(&words, SpvOpCapability, (uint32_t[]){SpvCapabilityGroupNonUniformBallot}, 1);
    uint32_t scope = new_id(&words);
    Instruction end = module.words + module.word_count;
    for (Instruction at = module.words + HEADER_WORDS; at < end; at += length_of(at)) {
        uint32_t index = 0;
        if (opcode_of(at) == SpvOpAccessChain && scan->facts[at[2]].is_unmarked)
            index = add_broadcast(&words, scan->uint_type, scope, at[4]);
        size_t start = add_instruction(&words, opcode_of(at), at + 1, length_of(at) - 1);
        if (index)
            words.items[start + 4] = index;
        if (opcode_of(at) == SpvOpTypeInt && at[1] == scan->uint_type)
            add_instruction(&words, SpvOpConstant, (uint32_t[]){at[1], scope, SpvScopeSubgroup}, 3);
    }
    return (Module){words.items, words.count};
}

Module enforce_uniform_indices(Module module)
{
    Scan scan = {.facts = allocate(module.words[BOUND_WORD] * sizeof(Fact))};
    Instruction end = module.words + module.word_count;
    for (Instruction at = module.words + HEADER_WORDS; at < end; at += length_of(at))
        note_instruction(&scan, module, at);
    return scan.has_unmarked ? rewrite(&scan, module) : module;
}
