// Structured buffers count elements, and byte address buffers bytes.
StructuredBuffer<float2> Pairs; // data: 1 2 3 4 5 6
ByteAddressBuffer Bytes;        // data: u32 0*5
RWStructuredBuffer<uint4> Out;

[numthreads(1, 1, 1)]
void main()
{
    uint4 result;
    Pairs.GetDimensions(result.x, result.y);
    Bytes.GetDimensions(result.z);
    result.w = Pairs.Load(2).x;
    Out[0] = result; // expect: 3 8 20 5
}
