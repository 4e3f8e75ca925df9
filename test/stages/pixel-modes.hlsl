// args: -T ps_6_0
// check: OpExecutionMode ... DepthGreater
// check: OpExecutionMode ... DepthReplacing
// check: OpDecorate ...out_var_SV_Target1 Index 1
// check: OpDecorate ...out_var_SV_Target1 Location 0
// check: BuiltIn SampleMask
void main([[vk::location(0), vk::index(0)]] out float4 color : SV_Target0,
          [[vk::location(0), vk::index(1)]] out float4 factor : SV_Target1,
          out float depth : SV_DepthGreaterEqual, inout uint coverage : SV_Coverage)
{
    color = factor = depth = 1;
    coverage &= 5;
}
