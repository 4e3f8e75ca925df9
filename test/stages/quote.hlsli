// Turns a macro from the command line into a string for an attribute.
#define QUOTE_WORD(word) #word
#define QUOTE(macro) QUOTE_WORD(macro)
