// DispatchMesh may stand in a helper or a branch, with counts that are worked out at run time.
// args: -T as_6_5 -E amplify -fspv-target-env=vulkan1.3
// draw: mesh=mesh pixel=pixel size=4x1
// expect: 0 11 0 13
#include "columns.hlsli"
StructuredBuffer<uint> Visible; // data: 0 1 0 1
struct Payload { uint columns[4]; };
struct Vertex { float4 position : SV_Position; uint color : COLOR; };
groupshared Payload Shared;
groupshared uint Count;

void launch() { DispatchMesh(Count, 1, 1, Shared); }

[numthreads(4, 1, 1)]
void amplify(uint id : SV_GroupIndex)
{
    Count = 0;
    GroupMemoryBarrierWithGroupSync();
    if (Visible[id]) {
        uint slot;
        InterlockedAdd(Count, 1, slot);
        Shared.columns[slot] = id;
    }
    GroupMemoryBarrierWithGroupSync();
    if (Visible[0])
        DispatchMesh(0, 0, 0, Shared);
    else
        launch();
}

groupshared float4 Corners[3];

[numthreads(3, 1, 1)] [outputtopology("triangle")]
void mesh(uint id : SV_GroupIndex, uint group : SV_GroupID, in payload Payload given,
          out vertices Vertex corners[3], out indices uint3 triangles[1])
{
    SetMeshOutputCounts(3, 1);
    Corners[id] = column_corner(given.columns[group], id);
    GroupMemoryBarrierWithGroupSync();
    Vertex corner = {Corners[2 - id], 10 + given.columns[group]};
    corners[id] = corner;
    triangles[0] = uint3(0, 1, 2);
}

uint pixel(Vertex vertex) : SV_Target { return vertex.color; }
