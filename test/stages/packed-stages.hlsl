// Patch constants are packed before control points. Split arrays still take run-time indices.
// args(domain): -T ds_6_0 -E domain -pack-optimized
// args(geometry): -T gs_6_0 -E geometry -pack-optimized
// args(pixel): -T ps_6_0 -E pixel -pack-optimized
// check(domain): OpDecorate %in_var_WEIGHT Component 1
// check(domain): OpDecorate %in_var_BIAS Location 0
// check-count(geometry): 4 Component 1
struct Point { float weight : WEIGHT; float2 pair[2] : PAIR; };
struct Constants { float edges[2] : SV_TessFactor; float bias : BIAS; };
struct Vertex { float4 position : SV_Position; float pad[2] : PAD; float2x2 turn : TURN; };

[domain("isoline")]
float4 domain(OutputPatch<Point, 2> points, Constants constants, uint id : SV_PrimitiveID) : SV_Position
{
    return points[id].pair[id].x + points[1].weight + constants.bias;
}

[maxvertexcount(1)]
void geometry(line Vertex ends[2], uint id : SV_PrimitiveID, inout PointStream<Vertex> stream)
{
    Vertex chosen = ends[id];
    chosen.pad[0] = ends[0].pad[id] + ends[1].turn[id][id];
    stream.Append(chosen);
}

float pixel(float smooth : SMOOTH,
            uint flat : FLAT) // warning(pixel): puts 'FLAT' in the location of 'SMOOTH'
    : SV_Target
{
    return smooth + flat;
}
