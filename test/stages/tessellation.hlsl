// Both stages order their shared variables by semantic.
// args(hull): -T hs_6_0 -E hull
// args(domain): -T ds_6_0 -E domain
// check(hull): OpExecutionMode ... OutputVertices 3
// check(hull): OpControlBarrier
// check: OpDecorate ...var_CENTER Patch
// check: OpDecorate ...var_CENTER Location 0
// check: OpDecorate ...var_PLACE Location 1
struct Point { float3 place : PLACE; };
struct Patch { float edges[3] : SV_TessFactor; float inside : SV_InsideTessFactor; float3 center : CENTER; };

Patch constants(InputPatch<Point, 3> before, OutputPatch<Point, 3> after, uint id : SV_PrimitiveID)
{
    Patch patch = {before[0].place, id, after[1].place + after[2].place};
    return patch;
}

[domain("tri")] [partitioning("integer")] [outputtopology("triangle_cw")]
[outputcontrolpoints(3)] [patchconstantfunc("constants")]
Point hull(InputPatch<Point, 3> points, uint id : SV_OutputControlPointID) { return points[id]; }

[domain("tri")]
float4 domain(const OutputPatch<Point, 3> points, Patch patch, float3 at : SV_DomainLocation) : SV_Position
{
    return float4(points[0].place * at.x + patch.center, patch.edges[2]);
}
