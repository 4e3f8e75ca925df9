// Intrinsics that Vulkan lacks are checked everywhere, and refused only where they are reached.
// args(unreached): -T ps_6_7 -E plain
// args(reached): -T ps_6_7 -E foreign
Texture2D Color;
Texture2D<uint> Bits;
SamplerState Smooth;
SamplerComparisonState Shadow;
RWStructuredBuffer<float> Values;
FeedbackTexture2D<SAMPLER_FEEDBACK_MIN_MIP> Wanted : register(u3);

void record(FeedbackTexture2DArray<SAMPLER_FEEDBACK_MIP_REGION_USED> map, Texture2DArray layers)
{
    map.WriteSamplerFeedbackGrad(layers, Smooth, float3(0, 0, 1), 0, 0);
}

float4 foreign(float2 uv : UV) : SV_Target
{
    float3 edges;
    float inside, unrounded;
    Wanted.WriteSamplerFeedback(Color, Smooth, uv);            // error(reached): it belongs to sampler feedback
    ProcessTriTessFactorsAvg(2, 1, edges, inside, unrounded);  // error(reached): tessellation helpers
    InterlockedCompareStoreFloatBitwise(Values[0], 1, 2);      // error(reached): atomic comparison of floats
    abort();                                                   // error(reached): debug layer
    return tex2D(Smooth, uv) +                                 // error(reached): Direct3D 9 sampling
           Color.GatherCmpGreen(Shadow, uv, 0.5) +             // error(reached): channels other than red
           Bits.GatherRaw(Smooth, uv) +                        // error(reached): raw gathers
           GetRenderTargetSampleCount();                       // error(reached): rasterizer queries
}

float4 tex3D(SamplerState s, float3 x) { return x.xyzz; } // a program's own comes first

float4 plain(float2 uv : UV) : SV_Target { return tex3D(Smooth, uv.xyy); }
