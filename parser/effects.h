/* The remains of the Effects framework, which are skipped with a warning. Each function starts
 * after the first token of its construct. */
#ifndef HLSLC_PARSER_EFFECTS_H
#define HLSLC_PARSER_EFFECTS_H

#include "parser/state.h"

void skip_effect_technique(Parser *p);     /* technique name { ... } */
void skip_effect_sampler_state(Parser *p); /* sampler_state { ... } */
void skip_effect_state_block(Parser *p);   /* { ... } after a variable's name */
void skip_effect_annotations(Parser *p);   /* < ...; > after a variable's name */

#endif
