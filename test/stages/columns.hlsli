// Corner 0, 1 or 2 of a triangle that covers one pixel of a target that is four pixels wide.
float4 column_corner(uint column, uint corner)
{
    return float4((column + corner * 0.5) / 2 - 1, corner == 1 ? -1 : 1, 0, 1);
}
