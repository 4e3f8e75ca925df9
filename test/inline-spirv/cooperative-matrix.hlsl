// Cooperative matrices: loads and stores, arithmetic, casts, components and products.
// args: -enable-16bit-types -fspv-target-env=vulkan1.3
#include <vk/khr/cooperative_matrix.h>

StructuredBuffer<half> In; // data: 0..63
RWStructuredBuffer<half> Out;
globallycoherent RWStructuredBuffer<float> Wide;
groupshared half cells[64];

using A = vk::khr::CooperativeMatrixA<half, vk::ScopeSubgroup, 8, 8>;
using B = vk::khr::CooperativeMatrixB<half, vk::ScopeSubgroup, 8, 8>;
using C = vk::khr::CooperativeMatrixAccumulator<half, vk::ScopeSubgroup, 8, 8>;
static const vk::CooperativeMatrixLayout rows = vk::CooperativeMatrixLayoutRowMajorKHR;
static const vk::CooperativeMatrixLayout columns = vk::CooperativeMatrixLayoutColumnMajorKHR;

[numthreads(8, 1, 1)]
void main()
{
    A a = A::Load<rows>(In, 0, 8);
    C sums = vk::khr::cooperativeMatrixMultiplyAdd(a, B::Splat(1), C::Splat(2));
    sums.Store<rows>(Out, 0, 8); // expect: 30*8 94*8 158*8 222*8 286*8 350*8 414*8 478*8

    C c = C::Load<rows>(In, 0, 8);
    c = (c * c / C::Splat(2) + c.negate()) * (half)2 - c * c;
    for (uint i = 0; i < c.GetLength(); i++)
        c.Set(c.Get(i) + 1, i);
    c.Store<columns>(vk::GetGroupSharedAddress(cells[0]), 8);
    GroupMemoryBarrierWithGroupSync();
    c = C::Load<vk::MemoryAccessVolatileMask, rows>(vk::GetGroupSharedAddress(cells[0]), 8);
    c.cast<float>().CoherentStore<rows>(Wide, 0, 8); // expect: 1 -15 -31 -47 -63 -79 _ _ -1 -17
}
// check: OpMemoryModel Logical Vulkan
