// A mesh shader cannot give more vertices or primitives than it declares.
// args(vertices): -T ms_6_5 -fspv-target-env=vulkan1.3 -DVERTICES=4 -DPRIMITIVES=1
// args(primitives): -T ms_6_5 -fspv-target-env=vulkan1.3 -DVERTICES=3 -DPRIMITIVES=2
struct Vertex { float4 position : SV_Position; };

[numthreads(1, 1, 1)] [outputtopology("triangle")]
void main(out vertices Vertex corners[3], out indices uint3 triangles[1])
{
    SetMeshOutputCounts(VERTICES, PRIMITIVES);
    // error(vertices): the count of vertices is 4, but the shader declares 3
    // error(primitives): the count of primitives is 2, but the shader declares 1
}
