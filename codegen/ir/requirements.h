/* The capabilities and extensions that a module declares. */
#ifndef HLSLC_CODEGEN_IR_REQUIREMENTS_H
#define HLSLC_CODEGEN_IR_REQUIREMENTS_H

#include "codegen/ir/ir.h"

typedef struct Requirements {
    ARRAY(uint32_t) capabilities;
    StringList extensions;
} Requirements;

/* Each reports, at `span`, an extension that -fspv-extension= leaves out. */
void require_capability(Ir *ir, Requirements *needs, SpvCapability capability, Span span);
void require_extension(Ir *ir, Requirements *needs, const char *extension, Span span);

/* Adds what a type or global variable needs by its very form. */
void require_for_global(Ir *ir, Requirements *needs, const IrNode *node);

/* Takes out Shader, which is asked for first, if a stage's own capability implies it. */
void drop_implied_shader(Requirements *needs);

bool requirements_include(const Requirements *needs, SpvCapability capability);

#endif
