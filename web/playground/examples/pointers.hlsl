// args: -T cs_6_0
// A vk::BufferPointer holds a device address. In hlslc, p[i] and p + n
// step over whole elements, with OpPtrAccessChain. Reflection shows
// the element. Add -fvk-use-scalar-layout to pack it tightly.

struct Particle
{
    float3 position;
    float3 velocity;
};

struct Arguments
{
    vk::BufferPointer<Particle, 16> particles;
    float seconds;
};

[[vk::push_constant]] Arguments arguments;

[numthreads(64, 1, 1)]
void main(uint i : SV_DispatchThreadID)
{
    float3 ahead = (arguments.particles + (i + 1)).Get().velocity;
    arguments.particles[i].position += ahead * arguments.seconds;
}
