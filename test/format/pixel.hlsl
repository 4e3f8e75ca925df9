// The built-in vertex shader covers the target.
// args: -T ps_6_0
// draw: size=2x2
float2 main(float2 uv : TEXCOORD) : SV_Target
{
    return uv; // expect: (0.25, 0.25) (0.75, 0.25) (0.25, 0.75) (0.75, 0.75)
}
