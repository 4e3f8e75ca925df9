// The members of an array of structs are interpolated each in its own way, and may be bools.
// args: -T ps_6_0 -E pixel
// draw: vertex=vertex
// data POSITION: (-1, -1) (3, -1) (-1, 3)
// expect SV_Target: 7 0.5 -1 1
struct Mixed { float x; int id; nointerpolation float first; };
struct Flags { bool on; };

float4 vertex(float2 position : POSITION, out Mixed mixed[2] : MIXED, out Flags flags[2] : FLAGS)
    : SV_Position
{
    for (int i = 0; i < 2; i++) {
        mixed[i].x = position.x + i * 0.5;
        mixed[i].id = 6 + i;
        mixed[i].first = position.x;
        flags[i].on = i;
    }
    return float4(position, 0, 1);
}

float4 pixel(Mixed mixed[2] : MIXED, Flags flags[2] : FLAGS) : SV_Target
{
    return float4(mixed[flags[1].on].id, mixed[1].x, mixed[0].first, flags[1].on - flags[0].on);
}
