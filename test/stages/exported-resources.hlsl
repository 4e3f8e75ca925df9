// Exports take and return resources in structs and arrays, and share those in statics.
// args(optimised): -T lib_6_6 -fspv-target-env=universal1.5
// args(plain): -T lib_6_6 -fspv-target-env=universal1.5 -O0
// args(debug): -T lib_6_6 -fspv-target-env=universal1.5 -fspv-debug=vulkan-with-source
// check-count(optimised): 1 OpVariable ... Private
// check-count(optimised): 3 OpImageSampleExplicitLod
struct Material
{
    Texture2D layers[2];
    SamplerState filter;
    float4 tint;
};
Texture2D Default;
static Texture2D Current;

export float4 shade(Material material, uint layer, float2 at)
{
    return material.layers[layer].SampleLevel(material.filter, at, 0) * material.tint;
}

export Material swapped(inout Material material)
{
    Material old = material;
    material.layers[0] = old.layers[1];
    material.layers[1] = Default;
    return old;
}

export void choose(Texture2D image) { Current = image; }
export float4 chosen(SamplerState filter) { return Current.SampleLevel(filter, 0, 0); }
