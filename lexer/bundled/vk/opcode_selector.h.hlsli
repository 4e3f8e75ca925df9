// Arithmetic and conversions whose opcodes follow from the type of the components. The operands may
// be scalars, vectors or cooperative matrices.
#pragma once
#define __HLSLC_OP(name, opcode, parameters) \
    template <class R> [[vk::ext_instruction(opcode)]] R __builtin_spv_##name parameters;
#define __HLSLC_BINARY(name, opcode) __HLSLC_OP(name, opcode, (R, R))
#define __HLSLC_CAST(name, opcode) \
    template <class R, class A> [[vk::ext_instruction(opcode)]] R __builtin_spv_##name(A);
__HLSLC_OP(CopyObject, 83, (R)) __HLSLC_OP(SNegate, 126, (R)) __HLSLC_OP(FNegate, 127, (R))
__HLSLC_BINARY(IAdd, 128) __HLSLC_BINARY(FAdd, 129) __HLSLC_BINARY(ISub, 130)
__HLSLC_BINARY(FSub, 131) __HLSLC_BINARY(IMul, 132) __HLSLC_BINARY(FMul, 133)
__HLSLC_BINARY(UDiv, 134) __HLSLC_BINARY(SDiv, 135) __HLSLC_BINARY(FDiv, 136)
__HLSLC_CAST(ConvertFtoU, 109) __HLSLC_CAST(ConvertFtoS, 110) __HLSLC_CAST(ConvertSToF, 111)
__HLSLC_CAST(ConvertUToF, 112) __HLSLC_CAST(UConvert, 113) __HLSLC_CAST(SConvert, 114)
__HLSLC_CAST(FConvert, 115) __HLSLC_CAST(Bitcast, 124)
#undef __HLSLC_OP
#undef __HLSLC_BINARY
#undef __HLSLC_CAST

namespace vk { namespace util {
template <uint Opcode, class R, class A> [[vk::ext_instruction(Opcode)]] R __op(A);
template <uint Opcode, class R, class A, class B> [[vk::ext_instruction(Opcode)]] R __op(A, B);

template <class C> struct __number {
    static const bool is_float = (C)0.5 > (C)0;
    static const bool is_signed = !is_float && (C)-1 < (C)0;
};
template <class C> struct __unsigned { using type = C; };
template <> struct __unsigned<int> { using type = uint; };
template <> struct __unsigned<int64_t> { using type = uint64_t; };
#if __HLSL_ENABLE_16_BIT
template <> struct __unsigned<int16_t> { using type = uint16_t; };
#endif
// T with components of type C.
template <class T, class C> struct __shaped { using type = C; };
template <class E, int N, class C> struct __shaped<vector<E, N>, C> { using type = vector<C, N>; };
template <class E, class S, class M, class N, class U, class C>
struct __shaped<SpirvOpaqueType<4456, E, S, M, N, U>, C> {
    using type = SpirvOpaqueType<4456, C, S, M, N, U>;
};

// Arithmetic on any type whose components are of type C.
template <class C> class ArithmeticSelector {
    // The opcode for floats follows that for integers.
    static const uint __float = __number<C>::is_float;
    template <class T> static T Negate(T a) { return __op<126 + __float, T>(a); }
    template <class T> static T Add(T a, T b) { return __op<128 + __float, T>(a, b); }
    template <class T> static T Sub(T a, T b) { return __op<130 + __float, T>(a, b); }
    template <class T> static T Mul(T a, T b) { return __op<132 + __float, T>(a, b); }
    template <class T> static T Div(T a, T b) {
        return __op<134 + __number<C>::is_signed + 2 * __float, T>(a, b);
    }
};

// Converts components of type From to To, as a cast does. OpUConvert gives only unsigned numbers.
template <class From, class To,
          bool ExtendsToSigned = (sizeof(From) < sizeof(To)) && __number<To>::is_signed &&
                                 !__number<From>::is_signed && !__number<From>::is_float>
class ConversionSelector {
    using F = __number<From>;
    using T = __number<To>;
    static const uint __opcode =
        F::is_float != T::is_float ? (F::is_float ? 109 + T::is_signed : 112 - F::is_signed)
        : sizeof(From) == sizeof(To) ? (F::is_signed == T::is_signed ? 83 : 124)
        : F::is_float ? 115 : F::is_signed || T::is_signed ? 114 : 113;
    template <class R, class A> static R Convert(A a) { return __op<__opcode, R>(a); }
};
template <class From, class To> class ConversionSelector<From, To, true> {
    template <class R, class A> static R Convert(A a) {
        return __op<124, R>(__op<113, typename __shaped<R, typename __unsigned<To>::type>::type>(a));
    }
};
} }
