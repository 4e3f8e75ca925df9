// Load<T> and Store<T> move a long array by a loop, or read one element where it lies.
// check-count: 2 OpLoopMerge
struct Point { uint id; float2x2 frame; };
struct Cloud { uint count; Point points[40]; uint tail; };
ByteAddressBuffer From;   // data: u32 0..202
RWByteAddressBuffer Both; // data: u32 0*203
RWStructuredBuffer<uint> Out;

[numthreads(1, 1, 1)]
void main()
{
    uint one = From.Load(4);
    Out[0] = From.Load<Cloud>(4).points[one].id;
    Both.Store(4 * one, From.Load<Cloud>(4));    // expect Both: u32 0..202
    Cloud cloud = Both.Load<Cloud>(4);
    Out[1] = asuint(cloud.points[one + 38].frame._m01); // expect Out: 7 200 202
    Out[2] = cloud.tail;
}
