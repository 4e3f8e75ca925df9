// RenderDoc steps through this shader in test/debug/renderdoc_steps.py, which knows its lines.
// args: -fspv-debug=vulkan-with-source
#include "stepping.hlsli"

StructuredBuffer<float> In; // data: 2 5
RWStructuredBuffer<float> Out;
static uint calls;

float fetch(StructuredBuffer<float> buffer, uint index)
{
    float value = buffer[index];
    calls++;
    return value;
}

float weigh(Light light, float distance)
{
    distance += 1;
    if (distance > 100)
        return 0;
    float falloff = square(distance);
    return light.brightness() / falloff;
}

[numthreads(1, 1, 1)]
void main(uint3 id : SV_DispatchThreadID)
{
    float unused = 3;
    const int steps = 4;
    Light light = {float3(1, 2, 6), fetch(In, id.x)};
    float total = 0;
    for (int i = 0; i < steps; i++) {
        if (i == 2)
            break;
        float weight = weigh(light, i * 2);
        total += weight;
    }
    Out[0] = total; // expect: 20
    Out[1] = calls; // expect: 1
}
