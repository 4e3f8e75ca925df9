// An array of cubes has a capability of its own.
// args(array): -T ps_6_0 -E array
// args(single): -T ps_6_0 -E single -fspv-preserve-bindings
TextureCubeArray Probes;
TextureCube Sky;
SamplerState Smooth;

float4 array(float4 at : AT) : SV_Target { return Probes.Sample(Smooth, at); }
float4 single(float3 at : AT) : SV_Target { return Sky.Sample(Smooth, at); }
// check(array): OpCapability SampledCubeArray
// check-not(single): SampledCubeArray
