// Matrices, arrays, bools and nested structs pass through the control points of both stages.
// args: -T ds_6_0 -E domain
// draw: vertex=vertex hull=hull pixel=pixel
// expect SV_Target0: 20 21 22
// expect SV_Target1: 3 4 5
// expect SV_Target2: 16 17 1
// expect SV_Target3: -28 -8
#include "varyings.hlsli"
StructuredBuffer<uint> In; // data: 2 1
struct Patch { float edges[3] : SV_TessFactor; float inside : SV_InsideTessFactor; };

Varyings vertex(uint id : SV_VertexID) { return make_varyings(id, 10 * id); }

Patch constants() { return (Patch)1; }

[domain("tri")] [partitioning("integer")] [outputtopology("triangle_cw")]
[outputcontrolpoints(3)] [patchconstantfunc("constants")]
Varyings hull(InputPatch<Varyings, 3> points, uint id : SV_OutputControlPointID)
{
    return points[2 - id];
}

[domain("tri")]
Varyings domain(Patch patch, const OutputPatch<Varyings, 3> points, float3 at : SV_DomainLocation)
{
    Varyings mixed = points[0];
    mixed.position = mul(at, float3x4(points[0].position, points[1].position, points[2].position));
    mixed.grid[1] = points[In[0]].grid[In[1]];
    mixed.inner = points[In[1]].inner;
    mixed.list[1] = points[2].list[0];
    return mixed;
}
