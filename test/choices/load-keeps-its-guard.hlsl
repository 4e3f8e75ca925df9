// A load stays under the test that guards it, and no deeper in loops than the source has it.
// args(guard): -T ps_6_0 -E guard
// check(guard): OpBranchConditional
// check-next(guard): OpLoad %v4float
// check-not(guard): OpSelect
// args(loop): -T ps_6_0 -E loop
// check(loop): OpLoad %v4float
// check-next(loop): OpLoopMerge
// check-count(loop): 1 OpLoad %v4float
struct Light { float4 color, place; };
ConstantBuffer<Light> Optional;

float4 guard(uint present : PRESENT) : SV_Target
{
    Light light = (Light)0;
    if (present)
        light = Optional;
    return light.color;
}

float4 loop(uint count : COUNT) : SV_Target
{
    Light light = Optional;
    float4 sum = 0;
    for (uint i = 0; i < count; i++)
        sum = sum * light.color + 1;
    return sum;
}
