// clip discards the pixel if any component is negative.
// args: -T ps_6_6
// draw: size=4x1
RWStructuredBuffer<uint> Out; // data: 0*4

void main(float4 position : SV_Position)
{
    uint x = (uint)position.x;
    clip(x == 0 ? -1 : 0);
    clip(float2x2(1, 1, 1, 2.0 - x));
    Out[x] = 1 + IsHelperLane();
}
// expect Out: 0 1 1 0
