// The Vulkan memory model has operands for what a stage's decorations and barriers imply.
// args(pixel): -T ps_6_6 -E pixel -fspv-use-vulkan-memory-model -fspv-target-env=vulkan1.3
// args(hull): -T hs_6_6 -E hull -fspv-use-vulkan-memory-model -fspv-target-env=vulkan1.3
// check-not(pixel): OpDecorate ... Volatile
// check(pixel): OpLoad %bool ... Volatile
// check(pixel): OpImageWrite ... MakeTexelAvailable|NonPrivateTexel
// check(hull): OpControlBarrier %uint_2 %uint_2 %uint_28680
RasterizerOrderedTexture2D<float> Ordered;
[[vk::input_attachment_index(0)]] SubpassInput<float> Before;

void pixel([[vk::builtin("HelperInvocation")]] bool is_helper : HELPER)
{
    Ordered[uint2(0, 0)] += is_helper + Before.SubpassLoad();
}

struct Point { float value : VALUE; };
struct Factors { float edges[2] : SV_TessFactor; };

Factors factors(OutputPatch<Point, 2> points)
{
    Factors result = {points[0].value, points[1].value};
    return result;
}

[domain("isoline")] [partitioning("integer")] [outputtopology("line")]
[outputcontrolpoints(2)] [patchconstantfunc("factors")]
Point hull(InputPatch<Point, 2> points, uint index : SV_OutputControlPointID)
{
    return points[index];
}
