// A payload arrives whole, whether the threads fill it together, it is part of a variable, or a local.
// args: -T as_6_5 -E together -fspv-target-env=vulkan1.3
// args: -T as_6_5 -E part -fspv-target-env=vulkan1.3
// args: -T as_6_5 -E local -fspv-target-env=vulkan1.3
// draw: mesh=mesh
RWStructuredBuffer<float4> Out;
struct Payload { uint count; float list[4]; bool flag; float2x2 grid; };
struct Vertex { float4 position : SV_Position; };
static const Payload Whole = {4, 10, 11, 12, 13, true, 1, 2, 3, 4};
groupshared Payload Shared;
groupshared Payload Several[2];

void fill(uint id)
{
    InterlockedAdd(Shared.count, 1);
    Shared.list[id] = 10 + id;
    Shared.grid[id / 2][id % 2] = 1 + id;
}

[numthreads(4, 1, 1)]
void together(uint id : SV_GroupIndex)
{
    if (id == 0) {
        Shared.count = 0;
        Shared.flag = true;
    }
    GroupMemoryBarrierWithGroupSync();
    fill(id);
    DispatchMesh(1, 1, 1, Shared);
}

[numthreads(2, 1, 1)]
void part(uint id : SV_GroupIndex)
{
    if (id == 1)
        Several[id] = Whole;
    else
        Several[id] = (Payload)0;
    DispatchMesh(1, 1, 1, Several[1]);
}

[numthreads(1, 1, 1)]
void local()
{
    Payload made = Whole;
    DispatchMesh(1, 1, 1, made);
}

float4 flatten(Payload given) { return float4(given.grid[0], given.grid[1]); }

[numthreads(1, 1, 1)] [outputtopology("triangle")]
void mesh(in payload Payload given, out vertices Vertex corners[3], out indices uint3 triangles[1])
{
    SetMeshOutputCounts(0, 0);
    Out[0] = float4(given.count, given.flag, given.list[0], given.list[given.count - 1]); // expect: 4 1 10 13
    Out[1] = flatten(given);                                                              // expect: 1 2 3 4
}
