/* Writing nodes as SPIR-V words. Ids are given out in order of first mention, so the bytes depend
 * on the live code alone. */
#ifndef HLSLC_CODEGEN_IR_EMITTER_H
#define HLSLC_CODEGEN_IR_EMITTER_H

#include "codegen/ir/block.h"
#include "codegen/ir/requirements.h"

typedef ARRAY(uint32_t) Words;

/* In the order of the module, after the capabilities and extensions. */
typedef enum Section {
    SECTION_IMPORTS,
    SECTION_ENTRY_POINTS,
    SECTION_STRINGS,
    SECTION_SOURCES,
    SECTION_NAMES,
    SECTION_DECORATIONS,
    SECTION_GLOBALS,
    SECTION_CODE,
    SECTION_COUNT
} Section;

typedef struct Emitter {
    Ir *ir;
    Context *ctx;
    uint32_t *ids; /* by Value */
    uint32_t next_id, global_variable_count;
    Words sections[SECTION_COUNT];
    Requirements needs;
    IrFunction *root;              /* of the function being written */
    uint32_t open_structs;         /* being declared now */
    ARRAY(Value) forward_pointers; /* declared ahead, to be defined once no struct is open */
    Map path_ids;
    Position line; /* the last OpLine in this block */
} Emitter;

static inline void check_spirv_limit(Emitter *e, uint32_t count, uint32_t limit, const char *what)
{
    if (UNLIKELY(count > limit))
        diag_fatal(e->ctx, e->ctx->progress, DIAG_LIMIT, "SPIR-V allows at most %u %s", limit,
                   what);
}

/* Appends an instruction of `count` operands, for the caller to fill before the section grows. */
static inline uint32_t *emit_reserve(Emitter *e, Words *words, SpvOp op, uint32_t count)
{
    ARRAY_RESERVE(e->ctx, words, count + 1);
    uint32_t *instruction = words->items + words->count;
    words->count += count + 1;
    instruction[0] = (count + 1) << SpvWordCountShift | op;
    return instruction + 1;
}

static inline void emit_words(Emitter *e, Section section, SpvOp op, const uint32_t *operands,
                              uint32_t count)
{
    memcpy(emit_reserve(e, &e->sections[section], op, count), operands, count * sizeof *operands);
}

#define EMIT(e, section, op, ...) emit_words(e, section, op, IR_LIST(__VA_ARGS__))

static inline void emit_precision(Emitter *e, Value value)
{
    if (UNLIKELY(ir_node(e->ir, value)->flags & IR_RELAXED))
        EMIT(e, SECTION_DECORATIONS, SpvOpDecorate, e->ids[value], SpvDecorationRelaxedPrecision);
}

/* An instruction with a string between its other operands. The caller fills the `trailing` ones. */
uint32_t *emit_with_string(Emitter *e, Words *words, SpvOp op, const uint32_t *leading,
                           uint32_t leading_count, const char *text, uint32_t trailing);

/* The value's id. A global is declared the first time that it is asked for. */
uint32_t emit_id(Emitter *e, Value value);

/* Writes a node to the global or the code section. */
void emit_node(Emitter *e, Section section, Value value);

void emit_function(Emitter *e, IrFunction *function);

void emit_source(Emitter *e);

/* How much of a file, from byte `done` on, fits one string. */
uint32_t source_piece_size(const SourceFile *file, uint32_t done);

/* Says where the instruction comes from, unless that is where the one before it does. */
void emit_line(Emitter *e, const IrBlock *block, Value value);

#endif
