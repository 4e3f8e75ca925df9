// A vertex and a pixel shader from one file draw to two targets.
// args: -T ps_6_0 -E pixel
// draw: vertex=vertex size=2x1
// data POSITION: (-1, -1) (3, -1) (-1, 3)
// data COLOR: 7 8 9 0*6
struct Varyings {
    float4 position : SV_Position;
    nointerpolation uint3 color : COLOR;
};

Varyings vertex(float2 position : POSITION, uint3 color : COLOR)
{
    Varyings output = {float4(position, 0, 1), color};
    return output;
}

float pixel(Varyings input, out uint3 color : SV_Target1) : SV_Target0
{
    color = input.color;     // expect SV_Target1: 7 8 9 7 8 9
    return input.position.x; // expect SV_Target0: 0.5 1.5
}
