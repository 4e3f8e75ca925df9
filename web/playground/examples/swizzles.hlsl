// args: -T ps_6_0
// However components are picked, it takes one OpVectorShuffle.

struct Targets
{
    float4 reversed : SV_Target0;
    float2 chained : SV_Target1;
    float3 gathered : SV_Target2;
    float4 patched : SV_Target3;
};

Targets main(float4 a : A, float4 b : B)
{
    Targets result;
    result.reversed = a.wzyx;
    result.chained = b.wzyx.xz;          // a chain folds into one
    result.gathered = float3(a.yw, b.y); // from two vectors
    a.xz = b.yw;                         // a write to some
    result.patched = a;
    return result;
}
