// -ffinite-math-only gives up passing over NaNs.
// args(strict): -T ps_6_0
// args(finite): -T ps_6_0 -ffinite-math-only
float4 main(float4 x : X) : SV_Target
{
    return saturate(x) + min(x, x.y) + max(x, x.z);
}
// check(strict): NClamp // check(strict): NMin // check(strict): NMax
// check(finite): FClamp // check(finite): FMin // check(finite): FMax
