// The 16-bit forms keep the bits.
// args(device): -enable-16bit-types -DX=(half2)In[0]
// args(folded): -enable-16bit-types -DX=half2(1,-2)
StructuredBuffer<float2> In; // data: 1 -2
RWStructuredBuffer<int2> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = asuint16(X);                          // expect: 0x3c00 0xc000
    Out[1] = asint16(X);                           // expect: 0x3c00 -16384
    Out[2] = (int2)asfloat16(asuint16(X) + 0x400); // expect: 2 -4
}
