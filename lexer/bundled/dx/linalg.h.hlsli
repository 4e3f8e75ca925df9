// Before shader model 6.10, this header only brings in two others.
#include <enable_if>
#include <type_traits>
#if __SHADER_TARGET_MAJOR * 100 + __SHADER_TARGET_MINOR >= 610
#error dx::linalg is not supported; use <vk/khr/cooperative_matrix.h>
#endif
