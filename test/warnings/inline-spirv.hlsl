// An inline instruction sets what it takes by reference, and one that only computes diverges
// only as its operands do. The bundled headers give no warning.
// args: -Wall -fspv-target-env=vulkan1.3
#include <vk/khr/cooperative_matrix.h>
using Tile = vk::khr::CooperativeMatrixA<float, vk::ScopeSubgroup, 8, 8>;

[[vk::ext_instruction(35, "GLSL.std.450")]] float split(float x, [[vk::ext_reference]] float whole);
[[vk::ext_instruction(128)]] uint add(uint a, uint b);
[[vk::ext_instruction(338)]] uint first_lane(uint scope, uint value);

RWStructuredBuffer<float> Out;
Texture2D<float> Maps[];
uint count;

void whole_part(float x, out float whole) { split(x, whole); }

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID)
{
    float a, b, unset;
    split(Out[0], a);
    whole_part(Out[1], b);
    Out[2] = split(unset, a) + b + Tile::GetLength(); // warning: 'unset' is read before it is set
    if (add(count, 1) > 2)
        GroupMemoryBarrierWithGroupSync();
    if (add(id.x, 1) > 2)
        GroupMemoryBarrierWithGroupSync(); // warning: only some threads
    Out[3] = Maps[first_lane(vk::SubgroupScope, id.x)][id.xy];
    Out[4] = Maps[add(id.x, 1)][id.xy]; // warning: lacks 'NonUniformResourceIndex'
}
