// An explicit offset may not break Vulkan's alignment.
struct Item {
    [[vk::offset(8)]] float3 crossing; // error: cannot start at byte 8; the next offset that suits it is 16
};
RWStructuredBuffer<Item> Out;

[numthreads(1, 1, 1)]
void main() { Out[0].crossing = 0; }
