// Matrices that the invocations of a scope hold and compute together: SPV_KHR_cooperative_matrix.
#pragma once
#if __SPIRV_MAJOR_VERSION__ * 10 + __SPIRV_MINOR_VERSION__ < 16
#error cooperative matrices need -fspv-target-env=vulkan1.3 or later
#endif
#include <vk/opcode_selector.h>
#include <vk/spirv.h>

namespace vk { namespace khr {
// P is a pointer. An access that others must see names its scope.
template <class M, class P> [[vk::ext_instruction(4457)]]
M __load(P, uint layout, uint stride, [[vk::ext_literal]] uint access, uint scope);
template <class M, class T> [[vk::ext_instruction(4457)]]
M __load([[vk::ext_reference]] T, uint layout, uint stride, [[vk::ext_literal]] uint access);
template <class M, class P> [[vk::ext_instruction(4458)]]
void __store(P, M, uint layout, uint stride, [[vk::ext_literal]] uint access, uint scope);
template <class M, class T> [[vk::ext_instruction(4458)]]
void __store([[vk::ext_reference]] T, M, uint layout, uint stride, [[vk::ext_literal]] uint access);
template <class M, class T> [[vk::ext_instruction(4457)]]
M __load_at([[vk::ext_reference]] T, uint, uint, [[vk::ext_literal]] uint access, uint scope);
template <class M, class T> [[vk::ext_instruction(4458)]]
void __store_at([[vk::ext_reference]] T, M, uint, uint, [[vk::ext_literal]] uint access, uint scope);
template <class A, class B, class M> [[vk::ext_instruction(4459)]]
M __multiply_add(A, B, M, [[vk::ext_literal]] uint operands);
template <class C, class M> [[vk::ext_instruction(65)]]
__pointer<7, C> __component([[vk::ext_reference]] M, uint index);
template <class P, class C> [[vk::ext_instruction(62)]] void __write(P, C);
static const uint __visible = MemoryAccessNonPrivatePointerMask | MemoryAccessMakePointerVisibleMask;
static const uint __available = MemoryAccessNonPrivatePointerMask | MemoryAccessMakePointerAvailableMask;

// Each also has a form without `access`.
#define __HLSLC_ACCESS(result, name, parameters, arguments, body) \
    template <uint access, CooperativeMatrixLayout layout, class T> result name parameters { body; } \
    template <CooperativeMatrixLayout layout, class T> result name parameters { \
        return name<0, layout> arguments; \
    }
#define __HLSLC_IN_BUFFER(result, name, Buffer, body) \
    __HLSLC_ACCESS(result, name, (Buffer<T> data, uint index, uint stride), (data, index, stride), body)
#define __HLSLC_OPERATOR(sign, name) \
    CooperativeMatrix operator sign(CooperativeMatrix other) { \
        return __of(util::ArithmeticSelector<C>::name(_matrix, other._matrix)); \
    }

// A matrix with components of type C. Its operators work component by component.
template <class C, Scope scope, uint rows, uint columns, CooperativeMatrixUse use>
class CooperativeMatrix {
    using SpirvMatrixType = SpirvOpaqueType<4456, C, integral_constant<uint, scope>, integral_constant<uint, rows>,
        integral_constant<uint, columns>, integral_constant<uint, use> >;
    [[vk::ext_extension("SPV_KHR_cooperative_matrix"), vk::ext_capability(6022), vk::ext_capability(5345)]]
    SpirvMatrixType _matrix;
    static const bool hasSignedIntegerComponentType = util::__number<C>::is_signed;
    static CooperativeMatrix __of(SpirvMatrixType m) { CooperativeMatrix r; r._matrix = m; return r; }

