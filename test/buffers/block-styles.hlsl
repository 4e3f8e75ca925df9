// Storage buffers have their own storage class from SPIR-V 1.3 on.
// args(old): -fspv-target-env=vulkan1.0
// args(new): -fspv-target-env=vulkan1.3
struct Pair { uint a, b; };
tbuffer Table { uint first; }; // data: 3
TextureBuffer<Pair> Second;    // data: 4 5
ConstantBuffer<Pair> Third;    // data: 6 7
RWStructuredBuffer<Pair> Out;

[numthreads(1, 1, 1)]
void main()
{
    Pair sum = {first + Second.b, Third.a};
    Out[0] = sum;   // expect: 8 6
    Out[1] = Third; // expect: 6 7
}
// check(old): BufferBlock
// check-not(new): BufferBlock
// check: NonWritable
