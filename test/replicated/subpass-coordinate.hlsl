// The coordinate of a subpass load must be a plain null.
// args: -T ps_6_0 -fspv-use-replicated-composites
// check: OpConstantNull %v2int
[[vk::input_attachment_index(0)]] SubpassInput Earlier;

float4 main() : SV_Target { return Earlier.SubpassLoad(); }
