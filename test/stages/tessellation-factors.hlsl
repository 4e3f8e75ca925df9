// Each factor divides its own edge, and the domain shader can read the factors back.
// args(quad): -T hs_6_0 -E hull -DDOMAIN=quad -DEDGES=4 -DINSIDES=2 -DLOCATION=float2
// args(tri): -T hs_6_0 -E hull -DDOMAIN=tri -DEDGES=3 -DINSIDES=1 -DLOCATION=float3
// draw: domain=domain
// A quad's edges are u = 0, v = 0, u = 1 and v = 1. A triangle's are u = 0, v = 0 and w = 0.
// Bit N of a mark is a point at N twelfths of the way along.
// expect(quad) Marks: 0x1001 0x1041 0x1111 0x1249
// expect(tri) Marks: 0x1001 0x1041 0x1111 0
// Inside, a quad is divided in two along u and in three along v. A triangle has its centre.
// expect(quad) Marks: 0x40 0x110
// expect(tri) Marks: 0x10 0x10
// expect(quad) Factors: 1 2 3 4 2 3
// expect(tri) Factors: 1 2 3 2
#include "quote.hlsli"
RWStructuredBuffer<uint> Marks; // data: 0*6
RWStructuredBuffer<float> Factors;
struct Point { float4 position : SV_Position; };
struct Patch { float edges[EDGES] : SV_TessFactor; float inside[INSIDES] : SV_InsideTessFactor; };

Patch constants()
{
    Patch patch;
    for (uint i = 0; i < EDGES; i++)
        patch.edges[i] = 1 + i;
    for (uint j = 0; j < INSIDES; j++)
        patch.inside[j] = 2 + j;
    return patch;
}

[domain(QUOTE(DOMAIN))] [partitioning("integer")] [outputtopology("triangle_cw")]
[outputcontrolpoints(3)] [patchconstantfunc("constants")]
Point hull(InputPatch<Point, 3> points, uint id : SV_OutputControlPointID) { return points[id]; }

[domain(QUOTE(DOMAIN))]
float4 domain(Patch patch, LOCATION location : SV_DomainLocation) : SV_Position
{
    uint2 at = round(location.xy * 12);
#if EDGES == 4
    bool4 is_on_edge = bool4(at == 0, at == 12);
#else
    bool4 is_on_edge = bool4(at == 0, location.z < 0.01, false);
#endif
    for (uint edge = 0; edge < EDGES; edge++) {
        if (is_on_edge[edge])
            InterlockedOr(Marks[edge], 1u << at[1 - edge % 2]);
        Factors[edge] = patch.edges[edge];
    }
    if (!any(is_on_edge)) {
        InterlockedOr(Marks[4], 1u << at.x);
        InterlockedOr(Marks[5], 1u << at.y);
    }
    for (uint i = 0; i < INSIDES; i++)
        Factors[EDGES + i] = patch.inside[i];
    return 0;
}
