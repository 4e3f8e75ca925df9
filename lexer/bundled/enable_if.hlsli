// hlsl::enable_if, which has a member `type` only if its condition holds.
#pragma once
#if __HLSL_VERSION >= 2021
namespace hlsl {
template <bool Condition, class T> struct enable_if { using type = T; };
template <class T> struct enable_if<false, T> {};
}
#endif
