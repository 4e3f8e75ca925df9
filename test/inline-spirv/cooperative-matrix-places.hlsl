// Memory that invocations share cannot hold a cooperative matrix.
// args(group): -fspv-target-env=vulkan1.3 -DGROUP
// args(buffer): -fspv-target-env=vulkan1.3
#include <vk/khr/cooperative_matrix.h>
using Tile = vk::khr::CooperativeMatrixA<float, vk::ScopeSubgroup, 8, 8>;

#ifdef GROUP
groupshared Tile tiles[2]; // error(group): only a local, a static or a parameter
#else
RWStructuredBuffer<Tile> tiles; // error(buffer): only a local, a static or a parameter
#endif

[numthreads(8, 1, 1)]
void main()
{
    tiles[0] = Tile::Splat(1);
}
