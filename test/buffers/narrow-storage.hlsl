// Loading, storing and resizing 16-bit numbers needs no 16-bit arithmetic.
// args: -enable-16bit-types -fspv-target-env=vulkan1.1
StructuredBuffer<half4> Halves;      // data: 1.5 2.5 3.5 4.5
StructuredBuffer<int16_t2> Shorts;   // data: -7 9
StructuredBuffer<uint16_t> Unsigned; // data: 65535 0
RWStructuredBuffer<float4> Wide;
RWStructuredBuffer<half2> Narrow;
RWStructuredBuffer<uint16_t> Short;

[numthreads(1, 1, 1)]
void main()
{
    Wide[0] = Halves[0];                                        // expect: 1.5 2.5 3.5 4.5
    Wide[1].xy = Halves[0].wx;                                  // expect: 4.5 1.5
    Wide[1].z = Shorts[0].x;                                    // expect: -7
    Wide[1].w = Unsigned[0];                                    // expect: 65535
    Narrow[0] = (half2)((float2)Halves[0].zy * 2);              // expect: 7 5
    Short[0] = (uint16_t)((int)Shorts[0].y + (int)Halves[0].y); // expect: 11
}
// check: OpCapability StorageBuffer16BitAccess
// check-not: OpCapability Float16
// check-not: OpCapability Int16
