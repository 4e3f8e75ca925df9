// Each input and output is held to the rules of its semantic and attributes.
// args: -T ps_6_1

void main([[vk::builtin("PointSise")]] float a : A, // error: 'PointSise' is not supported
                                                    // note: did you mean 'PointSize'?
          [[vk::builtin("BaseVertex")]] uint b : B, // error: cannot be a pixel shader's input
          [[vk::builtin("DeviceIndex")]] float c : C, // error: is 'uint', not 'float'
          int d : SV_ClipDistance,                    // error: must be a float
          float e : SV_InnerCoverage,                 // error: cannot be declared as 'float'
          nointerpolation float3 f : SV_Barycentrics, // error: cannot be 'nointerpolation'
          float3 g : SV_Barycentrics2,                // error: must be 0 or 1
          Texture2D h : H,                            // error: cannot have the type
          [[vk::index(1)]] out float4 j : SV_Target0, // error: needs 'vk::location(0)'
          [[vk::location(1), vk::index(1)]] out float4 k : SV_Target1, // error: needs location 0
          [[vk::location(0), vk::index(2)]] out float4 l : SV_Target2) // error: must be 0 or 1
{
    j = k = l = 0;
}
