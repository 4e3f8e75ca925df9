// A write gives a component for each channel that the image has, or may have.
[[vk::image_format("rgba8")]] RWTexture2D<float> Named;
[[vk::image_format("unknown")]] RWTexture2D<uint2> Unknown;
RWTexture2D<int2> Implied;

[numthreads(1, 1, 1)]
void main(uint2 at : SV_DispatchThreadID)
{
    Named[at] = at.x;
    Unknown[at] = at;
    Implied[at] = at;
}
// check: OpCompositeConstruct %v4float
// check: OpVectorShuffle %v4uint
// check-not: OpVectorShuffle %v4int
