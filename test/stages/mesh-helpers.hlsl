// A helper may take the arrays of outputs, and write only its own thread's part.
// args: -T ms_6_5 -fspv-target-env=vulkan1.3
// draw: pixel=pixel size=4x1
// expect: 0 0 42 0
#include "columns.hlsli"
struct Vertex { float4 position : SV_Position; uint color : COLOR; };

void write_all(uint id, out Vertex corners[3], out uint3 triangles[1])
{
    corners[id].position = column_corner(2, id);
    corners[id].color = 42;
    if (id == 0)
        triangles[0] = uint3(0, 1, 2);
}

[numthreads(3, 1, 1)] [outputtopology("triangle")]
void main(uint id : SV_GroupIndex, out vertices Vertex corners[3], out indices uint3 triangles[1])
{
    SetMeshOutputCounts(3, 1);
    write_all(id, corners, triangles);
}

uint pixel(Vertex vertex) : SV_Target { return vertex.color; }
