/* Prints a module as assembly. */
#include "tools/common/disassemble.h"

#include <inttypes.h>
#include <spirv/unified1/spirv.h>
#include <string.h>

#include "tools/common/grammar.h"
#include "tools/common/id_table.h"

enum { OPCODE_COLUMN = 15 };

typedef struct Printer {
    Buffer *output;
    const IdTable *ids;
    Instruction instruction;
    uint32_t next; /* the word to print */
    const GrammarEntry *comment;
    Buffer scratch;
} Printer;

static bool has_words(const Printer *printer)
{
    return printer->next < printer->instruction.word_count;
}

static uint32_t take_word(Printer *printer)
{
    return instruction_word(&printer->instruction, printer->next++);
}

/* `!` is how spirv-as takes a word that has no name. */
static void print_raw_word(Printer *printer, uint32_t word)
{
    buffer_format(printer->output, " !%" PRIu32, word);
}

static void print_operands(Printer *printer, const uint16_t *operands);

static void print_string(Printer *printer)
{
    printer->scratch.size = 0;
    printer->next = instruction_string(&printer->instruction, printer->next, &printer->scratch);
    buffer_append_string(printer->output, " \"");
    for (const char *c = printer->scratch.bytes; *c; c++) {
        if (*c == '"' || *c == '\\')
            buffer_append_string(printer->output, "\\");
        buffer_append(printer->output, c, 1);
    }
    buffer_append_string(printer->output, "\"");
}

static void print_typed_literal(Printer *printer, uint32_t type)
{
    buffer_append_string(printer->output, " ");
    printer->next = id_append_literal(printer->ids, type, &printer->instruction, printer->next,
                                      printer->output);
}

static void print_enumerant(Printer *printer, OperandKind kind)
{
    uint32_t value = take_word(printer);
    const GrammarEntry *entry = grammar_find(kind, value);
    if (!entry) {
        print_raw_word(printer, value);
        return;
    }
    /* OpSpecConstantOp names its operation without "Op", and has its own result. */
    bool is_operation = kind == KIND_Op;
    buffer_format(printer->output, " %s", grammar_name(entry) + (is_operation ? 2 : 0));
    const uint16_t *operands = grammar_operands(entry);
    while (*operands == KIND_IdResultType || *operands == KIND_IdResult)
        operands++;
    print_operands(printer, operands);
}

static void print_mask(Printer *printer, OperandKind kind)
{
    uint32_t mask = take_word(printer);
    for (uint32_t bit = 1; bit; bit <<= 1) {
        if ((mask & bit) && !grammar_find(kind, bit)) {
            print_raw_word(printer, mask);
            return;
        }
    }
    if (!mask)
        buffer_append_string(printer->output, " None");
    for (uint32_t bit = 1; bit; bit <<= 1) {
        if (mask & bit)
            buffer_format(printer->output, "%c%s", mask & (bit - 1) ? '|' : ' ',
                          grammar_name(grammar_find(kind, bit)));
    }
    for (uint32_t bit = 1; bit; bit <<= 1) {
        if (mask & bit)
            print_operands(printer, grammar_operands(grammar_find(kind, bit)));
    }
}

/* spirv-as takes a non-semantic instruction only by its number, so its name goes in a comment. */
static void print_extended_instruction(Printer *printer)
{
    const Instruction *set =
        id_definition(printer->ids, instruction_word(&printer->instruction, 3));
    printer->scratch.size = 0;
    instruction_string(set, 2, &printer->scratch);
    if (strcmp(printer->scratch.bytes, "GLSL.std.450") == 0) {
        print_enumerant(printer, KIND_GlslStd450);
        return;
    }
    uint32_t number = take_word(printer);
    buffer_format(printer->output, " %" PRIu32, number);
    if (strcmp(printer->scratch.bytes, "NonSemantic.DebugPrintf") == 0)
        printer->comment = grammar_find(KIND_DebugPrintf, number);
    else if (strcmp(printer->scratch.bytes, "NonSemantic.Shader.DebugInfo.100") == 0)
        printer->comment = grammar_find(KIND_DebugInfo, number);
}

