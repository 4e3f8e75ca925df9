// An array of several dimensions is one descriptor array; flattened, each element is a variable.
// args(whole): -T cs_6_0
// args(flat): -fspv-flatten-resource-arrays
StructuredBuffer<uint> Grid[2][2];
// data(whole) Grid[2]: 10
// data(whole) Grid[3]: 11
RWStructuredBuffer<uint> Out;

[numthreads(1, 1, 1)]
void main(uint group : SV_GroupID)
{
    Out[0] = Grid[1][0][0];         // expect(whole): 10
    Out[1] = Grid[1][group + 1][0]; // expect(whole): 11
}
// check(whole): OpDecorate %Out Binding 1
// check(flat): OpDecorate %Out Binding 4
// check(flat): OpName ... "Grid[3]"
