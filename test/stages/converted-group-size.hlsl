// Constants of 16 and 64 bits size a group on every target, though old ones cannot extend with zeros.
// args(old): -enable-16bit-types -fspv-target-env=vulkan1.0
// args(new): -enable-16bit-types -fspv-target-env=vulkan1.3
// check-not(old): OpSpecConstantOp ... UConvert
[[vk::constant_id(0)]] const uint16_t Width = 0x8008; // data: 0x8002
[[vk::constant_id(1)]] const uint64_t Height = 1;     // data: 0x100000003
[[vk::ext_builtin_input(25)]] static const uint3 WorkgroupSize;
RWStructuredBuffer<uint3> Out; // data: 0*6

[numthreads((uint)Width - 0x8000, Height, 1)]
void main()
{
    InterlockedAdd(Out[0].x, 1); // expect: 6 0 0
    Out[1] = WorkgroupSize;      // expect: 2 3 1
}
