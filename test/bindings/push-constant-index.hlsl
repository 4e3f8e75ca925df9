// An index that may differ between invocations selects among an array's pushed elements.
struct Light { float2 tint; float power[2]; };
struct Pushed { Light lights[3]; };
[[vk::push_constant]] Pushed Scene; // data: 1 2 3 4  5 6 7 8  9 10 11 12
RWStructuredBuffer<float2> Out;     // expect: 10 3  6 8  2 11

[numthreads(3, 1, 1)]
void main(uint lane : SV_GroupIndex)
{
    Out[lane] = float2(Scene.lights[2 - lane].tint.y, Scene.lights[lane].power[lane & 1]);
}
// check: OpSelect
