/* The capabilities and extensions that a module declares. */
#ifndef HLSLC_CODEGEN_IR_REQUIREMENTS_H
#define HLSLC_CODEGEN_IR_REQUIREMENTS_H

#include "codegen/ir/ir.h"

typedef struct Requirements {
    ARRAY(uint32_t) capabilities;
    StringList extensions;
    bool has_acceleration_structure;
    bool depends_on_uses; /* a global was declared whose needs only its uses tell */
} Requirements;

/* Each reports, at `span`, an extension that -fspv-extension= leaves out. */
void require_capability(Ir *ir, Requirements *needs, SpvCapability capability, Span span);
void require_extension(Ir *ir, Requirements *needs, const char *extension, Span span);

/* These are for what the program states itself, which that flag does not limit. */
void add_stated_capability(Ir *ir, Requirements *needs, uint32_t capability);
void add_extension(Ir *ir, Requirements *needs, const char *extension);

/* Adds what a type or global variable needs by its very form. */
void require_for_global(Ir *ir, Requirements *needs, const IrNode *node);

/* Adds the capabilities and decorations that follow from how the live code uses 16-bit numbers,
 * arrays of descriptors and images. Runs once every global is declared. */
void require_for_uses(Ir *ir, Requirements *needs);

/* Settles what one of several capabilities can give, once all the others are known. */
void requirements_finish(Ir *ir, Requirements *needs);

bool requirements_include(const Requirements *needs, SpvCapability capability);

/* What requirements.c and requirements_by_use.c share. */

bool is_cube_array(const IrNode *type);
bool is_storage_image_without_format(const IrNode *type);

/* The type of the elements if the variable is an array of descriptors, otherwise NULL. */
const IrNode *descriptor_array_element(const Ir *ir, const IrNode *variable);

#endif
