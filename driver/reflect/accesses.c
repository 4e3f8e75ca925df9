/* Follows a module's instructions to the resources and bytes that they use. */
#include "driver/reflect/accesses.h"

#include <stdlib.h>

#include "driver/reflect/instruction.h"

/* The module's variables are matched with descriptors by name, set and binding. A descriptor may
 * have several variables, and the descriptors of a heap are alike in all three, so each such group
 * is counted as one resource. */
typedef struct BoundResource {
    DescriptorIndices descriptors;
    ByteRanges ranges;
    uint32_t last_search;
} BoundResource;

/* An id that points into a resource. */
typedef struct ResourcePointer {
    BoundResource *resource;
    uint32_t pointee; /* the id of the type */
    ByteRange range;
} ResourcePointer;

/* What one function mentions, with repeats. */
typedef struct FunctionUses {
    ARRAY(BoundResource *) resources;
    ARRAY(uint32_t) callees;
    uint32_t last_search;
} FunctionUses;

/* The instructions before the functions that say something of one id. */
typedef struct IdFacts {
    const uint32_t *definition, *name, *set, *binding;
} IdFacts;

struct Accesses {
    Context *ctx;
    uint32_t id_bound;
    const ResourcePointer **pointers; /* by id */
    ARRAY(BoundResource *) resources;
    ARRAY(uint32_t) entry_functions;
    uint32_t search_count;
    Map resources_by_name; /* and by set and binding */
    Map facts, functions;  /* by id, under the key of this struct */
    Map member_offsets;    /* by a struct's IdFacts and a member's index */
};

static uint64_t resource_slot_key(uint32_t set, uint32_t binding)
{
    return (uint64_t)set << 32 | binding;
}

static uint64_t descriptor_slot_key(const Descriptor *descriptor)
{
    bool is_bound = descriptor->kind < DESCRIPTOR_PUSH_CONSTANT;
    return is_bound ? resource_slot_key(descriptor->set, descriptor->binding) : UINT64_MAX;
}

static BoundResource *find_bound_resource(const Accesses *a, const char *name, uint64_t binding)
{
    return map_get(&a->resources_by_name, name_from(a->ctx, name), binding);
}

static void add_bound_resource(Accesses *a, const Descriptor *descriptor, uint32_t index)
{
    uint64_t binding = descriptor_slot_key(descriptor);
    BoundResource *resource = find_bound_resource(a, descriptor->name, binding);
    if (!resource) {
        resource = NEW(a->ctx, BoundResource);
        map_put(a->ctx, &a->resources_by_name, name_from(a->ctx, descriptor->name), binding,
                resource);
        ARRAY_PUSH(a->ctx, &a->resources, resource);
    }
    ARRAY_PUSH(a->ctx, &resource->descriptors, index);
}

/* Declarations */

static IdFacts *facts_of_id(Accesses *a, uint32_t id)
{
    IdFacts *facts = map_get(&a->facts, a, id);
    if (!facts) {
        facts = NEW(a->ctx, IdFacts);
        map_put(a->ctx, &a->facts, a, id, facts);
    }
    return facts;
}

static void add_pointer(Accesses *a, uint32_t id, ResourcePointer pointer)
{
    ResourcePointer *kept = NEW(a->ctx, ResourcePointer);
    *kept = pointer;
    a->pointers[id] = kept;
}

static void read_global_variable(Accesses *a, const uint32_t *words)
{
    const IdFacts *facts = facts_of_id(a, words[2]);
    if (!facts->binding && words[3] != SpvStorageClassPushConstant &&
        words[3] != SpvStorageClassShaderRecordBufferKHR)
        return;
    /* Inline SPIR-V can give a binding to what is no descriptor. */
    if (!facts->name || !facts->set != !facts->binding)
        return;
    BoundResource *resource = find_bound_resource(
        a, instruction_string(a->ctx, facts->name, 2),
        facts->binding ? resource_slot_key(facts->set[3], facts->binding[3]) : UINT64_MAX);
    uint32_t pointee = facts_of_id(a, words[1])->definition[3];
    if (resource)
        add_pointer(a, words[2], (ResourcePointer){resource, pointee, {0, UINT32_MAX}});
}

