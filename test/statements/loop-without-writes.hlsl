// A loop in a function that assigns nothing at all.
// args: -T ps_6_0
// draw: size=1x1
float2 main(float2 uv : TEXCOORD) : SV_Target
{
    for (;;)
        return uv; // expect: (0.5, 0.5)
}
