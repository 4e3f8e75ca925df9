// The patch function is an invocation of its own: it sees a static's initial value.
// args: -T hs_6_0 -E hull
// draw: domain=domain
RWStructuredBuffer<int3> Out;
struct Corner { float4 position : SV_Position; };
struct Point { int count : COUNT; };
struct Patch { float edges[2] : SV_TessFactor; int seen : SEEN; };
static int Count = 5;

Patch constants()
{
    Patch patch = {1, 1, Count};
    return patch;
}

[domain("isoline")] [partitioning("integer")] [outputtopology("line")]
[outputcontrolpoints(2)] [patchconstantfunc("constants")]
Point hull(InputPatch<Corner, 3> corners, uint id : SV_OutputControlPointID)
{
    Count += 10 + id;
    Point result = {Count};
    return result;
}

[domain("isoline")]
float4 domain(Patch patch, const OutputPatch<Point, 2> points) : SV_Position
{
    Out[0] = int3(points[0].count, points[1].count, patch.seen); // expect: 15 16 5
    return 0;
}
