// Vulkan does not let a mesh shader read its outputs.
// args: -T ms_6_6 -fspv-target-env=vulkan1.3
struct Vertex { float4 position : SV_Position; };

[outputtopology("triangle")] [numthreads(1, 1, 1)]
void main(out vertices Vertex corners[3], out indices uint3 triangles[2])
{
    triangles[0] = uint3(0, 1, 2);
    triangles[1] = triangles[0].zyx; // error: cannot read its indices
}
