/* SPIRV-Headers, and the numbers that its older releases lack. */
#ifndef HLSLC_CODEGEN_SPIRV_SUPPLEMENT_H
#define HLSLC_CODEGEN_SPIRV_SUPPLEMENT_H

#include <spirv/unified1/GLSL.std.450.h>
#include <spirv/unified1/spirv.h>

/* An instruction's row gives its operand kinds as the grammar names them. */
/* clang-format off */
#define SPIRV_SUPPLEMENT(INSTRUCTION, ENUMERANT) \
    INSTRUCTION(TypeCooperativeMatrixKHR, 4456, "IdResult IdRef IdScope IdRef IdRef IdRef") \
    INSTRUCTION(CooperativeMatrixLoadKHR, 4457, "IdResultType IdResult IdRef IdRef IdRef? MemoryAccess?") \
    INSTRUCTION(CooperativeMatrixStoreKHR, 4458, "IdRef IdRef IdRef IdRef? MemoryAccess?") \
    INSTRUCTION(CooperativeMatrixLengthKHR, 4460, "IdResultType IdResult IdRef") \
    INSTRUCTION(ConstantCompositeReplicateEXT, 4461, "IdResultType IdResult IdRef") \
    INSTRUCTION(SpecConstantCompositeReplicateEXT, 4462, "IdResultType IdResult IdRef") \
    INSTRUCTION(CompositeConstructReplicateEXT, 4463, "IdResultType IdResult IdRef") \
    INSTRUCTION(GroupNonUniformQuadAllKHR, 5110, "IdResultType IdResult IdRef") \
    INSTRUCTION(GroupNonUniformQuadAnyKHR, 5111, "IdResultType IdResult IdRef") \
    INSTRUCTION(TypeUntypedPointerKHR, 4417, "IdResult StorageClass") \
    INSTRUCTION(UntypedVariableKHR, 4418, "IdResultType IdResult StorageClass") \
    INSTRUCTION(UntypedAccessChainKHR, 4419, "IdResultType IdResult IdRef IdRef IdRef") \
    INSTRUCTION(UntypedImageTexelPointerEXT, 5126, "IdResultType IdResult IdRef IdRef IdRef IdRef") \
    INSTRUCTION(ConstantSizeOfEXT, 5129, "IdResultType IdResult IdRef") \
    ENUMERANT(BuiltIn, SamplerHeapEXT, 5122) \
    ENUMERANT(BuiltIn, ResourceHeapEXT, 5123) \
    ENUMERANT(Decoration, ArrayStrideIdEXT, 5124) \
    ENUMERANT(Capability, DescriptorHeapEXT, 5128) \
    ENUMERANT(Capability, CooperativeMatrixKHR, 6022) \
    ENUMERANT(Capability, ReplicatedCompositesEXT, 6024) \
    ENUMERANT(Capability, LongVectorEXT, 5425) \
    ENUMERANT(Capability, QuadControlKHR, 5087) \
    ENUMERANT(Capability, ComputeDerivativeGroupQuadsKHR, 5288) \
    ENUMERANT(Capability, ComputeDerivativeGroupLinearKHR, 5350) \
    ENUMERANT(ExecutionMode, QuadDerivativesKHR, 5088) \
    ENUMERANT(ExecutionMode, RequireFullQuadsKHR, 5089) \
    ENUMERANT(ExecutionMode, DerivativeGroupQuadsKHR, 5289) \
    ENUMERANT(ExecutionMode, DerivativeGroupLinearKHR, 5290) \
    ENUMERANT(ExecutionMode, MaximallyReconvergesKHR, 6023)

/* configure defines this where the headers have SPV_KHR_compute_shader_derivatives, the newest of
 * these. Otherwise macros supply every number, shadowing any that the headers do have. */
#ifndef HAVE_CURRENT_SPIRV_HEADERS
#define SpvOpConstantCompositeReplicateEXT ((SpvOp)4461)
#define SpvOpSpecConstantCompositeReplicateEXT ((SpvOp)4462)
#define SpvOpCompositeConstructReplicateEXT ((SpvOp)4463)
#define SpvOpGroupNonUniformQuadAllKHR ((SpvOp)5110)
#define SpvOpGroupNonUniformQuadAnyKHR ((SpvOp)5111)
#define SpvCapabilityReplicatedCompositesEXT ((SpvCapability)6024)
#define SpvCapabilityQuadControlKHR ((SpvCapability)5087)
#define SpvCapabilityComputeDerivativeGroupQuadsKHR ((SpvCapability)5288)
#define SpvCapabilityComputeDerivativeGroupLinearKHR ((SpvCapability)5350)
#define SpvExecutionModeQuadDerivativesKHR ((SpvExecutionMode)5088)
#define SpvExecutionModeRequireFullQuadsKHR ((SpvExecutionMode)5089)
#define SpvExecutionModeDerivativeGroupQuadsKHR ((SpvExecutionMode)5289)
#define SpvExecutionModeDerivativeGroupLinearKHR ((SpvExecutionMode)5290)
#define SpvExecutionModeMaximallyReconvergesKHR ((SpvExecutionMode)6023)
#endif

/* Newer than the headers that configure looks for. */
#define SpvCapabilityLongVectorEXT ((SpvCapability)5425)
#define SpvOpTypeUntypedPointerKHR ((SpvOp)4417)
#define SpvOpUntypedVariableKHR ((SpvOp)4418)
#define SpvOpUntypedAccessChainKHR ((SpvOp)4419)
#define SpvOpUntypedImageTexelPointerEXT ((SpvOp)5126)
#define SpvOpConstantSizeOfEXT ((SpvOp)5129)
#define SpvBuiltInSamplerHeapEXT ((SpvBuiltIn)5122)
#define SpvBuiltInResourceHeapEXT ((SpvBuiltIn)5123)
#define SpvDecorationArrayStrideIdEXT ((SpvDecoration)5124)
#define SpvCapabilityDescriptorHeapEXT ((SpvCapability)5128)
/* clang-format on */

#endif
