// Calls on constants are constant expressions, and the built-in constants have their values.
static const int Side = max(2, min(3, 9));
static const float3 Up = normalize(float3(0, 2, 0));
groupshared float cells[countbits(7u) * Side];
RWStructuredBuffer<uint4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = uint4(sizeof(cells), Up);                                                    // expect: 36 0 1 0
    Out[1] = uint4(RAY_FLAG_SKIP_TRIANGLES, COMMITTED_TRIANGLE_HIT, HIT_KIND_TRIANGLE_BACK_FACE,
                   vk::SubgroupScope);                                                    // expect: 256 1 255 3
}
