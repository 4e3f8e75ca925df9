// Each primitive has its own indices and outputs. Fewer are drawn than are declared.
// args: -T ms_6_5 -fspv-target-env=vulkan1.3
// draw: pixel=pixel size=4x1
// expect: (0 0 0 0) (72 12 0 2) (71 11 0 1) (70 10 1 1)
#include "columns.hlsli"
StructuredBuffer<uint> Count; // data: 3
struct Vertex { float4 position : SV_Position; };
struct Face { uint id : SV_PrimitiveID; uint color : COLOR; bool is_first : FIRST; };

[numthreads(12, 1, 1)] [outputtopology("triangle")]
void main(uint id : SV_GroupIndex, out vertices Vertex corners[12], out indices uint3 triangles[4],
          out primitives Face faces[4])
{
    SetMeshOutputCounts(12, Count[0]);
    corners[id].position = column_corner(id / 3, id % 3);
    if (id < Count[0]) {
        triangles[id] = 3 * (3 - id) + (id == 2 ? uint3(0, 2, 1) : uint3(0, 1, 2));
        Face face = {70 + id, 10 + id, id == 0};
        faces[id] = face;
    }
}

uint4 pixel(uint id : SV_PrimitiveID, uint color : COLOR, bool is_first : FIRST,
            bool is_front : SV_IsFrontFace) : SV_Target
{
    return uint4(id, color, is_first, is_front ? 1 : 2);
}
