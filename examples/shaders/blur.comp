// One direction of a separable Gaussian blur. Each group keeps its stretch of texels in shared memory.
#define GROUP_SIZE 64
#define RADIUS 4

struct Pass {
    int2 direction;
};

[[vk::push_constant]] Pass blur;
Texture2D<float4> source : register(t0);
RWTexture2D<float4> target : register(u1);

static const float weights[RADIUS + 1] = {0.2270270, 0.1945946, 0.1216216, 0.0540541, 0.0162162};
groupshared float4 texels[GROUP_SIZE + 2 * RADIUS];

[numthreads(GROUP_SIZE, 1, 1)]
void main(uint3 group : SV_GroupID, uint lane : SV_GroupIndex)
{
    uint2 size;
    source.GetDimensions(size.x, size.y);
    int2 origin = blur.direction * int(group.x * GROUP_SIZE) + blur.direction.yx * int(group.y);

    for (int i = lane; i < GROUP_SIZE + 2 * RADIUS; i += GROUP_SIZE)
        texels[i] = source[clamp(origin + blur.direction * (i - RADIUS), 0, int2(size) - 1)];
    GroupMemoryBarrierWithGroupSync();

    float4 sum = texels[lane + RADIUS] * weights[0];
    [unroll] for (int tap = 1; tap <= RADIUS; tap++)
        sum += (texels[lane + RADIUS - tap] + texels[lane + RADIUS + tap]) * weights[tap];

    uint2 place = origin + blur.direction * int(lane);
    if (all(place < size))
        target[place] = sum;
}
