// A local or static array without a length is another name for the descriptors that it starts as.
StructuredBuffer<uint> Buffers[];
// data Buffers[1]: 10
// data Buffers[2]: 20
static StructuredBuffer<uint> Kept[] = Buffers;
RWStructuredBuffer<uint> Out;

[numthreads(1, 1, 1)]
void main(uint id : SV_GroupIndex)
{
    StructuredBuffer<uint> local[] = Buffers;
    Out[0] = local[id + 1][0]; // expect: 10
    Out[1] = Kept[2][0];       // expect: 20
}
