// -pack-optimized puts each variable in the first place where it fits, and splits arrays and matrices.
// args(packed): -T ps_6_0 -E pixel -pack-optimized
// args(stable): -T ps_6_0 -E pixel -pack-optimized -pack-prefix-stable
// draw: vertex=vertex
// check(packed): OpDecorate %in_var_B Location 1
// check(packed): OpDecorate %in_var_C Component 2
// check(packed): OpDecorate %in_var_D Location 0
// check(packed): OpDecorate %in_var_D Component 3
// check-count(packed): 5 Component
// check-not(stable): Component
// expect SV_Target: ~ 3 7 10 12
struct Varyings {
    float4 position : SV_Position;
    float3 a : A;
    float2 b[2] : B;
    float2x2 c : C;
    float d : D;
};

Varyings vertex(uint index : SV_VertexID)
{
    Varyings result = {index == 1 ? 3 : -1, index == 2 ? 3 : -1, 0, 1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
    return result;
}

float4 pixel(Varyings input) : SV_Target
{
    uint one = input.position.x + 1;
    return float4(input.a.z, input.b[one].y, input.c[one].x, input.d);
}
