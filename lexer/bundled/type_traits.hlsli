// hlsl::is_arithmetic and hlsl::is_signed.
#pragma once
#if __HLSL_VERSION >= 2021
namespace hlsl {
// Whether T is one integer or float, other than a min* type.
template <class T> struct is_arithmetic { static const bool value = false; };
// Whether T is anything but an unsigned integer.
template <class T> struct is_signed { static const bool value = true; };

#define __HLSLC_NUMBER(T, has_sign) \
    template <> struct is_arithmetic<T> { static const bool value = true; }; \
    template <> struct is_signed<T> { static const bool value = has_sign; };
__HLSLC_NUMBER(half, true) __HLSLC_NUMBER(float, true) __HLSLC_NUMBER(double, true)
__HLSLC_NUMBER(int, true) __HLSLC_NUMBER(int64_t, true)
__HLSLC_NUMBER(uint, false) __HLSLC_NUMBER(uint64_t, false)
#if __HLSL_ENABLE_16_BIT
__HLSLC_NUMBER(int16_t, true) __HLSLC_NUMBER(uint16_t, false)
#endif
#undef __HLSLC_NUMBER
}
#endif
