// Buffer pointers reach long vectors.
// args: -T cs_6_9 -fspv-target-env=vulkan1.2
typedef vector<uint, 8> uint8;
StructuredBuffer<uint64_t> Addresses; // data: &Heap
// data Heap: 0..23
// expect Heap: 0 0 0 0 0 0 0 0 8..15 8 10 12 14 16 18 20 99

[numthreads(1, 1, 1)]
void main()
{
    vk::BufferPointer<uint8> heap = vk::BufferPointer<uint8>(Addresses[0]);
    heap[2] = heap.Get() + vk::RawBufferLoad<uint8>(Addresses[0] + 32);
    heap[2][heap.Get()[7]] = 99;
    vk::RawBufferStore<uint8>(Addresses[0], 0);
}
