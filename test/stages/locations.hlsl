// Locations follow declaration, or the alphabet; a matrix, array or wide vector takes several.
// args(declared): -T vs_6_0
// args(alpha): -T vs_6_0 -fvk-stage-io-order=alpha
// check(declared): OpDecorate ...in_var_Z Location 0
// check(declared): OpDecorate ...in_var_M Location 3
// check(declared): OpDecorate ...in_var_A Location 5
// check(alpha): OpDecorate ...in_var_A Location 0
// check(alpha): OpDecorate ...in_var_M Location 2
// check(alpha): OpDecorate ...in_var_Z Location 4
float4 main(float3x2 z : Z, double3 m : M, bool2 a[2] : A) : SV_Position
{
    return float4(z[2], m.z, a[1].y);
}
