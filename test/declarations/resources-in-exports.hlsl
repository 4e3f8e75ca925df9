// An export takes images and samplers by pointer and returns them by value, as DXC's do.
// args: -T lib_6_6 -fspv-target-env=universal1.5
// args: -T lib_6_6 -fspv-target-env=universal1.5 -O0
// check: OpTypeSampler
// check-count: 2 OpImageSampleExplicitLod
// check: OpImageWrite
Texture2D Fallback;

[noinline] float4 read(Texture2D image, SamplerState state) { return image.SampleLevel(state, 0.5, 0); }

export float4 sample(Texture2D image, SamplerState state, bool is_ready)
{
    if (!is_ready)
        image = Fallback;
    return read(image, state);
}

export void clear(RWTexture2D<float> image) { image[int2(0, 0)] = 0; }
export Texture2D fallback() { return Fallback; }
