// In a Direct3D constant buffer, each column of a one-row matrix takes a register.
// args: -fvk-use-dx-layout
cbuffer Constants { // data: f32 1 0 0 0 2 0 0 0 3 4 5 6
    float1x3 spread;
    float after;
    float2x1 packed;
};
RWStructuredBuffer<float3> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = spread[0];                                 // expect: 1 2 3
    Out[1] = float3(after, packed[0][0], packed[1][0]); // expect: 4 5 6
}
