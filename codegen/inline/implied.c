/* The capabilities that a program need not state, because an opcode, mode or decoration tells. */
#include "codegen/inline/inline.h"

typedef struct ImpliedCapability {
    uint16_t enumeration;
    uint16_t first, last; /* a range of its numbers */
    uint16_t capability;
} ImpliedCapability;

/* clang-format off */
#define OPS(first, last, needs) {ENUMERATION_OPCODE, SpvOp##first, SpvOp##last, SpvCapability##needs}
#define GROUP_OPS(first, last, needs) \
    OPS(GroupNonUniform##first, GroupNonUniform##last, GroupNonUniform##needs)
#define MODES(first, last, needs) \
    {ENUMERATION_MODE, SpvExecutionMode##first, SpvExecutionMode##last, SpvCapability##needs}
#define MODE(mode) MODES(mode, mode, mode)
#define DECORATION(name, needs) \
    {ENUMERATION_DECORATION, SpvDecoration##name, SpvDecoration##name, SpvCapability##needs}
#define BUILTINS(first, last, needs) \
    {ENUMERATION_BUILTIN, SpvBuiltIn##first, SpvBuiltIn##last, SpvCapability##needs}

static const ImpliedCapability implied_capabilities[] = {
    OPS(ImageQuerySizeLod, ImageQuerySamples, ImageQuery),
    OPS(DPdxFine, FwidthCoarse, DerivativeControl),
    OPS(ImageSparseSampleImplicitLod, ImageSparseTexelsResident, SparseResidency),
    OPS(ImageSparseRead, ImageSparseRead, SparseResidency),
    GROUP_OPS(Elect, Elect, ),
    GROUP_OPS(All, AllEqual, Vote),
    GROUP_OPS(Broadcast, BallotFindMSB, Ballot),
    GROUP_OPS(Shuffle, ShuffleXor, Shuffle),
    GROUP_OPS(ShuffleUp, ShuffleDown, ShuffleRelative),
    GROUP_OPS(IAdd, LogicalXor, Arithmetic),
    GROUP_OPS(QuadBroadcast, QuadSwap, Quad),
    GROUP_OPS(PartitionNV, PartitionNV, PartitionedNV),
    OPS(TraceRayKHR, ExecuteCallableKHR, RayTracingKHR),
    OPS(IgnoreIntersectionKHR, TerminateRayKHR, RayTracingKHR),
    OPS(ReportIntersectionKHR, ReportIntersectionKHR, RayTracingKHR),
    OPS(TypeRayQueryKHR, RayQueryGetIntersectionTypeKHR, RayQueryKHR),
    OPS(RayQueryGetRayTMinKHR, RayQueryGetIntersectionWorldToObjectKHR, RayQueryKHR),
    OPS(ReadClockKHR, ReadClockKHR, ShaderClockKHR),
    OPS(DemoteToHelperInvocation, IsHelperInvocationEXT, DemoteToHelperInvocation),
    {ENUMERATION_GLSL_OPCODE, GLSLstd450InterpolateAtCentroid, GLSLstd450InterpolateAtOffset,
     SpvCapabilityInterpolationFunction},
    MODES(Xfb, Xfb, TransformFeedback),
    MODES(PostDepthCoverage, PostDepthCoverage, SampleMaskPostDepthCoverage),
    MODE(DenormPreserve),
    MODE(DenormFlushToZero),
    MODE(SignedZeroInfNanPreserve),
    MODE(RoundingModeRTE),
    MODE(RoundingModeRTZ),
    MODES(StencilRefReplacingEXT, StencilRefReplacingEXT, StencilExportEXT),
    MODES(StencilRefUnchangedFrontAMD, StencilRefLessBackAMD, StencilExportEXT),
    MODES(PixelInterlockOrderedEXT, PixelInterlockUnorderedEXT, FragmentShaderPixelInterlockEXT),
    MODES(SampleInterlockOrderedEXT, SampleInterlockUnorderedEXT, FragmentShaderSampleInterlockEXT),
    MODES(ShadingRateInterlockOrderedEXT, ShadingRateInterlockUnorderedEXT, FragmentShaderShadingRateInterlockEXT),
    MODES(DerivativeGroupQuadsNV, DerivativeGroupQuadsNV, ComputeDerivativeGroupQuadsKHR),
    MODES(DerivativeGroupLinearNV, DerivativeGroupLinearNV, ComputeDerivativeGroupLinearKHR),
    DECORATION(Sample, SampleRateShading),
    DECORATION(XfbBuffer, TransformFeedback),
    DECORATION(NonUniform, ShaderNonUniform),
    DECORATION(PerVertexKHR, FragmentBarycentricKHR),
    BUILTINS(SamplePosition, SamplePosition, SampleRateShading),
    BUILTINS(SubgroupEqMask, SubgroupLtMask, GroupNonUniformBallot),
};
/* clang-format on */

#undef OPS
#undef GROUP_OPS
#undef MODES
#undef MODE
#undef DECORATION
#undef BUILTINS

void declare_implied_capability(Lowering *l, Value user, Enumeration enumeration, uint32_t number)
{
    for (size_t i = 0; i < COUNT_OF(implied_capabilities); i++) {
        const ImpliedCapability *row = &implied_capabilities[i];
        if (row->enumeration == enumeration && number >= row->first && number <= row->last)
            ir_declare_capability(l->ir, user, row->capability);
    }
}

bool capability_is_implied(uint32_t capability)
{
    for (size_t i = 0; i < COUNT_OF(implied_capabilities); i++) {
        if (implied_capabilities[i].capability == capability)
            return true;
    }
    return false;
}
