// A struct of resources is split by field, and makes every array reserve a binding for each element.
// args: -T ps_6_0
struct Material { Texture2D maps[2]; SamplerState smooth; };
Material Materials[2];
Texture2D After[3];
Texture2D Last;

float4 shade(Material material, float2 uv) { return material.maps[1].Sample(material.smooth, uv); }

float4 main(float2 uv : UV) : SV_Target { return shade(Materials[1], uv) + Last[uint2(uv)]; }
// check: OpName ... "Materials[1].maps"
// check: OpDecorate %Materials_1__maps Binding 3
// check: OpDecorate %Materials_1__smooth Binding 5
// check: OpDecorate %Last Binding 9
