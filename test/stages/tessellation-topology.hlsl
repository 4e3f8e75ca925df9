// The output topology gives triangles their winding, or draws only their corners.
// args(cw): -T hs_6_0 -E hull -DTOPOLOGY=triangle_cw
// args(ccw): -T hs_6_0 -E hull -DTOPOLOGY=triangle_ccw
// args(point): -T hs_6_0 -E hull -DTOPOLOGY=point
// draw: domain=domain pixel=pixel size=3x2
// expect(cw): 1*6
// expect(ccw): 2*6
// expect(point): 1 0 1 1 0 1
#include "quote.hlsli"
struct Point { float4 position : SV_Position; };
struct Patch { float edges[4] : SV_TessFactor; float inside[2] : SV_InsideTessFactor; };

Patch constants() { return (Patch)1; }

[domain("quad")] [partitioning("integer")] [outputtopology(QUOTE(TOPOLOGY))]
[outputcontrolpoints(1)] [patchconstantfunc("constants")]
Point hull(InputPatch<Point, 3> points) { return points[0]; }

// The domain's origin is at the top left, and its corners lie just outside the centres of pixels.
[domain("quad")]
float4 domain(float2 at : SV_DomainLocation, [[vk::builtin("PointSize")]] out float size : SIZE) : SV_Position
{
    size = 1;
    return float4(at * 1.5 - 0.75, 0, 1);
}

uint pixel(bool is_front : SV_IsFrontFace) : SV_Target { return is_front ? 1 : 2; }
