/* Prints the assembly of the module on standard input, for test/cli/disassembler.sh. */
#include <stdio.h>

#include "tools/common/disassemble.h"

int main(void)
{
    static uint32_t words[1 << 20];
    size_t word_count = fread(words, sizeof *words, sizeof words / sizeof *words, stdin);
    Buffer text = {0};
    bool is_printed = disassemble(&text, words, word_count) && fputs(text.bytes, stdout) >= 0;
    buffer_free(&text);
    return !is_printed;
}
