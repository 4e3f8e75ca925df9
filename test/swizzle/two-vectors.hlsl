// A constructor that draws on two vectors is one shuffle, whatever their lengths.
// check-count: 1 OpVectorShuffle
// check-not: OpCompositeConstruct
StructuredBuffer<float4> Long;  // data: 1 2 3 4
StructuredBuffer<float2> Short; // data: 5 6
RWStructuredBuffer<float3> Out;

[numthreads(1, 1, 1)]
void main()
{
    float4 a = Long[0];
    float2 b = Short[0];
    Out[0] = float3(a.yw, b.y); // expect: 2 4 6
}
