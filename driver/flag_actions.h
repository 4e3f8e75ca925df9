/* What each row of flags.def does with its values. */
#ifndef HLSLC_DRIVER_FLAG_ACTIONS_H
#define HLSLC_DRIVER_FLAG_ACTIONS_H

#include "driver/invocation.h"

typedef enum FlagAction {
    FLAG_REFUSED,
    FLAG_ACCEPTED,
    FLAG_IMPLIED,
    FLAG_SET,
    FLAG_CLEAR,
    FLAG_STRING,
    FLAG_LIST,
    FLAG_NUMBER,
    FLAG_BINDING,
    FLAG_LAYOUT,
    FLAG_SHIFT,
    FLAG_BATCH,
    FLAG_COLOR,
    FLAG_DEBUG,
    FLAG_DENORMALS,
    FLAG_ENCODING,
    FLAG_EXTENSION,
    FLAG_FORMAT,
    FLAG_LANGUAGE,
    FLAG_MAX_ID,
    FLAG_PREPROCESS,
    FLAG_PROFILE,
    FLAG_REGISTER,
    FLAG_STAGE_ORDER,
    FLAG_TARGET,
    FLAG_THREADS,
    FLAG_WARNING,
} FlagAction;

/* The action column of flags.def is pasted after FLAG_DOES_, and gives an action and its operand.
 */
#define FLAG_DOES_REFUSED FLAG_REFUSED, 0
#define FLAG_DOES_ACCEPTED FLAG_ACCEPTED, 0
#define FLAG_DOES_IMPLIED FLAG_IMPLIED, 0
#define FLAG_DOES_SET(field) FLAG_SET, offsetof(Invocation, field)
#define FLAG_DOES_CLEAR(field) FLAG_CLEAR, offsetof(Invocation, field)
#define FLAG_DOES_STRING(field) FLAG_STRING, offsetof(Invocation, field)
#define FLAG_DOES_LIST(field) FLAG_LIST, offsetof(Invocation, field)
#define FLAG_DOES_NUMBER(field) FLAG_NUMBER, offsetof(Invocation, field)
#define FLAG_DOES_BINDING(field) FLAG_BINDING, offsetof(Invocation, field)
#define FLAG_DOES_LAYOUT(layout) FLAG_LAYOUT, layout
#define FLAG_DOES_SHIFT(register_class) FLAG_SHIFT, register_class
#define FLAG_DOES_SPECIAL(name) FLAG_##name, 0

enum { FLAG_MOST_VALUES = 4 };

typedef struct Flag {
    char name[38]; /* without the dash */
    uint8_t value_count;
    uint8_t action;
    uint16_t operand;
} Flag;

void flag_apply(Context *ctx, Invocation *invocation, const Flag *flag, const char *const *values);

#endif
