// What works on components works on matrices of every kind, outputs included.
StructuredBuffer<float4> In; // data: -1.5 2.25 0 8
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    float2x2 m = float2x2(In[0]);
    int2x2 whole;
    float2x2 sines, cosines, exponents;
    Out[0] = float4(clamp(m, -1, 3));        // expect: -1 2.25 0 3
    Out[1] = float4(abs((int2x2)m));         // expect: 1 2 0 8
    Out[2] = float4(sign(m));                // expect: -1 1 0 1
    Out[3] = float4(sign((uint2x2)abs(m)));  // expect: 1 1 0 1
    Out[4] = float4(modf(m, whole));         // expect: -0.5 0.25 0 0
    Out[5] = float4(whole);                  // expect: -1 2 0 8
    Out[6] = float4(frexp(m, exponents));    // expect: -0.75 0.5625 0 0.5
    Out[7] = float4(exponents);              // expect: 1 2 0 4
    sincos(m, sines, cosines);
    Out[8] = float4(sines[0], cosines[1]);   // expect: ~0.001 -0.997495 0.778073 1 -0.145500
    Out[9] = float4(isinf(rcp(m)));          // expect: 0 0 1 0
    Out[10] = float4(transpose(m > 0));      // expect: 0 0 1 1
    Out[11] = float4(all(m), any(m), all(m + 1), any(m > 9)); // expect: 0 1 1 0
    Out[12] = float4(max(float4x1(In[0]), 1)); // expect: 1 2.25 1 8
}
