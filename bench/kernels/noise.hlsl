// Value noise from an integer hash, summed over octaves and warped by itself.
RWStructuredBuffer<float4> Data;

float hash(int3 cell)
{
    uint3 v = asuint(cell) * 1664525u + 1013904223u;
    v += v.yzx * v.zxy;
    v ^= v >> 16;
    return ((v.x + v.y * v.z) >> 8) / 16777216.0;
}

float noise(float3 p)
{
    int3 cell = (int3)floor(p);
    float3 f = smoothstep(0, 1, frac(p));
    float sum = 0;
    [unroll] for (int i = 0; i < 8; i++) {
        int3 corner = int3(i, i >> 1, i >> 2) & 1;
        float3 weight = select(corner != 0, f, 1 - f);
        sum += hash(cell + corner) * weight.x * weight.y * weight.z;
    }
    return sum;
}

[numthreads(64, 1, 1)]
void main(uint id : SV_DispatchThreadID)
{
    float3 p = Data[id].xyz * 9;
    for (int warp = 0; warp < 96; warp++) {
        float sum = 0, scale = 1;
        for (int octave = 0; octave < 6; octave++, scale *= 2)
            sum += noise(p * scale) / scale;
        p = p.yzx + sum;
    }
    Data[id].xyz = p;
}
