// Clip and cull distances pass through the control points, and the domain shader's clip the pixels.
// args: -T ds_6_0 -E domain
// draw: vertex=vertex hull=hull pixel=pixel size=4x1
// expect SV_Target: 1 1 0 0
RWStructuredBuffer<float4> Out;
struct Point
{
    float4 position : SV_Position;
    float last : SV_ClipDistance1;
    float2 first : SV_ClipDistance0;
    float cull : SV_CullDistance;
};
struct Patch { float edges[3] : SV_TessFactor; float inside : SV_InsideTessFactor; };

Point vertex(uint id : SV_VertexID)
{
    Point result = {id == 1 ? 3 : -1, id == 2 ? 3 : -1, 0, 1, 30 + id, 10 + id, 20 + id, 40 + id};
    return result;
}

Patch constants() { return (Patch)1; }

[domain("tri")] [partitioning("integer")] [outputtopology("triangle_cw")]
[outputcontrolpoints(3)] [patchconstantfunc("constants")]
Point hull(InputPatch<Point, 3> points, uint id : SV_OutputControlPointID)
{
    Point result = points[id];
    result.last += 100;
    return result;
}

[domain("tri")]
Point domain(Patch patch, const OutputPatch<Point, 3> points, float3 at : SV_DomainLocation)
{
    Out[0] = float4(points[0].first, points[0].last, points[0].cull); // expect: 10 20 130 40
    Out[1] = float4(points[2].first, points[1].last, points[2].cull); // expect: 12 22 131 42
    Point result = points[0];
    result.position = mul(at, float3x4(points[0].position, points[1].position, points[2].position));
    result.last = -result.position.x;
    return result;
}

uint pixel() : SV_Target { return 1; }