static void read_declaration(Accesses *a, const uint32_t *words)
{
    switch (instruction_opcode(words)) {
    case SpvOpEntryPoint: ARRAY_PUSH(a->ctx, &a->entry_functions, words[2]); break;
    case SpvOpName: facts_of_id(a, words[1])->name = words; break;
    case SpvOpDecorate:
        if (words[2] == SpvDecorationDescriptorSet)
            facts_of_id(a, words[1])->set = words;
        if (words[2] == SpvDecorationBinding)
            facts_of_id(a, words[1])->binding = words;
        break;
    case SpvOpMemberDecorate:
        if (words[3] == SpvDecorationOffset)
            map_put(a->ctx, &a->member_offsets, facts_of_id(a, words[1]), words[2],
                    (void *)&words[4]);
        break;
    case SpvOpTypeArray:
    case SpvOpTypeRuntimeArray:
    case SpvOpTypeStruct:
    case SpvOpTypePointer: facts_of_id(a, words[1])->definition = words; break;
    case SpvOpConstant: facts_of_id(a, words[2])->definition = words; break;
    case SpvOpVariable: read_global_variable(a, words); break;
    default: break;
    }
}

/* Pointers */

/* Narrows the pointer by one index. Returns false at a vector or matrix, which counts as a whole.
 */
static bool step_into(Accesses *a, ResourcePointer *pointer, uint32_t index)
{
    const IdFacts *type = facts_of_id(a, pointer->pointee);
    if (!type->definition)
        return false;
    if (instruction_opcode(type->definition) != SpvOpTypeStruct) {
        pointer->pointee = type->definition[2];
        return true;
    }
    const uint32_t *constant = facts_of_id(a, index)->definition;
    const uint32_t *offset = constant ? map_get(&a->member_offsets, type, constant[3]) : NULL;
    if (!offset)
        return false;
    const uint32_t *next_offset = map_get(&a->member_offsets, type, constant[3] + 1);
    if (next_offset && *next_offset > *offset)
        pointer->range.end = pointer->range.begin + *next_offset;
    pointer->range.begin += *offset;
    pointer->pointee = type->definition[2 + constant[3]];
    return true;
}

static bool derives_pointer(uint32_t op)
{
    return op == SpvOpAccessChain || op == SpvOpInBoundsAccessChain || op == SpvOpCopyObject;
}

static void derive_pointer(Accesses *a, const uint32_t *words)
{
    if (!derives_pointer(instruction_opcode(words)) || !a->pointers[words[3]])
        return;
    ResourcePointer pointer = *a->pointers[words[3]];
    uint32_t index = 4;
    while (index < instruction_length(words) && step_into(a, &pointer, words[index]))
        index++;
    add_pointer(a, words[2], pointer);
}

/* Uses */

/* For the opcodes from `first_op` to `last_op`, only the words from `first` to `last` may be
 * pointers. Their other words include literals, which could be mistaken for ids. */
typedef struct PointerOperands {
    uint16_t first_op, last_op, first, last;
} PointerOperands;

static const PointerOperands pointer_operand_table[] = {
    {SpvOpLoad, SpvOpLoad, 3, 3},
    {SpvOpStore, SpvOpCopyMemory, 1, 2},
    {SpvOpAccessChain, SpvOpInBoundsAccessChain, 3, 3},
    {SpvOpArrayLength, SpvOpArrayLength, 3, 3},
    {SpvOpExtInst, SpvOpExtInst, 5, UINT16_MAX},
    {SpvOpVariable, SpvOpVariable, 4, 4},
    {SpvOpCompositeInsert, SpvOpCompositeInsert, 3, 3},
    /* These take no pointer at all. */
    {SpvOpVectorShuffle, SpvOpVectorShuffle, 1, 0},
    {SpvOpCompositeExtract, SpvOpCompositeExtract, 1, 0},
    {SpvOpSampledImage, SpvOpImageQuerySamples, 1, 0},
    {SpvOpImageSparseSampleImplicitLod, SpvOpImageSparseTexelsResident, 1, 0},
    {SpvOpImageSparseRead, SpvOpImageSparseRead, 1, 0},
    {SpvOpLoopMerge, SpvOpSwitch, 1, 0},
    {SpvOpGroupNonUniformElect, SpvOpGroupNonUniformQuadSwap, 1, 0},
    {SpvOpSDotKHR, SpvOpSUDotAccSatKHR, 1, 0},
    {SpvOpLine, SpvOpLine, 1, 0},
    {SpvOpFunction, SpvOpFunction, 1, 0},
};

static PointerOperands pointer_operands(uint32_t op)
{
    for (size_t i = 0; i < COUNT_OF(pointer_operand_table); i++) {
        if (op >= pointer_operand_table[i].first_op && op <= pointer_operand_table[i].last_op)
            return pointer_operand_table[i];
    }
    return (PointerOperands){.first = 1, .last = UINT16_MAX};
}

/* Whatever takes a pointer may touch all that it points to, unless it only derives another pointer
 * or asks for a length. */
