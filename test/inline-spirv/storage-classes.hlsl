// Variables in other storage classes, and an opaque type that must never be copied.
// args: -T lib_6_5 -fspv-target-env=vulkan1.2
// triangles: opaque (-1 -1 2) (4 -1 2) (-1 4 2)
RaytracingAccelerationStructure Scene;
RWStructuredBuffer<float> Out;

using Query = vk::SpirvOpaqueType<4472>;
[[vk::ext_instruction(4473)]]
void start([[vk::ext_reference]] Query query, RaytracingAccelerationStructure scene, uint flags,
           uint mask, float3 origin, float near, float3 direction, float far);
[[vk::ext_instruction(4477)]] bool proceed([[vk::ext_reference]] Query query);
[[vk::ext_instruction(6018)]] float distance_to([[vk::ext_reference]] Query query, uint is_committed);

struct Payload { float value; };
[[vk::ext_instruction(4445)]]
void trace(RaytracingAccelerationStructure scene, uint flags, uint mask, uint offset, uint stride,
           uint miss, float3 origin, float near, float3 direction, float far,
           [[vk::ext_reference]] Payload payload);

void finish(inout Query query) { while (proceed(query)) {} }

[shader("raygeneration")] void generate()
{
    Query query;
    start(query, Scene, 0, 255, 0, 0, float3(0, 0, 1), 9);
    finish(query);
    Out[0] = distance_to(query, 1); // expect: 2
    [[vk::ext_storage_class(5338)]] Payload payload = {5};
    trace(Scene, 0, 255, 0, 0, 0, 0, 0, float3(0, 0, -1), 9, payload);
    Out[1] = payload.value; // expect: 6
}

[shader("miss")] void miss(inout Payload payload) { payload.value++; }
