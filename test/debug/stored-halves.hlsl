// A 16-bit value is shown only if the module has the capability to compute with it anyway.
// args(stored): -enable-16bit-types -fspv-debug=vulkan-with-source -DSCALE=
// args(unoptimised): -enable-16bit-types -fspv-debug=vulkan-with-source -O0 -DSCALE=
// args(computed): -enable-16bit-types -fspv-debug=vulkan-with-source -DSCALE=*Halves[1]
StructuredBuffer<half> Halves;     // data: 3 1
StructuredBuffer<uint16_t> Shorts; // data: 4
RWStructuredBuffer<float> Out;

float sum(half a, uint16_t b) { return (float)a + (uint)b; }

[numthreads(1, 1, 1)]
void main()
{
    half unused = 2;
    Out[0] = sum(Halves[0] SCALE, Shorts[0]); // expect: 7
}
