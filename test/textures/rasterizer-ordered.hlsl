// However the accesses branch, the critical section is entered and left once.
// args(pixel): -T ps_6_0 -E pixel
// args(sample): -T ps_6_0 -E per_sample
RasterizerOrderedTexture2D<float> Sum;

void pixel(float4 position : SV_Position)
{
    if (position.z > 0.5)
        return;
    for (int i = 0; i < position.w; i++)
        Sum[uint2(position.xy)] += 1;
}

void per_sample(uint index : SV_SampleIndex) { Sum[uint2(index, 0)] *= 2; }
// check-count: 1 OpBeginInvocationInterlockEXT
// check-count: 1 OpEndInvocationInterlockEXT
// check(pixel): PixelInterlockOrderedEXT
// check(sample): SampleInterlockOrderedEXT
