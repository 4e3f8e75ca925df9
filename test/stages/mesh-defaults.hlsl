// Vulkan needs a size for each point of a mesh, and a dispatch from each amplification shader.
// args(points): -T ms_6_5 -E points -fspv-target-env=vulkan1.2
// args(early): -T as_6_5 -E early -fspv-target-env=vulkan1.2
struct Vertex { float4 at : SV_Position; };
struct Payload { uint first; };
groupshared Payload Sent;
uint Count;

[numthreads(1, 1, 1)] [outputtopology("point")]
void points(out vertices Vertex made[2], out indices uint order[2])
{
    SetMeshOutputCounts(1, 1);
    made[0].at = 0;
    order[0] = 0;
}
// check(points): BuiltIn PointSize
// check(points): OpStore ... %float_1

[numthreads(1, 1, 1)]
void early()
{
    if (Count == 0)
        return;
    DispatchMesh(Count, 1, 1, Sent);
}
// check(early): OpEmitMeshTasksEXT %uint_0 %uint_0 %uint_0
