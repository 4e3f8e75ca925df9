// Bit-fields that share an integer are one input or output.
// args: -T ps_6_0 -E pixel
// draw: vertex=vertex
// data POSITION: (-1, -1) (3, -1) (-1, 3)
// expect SV_Target: 5 -2 1 0.5
// check: OpDecorate %in_var_PACKED Flat
// check: OpDecorate %in_var_PACKED2 Location 2
struct Packed { uint low : 4; bool flag : 1; int small : 3; float rest; };

float4 vertex(float2 position : POSITION, out Packed packed : PACKED) : SV_Position
{
    packed = (Packed)0;
    packed.low = 21;
    packed.flag = true;
    packed.small = -2;
    packed.rest = 0.5;
    return float4(position, 0, 1);
}

float4 pixel(Packed packed : PACKED) : SV_Target
{
    return float4(packed.low, packed.small, packed.flag, packed.rest);
}
