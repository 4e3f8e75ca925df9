// A choice of textures that is the same for all pixels samples only the chosen one, as it is.
// args: -T ps_6_0
// check-count: 3 OpImageSampleImplicitLod
// check-count: 2 OpBranchConditional
// expect SV_Target: 2
Texture2D<float> A; // data: format=r32f 1
Texture2D<float> B; // data: format=r32f 2
Texture2D<float> C; // data: format=r32f 3
SamplerState Point;
StructuredBuffer<uint> In; // data: 1

float main(float2 uv : UV) : SV_Target
{
    Texture2D<float> chosen = select(In[0] == 0, A, select(In[0] == 1, B, C));
    return chosen.Sample(Point, uv);
}
