// Some of SPIR-V's enumerations, and pointers to groupshared memory.
#pragma once
namespace vk {
enum Scope {
    ScopeCrossDevice, ScopeDevice, ScopeWorkgroup, ScopeSubgroup, ScopeInvocation, ScopeQueueFamily,
    ScopeShaderCallKHR, ScopeQueueFamilyKHR = 5, ScopeMax = ~0u >> 1
};
enum StorageClass { StorageClassWorkgroup = 4 };
enum MemoryAccessMask {
    MemoryAccessMaskNone, MemoryAccessVolatileMask, MemoryAccessAlignedMask,
    MemoryAccessNontemporalMask = 4,
    MemoryAccessMakePointerAvailableMask = 8, MemoryAccessMakePointerAvailableKHRMask = 8,
    MemoryAccessMakePointerVisibleMask = 16, MemoryAccessMakePointerVisibleKHRMask = 16,
    MemoryAccessNonPrivatePointerMask = 32, MemoryAccessNonPrivatePointerKHRMask = 32,
    MemoryAccessAliasScopeINTELMaskMask = 1 << 16, MemoryAccessNoAliasINTELMaskMask = 1 << 17
};
enum CooperativeMatrixUse {
    CooperativeMatrixUseMatrixAKHR, CooperativeMatrixUseMatrixBKHR,
    CooperativeMatrixUseMatrixAccumulatorKHR, CooperativeMatrixUseMax = ~0u >> 1
};
enum CooperativeMatrixLayout {
    CooperativeMatrixLayoutRowMajorKHR, CooperativeMatrixLayoutColumnMajorKHR,
    CooperativeMatrixLayoutRowBlockedInterleavedARM = 4202,
    CooperativeMatrixLayoutColumnBlockedInterleavedARM, CooperativeMatrixLayoutMax = ~0u >> 1
};
enum CooperativeMatrixOperandsMask {
    CooperativeMatrixOperandsMaskNone, CooperativeMatrixOperandsMatrixASignedComponentsKHRMask,
    CooperativeMatrixOperandsMatrixBSignedComponentsKHRMask,
    CooperativeMatrixOperandsMatrixCSignedComponentsKHRMask = 4,
    CooperativeMatrixOperandsMatrixResultSignedComponentsKHRMask = 8,
    CooperativeMatrixOperandsSaturatingAccumulationKHRMask = 16
};

template <uint Storage, class T>
using __pointer = SpirvOpaqueType<32, Literal<integral_constant<uint, Storage> >, T>;
// A pointer to a T in groupshared memory.
template <class T> using WorkgroupSpirvPointer = const __pointer<StorageClassWorkgroup, T>;
// The address of a groupshared variable, or of a part of one.
template <class T> [[vk::ext_instruction(83)]]
WorkgroupSpirvPointer<T> GetGroupSharedAddress([[vk::ext_reference]] T variable);
}
