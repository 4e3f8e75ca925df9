// A type in a buffer may be far larger than any value.
// args: -fspv-target-env=vulkan1.2
struct Grid { float4 cells[4096][4096]; };
struct World { uint count; Grid layers[7]; };
struct Tail { uint count; uint items[500000000]; };
RWStructuredBuffer<World> Worlds;
vk::BufferPointer<Tail> List;

[numthreads(8, 8, 1)]
void main(uint3 id : SV_DispatchThreadID)
{
    Worlds[0].layers[id.z].cells[id.y][id.x] = List.Get().items[id.x] + sizeof(World);
}
// check: ArrayStride 1879048208
// check: OpConstant ... 1879048196
