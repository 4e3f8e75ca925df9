// A bundled header is found only by a name in angle brackets.
#include "vk/spirv.h" // error: write its name in <>