static void print_literal(Printer *printer, OperandKind kind)
{
    const Instruction *instruction = &printer->instruction;
    if (kind == KIND_LiteralString)
        print_string(printer);
    else if (kind == KIND_LiteralContextDependentNumber)
        print_typed_literal(printer, instruction->type);
    else if (kind == KIND_LiteralExtInstInteger)
        print_extended_instruction(printer);
    else if (kind == KIND_LiteralSpecConstantOpInteger)
        print_enumerant(printer, KIND_Op);
    else if (instruction->opcode == SpvOpSwitch)
        print_typed_literal(printer, id_definition(printer->ids, instruction->words[1])->type);
    else
        buffer_format(printer->output, " %" PRIu32, take_word(printer));
}

static void print_operand(Printer *printer, OperandKind kind)
{
    if (kind == KIND_IdResult) {
        printer->next++;
        return;
    }
    switch (grammar_class(kind)) {
    case CLASS_Id:
        buffer_append_string(printer->output, " %");
        id_append_name(printer->ids, take_word(printer), printer->output);
        break;
    case CLASS_Literal: print_literal(printer, kind); break;
    case CLASS_BitEnum: print_mask(printer, kind); break;
    case CLASS_Composite: print_operands(printer, grammar_operands(grammar_find(kind, 0))); break;
    default: print_enumerant(printer, kind);
    }
}

static void print_operands(Printer *printer, const uint16_t *operands)
{
    while (*operands != KIND_NONE && has_words(printer)) {
        print_operand(printer, (OperandKind)(*operands & ~OPERAND_REPEATS));
        if (!(*operands & OPERAND_REPEATS))
            operands++;
    }
}

static void print_result(Printer *printer)
{
    Buffer *result = &printer->scratch;
    result->size = 0;
    buffer_append_string(result, printer->instruction.result ? "%" : "");
    if (printer->instruction.result) {
        id_append_name(printer->ids, printer->instruction.result, result);
        buffer_append_string(result, " = ");
    }
    buffer_format(printer->output, "%*s", OPCODE_COLUMN, result->bytes);
}

static void print_instruction(Printer *printer)
{
    const GrammarEntry *entry = grammar_find(KIND_Op, printer->instruction.opcode);
    print_result(printer);
    printer->next = entry ? 1 : 0;
    if (entry) {
        buffer_append_string(printer->output, grammar_name(entry));
        print_operands(printer, grammar_operands(entry));
    }
    while (has_words(printer))
        print_raw_word(printer, take_word(printer));
    if (printer->comment)
        buffer_format(printer->output, " ; %s", grammar_name(printer->comment));
    printer->comment = NULL;
    buffer_append_string(printer->output, "\n");
}

bool disassemble(Buffer *output, const uint32_t *words, size_t word_count)
{
    IdTable *ids = id_table_new(words, word_count);
    if (!ids)
        return false;
    buffer_format(output,
                  "; SPIR-V\n; Version: %" PRIu32 ".%" PRIu32 "\n; Generator: %" PRIu32 "; %" PRIu32
                  "\n; Bound: %" PRIu32 "\n; Schema: %" PRIu32 "\n",
                  words[1] >> 16, words[1] >> 8 & 0xFF, words[2] >> 16, words[2] & 0xFFFF,
                  words[MODULE_BOUND_WORD], words[4]);
    Printer printer = {.output = output, .ids = ids};
    const uint32_t *end = words + word_count;
    for (words += MODULE_HEADER_WORDS; words < end; words += printer.instruction.word_count) {
        instruction_read(&printer.instruction, words, end);
        print_instruction(&printer);
    }
    buffer_free(&printer.scratch);
    id_table_free(ids);
    return true;
}