static void read_uses(Accesses *a, FunctionUses *function, const uint32_t *words)
{
    uint32_t op = instruction_opcode(words);
    if (op == SpvOpFunctionCall)
        ARRAY_PUSH(a->ctx, &function->callees, words[3]);
    PointerOperands operands = pointer_operands(op);
    for (uint32_t i = operands.first; i <= operands.last && i < instruction_length(words); i++) {
        const ResourcePointer *pointer = words[i] < a->id_bound ? a->pointers[words[i]] : NULL;
        if (!pointer)
            continue;
        if (!function->resources.count || ARRAY_LAST(&function->resources) != pointer->resource)
            ARRAY_PUSH(a->ctx, &function->resources, pointer->resource);
        if (!derives_pointer(op) && op != SpvOpArrayLength)
            ARRAY_PUSH(a->ctx, &pointer->resource->ranges, pointer->range);
    }
}

static int compare_range_starts(const void *left, const void *right)
{
    const ByteRange *a = left, *b = right;
    return (a->begin > b->begin) - (a->begin < b->begin);
}

static void merge_ranges(ByteRanges *ranges)
{
    if (!ranges->count)
        return;
    qsort(ranges->items, ranges->count, sizeof *ranges->items, compare_range_starts);
    ByteRange *last = ranges->items;
    for (uint32_t i = 1; i < ranges->count; i++) {
        if (ranges->items[i].begin <= last->end)
            last->end = max_u32(last->end, ranges->items[i].end);
        else
            *++last = ranges->items[i];
    }
    ranges->count = (uint32_t)(last - ranges->items) + 1;
}

Accesses *accesses_find(Context *ctx, const Module *module)
{
    Accesses *a = NEW(ctx, Accesses);
    a->ctx = ctx;
    a->id_bound = module->words[MODULE_BOUND_WORD];
    a->pointers = NEW_ARRAY(ctx, const ResourcePointer *, a->id_bound);
    const Interface *interface = module->interface;
    for (uint32_t i = 0; i < interface->descriptors.count; i++) {
        if (interface->descriptors.items[i]->is_used)
            add_bound_resource(a, interface->descriptors.items[i], i);
    }

    const uint32_t *code = module->words + MODULE_HEADER_WORDS;
    const uint32_t *end = module->words + module->word_count;
    for (; code < end && instruction_opcode(code) != SpvOpFunction;
         code += instruction_length(code))
        read_declaration(a, code);
    assert(a->entry_functions.count == interface->stages.count);

    /* Pointers get a pass of their own, because a phi may use one that is defined further down. */
    for (const uint32_t *words = code; words < end; words += instruction_length(words))
        derive_pointer(a, words);
    for (const uint32_t *words = code; words < end;) {
        FunctionUses *function = NEW(ctx, FunctionUses);
        map_put(ctx, &a->functions, a, words[2], function);
        do {
            read_uses(a, function, words);
            words += instruction_length(words);
        } while (words < end && instruction_opcode(words) != SpvOpFunction);
    }
    for (uint32_t i = 0; i < a->resources.count; i++)
        merge_ranges(&a->resources.items[i]->ranges);
    return a;
}

ByteRanges accessed_bytes(const Accesses *accesses, const Descriptor *descriptor)
{
    assert(descriptor->is_used);
    return find_bound_resource(accesses, descriptor->name, descriptor_slot_key(descriptor))->ranges;
}

static int compare_descriptor_indices(const void *left, const void *right)
{
    uint32_t a = *(const uint32_t *)left, b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

DescriptorIndices accessed_descriptors(Accesses *accesses, uint32_t entry)
{
    Context *ctx = accesses->ctx;
    uint32_t search = ++accesses->search_count;
    DescriptorIndices found = {0};
    ARRAY(uint32_t) unvisited = {0};
    ARRAY_PUSH(ctx, &unvisited, accesses->entry_functions.items[entry]);
    while (unvisited.count) {
        FunctionUses *function =
            map_get(&accesses->functions, accesses, unvisited.items[--unvisited.count]);
        if (function->last_search == search)
            continue;
        function->last_search = search;
        for (uint32_t i = 0; i < function->callees.count; i++)
            ARRAY_PUSH(ctx, &unvisited, function->callees.items[i]);
        for (uint32_t i = 0; i < function->resources.count; i++) {
            BoundResource *resource = function->resources.items[i];
            for (uint32_t j = 0; resource->last_search != search && j < resource->descriptors.count;
                 j++)
                ARRAY_PUSH(ctx, &found, resource->descriptors.items[j]);
            resource->last_search = search;
        }
    }
    if (found.count)
        qsort(found.items, found.count, sizeof *found.items, compare_descriptor_indices);
    return found;
}
