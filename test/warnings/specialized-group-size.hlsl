// The default of a specialization constant says nothing of the group's size.
// args: -Wall
[[vk::constant_id(0)]] const uint height = 1;

[numthreads(64, height, 1)]
void main(uint3 id : SV_DispatchThreadID)
{
    if (id.z > 3 || id.x < 128)
        GroupMemoryBarrierWithGroupSync();
    if (id.y > 3)
        GroupMemoryBarrierWithGroupSync(); // warning: only some threads
}
