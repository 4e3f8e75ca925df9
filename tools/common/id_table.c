/* Records each id's definition, and makes up its name. */
#include "tools/common/id_table.h"

#include <inttypes.h>
#include <spirv/unified1/spirv.h>
#include <stdlib.h>
#include <string.h>

#include "tools/common/grammar.h"

enum { LARGEST_BOUND = 1 << 24 };

typedef struct IdFacts {
    Instruction definition;
    char *name;           /* NULL where the number serves */
    uint32_t next_suffix; /* for the next id that wants the same name */
} IdFacts;

struct IdTable {
    IdFacts *ids;
    uint32_t bound;
    uint32_t *ids_by_name; /* open addressing, 0 for a free slot */
    uint32_t slot_count;
};

bool instruction_read(Instruction *instruction, const uint32_t *words, const uint32_t *end)
{
    *instruction = (Instruction){words, *words >> SpvWordCountShift, *words & SpvOpCodeMask, 0, 0};
    if (!instruction->word_count || instruction->word_count > (size_t)(end - words))
        return false;
    const GrammarEntry *entry = grammar_find(KIND_Op, instruction->opcode);
    if (!entry)
        return true;
    const uint16_t *operands = grammar_operands(entry);
    uint32_t has_type = operands[0] == KIND_IdResultType;
    if (has_type)
        instruction->type = instruction_word(instruction, 1);
    if (operands[has_type] == KIND_IdResult)
        instruction->result = instruction_word(instruction, 1 + has_type);
    return true;
}

uint32_t instruction_string(const Instruction *instruction, uint32_t index, Buffer *output)
{
    buffer_append_string(output, "");
    for (; index < instruction->word_count; index++) {
        for (uint32_t shift = 0; shift < 32; shift += 8) {
            char c = (char)(instruction->words[index] >> shift);
            if (!c)
                return index + 1;
            buffer_append(output, &c, 1);
        }
    }
    return index;
}

const Instruction *id_definition(const IdTable *table, uint32_t id)
{
    return &table->ids[id < table->bound ? id : 0].definition;
}

void id_append_name(const IdTable *table, uint32_t id, Buffer *output)
{
    if (id < table->bound && table->ids[id].name)
        buffer_append_string(output, table->ids[id].name);
    else
        buffer_format(output, "%" PRIu32, id);
}

/* Infinities and NaNs have the exponent just past the largest. */
static void append_hexadecimal_float(Buffer *output, uint64_t fraction, int fraction_bits,
                                     int exponent)
{
    int digits = (fraction_bits + 3) / 4;
    uint64_t leading = fraction >> fraction_bits;
    fraction = (fraction - (leading << fraction_bits)) << (digits * 4 - fraction_bits);
    for (; digits && !(fraction & 0xF); digits--)
        fraction >>= 4;
    buffer_format(output, "0x%" PRIu64 "%s%.*" PRIx64 "p%+d", leading, digits ? "." : "", digits,
                  fraction, exponent);
}

static void append_decimal_float(Buffer *output, uint64_t bits, uint32_t width)
{
    uint32_t narrow_bits = (uint32_t)bits;
    float narrow = 0;
    double wide = 0;
    memcpy(&narrow, &narrow_bits, sizeof narrow);
    memcpy(&wide, &bits, sizeof wide);
    buffer_format(output, "%.*g", width == 64 ? 17 : 9, width == 64 ? wide : narrow);
}

static void append_float(Buffer *output, uint64_t bits, uint32_t width)
{
    int fraction_bits = width == 64 ? 52 : (width == 32 ? 23 : 10);
    int top_exponent = (1 << ((int)width - 1 - fraction_bits)) - 1, bias = top_exponent / 2;
    uint64_t one = (uint64_t)1 << fraction_bits, fraction = bits & (one - 1);
    int exponent = (int)(bits >> fraction_bits) & top_exponent;
    if (width != 16 && exponent != top_exponent && (exponent || !fraction)) {
        append_decimal_float(output, bits, width);
        return;
    }
    if (bits >> (width - 1) & 1)
        buffer_append_string(output, "-");
    if (exponent) {
        fraction |= one;
    } else if (fraction) {
        for (exponent = 1; fraction < one; exponent--)
            fraction <<= 1;
    }
    append_hexadecimal_float(output, fraction, fraction_bits, fraction ? exponent - bias : 0);
}

