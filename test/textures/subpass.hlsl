// Subpass inputs are read at the current pixel.
// args: -T ps_6_0
[[vk::input_attachment_index(2)]] SubpassInput<float3> Color;
[[vk::input_attachment_index(3)]] SubpassInputMS<float> Depth;

float4 main() : SV_Target { return float4(Color.SubpassLoad(), Depth.SubpassLoad(1)); }
// check: OpDecorate %Color InputAttachmentIndex 2
// check: OpImageRead ... Sample %int_1
