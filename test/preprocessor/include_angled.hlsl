// A name in <> is sought only in the -I folders.
// args: -P
#include <headers/once.hlsli> // error: write its name in quotes
