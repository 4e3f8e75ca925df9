// Bytes and halves packed in words.
// args(native): -enable-16bit-types
// args(portable): -enable-16bit-types -fspv-extension=SPV_KHR_16bit_storage
// check(native): OpSDot
// check-not(portable): OpSDot
// check-not: OpCapability Int8
StructuredBuffer<int4> In; // data: 1 -2 300 -200  0x01ff807f 0x02020202 0 0
RWStructuredBuffer<int4> Out;

[numthreads(1, 1, 1)]
void main()
{
    int4 x = In[0];
    uint word = In[1].x, twos = In[1].y;
    Out[0] = int4(pack_s8(x), pack_u8((int16_t4)x), pack_clamp_s8(x), pack_clamp_u8(x));
    // expect: 0x382cfe01 0x382cfe01 0x807ffe01 0x00ff0001
    Out[1] = unpack_s8s32(word); // expect: 127 -128 -1 1
    Out[2] = unpack_u8u32(word); // expect: 127 128 255 1
    Out[3] = unpack_s8s16(word); // expect: 127 -128 -1 1
    Out[4] = unpack_u8u16(word); // expect: 127 128 255 1
    Out[5] = int4(dot4add_i8packed(word, twos, 10), dot4add_u8packed(word, twos, 10),
                  dot2add((half2)x.xy, (half2)x.yy, 5), 0); // expect: 8 1032 7 0
    Out[6] = int4(f32tof16(x.xy), f32tof16(float2(1, -2)));  // expect: 0x3c00 0xc000 0x3c00 0xc000
    Out[7] = int4(f16tof32(uint2(0x12343c00, 0xc000) * x.x), f16tof32(uint2(0x12343c00, 0xc000)));
    // expect: 1 -2 1 -2
    Out[8] = D3DCOLORtoUBYTE4(float4(1, 0.5, 0, 0.25) * x.x); // expect: 0 127 255 63
    Out[9] = msad4(0x0a000501 * x.x, uint2(0x04030201, 0x08070605), 100); // expect: 109 108 107 106
}