uint32_t id_append_literal(const IdTable *table, uint32_t type, const Instruction *instruction,
                           uint32_t index, Buffer *output)
{
    const Instruction *definition = id_definition(table, type);
    uint32_t width = instruction_word(definition, 2);
    uint64_t bits = instruction_word(instruction, index++);
    if (width == 64)
        bits |= (uint64_t)instruction_word(instruction, index++) << 32;
    if (definition->opcode == SpvOpTypeFloat && (width == 16 || width == 32 || width == 64))
        append_float(output, bits, width);
    else if (definition->opcode == SpvOpTypeInt && instruction_word(definition, 3))
        buffer_format(output, "%" PRId64, width == 64 ? (int64_t)bits : (int32_t)bits);
    else
        buffer_format(output, "%" PRIu64, bits);
    return index;
}

static uint32_t *name_slot(const IdTable *table, const char *name)
{
    uint32_t hash = 2166136261U;
    for (const char *c = name; *c; c++)
        hash = (hash ^ (uint8_t)*c) * 16777619U;
    for (;; hash++) {
        uint32_t *slot = &table->ids_by_name[hash % table->slot_count];
        if (!*slot || strcmp(table->ids[*slot].name, name) == 0)
            return slot;
    }
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* The first name offered for an id stays, made plain and unique. */
static void offer_name(IdTable *table, uint32_t id, const Buffer *wanted)
{
    if (!id || id >= table->bound || table->ids[id].name || !wanted->size)
        return;
    Buffer name = {0};
    buffer_format(&name, "%s%s", is_digit(wanted->bytes[0]) ? "_" : "", wanted->bytes);
    for (char *c = name.bytes; *c; c++) {
        if (!is_digit(*c) && !((*c | 0x20) >= 'a' && (*c | 0x20) <= 'z'))
            *c = '_';
    }
    uint32_t *slot = name_slot(table, name.bytes);
    IdFacts *first_holder = &table->ids[*slot];
    for (size_t stem_size = name.size; *slot; slot = name_slot(table, name.bytes)) {
        name.size = stem_size;
        buffer_format(&name, "_%" PRIu32, first_holder->next_suffix++);
    }
    *slot = id;
    table->ids[id].name = name.bytes;
}

static void append_enumerant(Buffer *name, OperandKind kind, uint32_t value)
{
    const GrammarEntry *entry = grammar_find(kind, value);
    if (entry)
        buffer_append_string(name, grammar_name(entry));
}

static void append_built_in_name(Buffer *name, uint32_t built_in)
{
    if (built_in >= SpvBuiltInWorkDim && built_in <= SpvBuiltInSubgroupLocalInvocationId) {
        append_enumerant(name, KIND_BuiltIn, built_in);
        return;
    }
    if (built_in > SpvBuiltInInstanceIndex)
        return;
    buffer_append_string(name, "gl_");
    append_enumerant(name, KIND_BuiltIn, built_in);
    /* GLSL's spellings. */
    char *group = strstr(name->bytes, "group");
    if (group)
        *group = 'G';
    if (strcmp(name->bytes + name->size - 2, "Id") == 0)
        name->bytes[name->size - 1] = 'D';
}

static void append_scalar_name(Buffer *name, const Instruction *type)
{
    uint32_t width = instruction_word(type, 2);
    if (type->opcode == SpvOpTypeFloat) {
        buffer_append_string(name, width == 16 ? "half" : (width == 64 ? "double" : "float"));
        return;
    }
    static const char integers[][6] = {[1] = "char", [2] = "short", [4] = "int", [8] = "long"};
    buffer_format(name, "%s%s", instruction_word(type, 3) ? "" : "u",
                  integers[width <= 64 ? width / 8 : 0]);
}

static void append_constant_name(const IdTable *table, const Instruction *constant, Buffer *name)
{
    id_append_name(table, constant->type, name);
    buffer_append_string(name, "_");
    size_t value_start = name->size;
    id_append_literal(table, constant->type, constant, 3, name);
    for (char *c = name->bytes + value_start; *c; c++) {
        if (*c == '-')
            *c = 'n';
    }
}

static void append_structural_name(const IdTable *table, const Instruction *instruction,
                                   Buffer *name)
{
    uint32_t first = instruction_word(instruction, 2), second = instruction_word(instruction, 3);
    switch (instruction->opcode) {
    case SpvOpTypeVoid: buffer_append_string(name, "void"); break;
    case SpvOpTypeBool: buffer_append_string(name, "bool"); break;
    case SpvOpTypeInt:
    case SpvOpTypeFloat: append_scalar_name(name, instruction); break;
    case SpvOpTypeVector:
    case SpvOpTypeMatrix:
        buffer_format(name, "%s%" PRIu32, instruction->opcode == SpvOpTypeVector ? "v" : "mat",
                      second);
        id_append_name(table, first, name);
        break;
    case SpvOpTypeArray:
        buffer_append_string(name, "_arr_");
        id_append_name(table, first, name);
        buffer_append_string(name, "_");
        id_append_name(table, second, name);
        break;
    case SpvOpTypeRuntimeArray:
        buffer_append_string(name, "_runtimearr_");
        id_append_name(table, first, name);
        break;
    case SpvOpTypePointer:
        buffer_append_string(name, "_ptr_");
        append_enumerant(name, KIND_StorageClass, first);
        buffer_append_string(name, "_");
        id_append_name(table, second, name);
        break;
    case SpvOpTypeStruct: buffer_format(name, "_struct_%" PRIu32, instruction->result); break;
    case SpvOpConstantTrue: buffer_append_string(name, "true"); break;
    case SpvOpConstantFalse: buffer_append_string(name, "false"); break;
    case SpvOpConstant: append_constant_name(table, instruction, name); break;
    default: break;
    }
}

static void learn_from(IdTable *table, const Instruction *instruction)
{
    Buffer name = {0};
    uint32_t id = instruction->result ? instruction->result : instruction_word(instruction, 1);
    if (instruction->result && id < table->bound)
        table->ids[id].definition = *instruction;
    if (instruction->opcode == SpvOpName)
        instruction_string(instruction, 2, &name);
    else if (instruction->opcode != SpvOpDecorate)
        append_structural_name(table, instruction, &name);
    else if (instruction_word(instruction, 2) == SpvDecorationBuiltIn)
        append_built_in_name(&name, instruction_word(instruction, 3));
    offer_name(table, id, &name);
    buffer_free(&name);
}

IdTable *id_table_new(const uint32_t *words, size_t word_count)
{
    if (word_count < MODULE_HEADER_WORDS || words[0] != SpvMagicNumber ||
        words[MODULE_BOUND_WORD] > LARGEST_BOUND)
        return NULL;
    IdTable *table = allocate_or_exit(1, sizeof *table);
    table->bound = words[MODULE_BOUND_WORD];
    table->ids = allocate_or_exit(table->bound, sizeof *table->ids);
    table->slot_count = 2 * table->bound + 1;
    table->ids_by_name = allocate_or_exit(table->slot_count, sizeof *table->ids_by_name);

    const uint32_t *end = words + word_count;
    Instruction instruction = {0};
    for (words += MODULE_HEADER_WORDS; words < end; words += instruction.word_count) {
        if (!instruction_read(&instruction, words, end)) {
            id_table_free(table);
            return NULL;
        }
        learn_from(table, &instruction);
    }
    return table;
}

void id_table_free(IdTable *table)
{
    for (uint32_t id = 0; id < table->bound; id++)
        free(table->ids[id].name);
    free(table->ids);
    free(table->ids_by_name);
    free(table);
}
