// A helper that takes a vertex as `out` can read back what it wrote.
// args: -T ms_6_5 -fspv-target-env=vulkan1.3
// draw: pixel=pixel size=4x1
// expect: 0 0 42 0
#include "columns.hlsli"
struct Vertex { float4 position : SV_Position; uint color : COLOR; };

void write_one(uint id, out Vertex corner)
{
    corner.position = column_corner(2, id);
    corner.color = 20;
    corner.color += corner.color + 2 * corner.position.w;
}

[numthreads(3, 1, 1)] [outputtopology("triangle")]
void main(uint id : SV_GroupIndex, out vertices Vertex corners[3], out indices uint3 triangles[1])
{
    SetMeshOutputCounts(3, 1);
    write_one(id, corners[id]);
    triangles[0] = uint3(0, 1, 2);
}

uint pixel(Vertex vertex) : SV_Target { return vertex.color; }
