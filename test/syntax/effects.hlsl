// What remains of the Effects framework is skipped with a warning.
float scale < string label = "a > b"; float2 range = {0, 1}; >; // warning: annotation
SamplerState first { Filter = MIN_MAG_MIP_LINEAR; };            // warning: state block
sampler second = sampler_state { Texture = <other>; };          // warning: sampler state
technique11 Draw { pass P0 { SetPixelShader(NULL); } }          // warning: technique
float half_of(float x < int most = 1; >) { return x / 2; }      // warning: annotation
void nothing() < int order = 1; > {}                            // warning: annotation
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = 1; // expect: 1
}
