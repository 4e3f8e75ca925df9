// Amplification and mesh shaders number their threads as compute shaders do.
// args: -T as_6_5 -E amplify -fspv-target-env=vulkan1.3
// draw: mesh=mesh
// dispatch: 2 1 3
RWStructuredBuffer<uint3> Out;
RWStructuredBuffer<uint2> Threads; // data: 0 0
struct Payload { uint3 sender; };
struct Vertex { float4 position : SV_Position; };
groupshared Payload Shared;

[numthreads(2, 3, 2)]
void amplify(uint3 id : SV_DispatchThreadID, uint3 group : SV_GroupID,
             uint3 thread : SV_GroupThreadID, uint index : SV_GroupIndex)
{
    InterlockedAdd(Threads[0].x, 1); // expect Threads: 72
    if (all(id == uint3(3, 2, 4))) {
        Out[0] = group;  // expect: 1 0 2
        Out[1] = thread; // expect: 1 2 0
        Out[2] = index;  // expect: 5 5 5
    }
    Shared.sender = group;
    DispatchMesh(all(group == uint3(1, 0, 1)) ? 4 : 0, 3, 2, Shared);
}

[numthreads(3, 2, 1)] [outputtopology("triangle")]
void mesh(uint3 id : SV_DispatchThreadID, uint3 group : SV_GroupID, uint3 thread : SV_GroupThreadID,
          uint index : SV_GroupIndex, in payload Payload given, out vertices Vertex corners[3],
          out indices uint3 triangles[1])
{
    SetMeshOutputCounts(0, 0);
    InterlockedAdd(Threads[0].y, 1); // expect Threads: 144
    if (all(id == uint3(11, 5, 1))) {
        Out[3] = group;        // expect: 3 2 1
        Out[4] = thread;       // expect: 2 1 0
        Out[5] = index;        // expect: 5 5 5
        Out[6] = given.sender; // expect: 1 0 1
    }
}
