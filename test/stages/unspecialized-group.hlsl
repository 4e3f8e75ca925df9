// Where the target cannot compute a group's size from a constant, it has its default size.
// args: -enable-16bit-types
[[vk::constant_id(0)]] const uint16_t Width = 8; // data: 2
RWStructuredBuffer<uint> Out;                    // data: 0

[numthreads(Width, 3, 1)] // warning: takes the default value of a specialization constant
void main() { InterlockedAdd(Out[0], 1); } // expect: 24
// check-not: WorkgroupSize
