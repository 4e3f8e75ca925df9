/* What is said about values and entry points, as emission reads it. */
#ifndef HLSLC_CODEGEN_IR_ANNOTATION_H
#define HLSLC_CODEGEN_IR_ANNOTATION_H

#include "codegen/ir/ir.h"

typedef enum AnnotationKind {
    ANNOTATION_NAME,
    ANNOTATION_DECORATION,
    ANNOTATION_DECORATION_WITH,
    ANNOTATION_DECORATION_STRING,
    ANNOTATION_CAPABILITY,
    ANNOTATION_EXTENSION,
    ANNOTATION_REFUSAL,
    ANNOTATION_INLINE_CAPABILITY,
    ANNOTATION_INLINE_EXTENSION,
    ANNOTATION_INLINE_DECORATION, /* `what` is its opcode, and `argument` a node with its operands
                                   */
} AnnotationKind;

struct IrAnnotation {
    AnnotationKind kind;
    Value target;
    uint32_t what; /* the decoration, capability or kind of diagnostic */
    uint32_t member;
    union {
        uint32_t argument;
        const char *text;
    };
    Span span; /* where it was made */
};

typedef struct IrMode {
    SpvExecutionMode mode;
    uint32_t argument_count;
    uint32_t arguments[3];
    uint32_t has_ids; /* whether the arguments are Values */
} IrMode;

struct IrEntryPoint {
    SpvExecutionModel model;
    Value function;
    const char *name;
    ARRAY(Value) kept;
    ARRAY(IrMode) modes;
};

IrAnnotation *ir_annotate(Ir *ir, AnnotationKind kind, Value target, uint32_t member,
                          uint32_t what);

/* As ir_entry_mode. */
void ir_entry_add_mode(Ir *ir, IrEntryPoint *entry, IrMode added);

#endif
