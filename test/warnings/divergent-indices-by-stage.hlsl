// What can differ depends on the stage.
// args(vertex): -Wall -T vs_6_0 -E vertex
// args(compute): -Wall -T cs_6_0 -E compute
// args(library): -Wall -T lib_6_3 -fspv-target-env=vulkan1.2
Texture2D maps[64];
RWStructuredBuffer<float4> Out;

float4 vertex(uint instance : SV_InstanceID, [[vk::builtin("DrawIndex")]] uint draw : DRAW)
    : SV_Position
{
    return maps[instance].Load(0) + maps[draw].Load(0); // warning(vertex): can differ
    // fix(vertex): -> NonUniformResourceIndex( // fix(vertex): -> )
}

[numthreads(8, 8, 1)]
void compute(uint3 id : SV_DispatchThreadID, uint3 group : SV_GroupID)
{
    Out[0] = maps[group.x].Load(0) + maps[id.z].Load(0) + maps[(id.xy >> 3).y].Load(0);
    Out[1] = maps[id.x / 4].Load(0); // warning(compute): can differ
    // fix(compute): -> NonUniformResourceIndex( // fix(compute): -> )
}

struct Payload { float4 color; };

[shader("closesthit")]
void hit(inout Payload payload, BuiltInTriangleIntersectionAttributes attributes)
{
    payload.color = maps[InstanceID()].Load(0); // warning(library): can differ // note(library): 'InstanceID'
    // fix(library): -> NonUniformResourceIndex( // fix(library): -> )
}

export float4 fetch(uint index) { return maps[index].Load(0); }
