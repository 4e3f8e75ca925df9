// A built-in is one variable with the system value of the same number, and costs nothing unused.
// dispatch: 3 1 1
RWStructuredBuffer<uint> Out; // expect: 300 311 322

[[vk::ext_builtin_input(24)]] static const uint3 group_count;
namespace spv { [[vk::ext_builtin_input(26)]] static const int3 group; }
[[vk::ext_capability(5284), vk::ext_builtin_input(5286)]] static const float3 barycentrics;

[noinline] uint first_of_group() { return spv::group.x; }

[numthreads(1, 1, 1)]
void main(uint3 id : SV_GroupID)
{
    Out[id.x] = group_count.x * 100 + first_of_group() * 10 + id.x;
}
// check-count: 1 BuiltIn WorkgroupId
// check-not: OpCapability FragmentBarycentricKHR
