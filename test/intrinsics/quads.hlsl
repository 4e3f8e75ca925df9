// Derivatives and quad operations see the pixel's neighbours.
// args: -T ps_6_7 -fspv-target-env=vulkan1.1 -fspv-extension=SPV_KHR_16bit_storage
// draw: size=2x2
struct Targets { float4 slopes : SV_Target0; float4 others : SV_Target1; float4 votes : SV_Target2; };

Targets main(float4 position : SV_Position)
{
    float x = floor(position.x) * 2 + floor(position.y) * 5;
    uint lane = (uint)QuadReadLaneAt(x, 1);
    Targets targets;
    targets.slopes = float4(ddx(x), ddy_fine(x), ddx_coarse(float2x2(0, 0, -x, 0))[1].x, fwidth(x));
    targets.others = float4(QuadReadAcrossX(x), QuadReadAcrossY(x), QuadReadAcrossDiagonal(x), QuadReadLaneAt(x, lane));
    targets.votes = float4(QuadAny(x == 7), QuadAll(x < 7), QuadAll(x < 8), QuadAny(x == 1));
    return targets;
}
// expect SV_Target0: (2 5 -2 7) (2 5 -2 7) (2 5 -2 7) (2 5 -2 7)
// expect SV_Target1: (2 5 7 5) (0 7 5 5) (7 0 2 5) (5 2 0 5)
// expect SV_Target2: (1 0 1 0) (1 0 1 0) (1 0 1 0) (1 0 1 0)
