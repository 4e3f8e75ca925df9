// Each group draws to a layer and a viewport of its own.
// args: -T ms_6_5 -fspv-target-env=vulkan1.3
// draw: pixel=pixel size=2x1 layers=2 viewports=2
// dispatch: 2 2
// expect: 1 2 3 4
struct Vertex { float4 position : SV_Position; uint color : COLOR; };
struct Face { uint layer : SV_RenderTargetArrayIndex; uint viewport : SV_ViewportArrayIndex; };

[numthreads(3, 1, 1)] [outputtopology("triangle")]
void main(uint id : SV_GroupIndex, uint2 group : SV_GroupID, out vertices Vertex corners[3],
          out indices uint3 triangles[1], out primitives Face faces[1])
{
    SetMeshOutputCounts(3, 1);
    Vertex corner = {id - 1.0, id == 1 ? -1 : 1, 0, 1, 1 + group.x + 2 * group.y};
    corners[id] = corner;
    triangles[0] = uint3(0, 1, 2);
    faces[0].layer = group.y;
    faces[0].viewport = group.x;
}

uint pixel(Vertex vertex) : SV_Target { return vertex.color; }
