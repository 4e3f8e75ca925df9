// A scalar condition chooses between samplers, and between textures.
StructuredBuffer<int> In; // data: 1 0
Texture2D<float> Ramp;    // data: size=2x1 format=r32f 0 8
Texture2D<float> Flat;    // data: format=r32f 3
SamplerState Sharp;       // data: filter=nearest
SamplerState Smooth;      // data: filter=linear
RWStructuredBuffer<float> Out;

[numthreads(1, 1, 1)]
void main()
{
    const float2 at = float2(0.625, 0.5);
    Out[0] = Ramp.SampleLevel(select(In[0], Sharp, Smooth), at, 0); // expect: 8
    Out[1] = Ramp.SampleLevel(select(In[1], Sharp, Smooth), at, 0); // expect: ~0.01 6
    Out[2] = Ramp.SampleLevel(In[1] ? Smooth : Sharp, at, 0);       // expect: 8
    Out[3] = (In[1] ? Ramp : Flat).SampleLevel(Sharp, at, 0);       // expect: 3
}
