// vk::bit_cast regroups bits, with the low ones in the first components.
// args(device): -enable-16bit-types -DX=In[0]
// args(folded): -enable-16bit-types -DX=uint4(0x00020001,0xffff0003,0,0x3ff00000)
// check(device): OpBitcast %v4ushort
// check-not(folded): OpBitcast
StructuredBuffer<uint4> In; // data: 0x00020001 0xffff0003 0 0x3ff00000
RWStructuredBuffer<int64_t4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = vk::bit_cast<uint16_t4>(X.xy);        // expect: 1 2 3 65535
    Out[1] = vk::bit_cast<int16_t2>(X.y).xyxy;     // expect: 3 -1 3 -1
    Out[2] = vk::bit_cast<int64_t2>(X).xyxy;       // expect: 0xffff000300020001 0x3ff0000000000000 0xffff000300020001 0x3ff0000000000000
    Out[3] = (int64_t)vk::bit_cast<double>(X.zw);  // expect: 1*4
    Out[4] = vk::bit_cast<uint>(uint16_t2(X.xz));  // expect: 1*4
    Out[5] = vk::bit_cast<int>(1.0);               // expect: 0x3f800000*4
}
