// Resources, rays and arguments that only some paths set.
// args: -T cs_6_5 -Wall -fspv-target-env=vulkan1.2 -fsyntax-only
RaytracingAccelerationStructure scene;
RWTexture2D<float> first, second;

struct Light
{
    float range, power;
    float reach() { return range * 2; }
};

void add(inout float sum) { sum += 1; }

[numthreads(1, 1, 1)]
void main(uint n : SV_GroupIndex)
{
    RWTexture2D<float> sometimes, always;
    float sum;
    Light light;
    light.power = 1;
    if (n > 1) {
        sometimes = always = first;
        sum = light.range = 1;
    } else {
        always = second;
    }
    add(sum);                      // warning: 'sum' may be read
    always[n.xx] = light.reach();  // warning: 'light.range' may be read
    sometimes[n.xx] = light.power; // warning: 'sometimes' may be read

    RayQuery<RAY_FLAG_NONE> query;
    RayDesc ray;
    ray.Origin = ray.Direction = ray.TMax = 1;
    query.TraceRayInline(scene, 0, 255, ray); // warning: 'ray.TMin' is read before it is set
}
