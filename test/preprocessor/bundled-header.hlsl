// A header that comes with DXC is refused by what it is for.
#include <vk/spirv.h> // error: inline SPIR-V is not supported
