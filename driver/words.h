/* Turns a request's arguments, command line and response files into one list of words. */
#ifndef HLSLC_DRIVER_WORDS_H
#define HLSLC_DRIVER_WORDS_H

#include "base/context.h"

/* Splits at white space. Quotes group, a backslash escapes only a double quote, so that Windows
 * paths need no doubling, and a line that starts with # is a comment. */
void words_split(Context *ctx, StringList *words, const char *text, size_t size);

StringList words_of_request(Context *ctx, const hlslc_request *request);

#endif
