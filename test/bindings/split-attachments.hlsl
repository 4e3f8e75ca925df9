// The elements of a flattened array of input attachments take successive indices.
// args: -T ps_6_0 -fspv-flatten-resource-arrays
[[vk::input_attachment_index(3)]] SubpassInput Layers[2];

float4 main() : SV_Target { return Layers[0].SubpassLoad() + Layers[1].SubpassLoad(); }
// check-count: 1 InputAttachmentIndex 3
// check-count: 1 InputAttachmentIndex 4
