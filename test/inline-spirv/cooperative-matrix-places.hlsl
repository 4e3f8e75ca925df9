// Memory that invocations share cannot hold a cooperative matrix.
// args(group): -fspv-target-env=vulkan1.3 -DGROUP
// args(buffer): -fspv-target-env=vulkan1.3
// args(input): -fspv-target-env=vulkan1.3 -T lib_6_6 -DINPUT
#include <vk/khr/cooperative_matrix.h>
using Tile = vk::khr::CooperativeMatrixA<float, vk::ScopeSubgroup, 8, 8>;

#if defined INPUT
struct Payload { Tile tile; };
static Tile tiles[2];
[shader("miss")] void miss(inout Payload payload) {} // error(input): only a local, a static or a parameter
#elif defined GROUP
groupshared Tile tiles[2]; // error(group): only a local, a static or a parameter
#else
RWStructuredBuffer<Tile> tiles; // error(buffer): only a local, a static or a parameter
#endif

[numthreads(8, 1, 1)]
void main()
{
    tiles[0] = Tile::Splat(1);
}
