// Clip distances share one array, in the order of their indices.
// args: -T ps_6_0 -E pixel
// draw: vertex=vertex
// data POSITION: (-1, -1) (3, -1) (-1, 3)
// expect SV_Target: ~ 1 2 3
// check-count: 1 BuiltIn ClipDistance
float4 vertex(float2 position : POSITION, out float last : SV_ClipDistance1,
              out float2 first : SV_ClipDistance0) : SV_Position
{
    first = float2(1, 2);
    last = 3;
    return float4(position, 0, 1);
}

float3 pixel(float3 all : SV_ClipDistance) : SV_Target { return all; }
