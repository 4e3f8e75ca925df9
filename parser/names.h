/* What a name means to the grammar. The oracle answers, except for built-in types and for the names
 * that the declaration or statement being parsed has itself declared. */
#ifndef HLSLC_PARSER_NAMES_H
#define HLSLC_PARSER_NAMES_H

#include "parser/state.h"

/* NAME_UNDECLARED also for a built-in type. */
NameMeaning declared_meaning(Parser *p, Name *name);

NameMeaning name_meaning(Parser *p, Name *name);

/* For a name that follows the `::` of ParserInput.qualifier. */
NameMeaning qualified_name_meaning(Parser *p, Name *name);

/* Notes a name that is being declared, which may be NULL. Directly after `template <...>`, it is
 * the name of a template. */
void note_declared_name(Parser *p, const AstName *name, NameKind kind);

void note_template_parameter(Parser *p, const AstName *name, NameMeaning meaning);

#endif
