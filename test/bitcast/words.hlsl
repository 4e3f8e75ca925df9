// asfloat, asint and asuint keep the bits, in every shape.
// args(device): -DX=In[0]
// args(folded): -DX=float4(1,-2,0.5,-0.0)
// check(device): OpBitcast
// check-not(folded): OpBitcast
StructuredBuffer<float4> In; // data: 1 -2 0.5 0x80000000
RWStructuredBuffer<uint4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = asuint(X);                                       // expect: 0x3f800000 0xc0000000 0x3f000000 0x80000000
    Out[1] = asint(X) >> 28;                                  // expect: 3 0xfffffffc 3 0xfffffff8
    Out[2] = uint4(asuint(float2x2(X)));                      // expect: 0x3f800000 0xc0000000 0x3f000000 0x80000000
    Out[3] = abs(asfloat(asuint(X) + 0x01000000));            // expect: 4 8 2 0
    Out[4] = uint4(asuint(1.0), asuint(-1), asfloat(0x40400000), asint(7u)); // expect: 0x3f800000 0xffffffff 3 7
}
