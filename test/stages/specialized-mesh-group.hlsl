// Amplification and mesh shaders take a specialized group size too.
// args: -T as_6_5 -E amplify -fspv-target-env=vulkan1.3
// draw: mesh=mesh
[[vk::constant_id(0)]] const uint Threads = 1; // data: 5
RWStructuredBuffer<uint> Out;                  // data: 0 0
// expect Out: 5 6
struct Payload { uint unused; };
struct Vertex { float4 position : SV_Position; };

[numthreads(Threads, 1, 1)]
void amplify()
{
    InterlockedAdd(Out[0], 1);
    Payload payload = {0};
    DispatchMesh(1, 1, 1, payload);
}

[numthreads(1, Threads + 1, 1)] [outputtopology("triangle")]
void mesh(in payload Payload payload, out vertices Vertex corners[3], out indices uint3 triangles[1])
{
    SetMeshOutputCounts(0, 0);
    InterlockedAdd(Out[1], 1);
}
