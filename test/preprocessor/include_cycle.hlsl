// A file that includes itself is refused.
// args: -P
#include "headers/cycle.hlsli" // error anywhere: includes are nested more than 200 deep
