// Where the pixels of a quad choose different textures, the derivatives are taken before the
// branch. One pixel spans two texels, so the level is 1, and 2 with the bias.
// args: -T ps_6_0
// draw: size=2x2
// check: OpDPdx
// check-next: OpBranchConditional
// check-next: OpImageSampleExplicitLod ... Grad
// check-not: OpImageSampleImplicitLod
// expect SV_Target: ~0.01  2 3 1 0  20 30 2 0  2 3 1 0  20 30 2 0
Texture2D<float> Small; // data: size=4x4 levels=3 format=r32f 1*16 2*4 3
Texture2D<float> Large; // data: size=8x8 levels=4 format=r32f 0*64 10*16 20*4 30
SamplerState Point;

float4 main(float2 uv : UV) : SV_Target
{
    Texture2D<float> chosen = uv.x < 0.5 ? Small : Large;
    return float4(chosen.Sample(Point, uv), chosen.SampleBias(Point, uv, 1),
                  chosen.CalculateLevelOfDetail(Point, uv), 0);
}
