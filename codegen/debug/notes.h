/* The notes that lowering takes for a debugger, and the descriptions made from them. For
 * codegen/debug alone. */
#ifndef HLSLC_CODEGEN_DEBUG_NOTES_H
#define HLSLC_CODEGEN_DEBUG_NOTES_H

#include <spirv/unified1/NonSemanticShaderDebugInfo100.h>

#include "codegen/debug/debug.h"
#include "codegen/ir/emitter.h"
#include "codegen/lower/lower.h"

#define DEBUG_INFO(name) NonSemanticShaderDebugInfo100##name

/* One lowered copy of a function's body, or of a block or loop that declares variables. */
struct DebugScope {
    DebugScope *outer; /* around a block, or around the call of an inlined body; otherwise NULL */
    DebugScope *body;  /* that it is, or is part of */
    const Function *function;
    const Stmt *block;    /* NULL for a body */
    uint32_t call_offset; /* of an inlined body */
    uint32_t first_watch; /* of a body: where its variables start in Debug.watches */
    bool is_closed;
    Value description, inlined_at; /* 0 until emission needs them */
};

/* One lowered copy of a parameter or local. A static that is not in memory counts as a local of
 * the entry point. */
typedef struct DebugLocal {
    const Variable *variable;
    uint32_t member; /* of a variable that is split, otherwise IR_WHOLE */
    uint32_t number; /* in the order of lowering */
    DebugScope *scope;
    Value description;
} DebugLocal;

/* From here on in a block, a local has this value, or lives behind this pointer. */
typedef struct DebugNote {
    struct DebugNote *next;
    DebugLocal *local;
    Value value; /* 0 if it has none to show, or is a constant that sema worked out */
    bool is_pointer;
    Value position; /* it stands before the nodes with this number or a higher one */
    IrOrigin origin;
} DebugNote;

typedef struct DebugBlock {
    DebugNote *first, *last;
    IrOrigin exit;
    uint32_t local_count; /* as it ended */
} DebugBlock;

/* A local in a slot, and the last note of its value. */
typedef struct DebugWatch {
    DebugLocal *local;
    const Place *binding; /* of the whole variable */
    uint32_t slot;
    const DebugNote *note;
    const IrBlock *noted_in;
} DebugWatch;

/* Context.progress stays on the last expression after its statement has ended. While it does, the
 * code in `block` belongs to `offset`, and the code in other blocks to no line. */
typedef struct DebugPause {
    Span progress;
    const IrBlock *block; /* NULL if there is no pause */
    uint32_t offset;
    bool is_return;
    bool is_final; /* the function's body has ended, so the pause lasts whatever the progress */
} DebugPause;

typedef struct DebugGlobal {
    const Variable *variable;
    Value pointer;
} DebugGlobal;

typedef struct DebugLine {
    Value source;
    uint32_t line, column;
} DebugLine;

struct Debug {
    Context *ctx;
    Ir *ir;
    Lowering *lowering;

    DebugScope *scope;
    DebugPause pause;
    uint32_t local_count;
    ARRAY(DebugWatch) watches;
    ARRAY(DebugBlock) blocks; /* by number */
    ARRAY(DebugGlobal) globals;
    Map function_scopes; /* DebugScope by IrFunction */

    /* The rest is for emission. */
    Emitter *emitter;
    uint32_t id_capacity; /* of Emitter.ids */
    Value instruction_set, unit;
    Map sources;               /* Value by the IrNode of a path */
    Map types;                 /* Value by Type */
    uint32_t computed_scalars; /* by bit: the Scalars that live code computes; 0 until needed */
    Map shown_locals; /* by description and member: whether the last DebugValue gave a value */
    bool *is_written; /* by Value, for instructions */
    /* What is in force in the SPIR-V block being written. */
    const DebugScope *written_scope;
    DebugLine written_line;
};

DebugBlock *debug_block(Debug *d, const IrBlock *block);

/* Descriptions are global nodes, which emission declares when they are first mentioned. */

/* An operand that is IR_LITERAL becomes a constant. Equal descriptions are one, unless unique. */
Value debug_describe(Debug *d, uint32_t instruction, bool is_unique, const uint32_t *operands,
                     uint32_t count);
#define DESCRIBE(d, name, ...)                                                                     \
    debug_describe(d, DEBUG_INFO(Debug##name), false, IR_LIST(__VA_ARGS__))

/* As emit_id, for a value that may have been made since emission began. */
uint32_t debug_id(Debug *d, Value value);

/* The line is 0 for an offset that is nowhere. */
DebugLine debug_line_at(Debug *d, uint32_t offset);

/* The three operands that say where something is declared. */
#define LINE_OPERANDS(d, at)                                                                       \
    (at).source, ir_literal((d)->ir, max_u32((at).line, 1)), IR_LITERAL((at).column)

const char *debug_spelling(Debug *d, const Type *type);
Value debug_type(Debug *d, const Type *type);
Value debug_buffer_type(Debug *d, const Buffer *buffer, const Layout *layout);
Value debug_scope(Debug *d, DebugScope *scope);
/* 0 outside inlined bodies. */
Value debug_inlined_at(Debug *d, DebugScope *scope);
Value debug_local(Debug *d, DebugLocal *local);

#endif
