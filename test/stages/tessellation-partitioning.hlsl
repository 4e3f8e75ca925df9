// The first factor of isolines counts the lines. The partitioning rounds the second up to their pieces.
// A factor of zero drops the patch.
// args(integer): -T hs_6_0 -E hull -DPARTITIONING=integer
// args(even): -T hs_6_0 -E hull -DPARTITIONING=fractional_even
// args(odd): -T hs_6_0 -E hull -DPARTITIONING=fractional_odd
// draw: domain=domain geometry=count patch=1 vertices=4
// expect(integer): 3 4 10 0
// expect(even): 4 4 12 0
// expect(odd): 3 5 10 0
#include "quote.hlsli"
StructuredBuffer<float2> Factors; // data: (1 2.5) (1 3.5) (2 5) (0 1)
RWStructuredBuffer<uint> Pieces;  // data: 0*4
struct Point { float4 position : SV_Position; };
struct Vertex { uint patch : PATCH; };

void constants(uint id : SV_PrimitiveID, out float factors[2] : SV_TessFactor)
{
    factors[0] = Factors[id].x;
    factors[1] = Factors[id].y;
}

[domain("isoline")] [partitioning(QUOTE(PARTITIONING))] [outputtopology("line")]
[outputcontrolpoints(1)] [patchconstantfunc("constants")]
Point hull(InputPatch<Point, 1> points) { return points[0]; }

[domain("isoline")]
uint domain(uint id : SV_PrimitiveID) : PATCH { return id; }

[maxvertexcount(1)]
void count(line Vertex ends[2], inout PointStream<Point> stream)
{
    InterlockedAdd(Pieces[ends[0].patch], 1);
    stream.Append((Point)0);
}
