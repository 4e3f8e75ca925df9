// Outputs are written in place, part by part, and the groupshared payload is passed without a copy.
// args(mesh): -T ms_6_5 -E mesh -fspv-target-env=vulkan1.3 -fvk-invert-y
// args(task): -T as_6_5 -E task -fspv-target-env=vulkan1.3
// check(mesh): OpExecutionMode ... OutputPrimitivesEXT 1
// check(mesh): OpDecorate ...out_var_ODD PerPrimitiveEXT
// check(mesh): OpFNegate
// check(task): OpEmitMeshTasksEXT
// check-count: 1 OpVariable ... TaskPayloadWorkgroupEXT
// check-not: OpTypePointer Workgroup
struct Payload { float2 offsets[3]; };
struct Vertex { float4 position : SV_Position; float2 clip : SV_ClipDistance; };
struct Face { bool odd : ODD; int id : SV_PrimitiveID; };

groupshared Payload Shared;

[numthreads(3, 1, 1)]
void task(uint id : SV_GroupIndex)
{
    Shared.offsets[id] = id;
    DispatchMesh(1, 1, 1, Shared);
}

[numthreads(3, 1, 1)] [outputtopology("triangle")]
void mesh(uint id : SV_GroupIndex, in payload Payload given, out vertices Vertex corners[3],
          out indices uint3 triangles[1], out primitives Face faces[1])
{
    SetMeshOutputCounts(3, 1);
    corners[id].position.xy = given.offsets[id];
    corners[id].position.zw = 1;
    corners[id].clip = id;
    triangles[0] = uint3(0, 1, 2);
    Face face = {true, 7};
    faces[0] = face;
}
