// Indices of descriptors that can differ and do not say so. The level changes nothing.
// args: -T ps_6_6 -Wall -fspv-target-env=vulkan1.2
// args: -T ps_6_6 -Wall -fspv-target-env=vulkan1.2 -O0
#define NEXT(x) (x + 1)
struct Material { uint map; uint other; };
Texture2D maps[64], first, second;
StructuredBuffer<Material> materials[];
uint chosen;

float4 fetch(uint index)
{
    return maps[index].Load(0); // warning: lacks 'NonUniformResourceIndex'
                                // fix: -> NonUniformResourceIndex( // fix: -> )
}

[noinline] float4 fetch_marked(uint index) { return maps[index].Load(0); }

float4 main(nointerpolation uint id : ID, // note: begins with the input 'ID'
            float x : X) : SV_Target
{
    float4 c = fetch(id) + fetch_marked(NonUniformResourceIndex(id)) + fetch_marked(chosen);
    Material material = materials[chosen][id];
    material.other = chosen;
    c += maps[material.map].Load(0); // warning: can differ between invocations
                                     // fix: -> NonUniformResourceIndex( // fix: -> )
    c += maps[material.other].Load(0);
    c += materials[NEXT(id)][0].map; // warning: can differ
                                     // fix: -> NonUniformResourceIndex( // fix: -> )
    Texture2D from_heap = ResourceDescriptorHeap[x > 0 ? 1 : 2]; // warning: can differ
                                     // fix: -> NonUniformResourceIndex( // fix: -> )
    c += from_heap.Load(0);

    Texture2D unused = maps[id + 2];
    Texture2D pair[2] = {first, second};
    c += pair[id & 1].Load(0);
    c += maps[NonUniformResourceIndex(id) + 3].Load(0) + maps[WaveReadLaneFirst(id)].Load(0);
    for (uint i = 0; i < chosen; i++) {
        if (x > i)
            c += maps[i].Load(0);
    }
    return c;
}
