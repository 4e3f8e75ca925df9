/* The spellings of operators and modifiers. */
#include "parser/syntax.h"

const char *operator_spelling(Operator op)
{
    static const char spellings[][3] = {
#define X(name, spelling) spelling,
        OPERATORS(X)
#undef X
    };
    return spellings[op];
}

const char *modifier_spelling(Modifiers modifiers)
{
    static const char spellings[][20] = {
#define X(name, spelling) spelling,
        MODIFIERS(X)
#undef X
    };
    uint32_t index = 0;
    while (index + 1 < MODIFIER_COUNT && !(modifiers >> index & 1))
        index++;
    return spellings[index];
}
