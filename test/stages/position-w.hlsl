// The pixel shader sees w and not its reciprocal.
// args: -T ps_6_0 -E pixel -fvk-use-dx-position-w
// draw: vertex=vertex size=1x2
// data POSITION: (-1, -1) (3, -1) (-1, 3)
// expect SV_Target: ~ -0.5 4  0.5 4
float4 vertex(float2 position : POSITION, out float y : Y) : SV_Position
{
    y = position.y;
    return float4(position, 0, 1) * 4;
}

float2 pixel(float y : Y, float4 position : SV_Position) : SV_Target { return float2(y, position.w); }
