// All-pairs attraction, in tiles held in groupshared memory.
RWStructuredBuffer<float4> Data;
groupshared float4 tile[64];

[numthreads(64, 1, 1)]
void main(uint id : SV_DispatchThreadID, uint lane : SV_GroupIndex)
{
    float3 position = Data[id].xyz, pull = 0;
    for (uint first = 0; first < 1024; first += 64) {
        tile[lane] = Data[first + lane];
        GroupMemoryBarrierWithGroupSync();
        for (uint i = 0; i < 64; i++) {
            float3 offset = tile[i].xyz - position;
            float inverse = rsqrt(dot(offset, offset) + 0.01);
            pull += offset * (tile[i].w * inverse * inverse * inverse);
        }
        GroupMemoryBarrierWithGroupSync();
    }
    if (id >= 1024)
        Data[id].xyz = pull;
}
