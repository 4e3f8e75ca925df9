// args: -T cs_6_0
// A bit cast keeps the bits and changes the type, with OpBitcast.
// A plain cast converts the value.

StructuredBuffer<float> Depths;
StructuredBuffer<double> Times;
RWStructuredBuffer<uint4> Keys;

[numthreads(64, 1, 1)]
void main(uint i : SV_DispatchThreadID)
{
    float depth = Depths[i];
    uint bits = asuint(depth);
    uint value = (uint)depth;

    // hlslc's own vk::bit_cast takes any two types of one size.
    uint2 halves = vk::bit_cast<uint2>(Times[i]);
    Keys[i] = uint4(bits, value, halves);
}
