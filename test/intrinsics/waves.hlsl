// Four lanes, which every wave has, vote, reduce and scan. Lane 2 reports.
// args: -fspv-target-env=vulkan1.1
RWStructuredBuffer<int4> Out;

void report(uint index, int4 value)
{
    if (WaveGetLaneIndex() == 2)
        Out[index] = value;
}

[numthreads(4, 1, 1)]
void main()
{
    uint lane = WaveGetLaneIndex();
    int x = (int)lane * 2 - 3;
    bool odd = lane & 1;
    report(0, int4(WaveActiveSum(x), WaveActiveProduct((float)x), WaveActiveMin(x), WaveActiveMax((uint)x)));
    report(1, int4(WaveActiveBitAnd(lane | 4), WaveActiveBitOr(lane), WaveActiveBitXor(lane + 1), WaveIsFirstLane()));
    report(2, int4(WavePrefixSum(x), WavePrefixProduct(x), WavePrefixCountBits(odd), WaveActiveCountBits(odd)));
    report(3, int4(WaveActiveAnyTrue(odd), WaveActiveAllTrue(odd), WaveActiveAllEqual(int2(x, x < 9))));
    report(4, int4(WaveReadLaneAt(x, 3), WaveReadLaneFirst(x), WaveActiveBallot(odd).x, WaveGetLaneCount() >= 4));
    report(5, int4(WaveActiveMax(int2x2(x, -x, 1, lane))));
    report(6, WaveMultiPrefixCountBits(true, uint4(odd ? 10 : 5, 0, 0, 0)));
}
// expect: 0 9 -3 -1
// expect: 4 3 4 0
// expect: -4 3 1 2
// expect: 1 0 0 1
// expect: 3 -3 10 1
// expect: 3 3 1 3
// expect: 1*4
