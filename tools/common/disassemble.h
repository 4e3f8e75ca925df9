/* SPIR-V words in, assembly out, in the form that spirv-dis writes and spirv-as reads. */
#ifndef HLSLC_TOOLS_COMMON_DISASSEMBLE_H
#define HLSLC_TOOLS_COMMON_DISASSEMBLE_H

#include <stdbool.h>
#include <stdint.h>

#include "tools/common/buffer.h"

/* Returns false, and appends nothing, for words that are no module. */
bool disassemble(Buffer *output, const uint32_t *words, size_t word_count);

#endif
