// -fvk-invert-y turns over the position that a vertex, domain or geometry shader gives, and only once.
// args(vertex): -T vs_6_0 -E vertex -fvk-invert-y
// args(domain): -T ds_6_0 -E domain -fvk-invert-y
// args(geometry): -T gs_6_0 -E geometry -fvk-invert-y
// draw: pixel=pixel size=1x2
// draw(domain): vertex=vertex hull=hull
// draw(geometry): vertex=vertex
// expect: 0 1
struct Point { float4 position : SV_Position; };
struct Patch { float edges[3] : SV_TessFactor; float inside : SV_InsideTessFactor; };

// The triangle covers the top pixel.
float4 vertex(uint id : SV_VertexID) : SV_Position { return float4(id - 1.0, id == 1 ? -1 : 0, 0, 1); }

Patch constants() { return (Patch)1; }

[domain("tri")] [partitioning("integer")] [outputtopology("triangle_cw")]
[outputcontrolpoints(3)] [patchconstantfunc("constants")]
Point hull(InputPatch<Point, 3> points, uint id : SV_OutputControlPointID) { return points[id]; }

[domain("tri")]
float4 domain(Patch patch, const OutputPatch<Point, 3> points, float3 at : SV_DomainLocation) : SV_Position
{
    return at.x * points[0].position + at.y * points[1].position + at.z * points[2].position;
}

[maxvertexcount(3)]
void geometry(triangle Point points[3], inout TriangleStream<Point> stream)
{
    Point next = points[0];
    for (uint i = 1; i <= 3; i++) {
        stream.Append(next);
        next.position += points[i % 3].position - points[i - 1].position;
    }
}

uint pixel() : SV_Target { return 1; }
