// Behind a pointer, Vulkan lets only loads and stores use a chain into a RowMajor matrix.
// args: -fspv-target-env=vulkan1.2
// check-count: 2 OpTypePointer PhysicalStorageBuffer %_arr_float_...
struct Block
{
    column_major float2x3 columns;
    row_major float2x2 rows;
    column_major float2x2 list[2];
};
cbuffer Constants
{
    vk::BufferPointer<Block> block; // data: &Heap
    int one;                        // data: 1
};
// data Heap: f32 0..21
RWStructuredBuffer<float> Out;

[noinline] float swap(inout float element, float value)
{
    float old;
    InterlockedExchange(element, value, old);
    return old;
}

[numthreads(1, 1, 1)]
void main()
{
    block.Get().columns = float2x3(1, 2, 3, 4, 5, 6);
    block.Get().rows = float2x2(7, 8, 9, 10);
    block.Get().list[1] = float2x2(11, 12, 13, 14);
    InterlockedExchange(block.Get().columns[0][2], 30.0, Out[0]);     // expect: 3
    InterlockedExchange(block.Get().columns[one][one], 50.0, Out[1]); // expect: 5
    InterlockedExchange(block.Get().rows._21, 90.0, Out[2]);          // expect: 9
    Out[3] = swap(block.Get().list[one][one][0], 130);                // expect: 13
    Out[4] = block.Get().columns._13 + block.Get().columns._22;       // expect: 80
    Out[5] = block.Get().rows._21 + block.Get().list[1]._21;          // expect: 220
}
