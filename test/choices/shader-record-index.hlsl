// Rays with different shader records may run together, so an index from one is not uniform.
// args: -T lib_6_3 -fspv-target-env=vulkan1.2
// check: OpCapability SampledImageArrayNonUniformIndexing
struct Material { uint map; };
[[vk::shader_record_ext]] ConstantBuffer<Material> Record;
Texture2D Maps[];
struct Payload { float4 color; };

[shader("miss")] void miss(inout Payload payload) { payload.color = Maps[Record.map].Load(0); }
