// Wave intrinsics take long vectors.
// args: -T cs_6_9 -fspv-target-env=vulkan1.1
RWStructuredBuffer<vector<uint, 5> > Out;

[numthreads(4, 1, 1)]
void main(uint id : SV_GroupIndex)
{
    vector<uint, 5> v = {id, 1, 2, id * 10, 7}, results[4];
    results[0] = WaveActiveSum(v);
    results[1] = WavePrefixSum(v);
    results[2] = WaveReadLaneAt(v, 2);
    results[3] = WaveActiveAllEqual(v);
    if (id == 3) {
        Out[0] = results[0]; // expect: 6 4 8 60 28
        Out[1] = results[1]; // expect: 3 3 6 30 21
        Out[2] = results[2]; // expect: 2 1 2 20 7
        Out[3] = results[3]; // expect: 0 1 1 0 1
    }
}
