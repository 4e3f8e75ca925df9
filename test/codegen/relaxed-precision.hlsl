// min16 types may be computed at 16 bits, but that never reaches the same sum in floats.
// args(marked): -T ps_6_0 -E marked
// check(marked): OpDecorate %Albedo RelaxedPrecision
// check(marked): OpDecorate %in_var_TINT RelaxedPrecision
// check(marked): OpDecorate %out_var_SV_Target RelaxedPrecision
// check(marked): OpMemberDecorate %type__Globals 0 RelaxedPrecision
// check-not(marked): OpDecorate %in_var_UV RelaxedPrecision
// check-count(marked): 9 OpDecorate ... RelaxedPrecision
// args(apart): -T ps_6_0 -E apart
// check-count(apart): 2 OpFMul
// check-count(apart): 1 RelaxedPrecision
Texture2D<min16float4> Albedo;
SamplerState Smooth;
min16float Gain;

min16float4 marked(float2 uv : UV, min16float4 tint : TINT) : SV_Target
{
    return pow(Albedo.Sample(Smooth, uv), tint) * Gain + 1;
}

float2 apart(float a : A, float b : B) : SV_Target
{
    min16float rough = (min16float)a * (min16float)b;
    return float2(rough, a * b);
}
