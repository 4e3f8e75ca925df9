// Patch constants may be parameters of their own, in any order, and helpers may take whole patches.
// args: -T hs_6_0 -E hull
// draw: vertex=vertex domain=domain
RWStructuredBuffer<float4> Out;
struct Point { float value : VALUE; };

float vertex(uint id : SV_VertexID) : VALUE { return 1u << id; }

template <typename Points> float sum(Points points)
{
    float total = 0;
    for (uint i = 0; i < 3; i++)
        total += points[i].value;
    return total;
}

void constants(OutputPatch<Point, 3> after, out float zenith : ZENITH, out float edges[3] : SV_TessFactor,
               out float inside : SV_InsideTessFactor, out float base : BASE, InputPatch<Point, 3> before)
{
    edges[0] = edges[1] = edges[2] = 1;
    inside = 2;
    base = sum(before);
    zenith = sum(after) + base;
}

[domain("tri")] [partitioning("integer")] [outputtopology("triangle_cw")]
[outputcontrolpoints(3)] [patchconstantfunc("constants")] [maxtessfactor(4)]
Point hull(InputPatch<Point, 3> points, uint id : SV_OutputControlPointID)
{
    Point result = {sum(points) * points[id].value};
    return result;
}

[domain("tri")]
float4 domain(float base : BASE, const OutputPatch<Point, 3> points, float inside : SV_InsideTessFactor,
              float edges[3] : SV_TessFactor, float zenith : ZENITH) : SV_Position
{
    Out[0] = float4(base, sum(points), zenith, inside); // expect: 7 49 56 2
    return 0;
}
