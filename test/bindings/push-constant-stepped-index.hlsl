// A counter that starts uniform may not stay so, and an index that a phi chooses may be uniform.
// args(stepped): -DSTEP=(t+1)
// args(uniform): -DSTEP=(constants.step>1?2:1)
struct Constants { uint step; uint values[4]; };
[[vk::push_constant]] Constants constants; // data: 2 1 10 100 1000
RWStructuredBuffer<uint> Out;

[numthreads(2, 1, 1)]
void main(uint t : SV_GroupIndex)
{
    uint sum = 0;
    for (uint i = 0; i < 4; i += STEP)
        sum += constants.values[i];
    Out[t] = sum;
}
// expect(stepped) Out: 1111 101
// expect(uniform) Out: 101 101
// check-count(stepped): 3 OpSelect
// check-count(uniform): 0 OpIEqual