    // A matrix with `value` in every component.
    static CooperativeMatrix Splat(C value) { return __of(util::__op<80, SpirvMatrixType>(value)); }
    // How many components each invocation holds.
    static uint GetLength() { return util::__op<4460, uint>(Splat(0)._matrix); }
    // One of this invocation's components.
    C Get(uint index) { SpirvMatrixType m = _matrix; return util::__op<61, C>(__component<C>(m, index)); }
    // Replaces one of this invocation's components.
    void Set(C value, uint index) { __write(__component<C>(_matrix, index), value); }
    // The matrix with each component converted.
    template <class To> CooperativeMatrix<To, scope, rows, columns, use> cast() {
        using R = CooperativeMatrix<To, scope, rows, columns, use>;
        return R::__of(util::ConversionSelector<C, To>::template Convert<typename R::SpirvMatrixType>(_matrix));
    }
    CooperativeMatrix negate() { return __of(util::ArithmeticSelector<C>::Negate(_matrix)); }
    CooperativeMatrix operator*(C factor) { return __of(util::__op<143, SpirvMatrixType>(_matrix, factor)); }
    __HLSLC_OPERATOR(+, Add) __HLSLC_OPERATOR(-, Sub) __HLSLC_OPERATOR(*, Mul) __HLSLC_OPERATOR(/, Div)

    __HLSLC_IN_BUFFER(static CooperativeMatrix, Load, StructuredBuffer,
        return __of(__load<SpirvMatrixType>(data[index], layout, stride, access)))
    __HLSLC_IN_BUFFER(static CooperativeMatrix, Load, RWStructuredBuffer,
        return __of(__load<SpirvMatrixType>(data[index], layout, stride, access)))
    __HLSLC_IN_BUFFER(void, Store, RWStructuredBuffer, __store(data[index], _matrix, layout, stride, access))
    __HLSLC_IN_BUFFER(static CooperativeMatrix, CoherentLoad, globallycoherent RWStructuredBuffer,
        return __of(__load_at<SpirvMatrixType>(data[index], layout, stride, access | __visible, ScopeQueueFamily)))
    __HLSLC_IN_BUFFER(void, CoherentStore, globallycoherent RWStructuredBuffer,
        __store_at(data[index], _matrix, layout, stride, access | __available, ScopeQueueFamily))
    __HLSLC_ACCESS(static CooperativeMatrix, Load, (WorkgroupSpirvPointer<T> data, uint stride), (data, stride),
        return __of(__load<SpirvMatrixType>(data, layout, stride, access | __visible, ScopeWorkgroup)))
    __HLSLC_ACCESS(void, Store, (WorkgroupSpirvPointer<T> data, uint stride), (data, stride),
        __store(data, _matrix, layout, stride, access | __available, ScopeWorkgroup))
};

#define __HLSLC_USE(name) \
    template <class C, Scope scope, uint rows, uint columns> using CooperativeMatrix##name = \
        CooperativeMatrix<C, scope, rows, columns, CooperativeMatrixUseMatrix##name##KHR>;
__HLSLC_USE(A) __HLSLC_USE(B) __HLSLC_USE(Accumulator)

// a * b + c. The four lowest bits of the operands say that the components have a sign.
#define __HLSLC_MULTIPLY_ADD(name, operands) \
    template <class C, Scope scope, uint rows, uint columns, uint K> \
    CooperativeMatrixAccumulator<C, scope, rows, columns> name( \
        CooperativeMatrixA<C, scope, rows, K> a, CooperativeMatrixB<C, scope, K, columns> b, \
        CooperativeMatrixAccumulator<C, scope, rows, columns> c) { \
        return c.__of(__multiply_add(a._matrix, b._matrix, c._matrix, 15 * util::__number<C>::is_signed | operands)); \
    }
__HLSLC_MULTIPLY_ADD(cooperativeMatrixMultiplyAdd, 0)
__HLSLC_MULTIPLY_ADD(cooperativeMatrixSaturatingMultiplyAdd, CooperativeMatrixOperandsSaturatingAccumulationKHRMask)
} }
#undef __HLSLC_ACCESS
#undef __HLSLC_IN_BUFFER
#undef __HLSLC_OPERATOR
#undef __HLSLC_USE
#undef __HLSLC_MULTIPLY_ADD
