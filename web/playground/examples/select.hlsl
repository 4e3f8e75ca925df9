// args: -T ps_6_0
// HLSL 2021 refuses a vector condition in ?: as it cannot short-circuit.
// Apply the fix below: the choice becomes select(), one OpSelect.

float4 main(float4 color : COLOR) : SV_Target
{
    float3 dark = color.rgb * 12.92;
    float3 bright = 1.055 * pow(color.rgb, 1 / 2.4) - 0.055;
    float3 encoded = color.rgb <= 0.0031308 ? dark : bright;
    return float4(encoded, color.a);
}
