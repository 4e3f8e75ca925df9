/* Typed tree in, SPIR-V out. */
#ifndef HLSLC_CODEGEN_CODEGEN_H
#define HLSLC_CODEGEN_CODEGEN_H

#include "sema/tree.h"

typedef struct Module {
    const uint32_t *words; /* NULL if an error was reported */
    size_t word_count;
    struct Interface *interface;
    const struct Ir *ir; /* in which IR_LIVE marks what the words hold */
} Module;

/* Takes a program that was checked without errors. */
Module generate_module(Context *ctx, Program *program);

#endif
