// args: -T ps_6_0
// Neighbouring pixels may have different materials. Unless the index
// says so, a GPU may use one pixel's texture for them all. Apply the
// fix below, and look for NonUniform in the SPIR-V.

Texture2D<float4> Textures[] : register(t0, space1);
SamplerState Smooth : register(s0);

float4 main(float2 uv : TEXCOORD, uint material : MATERIAL) : SV_Target
{
    return Textures[material].Sample(Smooth, uv);
}
